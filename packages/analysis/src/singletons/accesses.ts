import { reachable } from '../collections.js';
import { functionIn, ownMembers } from '../facts/members.js';
import type { Binding, FunctionFact, Value } from '../facts/types.js';
import { usesWithin } from '../facts/values.js';
import type { LinkedUse } from '../link/use-index.js';
import type { Catalog } from './catalog.js';
import { stateHolderOf } from './declarations.js';
import { isAfterLoad } from './state.js';
import type { Access, Entry, Singleton } from './types.js';

/** Every access to a singleton that the catalog's index knows of. */
export function accessesOf(catalog: Catalog, singleton: Singleton): Access[] {
  const { holder, file, kind } = singleton;
  const usesOf = (source: Binding | string): readonly LinkedUse[] => catalog.uses.usesOf(source, file);
  if (kind === 'accessor' || kind === 'exported-instance') {
    const entries = [
      ...singleton.accessors.flatMap((accessor) => accessor.entries),
      ...forwardersOf(catalog, singleton),
    ];
    const bindings = new Set(kind === 'accessor' ? entries.map(({ binding }) => binding) : holder && [holder]);
    return [...bindings].flatMap((binding) =>
      usesOf(binding).flatMap(({ use, path, receiver }) => {
        const access = catalog.accessAt(use, { kind: 'binding', binding, path, receiver });
        return access?.singleton === singleton ? [access] : [];
      }),
    );
  }
  const members = kind === 'static-state' && holder ? statefulMembers(holder, singleton.staticState) : undefined;
  return usesOf(stateHolderOf(singleton))
    .filter(({ use, path }) => !use.aliased && isAfterLoad(use, file) && (members?.has(path[0] ?? '') ?? true))
    .filter(({ use, path }) => !(use.root.kind === 'module' && use.to.role === 'aliased' && path.length === 0))
    .map(({ use, path }) => ({ singleton, use, depth: Math.max(use.path.length - path.length, 0) }));
}

/** The functions, in any file that the catalog's index knows of, that only check and forward one of its accessors. */
export function forwardersOf(catalog: Catalog, singleton: Singleton): Entry[] {
  const own = singleton.accessors.flatMap((accessor) => accessor.entries);
  const forwardersTo = ({ binding }: Entry): Entry[] =>
    catalog.uses.usesOf(binding, binding.file).flatMap(({ use }) => {
      const forwarder = use.to.role === 'returned' ? catalog.routes.forwarderAround(use) : undefined;
      return forwarder && catalog.routeOf(use.file, use)?.singleton.id === singleton.id ? forwarder : [];
    });
  return [...reachable(own, forwardersTo)].slice(own.length);
}

/** The static fields that change, and the static methods that reach them. */
function statefulMembers(holder: Binding, fields: string[]): Set<string> {
  const touches = (fn: FunctionFact | undefined, name: string): boolean =>
    fn !== undefined && usesWithin(fn).some(({ root, path }) => root === holder && path[0] === name);
  return reachable(fields, (name) =>
    ownMembers(holder)
      .filter(({ value }) => touches(functionIn(value), name))
      .map((member) => member.name),
  );
}

/** Whether a function takes nothing, and gives nothing but the object of an access in it. */
export function isLocator(catalog: Catalog, fn: FunctionFact, { singleton }: Access): boolean {
  const isShared = (value: Value): boolean => {
    const route = value.kind === 'reference' ? catalog.routeOf(fn.file, value) : undefined;
    return route?.singleton.id === singleton.id && route.rest.length === 0;
  };
  return fn.parameterCount === 0 && fn.returns.length > 0 && fn.returns.every(isShared);
}
