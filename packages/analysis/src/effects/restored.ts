import { reachable } from '../collections.js';
import { functionIn } from '../facts/members.js';
import { CALL, type Binding, type FunctionFact, type Use } from '../facts/types.js';
import { isMutatedByBuiltIn, startsWith, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { stateHolderOf } from '../singletons/declarations.js';
import { isGeneratedResetName, isSnapshot } from '../singletons/generated.js';
import type { Singleton } from '../singletons/types.js';
import { slotPart, type Effect } from './effect.js';

/**
 * What a function such as `resetInstance` or `resetCacheState` puts back: the state of its file that it writes, itself or
 * through a call, and the state that is in a snapshot which it restores.
 */
export function restoredBy(catalog: Catalog, reset: FunctionFact): Effect[] {
  const { file } = reset;
  if (!isGeneratedResetName(reset.name)) return [];
  const singletons = catalog.stateOf(file);
  const direct = reachable(usesWithin(reset), (use) => usesRunBy(catalog, use));
  const captured = reachable(
    [...direct].flatMap((use) => usesInSnapshot(catalog, use)),
    (use) => [...usesRunBy(catalog, use), ...usesInSnapshot(catalog, use)],
  );
  const writes = [...direct].filter(
    ({ to, path }) => /^(assigned|deleted|argument)$/.test(to.role) || path.includes(CALL),
  );
  return [...writes, ...captured].flatMap((use) =>
    singletons.flatMap((singleton) =>
      partsAt(catalog, singleton, use).map((part): Effect => ({
        holder: stateHolderOf(singleton),
        singleton,
        part,
        how: 'empty',
        lazy: false,
      })),
    ),
  );
}

/** The uses in the function of this file that a use calls, or in the one that a closure left for the reset. */
function usesRunBy({ linker, uses }: Catalog, { file, root, path }: Use): Use[] {
  if (root.kind !== 'binding' || !path.includes(CALL)) return [];
  const hooks = root.reassigned && isGeneratedResetName(root.name) ? uses.usesOf(root, file) : [];
  const called = [
    linker.functionOf(file, { root, path: path.slice(0, path.indexOf(CALL)) }),
    ...hooks.map(({ use }) => functionIn(use.to.value)),
  ];
  return called.flatMap((fn) => (fn?.file === file ? usesWithin(fn) : []));
}

/** For `restore()` the uses that made `restore`, and for `initialUser` the use that it keeps the value of. */
function usesInSnapshot({ linker }: Catalog, { file, root }: Use): Use[] {
  const facts =
    root.kind === 'binding' && (isSnapshot(root) || /^initial[A-Z]/.test(root.name)) && linker.host.facts(file);
  if (!facts || root.kind !== 'binding') return [];
  const starts = [...facts.bindings, ...facts.functions]
    .map(({ start }) => start)
    .filter((start) => start > root.start);
  const end = Math.min(...starts);
  return facts.uses.filter(({ start, to }) => start > root.start && start < end && to.role !== 'discarded');
}

function partsAt(catalog: Catalog, singleton: Singleton, use: Use): string[][] {
  const target = catalog.linker.resolve(use.file, use);
  if (target?.kind !== 'binding' && target?.kind !== 'global') return [];
  const isNamed = (name: string): boolean => use.to.role === 'argument' && (use.to.key ?? name) === name;
  const pathFrom = (holder: Binding | string | undefined): string[] | undefined => {
    if (target.kind === 'binding' && target.binding !== holder) return undefined;
    // `Reflect.deleteProperty(Config, 'instance')`
    const key = target.path.length === 0 && isMutatedByBuiltIn(use) ? use.to.key : undefined;
    if (target.kind === 'binding') return key === undefined ? target.path : [key];
    if (typeof holder !== 'string') return undefined;
    return target.path.length === 0 && isNamed(holder) ? [holder] : target.path[0] === holder ? target.path : undefined;
  };
  const slots = singleton.accessors.filter(({ slots, registry, resets }) =>
    slots.some((slot) => {
      const path = pathFrom(slot.holder);
      if (path && resets.some((reset) => startsWith(path, reset))) return true;
      if (registry) return path?.length === 0 && use.to.into?.path.at(-1) === 'delete';
      return path && (startsWith(path, slot.path) || (!singleton.class && startsWith(slot.path, path)));
    }),
  );
  const path = pathFrom(singleton.holder ?? singleton.property) ?? pathFrom(singleton.parked?.path[0]);
  const fields = singleton.staticState.filter((name) => path?.[0] === name);
  const isWhole = path && singleton.kind !== 'accessor' && singleton.kind !== 'static-state';
  return [
    ...slots.map((accessor) => [slotPart(singleton, accessor)]),
    ...fields.map((name) => [name]),
    ...(isWhole ? [[]] : []),
  ];
}
