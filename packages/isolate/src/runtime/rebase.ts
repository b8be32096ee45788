// What a module does as it loads belongs to the baseline, even if a test loaded it: it will not load a second time.

import type { Change, Part } from './parts.js';
import type { Root } from './roots.js';
import type { Snapshot } from './snapshot.js';
import { listEntries, type Entries } from './view.js';

/** Moves one load's effects into a baseline. `beforeLoad` is the state just before that load. */
export class Rebase {
  constructor(
    private readonly baseline: Snapshot,
    private readonly beforeLoad: Snapshot | undefined,
  ) {}

  addRoots(roots: readonly Root[]): void {
    this.#adoptAll(this.baseline.addRoots(roots));
  }

  apply({ part, current, keys }: Change): void {
    const recorded = this.#inBaseline(part);
    if (!recorded) return this.#adopt(part);
    const merged = part.view.isList
      ? mergeLists(recorded.entries, part.entries, current)
      : withEntries(recorded.entries, current, keys);
    this.#adoptAll(this.baseline.update(recorded, merged));
  }

  #inBaseline({ target, index }: Part): Part | undefined {
    return this.baseline.partsOf(target).find((part) => part.index === index);
  }

  #adoptAll(objects: object[]): void {
    for (const target of objects) {
      const [part] = this.beforeLoad?.partsOf(target) ?? [];
      if (part) this.#adopt(part);
    }
  }

  /** The test made an object, such as a lazy instance, that the load then filled or kept. So it has to stay in place. */
  #adopt({ link, target }: Part): void {
    if (!link) return;
    const { parent, key } = link;
    const recorded = this.#inBaseline(parent);
    if (!recorded) return this.#adopt(parent);
    if (!parent.view.isList) {
      this.baseline.update(recorded, withEntries(recorded.entries, parent.entries, [key]));
    } else if (![...recorded.entries.values()].includes(target)) {
      this.baseline.update(recorded, listEntries([...recorded.entries.values(), target]));
    }
  }
}

/** `base`, with the given keys as `source` has them. */
export function withEntries(base: Entries, source: Entries, keys: readonly unknown[]): Entries {
  const merged = new Map(base);
  for (const key of keys) {
    if (source.has(key)) merged.set(key, source.get(key));
    else merged.delete(key);
  }
  return merged;
}

/** Positions mean nothing once a test has added to a list, so this goes by the values that came and went. */
function mergeLists(...lists: [base: Entries, before: Entries, after: Entries]): Entries {
  const [base = [], before = [], after = []] = lists.map((entries) => [...entries.values()]);
  if (base.length === before.length && base.every((value, index) => Object.is(value, before[index]))) return lists[2];
  return listEntries([...without(base, without(before, after)), ...without(after, before)]);
}

/** Takes out one occurrence for each of `values`. */
function without(list: unknown[], values: unknown[]): unknown[] {
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return list.filter((value) => {
    const count = counts.get(value) ?? 0;
    counts.set(value, count - 1);
    return count <= 0;
  });
}
