import { MUTATORS } from '../facts/built-ins.js';
import { functionIn, ownMember, returnedBy, returnedMembers } from '../facts/members.js';
import { CALL, NEW, type Binding, type FunctionFact, type Reference, type Use } from '../facts/types.js';
import {
  isComputed,
  isInside,
  isInvocation,
  isMutatedByBuiltIn,
  startsWith,
  usesWithin,
  writesTo,
} from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { mayChange } from '../singletons/changes.js';
import { stateHolderOf } from '../singletons/declarations.js';
import { ELEMENT_SHAPE, type Shape } from '../singletons/shape.js';
import { shapeInSlot } from '../singletons/slots.js';
import type { Accessor, Singleton } from '../singletons/types.js';
import { isFillIfEmpty } from '../syntax/branches.js';
import {
  ANY_FIELD,
  calledName,
  howOf,
  isAddingName,
  isDisposalName,
  isResetName,
  slotPart,
  type Effect,
} from './effect.js';
import { restoredBy } from './restored.js';

/** Something that can be written to, and where it lies in its holder. */
type WriteTarget = Pick<Effect, 'holder' | 'singleton' | 'part'> & { shape: Shape };

const DEEPEST_CALL = 6;
const MOST_HOPS = 4;
const LONGEST_DELEGATE = 6;

/** Works out what one use or function writes, through the calls that it makes. Each function is entered once. */
export class EffectSearch {
  readonly #entered = new Map<FunctionFact, Set<unknown>>();
  #depth = 0;

  /** Of the uses inside a called function, `runs` says which happen, and `follows` which lead on to other state. */
  constructor(
    private readonly catalog: Catalog,
    private readonly follows: (use: Use) => boolean = () => true,
    private readonly runs: (use: Use) => boolean = () => true,
  ) {}

  ofUse(use: Use): Effect[] {
    if (this.catalog.changes.isRelayed(use)) return [];
    return mayChange(use, use.path) || use.path.includes(NEW) ? this.#along(use.file, use, use, 0) : [];
  }

  ofFunction(fn: FunctionFact, self?: WriteTarget): Effect[] {
    const selves = this.#entered.get(fn) ?? new Set();
    if (selves.has(self?.holder) || this.#depth >= DEEPEST_CALL) return [];
    this.#entered.set(fn, selves.add(self?.holder));
    this.#depth++;
    // A function that is returned, such as the one that unsubscribes, has not run yet.
    const returned = returnedBy(fn);
    const effects = usesWithin(fn).flatMap((use) => {
      if (returned.some((each) => isInside(use.fn, each))) return [];
      const entered = this.#entered.size;
      const found = this.#ofUseIn(self, use);
      const isDetail = fn.uses.length > LONGEST_DELEGATE && this.#entered.size > entered;
      return isDetail ? found.map((effect) => ({ ...effect, incidental: true })) : found;
    });
    this.#depth--;
    return [...effects, ...restoredBy(this.catalog, fn)];
  }

  #ofUseIn(self: WriteTarget | undefined, use: Use): Effect[] {
    if (!this.runs(use) || this.catalog.changes.isRelayed(use)) return [];
    if (use.root.kind === 'instance') return self && !isLogging(use) ? this.#inObject(self, use.path, use) : [];
    return this.follows(use) ? this.ofUse(use) : [];
  }

  #along(file: string, reference: Pick<Reference, 'root' | 'path'>, use: Use, hops: number): Effect[] {
    if (startsAtCopy(reference.root)) return [];
    const target = this.catalog.linker.resolve(file, reference);
    if (target?.kind === 'global') return this.#inGlobal(target.path, use);
    if (target?.kind !== 'binding' || hops > MOST_HOPS) return [];
    const { binding, path } = target;
    const route = this.catalog.routeOf(file, reference);
    if (route?.accessor && (route.entry?.path[0] !== NEW || route.accessor.storage.kind === 'decorator')) {
      const isRead = isInvocation(route.entry?.path.at(-1)) && route.rest.length === 0;
      return this.#inSlot(route.singleton, route.accessor, route.rest, use, !isRead);
    }
    const singleton = this.catalog.heldBy(binding);
    const emptied = singleton?.accessors.find(({ resets }) => resets.some((reset) => startsWith(path, reset)));
    if (singleton && emptied) return [{ ...effectOn(this.#slotSubject(singleton, emptied), [], use), how: 'empty' }];
    const inSlot = singleton && this.#inSlotAt(singleton, binding, path, use);
    if (inSlot) return inSlot;
    // `resets.forEach((reset) => reset())`
    if (binding.value.kind === 'array' && isComputed(path[0]) && path.includes(CALL)) {
      const elements = binding.value.elements.filter((each) => each.kind === 'reference');
      const through = elements.flatMap((each) =>
        this.#along(binding.file, { ...each, path: [...each.path, ...path.slice(1)] }, use, hops + 1),
      );
      if (through.length > 0) return through;
    }
    const origin = this.#originOf(binding, path, use);
    if (origin) return this.#along(binding.file, { ...origin, path: [...origin.path, ...path] }, use, hops + 1);
    return this.#inBinding(binding, singleton, path, use, hops);
  }

  /** What a top-level variable stands for, after `const config = Config.get()` or the same in a hook. */
  #originOf(binding: Binding, path: string[], use: Use): Reference | undefined {
    if (path.length === 0 && use.to.role === 'assigned') return undefined;
    const assigned = binding.reassigned ? this.catalog.uses.usesOf(binding, binding.file) : [];
    const values = [binding.value, ...assigned.flatMap((each) => (each.path.length === 0 && each.use.to.value) || [])];
    return values.find((value): value is Reference => {
      if (value.kind !== 'reference' || value.root === binding) return false;
      const route = this.catalog.routeOf(binding.file, value);
      const isPart = !value.path.some(isInvocation) || route?.rest[0] === 'getState';
      return route !== undefined && (route.entry !== undefined || isPart);
    });
  }

  #inSlotAt(singleton: Singleton, holder: Binding | string, path: string[], use: Use): Effect[] | undefined {
    const key = path.length === 0 && isMutatedByBuiltIn(use) ? use.to.key : undefined;
    const full = key === undefined ? path : [key];
    for (const accessor of singleton.accessors) {
      const slot = accessor.slots.find((each) => each.holder === holder && startsWith(full, each.path));
      const isEntry = key !== undefined && accessor.entries.some((entry) => entry.path[0] === key);
      if (!slot && !isEntry) continue;
      const rest = slot ? full.slice(slot.path.length) : [];
      const isWhole = key !== undefined || (accessor.perClass && (howOf(use) === 'empty' || howOf(use) === 'remove'));
      if (isWhole) return [effectOn(this.#slotSubject(singleton, accessor), [], use)];
      return this.#inSlot(singleton, accessor, rest, use, true);
    }
    return undefined;
  }

  #inSlot(singleton: Singleton, accessor: Accessor, rest: string[], use: Use, isPlace: boolean): Effect[] {
    const subject = this.#slotSubject(singleton, accessor);
    if (rest.length === 0 && writesTo(use)) return isPlace ? [effectOn(subject, [], use)] : [];
    return this.#inObject(subject, rest, use);
  }

  #slotSubject(singleton: Singleton, accessor: Accessor): WriteTarget {
    const shape = shapeInSlot(this.catalog, singleton.file, accessor) ?? ELEMENT_SHAPE;
    const holder = stateHolderOf(singleton);
    return { holder, singleton, part: [slotPart(singleton, accessor)], shape };
  }

  #inGlobal(path: string[], use: Use): Effect[] {
    const isKeyed = path.length === 0 && isMutatedByBuiltIn(use);
    const [name, ...rest] = isKeyed ? [use.to.key ?? ANY_FIELD] : path;
    const write: Use = isKeyed
      ? { ...use, to: { role: howOf(use) === 'remove' ? 'deleted' : 'assigned', operator: '=' } }
      : use;
    for (const singleton of name === undefined ? [] : this.catalog.declaredIn(use.file)) {
      const inSlot = this.#inSlotAt(singleton, name ?? '', [name ?? '', ...rest], write);
      if (inSlot) return inSlot;
      const { holder, parked } = singleton;
      if (holder && parked?.path.join() === name) {
        return this.#inObject(
          { holder, singleton, part: [], shape: this.catalog.shapes.ofBinding(holder) },
          rest,
          write,
        );
      }
      if (singleton.property !== name) continue;
      return this.#inObject({ holder: name ?? '', singleton, part: [], shape: ELEMENT_SHAPE }, rest, write);
    }
    return [];
  }

  #inBinding(binding: Binding, singleton: Singleton | undefined, path: string[], use: Use, hops: number): Effect[] {
    const { linker, shapes } = this.catalog;
    const call = path.findIndex(isInvocation);
    const callee = call < 0 ? undefined : linker.functionOf(binding.file, { root: binding, path: path.slice(0, call) });
    if (callee) return [...this.ofFunction(callee), ...this.#inResult(callee, path.slice(call + 1), use, hops)];
    const [name, ...rest] = path;
    const holder = singleton?.holder ?? binding;
    // Putting a stub in place of a method does not make a plain object state.
    if (!singleton && rest.length === 0 && name !== undefined && ownMember(binding, name)?.kind === 'method') return [];
    if (binding.value.kind !== 'class' && binding.value.kind !== 'function') {
      return this.#inObject({ holder, singleton, part: [], shape: shapes.ofBinding(binding) }, path, use);
    }
    if (name === undefined)
      return singleton && isMutatedByBuiltIn(use)
        ? [effectOn({ holder, singleton, part: [], shape: ELEMENT_SHAPE }, [use.to.key ?? ANY_FIELD], use)]
        : [];
    if (isInvocation(name) || name === 'prototype') return [];
    const members = binding.value.kind === 'class' ? binding.value.class.members : [];
    const setter = members.find((each) => each.static && each.kind === 'setter' && each.name === name);
    const setterFn = rest.length === 0 && writesTo(use) ? functionIn(setter?.value) : undefined;
    if (setterFn) return this.ofFunction(setterFn);
    if (!singleton && (ownMember(binding, name)?.kind !== 'field' || use.to.value?.kind === 'function')) return [];
    const subject = { holder, singleton, part: [name], shape: shapes.ofOwnMember(binding, name) };
    return this.#inObject(subject, rest, use).map((effect) =>
      effect.holder === holder ? { ...effect, part: [name] } : effect,
    );
  }

  /** `useBasket().add()`, where a function hands out the state of its module, or functions that change it. */
  #inResult(fn: FunctionFact, [name, ...rest]: string[], use: Use, hops: number): Effect[] {
    const value = rest.length > 0 ? returnedMembers(fn).find((member) => member.name === name)?.value : undefined;
    if (value?.kind === 'function') return rest[0] === CALL ? this.ofFunction(value.fn) : [];
    if (value?.kind !== 'reference' || value.root.kind !== 'binding' || value.path.some(isInvocation)) return [];
    return this.#along(fn.file, { root: value.root, path: [...value.path, ...rest] }, use, hops + 1);
  }

  #inObject(subject: WriteTarget, path: readonly string[], use: Use): Effect[] {
    const effects = this.#writesAlong(subject, path, use);
    const disposes = path[1] === CALL && isDisposalName(path[0] ?? '');
    // A `dispose()` that also empties the slot is a reset.
    return disposes
      ? effects.map((each) => (each.part.length > subject.part.length ? { ...each, disposes } : each))
      : effects;
  }

  #writesAlong(subject: WriteTarget, path: readonly string[], use: Use): Effect[] {
    const { linker, changes } = this.catalog;
    const { shape } = subject;
    const [name, next] = path;
    if (name === undefined) {
      if (writesTo(use)) return [effectOn(subject, [], use)];
      return changes.isChange(shape, path, use) ? [effectOn(subject, [use.to.key ?? ANY_FIELD], use)] : [];
    }
    const members = shape.sort === 'instance' ? linker.membersOf(shape.class) : [];
    const named = members.filter((member) => !member.static && member.name === name);
    const kind = next === undefined && writesTo(use) ? 'setter' : undefined;
    const code = named.find((member) => (kind ? member.kind === kind : next === CALL && functionIn(member.value)));
    const fn = functionIn(code?.value);
    const inMethod = fn ? this.ofFunction(fn, subject) : [];
    if (fn && (kind || inMethod.length > 0 || path.length === 2)) return inMethod;
    // The method's own writes were counted when it was first entered.
    if (fn && !mayChangeResult(use, path.slice(2)) && changes.isChange(shape, path.slice(0, 2), use)) return [];

    if (!changes.isChange(shape, path, use) && !isUnseenCommand(shape, path, named.length > 0)) return [];
    const isField =
      shape.sort === 'instance' ? named.every((member) => member.kind === 'field') : shape.sort === 'object';
    return [effectOn(subject, [isField && next !== CALL && !isComputed(name) ? name : ANY_FIELD], use)];
  }
}

/** What `proxyquire` and its like load in a test or a hook has state of its own. */
function startsAtCopy(root: Reference['root']): boolean {
  const loaded = root.kind === 'binding' ? root.loads?.root : root;
  return loaded?.kind === 'module' && loaded.isCopy === true;
}

function mayChangeResult(use: Use, steps: readonly string[]): boolean {
  return writesTo(use) || steps.some((step) => MUTATORS.has(step));
}

/** `this.logger.debug(…)`, whatever the logger keeps of it. */
function isLogging({ path: [field = '', method = '', call] }: Use): boolean {
  return /^[_#]?log(ger)?$/.test(field) && /^(trace|debug|info|log|warn|error)$/.test(method) && call === CALL;
}

/** `client.reset()` or `bus.subscribe(…)`, where only the name can tell, as the method is not in the project. */
function isUnseenCommand({ sort }: Shape, [name = '', next]: readonly string[], isDeclared: boolean): boolean {
  if (next !== CALL || isDeclared) return false;
  return sort === 'closure' ? isResetName(name) || isAddingName(name) : sort !== 'primitive' && isResetName(name);
}

function effectOn({ holder, singleton, part, shape }: WriteTarget, steps: string[], use: Use): Effect {
  const classFile = shape.sort === 'instance' && steps.length > 0 ? shape.class.file : undefined;
  const how = howOf(use);
  return { holder, singleton, part: [...part, ...steps], classFile, how, lazy: how === 'set' && asksFirst(use) };
}

function asksFirst(write: Use): boolean {
  if (isFillIfEmpty(write.to.operator)) return true;
  const place = write.path.at(-1) === CALL ? write.path.slice(0, -2) : write.path;
  return (write.fn?.uses ?? []).some((use) => {
    const isSameRoot = use.root === write.root || (use.root.kind === 'instance' && write.root.kind === 'instance');
    if (!isSameRoot || use.start >= write.start || !startsWith(use.path, place)) return false;
    return use.to.role === 'tested' || calledName(use) === 'get';
  });
}
