import { types } from 'node:util';
import { OWN_CLASS_MARK, type LoweredField, type PrivateField } from '../registration.js';
import {
  DeepProperties,
  Elements,
  FunctionProperties,
  MapEntries,
  PrivateFields,
  Properties,
  prototypeViews,
  SetMembers,
  SingleValue,
  SomeProperties,
  Statics,
} from './object-views.js';
import { platformViews } from './platform-views.js';
import { FulfilledPromises } from './promises.js';
import { attempt, classNameOf, isMock, isObject, ownValue, ownValues, prototypesOf, sourceOf } from './reflection.js';
import { packageStoreViews, storeViews, type StoreContext } from './stores.js';
import type { View } from './view.js';

/** What made an object: a literal, a class of the project, one of the language's collections, or anything else. */
type Origin = 'literal' | 'project' | 'built-in' | 'other';

const BUILT_INS: ReadonlySet<string> = new Set(['Array', 'Map', 'Set', 'Date', 'RegExp']);
const LISTENER_KEYS = ['_events', '_eventsCount'];

/**
 * Knows which objects are the project's, and how to read each. An object of a package's class is left alone: half of
 * its state may be private or native, and a socket or pool does not survive being rewound.
 */
export class Objects {
  readonly promises = new FulfilledPromises();
  /** Classes and functions that the project declares, and what its top-level variables hold. */
  readonly #code = new WeakSet<object>();
  readonly #held = new WeakSet<object>();
  readonly #foreign = new WeakSet<object>();
  /** By prototype for the fields of instances, and by class for static ones. */
  readonly #fields = new WeakMap<object, PrivateField[]>();
  readonly #origins = new WeakMap<object, Origin>();

  constructor(global: object) {
    const platform = Reflect.get(global, 'process');
    for (const value of [global, platform, platform?.env, ...ownValues(global)]) this.#addForeign(value);
  }

  addVariable(value: unknown, isCode = false): void {
    if (!isObject(value)) return;
    this.#held.add(value);
    if (isCode && typeof value === 'function') this.#code.add(value);
  }

  /** An import from a package, which may be its whole namespace. */
  addImport(value: unknown): void {
    if (!isObject(value) || this.#foreign.has(value)) return;
    const members = types.isModuleNamespaceObject(value) ? [] : ownValues(value);
    for (const each of [value, ...members]) this.#addForeign(each);
  }

  #addForeign(value: unknown): void {
    if (isObject(value) && !this.#held.has(value)) this.#foreign.add(value);
  }

  isForeign(value: object): boolean {
    return this.#foreign.has(value);
  }

  isKnown(value: object): boolean {
    return this.#foreign.has(value) || this.#held.has(value);
  }

  addPrivateFields(owner: object, instanceFields: PrivateField[], staticFields: PrivateField[]): void {
    const add = (key: unknown, fields: PrivateField[]): void => {
      if (isObject(key) && fields.length > 0) this.#fields.set(key, [...(this.#fields.get(key) ?? []), ...fields]);
    };
    add(ownValue(owner, 'prototype'), instanceFields);
    add(owner, staticFields);
  }

  addLoweredField({ name, ...lowered }: LoweredField): void {
    const [owner, storage] = [attempt(lowered.class), attempt(lowered.storage)];
    if (!isObject(owner) || !isObject(storage)) return;
    if (!types.isWeakMap(storage)) return this.addPrivateFields(owner, [], [{ name, get: () => storage, set() {} }]);
    const get = (target: object): unknown => {
      if (!storage.has(target)) throw new TypeError(`The object has no ${name}`);
      return storage.get(target);
    };
    const field = { name, get, set: (target: object, value: unknown) => void storage.set(target, value) };
    this.addPrivateFields(owner, [field], [field]);
  }

  /** Whether it is a class of the project, or an object of one. */
  isOfOwnClass(target: object): boolean {
    if (types.isProxy(target)) return false;
    return typeof target === 'function' ? this.#isOwnClass(target) : this.#originOf(target) === 'project';
  }

  /** None for an object that is left alone. */
  viewsOf(target: object, context: StoreContext, isDeep: boolean): View[] {
    if (this.#foreign.has(target) || isMock(target) || types.isModuleNamespaceObject(target)) return [];
    const store = storeViews(target, context);
    if (store) return store;
    if (typeof target === 'function') {
      if (this.#isOwnClass(target))
        return [new Statics(target), ...prototypeViews(target), ...this.#privateViews(target, [target])];
      return this.#held.has(target) ? [new FunctionProperties(target)] : [];
    }
    switch (this.#originOf(target)) {
      case 'literal':
        if (ownValue(target, Symbol.toStringTag) === 'Module') return [];
        return [isDeep && inheritsNothing(target) ? new DeepProperties(target) : new Properties(target)];
      case 'built-in':
        return types.isRegExp(target) ? [new SomeProperties(target, ['lastIndex'])] : contentViews(target);
      case 'project': {
        const properties = Array.isArray(target) || types.isTypedArray(target) ? [] : [new Properties(target)];
        return [...properties, ...contentViews(target), ...this.#privateViews(target, prototypesOf(target))];
      }
      case 'other':
        if (this.promises.has(target))
          return [new SingleValue({ get: () => this.promises.resultOf(target), set() {} })];
        // Fake timers have their own class of dates.
        if (types.isTypedArray(target) || types.isDate(target)) return contentViews(target);
        if (classNameOf(target) === 'EventEmitter') return [new SomeProperties(target, LISTENER_KEYS)];
        return platformViews(target) ?? packageStoreViews(target) ?? [];
    }
  }

  #privateViews(target: object, owners: object[]): View[] {
    const fields = owners
      .flatMap((owner) => this.#fields.get(owner) ?? [])
      .filter((field) => attempt(() => [field.get(target)]));
    return fields.length > 0 ? [new PrivateFields(target, fields)] : [];
  }

  #isOwnClass(fn: object): boolean {
    if (types.isProxy(fn) || !Object.hasOwn(fn, 'prototype')) return false;
    // Only a class has a prototype that cannot be replaced. A function counts by its capital, as a constructor.
    const isClass =
      !Reflect.getOwnPropertyDescriptor(fn, 'prototype')?.writable || /^[A-Z]/.test(String(ownValue(fn, 'name')));
    return isClass && this.#isOwnCode(fn);
  }

  #isOwnCode(fn: object): boolean {
    return this.#code.has(fn) || sourceOf(fn).includes(OWN_CLASS_MARK);
  }

  #originOf(target: object): Origin {
    const prototype = Reflect.getPrototypeOf(target);
    if (!prototype) return 'literal';
    let origin = this.#origins.get(prototype);
    if (origin === undefined) {
      origin = this.#originOfChain(prototypesOf(target));
      // A class counts as the project's only once its module has loaded.
      if (origin !== 'other') this.#origins.set(prototype, origin);
    }
    return origin;
  }

  #originOfChain(prototypes: object[]): Origin {
    const nearest = prototypes.find((prototype) => Object.hasOwn(prototype, 'constructor'));
    const constructor = ownValue(nearest, 'constructor');
    if (typeof constructor !== 'function') return 'literal';
    if (types.isProxy(constructor)) return 'other';
    if (this.#isOwnCode(constructor)) return 'project';
    const name = sourceOf(constructor).includes('[native code]') ? String(ownValue(constructor, 'name')) : '';
    return name === 'Object' ? 'literal' : BUILT_INS.has(name) ? 'built-in' : 'other';
  }
}

function inheritsNothing(target: object): boolean {
  const prototype = Reflect.getPrototypeOf(target);
  return !prototype || (!types.isProxy(prototype) && !Reflect.getPrototypeOf(prototype));
}

function contentViews(target: object): View[] {
  if (Array.isArray(target) || types.isTypedArray(target)) return [new Elements(target as unknown[])];
  if (types.isMap(target)) return [new MapEntries(target)];
  if (types.isSet(target)) return [new SetMembers(target)];
  if (!types.isDate(target)) return [];
  const { getTime, setTime } = Date.prototype;
  return [new SingleValue({ get: () => getTime.call(target), set: (time) => setTime.call(target, time as number) })];
}
