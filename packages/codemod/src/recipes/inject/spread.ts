import { groupBy, reachable } from '@unsingleton/analysis';
import { isClassFact } from '../../model/flow/call-sites.js';
import type { InjectStyle } from '../../plan/plan.js';
import type { Project } from '../../project/project.js';
import type { SingleSeam } from '../../refactors/parameters/seams.js';
import { classesBuiltBy } from '../../refactors/parameters/style.js';
import { bothUses } from '../../refactors/parameters/used-members.js';
import { camelCase, freeName, pascalCase } from '../../syntax/names.js';
import { topicOf } from './deps-types.js';
import type { Graph } from './graph.js';
import { isFunctionMember, type Need } from './needs.js';
import type { Routes } from './routes.js';
import { isComponent, wantedAt, type Edge, type Unit } from './units.js';

/** Members in all: two types with three each, or three with two. */
const LEAST_TO_SHARE = 6;

export interface SpreadOptions {
  project: Project;
  style: InjectStyle;
  routes: Routes;
  canBeValue(need: Need, unit: Unit): boolean;
}

/** Works out what each unit needs for itself and its callees, and in which form it takes that. */
export function spreadNeeds(graph: Graph, options: SpreadOptions): void {
  const units = [...graph.units.values()];
  for (const sharing of groupBy(units, (unit) => unit.depsSeam?.type ?? unit).values()) {
    const needs = new Map<string, Need>();
    for (const unit of sharing) {
      unit.needs = needs;
      for (const need of [...unit.declaredNeeds.values(), ...unit.groups.map((group) => group.need)])
        addNeed(needs, need);
    }
  }
  untilSettled(graph.edges, (edge) => growCaller(edge, options.routes));
  agreeOnForms(graph, options);
  const served = units.flatMap((unit) => servedBySeams(unit, options));
  chooseStyles(graph, options.style, new Set(served.map(({ need }) => need)));
  for (const { unit, need, seam } of served)
    if (!unit.takesDeps) Object.assign(need, { seam, isValue: seam.style === 'value' });
  // A parameter of its own has the whole type, so that is what a caller's `deps` has to offer.
  for (const unit of units) if (!unit.takesDeps) for (const need of unit.needs.values()) need.members = undefined;
  do untilSettled(graph.edges, (edge) => growCaller(edge, options.routes));
  while (levelAlike(units));
  nameMembers(units);
}

/** Signatures in one file that take the same objects get one type, where they would repeat many lines otherwise. */
function levelAlike(units: readonly Unit[]): boolean {
  const fresh = units.filter(({ takesDeps, depsSeam, needs }) => takesDeps && !depsSeam && needs.size > 1);
  let isChanged = false;
  for (const alike of groupBy(fresh, ({ fact, needs }) => [fact.file, ...[...needs.keys()].sort()].join()).values()) {
    const own = alike.filter(({ isPrivate }) => !isPrivate);
    const needs = own.flatMap((unit) => [...unit.needs.values()]);
    if (needs.length < LEAST_TO_SHARE) continue;
    for (const unit of own) for (const need of needs) isChanged = addNeed(unit.needs, need) || isChanged;
  }
  return isChanged;
}

/** Why a call cannot pass its callee anything, now that the needs are known. */
export function whyNotPassable(edge: Edge): string | undefined {
  const { caller, callee } = edge;
  const wanted = wantedAt(edge);
  const missing = wanted.find(({ key }) => !caller.needs.has(key));
  const needsAll = callee.takesDeps || callee.canRequire;
  if (missing && (needsAll || !wanted.some(({ key }) => caller.needs.has(key))))
    return isComponent(caller)
      ? `the component has no prop for ${missing.name}`
      : `the caller cannot safely import ${missing.access.singleton.displayName}`;
  for (const need of wanted) {
    const own = caller.needs.get(need.key);
    const isRenamed = callee.takesDeps && caller.takesDeps && own?.name !== need.name;
    if (own && (own.takesArguments !== need.takesArguments || isRenamed)) return 'the two take it in different forms';
  }
  const isLazy = (need: Need): boolean => !need.isValue && !isFunctionMember(need);
  const cannotBuildDeps = caller.host.kind === 'class-component' || caller.host.kind === 'class';
  return callee.takesDeps && !caller.takesDeps && cannotBuildDeps && wanted.some(isLazy)
    ? 'the caller has no deps to pass'
    : undefined;
}

function untilSettled<Item>(items: readonly Item[], change: (item: Item) => boolean): void {
  while (items.filter(change).length > 0);
}

/** Says whether that changed anything. */
function addNeed(needs: Map<string, Need>, need: Need): boolean {
  const known = needs.get(need.key);
  if (!known) return needs.set(need.key, { ...need, seam: undefined }).size > 0;
  const members = bothUses(known.members, need.members);
  const isWider = members !== known.members;
  known.members = members;
  return isWider;
}

/** A component gets no prop for the sake of a function that a test can call by itself. */
function growCaller(edge: Edge, routes: Routes): boolean {
  const { caller, callee } = edge;
  const mayGrow = (need: Need): boolean =>
    caller.needs.has(need.key) ||
    ((callee.isPrivate || !isComponent(caller)) && routes.canReach(caller.fact.file, callee.fact.file, need));
  return wantedAt(edge).filter((need) => mayGrow(need) && addNeed(caller.needs, need)).length > 0;
}

/** The needs for one object that must fit each other: those of units that pass it on, or that share a `sharedDeps()`. */
function linkedNeeds(
  units: readonly Unit[],
  key: string,
  start: Unit,
  isLinkedInFile: (unit: Unit) => boolean,
): Unit[] {
  const neighbours = (unit: Unit): Unit[] => [
    ...unit.outgoing.map(({ callee }) => callee),
    ...unit.incoming.map(({ caller }) => caller),
    ...(isLinkedInFile(unit) ? units.filter((each) => each.fact.file === unit.fact.file && isLinkedInFile(each)) : []),
  ];
  return [...reachable([start], (unit) => neighbours(unit).filter(({ needs }) => needs.has(key)))];
}

function eachLinkedGroup(units: readonly Unit[], visit: (key: string, linked: Unit[]) => void): void {
  const holders = groupBy(
    units.flatMap((unit) => [...unit.needs.keys()].map((key) => ({ key, unit }))),
    ({ key }) => key,
  );
  const mayTakeDeps = (unit: Unit): boolean => !isComponent(unit);
  for (const [key, entries] of holders) {
    const all = entries.map(({ unit }) => unit);
    const left = new Set(all);
    for (const start of left) {
      const linked = linkedNeeds(all, key, start, mayTakeDeps);
      linked.forEach((unit) => left.delete(unit));
      visit(key, linked);
    }
  }
}

function agreeOnForms(graph: Graph, { project, canBeValue }: SpreadOptions): void {
  eachLinkedGroup([...graph.units.values()], (key, linked) => {
    const needs = linked.map((unit) => unit.needs.get(key) as Need);
    const [first] = needs as [Need];
    const { singleton } = first.access;
    // A default that is new to its module or class could run before the object exists, or while it is being built.
    const isRisky = ({ fact, groups }: Unit): boolean =>
      !groups.some(({ need }) => need.key === key) &&
      (project.modules.loadedBy(singleton.file).has(fact.file) ||
        (isClassFact(fact) && [...classesBuiltBy(project, singleton)].some((each) => graph.units.has(each))));
    const declared = linked.flatMap(({ declaredNeeds }) => declaredNeeds.get(key) ?? []);
    const own = linked.flatMap(({ groups }) => groups.filter(({ need }) => need.key === key).map(({ need }) => need));
    const takesArguments = (declared.length > 0 ? declared : [...needs, ...own]).some((need) => need.takesArguments);
    const mayBeValue = !takesArguments && (singleton.kind !== 'accessor' || !linked.some(isRisky));
    for (const unit of linked) {
      const fixed = unit.declaredNeeds.get(key);
      const isValue = mayBeValue && canBeValue(first, unit);
      Object.assign(unit.needs.get(key) as Need, { isValue, takesArguments: fixed?.takesArguments ?? takesArguments });
    }
  });
}

/** The needs for which a unit has a parameter already, whose type and timing suit. */
function servedBySeams(unit: Unit, { canBeValue }: SpreadOptions): { unit: Unit; need: Need; seam: SingleSeam }[] {
  return unit.singleSeams.flatMap(({ seam, need: { key }, isAlwaysShared }) => {
    const need = unit.needs.get(key);
    const suits =
      need && seam.takesArguments === need.takesArguments && (seam.style === 'provider' || canBeValue(need, unit));
    return suits && isAlwaysShared && seam.hasOwnType ? [{ unit, need, seam }] : [];
  });
}

function chooseStyles({ units, edges }: Graph, style: InjectStyle, served: ReadonlySet<Need>): void {
  const mayTakeDeps = (unit: Unit): boolean =>
    !isComponent(unit) && [...unit.needs.values()].some(({ isLocal }) => !isLocal);
  for (const unit of units.values()) {
    const isNarrowed = unit.groups.some(({ isNarrowed, need }) => isNarrowed && !unit.needs.get(need.key)?.isValue);
    const count = [...unit.needs.values()].filter((need) => !need.isLocal && !served.has(need)).length;
    const wantsDeps = (style === 'deps' && count > 0) || isNarrowed || (style === 'auto' && count > 1);
    unit.takesDeps = unit.depsSeam !== undefined || (wantsDeps && mayTakeDeps(unit));
  }
  if (style !== 'auto') return;
  untilSettled(edges, ({ caller, callee }) => {
    // Handing `deps` on as it is reads better than wrapping one of its members.
    const isOnlyGivenDeps =
      callee.isPrivate && callee.incoming.every((edge) => edge.caller.takesDeps || edge.caller === callee);
    const unit = callee.takesDeps ? caller : isOnlyGivenDeps && caller.takesDeps ? callee : undefined;
    return unit !== undefined && !unit.takesDeps && mayTakeDeps(unit) && (unit.takesDeps = true);
  });
}

/** A member has one name wherever its object is handed on, and no two members in a file have the same. */
function nameMembers(all: readonly Unit[]): void {
  const units = all.filter(({ takesDeps }) => takesDeps);
  const taken = new Map<string, string>();
  const claim = (unit: Unit, { name, key }: Need): unknown => taken.set(`${unit.fact.file} ${name}`, key);
  for (const unit of units) unit.declaredNeeds.forEach((need) => claim(unit, need));
  const groups: { need: Need; linked: Unit[]; qualified: string[] }[] = [];
  eachLinkedGroup(units, (key, linked) => {
    const need = linked[0]?.needs.get(key) as Need;
    groups.push({ need, linked, qualified: qualifiedNames(need) });
  });
  // What has fewer other names chooses first.
  for (const {
    need: { key, name },
    linked,
    qualified,
  } of groups.sort((a, b) => a.qualified.length - b.qualified.length)) {
    const declared = linked.flatMap(({ declaredNeeds }) => declaredNeeds.get(key)?.name ?? []);
    const isTaken = (each: string): boolean =>
      linked.some(({ fact }) => (taken.get(`${fact.file} ${each}`) ?? key) !== key);
    const chosen = [...declared, name].find((each) => !isTaken(each)) ?? freeName([...qualified, name], isTaken);
    for (const unit of linked) {
      const need = unit.needs.get(key) as Need;
      need.name = unit.declaredNeeds.get(key)?.name ?? chosen;
      claim(unit, need);
    }
  }
}

/** With the name of its class, file or folder in front. */
function qualifiedNames({ name, access: { receiver, singleton } }: Need): string[] {
  const owner = camelCase(receiver?.name ?? topicOf(singleton.file));
  const folder = camelCase(singleton.file.split('/').at(-2) ?? '');
  return [owner, folder].flatMap((each) => (each && each !== name ? each + pascalCase(name) : []));
}
