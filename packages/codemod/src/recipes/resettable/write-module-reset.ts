import { functionIn, groupBy, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { insertInto } from '../../edit/blocks.js';
import { SNAPSHOT_STATE } from '../../edit/data-helpers.js';
import { appendToFile, exportedLiteral, exportFrom } from '../../edit/exports.js';
import { helperName } from '../../edit/helpers.js';
import { objectText } from '../../edit/statements.js';
import { codeFor } from '../../edit/template.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { SUMMARIES } from '../../model/state/generated.js';
import type { Edit } from '../../syntax/edits.js';
import { pascalCase } from '../../syntax/names.js';
import { topStatement, type Tree } from '../../syntax/tree.js';
import { callIfSet, declareAbove, type Context } from './code.js';
import type { PlannedPart } from './decide.js';
import { restoration, type Restoration } from './restore/restoration.js';

const LONGEST_LINE = 120;
const MOST_CONSTANTS = 3;

/** The lines for the end of loading and those for the reset, with the snapshot among them. */
export function linesOf(
  { project, tree }: Context,
  restored: Restoration,
  restorerName: () => string,
): { captures: string[]; statements: string[] } {
  const code = codeFor(tree);
  const { captures, calls, statements, snapshots } = restored;
  if (snapshots.length === 0) return { captures, statements: [...new Set([...calls, ...statements])] };
  const restore = restorerName();
  const helper = helperName(project, tree, SNAPSHOT_STATE);
  const objects = [...new Set(snapshots)];
  const line = code`const ${restore} = ${helper}(${objects.join(', ')});`;
  const wrapped = code`const ${restore} = ${helper}(\n\t${objects.join(',\n')}${tree.style.trailingComma}\n);`;
  return {
    captures: [...captures, line.length > Math.min(tree.style.width, LONGEST_LINE) ? wrapped : line],
    statements: [...new Set([...calls, code`${restore}();`, ...statements])],
  };
}

/** One object in the place of a constant for each of many variables. */
function withVariablesTogether({ tree, newName }: Context, restored: Restoration): Restoration {
  const { variables, captures, statements } = restored;
  if (variables.length <= MOST_CONSTANTS) return restored;
  const code = codeFor(tree);
  const list = objectText(
    tree,
    variables.map(({ name }) => name),
    30,
  );
  const initial = newName('initialValues');
  const isOther = (text: string): boolean =>
    !variables.some((each) => each.capture === text || each.statement === text);
  return {
    ...restored,
    captures: [...captures.filter(isOther), code`const ${initial} = ${list};`],
    statements: [...statements.filter(isOther), code`${tree.style.semicolon ? '' : ';'}(${list} = ${initial});`],
  };
}

/** Adds code where a file, a namespace or a function that runs at load has done its work. */
export function atEndOf(tree: Tree, scope: Node, code: string): Edit[] {
  if (scope.type !== 'BlockStatement' && scope.type !== 'TSModuleBlock') return [appendToFile(tree, code)];
  const exit = scope.body.findIndex(({ type }) => type === 'ReturnStatement');
  return insertInto(tree, scope, scope.body, code, {
    after: exit < 0 ? scope.body.at(-1) : scope.body[exit - 1],
    apart: true,
  });
}

/** Writes a module's reset, or adds to the one that an earlier run wrote. */
export function writeModuleReset(
  context: Context,
  name: string,
  planned: PlannedPart[],
  earlier: Binding | undefined,
): Edit[] {
  const { tree, newName } = context;
  const code = codeFor(tree);
  const edits: Edit[] = [];
  const pieces = [...groupBy(planned, ({ part }) => part.scope)].map(([scope, own]) => {
    const restored = withVariablesTogether(context, restoration(...own.map((each) => each.restoration)));
    const { captures, statements } = linesOf(context, restored, () => newName('restoreState'));
    if (scope === tree.program) return { captures, statements };
    // Only the closure or the namespace can reach its variables, so it leaves a function for the reset.
    const stem = pascalCase(own[0]?.part.fields[0]?.name ?? '');
    const hook = newName(...[`reset${stem}State`, `resetInner${stem}State`].filter((each) => each !== name));
    const declaration = code`‹/** @type {(() => void) | undefined} */\n›let ${hook}«: (() => void) | undefined»;`;
    const assignment = code`${hook} = () => {\n\t${statements.join('\n')}\n};`;
    edits.push(declareAbove(tree, scope, declaration), ...atEndOf(tree, scope, [...captures, assignment].join('\n')));
    return { statements: [callIfSet(tree, hook)] };
  });
  const { captures, statements } = restoration(...pieces);
  const { counter } = restoration(...planned.map((each) => each.restoration));
  const body = [...(counter ? [code`${counter}++;`] : []), ...statements].join('\n');

  const fact = earlier && functionIn(earlier.value);
  const fn = fact && tree.functionNode(fact);
  if (fn?.body?.type === 'BlockStatement') {
    if (captures.length > 0) edits.push(declareAbove(tree, fn, captures.join('\n')));
    return [...edits, ...insertInto(tree, fn.body, fn.body.body, body, { after: fn.body.body.at(-1) })];
  }
  const { keyword = '', statement, edits: listed = [] } = exportFrom(tree, name, true) ?? {};
  const declaration = code`/** ${SUMMARIES.module} */\n${keyword}function ${name}()«: void» {\n\t${body}\n}`;
  const text = [captures.join('\n'), declaration, statement].filter(Boolean).join('\n\n');
  // A closing `module.exports = { … }` stays last, so that it names nothing below it.
  const list = listed.length > 0 ? exportedLiteral(tree) : undefined;
  const isListLast =
    list && topStatement(list) === tree.program.body.at(-1) && hasNoEffect(list) && !planned.some(isInExports);
  return [...edits, ...listed, isListLast ? declareAbove(tree, list, text) : appendToFile(tree, text)];
}

function isInExports({ part }: PlannedPart): boolean {
  return part.fields.some(({ holder }) => holder.declaration === 'export');
}
