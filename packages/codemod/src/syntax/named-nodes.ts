import type { Node } from 'oxc-parser';
import type { Span } from './edits.js';
import { isKey } from './nodes.js';
import type { Tree } from './tree.js';

/** The innermost nodes at which a span has a word. The text only says where to look, which spares a walk of the tree. */
export function nodesNamed(tree: Tree, name: string, { start, end }: Span = { start: 0, end: Infinity }): Node[] {
  const { text } = tree;
  const nodes: Node[] = [];
  for (let at = name ? text.indexOf(name, start) : -1; at >= 0 && at < end; at = text.indexOf(name, at + 1))
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + name.length))) nodes.push(tree.nodeAt(at));
  return nodes;
}

/** Where some code declares a variable of this name or refers to one. */
export function variablesNamed(tree: Tree, name: string, code?: Span): Node[] {
  return nodesNamed(tree, name, code).filter(
    (node) => (node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === name && !isKey(node),
  );
}

/** Says which names a new parameter would hide in some code, or be hidden by. */
export function variableNamesOf(tree: Tree, code: Span): (name: string) => boolean {
  return (name) => variablesNamed(tree, name, code).length > 0;
}
