import { globalName, goesToPerSubclass, isComputed, NEW, reachable, type Use } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { Skip } from '../../plan/skip-reasons.js';
import type { ConstructorGuards } from '../../model/classes/constructor-guards.js';
import { stateNames } from '../../refactors/statics/cells.js';
import {
  isConstructor,
  isHidden,
  isStatic,
  memberName,
  picksReceiver,
  staticsNamed,
  type ClassModel,
} from '../../refactors/statics/class-model.js';
import { isCalled } from '../../refactors/statics/redirect.js';
import { checkNotLocked } from '../../refactors/statics/reflection.js';
import { isWithin } from '../../syntax/edits.js';
import { descend } from '../../syntax/tree.js';

const LOOKS_AT_OWN_PROPERTIES =
  /^(Object\.(keys|values|entries|getOwnProperty\w+|hasOwn|getPrototypeOf)|Reflect\.(ownKeys|getPrototypeOf)|JSON\.stringify|console\.\w+)$/;

/** Which members go into the mixin. The others stay with the accessor. */
export interface Division {
  moved: Set<ClassElement>;
  /** The names of the static members among them, and of state that the class never declared. */
  movedStatics: Set<string>;
  /** Whether subclasses or clones have static state of their own already, so that it has to stay where they find it. */
  keepsStatics: boolean;
}

export function divide(model: ClassModel, ties: ConstructorGuards): Division {
  const { members, references, singleton } = model;
  const keepsStatics = worksPerClass(model);
  const instanceMembers = members.filter((member) => !isStatic(member));
  const namesIn = (host: ClassElement): string[] =>
    references.filter((each) => each.host === host).flatMap(({ names }) => names);
  const usersOf = (name: string): ClassElement[] =>
    members.filter((host) => isStatic(host) && namesIn(host).includes(name));
  const withUsers = (starts: ClassElement[]): Set<ClassElement> =>
    reachable(starts, (member) => {
      const name = memberName(member) ?? '';
      return [...staticsNamed(model, name), ...usersOf(name)];
    });

  const staying = withUsers(
    members.filter((member) => isStatic(member) && (keepsStatics || belongsToSingleton(model, member, ties))),
  );
  const isFree = (member: ClassElement): boolean => !staying.has(member);
  const state = keepsStatics
    ? []
    : stateNames(model).filter((name) => staticsNamed(model, name).every(isFree) && !isSlotName(model, name));
  const stateful = [...withUsers(state.flatMap((name) => [...staticsNamed(model, name), ...usersOf(name)]))].filter(
    isFree,
  );
  const isAllStatic = singleton.kind === 'static-state' && instanceMembers.every(isConstructor);
  const stubbed = stubbedStatics(model);
  const isMovable = (member: ClassElement): boolean =>
    isStatic(member) && isFree(member) && !stubbed.has(memberName(member) ?? '');
  const moved = reachable(
    [...instanceMembers, ...stateful, ...(isAllStatic ? members.filter(isMovable) : [])],
    (host) =>
      namesIn(host)
        .flatMap((name) => staticsNamed(model, name))
        // What a static field starts from has to exist before it.
        .filter((member) => isMovable(member) && (isHidden(member) || !isCalled(host))),
  );
  const movedStatics = new Set([
    ...state,
    ...[...moved].filter(isStatic).flatMap((member) => memberName(member) ?? []),
  ]);
  if (moved.size + movedStatics.size === 0 && keepsStatics)
    throw new Skip('state-elsewhere', 'Its static state is kept for each subclass or clone.');
  const division = { moved, movedStatics, keepsStatics };
  checkStaticsCanMove(model, division, stubbed);
  return division;
}

/** Whether `subclass` or `clone` has been at work. */
function worksPerClass({ node, references }: ClassModel): boolean {
  let found = references.some(({ use }) => use.to.role === 'extended' || goesToPerSubclass(use));
  descend(node.body, (each) => void (found ||= picksReceiver(each)));
  return found;
}

function isSlotName({ singleton, binding }: ClassModel, name: string): boolean {
  return singleton.accessors.some(({ slots }) =>
    slots.some(({ holder, path }) => holder === binding && path[0] === name),
  );
}

/** The slots and accessors, what fills or empties a slot, and what builds an instance as the class is defined. */
function belongsToSingleton(model: ClassModel, member: ClassElement, { guards }: ConstructorGuards): boolean {
  const { singleton, references, project, binding } = model;
  const name = memberName(member) ?? '';
  const own = references.filter(({ host }) => host === member);
  const isPart = singleton.accessors.some(
    ({ entries, internals, slots }) =>
      entries.some(({ path }) => path[0] === name) ||
      [...internals].some(({ start }) => isWithin(member, start)) ||
      slots.some(
        ({ holder }) =>
          holder !== binding &&
          project.uses.usesOf(holder).some(({ use }) => use.file === binding.file && isWithin(member, use.start)),
      ),
  );
  return (
    isPart ||
    isSlotName(model, name) ||
    own.some(({ names }) => names.some((each) => isSlotName(model, each))) ||
    guards.some(({ place }) => place.holder === binding && place.path[0] === name) ||
    own.some(
      ({ use: { path } }) =>
        (path[0] === NEW && (model.fact.constructorAccess !== 'public' || !isCalled(member))) ||
        (!isCalled(member) && (path.length === 0 || path[0] === 'name' || path[0] === 'prototype')),
    )
  );
}

/** The static members that some code replaces on the class, where the mixin's own calls would not see it. */
function stubbedStatics({ project, binding, members }: ClassModel): Map<string, Use> {
  const isMethod = (name: string): boolean =>
    members.some(
      (member) =>
        isStatic(member) &&
        isCalled(member) &&
        memberName(member) === name &&
        !('kind' in member && member.kind !== 'method'),
    );
  return new Map(
    project.uses.usesOf(binding).flatMap(({ use, path: [name, ...rest] }): [string, Use][] => {
      if (name === undefined) return use.to.key === undefined ? [] : [[use.to.key, use]];
      const isReplaced = use.to.role === 'deleted' || (use.to.role === 'assigned' && isMethod(name));
      return rest.length === 0 && isReplaced ? [[name, use]] : [];
    }),
  );
}

function checkStaticsCanMove(model: ClassModel, { moved, movedStatics }: Division, stubbed: Map<string, Use>): void {
  const { project, binding, references, descendants } = model;
  const place = (use: Use): string => project.placeOf(use);
  for (const { host, names, form } of references.filter((each) => moved.has(each.host))) {
    const stub = names
      .filter((name) => movedStatics.has(name) && form !== 'this')
      .flatMap((name) => stubbed.get(name) ?? [])[0];
    if (stub) throw new Skip('own-members-matter', `${place(stub)} replaces ${names[0]} on the class.`);
    const early = isCalled(host)
      ? undefined
      : names.find((name) => !movedStatics.has(name) && staticsNamed(model, name).length > 0);
    if (early)
      throw new Skip(
        'unsupported-shape',
        `${memberName(host) ?? 'A static block'} needs ${early} as the class is defined.`,
      );
    const isField = names.some(
      (name) => name[0] !== '#' && movedStatics.has(name) && !staticsNamed(model, name).some(isCalled),
    );
    if (isField && form !== 'name' && descendants.length > 0)
      throw new Skip('shared-through-subclass', `It reaches ${names[0]} through \`this\`.`);
  }
  for (const child of descendants) {
    const uses = child.binding ? project.uses.usesOf(child.binding) : [];
    const write = uses.find(
      ({ use, path }) => use.to.role === 'assigned' && path.length === 1 && movedStatics.has(path[0] ?? ''),
    );
    const redeclares = child.members.some(
      (member) => member.static && member.kind === 'field' && member.name[0] !== '#' && movedStatics.has(member.name),
    );
    if (write || redeclares)
      throw new Skip(
        'shared-through-subclass',
        `${child.name ?? 'A subclass'} sets a static field of its parent on itself.`,
      );
  }
  if (movedStatics.size > 0) checkNotLocked(project, binding);
  for (const { use, path } of project.uses.usesOf(binding)) {
    const isListed =
      use.to.role === 'spread' ||
      (use.to.role === 'argument' && LOOKS_AT_OWN_PROPERTIES.test(globalName(use.to.into) ?? ''));
    const isSlotCheck = use.to.key !== undefined && !movedStatics.has(use.to.key);
    const isClassListed = path.length === 0 && movedStatics.size > 0 && isListed && !isSlotCheck;
    if (isComputed(path[0]) && movedStatics.size > 0)
      throw new Skip('own-members-matter', `${place(use)} picks a static member by its key.`);
    const isPrototypeListed = path.length === 1 && path[0] === 'prototype' && isListed;
    if (isClassListed || isPrototypeListed)
      throw new Skip('own-members-matter', `${place(use)} looks at the members of the class itself.`);
  }
}
