import {
  CALL,
  entryName,
  ownMember,
  remember,
  usesWithin,
  writesTo,
  type Access,
  type Binding,
} from '@unsingleton/analysis';
import { outermostFunction } from '../../model/flow/functions.js';
import { isPublished } from '../../model/flow/outside-users.js';
import { perProject } from '../../model/flow/per-project.js';
import type { Project } from '../../project/project.js';
import { callAt } from '../../refactors/parameters/access-demand.js';
import { genericAccessor, needsReceiver } from '../../refactors/parameters/generic-accessors.js';
import type { SingleSeam } from '../../refactors/parameters/seams.js';
import type { UsedMembers } from '../../refactors/parameters/used-members.js';
import type { Tree } from '../../syntax/tree.js';

/** A shared object that a class or function needs, for itself or for its callees. */
export interface Need {
  /** The same in every file for the same object. */
  key: string;
  /** An access to it: the host's own where it has one. */
  access: Access;
  /** Absent where the whole object is needed. */
  members: UsedMembers | undefined;
  /** Whether it is a function that takes the accessor's arguments. */
  takesArguments: boolean;
  /** Whether only the host itself can write the access, so that it is neither passed on nor a member of `deps`. */
  isLocal: boolean;
  /** Its name in `deps`. */
  name: string;
  /** Whether it can be fetched early, and once. */
  isValue: boolean;
  /** Set where a parameter that the host has already serves it. */
  seam?: SingleSeam;
}

/** Whether `deps` has a function for it, and not the object. */
export function isFunctionMember({ takesArguments, access }: Need): boolean {
  return takesArguments || access.entry?.fn?.async === true;
}

export function keyOf(project: Project, access: Access): string {
  const { singleton, entry, receiver, use } = access;
  const isApart = receiver && (dependsOnReceiver(project, access) || wouldGoUnused(project, receiver));
  const owner = isApart ? `${receiver.file}#${receiver.name}` : '';
  const local = isLocalAccess(project, access) ? outermostFunction(use) : undefined;
  return [singleton.id, entry && entryName(entry), owner, (local?.static ? local : local?.class)?.start].join(' ');
}

/** A subclass that is only named to reach the accessor has to stay named. */
function wouldGoUnused({ uses, catalog }: Project, subclass: Binding): boolean {
  return !subclass.exported && uses.usesOf(subclass).every(({ use }) => catalog.accessAt(use));
}

export function takesArguments(project: Project, tree: Tree, access: Access): boolean {
  const call = callAt(tree, access);
  const generic = tree.isTypeScript ? genericAccessor(project, access.entry) : undefined;
  const isBound = generic !== undefined && needsReceiver(generic);
  return call !== undefined && (call.arguments.length > 0 || (!isBound && Boolean(generic ?? call.typeArguments)));
}

/** A private accessor cannot be called from outside its class, and `this.db()` may give each subclass another object. */
export function isLocalAccess(project: Project, access: Access): boolean {
  const { use, entry } = access;
  if (entry?.member && entry.member.access !== 'public') return true;
  const own = use.viaThis && use.root.kind === 'binding' ? use.root : undefined;
  if (!own || !dependsOnReceiver(project, access)) return false;
  return subclassesOf(project, own).length > 0 || isPublished(project, own);
}

function subclassesOf({ hierarchy }: Project, { value }: Binding): (Binding | undefined)[] {
  return value.kind === 'class' ? hierarchy.descendantsOf(value.class).map(({ binding }) => binding) : [];
}

const receiverDependence = perProject(() => new Map<object, boolean>());

/** Whether an inherited accessor may give something else when it is called on a subclass. */
function dependsOnReceiver(project: Project, { entry, accessor }: Access): boolean {
  if (!entry || !accessor) return false;
  return remember(receiverDependence(project), entry, () => {
    const read = (entry.fn ? usesWithin(entry.fn) : []).filter(({ viaThis }) => viaThis);
    const names = new Set([entryName(entry), ...read.map(({ path }) => path[0])]);
    const hasOwn = (subclass: Binding | undefined): boolean =>
      !subclass ||
      [...names].some((name) => name === undefined || ownMember(subclass, name)) ||
      project.uses
        .usesOf(subclass)
        .some(({ use, path }) => (writesTo(use) ? names.has(path[0]) : names.has(use.to.key)));
    const writers = accessor.slots
      .flatMap(({ fills, clears }) => [...fills, ...clears])
      .filter(({ viaThis }) => viaThis);
    const writesThis = new Set(writers.map((use) => outermostFunction(use)?.name));
    const isWrittenThroughSubclass = project.uses
      .usesOf(entry.binding)
      .some(({ use, path, receiver }) => writesThis.has(path[0]) && (receiver ?? (use.viaThis && path[1] === CALL)));
    return accessor.perClass || isWrittenThroughSubclass || subclassesOf(project, entry.binding).some(hasOwn);
  });
}
