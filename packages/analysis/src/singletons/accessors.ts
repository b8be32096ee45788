import { NEW, type ClassFact, type FileFacts, type FunctionFact, type Value } from '../facts/types.js';
import {
  calleeOf,
  isInside,
  isPlainThis,
  isResult,
  optionsOf,
  outermostAfterLoad,
  runnerOf,
  runsAtLoad,
  usesWithin,
  writesTo,
} from '../facts/values.js';
import type { DetectionContext } from './context.js';
import { candidateEntries, entryName } from './entries.js';
import { isInitName, isUsualName } from './names.js';
import { registryAccessor } from './registry.js';
import { holdsService, holdsSharedObject } from './shared-object.js';
import { describeSlot, initialValue, placeOf, refersTo, samePlace, storedShapes, tableOf, usesAt } from './slots.js';
import type { Accessor, Entry, Place, Slot } from './types.js';
import { wrapperAccessor } from './wrappers.js';

// The instance, the promise of it, and a stand-in for tests.
const MOST_SLOTS = 3;

/** Finds the stored objects that a file hands out, and every way in to each. */
export function findAccessors(context: DetectionContext, facts: FileFacts): Accessor[] {
  const { file } = facts;
  const candidates = candidateEntries(facts);
  const accessors: Accessor[] = [];
  const join = (entry: Entry, slots: Slot[], perClass = false): void => {
    const [first, ...others] = slots;
    if (!first) return;
    const known = accessors.find((each) => each.slots.some((slot) => slots.some((own) => samePlace(slot, own))));
    if (known) {
      known.slots.push(...slots.filter((own) => !known.slots.some((slot) => samePlace(slot, own))));
      known.entries.push(entry);
    } else {
      accessors.push({
        storage: { kind: 'place' },
        resets: [],
        slots: [first, ...others],
        entries: [entry],
        eager: false,
        perClass,
        internals: new Set(),
      });
    }
  };
  for (const entry of candidates) {
    if (!entry.fn) continue;
    join(entry, slotsHandedOut(context, file, entry, entry.fn));
    join(entry, tableHandedOut(context, file, entry, entry.fn), true);
  }
  const wrappers: Accessor[] = [];
  const variables = facts.bindings.filter(({ perComponent, value }) => !perComponent && isResult(value));
  for (const entry of [...candidates, ...variables.map((binding): Entry => ({ binding, path: [] }))]) {
    const wrapper = entry.fn ? undefined : wrapperAccessor(context, entry);
    if (wrapper) wrappers.push(wrapper);
    else if (!entry.fn && entry.path.length > 0) join(entry, exposedSlot(context, file, entry, accessors));
  }
  for (const entry of candidates) {
    const isKnown = accessors.some(({ entries }) => entries.includes(entry));
    const registered = entry.fn?.static && !isKnown ? registryAccessor(context, entry, entry.fn) : undefined;
    if (registered) accessors.push(registered);
  }
  for (const accessor of accessors) complete(context, file, accessor, candidates);
  return [...accessors, ...wrappers];
}

function slotsHandedOut(context: DetectionContext, file: string, entry: Entry, fn: FunctionFact): Slot[] {
  const returned = fn.returns.flatMap(optionsOf).filter((value) => value.kind !== 'empty');
  if (returned.length === 0 || fn.loadOnly || returned.some((value) => value.kind !== 'reference')) return [];
  const places: Place[] = [];
  const others: Value[] = [];
  for (const value of returned) {
    const place = placeOf(context, file, value);
    if (!place) others.push(value);
    else if (!places.some((known) => samePlace(known, place))) places.push(place);
  }
  if (places.length === 0 || places.length > MOST_SLOTS || !others.every((each) => isBuiltOnTheSpot(each, entry)))
    return [];
  const slots = places.map((place) => describeSlot(context, file, place));
  const isLazy = slots.some(({ fills }) => fills.some((use) => use.file === file && !runsAtLoad(use.fn)));
  const isUsual = isUsualName(entryName(entry), context.options.accessorNames);
  if (!isLazy && (others.length > 0 || places.length > 1 || (fn.parameterCount > 0 && !isUsual))) return [];
  if (others.length > 0 && !isUsual && fn.parameterCount > 0 && !fillsIn(slots, fn)) return [];
  if (!isUsual && slots.every((slot) => remembersLastResult(context, file, slot, fn))) return [];
  if (slots.some((slot) => alwaysReplaces(context, file, slot, fn))) return [];
  if (isInitName(entryName(entry)) && slots.some((slot) => callsReplacer(context, file, slot, fn))) return [];
  if (!slots.some((slot) => holdsSharedObject(context, file, slot, entry))) return [];
  const isInstance = (slot: Slot): boolean => storedShapes(context, file, slot).some(({ value }) => isNew(value));
  return [...slots.filter(isInstance), ...slots.filter((slot) => !isInstance(slot))];
}

function fillsIn(slots: Slot[], fn: FunctionFact): boolean {
  return slots.some(({ fills }) => fills.some((use) => isInside(use.fn, fn)));
}

function isNew(value: Value): boolean {
  return value.kind === 'reference' && value.path.at(-1) === NEW;
}

/** `return new Db()` where the constructor stores it, or `return connect()` where that does. */
function isBuiltOnTheSpot(value: Value, { path }: Entry): boolean {
  if (value.kind !== 'reference') return false;
  const isThis = isPlainThis(value) || (value.root.kind === 'instance' && value.path.length === 0);
  return isThis ? path[0] === NEW : value.root.kind === 'binding' && isResult(value);
}

/** A function that keeps its last arguments beside the plain data that it made of them is a cache of one entry. */
function remembersLastResult(context: DetectionContext, file: string, slot: Slot, fn: FunctionFact): boolean {
  const keepsArgument = fn.uses.some(
    ({ root, path, to }) =>
      root.kind === 'parameter' &&
      root.fn === fn &&
      path.length === 0 &&
      to.role === 'stored' &&
      !to.nested &&
      to.into?.root.kind === 'binding',
  );
  const stored = keepsArgument && fillsIn([slot], fn) ? storedShapes(context, file, slot) : [];
  return stored.length > 0 && stored.every(({ value }) => value.kind === 'object');
}

/** Whether a function stores a new object whatever the slot holds, as an `init` does. */
function alwaysReplaces(context: DetectionContext, file: string, slot: Slot, fn: FunctionFact): boolean {
  const fill = slot.fills.find((use) => runnerOf(use.fn) === fn && use.to.operator === '=');
  if (!fill) return false;
  const keeps = optionsOf(fill.to.value ?? fill).some((value) => refersTo(context, file, value, slot));
  const slotUses = usesAt(context, file, slot).filter(({ fn: user }) => user === fn);
  if (keeps || slotUses.some((use) => use.start < fill.start || use.to.role === 'tested')) return false;
  // A factory that only stashes its newest object returns a local variable, and never reads the slot.
  const readsSlot = slotUses.some((use) => !writesTo(use) && !use.aliased);
  const asksFirst = fn.uses.some(
    ({ to, start, root, aliased }) =>
      to.role === 'tested' &&
      start < fill.start &&
      root.kind !== 'parameter' &&
      (readsSlot || (aliased && root.kind === 'binding')),
  );
  const asksForOwn = fn.uses.some(({ to, root }) => root === slot.holder && to.role === 'argument');
  return !asksForOwn && (fn.parameterCount > 0 || !asksFirst);
}

/** `function init() { createCore(); return core; }` */
function callsReplacer(context: DetectionContext, file: string, slot: Slot, fn: FunctionFact): boolean {
  if (usesAt(context, file, slot).some((use) => use.fn === fn && use.to.role === 'tested')) return false;
  return fn.uses.some((use) => {
    const callee = isResult(use) && use.to.role === 'discarded' && context.linker.functionOf(file, calleeOf(use));
    return callee && callee.file === file && alwaysReplaces(context, file, slot, callee);
  });
}

/** A static accessor that keeps one instance for each class that it is called on. */
function tableHandedOut(context: DetectionContext, file: string, entry: Entry, fn: FunctionFact): Slot[] {
  const [returned] = fn.returns;
  if (!fn.static || !returned || !usesWithin(fn).some(({ viaThis, path }) => viaThis && path[0] === NEW)) return [];
  const isKeyedByClass =
    fn.parameterCount === 0 ||
    fn.uses.some(({ viaThis, path, to }) => viaThis && path.length === 0 && to.role === 'argument');
  const table = isKeyedByClass ? optionsOf(returned).map((value) => tableOf(context, file, value))[0] : undefined;
  return table && entry.path[0] !== NEW ? [describeSlot(context, file, table)] : [];
}

/** A static field that anyone can read. */
function exposedSlot(context: DetectionContext, file: string, entry: Entry, accessors: Accessor[]): Slot[] {
  const { binding, member, path } = entry;
  if ((member && member.access !== 'public') || member?.kind === 'method') return [];
  const place = { holder: binding, path };
  const known = accessors.flatMap(({ slots }) => slots.slice(0, 1)).find((slot) => samePlace(slot, place));
  if (known) return [known];
  const isClass = binding.value.kind === 'class' || (binding.value.kind === 'function' && /^[A-Z]/.test(binding.name));
  if (!isClass || member?.value.kind === 'primitive') return [];
  const slot = describeSlot(context, file, place);
  return holdsSharedObject(context, file, slot, entry) || holdsService(context, file, slot) ? [slot] : [];
}

function complete(context: DetectionContext, file: string, accessor: Accessor, candidates: Entry[]): void {
  const [slot] = accessor.slots;
  const ownWrites = accessor.slots
    .flatMap(({ fills, clears }) => [...fills, ...clears])
    .filter((use) => use.file === file);
  accessor.eager =
    !accessor.perClass &&
    (initialValue(slot) !== undefined || slot.fills.some((use) => use.file === file && runsAtLoad(use.fn)));
  accessor.instanceClass = instanceClassOf(context, file, accessor);
  for (const fn of [
    ...accessor.entries.map((entry) => entry.fn),
    ...ownWrites.map(({ fn }) => fn && outermostAfterLoad(fn)),
  ]) {
    if (fn && !runsAtLoad(fn)) accessor.internals.add(fn);
  }
  const readers = accessor.entries.filter((entry) => entry.fn && entry.path[0] !== NEW && !isInit(entry, accessor));
  if (readers.length > 0) accessor.entries = accessor.entries.filter((entry) => !isInit(entry, accessor));
  for (const entry of candidates) {
    if (entry.fn && !accessor.internals.has(entry.fn) && delegates(context, file, entry.fn, entry, accessor)) {
      accessor.entries.push(entry);
      accessor.internals.add(entry.fn);
    }
  }
}

function isInit(entry: Entry, { slots }: Accessor): boolean {
  return entry.fn !== undefined && isInitName(entryName(entry)) && fillsIn(slots, entry.fn);
}

/** `static get instance() { return this.getInstance(); }` */
function delegates(
  context: DetectionContext,
  file: string,
  fn: FunctionFact,
  entry: Entry,
  accessor: Accessor,
): boolean {
  const [returned, ...others] = fn.returns;
  if (returned?.kind !== 'reference' || others.length > 0 || entry.path.length === 0 || !entry.member) return false;
  if (
    returned.root !== entry.binding ||
    fn.uses.some(({ root }) => root.kind !== 'parameter' && root !== entry.binding)
  )
    return false;
  const target = context.linker.resolve(file, returned);
  const place = target?.kind === 'binding' ? { holder: target.binding, path: target.path } : undefined;
  return accessor.entries.some(({ binding, path }) => place && samePlace(place, { holder: binding, path }));
}

function instanceClassOf(
  context: DetectionContext,
  file: string,
  { slots, perClass, entries }: Accessor,
): ClassFact | undefined {
  if (perClass) return entries[0]?.fn?.class;
  const shapes = slots.flatMap((slot) => [
    ...storedShapes(context, file, slot).map(({ shape }) => shape),
    context.shapes.ofType(file, slot.type),
  ]);
  return shapes.find((shape) => shape.sort === 'instance')?.class;
}
