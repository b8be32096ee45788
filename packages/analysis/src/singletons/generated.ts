import { CALL, NEW, type Binding, type Use } from '../facts/types.js';
import type { UseIndex } from '../link/use-index.js';
import type { Singleton } from './types.js';

/** The global list in which modules leave their resets for the test setup file. */
export const RESET_REGISTRY = 'singletonResets';

/** The names that `resettable` gives to the resets that it writes. */
export function isGeneratedResetName(name: string | undefined): boolean {
  return /^reset(Instance|\w*State\d*)$/.test(name ?? '');
}

/** Whether a class is handed to the helper that `subclass` writes. */
export function goesToPerSubclass({ to: { into } }: Use): boolean {
  return into?.root.kind === 'binding' && /^perSubclass\d*$/.test(into.root.name);
}

function isSnapshotName(name: string | undefined): boolean {
  return /^snapshot(State|Instance)\d*$/.test(name ?? '');
}

/** `const restore = snapshotState(cache)` */
export function isSnapshot({ value, reassigned }: Binding): boolean {
  if (reassigned || value.kind !== 'reference' || value.path.at(-1) !== CALL) return false;
  return isSnapshotName(value.path.at(-2) ?? (value.root.kind === 'binding' ? value.root.name : undefined));
}

/** A count of resets, which an initialisation compares with the count at its start. */
function isResetCounter(uses: UseIndex, binding: Binding): boolean {
  if (binding.exported || binding.value.kind !== 'primitive' || !binding.reassigned) return false;
  const all = uses.usesOf(binding, binding.file).map(({ use }) => use);
  return (
    all.some(({ to }) => to.role === 'aliased') &&
    all.every(({ to, fn }) =>
      to.role === 'assigned'
        ? to.operator === '++' && isGeneratedResetName(fn?.name)
        : to.role === 'aliased' || to.role === 'read' || to.role === 'tested',
    )
  );
}

/** The setup file's note of the tests that are under way. */
function countsRunningTests(uses: UseIndex, { name, file, exported }: Binding): boolean {
  return (
    name === 'running' &&
    !exported &&
    uses.usesOf(RESET_REGISTRY, file).some(({ use }) => use.file === file && use.to.role === 'assigned')
  );
}

/** Whether a variable only serves a reset. */
export function servesReset(uses: UseIndex, binding: Binding): boolean {
  return isSnapshot(binding) || isResetCounter(uses, binding) || countsRunningTests(uses, binding);
}

/** `const sharedRateLimit = new RateLimit()`, to which the old functions delegate after `extract-class`. */
export function isExtractedInstance({ name, value, exported, reassigned, topLevel }: Binding): boolean {
  if (!topLevel || exported || reassigned || value.kind !== 'reference' || value.path.join() !== NEW) return false;
  const { root } = value;
  return root.kind === 'binding' && root.value.kind === 'class' && root.exported && name === `shared${root.name}`;
}

/** `const getDb = () => (db ??= new Db())`, which `eliminate` leaves in a root: nobody can import it, and it is handed down. */
export function isRootProvider(uses: UseIndex, { accessors: [accessor, ...others] }: Singleton): boolean {
  const [entry] = accessor?.entries ?? [];
  if (entry?.fn?.kind !== 'arrow' || entry.member || entry.binding.exported || others.length > 0) return false;
  const { binding } = entry;
  const isHandedDown = uses
    .usesOf(binding, binding.file)
    .some(({ use, path }) => path.length === 0 && use.to.role === 'argument');
  return isHandedDown && accessor?.entries.length === 1 && typeof accessor.slots[0].holder !== 'string';
}
