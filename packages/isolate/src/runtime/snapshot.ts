import { types } from 'node:util';
import { shortPath } from '../warnings.js';
import { Properties, WeakEntries } from './object-views.js';
import { isObject } from './reflection.js';
import type { Registry } from './registry.js';
import type { Root } from './roots.js';
import { differingKeys, valueOf, type Entries, type View } from './view.js';

/** The most properties, elements and entries that are recorded for one singleton. */
const MAX_VALUES = 100_000;

/** What one view of an object, or of a root, held when it was recorded. */
export interface Part {
  view: View;
  entries: Entries;
  /** With `index`, it finds the same part in another snapshot. */
  target: object;
  index: number;
  root: Root;
  /** How the object was reached. A root has no link. */
  link?: Link;
}

export interface Link {
  parent: Part;
  key: unknown;
  singleton: string;
}

export interface Change {
  part: Part;
  current: Entries;
  /** Those that differ and are ours to undo. None where only their order does. */
  keys: unknown[];
}

interface Visit {
  target: object;
  link: Link;
}

export function singletonAt({ link, root }: Part, key: unknown): string {
  return link?.singleton ?? root.idsOf(key)[0];
}

/** A record of all state that can be reached from the roots. It holds the objects themselves, and copies none. */
export class Snapshot {
  readonly version: number;
  /** Every object that was met. One that is left alone has no parts. */
  readonly #parts = new Map<object, Part[]>();
  /** The parts that can change. */
  readonly #watched: Part[] = [];
  readonly #ofOwnClass: object[] = [];
  readonly #recorded = new Map<string, number>();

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
    const [kept, own, others]: [Visit[], Visit[], Visit[]] = [[], [], []];
    for (const root of roots) {
      const part = { view: root.view, entries: root.view.read(), target: root, index: 0, root };
      this.#parts.set(root, [part]).set(root.target ?? root, [part]);
      if (!root.isConstant) this.#watched.push(part);
      for (const visit of visitsFrom(part)) {
        const { key } = visit.link;
        (this.registry.isKept(root, key) ? kept : root.isHome(key) ? own : others).push(visit);
      }
    }
    const homes = this.#homesOf([...kept, ...own]);
    this.#walk(kept, homes, true);
    return this.#walk([...own, ...others], homes);
  }

  /** Takes other entries as the recorded ones. Gives the objects that it had not met before. */
  update(part: Part, entries: Entries): object[] {
    part.entries = entries;
    return this.#walk(visitsFrom(part).filter(({ link }) => part.link || !this.registry.isKept(part.root, link.key)));
  }

  isCurrent(): boolean {
    return this.changes().length === 0;
  }

  changes(): Change[] {
    const changes: Change[] = [];
    for (const part of this.#watched) {
      if (part.view.matches(part.entries)) continue;
      const { view, entries, link, root } = part;
      const current = view.read();
      const differing = differingKeys(entries, current);
      const keys = differing.filter(
        (key) =>
          !view.isMocked?.(key, entries.get(key), current.get(key)) && (link || !this.registry.isKept(root, key)),
      );
      if (keys.length > 0 || differing.length === 0) changes.push({ part, current, keys });
    }
    return changes;
  }

  /** An object belongs to the first singleton that holds it in a variable or in an accessor's slot. */
  #homesOf(visits: readonly Visit[]): Map<object, string> {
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

  /** Breadth first from each start, so that the bound cuts off what is furthest from a singleton. */
  #walk(starts: readonly Visit[], homes?: Map<object, string>, isKept = false): object[] {
    const met: object[] = [];
    const weakMaps: Visit[] = [];
    const walkFrom = (queue: Visit[]): void => {
      for (const visit of queue) {
        const { target, link } = visit;
        if (this.#parts.has(target) || (homes?.get(target) ?? link.singleton) !== link.singleton) continue;
        const parts = this.#read(visit, isKept);
        this.#parts.set(target, isKept ? [] : parts);
        met.push(target);
        for (const part of parts) for (const next of visitsFrom(part)) queue.push(next);
        if (isKept) continue;
        this.#watch(visit, parts);
        if (types.isWeakMap(target) && !this.registry.objects.isForeign(target)) weakMaps.push(visit);
        if (parts.length === 0 || !this.registry.objects.isOfOwnClass(target)) continue;
        this.#ofOwnClass.push(target);
        // A base class that a function made is named by no variable.
        if (typeof target === 'function') queue.push({ target: Reflect.getPrototypeOf(target) ?? target, link });
      }
    };
    for (const start of starts) walkFrom([start]);
    for (const visit of weakMaps) {
      const parts = this.#record(visit, [
        new WeakEntries(visit.target as WeakMap<object, unknown>, [...this.#ofOwnClass]),
      ]);
      this.#parts.set(visit.target, parts);
      this.#watch(visit, parts);
      walkFrom(parts.flatMap(visitsFrom));
    }
    return met;
  }

  #watch({ target }: Visit, parts: Part[]): void {
    const isFrozen = !types.isProxy(target) && Object.isFrozen(target);
    for (const part of parts) if (!isFrozen || !(part.view instanceof Properties)) this.#watched.push(part);
  }

  #read(visit: Visit, isKept = false): Part[] {
    const { objects, svelte } = this.registry;
    const { root, view } = visit.link.parent;
    const context = { libraries: root.libraries, isInStore: view.notifies ?? false, svelte };
    return this.#record(visit, objects.viewsOf(visit.target, context), isKept);
  }

  #record({ target, link }: Visit, views: View[], isKept = false): Part[] {
    const parts: Part[] = [];
    let recorded = this.#recorded.get(link.singleton) ?? 0;
    for (const [index, view] of views.entries()) {
      const entries = recorded + (view.size?.() ?? 0) <= MAX_VALUES ? view.read() : undefined;
      if (entries && recorded + entries.size <= MAX_VALUES) {
        recorded += entries.size;
        parts.push({ view, entries, target, index, root: link.parent.root, link });
      } else if (!isKept) {
        this.registry.warn(
          `${shortPath(link.singleton)} holds more than ${MAX_VALUES.toLocaleString('en')} values, which is the limit. ` +
            'What lies beyond it is not restored.',
        );
      }
    }
    this.#recorded.set(link.singleton, recorded);
    return parts;
  }
}

function visitsFrom(parent: Part): Visit[] {
  const visits: Visit[] = [];
  for (const [key, entry] of parent.entries) {
    const target = valueOf(entry);
    if (isObject(target)) visits.push({ target, link: { parent, key, singleton: singletonAt(parent, key) } });
  }
  return visits;
}
