import { isComputed, keyName, ownMember, writesTo } from '@unsingleton/analysis';
import type { MemberExpression, Node } from 'oxc-parser';
import type { ClassModel } from '../../model/classes/class-model.js';
import { isWithin } from '../../syntax/edits.js';
import { outermostWrapper } from '../../syntax/tree.js';

/** `Registry.name`, or `this.name` in a static member. */
export interface StaticAccess {
  name: string;
  node: MemberExpression;
}

/** The accesses in a class, and in some statements beside it. */
export function staticAccesses(
  { tree, binding, references }: ClassModel,
  statements: readonly Node[] = [],
): StaticAccess[] {
  const beside = tree.facts.uses
    .filter((use) => use.root === binding && !use.aliased && statements.some((each) => isWithin(each, use.start)))
    .map((use) => outermostWrapper(tree.nodeAt(use.start)).parent);
  const inside = references.flatMap(({ form, access }) => (form === 'receiver' ? [] : access));
  return [...new Set([...inside, ...beside])].flatMap((node) => {
    const name = node?.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined;
    return name !== undefined && node?.type === 'MemberExpression' ? { name, node } : [];
  });
}

export function accessesTo(accesses: readonly StaticAccess[], name: string): Node[] {
  return accesses.filter((each) => each.name === name).map(({ node }) => node);
}

/** By a computed key, or through a parameter that is given the class. */
export function mayBeAssignedUnseen({ project, binding }: ClassModel, name: string): boolean {
  if (name[0] === '#' || ownMember(binding, name)?.readonly) return false;
  return (
    project.uses.usesOf(binding).some(({ use, path }) => path.length === 1 && isComputed(path[0]) && writesTo(use)) ||
    project.untracked.onClass([binding], { name, isWritten: true }) !== undefined
  );
}

/** Whether anything but the class's plain accesses reaches a member. */
export function isOffered(
  { project, tree, binding }: ClassModel,
  accesses: readonly StaticAccess[],
  name: string,
): boolean {
  if (ownMember(binding, name)?.access !== 'private') return true;
  const isPlain = (start: number): boolean => accessesTo(accesses, name).some((node) => isWithin(node, start));
  return project.uses.usesOf(binding).some(({ use, path }) => {
    if (name[0] !== '#' && isComputed(path[0])) return true;
    const isThroughAlias = use.inherited > 0 && use.path.length - use.inherited >= path.length;
    return (
      (path[0] ?? use.to.key) === name &&
      (use.file !== tree.file || isThroughAlias || (use.inherited === 0 && !isPlain(use.start)))
    );
  });
}
