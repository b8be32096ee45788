// Instruments code as the user's compiler left it, so that no type checker or coverage tool sees what is added.
// Wherever it can, it inserts at the end of a statement, which is mostly the end of a line: then no column moves.

import path from 'node:path';
import { isFunction, isTestFile, parseSource } from '@unsingleton/analysis';
import { isComponentFile } from '@unsingleton/analysis/source';
import type { Node, Program } from 'oxc-parser';
import { RUNTIME_GLOBAL, type LoadFlags } from '../registration.js';
import { classInsertions } from './classes.js';
import { closureInsertions } from './closures.js';
import { callStatement, isDirective, objectCode, quote, type Insertion } from './code.js';
import { nameDefaultExport } from './default-export.js';
import { moduleRecord } from './module-record.js';
import { sourceStateOf, type SourceState } from './source-state.js';
import { declaredBy, evaluates, nameGivenBy, variablesOf, withoutWrapper } from './top-level.js';

export interface Module {
  file: string;
  /** The folder against which a file counts as a test. */
  root: string;
  source: string;
  code: string;
  /** Set where the runner knows it for a setup file. */
  isTest?: boolean;
}

/** Nodes that may run code or change something. */
const ACTIVE: ReadonlySet<string> = new Set([
  'AssignmentExpression',
  'AwaitExpression',
  'CallExpression',
  'Decorator',
  'MemberExpression',
  'NewExpression',
  'TaggedTemplateExpression',
]);

/** In order of their offsets in `code`. Throws where the source or the code cannot be read. */
export function insertionsFor(module: Module): Insertion[] {
  const { file, root, code, isTest } = module;
  if (code.includes(`globalThis.${RUNTIME_GLOBAL}?.`)) return [];
  const program = withoutWrapper(parseSource(isComponentFile(file) ? `${file}.ts` : file, code).program);
  if (program.body.length === 0) return [];
  if (variablesOf(program).has('globalThis')) throw new Error('It declares its own `globalThis`');
  const isOfTests = isTest || isTestFile(path.relative(root, file).replaceAll(path.sep, '/'));
  return (isOfTests ? testInsertions(module, program) : stateInsertions(module, program)).sort(([a], [b]) => a - b);
}

/** A test's own state is left alone, but what it does as it loads still counts. */
function testInsertions(module: Module, program: Program): Insertion[] {
  const first = program.body.find((each) => each.type !== 'ImportDeclaration' && !isDirective(each));
  const record = objectCode({ file: quote(module.file), isTest: true });
  return first ? [enter(module, program, first, { isTest: true, acts: true }), exit(program, record)] : [];
}

function stateInsertions(module: Module, program: Program): Insertion[] {
  const { file, source, code } = module;
  const state = sourceStateOf(
    file,
    source,
    code === source ? program : parseSource(file, source, { isWithinLimits: true }).program,
  );
  if (isComponentFile(file) && state.variables.size === 0) return [];
  const declared = variablesOf(program);
  const defaultExport = nameDefaultExport(program, state);
  const named = new Set(
    [...declared].flatMap(([name, { value }]) => (state.variables.get(name)?.isCode && value) || []),
  );
  const own = program.body.filter((statement) => !isCompilerHelper(statement, state));
  const firstActive = own.find((statement) => evaluates(statement, ({ type }) => ACTIVE.has(type)));
  return [
    ...(firstActive ? [enter(module, program, firstActive, { acts: state.acts })] : []),
    ...own.flatMap((statement) => classInsertions(statement, named)),
    ...own.flatMap((statement) => closureInsertions(statement, state.closureOwners)),
    ...(defaultExport?.insertions ?? []),
    ...namedCalls(own, state).map(([statement, name]) =>
      before(statement, program, code, callStatement('declaring', quote(name))),
    ),
    exit(program, moduleRecord(file, state, { program, declared, defaultExport: defaultExport?.code })),
  ];
}

function enter({ file, code }: Module, program: Program, statement: Node, flags: LoadFlags): Insertion {
  const awaits = program.body.some((each) => evaluates(each, ({ type }) => type === 'AwaitExpression'));
  return before(statement, program, code, callStatement('enter', quote(file), objectCode({ ...flags, awaits })));
}

/** On a line of its own, which no source map leads from. */
function exit({ body }: Program, record: string): Insertion {
  return [body.at(-1)!.end, `;\n${callStatement('exit', record)}`];
}

function before(statement: Node, { body, hashbang, start }: Program, code: string, text: string): Insertion {
  const previous = body[(body as Node[]).indexOf(statement) - 1];
  if (previous) return [previous.end, `;${text}`];
  return [hashbang ? code.indexOf('\n') + 1 : start || Number(code.startsWith('\uFEFF')), text];
}

/** The statements that call something for another variable than the last did. A closure is known by that name. */
function namedCalls(statements: Node[], { variables, exportOwners }: SourceState): [Node, string][] {
  const isCall = (node: Node): boolean =>
    node.type === 'NewExpression' ||
    (node.type === 'CallExpression' && !(node.callee.type === 'Identifier' && node.callee.name === 'require'));
  const named = statements
    .filter((statement) => evaluates(statement, isCall))
    .map((statement): [Node, string] => {
      const given = nameGivenBy(statement) ?? '';
      const owner =
        variables.get(given)?.owner ?? (Object.hasOwn(exportOwners, given) ? exportOwners[given] : undefined);
      return [statement, owner ?? (given.endsWith('_default') ? 'default' : given)];
    });
  return named.filter(([, name], index) => name !== (named[index - 1]?.[1] ?? ''));
}

/** A function that a compiler or a coverage tool declared. */
function isCompilerHelper(statement: Node, { variables }: SourceState): boolean {
  const declared = declaredBy(statement);
  const isHelper = ([name, { value }]: (typeof declared)[number]): boolean =>
    !variables.has(name) && !name.endsWith('_default') && (name.startsWith('__') || isFunction(value));
  return declared.length > 0 && declared.every(isHelper);
}
