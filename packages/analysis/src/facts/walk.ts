import { ELEMENT_GETTERS } from './built-ins.js';
import type { Pool } from './pool.js';
import {
  CALL,
  type Binding,
  type Destination,
  type FileFacts,
  type FunctionFact,
  type Reference,
  type Use,
  type Value,
} from './types.js';
import { calleeName, isInvocation, writesTo } from './values.js';

export interface ScopeEntry {
  binding?: Binding;
  /** What a local variable was last given, in source order. */
  value: Value;
  fn: FunctionFact | undefined;
  /** Whether code above has named it, which may run after it gets a later value. */
  isNamed: boolean;
  /** Whether it is a function or class declaration. */
  isDeclaration?: boolean;
}

export interface Scope {
  parent: Scope | undefined;
  /** Most blocks declare nothing. */
  variables: Map<string, ScopeEntry> | undefined;
  /** Whether its variables exist once, and so are bindings. */
  once: boolean;
}

/** The state of one pass over a file's tree. */
export interface Walk {
  facts: FileFacts;
  scope: Scope;
  fn: FunctionFact | undefined;
  /** What `this` is. */
  self: Reference | undefined;
  inDefault: boolean;
  /** Few files have a `var`, and the search for them is a second pass. */
  hasVars: boolean;
  pool: Pool;
}

export const READ: Destination = { role: 'read' };
export const TESTED: Destination = { role: 'tested' };
export const DISCARDED: Destination = { role: 'discarded' };
export const RETURNED: Destination = { role: 'returned' };
export const STORED: Destination = { role: 'stored' };
export const SPREAD: Destination = { role: 'spread' };
export const ITERATED: Destination = { role: 'iterated' };
export const ALIASED: Destination = { role: 'aliased' };
export const DESTRUCTURED: Destination = { role: 'destructured' };

const MIXED: Destination = { role: 'aliased', mixed: true };
const NAMING_ROLES: ReadonlySet<Destination['role']> = new Set(['aliased', 'destructured', 'extended']);

/** Starts a chain at something that is already known. The caller adds steps, then calls `record`. */
export function beginUse(walk: Walk, from: Reference, start: number, aliased: boolean): Use {
  return {
    kind: 'reference',
    root: from.root,
    path: from.path.length === 0 ? [] : from.path.slice(),
    file: walk.facts.file,
    start,
    inherited: from.path.length,
    aliased,
    viaThis: false,
    argumentCount: -1,
    given: undefined,
    inDefault: walk.inDefault,
    fn: walk.fn,
    to: READ,
  };
}

export function record(walk: Walk, use: Use, to: Destination): Use {
  use.to = to;
  const { root } = use;
  if (use.path.length > use.inherited && handsOn(to)) walk.facts.handedOn.add(ownMemberName(use));
  const borrowed = root.kind === 'instance' ? undefined : borrowedMethod(use.path);
  if (borrowed) walk.facts.handedOn.add(walk.pool.name(borrowed));
  const isDropped = root.kind === 'local' || (root.kind === 'parameter' && onlyLooks(use)) || isOnForeignResult(use);
  for (let index = use.inherited; (isDropped || root.kind === 'parameter') && index < use.path.length; index++) {
    noteUntrackedMember(walk, use.path[index] as string, to.role === 'assigned' && index === use.path.length - 1);
  }
  if (root.kind === 'local' && use.viaThis && use.fn && (writesTo(use) || use.path.includes(CALL)))
    (use.fn.thisUses ??= []).push(use);
  if (isDropped) return use;
  use.path = walk.pool.path(use.path);

  if (root.kind === 'instance') root.class.instanceUses.push(use);
  else if (root.kind !== 'parameter') walk.facts.uses.push(use);
  use.fn?.uses.push(use);
  return use;
}

export function noteUntrackedMember({ facts }: Walk, name: string, isAssigned: boolean): void {
  if (isAssigned || !facts.untrackedMembers.has(name)) facts.untrackedMembers.set(name, isAssigned);
}

/** Says of a value that it shares its new name with others. */
export function markMixed(value: Value): Value {
  if (value.kind === 'either') value.options.forEach(markMixed);
  const use: Partial<Use> | undefined = value.kind === 'reference' ? value : undefined;
  if (use?.to && !use.to.mixed && NAMING_ROLES.has(use.to.role))
    use.to = use.to === ALIASED ? MIXED : { ...use.to, mixed: true };
  return value;
}

/** Gives a local variable its first value, or another. */
export function setLocal(variable: ScopeEntry, value: Value): void {
  const isFirst = variable.value.kind === 'empty' || variable.value.kind === 'unknown';
  if (!isFirst) markMixed(variable.value);
  variable.value = isFirst && !variable.isNamed ? value : markMixed(value);
}

/** After `const node = document.createElement('a')` or `const name = user.name()`, nothing asks what becomes of it. */
function isOnForeignResult({ root, path, inherited }: Use): boolean {
  if (
    inherited < 2 ||
    (root.kind !== 'parameter' && !(root.kind === 'global' && /^[A-Z]|^document$/.test(path[0] ?? '')))
  )
    return false;
  const call = path.findIndex(isInvocation);
  return call >= 0 && call < inherited && !ELEMENT_GETTERS.has(path[call - 1] ?? '');
}

/** `job.run.call(other)` */
function borrowedMethod(path: string[]): string | undefined {
  const { length } = path;
  return length > 2 && (path[length - 2] === 'call' || path[length - 2] === 'apply') ? path[length - 3] : undefined;
}

function handsOn({ role, into }: Destination): boolean {
  if (role !== 'argument') return role === 'stored' || role === 'aliased' || role === 'returned';
  const callee = calleeName(into);
  return callee !== 'expect' && callee !== 'mocked';
}

// `this.name` is left to whoever looks at that class, and a literal's property is no method of one.
function ownMemberName({ root, path }: Use): string {
  const isKnown = root.kind === 'instance' || (root.kind === 'binding' && root.value.kind === 'object');
  return isKnown && path.length === 1 ? '' : (path.at(-1) ?? '');
}

// Most uses of parameters only read them. Dropping those keeps the facts small.
function onlyLooks({ path, to }: Use): boolean {
  if (to.role === 'assigned' || to.role === 'deleted' || path.some(isInvocation)) return false;
  return (path.length > 0 && path[0] !== 'prototype') || to.role === 'read' || to.role === 'tested';
}
