import { types } from 'node:util';
import { classNameOf, isObject, ownValue, ownValues } from './reflection.js';

/** Enough to get from a service through its client and pool to a socket. */
const MAX_OBJECTS = 2000;

/** The class of a running timer, or an open socket, server, watcher, file, worker or process, that a value holds. */
export function findOpenHandle(value: unknown, isLeftAlone: (target: object) => boolean): string | undefined {
  const queue = new Set<object>();
  const add = (target: unknown): void => {
    if (queue.size >= MAX_OBJECTS || !isObject(target) || types.isProxy(target) || isLeftAlone(target)) return;
    if (typeof target !== 'function' && !ArrayBuffer.isView(target) && !types.isModuleNamespaceObject(target))
      queue.add(target);
  };
  add(value);
  for (const target of queue) {
    const name = classNameOf(target);
    // Node links its timers to each other, and the standard streams are never closed.
    if (name === 'Timeout' || ownValue(target, '_isStdio')) {
      if (ownValue(target, '_destroyed') === false) return name;
      continue;
    }
    if (isOpen(target, name)) return name;
    if (types.isMap(target)) Map.prototype.forEach.call(target, add);
    if (types.isSet(target)) Set.prototype.forEach.call(target, add);
    ownValues(target).forEach(add);
  }
  return undefined;
}

function isOpen(target: object, name: string): boolean {
  const internal = (description: string): unknown => {
    const key = Object.getOwnPropertySymbols(target).find((symbol) => symbol.description === description);
    return key && ownValue(target, key);
  };
  if (name === 'FileHandle') return internal('kFd') !== -1;
  if (name === 'ReadStream' || name === 'WriteStream') return typeof ownValue(target, 'fd') === 'number';
  const handle = ownValue(target, '_handle') ?? internal('kHandle') ?? ownValue(internal('state symbol'), 'handle');
  return Object.hasOwn(target, '_events') && isObject(handle) && typeof handle !== 'function';
}
