import { covers, entryName, resetsOf, type Entry, type Leak } from '@unsingleton/analysis';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../project/linted-file.js';
import { variableAt } from '../syntax.js';
import { lineBreakAt, statementEnd, type Suggestions } from './text.js';

/** A name to use, and the import that it has to be added to first. */
interface Name {
  text: string;
  addTo?: TSESTree.ImportSpecifier;
}

const RUNNER = /^(vitest|@jest\/globals|node:test|bun:test|mocha)$/;

/** Offered where the singleton has a reset that this file can name. */
export function addResetHook(file: LintedFile, { effects, test }: Leak): Suggestions<'addHook'> {
  const { source, catalog } = file;
  const { singleton } = effects[0];
  const resets = singleton ? resetsOf(catalog, singleton) : [];
  const reset = resets.findLast((each) => each.effects.some((undo) => effects.some((change) => covers(undo, change))));
  const callee = reset?.entry.fn?.parameterCount === 0 ? nameOfReset(file, reset.entry) : undefined;
  const hook = nameOfHook(file);
  const statement = source.ast.body.find(({ range }) => range[0] <= test.start && test.end <= range[1]);
  if (!callee || !hook || !statement) return [];
  const anchor =
    source
      .getCommentsBefore(statement)
      .find((each) => source.getTokenBefore(each)?.loc.end.line !== each.loc.start.line) ?? statement;
  const lineBreak = lineBreakAt(source, statement);
  const fix = (fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] => [
    ...[callee, hook].flatMap(({ text, addTo }) => (addTo ? fixer.insertTextAfter(addTo, `, ${text}`) : [])),
    fixer.insertTextBefore(
      anchor,
      `${hook.text}(() => ${callee.text}())${statementEnd(source)}${lineBreak}${lineBreak}`,
    ),
  ];
  return [{ messageId: 'addHook', data: { reset: `${callee.text}()` }, fix }];
}

function importsOf({ source }: LintedFile): TSESTree.ImportDeclaration[] {
  return source.ast.body
    .filter((node) => node.type === 'ImportDeclaration')
    .filter((node) => node.importKind !== 'type');
}

function addedTo(
  file: LintedFile,
  declaration: TSESTree.ImportDeclaration | undefined,
  text: string,
): Name | undefined {
  const addTo = declaration?.specifiers.findLast((each) => each.type === 'ImportSpecifier');
  return addTo && !variableAt(file.source, addTo, text)?.defs.length ? { text, addTo } : undefined;
}

function nameOfHook(file: LintedFile): Name | undefined {
  const runner = file.facts.imports.find(({ specifier }) => RUNNER.test(specifier));
  if (!runner || file.facts.bindings.some(({ name }) => name === 'afterEach')) return { text: 'afterEach' };
  return addedTo(
    file,
    importsOf(file).find(({ source }) => source.value === runner.specifier),
    'afterEach',
  );
}

function nameOfReset(file: LintedFile, entry: Entry): Name | undefined {
  const { linker } = file.catalog;
  const leadsThere = (reference: Parameters<typeof linker.resolve>[1]): boolean => {
    const target = linker.resolve(file.name, reference);
    return target?.kind === 'binding' && target.binding === entry.binding && target.path.length === 0;
  };
  const member = entry.path.length > 1 ? `.${entryName(entry)}` : '';
  const { name } = entry.binding;
  for (const root of file.facts.bindings.filter(({ topLevel }) => topLevel)) {
    if (leadsThere({ root, path: [] })) return { text: root.name + member };
    if (root.declaration === 'import' && leadsThere({ root, path: [name] }))
      return { text: `${root.name}.${name}${member}` };
  }
  const offering = importsOf(file).find(({ source }) =>
    leadsThere({ root: { kind: 'module', specifier: source.value }, path: [name] }),
  );
  return member === '' ? addedTo(file, offering, name) : undefined;
}
