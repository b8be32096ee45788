import type { Node } from 'oxc-parser';
import type { FunctionFact, Use } from '../facts/types.js';
import { endOf, forEachChild, isFunction, memberName, startOf, wrappedBy, type FunctionNode } from './nodes.js';

/** Gives the innermost node at an offset, in a tree that has `parent` links. */
export type NodeFinder = (offset: number) => Node;

/** Gives the tree of a file. An imported file is parsed for it, so a question is put to the facts first. */
export type Trees = (file: string) => NodeFinder | undefined;

export function nodeOfUse(nodeAt: NodeFinder, use: Use, depth = use.path.length): Node {
  return nodeAtDepth(nodeAt(use.start), use, depth);
}

/** Gives nothing for a field's value or a static block. */
export function nodeOfFunction(nodeAt: NodeFinder, { start, end }: FunctionFact): FunctionNode | undefined {
  for (let node: Node | null | undefined = nodeAt(start); node; node = node.parent) {
    if (isFunction(node) && startOf(node) === start && endOf(node) === end) return node;
  }
  return undefined;
}

export function holds(outer: Node, inner: Node): boolean {
  return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
}

export function holdsOffset(node: Node, offset: number): boolean {
  return startOf(node) <= offset && offset < endOf(node);
}

/** In source order, the root included. */
export function descendants(root: Node): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    found.push(node);
    forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** Links a tree that oxc has just made. */
export function nodeFinderOf(program: Node): NodeFinder {
  const link = (parent: Node): void =>
    forEachChild(parent, (child) => {
      child.parent = parent;
      link(child);
    });
  link(program);
  const innermost = (node: Node, offset: number): Node => {
    let inner: Node | undefined;
    forEachChild(node, (child) => {
      if (holdsOffset(child, offset)) inner ??= child;
    });
    return inner ? innermost(inner, offset) : node;
  };
  return (offset) => innermost(program, offset);
}

/**
 * Climbs from the node where a use starts to the one that has taken `depth` steps of its path. Both trees have
 * `parent` links where this is called. For a destructured use that node is the property.
 */
export function nodeAtDepth(first: Node, use: Use, depth: number): Node {
  const owner = first.parent;
  if (owner?.type === 'Property' && owner.parent?.type === 'ObjectPattern' && startOf(owner) === startOf(first))
    return owner;
  let node = first;
  // `require('x')` is where its chain starts, not a step of it.
  if (use.root.kind === 'module' && use.inherited === 0) node = moduleExpression(first, use.root.specifier);
  if (use.viaThis && use.root.kind === 'binding') node = ownClassExpression(first, use);
  for (let steps = depth - use.inherited; steps > 0 && node.parent; node = node.parent) {
    if (node.parent.type !== 'AwaitExpression' && !wrappedBy(node.parent)) steps--;
  }
  return node;
}

/** `new.target` and `this.constructor` stand for the class, so they take no step. */
function ownClassExpression(first: Node, { path }: Use): Node {
  if (first.parent?.type === 'MetaProperty') return first.parent;
  let outer: Node | null | undefined = first.parent;
  while (outer && wrappedBy(outer)) outer = outer.parent;
  return outer && memberName(outer) === 'constructor' && path[0] !== 'constructor' ? outer : first;
}

function moduleExpression(first: Node, specifier: string): Node {
  const { parent } = first;
  if (first.type !== 'Identifier' || !parent) return first;
  if (specifier === '') return first.name === 'module' ? parent : first;
  if (parent.type === 'CallExpression' && parent.callee === first) return parent;
  const isRunner = (first.name === 'vi' || first.name === 'jest') && parent.type === 'MemberExpression';
  return (isRunner && parent.parent) || first;
}
