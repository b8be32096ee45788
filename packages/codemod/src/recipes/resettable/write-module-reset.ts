import { functionIn, groupBy, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { SNAPSHOT_STATE } from '../../edit/data-helpers.js';
import { appendToFile, exportFrom } from '../../edit/exports.js';
import { helperName } from '../../edit/helpers.js';
import type { Edit } from '../../syntax/edits.js';

import { indented, insertInto } from '../../edit/blocks.js';
import { codeFor } from '../../edit/template.js';
import type { Context } from '../../refactors/state/cells.js';
import { pascalCase } from '../../syntax/names.js';
import type { Tree } from '../../syntax/tree.js';
import { declareAbove } from './counter.js';
import type { Part } from './parts.js';
import { restoration, type Restoration } from './restoration.js';
import { withReuse } from './reuse.js';

export const MODULE_RESET_SUMMARY = "Puts this module's state back as it was after load. For tests.";

export interface PlannedPart {
  part: Part;
  restoration: Restoration;
}

export function asLines({ style }: Tree, statements: readonly string[]): string {
  return statements.map((statement) => statement + style.semicolon).join('\n');
}

/** The statements for the end of loading and those for the reset, with the snapshot among them. */
export function withSnapshot(
  context: Context,
  { captures, statements, snapshots }: Restoration,
  name: () => string,
): Pick<Restoration, 'captures' | 'statements'> {
  if (snapshots.length === 0) return { captures, statements: [...new Set(statements)] };
  const restore = name();
  const helper = helperName(context.project, context.tree, SNAPSHOT_STATE);
  return {
    captures: [...captures, `const ${restore} = ${helper}(${[...new Set(snapshots)].join(', ')})`],
    statements: [`${restore}()`, ...new Set(statements)],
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
  const { tree } = context;
  const code = codeFor(tree);
  const edits: Edit[] = [];
  const restoreName = (): string => context.newName('restoreState');
  const pieces = [...groupBy(planned, ({ part }) => part.scope)].map(([scope, own]) => {
    const whole = restoration(...own.map((each) => each.restoration));
    const { captures, statements } = withSnapshot(context, whole, restoreName);
    if (scope === tree.program) return { captures, statements: withReuse(tree, undefined, statements, name) };
    const hook = context.newName(`reset${pascalCase(own[0]?.part.cells[0]?.name ?? 'Inner')}State`);
    const assignment = code`${hook} = () => {\n\t${asLines(tree, statements)}\n};`;
    edits.push(
      declareAbove(
        tree,
        scope,
        code`‹/** @type {(() => void) | undefined} */\n›let ${hook}«: (() => void) | undefined»;`,
      ),
    );
    edits.push(...atEndOf(tree, scope, [asLines(tree, captures), assignment].filter(Boolean).join('\n')));
    return { statements: [`${hook}?.()`] };
  });
  const { captures, statements } = restoration(...pieces);
  const { counter } = restoration(...planned.map((each) => each.restoration));

  const body = asLines(tree, counter ? [`${counter}++`, ...statements] : statements);
  const before = captures.length > 0 ? `${asLines(tree, captures)}\n\n` : '';
  const fact = earlier && functionIn(earlier.value);
  const fn = fact && tree.functionNode(fact);
  if (fn?.body?.type === 'BlockStatement') {
    const statement = fn.parent?.type === 'ExportNamedDeclaration' ? fn.parent : fn;
    if (before) edits.push(tree.insert(tree.startWithComments(statement), indented(tree, before, '')));
    return [...edits, ...insertInto(tree, fn.body, fn.body.body, body, { after: fn.body.body.at(-1) })];
  }
  const { keyword = '', statement, edits: listed = [] } = exportFrom(tree, name, true) ?? {};
  const declaration = code`/** ${MODULE_RESET_SUMMARY} */\n${keyword}function ${name}()«: void» {\n\t${body}\n}`;
  return [...edits, ...listed, appendToFile(tree, before + declaration + (statement ? `\n\n${statement}` : ''))];
}
