import { COPY_STATE } from '../../edit/data-helpers.js';
import { helperName } from '../../edit/helpers.js';
import { objectText } from '../../edit/statements.js';
import { codeFor } from '../../edit/template.js';
import { isStatic } from '../../model/classes/members.js';
import { emptyValueOf, isReadonly } from '../../model/state/fields.js';
import { fillersOf } from '../../model/state/storage.js';
import { flatContainerOf } from '../../model/state/written-types.js';
import { Skip } from '../../plan/skip-reasons.js';
import { initialValueFor, nameBeside } from '../../refactors/statics/initial-value.js';
import { acceptsEmpty, foreignSlots, isEager, type OwnField } from '../../refactors/statics/own-fields.js';
import type { Redirection } from '../../refactors/statics/redirect.js';
import { className, type SingletonClass } from '../../refactors/statics/singleton-class.js';
import { isWithin } from '../../syntax/edits.js';
import { isIdentifier } from '../../syntax/names.js';
import { isOnlyOptional, typeArgumentsFor, unionMembers } from '../../syntax/type-text.js';

/** One static field of the clone. `isTyped` says whether the compiler accepts a plain assignment. */
interface Assignment {
  name: string;
  value: string;
  isTyped: boolean;
}

export function cloneMethod(
  model: SingletonClass,
  fields: readonly OwnField[],
  redirection: Redirection,
  keyword: string,
): { code: string; copiesDeeply: boolean } {
  const { project, tree, node, singleton } = model;
  const code = codeFor(tree);
  checkNotKeptByName(model);
  const clone = nameBeside(fields, model.binding.name === 'Clone' ? ['Copy'] : ['Clone', `${model.binding.name}Clone`]);
  const copy = helperName(project, tree, COPY_STATE);
  const isWritable = (field: OwnField): boolean => field.variable !== undefined || !isReadonly(field);
  const slots = fields.filter(({ isSlot }) => isSlot);
  const objects = fields.filter((field) => !field.isSlot && !isPrimitive(field) && !holdsUncopyable(field));
  const current = (field: OwnField): Assignment => ({
    name: field.staticName,
    value: field.initial && isSetUpFlag(model, field) ? tree.textOf(field.initial) : `this.${field.staticName}`,
    isTyped: isWritable(field) && !isOnlyOptional(tree, field.declaration),
  });
  const isSeenWhileBuilt =
    model.references.some(
      ({ host, names }) => !isStatic(host) && names.some((name) => redirection.stateful.has(name)),
    ) || slots.some(({ variable }) => variable);
  // In checked JavaScript, assigning `undefined` to a class declares a field of no type.
  const declaresByAssigning = !tree.isTypeScript && tree.compiler.checkJs;
  const emptied: Assignment[] = [
    ...slots
      .filter((field) => !isEager(field) || isSeenWhileBuilt)
      .map((field) => ({
        name: field.staticName,
        value: emptyValueOf(field),
        isTyped: acceptsEmpty(field) && !declaresByAssigning,
      })),
    ...foreignSlots(model)
      .map(({ path }) => ({ name: path.at(-1) ?? '', value: 'undefined', isTyped: !tree.isTypeScript }))
      .filter(({ name }) => isIdentifier(name)),
  ];
  const primitives = fields.filter((field) => !field.isSlot && !objects.includes(field)).map(current);
  // One copy of them all keeps two fields that hold the same object doing so.
  const isFlat = objects.every((field) => shallowCopyOf(field, objects.length > 1) !== undefined);
  const copiesTogether = !isFlat && objects.length > 1 && tree.allows('es2015-library');
  const copied = copiesTogether
    ? []
    : objects.map((field) => ({
        ...current(field),
        value: (isFlat && shallowCopyOf(field, false)) || `${copy}(this.${field.staticName})`,
      }));
  const firstValue = (field: OwnField): string => {
    const value = initialValueFor(model, field, redirection, clone);
    return field.steps ? `(() => ${value})()` : value;
  };
  const built = slots.filter(isEager).map((field) => ({
    name: field.staticName,
    value: firstValue(field),
    isTyped: isWritable(field),
  }));
  const lines = [
    ...assign(model, clone, [...emptied, ...primitives, ...copied]),
    ...(copiesTogether ? [code`Object.assign(${clone}, ${copy}(${literal(model, objects.map(current), 36)}));`] : []),
    ...assign(model, clone, built),
  ];
  const parameters = node.typeParameters;

  const heading = `${node.abstract ? 'abstract ' : ''}class ${clone}${parameters ? tree.textOf(parameters) : ''} extends this${typeArgumentsFor(node)} {}`;
  // A model that keeps a driver has no instance of itself to speak of.
  const holdsOther =
    slots.length > 0 && singleton.instanceClass !== undefined && singleton.instanceClass !== model.fact;
  const held = holdsOther ? slots.map(({ staticName }) => staticName).join(' or ') : 'instance';
  const parts = [
    singleton.accessors.length > 0 && (slots.some(isEager) ? 'an instance of its own' : `no ${held} yet`),
    fields.length > slots.length && 'a copy of the current static state',
  ];
  return {
    code: code`/** For tests: a subclass with ${parts.filter(Boolean).join(' and ')}. */
${keyword}static clone()«: typeof ${tree.isTypeScript ? className(model) : ''}» {
\t${[heading, ...lines].join('\n')}
\treturn ${clone};
}`,
    copiesDeeply: !isFlat,
  };
}

/** `[...this.names]`, where the field always has a container of its own with no object in it. */
function shallowCopyOf(field: OwnField, hasOthers: boolean): string | undefined {
  const { tree, initial, assignments, staticName } = field;
  const isOwn =
    (initial?.type === 'ArrayExpression' || initial?.type === 'NewExpression') &&
    assignments.every(({ to }) => to.value?.kind !== 'empty' && !hasOthers);
  const kind = isOwn && tree.allows('es2015-library') ? flatContainerOf(tree, field) : undefined;
  return kind && (kind === 'Array' ? `[...this.${staticName}]` : `new ${kind}(this.${staticName})`);
}

function checkNotKeptByName({ singleton, references }: SingletonClass): void {
  const entries = singleton.accessors.flatMap((each) => (each.perClass && !each.registry ? each.entries : []));
  const isKey = references.some(
    ({ form, names, use }) =>
      form !== 'name' && names.includes('name') && entries.some(({ fn }) => fn && isWithin(fn, use.start)),
  );
  if (isKey)
    throw new Skip('unsupported-shape', `${singleton.name} keeps its instances by class name, which all clones share.`);
}

function assign(model: SingletonClass, clone: string, assignments: readonly Assignment[]): string[] {
  const code = codeFor(model.tree);
  const plain = ({ name, value }: Assignment): string => code`${clone}.${name} = ${value};`;
  if (assignments.every(({ isTyped }) => isTyped)) return assignments.map(plain);
  if (model.tree.allows('es2015-library')) return [code`Object.assign(${clone}, ${literal(model, assignments, 26)});`];
  return assignments.map((each) =>
    each.isTyped
      ? plain(each)
      : code`Object.defineProperty(${clone}, '${each.name}', { value: ${each.value}, writable: true, configurable: true });`,
  );
}

function literal({ tree }: SingletonClass, assignments: readonly Assignment[], taken: number): string {
  return objectText(
    tree,
    assignments.map(({ name, value }) => `${name}: ${value}`),
    taken,
  );
}

/** A flag that the code which builds the instance both asks and sets says that there is one, and a clone has none. */
function isSetUpFlag({ singleton, fact, references }: SingletonClass, { name, initial }: OwnField): boolean {
  const fillers = fillersOf(singleton);
  const builders = singleton.accessors.length > 0 && fact.construct ? [...fillers, fact.construct] : fillers;
  const roles = references
    .filter(({ names, host }) => names.includes(name) && builders.some(({ start }) => isWithin(host, start)))
    .map(({ use }) => use.to.role);
  return (
    initial?.type === 'Literal' &&
    typeof initial.value === 'boolean' &&
    roles.includes('tested') &&
    roles.includes('assigned')
  );
}

function isPrimitive({ shape: { sort }, type }: OwnField): boolean {
  return (
    (sort === 'primitive' || sort === 'function') &&
    !unionMembers(type).some((part) =>
      /^TS(Array|Tuple)Type$|^TS(Any|Unknown|Object)Keyword$|^TSTypeLiteral$/.test(part.type),
    )
  );
}

/** Whether it is known to hold an object of a class of its own, which a copy cannot duplicate. */
function holdsUncopyable({ shape }: OwnField): boolean {
  return ['instance', 'foreign', 'store', 'weak', 'built-in', 'closure', 'prototype'].includes(shape.sort);
}

export function sharedValueNotes({ binding }: SingletonClass, fields: readonly OwnField[]): string[] {
  const shared = fields.filter((field) => !field.isSlot && holdsUncopyable(field));
  if (shared.length === 0) return [];
  const names = shared.map(({ staticName }) => staticName).join(', ');
  return [
    `A clone shares what ${binding.name} holds in ${names}: only plain objects, arrays, maps and sets are copied.`,
  ];
}
