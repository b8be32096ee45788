// What instrumented code tells the runtime. It reaches the runtime through one global, and runs as usual without it.

export const RUNTIME_GLOBAL = '__unsingleton__';

/** A comment in the body of a class that no top-level variable names. It tells the project's objects from others. */
export const OWN_CLASS_MARK = '/*unsingleton*/';

export interface VariableAccess {
  name: string;
  get(): unknown;
  set?(value: unknown): void;
  /** The name of its singleton, where that is not its own. */
  owner?: string;
  /** A second name for an object, as in `const { items } = store`. */
  isAlias?: boolean;
  /** Declared as a class or function. */
  isCode?: boolean;
}

export interface PrivateField {
  name: string;
  /** Throws for an object that does not have the field. */
  get(target: object): unknown;
  set(target: object, value: unknown): void;
}

/** A `#private` field that a compiler moved into a variable: a `WeakMap`, or a box for a static field. */
export interface LoweredField {
  name: string;
  class(): unknown;
  storage(): unknown;
}

export interface LoadedModule {
  file: string;
  isTest?: boolean;
  variables?: VariableAccess[];
  loweredFields?: LoweredField[];
  globals?: { owner: string; key(): PropertyKey }[];
  /** `module.exports`, with the singleton behind each export that has another name. */
  exports?: { get(): unknown; owners: Record<string, string> };
  /** By singleton, the fields and variables in which its accessors keep their objects. */
  slots?: Record<string, string[]>;
  /** Constants such as `ROUTES` that nothing is seen to change. */
  tables?: string[];
  /** What it imports from packages. */
  imports?: (() => unknown)[];
  /** The libraries whose stores it may hold. */
  libraries?: Library[];
  /** Svelte's client runtime, in a module that uses runes. */
  svelte?(): unknown;
}

export type Library = 'vue' | 'svelte' | 'svelte/store';

export interface LoadFlags {
  /** Whether its top level may write to another module. */
  acts?: boolean;
  awaits?: boolean;
  /** A test or a test's helper, whose own state is left alone. */
  isTest?: boolean;
}

export interface LoadHooks {
  enter(file: string, flags: LoadFlags): void;
  /** Names the variable that the next top-level statement declares. */
  declaring(name: string): void;
  /** Present only while a module loads, so that later calls do not even build the argument. */
  closure?(variables: VariableAccess[]): void;
  privateFields(owner: object, instanceFields: PrivateField[], staticFields: PrivateField[]): void;
  exit(module: LoadedModule): void;
}
