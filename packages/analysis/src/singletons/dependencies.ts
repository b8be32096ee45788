import { functionIn } from '../facts/members.js';
import { CALL, type FunctionFact, type Member, type Value } from '../facts/types.js';
import type { UseIndex } from '../link/use-index.js';
import type { Catalog } from './catalog.js';
import { entryName } from './entries.js';
import { isUsualName } from './names.js';
import type { Access } from './types.js';

/** What the object that an access gives is called where it is passed in: `httpClient`, and `getHttpClient`. */
export function dependencyNames(access: Access): { value: string; provider: string } {
  const noun = nounOf(access);
  const words = (/[a-z]/.test(noun) ? noun : noun.toLowerCase()).split(/[^\p{L}\p{N}]+/u);
  const pascal = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('') || 'Shared';
  const camel = pascal.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
  return {
    value: /^[\p{Ll}$][\p{L}\p{N}_$]*$/u.test(noun) ? noun : camel.replace(/^\d/, '_$&'),
    provider: `get${pascal}`,
  };
}

function nounOf({ singleton, entry, accessor, receiver }: Access): string {
  const type = entry?.fn?.returnType ?? accessor?.slots[0].type;
  // The singleton's class may be what another of its accessors gives.
  const instanceClass =
    accessor?.instanceClass ?? (type?.name && singleton.accessors.length > 1 ? undefined : singleton.instanceClass);
  // A subclass that only inherits the accessor gets the object of its parent.
  const isInherited =
    accessor?.storage.kind === 'place' &&
    !accessor.perClass &&
    accessor.slots.every(({ fills }) => fills.every(({ viaThis }) => !viaThis));
  const isOnClass = entry && entry.path.length > 0 && entry.path[0] !== CALL;
  const owner = isOnClass ? (isInherited ? entry.binding : (receiver ?? entry.binding)) : undefined;
  const givesOwnClass =
    owner &&
    (accessor?.perClass || (instanceClass ? instanceClass.binding === entry?.binding : type?.name === owner.name));
  const written = entry ? entryName(entry) : (singleton.holder?.name ?? singleton.name);
  const own = entry
    ? written.replace(/^[_#]*((get(OrCreate)?|initiali[sz]e|ensure)(?=[A-Z_]|$)_?)?|(Instance)?_*$/g, '')
    : written;
  const [, folder, stem] = /(?:([^/]+)\/)?([^/.]+)[^/]*$/.exec(singleton.file) ?? [];
  const candidates = [givesOwnClass ? owner.name : undefined, own, owner?.name, instanceClass?.name, stem, folder];
  const isTelling = (name = ''): boolean =>
    /\p{L}/u.test(name) && !/^(default|index|exports)$/.test(name) && !isUsualName(name);
  return (own === 'index' && !givesOwnClass ? own : candidates.find(isTelling)) ?? 'shared';
}

/**
 * The members of the object that a function such as `sharedDeps()` returns, if it only serves as the default of a
 * parameter or as an argument, and each member only hands out something else.
 */
export function depsFactoryMembers(uses: UseIndex, fn: FunctionFact): Member[] | undefined {
  const [returned, ...others] = fn.returns;
  if (!fn.binding || fn.parameterCount > 0 || fn.async || fn.uses.length > 0 || others.length > 0) return undefined;
  if (returned?.kind !== 'object' || returned.open || !returned.members.every(onlyHandsOut)) return undefined;
  const calls = uses.usesOf(fn.binding, fn.file).filter(({ use }) => !use.aliased);
  const isPassedIn = calls.every(
    ({ use, path }) => path.join() === CALL && (use.inDefault || use.to.role === 'argument'),
  );
  return calls.length > 0 && isPassedIn ? returned.members : undefined;
}

function onlyHandsOut({ kind, value }: Member): boolean {
  const fn = functionIn(value);
  const own = fn?.uses.filter(({ root }) => root.kind !== 'parameter') ?? [];
  return kind !== 'setter' && own.length === 1 && own[0]?.to.role === 'returned' && fn?.children.length === 0;
}

/**
 * Whether an access only provides a default: in a parameter's default value, in a function like `sharedDeps()`, or as
 * what a component's getter falls back on when its prop is missing.
 */
export function providesDefault(uses: UseIndex, { use, depth }: Pick<Access, 'use' | 'depth'>): boolean {
  const { inDefault, fn, path } = use;
  if (inDefault || (fn?.parent && depsFactoryMembers(uses, fn.parent))) return true;
  const getter = fn?.kind === 'arrow' ? fn.parent : fn;
  if (getter?.kind !== 'getter' || depth < path.length || use.to.role === 'argument') return false;
  const others = getter.uses.filter((each) => each !== use);
  return others.length > 0 && others.every((each) => each.root.kind === 'instance' && each.path[0] === 'props');
}

/** Whether a function takes nothing, and gives nothing but the object of an access in it. */
export function isLocator(catalog: Catalog, fn: FunctionFact, { singleton }: Access): boolean {
  const isShared = (value: Value): boolean => {
    const route = value.kind === 'reference' ? catalog.routeOf(fn.file, value) : undefined;
    return route?.singleton.id === singleton.id && route.rest.length === 0;
  };
  return fn.parameterCount === 0 && fn.returns.length > 0 && fn.returns.every(isShared);
}
