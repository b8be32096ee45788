import {
  NEW,
  samePlace,
  unwrap,
  type Accessor,
  type Binding,
  type ClassFact,
  type FunctionFact,
  type Place,
  type Reference,
  type Singleton,
} from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { stateField, type StateField } from './fields.js';
import { literalBehind, propertiesOf } from './members.js';

/** One place where a singleton keeps something. `accessor` is set where that is its instance. */
export type Storage = { accessor?: Accessor } &
  /** A variable, a static field, or a property of a variable's object. */
  (
    | { kind: 'field'; field: StateField }
    /** A field with a map from each subclass to its instance. */
    | { kind: 'table'; field: StateField }
    /** A field with the function that `once` or its like made, whose closure has the instance. */
    | { kind: 'wrapper'; field: StateField }
    /** Code that many classes share: the base class that a function makes, or a decorator. `keeper` fills the slot. */
    | { kind: 'helper'; keeper: FunctionFact; base?: ClassFact; decorator?: FunctionFact }
    /** A base class that is a singleton itself, and keeps an instance for each subclass. */
    | { kind: 'inherited'; base: Binding }
    /** A property of the global object. `path` starts with its name. */
    | { kind: 'global'; path: string[] }
    /** An entry of a registry that others share. `lookup` is `registry.get(Config)`. */
    | { kind: 'registry'; lookup: Reference }
  );

/** Where a singleton's accessors keep their instances. */
export function instanceStorageOf(project: Project, { accessors }: Singleton): Storage[] {
  const slots = accessors.flatMap((accessor) =>
    accessor.slots
      .filter((slot, index, all) => all.findIndex((other) => samePlace(slot, other)) === index)
      .map((slot): Storage => ({ ...slotStorage(project, accessor, slot), accessor })),
  );
  return slots.flatMap((each) => withRestOfRecord(project, each, fieldsIn(slots)));
}

/** A slot in a record such as `{ link: null, pending: null }`, and the other properties of that record that change. */
function withRestOfRecord(project: Project, storage: Storage, slots: StateField[]): Storage[] {
  if (storage.kind !== 'field' || storage.field.path.length !== 1) return [storage];
  const { holder, name } = storage.field;
  if (holder.value.kind === 'class' || holder.value.kind === 'function') return [storage];
  const record = stateField(project, { holder, path: [] });
  const literal = literalBehind(project, record);
  const properties = (literal && propertiesOf(project, record, literal)) ?? [];
  const slot = {
    ...storage,
    field: properties.find((each) => each.name === name && holder.value.kind !== 'object') ?? storage.field,
  };
  const names = new Set(
    record.changes
      .map(({ rest }) => rest[0])
      .filter((each) => !slots.some((other) => other.holder === holder && other.name === each)),
  );
  const others = properties.filter((each) => names.has(each.name));
  if (others.length < names.size) return [{ kind: 'field', field: record }];
  return [slot, ...others.map((field): Storage => ({ kind: 'field', field }))];
}

function slotStorage(project: Project, accessor: Accessor, { holder, path }: Place): Storage {
  if (accessor.registry) return { kind: 'registry', lookup: accessor.registry };
  if (typeof holder === 'string') return { kind: 'global', path };
  const { storage } = accessor;
  if (storage.kind === 'decorator') {
    const keeper = storage.decorator.memos?.find((memo) => memo.path[0] === NEW)?.fn as FunctionFact;
    return { kind: 'helper', keeper, decorator: storage.decorator };
  }
  if (storage.kind === 'base') {
    const keeper = storage.base.memos?.find(({ builder }) => builder === 'receiver')?.fn;
    return keeper
      ? { kind: 'helper', keeper, base: storage.base }
      : { kind: 'inherited', base: storage.base.binding as Binding };
  }
  const field = stateField(project, { holder, path });
  return { kind: storage.kind === 'wrapper' ? 'wrapper' : accessor.perClass ? 'table' : 'field', field };
}

/** Where it keeps the rest: a class's other static fields, or the variable or global that is the singleton. */
export function stateStorageOf(project: Project, singleton: Singleton): Storage[] {
  const { holder, property, staticState, accessors } = singleton;
  if (!holder) return accessors.length === 0 && property !== undefined ? [{ kind: 'global', path: [property] }] : [];
  const paths = staticState.length > 0 || accessors.length > 0 ? staticState.map((name) => [name]) : [[]];
  // What a class only inherits is its parent's to reset, and may be a getter that must not run.
  const isOwn = ({ path, declaration, initial, assignments }: StateField): boolean =>
    path.length === 0 || declaration !== undefined || initial !== undefined || assignments.length > 0;
  return paths
    .map((path) => stateField(project, { holder, path }))
    .filter(isOwn)
    .flatMap((field) => parkedProperties(project, field) ?? field)
    .map((field) => ({ kind: 'field', field }));
}

/** The properties that change, of a record that a variable shares with the global object. */
function parkedProperties(project: Project, record: StateField): StateField[] | undefined {
  const { path, initial, loadWrites, changes, isExported } = record;
  const isWrittenOut = initial !== undefined && unwrap(initial).type === 'ObjectExpression';
  if (path.length > 0 || isWrittenOut || isExported || loadWrites.some((use) => !record.assignments.includes(use)))
    return undefined;
  const literal = literalBehind(project, record);
  const changed = ((literal && propertiesOf(project, record, literal)) ?? []).filter(({ name }) =>
    changes.some(({ rest }) => rest[0] === name),
  );
  return changed.length > 0 && changes.every(({ rest }) => changed.some(({ name }) => name === rest[0]))
    ? changed
    : undefined;
}

/** The functions that put an instance into a slot. */
export function fillersOf({ accessors }: Singleton): FunctionFact[] {
  return accessors.flatMap(({ slots }) => slots.flatMap(({ fills }) => fills.flatMap(({ fn }) => fn ?? [])));
}

export function fieldsIn(storage: readonly Storage[]): StateField[] {
  return storage.flatMap((each) => ('field' in each ? each.field : []));
}
