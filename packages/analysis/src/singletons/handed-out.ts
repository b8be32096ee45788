import { reachable } from '../collections.js';
import { CALL, type Binding, type Use, type Value } from '../facts/types.js';
import { calleeName, globalName, isInvocation, isResult, optionsOf, runsAtLoad } from '../facts/values.js';
import { asLinked, usesBeyond, type LinkedUse } from '../link/use-index.js';
import type { DetectionContext } from './context.js';
import type { Shape } from './shape.js';
import { isRef, isTransparent, STORE_MUTATORS } from './stores.js';

/** Functions that only read the store that they are given. */
const STORE_READER =
  /^(watch\w*|(shallowR|r)eadonly|unref|toValue|toRaw|is(Ref|Reactive)|get|derived|snapshot|whenever|until)$/;

/** Whether a use gives an object to code that may change it where that cannot be seen. */
export function handsOut(context: DetectionContext, linked: LinkedUse, shape: Shape): boolean {
  const { linker, shapes } = context;
  const { use, path } = linked;
  const { role, into, nested } = use.to;
  const store = shape.sort === 'store' ? shape.store : undefined;
  // `export const count = { subscribe: store.subscribe }`
  if (store && path.length === 1 && STORE_MUTATORS.has(path[0] ?? '')) return role === 'stored' || role === 'returned';
  if (runsAtLoad(use.fn)) return handsOutMethod(context, linked, shape);
  // A Zustand store is a hook, and what it selects may be an action.
  if (path.length > 0) return store?.api === 'zustand' && path[0] === CALL;
  // A rune that holds a number gives a copy of it.
  if (store?.api === 'rune' && shapes.ofContents(store).sort === 'primitive') return false;
  if (role === 'returned' || (role === 'stored' && !into)) return true;
  if (shape.sort !== 'store' || (role !== 'argument' && role !== 'stored')) return false;
  const isFollowed = role === 'argument' && !nested && into !== undefined && linker.functionOf(use.file, into);
  return !isFollowed && !STORE_READER.test(calleeName(into));
}

/** `export const add = store.add`, where calling that changes the store. */
export function handsOutMethod({ changes }: DetectionContext, { use, path }: LinkedUse, shape: Shape): boolean {
  const { role, into } = use.to;
  const isExported = role === 'aliased' && into?.root.kind === 'binding' && into.root.exported;
  return path.length === 1 && (isExported || role === 'stored') && changes.isChange(shape, [...path, CALL], use);
}

/** The uses of a variable or class, with those that reach into it through a function that returns it or a field that holds it. */
export function usesThroughAliases(context: DetectionContext, binding: Binding): readonly LinkedUse[] {
  const direct = context.uses.usesOf(binding, binding.file);
  const indirect = direct.filter(isHandedOn).flatMap(({ use, path: part }) => {
    const through =
      use.file !== binding.file ? [] : use.to.role === 'returned' ? usesOfResult(context, use) : usesOfField(use);
    return through.map((each) => ({ use: each.use, path: [...part, ...each.path] }));
  });
  return indirect.length > 0 ? [...direct, ...indirect] : direct;
}

function isHandedOn({ use: { to }, path }: LinkedUse): boolean {
  const isInField = to.role === 'stored' && to.into?.root.kind === 'instance' && to.into.path.length === 1;
  return (to.role === 'returned' || isInField) && !to.nested && !path.some(isInvocation);
}

function usesOfResult({ uses }: DetectionContext, { fn }: Use): LinkedUse[] {
  const holder = fn?.binding ?? (fn?.static ? fn.class?.binding : undefined);
  if (!fn || !holder) return [];
  const way = [...(fn.binding ? [] : [fn.name ?? '']), ...(fn.kind === 'getter' ? [] : [CALL])];
  // Another file may know which of several results it gets.
  const isSure = fn.returns.flatMap(optionsOf).length === 1;
  return usesBeyond(way, uses.usesOf(holder, holder.file)).filter(({ use }) => isSure || use.file === holder.file);
}

/** A field that may get another value, as for a copy before a write, proves nothing. */
function usesOfField({ to: { into, mixed } }: Use): LinkedUse[] {
  if (into?.root.kind !== 'instance' || mixed) return [];
  const { members, instanceUses } = into.root.class;
  const own = instanceUses.filter(({ path }) => path[0] === into.path[0]);
  const first = members.filter((each) => !each.static && each.name === into.path[0]).map(({ value }) => value);
  const stored = own.flatMap(({ path, to }) => (path.length === 1 && to.value) || []);
  const values = [...first, ...stored].flatMap(optionsOf).filter(({ kind }) => kind !== 'empty');
  return values.length === 1 ? usesBeyond(into.path, own.map(asLinked)) : [];
}

/** `{ mailer: new Mailer() }`, or the refs that a composable returned. */
export function holdsChangingMember(context: DetectionContext, { value }: Binding, shape: Shape): boolean {
  if (shape.sort !== 'object') return false;
  const held = reachable(
    shape.members.map((member) => member.value),
    groupedIn,
  );
  const built = [...held].filter(isResult);
  const shapes = built.map((each) => context.shapes.ofValue(shape.file, each));
  if (value.kind !== 'object') {
    return shapes.some((each) => each.sort === 'store' && (isRef(each.store) || isTransparent(each.store)));
  }
  const classes = shapes.flatMap((each) => (each.sort === 'instance' ? each.class : []));
  // Several of one class are the values of an enumeration.
  const isOnlyOne = (each: Shape): boolean =>
    each.sort === 'instance' && classes.indexOf(each.class) === classes.lastIndexOf(each.class);
  return shapes.some((each) => (each.sort === 'store' || isOnlyOne(each)) && isStateful(context, each));
}

/** The objects in a literal that only groups them. One that has data too is an entry of a table. */
function groupedIn(literal: Value): Value[] {
  const values = literal.kind === 'object' ? literal.members.map(({ value }) => value) : [];
  return values.every((value) => value.kind === 'object' || isResult(value)) ? values : [];
}

/** A ready-made error is there to be thrown, whatever setters its class has. */
export function isStateful({ linker, changes }: DetectionContext, shape: Shape): boolean {
  const base = shape.sort === 'instance' ? linker.baseOf(shape.class).parent : undefined;
  return !globalName(base)?.endsWith('Error') && changes.holdsChangingState(shape);
}
