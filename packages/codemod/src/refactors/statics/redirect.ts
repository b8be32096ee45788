import { NEW, reachable } from '@unsingleton/analysis';
import type { ClassElement, MemberExpression, Node } from 'oxc-parser';
import { changeAccess } from '../../edit/modifiers.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { constructorsOf } from '../../syntax/nodes.js';
import { replaceName } from '../../syntax/references.js';
import { outermostWrapper } from '../../syntax/tree.js';
import { foreignSlots, openName, type Cell } from './cells.js';
import {
  className,
  hidesClassName,
  isStatic,
  lineOf,
  memberName,
  staticsNamed,
  type ClassModel,
  type ClassReference,
} from './class-model.js';
import { foreignAccesses, holdOnSubclass, isHeldOnSubclass } from './foreign-slots.js';
import { leftBehind, moduleStateNotes } from './notes.js';
import { dropHash, variableReferences } from './open-cells.js';
import { beginBody, functionOf, isStaticArrow, receiverOf, type Receiver } from './receiver.js';

const CALLS_AND_FORGETS =
  /^(setTimeout|setInterval|setImmediate|queueMicrotask|nextTick|requestAnimationFrame|then|catch|finally|forEach|map|flatMap|filter|find|some|every|reduce)$/;

/** A place where a member reads or writes a cell: `Config.count`, or the variable. */
export interface CellAccess {
  cell: Cell;
  node: Node;
  host: ClassElement;
}

/** More for the top of a member that uses cells. */
export type Preamble = (accesses: CellAccess[], receiver: Receiver) => { lines: string[]; edits: Edit[] };

export interface Redirection {
  /** Make the class's members work on the class that they were called on. */
  edits: Edit[];
  /** Let other classes extend it and reach its cells. They change nothing that it does. */
  openings: Edit[];
  /** The cells, and the static members that lead to one. */
  stateful: Set<string>;
  notes: string[];
}

/** The places in the class that lead to a cell or to a slot on another object. */
interface Leads {
  cells: CellAccess[];
  foreign: MemberExpression[];
  /** `Config` as the key of a registry, or in the `new` that builds the instance. */
  identities: ClassReference[];
}

export function cellAccesses(model: ClassModel, cells: readonly Cell[]): CellAccess[] {
  return cells.flatMap((cell) => {
    const nodes = cell.variable
      ? variableReferences(model, cell)
      : model.references.filter(({ names }) => names.includes(cell.name)).map(({ access, node }) => access ?? node);
    return nodes.flatMap((node) => {
      const host = model.members.find((member) => isWithin(member, node.start));
      return host ? [{ cell, node, host }] : [];
    });
  });
}

/** Whether a member runs after load, so that there is a class that it was called on. */
export function isCalled(member: ClassElement): boolean {
  return !isStatic(member) || functionOf(member) !== undefined;
}

export function redirect(model: ClassModel, cells: readonly Cell[], preamble?: Preamble): Redirection {
  const { tree, members, references } = model;
  checkNameIsVisible(model, cells);
  const leads: Leads = {
    cells: cellAccesses(model, cells),
    foreign: foreignAccesses(model, foreignSlots(model)),
    identities: identities(model),
  };
  const direct = (member: ClassElement): boolean =>
    [...leads.cells, ...leads.identities].some(({ host }) => host === member) ||
    leads.foreign.some(({ start }) => isWithin(member, start));
  const namesOf = (hosts: ClassElement[]): string[] =>
    hosts.filter((host) => isStatic(host) && isCalled(host)).flatMap((host) => memberName(host) ?? []);
  const stateful = reachable([...cells.map(({ name }) => name), ...namesOf(members.filter(direct))], (name) =>
    namesOf(references.filter(({ names }) => names.includes(name)).map(({ host }) => host)),
  );
  const hosts = members.filter((member) => isCalled(member) && follows(model, member, leads, stateful));
  const unreached = [...stateful].filter((name) => name[0] === '#' && !cells.some((cell) => cell.name === name));
  const given = cells.map(({ staticName }) => staticName);
  const renamed = new Map(
    cells.filter(({ name, staticName }) => name !== staticName).map((cell) => [cell.name, cell.staticName]),
  );
  for (const name of unreached) renamed.set(name, openName(model, name, [...given, ...renamed.values()]));

  const edits = hosts.flatMap((host) => redirectMember(model, host, leads, stateful, preamble));
  const leftVariables = cells.flatMap((cell) =>
    variableReferences(model, cell)
      .filter(({ start }) => !hosts.some((host) => isWithin(host, start)))
      .map((node) => replaceName(tree, node, `${className(model)}.${cell.staticName}`)),
  );
  // `this.#limit` throws where `this` is a subclass.
  const ownPrivates = references.filter(
    ({ form, names: [name = ''], host }) => form === 'this' && name[0] === '#' && !renamed.has(name) && isCalled(host),
  );
  const isPrivate = constructorsOf(model.node).filter((each) => !tree.isTypeScript || each.accessibility === 'private');
  const openings = [
    ...[...renamed].flatMap(([name, newName]) => dropHash(model, name, newName)),
    ...leftVariables,
    ...ownPrivates
      .filter(({ node }) => !edits.some(({ start, end }) => start === node.start && end > start))
      .map(({ node }) => tree.replace(node, className(model))),
    ...isPrivate.flatMap((each) => changeAccess(tree, model.node, each, 'protected')),
  ];
  const notes = [
    ...leftBehind(model, cells, hosts, stateful),
    ...moduleStateNotes(model),
    ...[...renamed].map(
      ([name, newName]) => `${name} is now ${newName}, since a subclass cannot reach a static # member.`,
    ),
  ];
  return { edits, openings, stateful, notes };
}

/** A variable that becomes a static field is then reached through the name of the class. */
function checkNameIsVisible(model: ClassModel, cells: readonly Cell[]): void {
  const hidden = cells.flatMap((cell) => variableReferences(model, cell)).find((node) => hidesClassName(model, node));
  if (hidden)
    throw new Skip('name-taken', `${className(model)} means something else on line ${lineOf(model, hidden.start)}.`);
}

function identities({ singleton, references, members }: ClassModel): ClassReference[] {
  const internals = singleton.accessors.flatMap((accessor) => [
    ...accessor.internals,
    ...accessor.entries.flatMap(({ fn }) => fn ?? []),
  ]);
  const own = members.filter((member) => isStatic(member) && internals.some(({ start }) => isWithin(member, start)));
  const builders = reachable(own, (host) => {
    const called = references.filter((each) => each.host === host).flatMap(({ names }) => names);
    return members.filter(
      (member) => isStatic(member) && isCalled(member) && called.includes(memberName(member) ?? ''),
    );
  });
  const hasRegistry = singleton.accessors.some(({ registry }) => registry);
  return references.filter(({ host, use: { path, to } }) => {
    const isKey =
      hasRegistry && path.length === 0 && to.index === 0 && /^(get|set|has|delete)$/.test(to.into?.path.at(-1) ?? '');
    return isKey || (path[0] === NEW && builders.has(host));
  });
}

/** Whether a member is to work on the class that it was called on. Objects of a subclass that exists keep their ways. */
function follows(model: ClassModel, member: ClassElement, leads: Leads, stateful: ReadonlySet<string>): boolean {
  const [child] = model.descendants;
  if (isStatic(member) || !child) return true;
  const own = model.references.filter(({ host, form }) => host === member && form === 'name');
  const entries = model.singleton.accessors.flatMap((accessor) => accessor.entries.map(({ path }) => path[0]));
  const usesState = own.some(({ names }) => names.some((name) => stateful.has(name) && !entries.includes(name)));
  if (usesState || leads.cells.some(({ host, node, cell }) => host === member && cell.variable && isAssigned(node))) {
    throw new Skip(
      'shared-through-subclass',
      `Objects of ${child.name ?? 'a subclass'} use the state of their parent, at line ${lineOf(model, member.start)}.`,
    );
  }
  return false;
}

export function isAssigned(node: Node): boolean {
  const outer = outermostWrapper(node);
  return outer.parent?.type === 'AssignmentExpression' && outer.parent.left === outer && outer.parent.operator === '=';
}

function redirectMember(
  model: ClassModel,
  host: ClassElement,
  leads: Leads,
  stateful: ReadonlySet<string>,
  preamble?: Preamble,
): Edit[] {
  const { tree } = model;
  const own = model.references.filter((reference) => reference.host === host);
  const leading = own.filter(
    (reference) => reference.names.some((name) => stateful.has(name)) || leads.identities.includes(reference),
  );
  const becomesMethod = isStaticArrow(host);
  const named = leading.filter(({ form }) => form === 'name' || (becomesMethod && form === 'this'));
  const accesses = leads.cells.filter((access) => access.host === host);
  const variables = accesses.filter(({ cell }) => cell.variable);
  const foreign = leads.foreign.filter(
    (access) => isWithin(host, access.start) && !isHeldOnSubclass(model, access, host),
  );
  if (leading.length + accesses.length + foreign.length === 0) return [];
  const places = [...named.map(({ node }) => node), ...variables.map(({ node }) => node), ...foreign];
  const receiver = receiverOf(model, host, places);
  const { lines = [], edits = [] } = preamble?.(accesses, receiver) ?? {};
  if (places.length + lines.length + edits.length === 0) return [];
  const lexicalThis = becomesMethod ? own.filter((each) => each.form === 'this' && !named.includes(each)) : [];
  return [
    ...beginBody(model, host, receiver, lines),
    ...holdOnSubclass(model, receiver, foreign),
    ...edits,
    ...named.map(({ node }) => tree.replace(node, receiver.at(node))),
    ...named.flatMap(({ access, node }) =>
      access && isForgottenCallback(model, access) ? [tree.insert(access.end, `.bind(${receiver.at(node)})`)] : [],
    ),
    ...lexicalThis.map(({ node }) => tree.replace(node, className(model))),
    ...variables.map(({ node, cell }) => replaceName(tree, node, `${receiver.at(node)}.${cell.staticName}`)),
  ];
}

/** `items.forEach(Registry.add)`: the callee keeps no hold on it, so a bound copy does as well. */
function isForgottenCallback(model: ClassModel, access: MemberExpression): boolean {
  const call = access.parent;
  if (call?.type !== 'CallExpression' || call.callee === access || !('name' in access.property)) return false;
  const name = model.tree.textOf(access.property);
  const callee = call.callee.type === 'MemberExpression' ? call.callee.property : call.callee;
  const isMethod = staticsNamed(model, name).some((member) => 'kind' in member && member.kind === 'method');
  return isMethod && CALLS_AND_FORGETS.test(model.tree.textOf(callee));
}
