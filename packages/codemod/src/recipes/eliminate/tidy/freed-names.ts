import { isFunction } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments } from '../../../edit/blocks.js';
import type { Project } from '../../../project/project.js';
import { isMergedMember } from '../../../refactors/parameters/hosts/class-layout.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { mentions } from '../../../syntax/names.js';
import { isKey, ownPart } from '../../../syntax/nodes.js';
import { isUnshadowed } from '../../../syntax/references.js';
import type { NameNode } from '../../../syntax/scopes.js';
import { ancestry, descend, type Tree } from '../../../syntax/tree.js';
import { declarationOf } from '../../../edit/imports/declarations.js';
import type { Draft } from '../../../edit/imports/draft.js';

/**
 * A new name had to give way to one that is gone now, as `provideDb` did to the import of `getDb`. It gets the better
 * name where that is free. `const audit = sharedAudit` goes too, so that `audit` is free.
 */
export function takeFreedName(project: Project, draft: Draft, wanted: string, given: string): void {
  const hasGiven = (file: string): boolean => mentions(draft.tree(file).text, given);
  const changed = draft.paths.filter((file) => !mentions(project.file(file)?.text ?? '', given) && hasGiven(file));
  for (const file of changed) draft.apply(file, renamePrivateFields(project, draft.tree(file), wanted, given));
  const files = changed.filter(hasGiven);
  // Other files may name a field or an export.
  const linked = files.filter((file) => named(draft.tree(file).program, given).some(isSeenElsewhere));
  const areLinkedFree =
    linked.every((file) => named(draft.tree(file).program, wanted).length === 0) &&
    !draft.paths.some((file) => isSetAsProperty(draft.tree(file), wanted));
  const isInherited = project.files.some(({ text }) => mentions(text, `this.${wanted}`));
  for (const file of files) {
    const tree = draft.tree(file);
    if (!linked.includes(file))
      draft.apply(
        file,
        scopesOf(tree, given).flatMap((scope) => renameIn(tree, scope, wanted, given)),
      );
    else if (areLinkedFree && !isInherited)
      draft.apply(
        file,
        named(tree.program, given).map((node) => rename(tree, node, wanted)),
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

function isSetAsProperty({ program }: Tree, name: string): boolean {
  return named(program, name).some((node) => isKey(node) && node.parent?.parent?.type === 'AssignmentExpression');
}

function named(root: Node, name: string): NameNode[] {
  const found: NameNode[] = [];
  descend(root, (node) => {
    if ((node.type === 'Identifier' || node.type === 'PrivateIdentifier') && node.name === name) found.push(node);
  });
  return found;
}

function isSeenElsewhere(node: Node): boolean {
  const { parent } = node;
  const statement = parent?.type === 'VariableDeclarator' && parent.id === node ? parent.parent?.parent : parent;
  const isSpyKey = parent?.type === 'Property' && parent.key === node;
  return isKey(node) || isSpyKey || /^(Import|Export)/.test(statement?.type ?? '');
}

/** The functions that take a name as a parameter, or the whole file where that declares it. */
function scopesOf(tree: Tree, name: string): Node[] {
  if (declarationOf(tree, name)) return [tree.program];
  return named(tree.program, name).flatMap(({ parent, start }) =>
    isFunction(parent) && parent.params.some((each) => each.start === start) ? [parent] : [],
  );
}

function renameIn(tree: Tree, scope: Node, wanted: string, given: string): Edit[] {
  const others = named(scope, wanted).filter((node) => !isKey(node));
  const copies = others.flatMap(({ parent }) => {
    const statement = parent?.parent;
    const isCopy = parent?.type === 'VariableDeclarator' && tree.textOf(parent) === `${wanted} = ${given}`;
    const isAlone =
      statement?.type === 'VariableDeclaration' && statement.kind === 'const' && statement.declarations.length === 1;
    return isCopy && isAlone && statement.parent?.type === 'BlockStatement' ? [statement] : [];
  });
  const isCopied = (node: NameNode): boolean =>
    copies.some(({ parent }) => parent && parent.start < node.start && node.end < parent.end) &&
    !isUnshadowed(node) &&
    !declaresAgain(node, copies);
  if (!others.every(isCopied) || declarationOf(tree, wanted)) return [];
  const kept = named(scope, given).filter(
    ({ start }) => !copies.some((each) => each.start <= start && start < each.end),
  );
  return [
    ...copies.map((each) => removeKeepingComments(tree, ownPart(tree, each))),
    ...kept.map((node) => rename(tree, node, wanted)),
  ];
}

/** Whether a name stands in a parameter list or on the left of a declaration other than these. */
function declaresAgain({ start, parent }: NameNode, copies: readonly Node[]): boolean {
  return ancestry(parent as Node).some((node) => {
    const patterns: Node[] = isFunction(node)
      ? [...node.params, ...(node.id ? [node.id] : [])]
      : node.type === 'VariableDeclarator' && !copies.includes(node.parent as Node)
        ? [node.id]
        : node.type === 'CatchClause' && node.param
          ? [node.param]
          : [];
    return patterns.some((each) => isWithin(each, start));
  });
}

function rename(tree: Tree, node: NameNode, name: string): Edit {
  const start = node.start + (node.type === 'PrivateIdentifier' ? 1 : 0);
  return tree.replace({ start, end: start + node.name.length }, name);
}
