import {
  isComputed,
  isConstantName,
  isTestFile,
  NEW,
  reachable,
  runsAtLoad,
  type Accessor,
  type Use,
} from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { referencesIn, staticsNamed, type ClassReference } from '../../model/classes/class-model.js';
import type { ConstructorGuards } from '../../model/classes/constructor-guards.js';
import { hasStatePerSubclass } from '../../model/classes/generated.js';
import {
  functionOf,
  isConstructor,
  isHidden,
  isStatic,
  isStaticArrow,
  isStaticInitializer,
  memberName,
} from '../../model/classes/members.js';
import { listsOwnProperties, lockOf } from '../../model/classes/reflection.js';
import { isPublished } from '../../model/flow/outside-users.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import type { BehaviourStyle } from '../../plan/plan.js';
import { isSlotName, stateNames } from '../../refactors/statics/own-fields.js';
import { hasReliableThis } from '../../refactors/statics/receiver.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import { isWithin } from '../../syntax/edits.js';
import { someBelow } from '../../syntax/nodes.js';

/** Which members move to the new class. The others stay with the accessor. */
export interface Division {
  moved: Set<ClassElement>;
  /** The names of the static members among them, and of state that the class never declared. */
  movedStatics: Set<string>;
  /** Those of them that are state. */
  movedState: string[];
  /** The static members that some code replaces on the class, as a spy does. */
  stubbed: Map<string, Use>;
}

export function divide(model: SingletonClass, guards: ConstructorGuards, style: BehaviourStyle): Division {
  const { members, singleton, references } = model;
  const stubbed = stubbedStatics(model);
  const statics = members.filter(isStatic);
  const usersOf = (name: string): ClassElement[] =>
    references.filter(({ host, names }) => isStatic(host) && names.includes(name)).map(({ host }) => host);
  const withUsers = (names: readonly string[], starts: readonly ClassElement[] = []): Set<ClassElement> => {
    const next = (name: string): ClassElement[] => [...staticsNamed(model, name), ...usersOf(name)];
    return reachable([...starts, ...names.flatMap(next)], (member) => next(memberName(member) ?? ''));
  };

  const keepsStatics = hasStatePerSubclass(model);
  const isOptional = mayMoveAlong(model, stubbed);
  // What names no member cannot depend on the state that each subclass has of its own.
  const isKept = (member: ClassElement): boolean =>
    keepsStatics && (isStaticInitializer(member) || !isOptional(member) || referencesIn(model, member).length > 0);
  const staying = withUsers(
    style === 'class' ? stateNames(model) : [],
    statics.filter((member) => isKept(member) || isAccessorMember(model, member, guards) || isPinned(model, member)),
  );
  const isFree = (member: ClassElement): boolean => !staying.has(member);
  const isInClass = (name: string): boolean =>
    staticsNamed(model, name).length > 0 || references.some(({ names }) => names.includes(name));
  const movedState =
    keepsStatics || style === 'class'
      ? []
      : stateNames(model).filter((name) => isInClass(name) && staticsNamed(model, name).every(isFree));
  const instanceMembers = members.filter((member) => !isStatic(member));
  const factories = movedState.length > 0 ? usersOf(NEW).filter((member) => canUseReceiver(model, member)) : [];
  const isAllStatic = singleton.accessors.length === 0 && instanceMembers.every(isConstructor);
  // Where a test gets static state of its own, it needs the static methods too.
  const others = statics.filter(
    (member) =>
      movedState.length > 0 &&
      (isAllStatic || functionOf(member)) &&
      !stubbed.has(memberName(member) ?? '') &&
      !referencesIn(model, member).some(({ names }) => names.includes(NEW)),
  );

  const isNeeded = ({ form, host }: ClassReference, member: ClassElement): boolean =>
    form !== 'name' || isStaticInitializer(host) || (isHidden(member) && !stubbed.has(memberName(member) ?? ''));
  const moved = reachable(
    [...instanceMembers, ...[...withUsers(movedState), ...factories, ...others].filter(isFree)],
    (host) =>
      referencesIn(model, host).flatMap((reference) =>
        reference.names
          .flatMap((name) => staticsNamed(model, name))
          .filter((member) => isFree(member) && (isNeeded(reference, member) || isOptional(member))),
      ),
  );
  const movedNames = [...moved].filter(isStatic).flatMap((member) => memberName(member) ?? []);
  return { moved, movedStatics: new Set([...movedState, ...movedNames]), movedState, stubbed };
}

/**
 * An accessor that hands out an object of another class, as `Model.db()` does, has nothing to do with the class's own
 * objects. Its slot is then static state like any other.
 */
export function withServicesAsState(model: SingletonClass): SingletonClass {
  const { project, singleton, fact, binding } = model;
  const family = project.hierarchy.familyOf(fact);
  const isService = ({ instanceClass, slots, storage, perClass }: Accessor): boolean => {
    const isOnClass = slots.every(({ holder, path }) => holder === binding && path.length === 1);
    const isOwn = instanceClass
      ? family.includes(instanceClass)
      : model.references.some(({ names }) => names.includes(NEW));
    return storage.kind === 'place' && !perClass && isOnClass && !isOwn;
  };
  const services = singleton.accessors.filter(isService);
  const accessors = singleton.accessors.filter((each) => !services.includes(each));
  const staticState = [...singleton.staticState, ...services.flatMap(({ slots }) => slots.flatMap(({ path }) => path))];
  return { ...model, singleton: { ...singleton, accessors, staticState } };
}

/** Whether a member can say `this` or `this.constructor` where it names the class, and mean the same. */
export function canUseReceiver(model: SingletonClass, member: ClassElement): boolean {
  if (model.isExtended || isStaticInitializer(member) || isStaticArrow(member)) return false;
  return hasReliableThis(model, member);
}

/** Whether a static member does more with its `this` than reach the class's own members. */
export function dependsOnThis(model: SingletonClass, member: ClassElement): boolean {
  const isOwn = (name: string): boolean => staticsNamed(model, name).length > 0;
  return (
    someBelow(member, ({ type }) => type === 'Super') ||
    referencesIn(model, member).some(({ form, names }) => form !== 'name' && !(names.length > 0 && names.every(isOwn)))
  );
}

/**
 * A public constant or helper moves with the code that uses it, so that the new class does not name `Config` above its
 * definition. It stays wherever someone could tell.
 */
function mayMoveAlong(model: SingletonClass, stubbed: Division['stubbed']): (member: ClassElement) => boolean {
  const { project, binding } = model;
  const uses = project.uses.usesOf(binding);
  const isSeen =
    lockOf(project, binding) !== undefined ||
    uses.some(({ use, path }) => (path.length === 0 ? listsOwnProperties(use) : isComputed(path[0])));
  const mayMove = (member: ClassElement): boolean => {
    const name = memberName(member) ?? '';
    const isReadonly = 'readonly' in member && member.readonly === true;
    const isConstant = isReadonly || (!isPublished(project, binding) && (isConstantName(name) || functionOf(member)));
    const isAssigned = uses.some(({ use, path }) => path.join() === name && use.to.role === 'assigned');
    // Code that asks the class at work for a method finds a spy on `Config` too.
    const stub = stubbed.get(name);
    const isStubFound =
      stub?.to.role === 'argument' &&
      isTestFile(stub.file) &&
      member.type === 'MethodDefinition' &&
      member.kind === 'method' &&
      model.references.every(({ names, host }) => !names.includes(name) || canUseReceiver(model, host));
    const isPlain = isStaticInitializer(member)
      ? hasNoEffect(member) &&
        referencesIn(model, member).every(({ names }) =>
          names
            .flatMap((each) => staticsNamed(model, each))
            .every((other) => other.start < member.start && mayMove(other)),
        )
      : referencesIn(model, member).every(({ form }) => form === 'name') && !dependsOnThis(model, member);
    return (
      !isSeen &&
      (!stub || isStubFound) &&
      !isAssigned &&
      Boolean(isConstant) &&
      isPlain &&
      staticsNamed(model, name).length === 1
    );
  };
  return mayMove;
}

/** The slots and accessors, and what fills or empties a slot. */
function isAccessorMember(model: SingletonClass, member: ClassElement, { guards }: ConstructorGuards): boolean {
  const { singleton, project, binding } = model;
  const name = memberName(member) ?? '';
  const isInside = ({ file, start }: Pick<Use, 'file' | 'start'>): boolean =>
    file === binding.file && isWithin(member, start);
  const isPart = singleton.accessors.some(
    ({ entries, internals, slots }) =>
      entries.some(({ path }) => path[0] === name) ||
      [...internals].some(isInside) ||
      slots.some(({ holder }) => holder !== binding && project.uses.usesOf(holder).some(({ use }) => isInside(use))),
  );
  return (
    isPart ||
    [name, ...referencesIn(model, member).flatMap(({ names }) => names)].some((each) => isSlotName(model, each)) ||
    guards.some(({ place }) => place.holder === binding && place.path[0] === name)
  );
}

/** Whether a static member would mean something else in the new class. */
function isPinned(model: SingletonClass, member: ClassElement): boolean {
  const { fact, members } = model;
  const own = referencesIn(model, member);
  if (isStaticInitializer(member)) {
    // It runs before the singleton's class exists, and with another `this`.
    const isOwn = (name: string): boolean => staticsNamed(model, name).length > 0 || stateNames(model).includes(name);
    const early = own.filter(({ use, form }) => form !== 'name' || runsAtLoad(use.fn));
    return (
      early.some(({ names }) => names.length === 0 || !names.every(isOwn)) ||
      own.some(({ names }) => names.includes(NEW))
    );
  }
  const name = memberName(member);
  const isReachedBySuper = members.some(
    (other) =>
      isStatic(other) &&
      memberName(other) !== name &&
      someBelow(
        other,
        (node) =>
          node.type === 'MemberExpression' &&
          node.object.type === 'Super' &&
          'name' in node.property &&
          node.property.name === name,
      ),
  );
  const buildsHidden =
    fact.constructorAccess !== 'public' && own.some(({ form, names }) => form === 'name' && names.includes(NEW));
  return isReachedBySuper || (buildsHidden && !canUseReceiver(model, member));
}

function stubbedStatics(model: SingletonClass): Map<string, Use> {
  const isMethod = (name: string): boolean =>
    staticsNamed(model, name).some((member) => functionOf(member) && !('kind' in member && member.kind !== 'method'));
  return new Map(
    model.project.uses.usesOf(model.binding).flatMap(({ use, path: [name, ...rest] }): [string, Use][] => {
      if (name === undefined) return use.to.key === undefined ? [] : [[use.to.key, use]];
      const isReplaced = use.to.role === 'deleted' || (use.to.role === 'assigned' && isMethod(name));
      return rest.length === 0 && isReplaced ? [[name, use]] : [];
    }),
  );
}
