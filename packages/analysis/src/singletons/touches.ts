import type { FunctionFact, Use } from '../facts/types.js';
import { isInside } from '../facts/values.js';
import type { Callers } from '../link/callers.js';
import { asLinked, usesBeyond, type LinkedUse } from '../link/use-index.js';
import { forwardersOf } from './accesses.js';
import type { Catalog } from './catalog.js';
import { ELEMENT_SHAPE, type Shape } from './shape.js';
import { isAfterLoad } from './state.js';
import type { Access, Singleton } from './types.js';

/** A use that reads or changes a singleton. */
export interface ReadOrWrite {
  use: Use;
  writes: boolean;
}

/**
 * The accesses, what is done through the names that they are kept under, the writes to the slot, and the calls of
 * functions in the singleton's own file that do any of that.
 */
export function touchesOf(
  catalog: Catalog,
  callers: Callers,
  singleton: Singleton,
  accesses: readonly Access[],
): ReadOrWrite[] {
  const entries = singleton.accessors.flatMap((accessor) => accessor.entries.flatMap(({ fn }) => fn ?? []));
  const clears = singleton.accessors.flatMap(({ slots }) => slots.flatMap((slot) => slot.clears));
  const shape = sharedShape(catalog, singleton);
  const isObject = singleton.kind === 'accessor' || singleton.kind === 'exported-instance';
  const touches = new Map<Use, boolean>();
  const [reading, writing] = [new Set<FunctionFact>(), new Set<FunctionFact>()];
  const add = (use: Use, writes: boolean): void => {
    if (touches.get(use) === true || touches.get(use) === writes) return;
    // Filling the slot on first use is part of every read.
    if (use.file === singleton.file && entries.some((entry) => isInside(use.fn, entry))) return;
    touches.set(use, writes);
    if (use.fn && use.file === singleton.file) (writes ? writing : reading).add(outermost(use.fn));
  };

  for (const use of [...singleton.writes, ...clears]) if (isAfterLoad(use, singleton.file)) add(use, true);
  for (const { use } of accesses) add(use, false);
  for (const { use, path } of isObject ? usesOfObject(catalog, singleton, accesses) : []) {
    add(use, catalog.changes.isChange(shape, path, use));
  }
  for (const fn of writing) for (const call of callers.callsOf(fn)) add(call, true);
  for (const fn of reading) if (!writing.has(fn)) for (const call of callers.callsOf(fn)) add(call, false);
  return [...touches].map(([use, writes]) => ({ use, writes }));
}

export function sharedShape({ shapes }: Catalog, { instanceClass, holder, kind }: Singleton): Shape {
  if (instanceClass) return { sort: 'instance', class: instanceClass };
  return holder && kind !== 'accessor' ? shapes.ofBinding(holder) : ELEMENT_SHAPE;
}

/** What is done with the shared object: at an access, or through a variable or field that keeps it. */
export function usesOfObject(catalog: Catalog, singleton: Singleton, accesses: readonly Access[]): LinkedUse[] {
  const { uses } = catalog;
  const { kind, holder, accessors } = singleton;
  const kept = ({ use: { path, to }, depth }: Access): LinkedUse[] => {
    if (path.length > depth || !to.into || to.role === 'argument' || to.nested) return [];
    const { root } = to.into;
    if (root.kind === 'binding') return usesBeyond(to.into.path, uses.usesOf(root, root.file));
    const fieldUses = root.kind === 'instance' ? root.class.instanceUses : [];
    return usesBeyond(to.into.path, fieldUses.map(asLinked));
  };
  const entries =
    kind !== 'accessor' && holder
      ? [{ binding: holder, path: [] }]
      : [...accessors.flatMap((each) => each.entries), ...forwardersOf(catalog, singleton)];
  return [
    ...entries.flatMap(({ binding, path }) => usesBeyond(path, uses.usesOf(binding, binding.file))),
    ...accesses.flatMap(kept),
  ];
}

/** The top-level function or the method that a function is part of. */
function outermost(inner: FunctionFact): FunctionFact {
  let fn = inner;
  while (fn.parent && !fn.binding) fn = fn.parent;
  return fn;
}
