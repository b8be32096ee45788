import {
  CALL,
  entryName,
  isInside,
  isMutatedByBuiltIn,
  NEW,
  reachable,
  remember,
  runsAtLoad,
  samePlace,
  usesAt,
  usesWithin,
  writesTo,
  type Access,
  type Accessor,
  type ClassFact,
  type Entry,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import { outermostFunction } from '../../model/flow/functions.js';
import { perProject } from '../../model/flow/per-project.js';
import { mayRunAtLoad } from '../../model/flow/run-at-load.js';
import { isPure } from '../../model/flow/purity.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { hostFact } from './hosts/host-of.js';
import { mockShowsReads } from './mocks.js';
import type { Host } from './types.js';
import { genericAccessor } from './generic-accessors.js';

/** Why getting the object earlier, and only once, could be observed. Gives nothing where it cannot. */
export function whyNotValue(
  project: Project,
  singleton: ProjectSingleton,
  asking: readonly string[] = [],
): string | undefined {
  const { file, accessors, accesses, holder } = singleton;
  const loaded = project.modules.loadedBy(file);
  if (accesses.some(({ use }) => !runsAtLoad(use.fn) && loaded.has(use.file))) {
    return 'Its own module, or one that it imports, uses it, maybe before it exists.';
  }
  if (accesses.some(({ use }) => use.root.kind === 'module')) return 'Its module is loaded on demand.';
  if (isStubbed(project, singleton)) return 'A test or another module replaces it.';
  if (holder?.reassigned && accessors.length === 0) return 'It is reassigned.';
  for (const accessor of accessors) {
    const reason = whyAccessorShows(project, singleton, accessor, [...asking, singleton.id]);
    if (reason) return reason;
  }
  return undefined;
}

/**
 * The same for one class or function and an exported instance, which is only ever early: it exists for all code but
 * what runs while an import cycle loads, and a mock of that module is in place before its importers run.
 */
export function whyNotValueIn(project: Project, singleton: ProjectSingleton, host: Host): string | undefined {
  const { file, accesses } = singleton;
  const own = hostFact(host).file;
  const isRendered = host.kind === 'component' || host.kind === 'class-component';
  const mayRunEarly = (): boolean => {
    // In a cycle of its own, the host's file may not have got to that import yet.
    const early = project.modules.loadedBy(own);
    const isCyclic = project.modules.importersOf(own).some((each) => early.has(each));
    return (own === file || isCyclic) && mayRunAtLoad(project, hostFact(host), early);
  };
  if (!isRendered && mayRunEarly()) return 'Its own module, or one that it imports, uses it, maybe before it exists.';
  if (accesses.some(({ use }) => use.file === own && use.root.kind === 'module'))
    return 'Its module is loaded on demand.';
  return remember(causesOfChange(project), singleton, () => whyMayChange(project, singleton));
}

const causesOfChange = perProject(() => new Map<ProjectSingleton, string | undefined>());

function whyMayChange(project: Project, singleton: ProjectSingleton): string | undefined {
  const { holder, accesses } = singleton;
  if (holder?.reassigned || accesses.some(({ use, depth }) => depth === use.path.length && writesTo(use)))
    return 'It is reassigned.';
  const shows = (test: string, module: string): boolean => mockShowsReads(project, singleton, test, module);
  return isStubbed(project, singleton, shows) ? 'A test or another module replaces it.' : undefined;
}

export function isStubbed(
  project: Project,
  { file, accessors, accesses, holder }: ProjectSingleton,
  counts: (mocker: string, module: string) => boolean = () => true,
): boolean {
  const entries = accessors.flatMap((accessor) => accessor.entries);
  const modules = new Set([file, ...accesses.flatMap((access) => importedFile(project, access) ?? [])]);
  if ([...modules].some((each) => project.modules.mockersOf(each).some((test) => counts(test, each)))) return true;
  const names = new Set([holder?.name, ...entries.map(entryName)]);
  const namespaceUses = [...modules].flatMap((each) => project.uses.namespaceUses.get(each) ?? []);
  if (namespaceUses.some((use) => use.to.role === 'argument' && (names.has(use.to.key) || isMutatedByBuiltIn(use))))
    return true;
  const isWrittenUnseen = ({ binding, member }: Entry): boolean =>
    member !== undefined && project.untracked.onClass([binding], { name: member.name, isWritten: true }) !== undefined;
  if (entries.some((entry) => !entry.fn && isWrittenUnseen(entry))) return true;
  return entries.some(({ binding, path, fn }) =>
    project.uses.usesOf(binding).some(({ use, path: steps }) => {
      if (steps.length === 0 && use.to.role === 'argument')
        return names.has(use.to.key) || use.to.into?.root.kind === 'global';
      const isWrite = writesTo(use);
      const isEntry = steps.join() === path.filter((step) => step !== CALL).join();
      return isWrite && isEntry && fn !== undefined && !(use.file === file && runsAtLoad(use.fn));
    }),
  );
}

function importedFile({ linker }: Project, { use }: Access): string | undefined {
  const imported = use.root.kind === 'binding' && use.root.value.kind === 'reference' ? use.root.value.root : use.root;
  return imported.kind === 'module' ? linker.imported(use.file, imported.specifier)?.file : undefined;
}

/** Whether the slot is filled once, at load or by the accessor, and never emptied or filled again. */
function isStable({ file }: ProjectSingleton, { slots, entries, perClass, eager }: Accessor): boolean {
  const isOwnFill = ({ fn, file: writer }: Use): boolean =>
    writer === file && (runsAtLoad(fn) || (!eager && entries.some((entry) => entry.fn && isInside(fn, entry.fn))));
  return !perClass && slots.every(({ fills, clears }) => clears.length === 0 && fills.every(isOwnFill));
}

function whyAccessorShows(
  project: Project,
  singleton: ProjectSingleton,
  accessor: Accessor,
  asking: readonly string[],
): string | undefined {
  const { slots, entries, eager } = accessor;
  const functions = entries.flatMap(({ fn }) => fn ?? []);
  if (accessor.storage.kind !== 'place') return 'Other code builds it when it is first asked for.';
  if (singleton.accesses.some(({ entry }) => entry && !entries.includes(entry)))
    return 'Another function forwards its accessor.';
  if (functions.some((fn) => fn.parameterCount > 0)) return 'Its accessor takes arguments.';
  if (entries.some((entry) => genericAccessor(project, entry))) return 'Its accessor has another type at each call.';
  if (functions.some((fn) => fn.async || fn.throws)) return 'Its accessor is async or may throw.';
  if (!isStable(singleton, accessor) || slots.some(({ holder }) => typeof holder === 'string')) {
    return 'It is filled by an init, reset or replaced.';
  }
  const isExcused = (use: Use): boolean => {
    if (functions.some((fn) => isInside(use.fn, fn)) && isOwnUse(project, use, accessor)) return true;
    const access = project.catalog.accessAt(use);
    const other =
      access?.depth === use.path.length ? project.singletons.find(({ id }) => id === access.singleton.id) : undefined;
    return other !== undefined && !asking.includes(other.id) && whyNotValue(project, other, asking) === undefined;
  };
  if (!isPure(project, functions.flatMap(usesWithin), { isExcused }))
    return 'Building or getting it has effects, or reads what may change.';
  if (eager) return undefined;
  if (isFilledPerReceiver(project, singleton, accessor)) return 'A subclass shares it or not, by who asks first.';
  const slotUses = slots.flatMap((slot) => usesAt(project.catalog, singleton.file, slot));
  if (slotUses.some((use) => !functions.some((fn) => isInside(use.fn, fn))))
    return 'Other code looks at whether it exists yet.';
  return isInCycle(project, singleton) ? 'It and another singleton use each other.' : undefined;
}

/** With `this.one = …` or `new this()`, what a subclass gets depends on whether it asks before its parent. */
function isFilledPerReceiver({ uses }: Project, { holder }: ProjectSingleton, { slots, entries }: Accessor): boolean {
  const isExtended = holder !== undefined && uses.usesOf(holder).some(({ use }) => use.to.role === 'extended');
  const builds = entries.flatMap(({ fn }) => (fn ? usesWithin(fn) : [])).filter(({ path }) => path[0] === NEW);
  return isExtended && [...builds, ...slots.flatMap(({ fills }) => fills)].some(({ viaThis }) => viaThis);
}

function isOwnUse({ linker }: Project, use: Use, { slots, entries }: Accessor): boolean {
  const target = linker.resolveUse(use);
  if (target?.kind !== 'binding') return false;
  const place = { holder: target.binding, path: target.path };
  return [...slots, ...entries.map(({ binding, path }) => ({ holder: binding, path }))].some((each) =>
    samePlace(each, place),
  );
}

/** The classes that asking for a singleton may build. */
export function classesBuiltBy(project: Project, { accessors }: Singleton): Set<ClassFact> {
  const built = new Set<ClassFact>();
  const uses = accessors.flatMap(({ entries }) => entries).flatMap(({ fn }) => fn?.uses ?? []);
  isPure(project, uses, { built, isExcused: () => true });
  return built;
}

/** Once each takes the other as a default value, building either would never end. */
function isInCycle(project: Project, start: ProjectSingleton): boolean {
  const neededBy = (singleton: ProjectSingleton): ProjectSingleton[] => {
    const built = classesBuiltBy(project, singleton);
    const isInBuiltClass = ({ use }: Access): boolean => built.has(outermostFunction(use)?.class as ClassFact);
    return built.size === 0 ? [] : project.singletons.filter(({ accesses }) => accesses.some(isInBuiltClass));
  };
  return reachable(neededBy(start), neededBy).has(start);
}
