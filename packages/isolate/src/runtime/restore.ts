import { shortPath } from '../warnings.js';
import { findOpenHandle } from './handles.js';
import { singletonAt, type Change } from './parts.js';
import { withEntries } from './rebase.js';
import type { Registry } from './registry.js';
import type { Snapshot } from './snapshot.js';
import { differingKeys, valueOf } from './view.js';

/** A store's subscribers may write to other state as it is restored. */
const MAX_ROUNDS = 3;

/** Undoes the changes to the chosen singletons. */
export function restore(
  registry: Registry,
  snapshot: Snapshot,
  changes: Change[],
  isChosen: (singleton: string) => boolean,
): void {
  let pending = changes;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const undone = pending.filter((change) => undo(registry, snapshot, change, isChosen));
    if (!undone.some(({ part }) => part.view.notifies)) return;
    pending = snapshot.changes();
  }
}

function undo(registry: Registry, snapshot: Snapshot, change: Change, isChosen: (id: string) => boolean): boolean {
  const { part, current } = change;
  const keys = new Set(change.keys.filter((key) => isChosen(singletonAt(part, key))));
  if (part.link ? !isChosen(part.link.singleton) : keys.size === 0) return false;
  const [first] = keys;
  const isLeftAlone = (target: object): boolean => snapshot.has(target) || registry.objects.isForeign(target);
  for (const key of keys) {
    const handle = findOpenHandle(valueOf(current.get(key)), isLeftAlone);
    if (!handle) continue;
    const id = shortPath(singletonAt(part, key));
    registry.warn(
      `restoring ${id} dropped an open handle (${handle}) without closing it. ` +
        `Close it in afterEach, open it in beforeAll, or keep it: UNSINGLETON_KEEP=${id}`,
    );
  }
  const spared = differingKeys(part.entries, current).filter((key) => !keys.has(key));
  try {
    part.view.write(withEntries(part.entries, current, spared));
  } catch (error) {
    const cause = (error as Error | undefined)?.message;
    registry.warn(`a subscriber of ${shortPath(singletonAt(part, first))} threw as it was restored: ${cause}`);
  }
  return true;
}
