import { NEW, reachable, runsAtLoad, type Use } from '@unsingleton/analysis';
import type { ClassElement, MemberExpression, Node } from 'oxc-parser';
import { changeAccess } from '../../edit/modifiers.js';
import {
  inheritedFrom,
  memberAt,
  referencesIn,
  staticsNamed,
  type ClassReference,
} from '../../model/classes/class-model.js';
import { detachedUsesOf } from '../../model/classes/detached.js';
import {
  functionOf,
  isGetterOrSetter,
  isStatic,
  isStaticArrow,
  isStaticInitializer,
  memberName,
} from '../../model/classes/members.js';
import { isPassingCallback } from '../../model/flow/callbacks.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { constructorsOf } from '../../syntax/nodes.js';
import { replaceName } from '../../syntax/references.js';
import { outermostWrapper } from '../../syntax/tree.js';
import { foreignAccesses, holdOnSubclass, isHeldOnSubclass } from './foreign-slots.js';
import { sharedStateNotes } from './notes.js';
import { dropHash, variableReferences } from './open-fields.js';
import { foreignSlots, type OwnField } from './own-fields.js';
import { beginBody, describe, receiverOf, type Receiver } from './receiver.js';
import { checkNameIsVisible, className, inheritableName, outerName, type SingletonClass } from './singleton-class.js';

/** A place where a member reads or writes a field: `Config.count`, or the variable. */
export interface FieldAccess {
  field: OwnField;
  node: Node;
  host: ClassElement;
}

/** More for the top of a member that uses fields. */
export type Preamble = (accesses: FieldAccess[], receiver: Receiver) => { lines: string[]; edits: Edit[] };

export interface Redirection {
  /** Make the class's members work on the class that they were called on. */
  edits: Edit[];
  /** Let other classes extend it and reach its fields. They change nothing that it does. */
  openings: Edit[];
  /** The fields, the static members that lead to one, and `NEW` where the class's objects do. */
  stateful: Set<string>;
  notes: string[];
}

/** The places in the class that lead to state without going through another member. */
interface StateUses {
  fields: FieldAccess[];
  /** Of slots on another object. */
  foreign: MemberExpression[];
  /** `Config` as the key of a registry, or in the `new` that builds the instance. */
  identities: ClassReference[];
}

export function fieldAccesses(model: SingletonClass, fields: readonly OwnField[]): FieldAccess[] {
  return fields.flatMap((field) => {
    const nodes = field.variable
      ? variableReferences(model, field)
      : model.references
          .filter((each) => each.names.includes(field.name) && !isSecondName(each))
          .map(({ access, node }) => access ?? node);
    return nodes.flatMap((node) => {
      const host = memberAt(model, node.start);
      return host ? [{ field, node, host }] : [];
    });
  });
}

/** `const ownClass = this.constructor` reads no field. The uses of that name do. */
function isSecondName({ use, form }: ClassReference): boolean {
  return form === 'receiver' && use.path.length === 0 && use.to.role === 'aliased';
}

/** `subject` is what the notes call the new class. */
export function redirect(
  model: SingletonClass,
  fields: readonly OwnField[],
  subject: string,
  preamble?: Preamble,
): Redirection {
  const { tree, members, references } = model;
  const uses: StateUses = {
    fields: fieldAccesses(model, fields),
    foreign: foreignAccesses(model, foreignSlots(model)),
    identities: identities(model),
  };
  const stateful = statefulNames(model, fields, uses);
  const hosts = members.filter((member) => !isStaticInitializer(member) && isRedirected(model, member, uses, stateful));
  const renamed = new Map(fields.flatMap(({ name, staticName }) => (name === staticName ? [] : [[name, staticName]])));
  for (const name of [...stateful].filter((each) => each[0] === '#' && !renamed.has(each))) {
    renamed.set(
      name,
      inheritableName(model, name, [...fields.map(({ staticName }) => staticName), ...renamed.values()]),
    );
  }

  const edits = hosts.flatMap((host) => redirectMember(model, host, uses, stateful, preamble));
  // `this.#limit` throws where `this` is a subclass.
  const ownPrivates = references.filter(
    ({ form, names: [name = ''], host, node }) =>
      form === 'this' &&
      name[0] === '#' &&
      !renamed.has(name) &&
      !isStaticInitializer(host) &&
      !edits.some(({ start, end }) => start === node.start && end > start),
  );
  const isPrivate = constructorsOf(model.node).filter((each) => !tree.isTypeScript || each.accessibility === 'private');
  const openings = [
    ...[...renamed].flatMap(([name, newName]) => dropHash(model, name, newName)),
    ...fields.flatMap((field) => nameClassForVariable(model, field, hosts)),
    ...ownPrivates.map(({ node }) => tree.replace(node, className(model))),
    ...isPrivate.flatMap((each) => changeAccess(tree, model.node, each, 'protected')),
  ];
  const notes = [
    ...sharedStateNotes(model, { subject, members, sharedUses: sharedUses(model, fields, hosts, stateful) }),
    ...inheritedState(model).map(
      (name) => `${subject} sees the ${name} of ${model.singleton.name} until it assigns its own.`,
    ),
    ...[...renamed].map(
      ([name, newName]) => `${name} is now ${newName}, since a subclass cannot reach a static # member.`,
    ),
  ];
  return { edits, openings, stateful, notes };
}

/** The parent's fields that the class assigns on itself. Each class that does so gets its own, from the inherited value. */
function inheritedState({ project, fact, singleton }: SingletonClass): string[] {
  return singleton.staticState.filter((name) => inheritedFrom(project, fact, name));
}

function statefulNames(model: SingletonClass, fields: readonly OwnField[], uses: StateUses): Set<string> {
  const { members, references, descendants } = model;
  const usesState = (member: ClassElement): boolean =>
    [...uses.fields, ...uses.identities].some(({ host }) => host === member) ||
    uses.foreign.some(({ start }) => isWithin(member, start));
  const nameOf = (member: ClassElement): string | string[] => {
    if (!isStatic(member)) return descendants.length === 0 ? NEW : [];
    return isStaticInitializer(member) ? [] : (memberName(member) ?? []);
  };
  return reachable(
    [...fields.map(({ name }) => name), ...inheritedState(model), ...members.filter(usesState).flatMap(nameOf)],
    (name) => references.filter(({ names }) => names.includes(name)).flatMap(({ host }) => nameOf(host)),
  );
}

/** A variable that becomes a static field is reached through the name of the class, outside the redirected members. */
function nameClassForVariable(model: SingletonClass, field: OwnField, hosts: readonly ClassElement[]): Edit[] {
  return variableReferences(model, field)
    .filter(({ start }) => !hosts.some((host) => isWithin(host, start)))
    .flatMap((node) => {
      const { name, edits } = isWithin(model.node, node.start)
        ? { name: className(model), edits: [] }
        : outerName(model);
      checkNameIsVisible(model, name, node);
      return [...edits, replaceName(model.tree, node, `${name}.${field.staticName}`)];
    });
}

/** The uses that work on the class itself, whichever class is at work. */
function sharedUses(
  model: SingletonClass,
  fields: readonly OwnField[],
  hosts: readonly ClassElement[],
  stateful: ReadonlySet<string>,
): Use[] {
  const { project, tree, binding, references } = model;
  const named = project.uses.usesOf(binding).filter(({ path }) => stateful.has(path[0] ?? ''));
  const variables = fields.flatMap(({ variable }) => (variable ? project.uses.usesOf(variable) : []));
  const isLeft = ({ use, path }: (typeof named)[number]): boolean => {
    const host = use.file === tree.file ? memberAt(model, use.start) : undefined;
    if (use.inherited > 0 || !host) return use.inherited === 0;
    if (!runsAtLoad(use.fn)) return !hosts.includes(host);
    // `static DEFAULT = new Config()` stays an object of the class itself.
    return path[0] === NEW && host.type === 'PropertyDefinition' && !stateful.has(memberName(host) ?? '');
  };
  const isBound = (use: Use): boolean =>
    references.some((each) => each.use === use && each.form === 'name' && isForgottenCallback(model, each));
  const detached = [...stateful]
    .filter((name) => staticsNamed(model, name).some((each) => functionOf(each) && !isGetterOrSetter(each)))
    .flatMap((name) => detachedUsesOf(model, name))
    .filter((use) => !isBound(use));
  return [...[...named, ...variables].filter(isLeft).map(({ use }) => use), ...detached];
}

function identities(model: SingletonClass): ClassReference[] {
  const { singleton, references, members } = model;
  const internals = singleton.accessors.flatMap((accessor) => [
    ...accessor.internals,
    ...accessor.entries.flatMap(({ fn }) => fn ?? []),
  ]);
  const own = members.filter((member) => isStatic(member) && internals.some(({ start }) => isWithin(member, start)));
  const builders = reachable(own, (host) =>
    referencesIn(model, host)
      .flatMap(({ names }) => names.flatMap((name) => staticsNamed(model, name)))
      .filter((member) => !isStaticInitializer(member)),
  );
  const hasRegistry = singleton.accessors.some(({ registry }) => registry);
  return references.filter(({ host, use: { path, to } }) => {
    const isKey =
      hasRegistry && path.length === 0 && to.index === 0 && /^(get|set|has|delete)$/.test(to.into?.path.at(-1) ?? '');
    return isKey || (path[0] === NEW && builders.has(host));
  });
}

/** Instance members are left unchanged if the class has subclasses, whose objects would stop sharing with it. */
function isRedirected(
  model: SingletonClass,
  member: ClassElement,
  uses: StateUses,
  stateful: ReadonlySet<string>,
): boolean {
  const [child] = model.descendants;
  if (isStatic(member) || !child) return true;
  const entries = model.singleton.accessors.flatMap((accessor) => accessor.entries.map(({ path }) => path[0]));
  const usesState = referencesIn(model, member).some(
    ({ form, names }) => form === 'name' && names.some((name) => stateful.has(name) && !entries.includes(name)),
  );
  if (usesState || uses.fields.some(({ host, node, field }) => host === member && field.variable && isAssigned(node))) {
    throw new Skip(
      'shared-through-subclass',
      `Objects of ${child.name ?? 'a subclass'} use the state of their parent in ${describe(model, member)}.`,
    );
  }
  return false;
}

export function isAssigned(node: Node): boolean {
  const outer = outermostWrapper(node);
  return outer.parent?.type === 'AssignmentExpression' && outer.parent.left === outer && outer.parent.operator === '=';
}

function redirectMember(
  model: SingletonClass,
  host: ClassElement,
  uses: StateUses,
  stateful: ReadonlySet<string>,
  preamble?: Preamble,
): Edit[] {
  const { tree } = model;
  const own = referencesIn(model, host);
  const leading = own.filter(
    (reference) => reference.names.some((name) => stateful.has(name)) || uses.identities.includes(reference),
  );
  const becomesMethod = isStaticArrow(host);
  const named = leading.filter(({ form }) => form === 'name' || (becomesMethod && form === 'this'));
  const accesses = uses.fields.filter((access) => access.host === host);
  const variables = accesses.filter(({ field }) => field.variable);
  const foreign = uses.foreign.filter((access) => isWithin(host, access.start) && !isHeldOnSubclass(model, access));
  if (leading.length + accesses.length + foreign.length === 0) return [];
  const bound = named.filter((reference) => isForgottenCallback(model, reference));
  const places = [...[...named, ...bound, ...variables].map(({ node }) => node), ...foreign, ...foreign];
  // A preamble names the class again for each field that the member reads.
  const isAskedAgain = preamble !== undefined && accesses.some(({ node }) => !isAssigned(node));
  const receiver = receiverOf(model, host, isAskedAgain ? [...places, ...places] : places);
  const { lines = [], edits = [] } = preamble?.(accesses, receiver) ?? {};
  if (places.length + lines.length + edits.length === 0) return [];
  const lexicalThis = becomesMethod ? own.filter((each) => each.form === 'this' && !named.includes(each)) : [];
  return [
    ...beginBody(model, host, receiver, lines),
    ...holdOnSubclass(model, receiver, foreign),
    ...edits,
    ...named.map(({ node }) => tree.replace(node, receiver.at(node))),
    ...bound.map(({ access, node }) => tree.insert((access as Node).end, `.bind(${receiver.at(node)})`)),
    ...lexicalThis.map(({ node }) => tree.replace(node, className(model))),
    ...variables.map(({ node, field }) => replaceName(tree, node, `${receiver.at(node)}.${field.staticName}`)),
  ];
}

/** `items.forEach(Registry.add)`: the callee keeps no hold on it, so a bound copy does as well. */
function isForgottenCallback(model: SingletonClass, { access, names: [name = ''] }: ClassReference): boolean {
  const isMethod = staticsNamed(model, name).some((member) => 'kind' in member && member.kind === 'method');
  return isMethod && access !== undefined && isPassingCallback(access);
}
