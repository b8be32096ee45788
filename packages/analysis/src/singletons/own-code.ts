import { reachable } from '../collections.js';
import { ownMembers, functionIn } from '../facts/members.js';
import type { ClassFact, FunctionFact, Use } from '../facts/types.js';
import { usesWithin } from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import type { Access, Singleton } from './types.js';

/**
 * The uses in a singleton's own code: its class with the ancestors, its accessor, the top-level functions that work on
 * its variable, its initial value, and the functions of the same file that those call.
 */
export function ownUses(linker: Linker, singleton: Singleton, accesses: readonly Access[]): Use[] {
  const { file, kind, holder, accessors } = singleton;
  const classes = [singleton.class, singleton.instanceClass].flatMap((each) => (each ? linker.lineage(each) : []));
  const isVariable = kind === 'module-state' || kind === 'global';
  const starts = [
    ...[...new Set(classes)].flatMap((each) => functionsOf(linker, each)),
    ...accessors.flatMap(({ internals }) => [...internals]),
    ...(holder ? ownMembers(holder).flatMap(({ value }) => functionIn(value) ?? []) : []),
    ...(isVariable ? accesses.flatMap(({ use }) => (use.file === file ? topLevelFunction(use.fn) : [])) : []),
  ];
  const initial = (linker.host.facts(file)?.uses ?? []).filter(
    ({ fn, to }) => !fn && holder && to.into?.root === holder,
  );
  const called = ({ root }: Use): FunctionFact | [] => (root.kind === 'binding' && functionIn(root.value)) || [];
  const functions = reachable([...starts, ...initial.flatMap(called)], (fn) => usesWithin(fn).flatMap(called));
  return [...initial, ...[...functions].flatMap(usesWithin)];
}

function functionsOf(linker: Linker, owner: ClassFact): FunctionFact[] {
  return linker.host.facts(owner.file)?.functions.filter((fn) => fn.class === owner) ?? [];
}

function topLevelFunction(inner: FunctionFact | undefined): FunctionFact[] {
  for (let fn = inner; fn; fn = fn.parent) if (fn.binding) return [fn];
  return [];
}
