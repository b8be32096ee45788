import type { Node } from 'oxc-parser';
import type { FunctionFact, Use } from '../facts/types.js';
import { nodeAtDepth } from './locate.js';
import { endOf, forEachChild, isFunction, startOf, type FunctionNode } from './nodes.js';

/** Gives the innermost node at an offset, in a tree that has `parent` links. */
export type NodeFinder = (offset: number) => Node;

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
