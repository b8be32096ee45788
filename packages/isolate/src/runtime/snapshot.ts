import { types } from 'node:util';
import { shortPath } from '../warnings.js';
import { Properties, WeakEntries } from './object-views.js';
import { visitsFrom, type Change, type Part, type Visit } from './parts.js';
import type { Registry } from './registry.js';
import type { Root } from './roots.js';
import { differingKeys, type Entries, type View } from './view.js';

/** The most properties, elements and entries that are recorded for one singleton. */
const MAX_VALUES = 100_000;
/** The same for what is nested in a constant table. Routes and schemas would else cost more than the tests. */
const MAX_TABLE_VALUES = 250;

/** By object, the singleton that holds it directly. No other one records it. */
type Homes = ReadonlyMap<object, string>;

/** A record of all state that can be reached from the roots. It holds the objects themselves, and copies none. */
export class Snapshot {
  readonly version: number;
  /** Every object that was met. One that is left alone has no parts. */
  readonly #parts = new Map<object, Part[]>();
  /** The parts that can change. */
  readonly #watched: Part[] = [];
  /** What may be a key of a weak collection: the project's classes, their objects, and what a variable holds. */
  readonly #weakKeys: object[] = [];
  /** By singleton, how many values are recorded. */
  readonly #sizes = new Map<string, number>();

  constructor(private readonly registry: Registry) {
    this.version = registry.version;
    this.addRoots(registry.roots());
  }

  has(target: object): boolean {
    return this.#parts.has(target);
  }

  partsOf(target: object): readonly Part[] {
    return this.#parts.get(target) ?? [];
  }

  /** Gives the objects that it had not met before. */
  addRoots(roots: readonly Root[]): object[] {
    const [kept, own, aliases]: [Visit[], Visit[], Visit[]] = [[], [], []];
    for (const root of roots) {
      const part = { view: root.view, entries: root.view.read(), target: root, index: 0, root };
      this.#parts.set(root, [part]).set(root.target ?? root, [part]);
      if (!root.isConstant) this.#watched.push(part);
      for (const visit of visitsFrom(part)) {
        const { key } = visit.link;
        (this.registry.isKept(root, key) ? kept : root.isHome(key) ? own : aliases).push(visit);
      }
    }
    const homes = this.#homesOf([...kept, ...own]);
    this.#exclude(kept, homes);
    return this.#walk([...own, ...aliases], homes);
  }

  /** Takes other entries as the recorded ones. Gives the objects that it had not met before. */
  update(part: Part, entries: Entries): object[] {
    part.entries = entries;
    return this.#walk(visitsFrom(part).filter(({ link }) => !this.#isKept(part, link.key)));
  }

  changes(): Change[] {
    const changes: Change[] = [];
    for (const part of this.#watched) {
      const { view, entries } = part;
      if (view.matches(entries)) continue;
      const current = view.read();
      const differing = differingKeys(entries, current);
      const keys = differing.filter(
        (key) => !view.isMocked?.(key, entries.get(key), current.get(key)) && !this.#isKept(part, key),
      );
      if (keys.length > 0 || differing.length === 0) changes.push({ part, current, keys });
    }
    return changes;
  }

  #isKept({ link, root }: Part, key: unknown): boolean {
    return !link && this.registry.isKept(root, key);
  }

  /** An object belongs to the first singleton that holds it in a variable or in an accessor's slot. */
  #homesOf(visits: readonly Visit[]): Homes {
    const homes = new Map<object, string>();
    for (const visit of visits) {
      const { parent, singleton } = visit.link;
      const slots = parent.root.slotsOf(singleton);
      const isSlot = ({ link }: Visit): boolean => slots.includes(link.parent.view.stepOf(link.key).slice(1));
      const instances = slots.length > 0 ? this.#read(visit).flatMap(visitsFrom).filter(isSlot) : [];
      for (const { target } of [visit, ...instances]) if (!homes.has(target)) homes.set(target, singleton);
    }
    return homes;
  }

  #isDue({ target, link }: Visit, homes: Homes | undefined): boolean {
    return !this.#parts.has(target) && (homes?.get(target) ?? link.singleton) === link.singleton;
  }

  /** Marks all that a kept singleton holds as met, so that no other singleton records it. */
  #exclude(queue: Visit[], homes: Homes): void {
    for (const visit of queue) {
      if (!this.#isDue(visit, homes)) continue;
      this.#parts.set(visit.target, []);
      for (const part of this.#read(visit)) for (const next of visitsFrom(part)) queue.push(next);
    }
  }

  #walk(starts: readonly Visit[], homes?: Homes): object[] {
    const { objects } = this.registry;
    const isTable = ({ target, link }: Visit): boolean =>
      link.parent.root.isTable(link.singleton) && !objects.isOfOwnClass(target);
    const tables = new Set(starts.filter(isTable));
    const met = [
      ...starts.flatMap((start) => (tables.has(start) ? [] : this.#walkFrom([start], homes))),
      ...[...tables].flatMap((start) => this.#walkFrom([start], homes, MAX_TABLE_VALUES)),
    ];
    for (const visit of met.filter(({ target }) => types.isPromise(target))) {
      objects.promises.learn(visit.target, () => this.#walkFrom(this.#record(visit, this.#read(visit)), homes));
    }
    // These come last, when the objects that may be their keys are known.
    const inWeakMaps = met.flatMap((visit) => {
      const { target } = visit;
      if (!(types.isWeakMap(target) || types.isWeakSet(target)) || objects.isForeign(target)) return [];
      const view = new WeakEntries(target, [...this.#weakKeys]);
      return this.#walkFrom(this.#record(visit, this.#read(visit, [view])), homes);
    });
    return [...met, ...inWeakMaps].map(({ target }) => target);
  }

  /** Breadth first, so that a limit cuts off what is furthest from the singleton. */
  #walkFrom(queue: Visit[], homes: Homes | undefined, maxNested = Infinity): Visit[] {
    const met: Visit[] = [];
    let nested = 0;
    for (const visit of queue) {
      if (!this.#isDue(visit, homes)) continue;
      const parts = this.#read(visit);
      if (met.length > 0) for (const { entries } of parts) nested += entries.size;
      if (nested > maxNested) break;
      met.push(visit);
      for (const next of this.#record(visit, parts)) queue.push(next);
    }
    return met;
  }

  /** Gives what the object holds. */
  #record({ target, link }: Visit, parts: Part[]): Visit[] {
    this.#parts.set(target, parts);
    if (parts.length === 0) return [];
    const isFrozen = !types.isProxy(target) && Object.isFrozen(target);
    for (const part of parts) if (!isFrozen || !(part.view instanceof Properties)) this.#watched.push(part);
    const held = parts.flatMap(visitsFrom);
    const isOfOwnClass = this.registry.objects.isOfOwnClass(target);
    if (isOfOwnClass || (!link.parent.link && typeof target !== 'function')) this.#weakKeys.push(target);
    if (!isOfOwnClass) return held;
    // A base class that a function made is named by no variable.
    return typeof target === 'function' ? [...held, { target: Reflect.getPrototypeOf(target) ?? target, link }] : held;
  }

  #viewsOf({ target, link: { parent } }: Visit): View[] {
    const { objects, svelte } = this.registry;
    const context = { libraries: parent.root.libraries, isInStore: parent.view.notifies ?? false, svelte };
    const { link, root } = parent;
    const isDeep = link !== undefined && (link.parent.link !== undefined || root.isTable(link.singleton));
    return objects.viewsOf(target, context, isDeep);
  }

  #read(visit: Visit, views = this.#viewsOf(visit)): Part[] {
    const { target, link } = visit;
    const parts: Part[] = [];
    for (const view of views) {
      const size = this.#sizes.get(link.singleton) ?? 0;
      const entries = size + (view.size?.() ?? 0) <= MAX_VALUES ? view.read() : undefined;
      if (entries && size + entries.size <= MAX_VALUES) {
        this.#sizes.set(link.singleton, size + entries.size);
        parts.push({ view, entries, target, index: views.indexOf(view), root: link.parent.root, link });
      } else if (!this.registry.kept.has(link.singleton)) {
        this.registry.warn(
          `${shortPath(link.singleton)} holds more than ${MAX_VALUES.toLocaleString('en')} values, which is the limit. ` +
            'What lies beyond it is not restored.',
        );
      }
    }
    return parts;
  }
}
