import { CALL, NEW, type ClassFact, type FunctionFact } from '../facts/types.js';
import { runsAtLoad, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { stateHolderOf } from '../singletons/declarations.js';
import { candidateEntries, entryName } from '../singletons/entries.js';
import { isGeneratedResetName } from '../singletons/generated.js';
import { usesAt } from '../singletons/slots.js';
import type { Accessor, Entry, Singleton } from '../singletons/types.js';
import { covers, isResetName, isWholeSlot, slotPart, type Effect } from './effect.js';
import { EffectSearch } from './effects.js';

const WHOLE_RESET = /^_*reset(All|State|ForTest(s|ing)?)?_*$/;

export interface Reset {
  entry: Entry;
  effects: Effect[];
}

/** The functions of a singleton's file that a test can call, with no argument, to put some of it back. */
export function resetsOf(catalog: Catalog, singleton: Singleton): Reset[] {
  const facts = catalog.linker.host.facts(singleton.file);
  const holder = singleton.holder ?? singleton.property;
  const accessorEntries = singleton.accessors.flatMap(({ entries }) => entries.map(({ fn }) => fn));
  const inFile = (facts ? candidateEntries(facts) : []).flatMap((entry) => {
    const { fn, binding, member, path } = entry;
    const isOffered =
      (binding.exported || binding === holder || isGeneratedResetName(binding.name)) &&
      (member?.access ?? 'public') === 'public';
    if (!fn || !isOffered || fn.kind === 'getter' || path[0] === NEW || accessorEntries.includes(fn)) return [];
    const isNamedSo = isResetName(entryName(entry));
    if (fn.parameterCount > 0 && !isNamedSo) return [];
    const search = new EffectSearch(catalog, ({ root }) => root.kind !== 'binding' || root.declaration !== 'import');
    const effects = search
      .ofFunction(fn)
      .filter((effect) => effect.holder === holder && !effect.disposes && !removesOne(effect, fn))
      .filter((effect) => isNamedSo || effect.how === 'empty' || isFresh(effect, fn));
    return effects.length > 0 ? [{ entry, effects }] : [];
  });
  return [...inFile, ...resetsOfStorage(singleton), ...resetsOfInstance(catalog, singleton)];
}

/** `clearUser(id)` */
function removesOne(effect: Effect, { parameterCount }: FunctionFact): boolean {
  return effect.how === 'remove' && parameterCount > 0 && !isWholeSlot(effect);
}

/** `getDb.cache.clear()`, or a reset that a base class offers. */
function resetsOfStorage(singleton: Singleton): Reset[] {
  const { holder, accessors } = singleton;
  if (!holder?.exported) return [];
  return accessors.flatMap((accessor) => {
    const effect: Effect = { holder, singleton, part: [slotPart(singleton, accessor)], how: 'empty', lazy: false };
    return accessor.resets.map((path) => ({ entry: { binding: holder, path }, effects: [effect] }));
  });
}

/** An exported instance's own `reset()`. */
function resetsOfInstance(catalog: Catalog, singleton: Singleton): Reset[] {
  const { kind, holder, instanceClass } = singleton;
  if (kind !== 'exported-instance' || !holder?.exported || !instanceClass) return [];
  const subject = { holder, singleton, part: [], shape: { sort: 'instance', class: instanceClass } as const };
  const members = catalog.linker.membersOf(instanceClass);
  return members.flatMap((member) => {
    const { name, access, value } = member;
    const isOffered = !member.static && access === 'public' && member.kind !== 'getter' && WHOLE_RESET.test(name);
    if (!isOffered || value.kind !== 'function' || value.fn.parameterCount > 0) return [];
    const effects = new EffectSearch(catalog).ofFunction(value.fn, subject).filter((each) => each.holder === holder);
    return effects.length > 0
      ? [{ entry: { binding: holder, path: [name, CALL], fn: value.fn, member }, effects }]
      : [];
  });
}

/** A slot that is given a new instance whatever it held. */
function isFresh(effect: Effect, { returns }: FunctionFact): boolean {
  return isWholeSlot(effect) && !effect.lazy && effect.how !== 'add' && returns.length === 0;
}

/** Whether a test can have state of its own: by building an object, or by resetting the shared one. */
export function isTestable(catalog: Catalog, singleton: Singleton): boolean {
  const isOpen = (accessor: Accessor): boolean =>
    accessor.storage.kind !== 'decorator' && canBeBuilt(accessor.instanceClass) && !guardsNew(catalog, accessor);
  const { kind, instanceClass } = singleton;
  return (
    canBeReset(catalog, singleton, isOpen) ||
    (kind !== 'accessor' && canBeBuilt(instanceClass)) ||
    hasFactory(singleton)
  );
}

/** Whether the functions of its file reset all of a singleton, but for the accessors that `needsNone`. */
export function canBeReset(
  catalog: Catalog,
  singleton: Singleton,
  needsNone?: (accessor: Accessor) => boolean,
): boolean {
  const { accessors, staticState, kind } = singleton;
  const holder = stateHolderOf(singleton);
  const effects = resetsOf(catalog, singleton).flatMap((reset) => reset.effects);
  const isReset = (part: string): boolean => effects.some((effect) => covers(effect, { holder, part: [part] }));
  if (kind !== 'accessor' && kind !== 'static-state') return effects.length > 0;
  return (
    staticState.every(isReset) && accessors.every((each) => isReset(slotPart(singleton, each)) || needsNone?.(each))
  );
}

/** Whether these resets put back all that is seen to change, and not just some of it. */
export function resetAllOf(catalog: Catalog, singleton: Singleton, resets: Reset[]): boolean {
  const { kind, accessors, writes } = singleton;
  const holder = stateHolderOf(singleton);
  const undoings = resets.flatMap(({ effects }) => effects).filter(({ how }) => how === 'empty' || how === 'set');
  const isReset = (part: string[]): boolean => undoings.some((undo) => covers(undo, { holder, part }));
  if (kind === 'accessor') return accessors.every((each) => isReset([slotPart(singleton, each)]));
  if (isReset([])) return true;
  // Importers may change any part of what is exported.
  if (undoings.length === 0 || singleton.holder?.exported !== false) return false;
  const changes = writes.map((use) => new EffectSearch(catalog).ofUse(use).filter((each) => each.holder === holder));
  return (
    changes.length > 0 && changes.every((effects) => effects.length > 0 && effects.every(({ part }) => isReset(part)))
  );
}

/** `export const db = createDb()`, where the file exports that function too. */
function hasFactory({ kind, holder, parked }: Singleton): boolean {
  const value = kind === 'exported-instance' ? (parked?.built ?? holder?.value) : undefined;
  if (value?.kind !== 'reference' || value.path.join() !== CALL || value.root.kind !== 'binding') return false;
  return value.root.exported && value.root.value.kind === 'function';
}

function canBeBuilt(owner: ClassFact | undefined): boolean {
  return owner?.binding?.exported === true && owner.constructorAccess === 'public' && !owner.abstract;
}

/** A constructor that looks at the slot or fills it gives no independent object. Nor does one that wants a token. */
function guardsNew(catalog: Catalog, { instanceClass, slots }: Accessor): boolean {
  const construct = instanceClass?.construct;
  if (!construct) return false;
  const uses = usesWithin(construct);
  if (slots.some((slot) => usesAt(catalog, construct.file, slot).some((use) => uses.includes(use)))) return true;
  const isToken = ({ root, to, fn }: (typeof uses)[number]): boolean =>
    to.role === 'tested' && root.kind === 'binding' && root.declaration !== 'import' && !runsAtLoad(fn);
  return construct.throws && uses.some(isToken);
}
