import { CALL, type ClassFact } from '../facts/types.js';
import { isComputed, isInvocation, runnerOf } from '../facts/values.js';
import { asLinked, type LinkedUse } from '../link/use-index.js';
import type { Catalog } from './catalog.js';
import { sharedShape, usesOfObject } from './touches.js';
import type { Access, Singleton } from './types.js';

/** The names of the fields that change once it is built, or else of the variable that is the state. */
export function heldState(catalog: Catalog, singleton: Singleton, accesses: readonly Access[]): string[] {
  const { kind, name, instanceClass, staticState } = singleton;
  if (kind === 'static-state') return staticState;
  const shape = sharedShape(catalog, singleton);
  const hasFields = kind === 'accessor' || shape.sort === 'instance' || shape.sort === 'object';
  const ownUses = instanceClass ? usesAfterConstruction(catalog, instanceClass) : [];
  const names = new Set(staticState);
  for (const { use, path } of [...ownUses, ...(hasFields ? usesOfObject(catalog, singleton, accesses) : [])]) {
    const [field, next] = path;
    if (field === undefined || names.has(field) || next === CALL || isComputed(field) || isInvocation(field)) continue;
    if (catalog.changes.isChange(shape, path, use)) names.add(field);
  }
  return names.size > 0 || kind === 'accessor' ? [...names] : [name];
}

function usesAfterConstruction({ linker }: Catalog, owner: ClassFact): LinkedUse[] {
  return linker
    .thisUsesOf(owner)
    .filter(({ fn }) => runnerOf(fn)?.kind !== 'constructor' && runnerOf(fn)?.kind !== 'initializer')
    .map(asLinked);
}
