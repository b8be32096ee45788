import { CALL, isInvocation, isTestable, unwrap, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented } from '../../edit/blocks.js';
import { exportDeclaration } from '../../edit/export-declaration.js';
import { textForMove } from '../../edit/moves.js';
import { codeFor } from '../../edit/template.js';
import { stateField } from '../../model/state/fields.js';
import type { SingletonRecipe } from '../../plan/each-singleton.js';
import { checkCanExport } from '../../plan/export-guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import { runeOf } from '../../project/frameworks.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { checkMoveKeepsMeaning } from '../../refactors/move.js';
import { isWithin } from '../../syntax/edits.js';
import { pascalCase } from '../../syntax/names.js';
import { isAwait, someBelow } from '../../syntax/nodes.js';
import { outermostWrapper, topStatement } from '../../syntax/tree.js';

/** `export const db = new Pool(url)` gives `createDb()`, so that a test can build what it passes in. */
export const factoryRecipe: SingletonRecipe = {
  appliesTo: ({ kind }) => kind === 'exported-instance',
  rewrite(singleton, project) {
    const { file, holder, displayName, parked } = singleton;
    if (!holder?.topLevel || isTestable(project.catalog, singleton) || hasParkedFactory(singleton)) return undefined;
    const tree = project.tree(file);
    const { initial, type } = stateField(project, { holder, path: [] });
    const built =
      parked?.file === file && 'start' in parked.built ? outermostWrapper(tree.nodeOf(parked.built as Use)) : undefined;
    const value = parked ? built : initial;
    // Another call would give the shared object again. A test builds its own from the package, and `inject` goes on.
    if (!value || !buildsAnew(project, singleton, value)) return undefined;
    checkMoveKeepsMeaning(tree, value, `What builds ${displayName}`, { at: tree.program });
    checkCanExport(project, tree);
    const factory = tree.scopes.freeName([`create${pascalCase(displayName)}`, `new${pascalCase(displayName)}`]);
    const exported = exportDeclaration(project, tree, factory);
    if (!exported) throw new Skip('cannot-export', `Importers of ${file} would notice ${factory}.`);
    const returned = type && !parked ? `: ${tree.textOf(type)}` : '';
    if (tree.compiler.isolatedDeclarations && !returned) throw new Skip('needs-type', `${factory} would be exported.`);
    const code = codeFor(
      tree,
    )`${exported.keyword}function ${factory}()${returned} {\n\treturn ${textForMove(tree, value)};\n}\n\n`;
    return {
      edits: [
        tree.insert(tree.startWithComments(topStatement(value)), indented(tree, code, '')),
        tree.replace(value, `${factory}()`),
        ...exported.edits,
      ],
    };
  },
};

/** `globalThis.db ?? createDb()`, where the file exports that function. */
function hasParkedFactory({ parked }: ProjectSingleton): boolean {
  const built = parked?.built;
  return (
    built?.kind === 'reference' && built.path.join() === CALL && built.root.kind === 'binding' && built.root.exported
  );
}

/** Whether an expression can stand in a function, and gives another object each time. */
function buildsAnew(project: Project, { file, holder }: ProjectSingleton, value: Node): boolean {
  const node = unwrap(value);
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return false;
  const uses = project.tree(file).facts.uses.filter(({ start }) => isWithin(node, start));
  const isShared = (use: Use): boolean =>
    use.root === holder ||
    (use.start === node.start &&
      use.path.some(isInvocation) &&
      project.catalog.routeOf(file, use)?.entry !== undefined);
  return !uses.some(isShared) && !someBelow(node, (each) => isAwait(each) || runeOf(each) !== undefined, false);
}
