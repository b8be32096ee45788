import { addTo, groupBy, reachable, remember } from '../collections.js';
import { ARRAY_MUTATORS, COLLECTION_MUTATORS, ELEMENT_GETTERS, MUTATORS } from '../facts/built-ins.js';
import { functionIn } from '../facts/members.js';
import { CALL, type ClassFact, type FunctionFact, type Member, type Use, type Value } from '../facts/types.js';
import {
  isComputed,
  isInvocation,
  isResult,
  optionsOf,
  reference,
  runnerOf,
  usesOfParameter,
  usesWithin,
  writesTo,
} from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import type { UseIndex } from '../link/use-index.js';
import { changesBuiltIn, isBorrowed, isChangedByGlobal, reachesSameElement } from './built-in-changes.js';
import { ClasslessChanges } from './classless-changes.js';
import { changesFirstArgument } from './known-packages.js';
import { ELEMENT_SHAPE, UNKNOWN_SHAPE, type Shape } from './shape.js';
import type { Shapes } from './shapes.js';
import { isActionGroup, isChangingAction, isRef, isTransparent, STORE_MUTATORS } from './stores.js';

const DEEPEST_CALL = 3;

/** A test that drops most uses before any shape is worked out. */
export function mayChange(use: Use, path: readonly string[]): boolean {
  return writesTo(use) || use.to.role === 'argument' || path.includes(CALL);
}

/** Decides what changes an object. Where that cannot be shown, the answer is no. */
export class Changes {
  readonly #classWrites = new Map<ClassFact, Use | undefined>();
  readonly #methods = new Map<ClassFact, Map<string | undefined, FunctionFact[]>>();
  readonly #classless: ClasslessChanges;
  readonly #inProgress = new Set<FunctionFact>();
  readonly #changingMethods = new Map<ClassFact, Map<FunctionFact, boolean>>();

  constructor(
    private readonly linker: Linker,
    uses: UseIndex,
    private readonly shapes: Shapes,
  ) {
    this.#classless = new ClasslessChanges(linker, uses, shapes, (shape, path, use) => this.isChange(shape, path, use));
  }

  /** Whether a use that goes from an object of this shape along `path` changes it, or replaces it. */
  isChange(start: Shape, path: readonly string[], use: Use, depth = 0): boolean {
    if (!mayChange(use, path)) return false;
    let shape = start;
    for (let index = 0; index < path.length; index++) {
      const step = path[index] as string;
      if (shape.sort === 'store' && shape.store && isTransparent(shape.store))
        shape = this.shapes.ofContents(shape.store);
      if (shape.sort === 'weak' || isInvocation(step) || step === 'lastIndex' || step === 'prototype') return false;
      if (isBorrowed(path, index, use) && this.#callChanges(shape, step)) return true;
      if (path[index + 1] !== CALL) {
        const isWritten = index === path.length - 1 && writesTo(use);
        if (isWritten) return true;
        if (this.#givesOtherObject(shape, step)) return false;
        shape = this.#propertyOf(shape, step);
      } else if (this.#callChanges(shape, step)) {
        return true;
      } else if ((shape.sort === 'array' || shape.sort === 'collection') && reachesSameElement(path, index)) {
        index++;
      } else {
        const result = this.#resultOf(shape, step);
        if (!result) return false;
        shape = result;
        index++;
      }
    }
    if (writesTo(use)) return true;
    return use.to.role === 'argument' && !use.to.nested && this.#calleeChanges(shape, use, depth);
  }

  /** Whether reading a property runs a getter that changes the object, as `get next() { return this.last++ }` does. */
  isChangedByReading(shape: Shape, name: string | undefined): boolean {
    const getter = this.#getterOf(shape, name);
    return getter !== undefined && shape.sort === 'instance' && this.#methodChanges(shape.class, getter);
  }

  /** Whether a use only sends a value to the subscribers of a plain `Subject`, which keeps nothing of it. */
  isRelayed({ file, root, path }: Use): boolean {
    if (path.at(-2) !== 'next' || path.at(-1) !== CALL) return false;
    const shape = this.shapes.ofValue(file, reference(root, path.slice(0, -2)));
    return shape.sort === 'store' && shape.isRelay === true;
  }

  /** Whether an object of this shape changes through its own methods. */
  holdsChangingState(shape: Shape): boolean {
    if (shape.sort === 'store' || shape.sort === 'closure') return true;
    if (shape.sort === 'prototype' && this.#classless.holdsHiddenState(shape)) return true;
    if (shape.sort !== 'instance') return this.ownWrite(shape) !== undefined;
    const base = this.shapes.ofForeignBase(shape.class).sort;
    if (base === 'store' || base === 'collection') return true;
    return this.ownWrite(shape) !== undefined || this.#hasReactiveField(shape.class);
  }

  /** `email = $state('')` is there to be written, if only by a template. */
  #hasReactiveField(owner: ClassFact): boolean {
    return this.linker.lineage(owner).some(({ members, file }) =>
      members.some(({ static: isStatic, access, value }) => {
        const shape =
          !isStatic && access === 'public' && isResult(value) ? this.shapes.ofValue(file, value) : undefined;
        return shape?.sort === 'store' && (isRef(shape.store) || isTransparent(shape.store));
      }),
    );
  }

  /** A place where an object's own method changes it. */
  ownWrite(shape: Shape): Use | undefined {
    if (shape.sort === 'instance') return remember(this.#classWrites, shape.class, () => this.#findWrite(shape.class));
    return shape.sort === 'prototype' || shape.sort === 'object' ? this.#classless.ownWrite(shape) : undefined;
  }

  #findWrite(owner: ClassFact): Use | undefined {
    const shape: Shape = { sort: 'instance', class: owner };
    const uses = this.linker.thisUsesOf(owner);
    const afterConstruction = callableLater(this.linker.membersOf(owner), uses);
    const changes = (use: Use): boolean => afterConstruction(use.fn) && this.isChange(shape, use.path, use);
    // What only puts the first value back is poor proof.
    const undoes = ({ path, to }: Use): boolean => to.value?.kind === 'empty' || /^_?(reset|clear)/.test(path[0] ?? '');
    return uses.find((use) => !undoes(use) && changes(use)) ?? uses.find((use) => undoes(use) && changes(use));
  }

  #propertyOf(shape: Shape, name: string): Shape {
    if (shape.sort === 'instance') {
      const field = this.#returnedField(shape.class, name) ?? name;
      const found = this.shapes.ofField(shape.class, field);
      return found.sort === 'unknown' && isComputed(name) ? ELEMENT_SHAPE : found;
    }
    if (shape.sort === 'object' || shape.sort === 'closure') {
      const member = shape.members.find((each) => each.name === name);
      if (member?.kind === 'field' && member.value.kind !== 'empty')
        return this.shapes.ofValue(shape.file, member.value);
      if (shape.sort === 'closure') return UNKNOWN_SHAPE;
      const values = isComputed(name) ? shape.members.map(({ value }) => value) : [];
      return this.shapes.ofElement({ file: shape.file, values });
    }
    if (shape.sort === 'store') {
      return shape.store && isRef(shape.store) && name === 'value'
        ? this.shapes.ofContents(shape.store)
        : UNKNOWN_SHAPE;
    }
    if (shape.sort === 'store-state' && isActionGroup(this.linker, shape.store, name)) return { ...shape, group: name };
    if (shape.sort === 'array') return this.shapes.ofElement(shape.elements);
    if (shape.sort === 'built-in' && name === 'searchParams') return { sort: 'built-in', className: 'URLSearchParams' };
    return shape.sort === 'collection' || shape.sort === 'element' || shape.sort === 'store-state'
      ? ELEMENT_SHAPE
      : UNKNOWN_SHAPE;
  }

  #getterOf(shape: Shape, name = ''): FunctionFact | undefined {
    const member = shape.sort === 'instance' ? this.linker.instanceMember(shape.class, name)?.member : undefined;
    return member?.kind === 'getter' ? functionIn(member.value) : undefined;
  }

  /** A getter that builds its result, or looks it up elsewhere, gives no part of its own object. */
  #givesOtherObject(shape: Shape, name: string): boolean {
    const getter = this.#getterOf(shape, name);
    // `fields.get(this)` is the object's own, and what `Config.get()` gives may be changed through it.
    const isThis = ({ root, path }: Use): boolean => root.kind === 'instance' && path.length === 0;
    const isOther = (value: Value): boolean =>
      value.kind === 'reference'
        ? value.root.kind !== 'instance' && value.root.kind !== 'local' && isResult(value) && value.argumentCount > 0
        : value.kind !== 'unknown';
    return getter !== undefined && !getter.uses.some(isThis) && getter.returns.flatMap(optionsOf).every(isOther);
  }

  /** The field that a getter or method hands out. */
  #returnedField(owner: ClassFact, name: string): string | undefined {
    const returned = functionIn(this.linker.instanceMember(owner, name)?.member.value)?.returns[0];
    const isField = returned?.kind === 'reference' && returned.root.kind === 'instance' && returned.path.length === 1;
    return isField ? returned.path[0] : undefined;
  }

  #resultOf(shape: Shape, method: string): Shape | undefined {
    if (shape.sort === 'instance') {
      const field = this.#returnedField(shape.class, method);
      return field === undefined ? undefined : this.shapes.ofField(shape.class, field);
    }
    if (shape.sort === 'store' && shape.store?.api === 'zustand' && method === 'getState') {
      return { sort: 'store-state', store: shape.store };
    }
    const isContainer = shape.sort === 'array' || shape.sort === 'collection';
    return isContainer && ELEMENT_GETTERS.has(method) ? this.shapes.ofElement(shape.elements) : undefined;
  }

  #callChanges(shape: Shape, method: string): boolean {
    switch (shape.sort) {
      case 'array':
        return ARRAY_MUTATORS.has(method);
      case 'collection':
        return COLLECTION_MUTATORS.has(method);
      case 'element':
        return MUTATORS.has(method);
      case 'built-in':
        return changesBuiltIn(shape.className, method);
      case 'store':
        return STORE_MUTATORS.has(method);
      case 'store-state':
        return isChangingAction(this.linker, shape.store, shape.group ? `${shape.group}.${method}` : method);
      case 'closure': {
        const value = shape.members.find(({ name }) => name === method)?.value;
        // `return { set, subscribe }`, taken from a store.
        if (value?.kind === 'reference') return value.path.at(-1) === method && STORE_MUTATORS.has(method);
        const fn = functionIn(value);
        return (
          fn !== undefined &&
          (fn.writesCaptured || usesWithin(fn).some((use) => this.shapes.changesCapturedStore(use, fn.parent)))
        );
      }
      case 'object':
      case 'prototype':
        return this.#classless.callChanges(shape, method);
      case 'instance': {
        const found = this.linker.instanceMember(shape.class, method);
        if (!found) return this.#callChanges(this.shapes.ofForeignBase(shape.class), method);
        const fn = functionIn(found.member.value);
        return fn !== undefined && this.#methodChanges(shape.class, fn);
      }
      default:
        return false;
    }
  }

  #methodChanges(owner: ClassFact, method: FunctionFact): boolean {
    const known = remember(this.#changingMethods, owner, () => new Map<FunctionFact, boolean>());
    const cached = known.get(method);
    if (cached !== undefined) return cached;
    if (this.#inProgress.has(method)) return false;
    // Calls of its own methods are followed as a graph, so that the answer does not depend on who asked first.
    const ownUses = (fn: FunctionFact): Use[] => usesWithin(fn).filter(({ root }) => root.kind === 'instance');
    const called = (use: Use): FunctionFact[] => this.#methodsOf(owner).get(use.path[0]) ?? [];
    const isOwnCall = (use: Use): boolean => use.path[1] === CALL && use.path.length === 2 && called(use).length > 0;
    this.#inProgress.add(method);
    const methods = reachable([method], (fn) => ownUses(fn).filter(isOwnCall).flatMap(called));
    const shape: Shape = { sort: 'instance', class: owner };
    const changes = [...methods].flatMap(ownUses).some((use) => !isOwnCall(use) && this.isChange(shape, use.path, use));
    this.#inProgress.delete(method);
    if (changes || this.#inProgress.size === 0) known.set(method, changes);
    return changes;
  }

  /** By name, with those that it overrides. */
  #methodsOf(owner: ClassFact): Map<string | undefined, FunctionFact[]> {
    return remember(this.#methods, owner, () => {
      const methods = new Map<string | undefined, FunctionFact[]>();
      for (const { name, value, static: isStatic } of this.linker.membersOf(owner)) {
        if (!isStatic && value.kind === 'function') addTo(methods, name, value.fn);
      }
      return methods;
    });
  }

  #calleeChanges(shape: Shape, use: Use, depth: number): boolean {
    const { file, to } = use;
    if (!to.into || shape.sort === 'primitive' || shape.sort === 'function') return false;
    if (isChangedByGlobal(use)) return true;
    const isData = shape.sort !== 'unknown' && shape.sort !== 'weak' && shape.sort !== 'element';
    if (!isData || depth >= DEEPEST_CALL) return false;
    const callee = this.linker.functionOf(file, to.into);
    if (!callee) return to.index === 0 && changesFirstArgument(this.linker.resolve(file, to.into));
    return usesOfParameter(callee, to.index).some((inner) => this.isChange(shape, inner.path, inner, depth + 1));
  }
}

/** A private method that only the constructor calls is part of the construction. */
function callableLater(members: Member[], uses: Use[]): (fn: FunctionFact | undefined) => boolean {
  const methods = new Map(
    members.filter((member) => !member.static).map((member) => [functionIn(member.value), member]),
  );
  const isEntry = (fn: FunctionFact | undefined): boolean =>
    fn?.kind !== 'constructor' && fn?.kind !== 'initializer' && methods.get(fn)?.access !== 'private';

  const named = (use: Use): string => use.path[0] ?? '';
  const byMethod = groupBy(uses, (use) => methods.get(runnerOf(use.fn))?.name);
  const later = reachable(
    uses.filter((use) => isEntry(runnerOf(use.fn)) || use.path[1] !== CALL).map(named),
    (name) => byMethod.get(name)?.map(named) ?? [],
  );
  return (fn) => isEntry(runnerOf(fn)) || later.has(methods.get(runnerOf(fn))?.name ?? '()');
}
