import { ELEMENT, isComputed, keyName, storeCode, unwrap } from '@unsingleton/analysis';
import type { Node, ObjectExpression } from 'oxc-parser';
import { codeFor } from '../../../edit/template.js';
import { isEscaping, isKeptAtLoad, isReadonly, type StateField } from '../../../model/state/fields.js';
import { emptyContainerOf, globalCalleeOf, repeatOf } from '../../../model/state/initial-values.js';
import { propertiesOf } from '../../../model/state/members.js';
import { contentsOf, emptierOf, storeOf } from '../../../model/state/stores.js';
import {
  isMutableContainer,
  isStringIndexed,
  membersOfType,
  statedTypeOf,
} from '../../../model/state/written-types.js';
import type { Project } from '../../../project/project.js';
import { hasName } from '../../../syntax/references.js';
import { allowUndefined, copyOf, deletion, memberAccess, undefinedFor } from '../code.js';
import { plainInstance } from './instance.js';
import { allOf, restoration, type Restoration } from './restoration.js';

// A plain reset is statements that a person would write: it keeps nothing from load. Each function here gives nothing
// where there are none. `text` is how the reset refers to the field.

const MOST_ENTRIES = 6;

export function plainReset(project: Project, given: StateField, text: string): Restoration | undefined {
  const field = withoutRune(project, given);
  return isReassigned(field) ? plainAssignment(project, field, text) : plainContents(project, field, text);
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
  return restoration({ statements: [codeFor(field.tree)`${text} = ${value};`], edits });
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

/** Whether something inside the field's object changes, and not only the object itself. */
function changesDeep({ changes }: StateField): boolean {
  return changes.some(
    ({ rest, use }) => rest.length > (use.to.role === 'assigned' || use.to.role === 'deleted' ? 1 : 2),
  );
}

/** Whether a module keeps an object out of the field's first value, which a copy would leave behind. */
function keepsParts(project: Project, field: StateField): boolean {
  const { tree, initial } = field;
  const literal = initial && unwrap(initial);
  const parts =
    literal?.type === 'ObjectExpression'
      ? literal.properties
      : literal?.type === 'ArrayExpression'
        ? literal.elements
        : [];
  return (
    parts.some((part) => repeatOf(project, tree, part) !== 'constant') && isKeptAtLoad(project, field, { parts: true })
  );
}

/** Restores the object that the field starts with, in place. */
export function plainContents(project: Project, field: StateField, text: string): Restoration | undefined {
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
    return literal.type === 'NewExpression' ? plainInstance(project, field, shape.class, text) : undefined;
  if (literal.type === 'ObjectExpression' && literal.properties.length > 0)
    return plainObject(project, field, literal, text);
  const emptier = emptierOf(project, tree, initial);
  const statements = emptier
    ? [code`${text}.${emptier};`]
    : emptyContainerOf(project, tree, initial) === 'object'
      ? withoutKeys(field, text)
      : refilledContainer(project, field, literal, text);
  return statements && restoration({ statements });
}

function withoutKeys(field: StateField, text: string): string[] | undefined {
  const { tree } = field;
  const code = codeFor(tree);
  const isIndexed = tree.isTypeScript ? isStringIndexed(tree, statedTypeOf(field)) : !tree.compiler.checkJs;
  if (!tree.isTypeScript && isIndexed && !hasName(tree.program, 'Symbol'))
    return [code`Object.keys(${text}).forEach((key) => delete ${text}[key]);`];
  if (tree.allows('es2015-library'))
    return [code`Reflect.ownKeys(${text}).forEach((key) => Reflect.deleteProperty(${text}, key));`];
  return isIndexed ? [code`Object.keys(${text}).forEach((key) => delete ${text}[key]);`] : undefined;
}

/** An array, a map or a set, with the few entries that it is written with. */
function refilledContainer(project: Project, field: StateField, literal: Node, text: string): string[] | undefined {
  const { tree } = field;
  const code = codeFor(tree);
  if (!isMutableContainer(tree, statedTypeOf(field))) return undefined;
  const empty = emptyContainerOf(project, tree, literal);
  if (empty) return [empty === 'array' ? code`${text}.length = 0;` : code`${text}.clear();`];
  const repeat = repeatOf(project, tree, literal);
  if ((repeat !== 'fresh' && (repeat !== 'shallow' || changesDeep(field))) || keepsParts(project, field))
    return undefined;
  const itemsOf = (list: Node | null | undefined): string | undefined =>
    list?.type === 'ArrayExpression' && !list.elements.includes(null)
      ? copyOf(tree, list)?.slice(1, -1).trim()
      : undefined;
  const items = itemsOf(literal);
  if (items !== undefined)
    return items.includes('\n') ? undefined : [code`${text}.splice(0, ${text}.length, ${items});`];
  const kind = globalCalleeOf(project, tree, literal);
  const list =
    literal.type === 'NewExpression' && (kind === 'Map' || kind === 'Set') ? literal.arguments[0] : undefined;
  if (list?.type !== 'ArrayExpression' || list.elements.length > MOST_ENTRIES) return undefined;
  const entries = list.elements.map((each) =>
    kind === 'Map' ? itemsOf(each) : each && each.type !== 'SpreadElement' ? copyOf(tree, each) : undefined,
  );
  if (entries.some((each) => each === undefined || each.includes('\n'))) return undefined;
  return [
    code`${text}.clear();`,
    ...entries.map((each = '') => code`${text}.${kind === 'Map' ? 'set' : 'add'}(${each});`),
  ];
}

/** Property by property where all of them are known, and else all at once. */
function plainObject(
  project: Project,
  field: StateField,
  literal: ObjectExpression,
  text: string,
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
    const removals = added.map((name) =>
      declared ? codeFor(tree)`delete ${text}${memberAccess(tree, name)};` : deletion(tree, text, name),
    );
    const members = properties.map((each) => plainMember(project, each, text + memberAccess(tree, each.name), isOpen));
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

function refilledObject(project: Project, field: StateField, text: string): Restoration | undefined {
  const { tree, initial } = field;
  const repeat = repeatOf(project, tree, initial);
  const isExact = (repeat === 'fresh' || (repeat === 'shallow' && !changesDeep(field))) && !keepsParts(project, field);
  const value = initial && isExact && tree.allows('es2015-library') ? copyOf(tree, unwrap(initial)) : undefined;
  const emptying = withoutKeys(field, text);
  if (value === undefined || !emptying) return undefined;
  return restoration({ statements: [...emptying, codeFor(tree)`Object.assign(${text}, ${value});`] });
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
