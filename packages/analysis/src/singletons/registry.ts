import { ownMembers, functionIn } from '../facts/members.js';
import { CALL, NEW, type FunctionFact, type Use } from '../facts/types.js';
import { optionsOf, usesWithin } from '../facts/values.js';
import type { DetectionContext } from './context.js';
import { entryName } from './entries.js';
import { isUsualName } from './names.js';
import type { Accessor, Entry } from './types.js';

/** `static instance() { if (!context.has(Config)) context.set(Config, new Config()); return context.get(Config); }` */
export function registryAccessor({ options }: DetectionContext, entry: Entry, fn: FunctionFact): Accessor | undefined {
  const { binding } = entry;
  const isKeyOf = ({ root, path, to }: Use, methods: RegExp): boolean =>
    root === binding && path.length === 0 && to.index === 0 && methods.test(to.into?.path.at(-1) ?? '');
  const registry = fn.returns
    .flatMap(optionsOf)
    .find((value) => value.kind === 'reference' && value.path.at(-1) === CALL && value.path.at(-2) === 'get');
  if (registry?.kind !== 'reference' || !fn.uses.some((use) => isKeyOf(use, /^get$/))) return undefined;
  const builds = usesWithin(fn).some(({ root, path }) => root === binding && path[0] === NEW);
  if (!builds && !isUsualName(entryName(entry), options.accessorNames)) return undefined;
  const writers = ownMembers(binding)
    .flatMap(({ value }) => functionIn(value) ?? [])
    .filter((each) => each.uses.some((use) => isKeyOf(use, /^(set|delete)$/)));
  return {
    storage: { kind: 'place' },
    resets: [],
    slots: [{ holder: binding, path: ['[registry]'], fills: [], clears: [] }],
    entries: [entry],
    eager: false,
    perClass: true,
    registry,
    internals: new Set(writers),
  };
}
