import type { Node } from 'oxc-parser';
import { CALL, type FunctionFact, type Use } from '../facts/types.js';
import { calleeOf, isComputed, startsWith, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { placeOf, samePlace } from '../singletons/slots.js';
import type { Place } from '../singletons/types.js';
import { truthOf, type Assumption } from '../syntax/branches.js';
import { nodeOfUse, type NodeFinder } from '../syntax/located.js';
import { unwrap, wrappedBy } from '../syntax/nodes.js';

/** An assignment to something that outlives the call. */
export interface Store {
  use: Use;
  place: Place;
  node: Node & { type: 'AssignmentExpression' };
  /** Whether it stores `true`. */
  isFlag: boolean;
}

export function storesIn(catalog: Catalog, nodeAt: NodeFinder, fn: FunctionFact): Store[] {
  return usesWithin(fn).flatMap((use) => {
    const isFill = use.to.role === 'assigned' && use.to.value !== undefined && use.to.value.kind !== 'empty';
    const place = isFill ? placeOf(catalog, use.file, use) : undefined;
    let node = place && nodeOfUse(nodeAt, use).parent;
    while (node && (wrappedBy(node) || /Pattern$|^Property$/.test(node.type))) node = node.parent;
    if (!place || node?.type !== 'AssignmentExpression') return [];
    const value = unwrap(node.right);
    const isFlag = value.type === 'Literal' && value.value === true;
    return isFlag || use.to.value?.kind !== 'primitive' ? [{ use, place, node, isFlag }] : [];
  });
}

/** The expressions in a function that tell whether one of these places is filled. */
export function readsOf(catalog: Catalog, nodeAt: NodeFinder, fn: FunctionFact, places: readonly Place[]): Reads {
  const reads = new Map<Node, boolean>();
  for (const use of usesWithin(fn)) {
    const whenFilled = tells(catalog, nodeAt, use, places);
    if (whenFilled !== undefined) reads.set(unwrap(nodeOfUse(nodeAt, use)), whenFilled);
  }
  return reads;
}

/** For each expression, whether it is truthy once the place is filled. */
export type Reads = ReadonlyMap<Node, boolean>;

export function assuming(reads: Reads, isFilled: boolean): Assumption {
  return (node) => (reads.has(node) ? reads.get(node) === isFilled : undefined);
}

function tells(catalog: Catalog, nodeAt: NodeFinder, use: Use, places: readonly Place[]): boolean | undefined {
  const isAt = (path: string[]): boolean => {
    const place = placeOf(catalog, use.file, { ...use, path });
    return place !== undefined && places.some((each) => samePlace(each, place));
  };
  const { path } = use;
  if (isAt(path)) return true;
  // A table with an instance for each class.
  if (isComputed(path.at(-1))) return isAt(path.slice(0, -1)) || undefined;
  const isLookup = startsWith(path.slice(-2), ['has', CALL]) || startsWith(path.slice(-2), ['get', CALL]);
  if (isLookup && use.fn?.static && isAt(path.slice(0, -2))) return true;
  return use.to.role === 'tested' && use.argumentCount === 0 ? asks(catalog, nodeAt, use, places) : undefined;
}

/** `Db.hasInstance()` */
function asks(catalog: Catalog, nodeAt: NodeFinder, use: Use, places: readonly Place[]): boolean | undefined {
  const callee = catalog.linker.functionOf(use.file, calleeOf(use));
  const [only, ...others] = callee?.file === use.file ? callee.uses : [];
  if (!only || others.length > 0 || only.path.includes(CALL) || !tells(catalog, nodeAt, only, places)) return undefined;
  const read = unwrap(nodeOfUse(nodeAt, only));
  let result = read;
  while (result.parent?.type.endsWith('Expression') && !result.parent.type.includes('Function')) result = result.parent;
  return truthOf(result, (node) => node === read || undefined);
}
