// Views of what the language itself stores in an object.

import { types } from 'node:util';
import type { PrivateField } from '../registration.js';
import { preview } from './preview.js';
import { isMock, isObject, ownValue, prototypesOf, sourceOf } from './reflection.js';
import { Described, listEntries, valueOf, KeyedView, type Entries, type View } from './view.js';

const FUNCTION_KEYS: ReadonlySet<PropertyKey> = new Set(['length', 'name', 'prototype', 'arguments', 'caller']);

function propertyStep(key: unknown): string {
  return typeof key === 'string' && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key)
    ? `.${key}`
    : `[${preview(key)}]`;
}

export class Properties extends KeyedView {
  constructor(protected readonly target: object) {
    super();
  }

  keys(): PropertyKey[] {
    return Reflect.ownKeys(this.target);
  }

  get(key: PropertyKey): unknown {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.target, key)!;
    return descriptor.writable && descriptor.enumerable ? descriptor.value : new Described(descriptor);
  }

  set(key: PropertyKey, entry: unknown): void {
    const plain = { value: entry, writable: true, enumerable: true };
    const descriptor = Described.descriptorOf(entry) ?? { ...plain, configurable: true };
    // A sealed object takes only the value.
    if (!Reflect.defineProperty(this.target, key, descriptor) && 'value' in descriptor) {
      Reflect.defineProperty(this.target, key, { value: descriptor.value });
    }
  }

  override delete(key: PropertyKey): void {
    Reflect.deleteProperty(this.target, key);
  }

  stepOf(key: unknown): string {
    return propertyStep(key);
  }

  /** A spy came or went. A mock that a test stores as a callback or a value is state like any other. */
  isMocked(key: PropertyKey, before: unknown, after: unknown): boolean {
    const [first, last] = [Described.descriptorOf(before), Described.descriptorOf(after)];
    if ([first?.get, first?.set, last?.get, last?.set].some(isMock)) return true;
    const isInherited = (): boolean =>
      prototypesOf(this.target).some((each) => typeof ownValue(each, key) === 'function');
    const [old, current] = [valueOf(before), valueOf(after)];
    if (isMock(old)) return !isMock(current) && (current === undefined ? isInherited() : typeof current === 'function');
    return isMock(current) && (typeof old === 'function' ? this.isMethod(key, old) : isInherited());
  }

  /** Only an arrow function's text does not start with a keyword or its key. */
  protected isMethod(key: PropertyKey, fn: object): boolean {
    const text = sourceOf(fn).replace(/^async\s*/, '');
    return text.startsWith('function') || text.startsWith(`${String(key)}(`);
  }
}

/** `__lookupGetter__` builds no descriptor. */
const getterOf: (this: object, key: string) => unknown = Reflect.get(Object.prototype, '__lookupGetter__');

/**
 * For the object literals deep in a singleton or a table, of which there may be thousands. `for…in` is several times quicker than
 * asking for all keys, but does not show a hidden or symbol key that was added.
 */
export class DeepProperties extends Properties {
  #entries: Entries | undefined;
  #keysAndValues: unknown[] = [];

  override matches(entries: Entries): boolean {
    if (entries !== this.#entries) [this.#entries, this.#keysAndValues] = [entries, [...entries].flat()];
    const [target, expected] = [this.target as Record<string, unknown>, this.#keysAndValues];
    let index = 0;
    for (const key in target) {
      if (key !== expected[index] || getterOf.call(target, key) || target[key] !== expected[index + 1])
        return super.matches(entries);
      index += 2;
    }
    return index === expected.length || super.matches(entries);
  }
}

export class Statics extends Properties {
  override keys(): PropertyKey[] {
    return super.keys().filter((key) => !FUNCTION_KEYS.has(key));
  }
}

/** Cheap enough for the thousands of plain functions that a project has. */
export class FunctionProperties extends Properties {
  override keys(): PropertyKey[] {
    return Object.keys(this.target);
  }
}

export class SomeProperties extends Properties {
  constructor(
    target: object,
    private readonly names: readonly PropertyKey[],
  ) {
    super(target);
  }

  override keys(): PropertyKey[] {
    return this.names.filter((name) => Object.hasOwn(this.target, name));
  }
}

/** The data that all objects of a constructor function share, as after `Queue.prototype.items = []`. */
export function prototypeViews(owner: object): View[] {
  const prototype = ownValue(owner, 'prototype');
  if (!isObject(prototype)) return [];
  const isData = (key: string): boolean =>
    !getterOf.call(prototype, key) && typeof ownValue(prototype, key) !== 'function';
  const names = types.isProxy(prototype) ? [] : Object.keys(prototype).filter(isData);
  return names.length > 0 ? [new PrototypeData(prototype, names)] : [];
}

class PrototypeData extends SomeProperties {
  override stepOf(key: unknown): string {
    return `.prototype${super.stepOf(key)}`;
  }
}

export class PrivateFields extends KeyedView {
  constructor(
    private readonly target: object,
    private readonly fields: readonly PrivateField[],
  ) {
    super();
  }

  keys(): readonly PrivateField[] {
    return this.fields;
  }

  get(field: PrivateField): unknown {
    return field.get(this.target);
  }

  set(field: PrivateField, value: unknown): void {
    field.set(this.target, value);
  }

  stepOf(field: PrivateField): string {
    return `.${field.name}`;
  }
}

/** Of an array, a typed array, or a reactive proxy of an array. */
export class Elements implements View {
  readonly isList = true;

  constructor(
    private readonly target: unknown[],
    readonly notifies = false,
  ) {}

  size(): number {
    return this.target.length;
  }

  read(): Entries {
    return listEntries(Array.prototype.values.call(this.target));
  }

  matches(entries: Entries): boolean {
    if (this.target.length !== entries.size) return false;
    let index = 0;
    for (const value of entries.values()) if (!Object.is(value, this.target[index++])) return false;
    return true;
  }

  write(wanted: Entries): void {
    if (this.target.length !== wanted.size) Reflect.set(this.target, 'length', wanted.size);
    for (const [index, value] of wanted as Map<number, unknown>) {
      if (!Object.is(value, this.target[index])) Reflect.set(this.target, index, value);
    }
  }

  stepOf(index: number): string {
    return `[${index}]`;
  }
}

export type AnyMap = Map<unknown, unknown>;

/** `methods` are the built-in ones, which pass over those of a subclass, or else those of a reactive map. */
export class MapEntries extends KeyedView {
  constructor(
    protected readonly target: AnyMap,
    protected readonly methods: AnyMap = Map.prototype,
    readonly notifies = methods === target,
  ) {
    super();
  }

  size(): number {
    return Reflect.get(this.methods, 'size', this.target);
  }

  keys(): unknown[] {
    return [...this.methods.keys.call(this.target)];
  }

  get(key: unknown): unknown {
    return this.methods.get.call(this.target, key);
  }

  set(key: unknown, value: unknown): void {
    this.methods.set.call(this.target, key, value);
  }

  override delete(key: unknown): void {
    this.methods.delete.call(this.target, key);
  }

  stepOf(key: unknown): string {
    return `.get(${preview(key)})`;
  }
}

export class SetMembers implements View {
  readonly isList = true;

  constructor(
    private readonly target: Set<unknown>,
    private readonly methods: Set<unknown> = Set.prototype,
    readonly notifies = methods === target,
  ) {}

  size(): number {
    return Reflect.get(this.methods, 'size', this.target);
  }

  read(): Entries {
    return listEntries(this.methods.values.call(this.target));
  }

  matches(entries: Entries): boolean {
    if (this.size() !== entries.size) return false;
    let index = 0;
    for (const member of this.methods.values.call(this.target))
      if (!Object.is(member, entries.get(index++))) return false;
    return true;
  }

  write(wanted: Entries): void {
    this.methods.clear.call(this.target);
    for (const member of wanted.values()) this.methods.add.call(this.target, member);
  }

  stepOf(index: number): string {
    return `[${index}]`;
  }
}

/** Shows a `WeakSet` as a map from each member to `true`. */
const WEAK_SET_METHODS = {
  has: WeakSet.prototype.has,
  get: WeakSet.prototype.has,
  set: WeakSet.prototype.add,
  delete: WeakSet.prototype.delete,
};

/** A `WeakMap` or `WeakSet` cannot be listed, so it is asked about the objects that may be its keys. */
export class WeakEntries extends MapEntries {
  constructor(
    table: object,
    private readonly candidates: readonly object[],
  ) {
    super(table as AnyMap, (types.isWeakSet(table) ? WEAK_SET_METHODS : WeakMap.prototype) as AnyMap);
  }

  override size(): number {
    return this.candidates.length;
  }

  override keys(): object[] {
    return this.candidates.filter((key) => this.methods.has.call(this.target, key));
  }

  override stepOf(key: unknown): string {
    return types.isWeakSet(this.target) ? `.has(${preview(key)})` : super.stepOf(key);
  }
}

/** One value behind a pair of functions, as in a date or a store. */
export class SingleValue extends KeyedView {
  constructor(
    private readonly access: { get(): unknown; set(value: unknown): void; step?: string },
    readonly notifies = false,
  ) {
    super();
  }

  keys(): string[] {
    return [''];
  }

  get(): unknown {
    return this.access.get();
  }

  set(_key: unknown, value: unknown): void {
    this.access.set(value);
  }

  stepOf(): string {
    return this.access.step ?? '';
  }
}
