import type { Node } from 'oxc-parser';
import type { Use } from '../facts/types.js';
import { keyName, startOf, wrappedBy } from './nodes.js';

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
  const isConstructor = outer?.type === 'MemberExpression' && keyName(outer.property, outer.computed) === 'constructor';
  return outer && isConstructor && path[0] !== 'constructor' ? outer : first;
}

function moduleExpression(first: Node, specifier: string): Node {
  const { parent } = first;
  if (first.type !== 'Identifier' || !parent) return first;
  if (specifier === '') return first.name === 'module' ? parent : first;
  if (parent.type === 'CallExpression' && parent.callee === first) return parent;
  const isRunner = (first.name === 'vi' || first.name === 'jest') && parent.type === 'MemberExpression';
  return (isRunner && parent.parent) || first;
}
