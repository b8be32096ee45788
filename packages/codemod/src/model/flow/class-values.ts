import {
  CALL,
  calleeName,
  escapes,
  globalName,
  goesToPerSubclass,
  NEW,
  remember,
  startsWith,
  type FunctionFact,
  type LinkedUse,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { isInspectedByTest, isWrittenHere } from './call-sites.js';
import { calleeAt, methodsNamed } from './callees.js';
import { nextUses, parameterUses } from './follow.js';
import { knownCallee } from './known-callees.js';
import { perProject } from './per-project.js';

const NOT_BUILT = -1;
const DEEPEST_CALL = 4;

/** Whether whoever gets a class at this use may build it. */
export function mayBeBuilt(project: Project, use: Use): boolean {
  return mostConstructorArguments(project, use) > NOT_BUILT;
}

/** The most arguments with which a class may be built by whoever gets it at this use; -1 if it is not built. */
export function mostConstructorArguments(project: Project, use: Use, depth = 0): number {
  const { role, into, index, nested } = use.to;
  if (role === 'rendered') return 2;
  if (role === 'extended' && use.to.mixed) return Infinity;
  if (role === 'extended') return use.root.kind === 'parameter' ? mostFromMixin(project, use) : NOT_BUILT;
  if (!escapes(use) || isInspectedByTest(use)) return NOT_BUILT;
  if (role === 'stored' && into?.root.kind === 'global' && !nested && depth < DEEPEST_CALL)
    return mostByGlobalName(project, into.path, depth);
  const inField = role === 'stored' && depth < DEEPEST_CALL ? nextUses(project, use) : undefined;
  if (inField) return mostAtUses(project, inField, depth + 1);
  if (role !== 'argument' || !into)
    return isHandedToPackage(project, into) ? Infinity : mostIfStored(project, use.file);
  const name = calleeName(into);
  const global = globalName(into) ?? '';
  const isStubbed = name === 'createStubInstance' || (use.to.key !== undefined && knownCallee(name).isTestTool);
  if (isStubbed || goesToPerSubclass(use) || /^Object\..*hasOwn/.test(global)) return NOT_BUILT;
  if (/customElements\.define$|^Object\.|^console\./.test(global)) return 0;
  const target = project.linker.resolve(use.file, into);
  if (target?.kind === 'package' || target?.kind === 'global') return Infinity;
  const known = calleeAt(project, use.file, into);
  if (known && project.file(known.file)?.readOnly) return Infinity;
  if (!known && index === 0 && !nested && knownCallee(name).object === 'keys') return mostUnnamed(project, use.file);
  const keeper = target?.kind === 'binding' && target.path.length === 0 ? target.binding.file : undefined;
  const callees = known ? [known] : keeper ? [] : methodsNamed(project, name);
  if (nested || callees.length === 0 || depth > DEEPEST_CALL) return mostIfStored(project, keeper ?? use.file);
  return Math.max(...callees.map((callee) => mostInCallee(project, callee, index ?? 0, depth + 1)));
}

const unnamedBuilds = perProject(() => new Map<string, number>());

/** The most arguments with which a file builds a class that cannot be told. */
function mostUnnamed(project: Project, file: string): number {
  const { linker } = project;
  const isUnknown = (callee: Reference): boolean =>
    !linker.classOf(file, callee) && linker.resolve(file, callee)?.kind !== 'package';
  return remember(unnamedBuilds(project), file, () => {
    const builds = (project.facts(file)?.unnamedBuilds ?? []).filter(({ callee }) => isUnknown(callee));
    return Math.max(NOT_BUILT, ...builds.map(({ argumentCount }) => argumentCount));
  });
}

const builders = perProject((project) =>
  project.files.filter(({ path, readOnly }) => readOnly !== 'generated' && mostUnnamed(project, path) > NOT_BUILT),
);

/**
 * A class that a file stores can only be built by a `new` that does not name it. If there is none, a framework does it.
 * Where that file has such a `new` itself, only those count that it loads or that load it.
 */
function mostIfStored(project: Project, file: string): number {
  const { modules } = project;
  const isRelated = (other: string): boolean =>
    mostUnnamed(project, file) === NOT_BUILT || modules.loadedBy(other).has(file) || modules.loadedBy(file).has(other);
  const counts = builders(project).flatMap(({ path }) => (isRelated(path) ? mostUnnamed(project, path) : []));
  return counts.length === 0 ? Infinity : Math.max(...counts);
}

/** A mixin's class passes on what its subclasses pass to `super`, and those are checked as the class's own. */
function mostFromMixin(project: Project, { file, start }: Use): number {
  const mixin = project.facts(file)?.classes.findLast((each) => each.start < start);
  return mixin?.construct ? Infinity : 0;
}

/** `globalThis.App.Panel = Panel` is a second name, whose uses can be seen. */
function mostByGlobalName(project: Project, name: string[], depth: number): number {
  const counts = project.uses
    .usesOf(name[0] ?? '')
    .filter(({ path }) => startsWith(path, name))
    .map(({ use, path }) => {
      if (path[name.length] === NEW) return use.argumentCount;
      return path.length === name.length ? mostConstructorArguments(project, use, depth + 1) : NOT_BUILT;
    });
  return Math.max(NOT_BUILT, ...counts);
}

function isHandedToPackage({ uses, linker }: Project, place: Reference | undefined): boolean {
  const goesToPackage = ({ file, to }: Use): boolean =>
    to.role === 'argument' && to.into !== undefined && linker.resolve(file, to.into)?.kind === 'package';
  return place?.root.kind === 'binding' && uses.usesOf(place.root).some(({ use }) => goesToPackage(use));
}

function mostInCallee(project: Project, fn: FunctionFact, index: number, depth: number): number {
  if (index >= fn.parameterCount) return mostIfStored(project, fn.file);
  const isParameterProperty = fn.class?.members.some(
    ({ value }) =>
      value.kind === 'reference' &&
      value.root.kind === 'parameter' &&
      value.root.fn === fn &&
      value.root.index === index,
  );
  const uses = parameterUses(fn, index).map((use) => ({ use, path: use.path }));
  return Math.max(isParameterProperty ? mostIfStored(project, fn.file) : NOT_BUILT, mostAtUses(project, uses, depth));
}

/** The paths start at the class. */
function mostAtUses(project: Project, uses: readonly LinkedUse[], depth: number): number {
  const counts = uses.map((linked) => {
    const { use, path } = linked;
    if (path[0] === NEW) return isWrittenHere(linked) ? use.argumentCount : NOT_BUILT;
    if (path.length === 0) return mostConstructorArguments(project, use, depth);
    // An object that is made from the prototype has no new field, whatever the arguments.
    const makesBare = path.join() === 'prototype' && ['create', 'setPrototypeOf'].includes(calleeName(use.to.into));
    return makesBare || path[0] === 'bind' || path[0] === CALL ? Infinity : NOT_BUILT;
  });
  return Math.max(NOT_BUILT, ...counts);
}
