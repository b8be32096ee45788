import { removeWithComments } from '../../../edit/blocks.js';
import type { Project } from '../../../project/project.js';
import { ownPart } from '../../../syntax/nodes.js';
import { declaredBy } from '../names/declarations.js';
import type { Draft } from './draft.js';
import { usedNames } from './unused-imports.js';

const WITHOUT_EFFECT = /^(TSTypeAlias|TSInterface|Function)Declaration$/;

/** Drops the types and functions that a module keeps to itself and that only the deleted code used. */
export function dropUnusedDeclarations(project: Project, draft: Draft, file: string): void {
  if (project.facts(file)?.format === 'script') return;
  const usedBefore = usedNames(project.tree(file));
  const tree = draft.tree(file);
  const used = usedNames(tree);
  const unused = tree.program.body.find(
    (statement) =>
      WITHOUT_EFFECT.test(statement.type) &&
      declaredBy(statement).some(({ name }) => usedBefore.has(name) && !used.has(name)),
  );
  if (!unused) return;
  draft.apply(file, [removeWithComments(tree, ownPart(tree, unused))]);
  dropUnusedDeclarations(project, draft, file);
}
