import type { Node } from 'oxc-parser';
import { reachable } from '../../collections.js';
import type { FileFacts, FunctionFact, Use } from '../../facts/types.js';
import { usesWithin } from '../../facts/values.js';
import { descendants, nodeOfFunction, type NodeFinder } from '../../syntax/located.js';
import { endOf, startOf } from '../../syntax/nodes.js';

/** The named functions that are in scope at a node and are declared inside another one, which facts do not link. */
export function localHelpersAt({ functions }: FileFacts, node: Node): FunctionFact[] {
  return functions.filter(
    ({ name, parent, kind }) =>
      name &&
      (kind === 'function' || kind === 'arrow') &&
      parent &&
      parent.start <= startOf(node) &&
      endOf(node) <= parent.end,
  );
}

/** The uses in the local helpers that a node names. */
export function usesOfLocalHelpers(nodeAt: NodeFinder, facts: FileFacts, node: Node): Use[] {
  const inScope = localHelpersAt(facts, node);
  const namedIn = (code: Node | undefined): FunctionFact[] => {
    const names = code && inScope.length > 0 ? descendants(code).filter((each) => each.type === 'Identifier') : [];
    return inScope.filter((fn) => names.some(({ name }) => name === fn.name));
  };
  return [...reachable(namedIn(node), (fn) => namedIn(nodeOfFunction(nodeAt, fn)))].flatMap(usesWithin);
}
