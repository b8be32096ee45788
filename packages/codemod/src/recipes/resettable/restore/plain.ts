import { ELEMENT, isComputed, keyName, storeCode, unwrap } from '@unsingleton/analysis';
import type { Node, ObjectExpression } from 'oxc-parser';
import { codeFor } from '../../../edit/template.js';
import { isEscaping, isKeptAtLoad, isReadonly, type StateField } from '../../../model/state/fields.js';
import { emptyContainerOf, globalCalleeOf, repeatOf } from '../../../model/state/initial-values.js';
import { propertiesOf } from '../../../model/state/members.js';
import { contentsOf, emptierOf, storeOf } from '../../../model/state/stores.js';
import { membersOfType, statedTypeOf } from '../../../model/state/written-types.js';
import type { Project } from '../../../project/project.js';
import type { Tree } from '../../../syntax/tree.js';
import { allowUndefined, copyOf, deletion, memberAccess, undefinedFor } from '../code.js';
import { changesDeep, isTypedArray, keepsParts, refilledContainer, refilledObject, withoutKeys } from './containers.js';
import { plainInstance } from './instance.js';
import { released } from './release.js';
import { allOf, restoration, type Restoration } from './restoration.js';

// A plain reset is statements that a person would write: it keeps nothing from load. Each function here gives nothing
// where there are none. `text` is how the reset refers to the field.

/** Restores a member that has no plain reset from what it keeps at load. */
export type Keeper = (member: StateField, text: string) => Restoration | undefined;

export function plainReset(project: Project, given: StateField, text: string): Restoration | undefined {
  const field = withoutRune(project, given);
  // What starts empty and is seen to change has been filled in some way that was not.
  const startsEmpty = !field.initial && field.declaration?.type === 'PropertyDefinition' && !isReadonly(field);
  return isReassigned(field) || startsEmpty
    ? plainAssignment(project, field, text)
    : plainContents(project, field, text);
}

/** `let todos = $state([])` is reset as `let todos = []` is. */
export function withoutRune(project: Project, field: StateField): StateField {
  const store = storeOf(field);
  return store?.api === 'rune' ? contentsOf(project, field, store) : field;
}

export function isReassigned(field: StateField): boolean {
  return field.assignments.length > 0 && !isReadonly(field);
}

function plainAssignment(project: Project, field: StateField, text: string): Restoration | undefined {
  const value = firstValueOf(project, field);
  if (value === undefined) return undefined;
  const edits = field.initial ? [] : allowUndefined(field);
  return restoration(released(project, field, text), { statements: [codeFor(field.tree)`${text} = ${value};`], edits });
}

/** An expression that gives what the field held after load. */
function firstValueOf(project: Project, field: StateField): string | undefined {
  const { tree, initial, changes, isBuiltAtLoad } = field;
  if (isBuiltAtLoad) return undefined;
  if (!initial) return undefinedFor(field);
  const repeat = repeatOf(project, tree, initial);
  if (!repeat || (repeat === 'shared' && changes.length > 0) || (repeat === 'shallow' && changesDeep(field)))
    return undefined;
  const isNewObject = repeat === 'fresh' || repeat === 'shallow';
  return isNewObject && (isKeptAtLoad(project, field) || keepsParts(project, field))
    ? undefined
    : copyOf(tree, initial);
}

/** Restores the object that the field starts with, in place. */
export function plainContents(
  project: Project,
  field: StateField,
  text: string,
  keep?: Keeper,
): Restoration | undefined {
  const { tree, initial, shape } = field;
  if (field.isBuiltAtLoad || !initial) return undefined;
  const code = codeFor(tree);
  const store = storeOf(field);
  if (store) {
    const contents = contentsOf(project, field, store);
    const { write } = storeCode(store, text);
    const value = write && firstValueOf(project, contents);
    if (store.api === 'reactive') return plainContents(project, contents, text);
    return write && value ? restoration({ statements: [code`${write(value)};`] }) : undefined;
  }
  const literal = unwrap(initial);
  if (shape.sort === 'instance')
    return literal.type === 'NewExpression' ? plainInstance(project, field, shape.class, text, { keep }) : undefined;
  if (literal.type === 'ObjectExpression' && literal.properties.length > 0)
    return plainObject(project, field, literal, text, keep);
  const emptier = emptierOf(project, tree, initial) ?? zeroing(project, tree, literal);
  if (emptier) return restoration({ statements: [code`${text}.${emptier};`] });
  const isEmptyObject = emptyContainerOf(project, tree, initial) === 'object';
  // A member or a variable that nothing else holds may as well get a new one.
  if (
    isEmptyObject &&
    (field.declaration?.type === 'PropertyDefinition' || (field.path.length === 0 && !field.isExported)) &&
    !isReadonly(field) &&
    !isEscaping(field) &&
    !isKeptAtLoad(project, field) &&
    !isReassigned(field)
  )
    return plainAssignment(project, field, text);
  const statements = isEmptyObject
    ? withoutKeys(project, field, text)
    : refilledContainer(project, field, literal, text);
  return statements && restoration({ statements });
}

/** `new Uint8Array(16)` starts with zeros. */
function zeroing(project: Project, tree: Tree, literal: Node): string | undefined {
  const [size, ...others] = literal.type === 'NewExpression' ? literal.arguments : [];
  const isSized = size && others.length === 0 && repeatOf(project, tree, size) === 'constant';
  return isSized && isTypedArray(globalCalleeOf(project, tree, literal)) ? 'fill(0)' : undefined;
}

/** Property by property where all of them are known, and else all at once. */
function plainObject(
  project: Project,
  field: StateField,
  literal: ObjectExpression,
  text: string,
  keep: Keeper | undefined,
): Restoration | undefined {
  const { tree, changes, isExported } = field;
  const type = statedTypeOf(field);
  const declared = membersOfType(tree, type)?.flatMap((each) => keyName(each.key, each.computed) ?? []);
  const isOpen = isExported || isEscaping(field);
  const byProperty = (): Restoration | undefined => {
    const properties = propertiesOf(project, field, literal);
    const names = literal.properties.map((each) => each.type === 'Property' && keyName(each.key, each.computed));
    const written = changes.map(({ rest: [name = ELEMENT] }) => name);
    const losesKeys = changes.some(
      ({ rest, use }) => use.to.role === 'deleted' && rest.length === 1 && names.includes(rest[0]),
    );
    if (!properties || losesKeys || written.some(isComputed)) return undefined;
    const added = [...new Set([...(isOpen ? (declared ?? []) : []), ...written])].filter(
      (name) => !names.includes(name),
    );
    const removals = added.map((name) => deletion(tree, text, name, declared !== undefined));
    const members = properties.map((each) => {
      const member = text + memberAccess(tree, each.name);
      return plainMember(project, each, member, isOpen) ?? keep?.(each, member);
    });
    return allOf([...members, restoration({ statements: removals })]);
  };
  const isClosed = tree.isTypeScript && (!type || declared !== undefined);
  const whole =
    isClosed || !isOpen
      ? (byProperty() ?? refilledObject(project, field, text))
      : (refilledObject(project, field, text) ?? (isEscaping(field) || type ? undefined : byProperty()));
  // With nothing to reset, what changes it has not been seen.
  return whole?.statements.length || field.path.length > 0 ? whole : undefined;
}

/**
 * A member of an object. One that is seen to change has to be reset. With `isOpen` a test may change it too, so it is
 * reset where that can be done.
 */
export function plainMember(
  project: Project,
  given: StateField,
  text: string,
  isOpen: boolean,
): Restoration | undefined {
  const field = withoutRune(project, given);
  const repeat = repeatOf(project, field.tree, field.initial);
  const isContainer = ['array', 'collection', 'object', 'store'].includes(field.shape.sort) || repeat === 'fresh';
  const isChanged =
    field.assignments.length + field.changes.length > 0 || (isContainer && repeat !== 'shared' && isEscaping(field));
  if (isChanged) return plainReset(project, field, text);
  if (!isOpen) return restoration();
  const isValue = (repeat === 'constant' || repeat === 'shared') && !isReadonly(field);
  return (isValue ? plainAssignment(project, field, text) : plainContents(project, field, text)) ?? restoration();
}
