import { PRIMITIVE_CONVERSIONS, PRIMITIVE_METHODS } from '../facts/built-ins.js';
import { CALL, NEW, type Binding, type ClassFact, type Member, type Reference, type Value } from '../facts/types.js';
import { isInvocation, isResult } from '../facts/values.js';
import type { KnownStore } from './stores.js';

/** What sort of thing a value is, as far as that shows without a type checker. */
export type Shape =
  | {
      sort: 'primitive' | 'function' | 'array' | 'collection' | 'weak' | 'unknown';
      elements?: InitialElements;
    }
  /** An object of another of the platform's classes. */
  | { sort: 'built-in'; className: string }
  /** What a library made to hold state. `store` is set where its API is known. */
  | { sort: 'store'; store?: KnownStore; isRelay?: boolean }
  /** What `getState()` of a Zustand store gives. */
  | { sort: 'store-state'; store: KnownStore; group?: string }
  /** Something inside a container, so plain data more likely than not. */
  | { sort: 'element' }
  /** An object made with `new` from a class that cannot be seen. */
  | { sort: 'foreign' }
  | { sort: 'object'; file: string; members: Member[] }
  | { sort: 'instance'; class: ClassFact }
  /** An instance of a constructor function. */
  | { sort: 'prototype'; binding: Binding }
  /** What a function returned that keeps changing variables alive. */
  | { sort: 'closure'; file: string; write: number; members: Member[] };

export type ShapeOf<Sort extends Shape['sort']> = Extract<Shape, { sort: Sort }>;

/** What an array starts with. */
export interface InitialElements {
  file: string;
  values: Value[];
}

export const UNKNOWN_SHAPE: Shape = { sort: 'unknown' };
export const ELEMENT_SHAPE: Shape = { sort: 'element' };

export const NOT_OBJECTS: ReadonlySet<Shape['sort']> = new Set([
  'primitive',
  'function',
  'array',
  'collection',
  'weak',
]);

const BUILT_IN_SORTS: Readonly<Record<string, 'array' | 'collection' | 'weak' | 'store'>> = {
  Array: 'array',
  Map: 'collection',
  Set: 'collection',
  WeakMap: 'weak',
  WeakSet: 'weak',
  EventTarget: 'store',
};
const ARRAY_MAKERS = /^(from|of|keys|values|entries|split|map|filter|slice|concat|flat|flatMap|fill)$/;

export function builtInSort(name: string | undefined): (typeof BUILT_IN_SORTS)[string] | undefined {
  return name !== undefined && Object.hasOwn(BUILT_IN_SORTS, name) ? BUILT_IN_SORTS[name] : undefined;
}

/** `new Map([[key, value], …])` */
export function withEntries(shape: Shape, file: string, made: Reference): Shape {
  const entries = shape.sort === 'collection' && isResult(made) ? made.given?.[0] : undefined;
  if (entries?.kind !== 'array' || entries.elements.length === 0) return shape;
  const values = entries.elements.map((entry) => (entry.kind === 'array' && entry.elements[1]) || entry);
  return { sort: 'collection', elements: { file, values } };
}

export function shapeOfGlobal(path: string[]): Shape {
  const [name = '', second] = path;
  const sort = path.length === 2 && isInvocation(second) ? builtInSort(name) : undefined;
  if (sort) return { sort };
  if (name === 'Object' && (second === 'create' || second === 'fromEntries' || second === 'assign')) {
    return { sort: 'object', file: '', members: [] };
  }
  if (path.at(-1) === NEW)
    return name === 'Promise' || name === 'Proxy' ? UNKNOWN_SHAPE : { sort: 'built-in', className: name };
  if (PRIMITIVE_CONVERSIONS.has(name) || (name === 'process' && path.length > 2)) return { sort: 'primitive' };
  return shapeOfResult(path);
}

export function shapeOfResult(path: string[]): Shape {
  const method = path.at(-1) === CALL ? (path.at(-2) ?? '') : '';
  if (ARRAY_MAKERS.test(method)) return { sort: 'array' };
  return PRIMITIVE_METHODS.has(method) || path.at(-1) === 'length' ? { sort: 'primitive' } : UNKNOWN_SHAPE;
}
