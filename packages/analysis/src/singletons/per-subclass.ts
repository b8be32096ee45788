import type { Use } from '../facts/types.js';
import type { DetectionContext } from './context.js';
import { goesToPerSubclass } from './generated.js';
import type { Accessor, Place } from './types.js';

/** `Object.hasOwn(this, 'instance')`, in any of its spellings. */
function asksForOwn({ path, to }: Use, { path: [name] }: Place): boolean {
  const callee = to.into?.path ?? [];
  return path.length === 0 && to.key === name && (callee.includes('hasOwn') || callee.includes('hasOwnProperty'));
}

/** Whether a write is the one in `if (!Object.hasOwn(this, 'instance')) this.instance = undefined`, which resets nothing. */
export function startsOwnSlot(write: Use, slot: Place): boolean {
  const previous = write.fn?.uses.findLast(({ root, start }) => root === slot.holder && start < write.start);
  return previous !== undefined && write.to.value?.kind === 'empty' && asksForOwn(previous, slot);
}

/** Whether a subclass that inherits the accessor gets an instance of its own. */
export function isPerSubclass({ uses }: DetectionContext, { slots: [slot], entries, perClass }: Accessor): boolean {
  const { holder } = slot;
  const isOwnHolder = ({ root, path, aliased, viaThis, to }: Use): boolean =>
    entries.some(({ binding }) => binding === root) &&
    path.length === 0 &&
    (aliased || viaThis) &&
    to.role === 'aliased';
  if (perClass) return true;
  if (typeof holder === 'string' || holder.value.kind !== 'class') {
    // `const holder = this === Config ? globalThis : this`
    return entries.some(
      ({ fn }) =>
        fn?.uses.some((use) => use.to.role === 'tested' && use.path.length === 0 && (use.aliased || use.viaThis)) &&
        fn.uses.some(isOwnHolder),
    );
  }
  return uses
    .usesOf(holder, holder.file)
    .some(({ use }) => (use.path.length === 0 && goesToPerSubclass(use)) || asksForOwn(use, slot));
}
