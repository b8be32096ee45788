// Works out, for one victim, which restores cure it. It asks its questions by yielding, so that one run can answer many.

import type { Subject } from '../../../isolate/src/protocol.js';

/** A test or suite that left a singleton changed. */
export interface Write {
  subject: Subject;
  singleton: string;
}

/** Yields the writes to undo, and is told whether the victim then passes. */
export type Search<Result> = Generator<Write[], Result, boolean>;

/**
 * One write for each singleton that is to blame, or none if the victim also passes with nothing undone. `writes` are all
 * those of its process, so that victims of the same cause ask the same questions. Undoing all of them cures it.
 */
export function* findCauses(writes: readonly Write[], isBeforeVictim: (write: Write) => boolean): Search<Write[]> {
  const writesTo = (singletons: string[]): Write[] => writes.filter(({ singleton }) => singletons.includes(singleton));
  function* cures(undone: Write[]): Search<boolean> {
    return undone.some(isBeforeVictim) && (yield undone);
  }

  const causes: Write[] = [];
  let suspects = [...new Set(writes.map(({ singleton }) => singleton))];
  // A second round is for a victim that either of two singletons would cure.
  for (;;) {
    const needed: string[] = [];
    for (let rest = suspects; rest.length > 0 && !(yield* cures(writesTo(needed)));) {
      const index = yield* shortestCure(rest, (prefix) => cures(writesTo([...needed, ...prefix])));
      needed.push(rest[index]!);
      rest = rest.slice(0, index);
    }
    for (const singleton of needed.toReversed()) {
      const [own, others] = [writesTo([singleton]), writesTo(needed.filter((each) => each !== singleton))];
      causes.push(own[yield* shortestCure(own, (prefix) => cures([...others, ...prefix]))]!);
    }
    suspects = suspects.filter((singleton) => !needed.includes(singleton));
    // The victim has to fail again where its causes are left in place.
    if (!(yield writesTo(suspects))) return causes.filter(isBeforeVictim);
    if ((yield []) || suspects.length === 0) return [];
  }
}

/** The index of the last item of the shortest prefix that cures. The whole list does. */
function* shortestCure<Item>(items: Item[], cures: (prefix: Item[]) => Search<boolean>): Search<number> {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (yield* cures(items.slice(0, middle + 1))) high = middle;
    else low = middle + 1;
  }
  return low;
}
