import { functionIn, keyName, type Access } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isEmptyValue, isKey, nodesIn } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { thisTypeOf } from '../../syntax/type-text.js';

/** What code does with an object that it uses only through its members. */
export interface UsedMembers {
  names: Set<string>;
  /** Whether it checks that the object exists, or asserts that. */
  isTested: boolean;
  isAwaited: boolean;
}

/** Gives nothing where the object is used as a whole, or through a member that a `Pick` would not offer. */
export function usedMembers(project: Project, tree: Tree, access: Access): UsedMembers | undefined {
  const used: UsedMembers = { names: new Set(), isTested: false, isAwaited: false };
  const node = tree.nodeOf(access.use, access.depth);
  if (access.entry?.fn?.async && node.parent?.type !== 'AwaitExpression') return undefined;
  return collect(node, used) && [...used.names].every((name) => canPick(project, access, name)) ? used : undefined;
}

/** The members of both, or nothing if either needs the whole object. */
export function bothUses(a: UsedMembers | undefined, b: UsedMembers | undefined): UsedMembers | undefined {
  if (!a || !b) return undefined;
  if (covers(a, b)) return a;
  const names = new Set([...a.names, ...b.names]);
  return { names, isTested: a.isTested || b.isTested, isAwaited: a.isAwaited || b.isAwaited };
}

function covers(a: UsedMembers, b: UsedMembers): boolean {
  return a.isTested >= b.isTested && a.isAwaited >= b.isAwaited && [...b.names].every((name) => a.names.has(name));
}

function collect(node: Node, used: UsedMembers): boolean {
  const { parent } = node;
  const add = (name: string | undefined): boolean => name !== undefined && used.names.add(name).size > 0;
  switch (parent?.type) {
    case 'MemberExpression':
      used.isTested ||= parent.optional;
      return parent.object === node && !parent.computed && add(keyName(parent.property, false));
    case 'AwaitExpression':
    case 'TSNonNullExpression':
      used[parent.type === 'AwaitExpression' ? 'isAwaited' : 'isTested'] = true;
      return collect(parent, used);
    case 'VariableDeclarator': {
      const { id, parent: declaration } = parent;
      if (id === node || id.typeAnnotation) return false;
      if (id.type === 'ObjectPattern')
        return id.properties.every((each) => each.type === 'Property' && add(keyName(each.key, each.computed)));
      // `using` needs a member that is not named, and a `var` is seen outside its block.
      if (
        id.type !== 'Identifier' ||
        declaration?.type !== 'VariableDeclaration' ||
        !['const', 'let'].includes(declaration.kind)
      )
        return false;
      // An inner variable of the same name fails at its declaration, which is no member access.
      const isUse = (each: Node): boolean => 'name' in each && each.name === id.name && each !== id && !isKey(each);
      return nodesIn(declaration.parent as Node).every((each) => !isUse(each) || collect(each, used));
    }
    case 'ExpressionStatement':
      return true;
    default:
      used.isTested = true;
      return isOnlyTested(node);
  }
}

function isOnlyTested(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'LogicalExpression')
    return (parent.operator === '&&' && parent.left === node) || isOnlyTested(parent);
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  if (parent?.type === 'BinaryExpression') return isEmptyValue(parent.right) && parent.left === node;
  return (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') && parent.test === node;
}

/** A `Pick` has only public members, and does not pass for the `this` that a method declares. */
function canPick(project: Project, { singleton, accessor, receiver }: Access, name: string): boolean {
  const subclass = receiver?.value.kind === 'class' && accessor?.perClass ? receiver.value.class : undefined;
  const owner = subclass ?? accessor?.instanceClass ?? singleton.instanceClass ?? singleton.class;
  const member = owner && project.linker.instanceMember(owner, name)?.member;
  if (name[0] === '#' || (member && member.access !== 'public')) return false;
  const fn = functionIn(member?.value);
  // Most methods can be ruled out without parsing their file.
  const heading = fn && project.file(fn.file)?.text.slice(fn.start, fn.start + 100);
  const node = fn && heading?.includes('this:') ? project.tree(fn.file).functionNode(fn) : undefined;
  return !node || !thisTypeOf(node);
}
