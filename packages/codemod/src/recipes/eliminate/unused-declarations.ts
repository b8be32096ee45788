import { keyName, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments, removeWithComments } from '../../edit/blocks.js';
import { declaredBy, usesOfName } from '../../edit/imports/declarations.js';
import type { Draft } from '../../edit/imports/draft.js';
import type { Project } from '../../project/project.js';
import { ownPart } from '../../syntax/nodes.js';

const WITHOUT_EFFECT = /^(TSTypeAlias|TSInterface|Function)Declaration$/;

/** Drops the types, functions and second names that a module keeps to itself and that only the deleted code used. */
export function dropUnusedDeclarations(project: Project, draft: Draft, file: string): void {
  if (project.facts(file)?.format === 'script') return;
  const [before, tree] = [project.tree(file), draft.tree(file)];
  const isLeft = ({ name }: { name: string }): boolean =>
    usesOfName(before, name).length > 0 && usesOfName(tree, name).length === 0;
  const unused = tree.program.body.find(
    (each) => (WITHOUT_EFFECT.test(each.type) || isSecondName(each)) && declaredBy(each).some(isLeft),
  );
  if (!unused) return;
  draft.apply(file, [(isSecondName(unused) ? removeKeepingComments : removeWithComments)(tree, ownPart(tree, unused))]);
  dropUnusedDeclarations(project, draft, file);
}

/** `const loose = Config as any`, or `vi.mocked(Config)`. */
function isSecondName(statement: Node): boolean {
  const [only, ...others] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  const value = only?.id.type === 'Identifier' && only.init && others.length === 0 ? unwrap(only.init) : undefined;
  const callee = value?.type === 'CallExpression' ? value.callee : undefined;
  return (
    value?.type === 'Identifier' ||
    (callee?.type === 'MemberExpression' && keyName(callee.property, false) === 'mocked')
  );
}
