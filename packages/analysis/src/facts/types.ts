/** What one file declares and does, as plain data. Offsets index the file's text. */
export interface FileFacts {
  file: string;
  bindings: Binding[];
  classes: ClassFact[];
  functions: FunctionFact[];
  uses: Use[];
  /** By exported name. `WHOLE_MODULE` stands for `module.exports = …`. */
  exports: Map<string, Reference>;
  /** The specifiers of `export * from`. */
  starExports: string[];
  imports: Import[];
  /** Specifiers that `vi.mock`, `jest.mock` and their like replace. */
  mocks: string[];
  /** Each `new` of a class that the file does not name, such as one from a table or a parameter. */
  unnamedBuilds: { callee: Reference; argumentCount: number }[];
  /** Names of the properties that are passed on or stored, as a method is when it loses its `this`. */
  handedOn: Set<string>;
  /** Names of the members that are reached on values for which no use is kept, each with whether it is assigned. */
  untrackedMembers: Map<string, boolean>;
  /** Whether it imports or requires a module whose name it works out. */
  hasComputedImport: boolean;
  format: 'module' | 'commonjs' | 'script';
  /** Top-level code that an import does not run: a script's guarded `main()`, and a component's own `<script>`. */
  notRunByImport: Span[];
}

export interface Span {
  start: number;
  end: number;
}

export const WHOLE_MODULE = '=';

export interface Import {
  specifier: string;
  /** `load` runs the other module before this one ends; `later` and `type` do not. */
  timing: 'load' | 'later' | 'type';
}

/** A variable that exists once: at the top level, or in a namespace or a function that is called at once there. */
export interface Binding {
  kind: 'binding';
  file: string;
  name: string;
  /** Where its name is. */
  start: number;
  /** `export` is a value with no variable, as in `export default new Db()` or `exports.db = new Db()`. */
  declaration: 'const' | 'let' | 'var' | 'function' | 'class' | 'import' | 'namespace' | 'export';
  value: Value;
  type?: TypeHint;
  topLevel: boolean;
  exported: boolean;
  reassigned: boolean;
  /** Set for a variable that only ever gets one module, as in `loaded ??= await import('./x.js')`. */
  loads?: Reference;
  /** In a Vue `<script setup>` or a Svelte component, where it exists once for each component after all. */
  perComponent: boolean;
  /** Whether it is a member of an exported object, as in `export default { db }`. */
  inExportedObject: boolean;
  /** Set where its object is also kept on the global object, at `path`. */
  parked?: { path: string[]; built: Reference };
  /** What a namespace of the same name adds to a class or function. */
  merged?: Member[];
}

export type Root =
  | Binding
  /** `require('x')`, `import('x')` or what an import names. The specifier `''` is the file's own `exports`. A copy is loaded afresh. */
  | { kind: 'module'; specifier: string; isCopy?: boolean }
  /** The global object: `fetch` and `window.fetch` both have the path `['fetch']`. */
  | { kind: 'global' }
  /** `this` in an instance member. In a static one, `this` is the class's binding. */
  | { kind: 'instance'; class: ClassFact }
  | { kind: 'parameter'; fn: FunctionFact; index: number }
  /** A value whose origin is not tracked. */
  | { kind: 'local' };

/** Steps of a path that are not property names. A computed key is `[name]` for a variable, else `ELEMENT`. */
export const CALL = '()';
export const NEW = 'new()';
export const ELEMENT = '[]';

/** `Config.get().items` is the root `Config` and the path `['get', CALL, 'items']`. `await` and casts leave no step. */
export interface Reference {
  kind: 'reference';
  root: Root;
  path: string[];
}

/** More than a call can list. `Infinity` would cost every use a boxed number. */
export const MANY_ARGUMENTS = 1 << 20;

/** One whole chain of member accesses and calls, with local aliases expanded. */
export interface Use extends Reference {
  file: string;
  /** Where its first identifier is, or the property of a destructuring pattern. */
  start: number;
  /** How many leading steps stand elsewhere: after `const c = Config.get()`, the use `c.items` has 2. */
  inherited: number;
  /** Whether it starts at a local variable other than an import. */
  aliased: boolean;
  viaThis: boolean;
  /** The arguments of the first call that is written here: -1 without a call, `MANY_ARGUMENTS` with a spread. */
  argumentCount: number;
  /** The arguments of its last call. They are kept only for code that runs at the top level. */
  given?: Value[];
  /** Whether it is part of a parameter's default value. */
  inDefault: boolean;
  fn: FunctionFact | undefined;
  to: Destination;
  /** Whether it is in a component's own `<script>`, which runs for each instance and not as the module loads. */
  perComponent?: boolean;
  /** For `Object.assign({}, original)`. */
  copyOf?: Reference;
  /** For `Object.values(table)` and `Object.entries(table)`. */
  listOf?: Reference;
}

/** What happens to the value at the end of a chain. */
export interface Destination {
  role:
    | 'read'
    | 'tested'
    | 'discarded'
    | 'aliased'
    | 'destructured'
    | 'assigned'
    | 'deleted'
    | 'argument'
    | 'returned'
    | 'stored'
    | 'spread'
    | 'iterated'
    | 'extended'
    | 'implemented'
    | 'super'
    | 'rendered';
  /** The callee of an `argument`, or the place that it is `stored` in or `aliased` by. */
  into?: Reference;
  /** The position of an `argument`. */
  index?: number;
  /** The string that follows an `argument`, as in `spyOn(Config, 'get')`. */
  key?: string;
  /** Whether it gets there inside an object or array literal. */
  nested?: boolean;
  /** Whether it goes to a name that may stand for other values too, so that not all uses of that name are linked to it. */
  mixed?: boolean;
  /** For `assigned`: `=`, `??=`, `++` and so on. */
  operator?: string;
  /** For `assigned`: the new value. */
  value?: Value;
}

export type Value =
  | Reference
  /** `undefined`, `null`, or no initialiser. */
  | { kind: 'empty' }
  | { kind: 'primitive'; text?: string }
  | { kind: 'unknown' }
  | ObjectValue
  | { kind: 'array'; elements: Value[]; frozen: boolean }
  | { kind: 'function'; fn: FunctionFact }
  | { kind: 'class'; class: ClassFact }
  | { kind: 'either'; options: Value[] };

export interface ObjectValue {
  kind: 'object';
  members: Member[];
  /** By `Object.freeze` or `as const`. */
  frozen: boolean;
  /** Whether it has spread or computed keys besides its members. */
  open: boolean;
  /** What it is a shallow copy of. */
  copyOf?: Reference;
}

export interface Member {
  name: string;
  kind: 'field' | 'method' | 'getter' | 'setter';
  start: number;
  static: boolean;
  access: 'public' | 'protected' | 'private';
  readonly: boolean;
  decorated: boolean;
  value: Value;
  type?: TypeHint;
}

/** The little that is taken from a type annotation. `Promise<T>` counts as `T`. */
export interface TypeHint {
  sort: 'primitive' | 'array' | 'record' | 'function' | 'named' | 'unknown';
  name?: string;
  nullable: boolean;
  readonly: boolean;
}

export interface ClassFact {
  file: string;
  name: string | undefined;
  start: number;
  end: number;
  binding?: Binding;
  parent?: Value;
  /** The class in the mixin that `behaviour-module` made of it. Its static members count as this one's own. */
  behaviour?: ClassFact;
  /** Parameter properties are among them; the constructor is not. */
  members: Member[];
  construct?: FunctionFact;
  constructorAccess: Member['access'];
  /** Whether the class or a parameter of its constructor has a decorator. */
  decorated: boolean;
  decorators: Value[];
  /** For a class that a function returns, the ways in which it hands out one object. */
  memos?: Memoization[];
  abstract: boolean;
  /** The uses of `this` in its instance members. */
  instanceUses: Use[];
}

export interface FunctionFact {
  file: string;
  name: string | undefined;
  /** An `initializer` is a field's value or a static block. */
  kind: 'function' | 'arrow' | 'method' | 'getter' | 'setter' | 'constructor' | 'initializer';
  start: number;
  end: number;
  parent: FunctionFact | undefined;
  /** Set for a class's own members, and for the function that is a field's value. */
  class?: ClassFact;
  static: boolean;
  binding?: Binding;
  async: boolean;
  parameterCount: number;
  /** The callee that it is passed to. */
  passedTo?: Reference;
  /** Whether it runs while its parent does: called at once, or the callback of `forEach` and its like. */
  immediate: boolean;
  /** Whether every call of it is made while the module loads. */
  loadOnly: boolean;
  throws: boolean;
  /** Where a function inside it changes one of its variables, which so outlives the call. */
  closureWrite?: number;
  /** Whether it changes a variable of a function around it. */
  writesCaptured: boolean;
  /** The writes and calls on a `this` that only the caller decides. They have no root, so they are not among its `uses`. */
  thisUses?: Use[];
  /** The ways in which its result hands out one object. */
  memos?: Memoization[];
  returns: Value[];
  returnType?: TypeHint;
  /** The uses directly inside it. */
  uses: Use[];
  children: FunctionFact[];
}

/** How the result of a helper such as `lazy(build)` builds an object once, and hands out the same from then on. */
export interface Memoization {
  /** From the helper's result to the object: `[CALL]`, `['value']`, `['getInstance', CALL]` or `[NEW]`. */
  path: string[];
  fn: FunctionFact;
  /** The position of the helper's argument that builds it, or the class that it is asked of. */
  builder: number | 'receiver';
  /** Whether it keeps an object for each key. */
  isKeyed: boolean;
  /** The static field that holds it, where it is kept in `this.field`. */
  field?: string;
  /** From the helper's result to the calls that make it forget the object. */
  resets: string[][];
}
