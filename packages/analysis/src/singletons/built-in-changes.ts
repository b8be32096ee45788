// What the methods of the platform's objects do to them.

import { ARGUMENT_MUTATORS, ITERATION_METHODS } from '../facts/built-ins.js';
import type { Use } from '../facts/types.js';
import { calleeName, globalName, isComputed } from '../facts/values.js';

const DATE_SETTER = /^set(UTC)?(Time|FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds)$/;
/** Methods that give a new list of the same elements. */
const RELISTING = /^(filter|slice|concat|toSorted|toReversed|entries)$/;

/** The `set` of a typed array is left out, as that mostly fills a scratch buffer. */
export function changesBuiltIn(className: string | undefined, method: string): boolean {
  if (method === 'append' || DATE_SETTER.test(method)) return true;
  return (method === 'set' || method === 'delete') && /^(Headers|URLSearchParams|FormData)$/.test(className ?? '');
}

/** `jobs.filter(isDue)[0].done`, where the step at `index` copies the list but not what the path goes on into. */
export function reachesSameElement(path: readonly string[], index: number): boolean {
  return index + 3 < path.length && isComputed(path[index + 2]) && RELISTING.test(path[index] as string);
}

/** `list.push.apply(list, more)`, or `keys.forEach(seen.add, seen)`. */
export function isBorrowed(path: readonly string[], index: number, { to }: Use): boolean {
  const next = path[index + 1];
  if (next === undefined) return to.role === 'argument' && ITERATION_METHODS.has(calleeName(to.into));
  return next === 'apply' || next === 'call' || next === 'bind';
}

/** `Object.assign(target, …)`, `Array.prototype.push.apply(target, …)` and their like. */
export function isChangedByGlobal(use: Use): boolean {
  const name = use.to.index === 0 ? (globalName(use.to.into) ?? '') : '';
  return ARGUMENT_MUTATORS.has(name) || /^Array\.prototype\.(push|unshift|splice)\.(apply|call)$/.test(name);
}
