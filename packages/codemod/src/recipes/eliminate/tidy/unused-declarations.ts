import { removeWithComments } from '../../../edit/blocks.js';
import type { Project } from '../../../project/project.js';
import { ownPart } from '../../../syntax/nodes.js';
import { declaredBy, usesOfName } from '../../../edit/imports/declarations.js';
import type { Draft } from '../../../edit/imports/draft.js';

const WITHOUT_EFFECT = /^(TSTypeAlias|TSInterface|Function)Declaration$/;

/** Drops the types and functions that a module keeps to itself and that only the deleted code used. */
export function dropUnusedDeclarations(project: Project, draft: Draft, file: string): void {
  if (project.facts(file)?.format === 'script') return;
  const [before, tree] = [project.tree(file), draft.tree(file)];
  const unused = tree.program.body.find(
    (statement) =>
      WITHOUT_EFFECT.test(statement.type) &&
      declaredBy(statement).some(
        ({ name }) => usesOfName(before, name).length > 0 && usesOfName(tree, name).length === 0,
      ),
  );
  if (!unused) return;
  draft.apply(file, [removeWithComments(tree, ownPart(tree, unused))]);
  dropUnusedDeclarations(project, draft, file);
}
