import {
  ARRAY_MUTATORS,
  CALL,
  COLLECTION_MUTATORS,
  functionIn,
  storeCode,
  usesWithin,
  writesTo,
} from '@unsingleton/analysis';
import { codeFor } from '../../../edit/template.js';
import { acceptsUndefined, isEscaping, type StateField } from '../../../model/state/fields.js';
import { repeatOf } from '../../../model/state/initial-values.js';
import { contentsOf, storeOf, type FieldStore } from '../../../model/state/stores.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import { isWithin } from '../../../syntax/edits.js';
import { pascalCase } from '../../../syntax/names.js';
import { isEmptyValue } from '../../../syntax/nodes.js';
import { isOnlyOptional } from '../../../syntax/type-text.js';
import { allowUndefined, type Context } from '../code.js';
import { fromCopy } from './containers.js';
import { isReassigned, plainContents, plainReset, withoutRune } from './plain.js';
import { rebuilt } from './rebuild.js';
import { released } from './release.js';
import { restoration, type Restoration } from './restoration.js';
import { snapshotOf } from './snapshot.js';

const MOST_KEPT = 2;

/** The plainest code that gives a field the state that it had after load. Throws a `Skip` where there is none. */
export function restoreField(context: Context, given: StateField, text: string): Restoration {
  const { project } = context;
  const field = withoutRune(project, given);
  const plain =
    field === given && isReassigned(field) && isHandedOut(field) ? undefined : plainReset(project, field, text);
  if (plain) return plain;
  if (isReassigned(field)) return remembered(context, field, text);
  if (isSealed(field)) return rebuilt(context, field, () => text);
  return (
    fromCopy(context, field, text) ?? withKeptMembers(context, field, text) ?? restoreContents(context, field, text)
  );
}

/** Whether no code outside the object can reach its state. */
function isSealed(field: StateField): boolean {
  const { shape } = field;
  if (shape.sort === 'prototype') return functionIn(shape.binding.value)?.closureWrite !== undefined;
  return shape.sort === 'closure' || shape.sort === 'weak' || storeOf(field)?.api === 'composable';
}

/** Where a plain reset fails on a member or two that are only ever replaced, their first values are kept. */
function withKeptMembers(context: Context, field: StateField, text: string): Restoration | undefined {
  const { project, tree } = context;
  const restoreWith = (newName: Context['newName']): Restoration | undefined =>
    plainContents(project, field, text, (member, memberText) => {
      const isReplaced = isReassigned(member) && member.changes.length === 0 && member.shape.sort !== 'store';
      const isEnough = isReplaced && !(isEscaping(member) && mayChange(context, member));
      return isEnough
        ? restoration(released(project, member, memberText), keptValue({ project, tree, newName }, member, memberText))
        : undefined;
    });
  // The trial reserves no name.
  const trial = restoreWith(() => '');
  if (!trial || trial.captures.length > MOST_KEPT) return undefined;
  return restoration({ readsPrivate: field.isPrivate }, restoreWith(context.newName) ?? {});
}

/** Whether a function gives out the very object that changes, so that a test may hold it across a reset. */
function isHandedOut({ uses, changes, initial }: StateField): boolean {
  const isReturned = uses.some(({ use: { to }, rest }) => rest.length === 0 && to.role === 'returned' && !to.nested);
  return isReturned && changes.length > 0 && !isEmptyValue(initial);
}

function keptValue(
  { tree, newName }: Context,
  field: StateField,
  text: string,
): Partial<Restoration> & { name: string } {
  const code = codeFor(tree);
  const name = newName(`initial${pascalCase(field.name)}`);
  const isVariable = field.path.length === 0;
  // The compiler takes a variable with no initialiser for unassigned, and cannot see into the calls that assign it.
  const isUnassigned = !field.initial && isVariable && !acceptsUndefined(field);
  const [capture, statement] = [code`const ${name} = ${text}${isUnassigned ? '!' : ''};`, code`${text} = ${name};`];
  return {
    name,
    captures: [capture],
    statements: [statement],
    variables: isVariable && text === field.name && !isUnassigned ? [{ name: text, capture, statement }] : [],
    readsPrivate: field.isPrivate,
    edits: isOnlyOptional(field.tree, field.declaration) ? allowUndefined(field) : [],
  };
}

/** Keeps the value that the field has after load, and restores that object too where it may change. */
export function remembered(context: Context, field: StateField, text: string, isShared = false): Restoration {
  const { project } = context;
  const { name, variables, ...own } = keptValue(context, field, text);
  if (!isShared && !mayChange(context, field)) return restoration(own, { variables });
  const contents = plainContents(project, field, name) ?? attempt(() => restoreContents(context, field, name, true));
  if (!(contents instanceof Skip)) return restoration(own, contents);
  return restoration(own, {
    notes: [`The reset puts the first object back into ${field.name}, but not what that holds.`],
  });
}

function mayChange({ project }: Context, { shape, changes, isExported }: StateField): boolean {
  if (shape.sort === 'instance') return changes.length > 0 || project.catalog.changes.holdsChangingState(shape);
  return changes.length > 0 || (isExported && ['array', 'collection', 'object'].includes(shape.sort));
}

/** Restores the object that a field holds in place, so that whoever has it keeps the right one. */
export function restoreContents(context: Context, field: StateField, text: string, mayBeEmpty = false): Restoration {
  const store = storeOf(field);
  const restored =
    store && !mayBeEmpty ? restoreStore(context, field, store, text) : snapshotOf(context, field, text, mayBeEmpty);
  return restoration({ readsPrivate: field.isPrivate }, restored);
}

/** Through its own API, so that its subscribers hear of it. */
function restoreStore(context: Context, field: StateField, store: FieldStore, text: string): Restoration {
  const { project, tree } = context;
  const code = codeFor(tree);
  if (store.api === 'reactive') return restoration({ snapshots: [text] });
  const { read, write } = storeCode(store, text);
  if (!write) throw new Skip('hidden-state', `${field.name} keeps its state to itself.`);
  const name = context.newName(`initial${pascalCase(field.name.replace(/^use(?=[A-Z])/, ''))}`);
  const capture = read
    ? [code`const ${name} = ${read};`]
    : [
        code`let ${name}«!: Parameters<typeof ${text}.set>[0]»;`,
        code`${text}.subscribe((value) => {\n\t${name} = value;\n})();`,
      ];
  // A subscription would run the function that starts the store.
  if (!read && (store.call.given?.length ?? 2) > 1)
    throw new Skip('hidden-state', `${field.name} cannot be read without starting it.`);
  const contents = contentsOf(project, field, store);
  const isChangedInPlace =
    store.api === 'zustand'
      ? changesStateInPlace(context, field)
      : contents.shape.sort !== 'primitive' &&
        repeatOf(project, tree, contents.initial ?? field.initial) !== 'constant';
  return restoration({
    captures: capture,
    snapshots: isChangedInPlace ? [name] : [],
    statements: [code`${write(name)};`],
  });
}

/** Zustand's state is meant to be replaced, but an action may push to an array in it all the same. */
function changesStateInPlace({ tree }: Context, { initial, uses }: StateField): boolean {
  const mutates = (path: readonly string[]): boolean =>
    path.some(
      (step, index) =>
        path[index + 1] === CALL && index > 0 && (ARRAY_MUTATORS.has(step) || COLLECTION_MUTATORS.has(step)),
    );
  const actions = tree.facts.functions.filter(({ start }) => initial && isWithin(initial, start)).flatMap(usesWithin);
  const onState = [
    ...actions.filter(({ root }) => root.kind === 'parameter'),
    ...uses.flatMap(({ use, rest }) => (rest[0] === 'getState' ? use : [])),
  ];
  return onState.some((use) => mutates(use.path) || (writesTo(use) && use.path.length > 0));
}
