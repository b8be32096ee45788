import {
  CALL,
  escapes,
  functionIn,
  groupBy,
  isComputed,
  isTestFile,
  NEW,
  reachable,
  remember,
  runnerOf,
  usesWithin,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Member,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import { isBoundByDecorator } from '../../../model/classes/bound-methods.js';
import { calleeAt } from '../../../model/flow/callees.js';
import { isOnlyStored, parameterUses } from '../../../model/flow/follow.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { knownCallee } from '../../../model/flow/known-callees.js';
import { perProject } from '../../../model/flow/per-project.js';
import { callOnUnknownPrototype } from '../../../model/flow/prototype-calls.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { isOnlyCalled } from '../callbacks.js';
import type { InjectionContext } from '../context.js';
import { nameOf } from '../hosts/host-of.js';

/** A collection puts its first entries in through its own method, and an error may read these for its stack. */
const CALLED_BY_BASE: [base: RegExp, members: string[]][] = [
  [/(Map|Collection)$/, ['set']],
  [/Set$/, ['add']],
  [/Error$/, ['name', 'message']],
];
/** Bases whose constructors call no other method of a subclass. */
const QUIET_BASES =
  /^(HTML\w*Element|EventTarget|\w*EventEmitter\d?|\w*Error|Event|CustomEvent|Map|Set|Object|LitElement)$/;
const DEEPEST_CALL = 3;
const HOOK_NAME = /^_|^(pre)?init|^(setup|setUp|configure|create|build|on[A-Z])/;

const memberTables = perProject(() => new Map<ClassFact, Map<string, Member[]>>());
const runs = perProject(() => new Map<ClassFact, Map<FunctionFact, Set<FunctionFact>>>());

/** The members of an object that may run while a function does, found by name in the class's whole family. */
export function runDuring(context: InjectionContext, owner: ClassFact, start: FunctionFact): ReadonlySet<FunctionFact> {
  const known = remember(runs(context.project), owner, () => new Map<FunctionFact, Set<FunctionFact>>());
  return remember(known, start, () => membersReached(context, owner, start));
}

function membersReached(context: InjectionContext, owner: ClassFact, start: FunctionFact): Set<FunctionFact> {
  const family = context.hierarchy.familyOf(owner);
  const membersByName = (each: ClassFact): Map<string, Member[]> =>
    remember(memberTables(context.project), each, () => groupBy(each.members, ({ name }) => name));
  const named = (name: string, isCalled: boolean): FunctionFact[] =>
    family
      .flatMap((each) =>
        isComputed(name) && isCalled
          ? each.members.filter((member) => member.name[0] !== '#')
          : (membersByName(each).get(name) ?? []),
      )
      .filter((member) => !member.static && (isCalled || member.kind === 'getter' || member.kind === 'setter'))
      .flatMap(({ value }) => functionIn(value) ?? []);
  /** `use` starts at the object, be that as `this` or as a parameter that is given it. */
  const reachedFrom = (use: Use, depth: number): FunctionFact[] => {
    const { path, to } = use;
    const isCalled = path[1] === CALL || path[1] === 'call' || path[1] === 'apply';
    if (path.length > 0)
      return named(path[0] as string, isCalled || (!isComputed(path[0]) && isCalledAtOnce(context, use)));
    if (to.role === 'read') return [...named('toString', true), ...named('valueOf', true)];
    const callee =
      to.role === 'argument' && to.into && depth < DEEPEST_CALL
        ? calleeAt(context.project, use.file, to.into)
        : undefined;
    return (callee ? parameterUses(callee, to.index) : [])
      .filter((inner) => callee && mayRunWith(inner.fn, callee))
      .flatMap((inner) => reachedFrom(inner, depth + 1));
  };
  return reachable([start], (fn) =>
    usesWithin(fn)
      .filter((use) => use.root.kind === 'instance' && mayRunWith(use.fn, fn))
      .flatMap((use) => reachedFrom(use, 0)),
  );
}

function defers(callee: Reference | undefined): boolean {
  return knownCallee(callee?.path.at(-1) ?? '').calls === 'later';
}

function isCalledAtOnce({ project }: InjectionContext, use: Use): boolean {
  return use.to.role === 'argument' && !defers(use.to.into) && !isOnlyStored(project, use);
}

/** A callback may be called before the call that takes it returns, unless that call is known to keep it for later. */
function mayRunWith(inner: FunctionFact | undefined, outer: FunctionFact): boolean {
  for (let each = inner; each && each !== outer; each = each.parent) {
    const isKept = each.passedTo ? defers(each.passedTo) : !each.immediate && each.kind !== 'arrow';
    if (isKept) return false;
  }
  return true;
}

/** A base class is built first, so nothing that it calls may need a field of this class. */
export function checkNotRunByBase(
  context: InjectionContext,
  owner: ClassFact,
  needing: ReadonlySet<FunctionFact>,
): void {
  const { hierarchy } = context;
  const reaches = (start: FunctionFact | undefined, fn: FunctionFact): boolean =>
    start !== undefined && runDuring(context, owner, start).has(fn);
  const early = hierarchy.ancestorsOf(owner).flatMap((each) => context.project.linker.constructionOf(each));
  const called = [...needing].find((fn) => fn.kind !== 'arrow' && early.some((start) => reaches(start, fn)));
  if (called) throw new Skip('used-before-set', `A base class calls ${nameOf(called)} as it is built.`);
  const base = hierarchy.unseenBaseOf(owner);
  if (base === undefined) return;
  const known = CALLED_BY_BASE.find(([pattern]) => pattern.test(base))?.[1] ?? [];
  const { body } = context.project.tree(owner.file).classNode(owner).body;
  const overrides = (start: number): boolean =>
    body.some((node) => 'override' in node && node.override && node.key.start === start);
  const isHook = ({ access, name, start }: Member): boolean =>
    known.includes(name) ||
    (!QUIET_BASES.test(base) &&
      access !== 'private' &&
      (access === 'protected' || HOOK_NAME.test(name) || overrides(start)));
  const hooks = hierarchy
    .familyOf(owner)
    .flatMap((each) =>
      each.members.filter(
        (member) => member.kind !== 'field' && (each === owner ? isHook(member) : known.includes(member.name)),
      ),
    );
  const hook = hooks.find(({ value }) => [...needing].some((fn) => reaches(functionIn(value), fn)));
  if (hook)
    throw new Skip(
      'used-before-set',
      `The constructor of ${base} cannot be seen, and may call ${nameOf(owner)}.${hook.name}.`,
    );
}

/**
 * A method that did not need `this` may have been called without it. Gives the uses where binding it puts that right,
 * and throws if there may be others.
 */
export function usesToBind(
  context: InjectionContext,
  owner: ClassFact,
  needing: ReadonlySet<FunctionFact>,
  outside: readonly LinkedUse[],
): Use[] {
  const unbound: Use[] = [];
  const family = needing.size > 0 ? context.hierarchy.instanceUsesOf(owner) : [];
  const isPicked = (use: Use, path: string[]): boolean =>
    path.length === 1 && isComputed(path[0]) && (escapes(use) || use.to.role === 'aliased');
  const picked = (): Use | undefined =>
    family.find((use) => isPicked(use, use.path)) ?? outside.find(({ use, path }) => isPicked(use, path))?.use;
  for (const fn of needing) {
    if (fn.kind !== 'method' || owner.instanceUses.some((use) => runnerOf(use.fn) === fn)) continue;
    if (isBoundByDecorator(context.project, fn)) continue;
    const mentioned = family.filter(({ path }) => path.length === 1 && path[0] === fn.name);
    if (
      mentioned.some(
        ({ to }) => to.role === 'assigned' && to.value?.kind === 'reference' && to.value.path.includes('bind'),
      )
    )
      continue;
    const detached = mentioned.filter((use) => use.to.role !== 'tested' && !comesWithThis(use, family));
    const isGivenOther = ({ path }: Use): boolean =>
      path[0] === fn.name &&
      /^(bind|call|apply)$/.test(path[1] ?? '') &&
      !family.some(({ path: own, to }) => own.length === 0 && to.index === 0 && to.into?.path[0] === fn.name);
    const loose =
      detached.find((use) => !canBind(owner, use)) ??
      family.find(isGivenOther) ??
      (fn.name?.[0] === '#' ? undefined : picked());
    unbound.push(...detached);
    if (loose) throw new Skip('detached-method', `${nameOf(fn)} is passed on at ${context.project.placeOf(loose)}.`);
    const isPrivate = owner.members.some(({ name, access }) => name === fn.name && access === 'private');
    // Tests reach private methods through casts.
    const near = filesNear(context, owner).filter((each) => !isPrivate || isTestFile(each));
    const file =
      fn.name?.[0] === '#' ? undefined : near.find((each) => context.project.facts(each)?.handedOn.has(fn.name ?? ''));
    if (file) throw new Skip('detached-method', `${file} passes on a property that may be ${nameOf(fn)}.`);
  }
  for (const { use, path } of prototypeUses(context, owner)) {
    const isBorrowed = path[2] === 'call' || path[2] === 'apply' || path[2] === CALL;
    const method = functionIn(context.project.linker.instanceMember(owner, path[1] ?? '')?.member.value);
    if (isBorrowed && method && [...needing].some((fn) => runDuring(context, owner, method).has(fn))) {
      throw new Skip(
        'detached-method',
        `${nameOf(method)} is called on another object at ${context.project.placeOf(use)}.`,
      );
    }
  }
  for (const { name, value } of owner.members) {
    const [method, call] = [functionIn(value), callOnUnknownPrototype(context.project, name)];
    if (method && call && [...needing].some((fn) => runDuring(context, owner, method).has(fn)))
      throw new Skip(
        'detached-method',
        `${nameOf(method)} may be called on its prototype at ${context.project.placeOf(call)}.`,
      );
  }
  return unbound;
}

/** Whoever keeps a callback may compare it later, so only those that are called and dropped are bound. */
function canBind(owner: ClassFact, use: Use): boolean {
  const { root, to, aliased, inherited } = use;
  const isOwn = root.kind === 'instance' && root.class === owner && !aliased && inherited === 0;
  return isOwn && to.role === 'argument' && !to.nested && isOnlyCalled(use);
}

export function prototypeUses({ hierarchy, project }: InjectionContext, owner: ClassFact): LinkedUse[] {
  const usesOf = ({ binding }: ClassFact): LinkedUse[] =>
    (binding ? project.uses.usesOf(binding) : []).filter(({ path }) => path[0] === 'prototype');
  const inherited = hierarchy.ancestorsOf(owner).flatMap(usesOf);
  return [...[owner, ...hierarchy.descendantsOf(owner)].flatMap(usesOf), ...inherited.filter(({ use }) => use.viaThis)];
}

/** The files that may hold an object of a class: those that name it or build it, and those that import them. */
function filesNear({ hierarchy, project }: InjectionContext, owner: ClassFact): string[] {
  const family = hierarchy.familyOf(owner);
  const uses = [owner, ...hierarchy.descendantsOf(owner)].flatMap(({ binding }) =>
    binding ? project.uses.usesOf(binding) : [],
  );
  const builders = [owner.file, ...uses.filter(({ path }) => path[0] === NEW).map(({ use }) => use.file)];
  return [
    ...family.map(({ file }) => file),
    ...uses.map(({ use }) => use.file),
    ...builders.flatMap((file) => project.modules.importersOf(file)),
  ];
}

/** `addEventListener(type, this.onEvent, this)` */
function comesWithThis(use: Use, others: readonly Use[]): boolean {
  const { into, index = 0 } = use.to;
  return (
    use.to.role === 'argument' &&
    others.some(({ path, to }) => path.length === 0 && to.into === into && to.index === index + 1)
  );
}

/** Whether `this` at a use is the object that its member belongs to. */
export function seesOwnThis(use: Use): boolean {
  const member = outermostFunction(use);
  for (let fn = use.fn; fn && fn !== member; fn = fn.parent) if (fn.kind !== 'arrow') return false;
  return true;
}
