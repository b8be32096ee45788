import { ARGUMENT_MUTATORS } from './built-ins.js';
import { CALL, NEW, type FunctionFact, type Reference, type Root, type Use, type Value } from './types.js';

export const EMPTY: Value = { kind: 'empty' };
export const PRIMITIVE: Value = { kind: 'primitive' };
export const UNKNOWN: Value = { kind: 'unknown' };
export const GLOBAL: Root = { kind: 'global' };
export const LOCAL: Root = { kind: 'local' };
export const OWN_EXPORTS: Root = { kind: 'module', specifier: '' };

export function reference(root: Root, path: string[] = []): Reference {
  return { kind: 'reference', root, path };
}

/** The values that a conditional or logical expression may have. */
export function optionsOf(value: Value): Value[] {
  return value.kind === 'either' ? value.options : [value];
}

export function isInvocation(step: string | undefined): boolean {
  return step === CALL || step === NEW;
}

export function isComputed(step: string | undefined): boolean {
  return step?.[0] === '[';
}

export function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  for (let index = 0; index < prefix.length; index++) if (path[index] !== prefix[index]) return false;
  return true;
}

export function samePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** `'JSON.stringify'` for a reference to that global. */
export function globalName(value: Value | undefined): string | undefined {
  return value?.kind === 'reference' && value.root.kind === 'global' ? value.path.join('.') : undefined;
}

export function isInside(fn: FunctionFact | undefined, outer: FunctionFact): boolean {
  for (let each = fn; each; each = each.parent) if (each === outer) return true;
  return false;
}

/** The function whose call runs this one: itself, unless it is an immediate callback. */
export function runnerOf(fn: FunctionFact | undefined): FunctionFact | undefined {
  let runner = fn;
  while (runner?.immediate) runner = runner.parent;
  return runner;
}

export function runsAtLoad(fn: FunctionFact | undefined): boolean {
  return runnerOf(fn)?.loadOnly ?? true;
}

/** The uses in a function and in all functions inside it. */
export function usesWithin(fn: FunctionFact): FunctionFact['uses'] {
  return fn.children.length === 0 ? fn.uses : addUsesWithin(fn, []);
}

function addUsesWithin({ uses, children }: FunctionFact, all: Use[]): Use[] {
  for (const use of uses) all.push(use);
  for (const child of children) addUsesWithin(child, all);
  return all;
}

/** What a function, or one inside it, does with one of its parameters. */
export function usesOfParameter(fn: FunctionFact, index: number | undefined): Use[] {
  return usesWithin(fn).filter(({ root }) => root.kind === 'parameter' && root.fn === fn && root.index === index);
}

/** The last name in a reference: `push` for `list.push`, `save` for `save`. */
export function calleeName(callee: Pick<Reference, 'root' | 'path'> | undefined): string {
  return callee?.path.at(-1) ?? (callee?.root.kind === 'binding' ? callee.root.name : '');
}

/** Whether a use assigns or deletes the place that it ends at. */
export function writesTo({ to }: Use): boolean {
  return to.role === 'assigned' || to.role === 'deleted';
}

const FOLLOWED_ROLES: ReadonlySet<Use['to']['role']> = new Set([
  'read',
  'tested',
  'discarded',
  'aliased',
  'destructured',
  'assigned',
  'deleted',
  'extended',
  'implemented',
]);

/** Whether a value goes where its further uses are not linked to it. */
export function escapes({ to: { role, nested, mixed, into } }: Use): boolean {
  if (nested || mixed || !FOLLOWED_ROLES.has(role)) return true;
  return role === 'aliased' && into?.root.kind === 'binding' && into.root.reassigned;
}

/** `Object.keys(target)` and its like. */
export function listsKeys({ to }: Use): boolean {
  return /^(Object\.(keys|values|entries|getOwnPropertyNames)|Reflect\.ownKeys|console\.log)$/.test(
    globalName(to.into) ?? '',
  );
}

/** `Object.assign(target, …)` and its like. */
export function isMutatedByBuiltIn({ to }: Use): boolean {
  return to.role === 'argument' && to.index === 0 && !to.nested && ARGUMENT_MUTATORS.has(globalName(to.into) ?? '');
}

/** The function that holds a callback. A function that runs at load holds nothing: it is the module's body. */
export function outermostAfterLoad(fn: FunctionFact): FunctionFact {
  return fn.parent && !runsAtLoad(fn.parent) ? outermostAfterLoad(fn.parent) : fn;
}

export function isGlobalObject(value: Value): value is Reference {
  return value.kind === 'reference' && value.root.kind === 'global' && value.path.length === 0;
}

/** Whether a value is what a call or a `new` gives. */
export function isResult(value: Value | undefined): value is Use {
  return value?.kind === 'reference' && isInvocation(value.path.at(-1));
}

/** What is called, for a reference that ends in a call or a `new`. */
export function calleeOf({ root, path }: Pick<Reference, 'root' | 'path'>): Reference {
  return reference(root, path.slice(0, -1));
}

/** `this` in a plain function, which stands for the new object if that is a constructor. */
export function isPlainThis(value: Value | undefined): value is Use {
  return value?.kind === 'reference' && value.root === LOCAL && value.path.length === 0 && (value as Use).viaThis;
}
