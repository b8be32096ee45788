import { groupBy } from '../collections.js';
import { NEW, type Binding, type FileFacts, type Value } from '../facts/types.js';
import { isComputed, isInvocation } from '../facts/values.js';
import type { DetectionContext } from './context.js';
import { displayNameOf, displayNameOfAccessor, displayNameOfGlobal } from './display-names.js';
import { RESET_REGISTRY, servesReset } from './generated.js';
import { findGlobalState } from './globals.js';
import { parkedIn } from './parked.js';
import { staticWrites, variableState } from './state.js';
import type { Accessor, Singleton, SingletonKind } from './types.js';

function singletonOf(file: string, name: string, start: number, kind: SingletonKind, holder?: Binding): Singleton {
  const ownClass = holder?.value.kind === 'class' ? holder.value.class : undefined;
  return {
    id: `${file}#${name}`,
    name,
    displayName: holder ? displayNameOf(holder) : name,
    file,
    start,
    kind,
    holder,
    class: ownClass,
    accessors: [],
    staticState: [],
    writes: [],
  };
}

/** The variable or class that holds a singleton's state, or the name of the global property. */
export function stateHolderOf({ holder, property }: Singleton): Binding | string {
  return holder ?? property ?? '';
}

function globalSingleton(file: string, property: string, start: number, kind: SingletonKind): Singleton {
  return { ...singletonOf(file, nameOfProperty(property), start, kind), property };
}

function nameOfProperty(property: string): string {
  return isComputed(property) ? property.slice(1, -1) : property;
}

/** The class or object that offers the accessor, or else the variable or global property behind it. */
function holderOf({ entries, slots }: Accessor): Binding | string {
  const offered = entries.find(({ path }) => path[0] !== undefined && (path[0] === NEW || !isInvocation(path[0])));
  return offered?.binding ?? slots[0].holder;
}

export function accessorSingletons(context: DetectionContext, file: string, accessors: Accessor[]): Singleton[] {
  return [...groupBy(accessors, holderOf)].map(([holder, own]) => {
    const slots = own.flatMap((accessor) => accessor.slots);
    const writes = slots.flatMap(({ fills }) => fills);
    const singleton =
      typeof holder === 'string'
        ? globalSingleton(file, holder, writes.find((use) => use.file === file)?.start ?? 0, 'accessor')
        : singletonOf(file, holder.name, holder.start, 'accessor', holder);
    const isSlot = (name: string): boolean => slots.some((slot) => slot.holder === holder && slot.path[0] === name);
    const isEntry = (name: string): boolean => own.some(({ entries }) => entries.some(({ path }) => path[0] === name));
    const state = singleton.class && singleton.holder ? [...staticWrites(context, singleton.holder).keys()] : [];
    const staticState = state.filter((name) => !isSlot(name) && !isEntry(name));
    const [first] = own as [Accessor];
    const { holder: variable } = first.slots[0];
    return {
      ...singleton,
      displayName: displayNameOfAccessor(holder, first),
      accessors: own,
      writes,
      staticState,
      instanceClass: first.instanceClass,
      parked: typeof variable === 'string' ? undefined : parkedIn(context.linker, variable),
    };
  });
}

/** Whether a binding that no accessor accounts for is a singleton. */
export function stateSingleton(context: DetectionContext, binding: Binding): Singleton | undefined {
  const { file, name, start } = binding;
  if (binding.value.kind === 'class') {
    const writes = staticWrites(context, binding);
    if (writes.size === 0) return undefined;
    const singleton = singletonOf(file, name, start, 'static-state', binding);
    return { ...singleton, staticState: [...writes.keys()], writes: [...writes.values()].flat() };
  }
  const state = variableState(context, binding);
  if (!state || servesReset(context.uses, binding)) return undefined;
  const instanceClass = state.shape.sort === 'instance' ? state.shape.class : undefined;
  const ownWrite = state.writes.length === 0 ? context.changes.ownWrite(state.shape) : undefined;
  const writes = ownWrite ? [ownWrite] : state.writes;
  // A variable that only names a global's object keeps the id of that global.
  const [property, deeper] =
    binding.value.kind === 'reference' && !binding.reassigned ? (binding.parked?.path ?? []) : [];
  const own = property !== undefined && deeper === undefined ? nameOfProperty(property) : name;
  const displayName = name === 'default' ? (instanceClass?.name ?? displayNameOf(binding)) : name;
  return {
    ...singletonOf(file, own, start, state.kind, binding),
    displayName,
    writes,
    instanceClass,
    parked: state.parked,
  };
}

export function globalSingletons(
  context: DetectionContext,
  facts: FileFacts,
  isSecondName: (value: Value) => boolean,
): Singleton[] {
  return findGlobalState(context, facts, isSecondName)
    .filter(({ property }) => property !== RESET_REGISTRY)
    .map(({ property, declaration, writes }) => ({
      ...globalSingleton(facts.file, property, declaration.start, 'global'),
      displayName: displayNameOfGlobal(context.linker, facts.file, property),
      writes,
    }));
}

/** Whether it is held by a class, or by a constructor function that stands for one. */
export function isClassLike({ holder, accessors }: Singleton): boolean {
  if (accessors[0]?.storage.kind === 'decorator') return true;
  return holder?.value.kind === 'class' || (holder?.value.kind === 'function' && /^[A-Z]/.test(holder.name));
}
