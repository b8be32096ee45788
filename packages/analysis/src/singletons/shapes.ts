import { remember } from '../collections.js';
import { ARRAY_MUTATORS, MUTATORS } from '../facts/built-ins.js';
import { ownMember, returnedMembers } from '../facts/members.js';
import {
  CALL,
  NEW,
  type Binding,
  type ClassFact,
  type FunctionFact,
  type Member,
  type Reference,
  type TypeHint,
  type Use,
  type Value,
} from '../facts/types.js';
import {
  globalName,
  isInvocation,
  isPlainThis,
  isResult,
  optionsOf,
  runnerOf,
  samePath,
  usesWithin,
  writesTo,
} from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import type { LinkedUse, UseIndex } from '../link/use-index.js';
import { exportAt, isCollection, storeAt } from './known-packages.js';
import { parkedIn } from './parked.js';
import {
  builtInSort,
  ELEMENT_SHAPE,
  shapeOfGlobal,
  shapeOfResult,
  UNKNOWN_SHAPE,
  withEntries,
  type InitialElements,
  type Shape,
} from './shape.js';
import { describeStore, STORE_MUTATORS, type KnownStore } from './stores.js';
import type { AnalysisOptions } from './types.js';

const DEEPEST = 6;

export class Shapes {
  readonly #members = new Map<Binding | ClassFact, Map<string, Shape>>();

  constructor(
    private readonly linker: Linker,
    private readonly uses: UseIndex,
    private readonly options: AnalysisOptions,
  ) {}

  ofValue(file: string, value: Value, depth = 0): Shape {
    switch (value.kind) {
      case 'primitive':
      case 'function':
        return { sort: value.kind };
      case 'array':
        return { sort: 'array', elements: { file, values: value.elements } };
      case 'class':
        return { sort: 'function' };
      case 'object':
        return this.#ofLiteral(file, value.members);
      case 'either':
        return firstKnown(value.options, (option) => this.ofValue(file, option, depth));
      case 'reference':
        return depth > DEEPEST ? UNKNOWN_SHAPE : this.#ofReference(file, value, depth + 1);
      default:
        return UNKNOWN_SHAPE;
    }
  }

  ofBinding(binding: Binding, depth = 0): Shape {
    const parked = parkedIn(this.linker, binding);
    if (parked) {
      const shape = this.ofValue(parked.file, parked.built, depth);
      return shape.sort === 'unknown' ? this.ofType(binding.file, binding.type) : shape;
    }
    const writes = binding.reassigned ? assignmentsAt(this.uses.usesOf(binding, binding.file), 0) : [];
    return this.#ofPlace(binding.file, binding, writes, depth);
  }

  /** A static field, or a property of a top-level object. */
  ofOwnMember(binding: Binding, name: string, depth = 0): Shape {
    return this.#remembered(binding, name, depth, () => {
      const uses = this.uses.usesOf(binding, binding.file).filter(({ path }) => path[0] === name);
      return this.#ofPlace(binding.file, ownMember(binding, name), assignmentsAt(uses, 1), depth);
    });
  }

  ofField(owner: ClassFact, name: string, depth = 0): Shape {
    return this.#remembered(owner, name, depth, () => this.#ofField(owner, name, depth));
  }

  /** Deeper in a search the answer may be cut short, so it is not kept. */
  #remembered(owner: Binding | ClassFact, name: string, depth: number, find: () => Shape): Shape {
    if (depth > 0) return find();
    const known = remember(this.#members, owner, () => new Map<string, Shape>());
    return remember(known, name, find);
  }

  #ofField(owner: ClassFact, name: string, depth: number): Shape {
    return firstKnown(this.linker.lineage(owner), (each) => {
      const member = each.members.find((candidate) => !candidate.static && candidate.name === name);
      const writes = each.instanceUses.filter(({ path }) => path.length === 1 && path[0] === name);
      return this.#ofPlace(each.file, member?.kind === 'field' ? member : undefined, writes, depth);
    });
  }

  /** What an instance is by way of an ancestor that cannot be seen, such as `Map` or `EventEmitter`. */
  ofForeignBase(owner: ClassFact): Shape {
    const { file, parent } = this.linker.baseOf(owner);
    if (parent?.kind !== 'reference') return UNKNOWN_SHAPE;
    return this.ofValue(file, { ...parent, path: [...parent.path, NEW] });
  }

  /** In a table, `table[key].add()` is the entry's own function, whatever a `Set` would do. */
  ofElement(elements: InitialElements | undefined): Shape {
    const { file = '', values = [] } = elements ?? {};
    if (values.every((value) => value.kind === 'object'))
      return entryWith(
        file,
        values.flatMap(({ members }) => members),
      );
    const [first] = values;
    if (!first || !values.every(({ kind }) => kind === 'reference')) return ELEMENT_SHAPE;
    const shape = this.ofValue(file, first);
    if (shape.sort === 'object') return entryWith(shape.file, shape.members);
    if (!isResult(first)) return ELEMENT_SHAPE;
    const isAlike = values.every(
      (value) => isResult(value) && value.root === first.root && samePath(value.path, first.path),
    );
    // What a package makes, such as a date, may well have an `add` that changes nothing.
    const isKnown = shape.sort === 'instance' || shape.sort === 'foreign' || shape.sort === 'unknown';
    return isAlike && isKnown ? shape : ELEMENT_SHAPE;
  }

  /** What a ref, a reactive object or a rune starts with. */
  ofContents({ call, api }: KnownStore): Shape {
    const first = call.given?.[api === 'stored-ref' ? 1 : 0];
    const shape = first ? this.ofValue(call.file, first) : UNKNOWN_SHAPE;
    return shape.sort === 'unknown' ? ELEMENT_SHAPE : shape;
  }

  /** Whether a use in a returned function changes a store that the function around it made. */
  changesCapturedStore(use: Use, factory: FunctionFact | undefined): boolean {
    const { file, root, path, aliased, inherited } = use;
    const made = aliased && root.kind !== 'parameter' ? path.findIndex(isInvocation) + 1 : 0;
    if (made === 0 || made > inherited) return false;
    const method = path.at(-1) === CALL ? (path.at(-2) ?? '') : '';
    const isChange =
      writesTo(use) ||
      STORE_MUTATORS.has(method) ||
      (STORE_MUTATORS.has(path[made] ?? '') && path[made + 1] === CALL) ||
      ARRAY_MUTATORS.has(method);
    const target = isChange ? this.linker.resolve(file, { root, path: path.slice(0, made) }) : undefined;
    const api = target && storeAt(target, this.options.storeFactories);
    if (api !== 'other' && api !== 'relay') return api !== undefined;
    // A client or an emitter is as often made anew by each call, or only listened to as it is set up.
    const isMade = (each: Use): boolean => each.root === root && samePath(each.path, path.slice(0, made));
    return runnerOf(use.fn) !== factory && (factory?.uses.some(isMade) ?? false);
  }

  ofType(file: string, type: TypeHint | undefined): Shape {
    if (type?.sort === 'record') return { sort: 'object', file, members: [] };
    if (type?.sort !== 'named') return { sort: type?.sort ?? 'unknown' };
    const binding = this.linker.host.facts(file)?.bindings.find(({ name }) => name === type.name);
    if (!binding) return { sort: builtInSort(type.name) ?? 'unknown' };
    const shape = this.ofValue(file, { kind: 'reference', root: binding, path: [NEW] });
    return shape.sort === 'instance' || shape.sort === 'store' || shape.sort === 'primitive' ? shape : UNKNOWN_SHAPE;
  }

  /** After `const { subscribe, set } = writable(0)`, a literal with that `subscribe` is all that stands for the store. */
  #ofLiteral(file: string, members: Member[]): Shape {
    const subscribe = members.find(({ name }) => name === 'subscribe')?.value;
    const variable = subscribe?.kind === 'reference' && subscribe.path.length === 0 ? subscribe.root : undefined;
    const taken = variable?.kind === 'binding' && variable.value.kind === 'reference' ? variable.value : undefined;
    const store = taken?.path.includes(CALL)
      ? this.linker.resolve(file, { ...taken, path: taken.path.slice(0, -1) })
      : undefined;
    const isStore =
      variable?.kind === 'binding' && store !== undefined && storeAt(store, this.options.storeFactories) !== undefined;
    return isStore ? { sort: 'closure', file, write: variable.start, members } : { sort: 'object', file, members };
  }

  #ofPlace(file: string, place: Binding | Member | undefined, writes: Use[], depth: number): Shape {
    const candidates = [
      { file, value: place?.value },
      ...writes.map((use) => ({ file: use.file, value: use.to.value })),
    ];
    const shape = firstKnown(candidates.slice(0, 4), (each) =>
      each.value ? this.ofValue(each.file, each.value, depth) : UNKNOWN_SHAPE,
    );
    const known = shape.sort === 'unknown' ? this.ofType(file, place?.type) : shape;
    const isPlainData = /^(JSON\.parse|structuredClone)\.\(\)$/.test(globalName(place?.value) ?? '');
    return known.sort === 'unknown' && isPlainData ? ELEMENT_SHAPE : known;
  }

  #ofReference(file: string, reference: Reference, depth: number): Shape {
    const { root, path } = reference;
    if (root.kind === 'instance' && path.length === 0) return { sort: 'instance', class: root.class };
    if (root.kind === 'instance' && path.length === 1) return this.ofField(root.class, path[0] as string, depth);
    if (isPlainThis(reference) && reference.fn?.binding) return { sort: 'prototype', binding: reference.fn.binding };
    const unnamed = root.kind === 'local' && path.length === 1 ? this.#classBuiltAt(file, reference) : undefined;
    if (unnamed) return { sort: 'instance', class: unnamed };
    const target = this.linker.resolve(file, reference);
    const api = target && storeAt(target, this.options.storeFactories);
    if (api === 'relay') return { sort: 'store', isRelay: true };
    if (api)
      return {
        sort: 'store',
        store: api !== 'other' && 'to' in reference ? describeStore(api, reference as Use) : undefined,
      };
    if (target?.kind === 'global') return withEntries(shapeOfGlobal(target.path), file, reference);
    if (target?.kind === 'package') {
      if (target.path.at(-1) !== NEW) return shapeOfResult(path);
      return { sort: isCollection(exportAt(target.specifier, target.path.slice(0, -1))) ? 'collection' : 'foreign' };
    }
    if (target?.kind !== 'binding') return shapeOfResult(path);
    const { binding, path: rest } = target;
    if (rest.length === 0) return this.ofBinding(binding, depth);
    // An enum counts as a primitive, and so do its members and a type that names it.
    if (binding.value.kind === 'primitive' && !binding.reassigned && !rest.includes(CALL)) return { sort: 'primitive' };
    if (rest[0] === NEW) return this.#ofConstruction(binding, rest);
    if (rest.at(-1) === CALL) return this.#ofCall(file, reference, depth);
    return rest.length === 1 ? this.ofOwnMember(binding, rest[0] as string, depth) : UNKNOWN_SHAPE;
  }

  /** `new (class { … })()` */
  #classBuiltAt(file: string, { path, start }: Reference & Partial<Use>): ClassFact | undefined {
    return path[0] === NEW ? this.linker.host.facts(file)?.classes.find((each) => each.start === start) : undefined;
  }

  #ofConstruction(binding: Binding, path: string[]): Shape {
    const { value } = binding;
    if (value.kind !== 'class') {
      if (path.length > 1) return shapeOfResult(path);
      return value.kind === 'function' ? { sort: 'prototype', binding } : { sort: 'foreign' };
    }
    // `new Server().start()` is the server where each method returns `this`.
    const isFluent = path.slice(1).every((step) => step === CALL || this.#returnsThis(value.class, step));
    return isFluent ? { sort: 'instance', class: value.class } : shapeOfResult(path);
  }

  #returnsThis(owner: ClassFact, name: string): boolean {
    const method = this.linker.instanceMember(owner, name)?.member.value;
    const returned = method?.kind === 'function' ? method.fn.returns[0] : undefined;
    return returned?.kind === 'reference' && returned.root.kind === 'instance' && returned.path.length === 0;
  }

  #ofCall(file: string, { root, path, given }: Reference & Partial<Use>, depth: number): Shape {
    const fn = this.linker.functionOf(file, { root, path: path.slice(0, -1) });
    if (!fn) return shapeOfResult(path);
    const declared = this.ofType(fn.file, fn.returnType);
    if (declared.sort === 'primitive') return declared;
    const returned = fn.returns.flatMap(optionsOf);
    if (returned.some(holdsFunction)) {
      const write =
        fn.closureWrite ?? fn.children.flatMap(usesWithin).find((use) => this.changesCapturedStore(use, fn))?.start;
      if (write !== undefined) return { sort: 'closure', file: fn.file, write, members: returnedMembers(fn) };
    }
    const shape = firstKnown(returned.slice(0, 4), (value) => {
      // `withSelectors(create(…))` returns what it was given.
      const origin = value.kind === 'reference' && value.path.length === 0 ? value.root : undefined;
      const argument = origin?.kind === 'parameter' && origin.fn === fn ? given?.[origin.index] : undefined;
      return isResult(argument) ? this.ofValue(file, argument, depth) : this.ofValue(fn.file, value, depth);
    });
    return shape.sort === 'unknown' ? declared : shape;
  }
}

/** An entry of a table, of which only the functions are known, as its data may differ from one to the next. */
function entryWith(file: string, members: Member[]): Shape {
  const functions = members.filter(({ name, value }) => value.kind === 'function' || MUTATORS.has(name));
  return functions.length > 0
    ? { sort: 'object', file, members: functions.map((each) => ({ ...each, kind: 'method' })) }
    : ELEMENT_SHAPE;
}

function assignmentsAt(uses: readonly LinkedUse[], steps: number): Use[] {
  return uses.filter(({ use, path }) => path.length === steps && use.to.role === 'assigned').map(({ use }) => use);
}

function firstKnown<Item>(items: readonly Item[], shapeOf: (item: Item) => Shape): Shape {
  for (const item of items) {
    const shape = shapeOf(item);
    if (shape.sort !== 'unknown') return shape;
  }
  return UNKNOWN_SHAPE;
}

function holdsFunction(value: Value): boolean {
  if (value.kind === 'array') return value.elements.some(holdsFunction);
  return value.kind === 'object'
    ? value.members.some((member) => holdsFunction(member.value))
    : value.kind === 'function';
}
