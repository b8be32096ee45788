// Instruments code as the user's compiler left it, so that no type checker or coverage tool sees what is added.

import path from 'node:path';
import { isFunction, isTestFile, parseSource, unwrap, WHOLE_MODULE } from '@unsingleton/analysis';
import type { Node, Program } from 'oxc-parser';
import { RUNTIME_GLOBAL } from '../registration.js';
import { classInsertions } from './classes.js';
import { closureInsertions } from './closures.js';
import { callStatement, DEFAULT_EXPORT, NOT_COVERED, objectCode, prologueEnd, quote, type Insertion } from './code.js';
import { moduleRecord } from './module-record.js';
import { sourceStateOf, type SourceState } from './source-state.js';
import { declaredBy, defaultExportVariable, evaluates, isEsModule, nameGivenBy, withoutWrapper } from './top-level.js';

export interface Module {
  file: string;
  /** The folder against which a file counts as a test. */
  root: string;
  source: string;
  code: string;
  /** Set where the runner knows it for a test or a setup file. */
  isTest?: boolean;
}

/** In order of their offsets in `code`. Throws where the source or the code cannot be read. */
export function insertionsFor({ file, root, source, code, isTest }: Module): Insertion[] {
  if (code.includes(`globalThis.${RUNTIME_GLOBAL}?.`)) return [];
  const isComponent = /\.(vue|svelte)$/.test(file);
  const program = withoutWrapper(parseSource(isComponent ? `${file}.ts` : file, code).program);
  if (program.body.length === 0) return [];
  const declared = new Map(program.body.flatMap(declaredBy));
  if (declared.has('globalThis')) throw new Error('It declares its own `globalThis`');
  const awaits = program.body.some((statement) => evaluates(statement, ({ type }) => type === 'AwaitExpression'));
  const around = (flags: Record<string, boolean>, record: string, inner: Insertion[] = []): Insertion[] =>
    [
      atStart(program, code, callStatement('enter', quote(file), objectCode({ ...flags, awaits }))),
      ...inner,
      [program.body.at(-1)!.end, `;${callStatement('exit', record)}`] satisfies Insertion,
    ].sort(([a], [b]) => a - b);

  if (isTest || isTestFile(path.relative(root, file).replaceAll(path.sep, '/'))) {
    return around({ isTest: true, acts: true }, objectCode({ file: quote(file), isTest: true }));
  }
  const state = sourceStateOf(file, source, code === source ? program : parseSource(file, source).program);
  if (isComponent && state.variables.size === 0) return [];
  const defaultExport = nameDefaultExport(program, state);
  const named = new Set(
    [...declared].flatMap(([name, { value }]) => (state.variables.get(name)?.isCode && value) || []),
  );
  const own = program.body.filter((statement) => !isCompilerHelper(statement, state));
  return around(
    { acts: state.acts },
    moduleRecord(file, state, { program, declared, defaultExport: defaultExport?.code }),
    [
      ...own.flatMap((statement) => classInsertions(statement, named)),
      ...own.flatMap((statement) => closureInsertions(statement, state.closureOwners)),
      ...(defaultExport?.insertions ?? []),
      ...declaringInsertions(program, own, state, code),
    ],
  );
}

/** The end of a line is the best place, since no column moves. */
function atStart({ body, hashbang, start }: Program, code: string, text: string): Insertion {
  const firstCode = body.findIndex((each) => each.type !== 'ImportDeclaration' && prologueEnd([each], -1) < 0);
  const previous = firstCode < 0 ? body.at(-1) : body[firstCode - 1];
  if (previous) return [previous.end, `;${text}`];
  return [hashbang ? code.indexOf('\n') + 1 : start || Number(code.startsWith('\uFEFF')), text];
}

/** Tells the runtime which variable each call at load is for, so that a closure is known by that name. */
function declaringInsertions(
  program: Program,
  own: Node[],
  { variables, exportOwners }: SourceState,
  code: string,
): Insertion[] {
  const calls = (node: Node): boolean =>
    node.type === 'NewExpression' ||
    (node.type === 'CallExpression' && !(node.callee.type === 'Identifier' && node.callee.name === 'require'));
  const [first] = atStart(program, code, '');
  let current = '';
  return own.flatMap((statement): Insertion[] => {
    if (!evaluates(statement, calls)) return [];
    const given = nameGivenBy(statement) ?? '';
    const name = variables.get(given)?.owner ?? exportOwners[given] ?? (given.endsWith('_default') ? 'default' : given);
    if (name === current) return [];
    current = name;
    const previous = program.body[program.body.indexOf(statement as Program['body'][number]) - 1];
    return [[previous?.end ?? first, `;${callStatement('declaring', quote(name))}`]];
  });
}

/** A function that a compiler or a coverage tool declared. */
function isCompilerHelper(statement: Node, { variables }: SourceState): boolean {
  const declared = declaredBy(statement);
  const isHelper = ([name, { value }]: (typeof declared)[number]): boolean =>
    !variables.has(name) && !name.endsWith('_default') && (name.startsWith('__') || isFunction(value));
  return declared.length > 0 && declared.every(isHelper);
}

function nameDefaultExport(
  program: Program,
  { facts, variables }: SourceState,
): { code: string; insertions?: Insertion[] } | undefined {
  if (!variables.has('default')) return undefined;
  if (!isEsModule(program))
    return { code: facts.exports.has(WHOLE_MODULE) ? 'module.exports' : 'module.exports.default' };
  const statement = program.body.find((each) => each.type === 'ExportDefaultDeclaration');
  const value = statement && unwrap(statement.declaration);
  if (!statement || !value) {
    const code = defaultExportVariable(program);
    return code ? { code } : undefined;
  }
  if (value.type === 'Identifier') return { code: value.name };
  if (isFunction(value)) return undefined;
  const declaration: Insertion = [statement.end, `;var ${DEFAULT_EXPORT};`];
  // An assignment would give an anonymous class the variable's name.
  const insertions: Insertion[] =
    value.type === 'ClassDeclaration' || value.type === 'ClassExpression'
      ? [[value.body.start + 1, `static{${NOT_COVERED}${DEFAULT_EXPORT}=this}`]]
      : [[statement.declaration.start, `${DEFAULT_EXPORT}=`]];
  return { code: DEFAULT_EXPORT, insertions: [...insertions, declaration] };
}
