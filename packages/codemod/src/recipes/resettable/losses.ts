import { CALL, isInside, type Use } from '@unsingleton/analysis';
import { loadCallsOf } from '../../model/state/loading.js';
import { fieldsIn, instanceStorageOf, stateStorageOf } from '../../model/state/storage.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { fillsInBackground } from './async/late-writes.js';
import { addsListener } from './restore/instance.js';
import { plainContents } from './restore/plain.js';

/** The uses whose work a later reset undoes. */
export interface LastingUses {
  writes: Use[];
  /** These keep an instance, which a reset then replaces. */
  keeps: Use[];
}

export function lastingUsesOf(project: Project, singleton: ProjectSingleton): LastingUses {
  const { instanceClass, accessors, kind } = singleton;
  const slots = fieldsIn(instanceStorageOf(project, singleton));
  const fields = [...slots, ...fieldsIn(stateStorageOf(project, singleton))];
  const writes = [
    ...singleton.writes,
    ...fields.flatMap(({ assignments, changes }) => [...assignments, ...changes.map(({ use }) => use)]),
  ];
  const entries = accessors.flatMap((accessor) => accessor.entries);
  // A lazy accessor fills its slot again when it is next asked.
  const isRedone = (use: Use): boolean =>
    (singleton.writes.includes(use) ||
      (use.to.value?.kind === 'empty' && slots.some(({ assignments }) => assignments.includes(use)))) &&
    entries.some(({ fn }) => fn && (isInside(use.fn, fn) || use.fn?.kind === 'constructor'));
  const accesses = entries.length > 0 || kind === 'exported-instance' ? singleton.accesses : [];
  const shape = instanceClass ? ({ sort: 'instance', class: instanceClass } as const) : ({ sort: 'element' } as const);
  const changing = accesses.filter(
    ({ use, depth, entry }) =>
      (entry?.path.at(-1) === CALL && use.argumentCount > 0 && !!entry.fn?.parameterCount) ||
      project.catalog.changes.isChange(shape, use.path.slice(depth), use),
  );
  const isKept = ({ to: { role }, fn }: Use): boolean =>
    role === 'stored' || role === 'argument' || ((role === 'aliased' || role === 'destructured') && !fn);
  return {
    writes: [...writes.filter((use) => !isRedone(use)), ...changing.map(({ use }) => use)],
    keeps:
      entries.length > 0
        ? accesses.flatMap(({ use, depth }) => (depth === use.path.length && isKept(use) ? use : []))
        : [],
  };
}

/** What happens to a singleton during loading that is not done when its own module has run, as the start of a sentence. */
export function lossByReset(project: Project, singleton: ProjectSingleton): string | undefined {
  const storage = [instanceStorageOf(project, singleton), stateStorageOf(project, singleton)];
  if (storage.some((each) => fillsInBackground(project, singleton.file, each)))
    return 'Its module fills it in the background as it loads';
  const loaderOf = (uses: Use[]): string | undefined =>
    uses.map((use) => loadCallsOf(project).otherLoader(use, singleton.file)).find(Boolean);
  const { writes, keeps } = lastingUsesOf(project, singleton);
  const [writer, keeper] = [
    loaderOf(writes.filter((use) => !isListenerThatStays(project, singleton, use))),
    loaderOf(keeps),
  ];
  return writer ? `${writer} writes to it as it loads` : keeper && `${keeper} keeps it as it loads`;
}

/** A plain reset removes no listener from an emitter that modules subscribe to as they load. */
function isListenerThatStays(project: Project, singleton: ProjectSingleton, { path }: Use): boolean {
  const { instanceClass, accessors } = singleton;
  if (!instanceClass || accessors.length > 0 || !path.some((step) => addsListener(project, instanceClass, step)))
    return false;
  return fieldsIn(stateStorageOf(project, singleton)).every((field) => plainContents(project, field, field.name));
}
