import { reachable } from '../collections.js';
import { NEW, type ClassFact, type FunctionFact, type Use } from '../facts/types.js';
import { isInvocation, startsWith, usesWithin } from '../facts/values.js';
import type { Catalog } from './catalog.js';
import type { Singleton } from './types.js';

/** A `new`, or a subclass's `super()`. `depth` steps of the use's path lead to the new object. */
export interface Construction {
  use: Use;
  depth: number;
}

export function constructionsOf({ uses }: Catalog, { binding, file }: ClassFact): Construction[] {
  return (binding ? uses.usesOf(binding, file) : [])
    .filter(({ use, path }) => path[0] === NEW && use.path.length - use.inherited >= path.length)
    .map(({ use, path }) => ({ use, depth: use.path.length - path.length + 1 }));
}

/** Whether running these uses can ask for a singleton, as far as their calls can be followed. */
export function leadsToAccess(catalog: Catalog, starts: readonly Use[], singleton: Singleton): boolean {
  const callees = ({ file, root, path }: Use): FunctionFact[] => {
    const call = path.findIndex(isInvocation);
    const callee = call < 0 ? undefined : catalog.linker.functionOf(file, { root, path: path.slice(0, call) });
    return callee ? [callee] : [];
  };
  const runNow = (fn: FunctionFact): Use[] => [
    ...fn.uses,
    ...fn.children.filter((each) => each.immediate).flatMap(usesWithin),
  ];
  const called = reachable(starts.flatMap(callees), (fn) => runNow(fn).flatMap(callees));
  return [...starts, ...[...called].flatMap(runNow)].some((use) => {
    const route = catalog.routeOf(use.file, use);
    const isSlot = singleton.accessors.some(({ slots }) =>
      slots.some(({ holder, path }) => holder === use.root && startsWith(use.path, path)),
    );
    return isSlot || (route?.singleton.id === singleton.id && route.entry !== undefined);
  });
}
