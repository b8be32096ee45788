import { reachable, remember } from '../collections.js';
import { functionIn, plainMember, thisUsesWithin } from '../facts/members.js';
import {
  NEW,
  type Binding,
  type FunctionFact,
  type Member,
  type Reference,
  type Use,
  type Value,
} from '../facts/types.js';
import { isMutatedByBuiltIn, reference, runnerOf, samePath, writesTo } from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import { usesBeyond, type UseIndex } from '../link/use-index.js';
import { ELEMENT_SHAPE, type Shape, type ShapeOf } from './shape.js';
import type { Shapes } from './shapes.js';
import { STORE_MUTATORS } from './stores.js';

type Classless = ShapeOf<'object' | 'prototype'>;

/** Decides which methods change an object that is made without a class: by a constructor function, or as a literal. */
export class ClasslessChanges {
  readonly #members = new Map<Binding, Member[]>();
  readonly #inProgress = new Set<FunctionFact>();

  constructor(
    private readonly linker: Linker,
    private readonly uses: UseIndex,
    private readonly shapes: Shapes,
    private readonly isChange: (shape: Shape, path: readonly string[], use: Use) => boolean,
  ) {}

  ownWrite(shape: Classless): Use | undefined {
    if (shape.sort === 'prototype') return this.#prototypeWrite(shape) ?? this.#thisWrites(this.#asObject(shape))[0];
    // A framework may call the methods of a literal with another `this`, which has other fields.
    const isOfField = ({ path }: Use): boolean =>
      shape.members.some(({ kind, name }) => kind === 'field' && name === path[0]);
    return this.#thisWrites(shape).find(isOfField);
  }

  /** Whether it has state that is no property: a variable of its constructor, or the listeners of its parent. */
  holdsHiddenState(shape: ShapeOf<'prototype'>): boolean {
    return (
      this.#asObject(shape).members.some(({ value }) => functionIn(value)?.writesCaptured) || this.#extendsStore(shape)
    );
  }

  callChanges(shape: Classless, method: string): boolean {
    if (shape.sort === 'object') return this.#thisWrites(shape, method).length > 0;
    const object = this.#asObject(shape);
    const fn = functionIn(object.members.findLast(({ name }) => name === method)?.value);
    if (fn) return fn.writesCaptured || this.callChanges(object, method);
    return (
      this.#prototypeWrite(shape, method) !== undefined || (STORE_MUTATORS.has(method) && this.#extendsStore(shape))
    );
  }

  /** In `Store.prototype.add = function () {…}`, for one method or for any. */
  #prototypeWrite({ binding }: ShapeOf<'prototype'>, method?: string): Use | undefined {
    return usesBeyond(['prototype'], this.uses.usesOf(binding, binding.file)).find(
      ({ use, path }) =>
        use.viaThis && (method === undefined || use.fn?.name === method) && this.isChange(ELEMENT_SHAPE, path, use),
    )?.use;
  }

  /** The changes to `this` in the functions that an object holds, for one method or for any. */
  #thisWrites(shape: ShapeOf<'object'>, method?: string): Use[] {
    const named = (name: string | undefined): FunctionFact[] =>
      shape.members.flatMap((member) => ((name ?? member.name) === member.name && functionIn(member.value)) || []);
    const called = (use: Use): FunctionFact[] => (writesTo(use) ? [] : named(use.path[0] ?? ''));
    const reached = reachable(named(method), (fn) => thisUsesWithin(fn).flatMap(called));
    const methods = [...reached].filter((fn) => !this.#inProgress.has(fn));
    for (const fn of methods) this.#inProgress.add(fn);
    const writes = methods
      .flatMap(thisUsesWithin)
      .filter((use) => called(use).length === 0 && this.isChange(shape, use.path, use));
    for (const fn of methods) this.#inProgress.delete(fn);
    return writes;
  }

  #asObject({ binding }: ShapeOf<'prototype'>): ShapeOf<'object'> {
    const members = remember(this.#members, binding, () => constructedMembers(this.linker, this.uses, binding));
    return { sort: 'object', file: binding.file, members };
  }

  #extendsStore({ binding }: ShapeOf<'prototype'>): boolean {
    const base = constructedBase(binding);
    return base !== undefined && this.shapes.ofValue(binding.file, base).sort === 'store';
  }
}

/**
 * The members of a constructor function's objects: what it puts on `this`, and those of a literal that is its prototype
 * or is copied there. A method that is assigned as `Store.prototype.add` has uses of its own, and is not among them.
 */
function constructedMembers(linker: Linker, uses: UseIndex, binding: Binding): Member[] {
  const construct = functionIn(binding.value);
  const own = (construct ? thisUsesWithin(construct) : []).flatMap(
    ({ path: [name, next], start, to: { value }, fn }) => {
      if (!value || name === undefined || next !== undefined || runnerOf(fn) !== construct) return [];
      return plainMember(name, value.kind === 'function' ? 'method' : 'field', start, value);
    },
  );
  const sourcesOf = (use: Use): Value[] => {
    if (use.to.value) return [use.to.value];
    const calls = isMutatedByBuiltIn(use) ? linker.host.facts(use.file)?.uses : undefined;
    return calls?.find(({ given }) => given?.[0] === use)?.given ?? [];
  };
  const inherited = uses
    .usesOf(binding, binding.file)
    .filter(({ use, path }) => use.file === binding.file && samePath(path, ['prototype']))
    .flatMap(({ use }) => sourcesOf(use))
    .flatMap((value) => (value.kind === 'object' ? value.members : []));
  return [...own, ...inherited];
}

/** An object of the parent, for a constructor function that runs `EventEmitter.call(this)`. */
function constructedBase({ value }: Binding): Reference | undefined {
  const uses = functionIn(value)?.uses ?? [];
  const call = uses.find(({ path, to }) => to.role === 'discarded' && /^(call|apply)$/.test(path.at(-2) ?? ''));
  return call && reference(call.root, [...call.path.slice(0, -2), NEW]);
}
