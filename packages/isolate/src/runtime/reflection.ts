// Looks at objects without running any of their code. They may come from another realm, so `instanceof` is of no use.

import { types } from 'node:util';

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Undefined for a getter, and for anything of a proxy. */
export function ownValue(target: unknown, key: PropertyKey): unknown {
  return isObject(target) && !types.isProxy(target) ? Reflect.getOwnPropertyDescriptor(target, key)?.value : undefined;
}

export function ownValues(target: unknown): unknown[] {
  return isObject(target) && !types.isProxy(target) ? Reflect.ownKeys(target).map((key) => ownValue(target, key)) : [];
}

export function hasFunctions(target: object, ...names: string[]): boolean {
  return names.every((name) => typeof ownValue(target, name) === 'function');
}

/** Nearest first, up to any proxy. */
export function prototypesOf(target: object): object[] {
  const prototype = Reflect.getPrototypeOf(target);
  return prototype && !types.isProxy(prototype) ? [prototype, ...prototypesOf(prototype)] : [];
}

export function classNameOf(target: object): string {
  for (const prototype of prototypesOf(target)) {
    const name = ownValue(ownValue(prototype, 'constructor'), 'name');
    if (typeof name === 'string') return name;
  }
  return 'Object';
}

export function sourceOf(fn: object): string {
  return Function.prototype.toString.call(fn);
}

/** A mock function of jest, vitest or sinon. Those of `node:test` are proxies. */
export function isMock(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  return types.isProxy(value) || Object.hasOwn(value, '_isMockFunction') || Object.hasOwn(value, 'isSinonProxy');
}

/** Undefined where the read throws, as for a variable that is not initialised yet. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
