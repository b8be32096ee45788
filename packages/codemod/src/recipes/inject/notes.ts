import {
  escapes,
  groupBy,
  isTestFile,
  NEW,
  providesDefault,
  remember,
  type Access,
  type LinkedUse,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import {
  isClassFact,
  isWrittenHere,
  referencesTo,
  sharingConstructor,
  type Callee,
} from '../../model/flow/call-sites.js';
import { outermostFunction, ownerOf } from '../../model/flow/functions.js';
import { isChosen } from '../../plan/guards.js';
import type { Note, RecipeOptions } from '../../plan/plan.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { nameOf } from '../../refactors/parameters/hosts/host-of.js';
import { callOf, type Exclusions, type Graph } from './graph.js';
import { wantedAt, type Edge, type Unit } from './units.js';

const MOST_NAMED = 6;

/** A use by which one class or function may run another. */
interface Link {
  caller: Callee;
  callee: Callee;
  use?: Use;
}

/** Says where a class or function that can now be given fakes still gets to a shared object. */
export function notesOnSharing(
  project: Project,
  options: RecipeOptions,
  graph: Graph,
  changed: ReadonlySet<Unit>,
  { calls }: Exclusions,
  constants: readonly ProjectSingleton[],
): Note[] {
  const rewritten = new Set(
    [...changed].flatMap(({ groups }) => groups.flatMap(({ accesses }) => accesses.map(({ use }) => use))),
  );
  // An exported variable that gets other objects cannot be injected, and is shared all the same.
  const isObject = ({ kind, holder, instanceClass }: ProjectSingleton): boolean =>
    kind === 'accessor' ||
    kind === 'exported-instance' ||
    (kind === 'module-state' && !!holder?.exported && !!instanceClass);
  const direct = project.singletons
    .filter((each) => isObject(each) && isChosen(each, options) && !constants.includes(each))
    .flatMap(({ accesses }) => accesses)
    .filter(
      (access) => !rewritten.has(access.use) && !isTestFile(access.file) && !providesDefault(project.uses, access),
    );
  const reached = new Map<Callee, Set<string>>();
  const reachedBy = (owner: Callee): Set<string> => remember(reached, owner, () => new Set());
  const ownAccesses = groupBy(direct, ({ use }) => ownerOf(use));
  for (const [owner, own] of ownAccesses) if (owner) own.forEach(({ singleton }) => reachedBy(owner).add(singleton.id));

  const edges = new Map(graph.edges.map((edge) => [callOf(edge), edge]));
  const leaksAt = ({ caller, callee, use }: Link): string[] => {
    const unit = graph.units.get(callee);
    const edge = edges.get(use ?? caller);
    const defaulted = unit && (!edge || edge.callee === unit) ? defaultsUsed(unit, edge, use) : [];
    return [...reachedBy(callee), ...defaulted.map(({ id }) => id)];
  };
  const entries = project.singletons.flatMap((each) => each.accessors.flatMap((accessor) => accessor.entries));
  const accessors = new Set<Callee | undefined>(entries.map(({ fn }) => fn));
  const links = new Map<Callee, Link[]>();
  const pending = new Set([...reached.keys(), ...graph.units.keys()]);
  for (const callee of pending) {
    pending.delete(callee);
    // A call of an accessor is an access, and is counted as one.
    if (accessors.has(callee)) continue;
    for (const link of remember(links, callee, () => linksTo(project, graph, callee))) {
      const own = reachedBy(link.caller);
      const before = own.size;
      leaksAt(link).forEach((id) => own.add(id));
      if (own.size > before) pending.add(link.caller);
    }
  }

  const names = new Map(project.singletons.map(({ id, displayName }) => [id, displayName]));
  const shared = (ids: Iterable<string>): string =>
    listed(
      [...new Set(ids)].map((id) => names.get(id) ?? id),
      3,
    );
  const isChanged = (owner: Callee): boolean => changed.has(graph.units.get(owner) as Unit);
  const notes: Note[] = [];
  for (const [owner, own] of ownAccesses) {
    if (!owner || !isChanged(owner)) continue;
    const places = listed(own.map(({ use }) => project.placeOf(use)));
    const ids = own.map(({ singleton }) => singleton.id);
    notes.push({ singleton: ids[0], message: `${nameOf(owner)} still uses the shared ${shared(ids)} at ${places}.` });
  }
  for (const [callee, all] of links) {
    // What a changed callee still reaches has a note of its own.
    const isOpen = (link: Link): boolean => leaksAt(link).length > (isChanged(callee) ? reachedBy(callee).size : 0);
    const open = all.filter((link) => isChanged(link.caller) && isOpen(link));
    if (open.length === 0) continue;
    const places = open.map(({ caller, use }) => `${nameOf(caller)} (${project.placeOf(use ?? caller)})`);
    const cause =
      graph.units.get(callee)?.whyNotPassed ?? open.map(({ use, caller }) => calls.get(use ?? caller)).find(Boolean);
    const ids = open.flatMap(leaksAt);
    notes.push({
      singleton: ids[0],
      message: `${nameOf(callee)} still uses the shared ${shared(ids)} when it is called from ${listed(places)}${cause ? `, as ${cause}` : ''}.`,
    });
  }
  return notes;
}

/** The singletons that a unit takes from its defaults at one call. */
function defaultsUsed(unit: Unit, edge: Edge | undefined, use: Use | undefined): Singleton[] {
  const given = use?.argumentCount ?? 0;
  const passed = edge ? wantedAt(edge).filter(({ key }) => edge.caller.needs.has(key)) : [];
  const omitted = unit.singleSeams.filter(({ seam }) => given <= seam.index).map(({ need }) => need);
  const own = unit.depsSeam && given > unit.depsSeam.index ? [] : [...unit.needs.values()].filter(({ seam }) => !seam);
  return [...omitted, ...own].filter((need) => !passed.includes(need)).map(({ access }) => access.singleton);
}

function mayRun(callee: Callee, linked: LinkedUse): boolean {
  const { use, path } = linked;
  if (isClassFact(callee)) return use.to.role === 'rendered' || (path[0] === NEW && isWrittenHere(linked));
  return path.length > 0 ? isWrittenHere(linked) : escapes(use) || callee.kind === 'getter';
}

function linksTo(project: Project, { units }: Graph, callee: Callee): Link[] {
  const links: Link[] = [];
  for (const linked of referencesTo(project, callee)) {
    const { use } = linked;
    const caller = isTestFile(use.file) ? undefined : ownerOf(use);
    if (caller && caller !== callee && mayRun(callee, linked)) links.push({ caller, callee, use });
  }
  // An heir that gets no constructor is built by the callers above.
  const heirs = isClassFact(callee) ? sharingConstructor(project, callee).filter((each) => each !== callee) : [];
  return [...links, ...heirs.flatMap((caller) => (units.has(caller) ? { caller, callee } : []))];
}

function listed(items: readonly string[], most = MOST_NAMED): string {
  const distinct = [...new Set(items)];
  const named = distinct.length > most + 1 ? [...distinct.slice(0, most), `${distinct.length - most} more`] : distinct;
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named.join();
}

export function notesOnOwn(accesses: readonly Access[]): Note[] {
  return [...groupBy(accesses, ({ singleton }) => singleton.id)].map(([singleton, own]) => ({
    singleton,
    message: own.every(({ use }) => outermostFunction(use)?.static)
      ? 'The static methods of its own class and its subclasses were left alone. Name it with --only to have them take it.'
      : 'The accesses in its own class were left alone. Write `this` there, or name it with --only to have it passed in.',
  }));
}

export function noteOnHooks(units: ReadonlySet<Unit>): Note[] {
  const names = [...units].map(({ fact }) => nameOf(fact));
  const advice = 'Do not list it as a dependency, whatever a lint rule says: its default is new at each render.';
  return names.length > 0
    ? [{ message: `A hook's callback uses a new provider or deps in ${listed(names)}. ${advice}` }]
    : [];
}

export function noteOnFallbacks(project: Project, accesses: readonly Access[]): Note[] {
  const places = listed(accesses.map(({ use }) => project.placeOf(use)));
  return places
    ? [{ message: `An access that only stands in for a missing argument was left alone at ${places}.` }]
    : [];
}
