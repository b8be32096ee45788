import type { Node } from 'oxc-parser';
import type { Use } from '../facts/types.js';
import { startOf, wrappedBy } from './nodes.js';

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
  for (let steps = depth - use.inherited; steps > 0 && node.parent; node = node.parent) {
    if (node.parent.type !== 'AwaitExpression' && !wrappedBy(node.parent)) steps--;
  }
  return node;
}

function moduleExpression(first: Node, specifier: string): Node {
  const { parent } = first;
  if (first.type !== 'Identifier' || !parent) return first;
  if (specifier === '') return first.name === 'module' ? parent : first;
  if (first.name === 'require') return parent;
  const isRunner = (first.name === 'vi' || first.name === 'jest') && parent.type === 'MemberExpression';
  return (isRunner && parent.parent) || first;
}
