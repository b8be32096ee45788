import {
  CALL,
  calleeName,
  escapes,
  globalName,
  goesToPerSubclass,
  NEW,
  reachable,
  startsWith,
  usesWithin,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import { Skip } from '../../../plan/skip-reasons.js';
import type { InjectionContext } from '../context.js';
import { checkNoHiddenUsers, isInspectedByTest } from './callers.js';

const KEY_METHODS = /^(get|has|set|delete|includes|indexOf)$/;
const SELF_BUILDING = /^(\w*Array|Promise|RegExp)$/;
const DEEPEST_CALL = 4;

/** The class and the subclasses that inherit its constructor. */
function sharingConstructor({ hierarchy }: InjectionContext, owner: ClassFact): ClassFact[] {
  return [...reachable([owner], (each) => hierarchy.childrenOf(each).filter((child) => !child.construct))];
}

/** Every mention of a class or of an heir to its constructor. `new this()` in an ancestor is one. */
export function mentionsOfClass(context: InjectionContext, owner: ClassFact): LinkedUse[] {
  const { project, hierarchy } = context;
  const usesOf = ({ binding }: ClassFact): readonly LinkedUse[] => (binding ? project.uses.usesOf(binding) : []);
  const classes = sharingConstructor(context, owner);
  for (const { binding, decorated, name, file } of classes) {
    if (decorated && !/@customElement\(/.test(project.file(file)?.text ?? '')) {
      throw new Skip('framework-built', `${name ?? 'The class'} has a decorator.`);
    }
    if (binding) checkNoHiddenUsers(context, binding, binding.name, owner.construct?.parameterCount ?? 0);
  }
  checkNotBuiltByItsObjects(context, owner, classes);
  const buildsThis = (each: ClassFact): LinkedUse[] =>
    usesOf(each).filter(({ use, path }) => use.viaThis && path[0] === NEW);
  return [...classes.flatMap(usesOf), ...hierarchy.ancestorsOf(owner).flatMap(buildsThis)];
}

/** `list.map()` and `new node.constructor(…)` build a class without its being passed to anyone. */
function checkNotBuiltByItsObjects(context: InjectionContext, owner: ClassFact, classes: readonly ClassFact[]): void {
  const { project, hierarchy } = context;
  const base = hierarchy.unseenBaseOf(owner) ?? '';
  if (SELF_BUILDING.test(base)) throw new Skip('class-passed-as-value', `The methods of ${base} build more of it.`);
  const safe = context.safeArguments(owner.construct?.parameterCount ?? 0);
  const files = [...hierarchy.ancestorsOf(owner), ...classes].map(({ file }) => file);
  const builder = [...files, ...classes.flatMap(({ file }) => project.modules.importersOf(file))].find((file) =>
    project
      .facts(file)
      ?.unnamedBuilds.some((build) => build.callee.path.at(-1) === 'constructor' && build.argumentCount > safe),
  );
  if (builder) throw new Skip('class-passed-as-value', `${builder} builds the class of an object that it is given.`);
}

/** Makes sure that nobody builds the class with more arguments than its constructor declares. */
export function checkBuilders(context: InjectionContext, owner: ClassFact, declared: number): void {
  if (!owner.binding) throw new Skip('class-passed-as-value', 'The class has no name of its own.');
  for (const { use, path } of mentionsOfClass(context, owner)) {
    if (path[0] === NEW) {
      const isOwn = path.length <= use.path.length - use.inherited;
      if (isOwn && use.argumentCount > declared) {
        throw new Skip('extra-arguments', `It is built at ${context.project.placeOf(use)} with more than it declares.`);
      }
    } else if (path.length === 0 && mostArguments(context, use, 0) > declared) {
      throw new Skip('class-passed-as-value', `${owner.name} is passed on at ${context.project.placeOf(use)}.`);
    }
  }
}

const NOT_BUILT = -1;

/** Whether whoever gets a class at this use may build it. */
export function mayBeBuilt(context: InjectionContext, use: Use): boolean {
  return mostArguments(context, use, 0) > NOT_BUILT;
}

/** The most arguments with which a class may be built by whoever gets it at this use. */
function mostArguments(context: InjectionContext, use: Use, depth: number): number {
  const { project } = context;
  const { role, into, index, nested } = use.to;
  if (role === 'rendered') return 2;
  if (role === 'extended' && use.to.mixed) return Infinity;
  if (role === 'extended') return use.root.kind === 'parameter' ? mostArgumentsOfHeirs(context, use) : NOT_BUILT;
  if (!escapes(use) || isInspectedByTest(use)) return NOT_BUILT;
  if (role === 'stored' && into?.root.kind === 'global' && !nested && depth < DEEPEST_CALL)
    return mostByGlobalName(context, into.path, depth);
  if (role !== 'argument' || !into)
    return isHandedToPackage(context, into) ? Infinity : context.mostArgumentsIfStored(use.file);
  const name = calleeName(into);
  if (goesToPerSubclass(use) || /^Object\..*hasOwn/.test(globalName(into) ?? '')) return NOT_BUILT;
  if (/customElements\.define$|^Object\.|^console\./.test(globalName(into) ?? '')) return 0;
  const target = project.linker.resolve(use.file, into);
  if (target?.kind === 'package' || target?.kind === 'global') return Infinity;
  const known = context.calleeAt(use.file, into);
  if (known && project.file(known.file)?.readOnly) return Infinity;
  const isKey = !known && index === 0 && !nested && KEY_METHODS.test(name);
  if (isKey) return context.mostUnnamedArguments(use.file);
  const callees = known ? [known] : context.methodsNamed(name);
  if (nested || callees.length === 0 || depth > DEEPEST_CALL) return context.mostArgumentsIfStored(use.file);
  return Math.max(...callees.map((callee) => mostArgumentsIn(context, callee, index ?? 0, depth + 1)));
}

/** A mixin's class passes on what its subclasses pass to `super`, and those are checked as the class's own. */
function mostArgumentsOfHeirs({ project }: InjectionContext, { file, start }: Use): number {
  const mixin = project.facts(file)?.classes.findLast((each) => each.start < start);
  return mixin?.construct ? Infinity : 0;
}

/** `globalThis.App.Panel = Panel` is a second name, whose uses can be seen. */
function mostByGlobalName(context: InjectionContext, name: string[], depth: number): number {
  const counts = context.project.uses
    .usesOf(name[0] ?? '')
    .filter(({ path }) => startsWith(path, name))
    .map(({ use, path }) =>
      path[name.length] === NEW
        ? use.argumentCount
        : path.length === name.length
          ? mostArguments(context, use, depth + 1)
          : NOT_BUILT,
    );
  return Math.max(NOT_BUILT, ...counts);
}

function isHandedToPackage({ project }: InjectionContext, place: Reference | undefined): boolean {
  if (place?.root.kind !== 'binding') return false;
  return project.uses.usesOf(place.root).some(({ use: { file, to } }) => {
    return to.role === 'argument' && to.into !== undefined && project.linker.resolve(file, to.into)?.kind === 'package';
  });
}

function mostArgumentsIn(context: InjectionContext, fn: FunctionFact, index: number, depth: number): number {
  if (index >= fn.parameterCount) return context.mostArgumentsIfStored(fn.file);
  const isParameterProperty = fn.class?.members.some(
    ({ value }) =>
      value.kind === 'reference' &&
      value.root.kind === 'parameter' &&
      value.root.fn === fn &&
      value.root.index === index,
  );
  const counts = usesWithin(fn)
    .filter(({ root }) => root.kind === 'parameter' && root.fn === fn && root.index === index)
    .map((use) => {
      if (use.path[0] === NEW) return use.inherited > 0 ? NOT_BUILT : use.argumentCount;
      if (use.path.length === 0) return mostArguments(context, use, depth);
      // An object that is made from the prototype has no new field, whatever the arguments.
      const makesBare = use.path.join() === 'prototype' && /^(create|setPrototypeOf)$/.test(calleeName(use.to.into));
      return makesBare || use.path[0] === 'bind' || use.path[0] === CALL ? Infinity : NOT_BUILT;
    });
  return Math.max(isParameterProperty ? context.mostArgumentsIfStored(fn.file) : NOT_BUILT, ...counts);
}
