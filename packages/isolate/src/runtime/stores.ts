// Stores are read and written through their own API, so that subscribers and derived values follow.

import { inspect, types } from 'node:util';
import type { Library } from '../registration.js';
import {
  Elements,
  MapEntries,
  Properties,
  SetMembers,
  SingleValue,
  SomeProperties,
  type AnyMap,
} from './object-views.js';
import { classNameOf, hasFunctions, isObject, ownValue } from './reflection.js';
import { Described, type View } from './view.js';

export interface SvelteRuntime {
  set(signal: object, value: unknown): void;
}

/** What is known about where an object was found. */
export interface StoreContext {
  libraries: readonly Library[];
  /** Whether a store holds it directly. */
  isInStore: boolean;
  svelte: SvelteRuntime | undefined;
}

interface StoreMethods {
  value: unknown;
  getState(): unknown;
  setState(state: unknown, replace: true): void;
  subscribe(listener: (value: unknown) => void): () => void;
  set(value: unknown): void;
  next(value: unknown): void;
}

/** Undefined for what is no store. A derived value has no views: it follows by itself. */
export function storeViews(target: object, context: StoreContext): View[] | undefined {
  if (types.isProxy(target)) return isReactive(target, context) ? [reactiveView(target)] : [];
  const store = target as StoreMethods;
  const single = (get: () => unknown, set: (value: unknown) => void, step = ''): View[] => [
    new SingleValue({ get, set, step }, true),
  ];
  if (isVueRef(target)) {
    // What `toRefs` gives has its value in a reactive object.
    if (!Object.hasOwn(target, '_rawValue')) return [new SomeProperties(target, ['_object'])];
    return single(
      () => ownValue(target, '_value'),
      (value) => (store.value = value),
      '.value',
    );
  }
  const { svelte } = context;
  if (svelte && Object.hasOwn(target, 'reactions') && Object.hasOwn(target, 'equals')) {
    if (Object.hasOwn(target, 'fn')) return [];
    return single(
      () => ownValue(target, 'v'),
      (value) => svelte.set(target, value),
    );
  }
  if (!Object.hasOwn(target, 'subscribe')) return undefined;
  const isZustand =
    hasFunctions(target, 'getState', 'setState') &&
    ['getInitialState', 'destroy'].some((name) => hasFunctions(target, name));
  if (isZustand)
    return single(
      () => store.getState(),
      (state) => store.setState(state, true),
    );
  if (context.libraries.includes('svelte/store') && hasFunctions(target, 'subscribe', 'set', 'update')) {
    return single(
      () => currentValueOf(store),
      (value) => store.set(value),
    );
  }
  return undefined;
}

/** For the few classes of packages whose state can be put back safely. */
export function packageStoreViews(target: object): View[] | undefined {
  switch (classNameOf(target)) {
    case 'BehaviorSubject': {
      const set = (value: unknown): void => (target as StoreMethods).next(value);
      return [new SingleValue({ get: () => ownValue(target, '_value'), set, step: '.value' }, true)];
    }
    case 'SvelteMap':
      return [new MapEntries(target as AnyMap, target as AnyMap)];
    case 'SvelteSet':
      return [new SetMembers(target as Set<unknown>, target as Set<unknown>)];
    default:
      return undefined;
  }
}

function currentValueOf(store: StoreMethods): unknown {
  let current;
  store.subscribe((value) => (current = value))();
  return current;
}

function isVueRef(value: unknown): boolean {
  return ownValue(value, '__v_isRef') === true;
}

/** Asking a proxy what it is would run its traps. Node's inspector shows its target and handler without. */
function isReactive(proxy: object, { libraries, isInStore, svelte }: StoreContext): boolean {
  const shown = (depth: number): string =>
    inspect(proxy, { showProxy: true, customInspect: false, depth, maxArrayLength: 0, breakLength: Infinity });
  const outline = shown(0);
  if (outline.includes('MutableReactiveHandler')) return true;
  if (/^Proxy\W+(Map|Set)\b/.test(outline) && (isInStore || libraries.includes('vue'))) {
    return Reflect.get(proxy, '__v_isReadonly') === false;
  }
  if (!svelte || !(isInStore || libraries.includes('svelte'))) return false;
  const handler = shown(1);
  return ['defineProperty', 'deleteProperty', 'setPrototypeOf'].every((trap) =>
    handler.includes(`[Function: ${trap}]`),
  );
}

function reactiveView(proxy: object): View {
  if (Array.isArray(proxy)) return new Elements(proxy, true);
  const tag = Reflect.get(proxy, Symbol.toStringTag);
  if (tag === 'Map') return new MapEntries(proxy as AnyMap, proxy as AnyMap);
  if (tag === 'Set') return new SetMembers(proxy as Set<unknown>, proxy as Set<unknown>);
  return new ReactiveProperties(proxy);
}

class ReactiveProperties extends Properties {
  readonly notifies = true;

  /** Only a read through the proxy gives the proxy of a nested object. It would also unwrap a ref. */
  override get(key: PropertyKey): unknown {
    const entry = super.get(key);
    const isNested = isObject(entry) && !Described.descriptorOf(entry) && !isVueRef(entry);
    return isNested ? Reflect.get(this.target, key) : entry;
  }

  override set(key: PropertyKey, entry: unknown): void {
    if (Described.descriptorOf(entry)) super.set(key, entry);
    else Reflect.set(this.target, key, entry);
  }
}
