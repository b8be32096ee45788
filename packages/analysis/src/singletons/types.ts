import type { Binding, ClassFact, FunctionFact, Member, Reference, TypeHint, Use } from '../facts/types.js';
import type { Parked } from './parked.js';

export type SingletonKind = 'accessor' | 'static-state' | 'module-state' | 'exported-instance' | 'global';

export interface Singleton {
  id: string;
  /** The end of its id. */
  name: string;
  /** What its users call it. Unlike `name`, it is never `default`, nor the variable behind an accessor or a key. */
  displayName: string;
  file: string;
  /** Where it is declared: its name, or the first write of a global. */
  start: number;
  kind: SingletonKind;
  /** The class or variable that it is named after. Absent for a global and for a package's singleton. */
  holder?: Binding;
  /** The first step of its path from the global object, where it is stored there. */
  property?: string;
  /** Set where the holder is a class. */
  class?: ClassFact;
  /** One for each stored object that it hands out. Empty for the other kinds. */
  accessors: Accessor[];
  /** The names of a class's static fields that change, slots aside. */
  staticState: string[];
  /** The writes after load that prove it, in order. Empty where it is known by its shape. */
  writes: Use[];
  /** The class of the shared object, where that is in the project. */
  instanceClass?: ClassFact;
  /** Set where the object is also kept on the global object. Its initial value then gives the same object again. */
  parked?: Parked;
  /** Whether it is only known by its name, in source that cannot be seen. `file` is then the import's specifier. */
  external?: boolean;
}

/** Where a value is stored: a variable, a member of one, or a property of the global object. */
export interface Place {
  /** A string names a global property. */
  holder: Binding | string;
  /** From the binding, or from the global object. */
  path: string[];
}

export interface Slot extends Place {
  member?: Member;
  type?: TypeHint;
  /** Assignments of an object, in any file that is seen. */
  fills: Use[];
  /** Assignments of `undefined` or `null` after load, and deletes. */
  clears: Use[];
}

/** What keeps an accessor's object. */
export type AccessorStorage =
  /** The slots, which its own file fills. */
  | { kind: 'place' }
  /** What `once(factory)` or its like returned. The slot holds that wrapper, and a new wrapper empties it. */
  | { kind: 'wrapper'; call: Use; factory?: FunctionFact }
  /** A base class. The slot is the subclass's own static field, or `HIDDEN_SLOT`. Entries may be the base's members. */
  | { kind: 'base'; base: ClassFact }
  /** A class decorator that makes `new` return one object. The slot is `HIDDEN_SLOT`. */
  | { kind: 'decorator'; decorator: FunctionFact };

export interface Accessor {
  storage: AccessorStorage;
  /** The calls that empty storage which is not a place, from the holder: `['cache', 'clear', CALL]`. */
  resets: string[][];
  /** The instance comes first. An async accessor may keep the pending promise in a second one. */
  slots: [Slot, ...Slot[]];
  entries: Entry[];
  /** Whether the slot is filled as its module loads. */
  eager: boolean;
  /** Whether the slot is a table with an instance for each subclass. */
  perClass: boolean;
  /**
   * Set where the instance is kept in a registry that others share, with its class as the key. It is the use
   * `registry.get(Config)`. The slot is then a placeholder, with no member and no writes, and `perClass` is set too.
   */
  registry?: Reference;
  /** Its entries' functions, and the functions of its file that fill or clear a slot: `init` and reset. */
  internals: Set<FunctionFact>;
  instanceClass?: ClassFact;
}

/** One way to ask for the shared object. */
export interface Entry {
  binding: Binding;
  /** Such as `['getInstance', CALL]`, `['instance']` or `[CALL]`. */
  path: string[];
  /** Absent where the slot is read directly. For a wrapper it is the factory, if that is in the same file. */
  fn?: FunctionFact;
  member?: Member;
  /** Set where the path does not tell, as for `db.value`. */
  name?: string;
}

export interface Access {
  singleton: Singleton;
  use: Use;
  /** How many steps of `use.path` lead to the shared object. Those after are what is done with it. */
  depth: number;
  accessor?: Accessor;
  /** One of the accessor's, or a function in any file that only forwards it. */
  entry?: Entry;
  /** The subclass through which an inherited accessor is called. */
  receiver?: Binding;
}

export interface AnalysisOptions {
  /** More factories and classes whose results hold state, as `package#export` or a bare exported name. */
  storeFactories?: readonly string[];
  /** More names that mark an accessor where the source cannot be seen. */
  accessorNames?: readonly string[];
}
