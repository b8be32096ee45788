import type { Node } from 'oxc-parser';
import type { NodeFinder } from '../syntax/located.js';
import { endOf, forEachChild, startOf } from '../syntax/nodes.js';

/** Gives the tree of a file. An imported file is parsed for it, so a question is put to the facts first. */
export type Trees = (file: string) => NodeFinder | undefined;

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
      if (startOf(child) <= offset && offset < endOf(child)) inner ??= child;
    });
    return inner ? innermost(inner, offset) : node;
  };
  return (offset) => innermost(program, offset);
}
