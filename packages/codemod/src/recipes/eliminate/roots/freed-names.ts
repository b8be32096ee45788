import { qualifiedName } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments } from '../../../edit/blocks.js';
import type { Draft } from '../../../edit/imports/draft.js';
import type { Project } from '../../../project/project.js';
import { isMergedMember } from '../../../refactors/parameters/hosts/class-layout.js';
import { contains, isWithin, type Edit } from '../../../syntax/edits.js';
import { isAllowedName } from '../../../syntax/names.js';
import { isKey, nodesIn, ownPart } from '../../../syntax/nodes.js';
import { declarationsOf, type NameNode, type Variable } from '../../../syntax/scopes.js';
import type { Tree } from '../../../syntax/tree.js';
import { annotationOf } from '../../../syntax/type-text.js';

/**
 * A new name had to give way to one that is gone now, as `provideDb` did to the import of `getDb`. It gets the better
 * name where that is free. `const audit = sharedAudit` goes too, so that `audit` is free.
 */
export function takeFreedName(project: Project, draft: Draft, wanted: string, given: string): void {
  if (!isAllowedName(wanted)) return;
  const has = ({ text, program }: Tree): boolean => text.includes(given) && named(program, given).length > 0;
  const changed = draft.paths.filter((file) => has(draft.tree(file)) && !has(project.tree(file)));
  for (const file of changed) draft.apply(file, renamePrivateFields(project, draft.tree(file), wanted, given));
  // Other files may name a field or an export.
  const linked = changed.filter((file) => named(draft.tree(file).program, given).some(isSeenElsewhere));
  const isMember = ({ path }: { path: string }): boolean =>
    project.facts(path)?.classes.some(({ instanceUses }) => instanceUses.some((use) => use.path[0] === wanted)) ??
    false;
  const areLinkedFree =
    linked.length > 0 &&
    linked.every((file) => named(draft.tree(file).program, wanted).length === 0) &&
    !draft.paths.some((file) => named(draft.tree(file).program, wanted).some(isAssignedKey)) &&
    !project.files.some(isMember);
  for (const file of changed) {
    const tree = draft.tree(file);
    const nodes = named(tree.program, given);
    const variables = new Set(nodes.flatMap((node) => tree.scopes.resolve(node) ?? []));
    const renamed = areLinkedFree ? nodes.map((node) => rename(tree, node, wanted)) : [];
    draft.apply(
      file,
      linked.includes(file) ? renamed : [...variables].flatMap((each) => renameVariable(tree, each, wanted)),
    );
  }
}

/** A private field only has to differ from the other members of its class, and from what its constructor names. */
function renamePrivateFields(project: Project, tree: Tree, wanted: string, given: string): Edit[] {
  return tree.facts.classes.flatMap((owner) => {
    const node = tree.classNode(owner);
    const before = project.facts(tree.file)?.classes.find(({ name }) => name === owner.name)?.binding;
    const isExtended = !before || project.uses.usesOf(before).some(({ use }) => use.to.role === 'extended');
    const isPrivate = owner.members.some(({ name, access }) => name.replace('#', '') === given && access === 'private');
    const nodes = named(node, given);
    const isNear = (each: Node): boolean =>
      isKey(each) || (owner.construct !== undefined && isWithin(owner.construct, each.start));
    const isFree = nodes.every(isNear) && !named(node, wanted).some(isNear) && !isMergedMember(tree, owner, wanted);
    return isPrivate && isFree && !isExtended && !owner.parent ? nodes.map((each) => rename(tree, each, wanted)) : [];
  });
}

function renameVariable(tree: Tree, variable: Variable, wanted: string): Edit[] {
  const { scopes } = tree;
  const others = named(variable.scope.block as unknown as Node, wanted).filter((node) => !isKey(node));
  const copyOf = (node: Node): Node | undefined => {
    const declarator = declarationsOf(scopes.resolve(node) ?? variable)[0]?.parent;
    const statement = declarator?.parent;
    const isCopy =
      declarator?.type === 'VariableDeclarator' &&
      !annotationOf(declarator) &&
      qualifiedName(declarator.id) === wanted &&
      declarator.init?.type === 'Identifier' &&
      declarator.init.name === variable.name;
    const isAlone =
      statement?.type === 'VariableDeclaration' && statement.kind === 'const' && statement.declarations.length === 1;
    return isCopy && isAlone && statement.parent?.type === 'BlockStatement' ? statement : undefined;
  };
  if (scopes.lookup(wanted) || !others.every(copyOf)) return [];
  const copies = [...new Set(others.flatMap((node) => copyOf(node) ?? []))];
  const own = [...declarationsOf(variable), ...scopes.referencesTo(variable).map(({ node }) => node)];
  return [
    ...copies.map((each) => removeKeepingComments(tree, ownPart(tree, each))),
    ...own.filter((node) => !copies.some((each) => contains(each, node))).map((node) => rename(tree, node, wanted)),
  ];
}

function named(root: Node, name: string): NameNode[] {
  return nodesIn(root).filter(
    (node): node is Node & { type: 'Identifier' } =>
      (node.type === 'Identifier' || node.type === 'PrivateIdentifier') && node.name === name,
  );
}

function isAssignedKey(node: Node): boolean {
  return isKey(node) && node.parent?.parent?.type === 'AssignmentExpression';
}

function isSeenElsewhere(node: Node): boolean {
  const { parent } = node;
  const statement = parent?.type === 'VariableDeclarator' && parent.id === node ? parent.parent?.parent : parent;
  const isSpyKey = parent?.type === 'Property' && parent.key === node;
  return isKey(node) || isSpyKey || /^(Import|Export)/.test(statement?.type ?? '');
}

function rename(tree: Tree, node: NameNode, name: string): Edit {
  const start = node.start + (node.type === 'PrivateIdentifier' ? 1 : 0);
  return tree.replace({ start, end: start + node.name.length }, name);
}
