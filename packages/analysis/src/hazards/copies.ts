import { CALL, type ClassFact, type Use, type Value } from '../facts/types.js';
import { runnerOf } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { UNKNOWN_SHAPE } from '../singletons/shape.js';
import { shapeInSlot } from '../singletons/slots.js';
import type { Singleton } from '../singletons/types.js';

/** A `structured` clone throws on functions, and one by a `library` keeps the prototype. */
export type CopyKind = 'structured' | 'library' | 'json' | 'spread';

const DEEPEST = 4;

/** The singleton that a value is, where a copy of this kind is not as good as the original. Plain data loses nothing. */
export function copiedSingleton(catalog: Catalog, file: string, value: Value, kind: CopyKind): Singleton | undefined {
  if (value.kind !== 'reference') return undefined;
  const route = catalog.routeOf(file, value);
  if (!route) return unseenSingleton(catalog, value as Use);
  const { singleton, accessor, rest } = route;
  if (rest.length > 0) return undefined;
  if (!accessor && singleton.class) return kind === 'structured' ? singleton : undefined;
  const shape = accessor
    ? (shapeInSlot(catalog, singleton.file, accessor) ?? UNKNOWN_SHAPE)
    : catalog.shapes.ofValue(file, value);
  if (shape.sort === 'instance') {
    return kind === 'json' && catalog.linker.instanceMember(shape.class, 'toJSON') ? undefined : singleton;
  }
  // What a package makes may have a `toJSON`, or be made to be spread.
  return (shape.sort === 'foreign' || shape.sort === 'prototype') && kind !== 'json' ? singleton : undefined;
}

function unseenSingleton(catalog: Catalog, use: Use): Singleton | undefined {
  const access =
    'inherited' in use
      ? catalog.accessAt({ ...use, inherited: 0, argumentCount: Math.max(use.argumentCount, 0) })
      : undefined;
  return access?.singleton.external && access.depth === use.path.length ? access.singleton : undefined;
}

/** The name of a function that a value is or holds as its own property. `key` is where the value itself is held. */
export function ownFunctionOf(
  catalog: Catalog,
  file: string,
  value: Value,
  key?: string,
  depth = 0,
): string | undefined {
  const route = value.kind === 'reference' ? catalog.routeOf(file, value) : undefined;

  const shape =
    route?.accessor && route.rest.length === 0
      ? (shapeInSlot(catalog, route.singleton.file, route.accessor) ?? UNKNOWN_SHAPE)
      : catalog.shapes.ofValue(file, value);
  if (shape.sort === 'function') return key;
  if (shape.sort === 'instance') return functionField(catalog, shape.class);
  if (shape.sort !== 'object' || depth > DEEPEST) return undefined;
  for (const member of shape.members) {
    const isValue = member.kind === 'field' || member.kind === 'method';
    const found = isValue ? ownFunctionOf(catalog, shape.file, member.value, member.name, depth + 1) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** An arrow function in a field, or a method that the constructor binds. Methods on the prototype are only left behind. */
function functionField({ linker }: Catalog, owner: ClassFact): string | undefined {
  const isFunction = (value: Value | undefined): boolean =>
    value?.kind === 'function' ||
    (value?.kind === 'reference' && value.path.at(-2) === 'bind' && value.path.at(-1) === CALL);
  return linker
    .lineage(owner)
    .flatMap(({ members, instanceUses }) => [
      ...members
        .filter((each) => !each.static && each.kind === 'field' && isFunction(each.value))
        .map(({ name }) => name),
      ...instanceUses
        .filter(({ path, to, fn }) => path.length === 1 && runnerOf(fn)?.kind === 'constructor' && isFunction(to.value))
        .flatMap(({ path }) => path),
    ])
    .find((name) => name[0] !== '#' && name[0] !== '[');
}
