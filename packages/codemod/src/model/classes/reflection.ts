import {
  calleeName,
  reachable,
  globalName,
  isComputed,
  isTestFile,
  type Binding,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { lockedBy } from '../../syntax/nodes.js';
import { outermostWrapper } from '../../syntax/tree.js';
import { calleeAt } from '../flow/callees.js';
import { parameterUses } from '../flow/follow.js';
import type { ClassModel } from './class-model.js';

const LISTS_OWN_PROPERTIES =
  /^(Object\.(keys|values|entries|assign|getOwnProperty\w+|hasOwn|getPrototypeOf)|Reflect\.(ownKeys|getPrototypeOf)|JSON\.stringify|console\.\w+)$/;

function bareUsesOf(project: Project, holder: Binding): Use[] {
  return project.uses.usesOf(holder).flatMap(({ use, path }) => (path.length === 0 ? use : []));
}

/** Where code may look at a class's own properties, and so tell a field from a method or an accessor. `changing` are those that would differ. */
export function listingOf(project: Project, holder: Binding, changing: readonly string[]): Use | undefined {
  return bareUsesOf(project, holder).find(({ to: { role, into, key } }) => {
    const callee = role === 'argument' ? (globalName(into) ?? '') : '';
    if (/^(Object|Reflect)\b/.test(callee)) return key === undefined || changing.includes(key);
    return role === 'spread' || /^(JSON|console)\b/.test(callee);
  });
}

/** Where a class is frozen or sealed. The facts see through `Object.freeze`, so this takes the tree. */
export function lockOf(project: Project, holder: Binding): Use | undefined {
  return bareUsesOf(project, holder).find((use) => {
    const mayLock = /freeze|seal|preventExtensions/.test(project.file(use.file)?.text ?? '');
    return mayLock && lockedBy(outermostWrapper(project.tree(use.file).nodeOf(use)).parent) !== undefined;
  });
}

/** Where code looks at the class's own properties, which an inherited member is not among. */
export function ownPropertyUse({ project, binding }: ClassModel, isMoved: (name: string) => boolean): Use | undefined {
  return project.uses.usesOf(binding).find(({ use, path }) => {
    const { role, key } = use.to;
    return path.length === 0
      ? listsOwnProperties(use) && !isAssignedTo(use) && (role === 'spread' || key === undefined || isMoved(key))
      : isComputed(path[0]);
  })?.use;
}

export function listsOwnProperties({ to }: Use): boolean {
  return to.role === 'spread' || (to.role === 'argument' && LISTS_OWN_PROPERTIES.test(globalName(to.into) ?? ''));
}

/** Where code may go through the methods on a class's prototype, or ask for its parent. It would miss inherited ones. */
export function prototypeUse({ project, fact, binding }: ClassModel): Use | undefined {
  const followed = (uses: readonly LinkedUse[]): LinkedUse[] =>
    uses.flatMap((each) => (each.path.length === 0 ? [each, ...usesInCallees(project, each.use)] : each));
  const asksForPrototype = ({ use, path }: LinkedUse): boolean =>
    path[0] === '__proto__' || (path.length === 0 && calleeName(use.to.into) === 'getPrototypeOf');
  const isListed = ({ use }: LinkedUse): boolean => listsOwnProperties(use) && !isAssignedTo(use);
  const bindsMethods = ({ use, path }: LinkedUse): boolean =>
    path.length === 0 && /^(auto-?bind|makeAutoObservable)/i.test(calleeName(use.to.into));

  const accesses = project.singletons.flatMap((each) => (each.instanceClass === fact ? each.accesses : []));
  const objects = followed([
    ...fact.instanceUses.map((use) => ({ use, path: use.path })),
    // A test that stubs a method on the prototype finds an inherited one too.
    ...accesses.filter(({ file }) => !isTestFile(file)).map(({ use, depth }) => ({ use, path: use.path.slice(depth) })),
  ]);
  const found =
    objects.find(
      (each) =>
        asksForPrototype(each) ||
        bindsMethods(each) ||
        (each.path.join() === 'constructor,prototype' && isListed(each)),
    ) ??
    followed(project.uses.usesOf(binding)).find(
      (each) => asksForPrototype(each) || (each.path.join() === 'prototype' && isListed(each)),
    );
  return found?.use;
}

/** What the functions that get a value as an argument are seen to do with it. There may be more. */
export function usesInCallees(project: Project, start: Use): LinkedUse[] {
  const all = reachable([start], (use) => {
    const { role, into, index } = use.to;
    const isWhole = use === start || use.path.length === 0;
    const callee = isWhole && role === 'argument' && into ? calleeAt(project, use.file, into) : undefined;
    return callee ? parameterUses(callee, index) : [];
  });
  return [...all].slice(1).map((use) => ({ use, path: use.path }));
}

function isAssignedTo({ to }: Use): boolean {
  return to.index === 0 && globalName(to.into) === 'Object.assign';
}
