import { calleeName, isComputed, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { loop } from '../../../edit/statements.js';
import { codeFor } from '../../../edit/template.js';
import { perProject } from '../../../model/flow/per-project.js';
import { assignmentOf, isKeptAtLoad, type StateField } from '../../../model/state/fields.js';
import { emptyContainerOf, globalCalleeOf, repeatOf } from '../../../model/state/initial-values.js';
import { isMutableContainer, isStringIndexed, statedTypeOf } from '../../../model/state/written-types.js';
import type { Project } from '../../../project/project.js';
import { pascalCase } from '../../../syntax/names.js';
import { hasName } from '../../../syntax/references.js';
import { copyOf, type Context } from '../code.js';
import { restoration, type Restoration } from './restoration.js';

const MOST_ENTRIES = 6;

export function isTypedArray(name: string): boolean {
  return /^(Ui|I)nt\d+(Clamped)?Array$|^Float\d+Array$/.test(name);
}

/** Whether something inside the field's object changes, and not only the object itself. */
export function changesDeep({ changes }: StateField): boolean {
  return changes.some(
    ({ rest, use }) => rest.length > (use.to.role === 'assigned' || use.to.role === 'deleted' ? 1 : 2),
  );
}

/** Whether a module keeps an object out of the field's first value, which a copy would leave behind. */
export function keepsParts(project: Project, field: StateField): boolean {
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

/** Strict lint rules forbid `delete` with a computed key, so TypeScript gets it only where the project has one. */
const habitsOf = perProject((project) => ({
  deletesByKey: project.files.some(({ path }) =>
    project.facts(path)?.uses.some((use) => use.to.role === 'deleted' && isComputed(use.path.at(-1))),
  ),
}));

export function withoutKeys(project: Project, field: StateField, text: string): string[] | undefined {
  const { tree } = field;
  const code = codeFor(tree);
  const hasReflect = tree.allows('es2015-library');
  const hasHiddenKeys =
    hasName(tree.program, 'Symbol') || field.uses.some(({ use }) => /^definePropert/.test(calleeName(use.to.into)));
  const keys = hasReflect && hasHiddenKeys ? `Reflect.ownKeys(${text})` : `Object.keys(${text})`;
  const isIndexed = tree.isTypeScript
    ? isStringIndexed(tree, statedTypeOf(field)) && keys.startsWith('Object')
    : !tree.compiler.checkJs;
  const canDelete = isIndexed && (!tree.isTypeScript || !hasReflect || habitsOf(project).deletesByKey);
  if (!canDelete && !hasReflect) return undefined;
  const removal = canDelete ? `delete ${text}[key]` : `Reflect.deleteProperty(${text}, key)`;
  return [loop(tree, ['key'], keys, code`${removal};`)];
}

/** An array, a map or a set, with the few entries that it is written with. */
export function refilledContainer(
  project: Project,
  field: StateField,
  literal: Node,
  text: string,
): string[] | undefined {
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

export function refilledObject(project: Project, field: StateField, text: string): Restoration | undefined {
  const { tree, initial } = field;
  const repeat = repeatOf(project, tree, initial);
  const isExact = (repeat === 'fresh' || (repeat === 'shallow' && !changesDeep(field))) && !keepsParts(project, field);
  const value = initial && isExact && tree.allows('es2015-library') ? copyOf(tree, unwrap(initial)) : undefined;
  const emptying = withoutKeys(project, field, text);
  if (value === undefined || !emptying) return undefined;
  return restoration({ statements: [...emptying, codeFor(tree)`Object.assign(${text}, ${value});`] });
}

/** A container that holds no object of its own is restored from a copy, however it was filled. */
export function fromCopy(
  { project, tree, newName }: Context,
  field: StateField,
  text: string,
): Restoration | undefined {
  const literal = field.initial && unwrap(field.initial);
  const code = codeFor(tree);
  const kind = literal?.type === 'NewExpression' ? globalCalleeOf(project, tree, literal) : (literal?.type ?? '');
  if (kind === 'Date' || isTypedArray(kind)) {
    const name = newName(`initial${pascalCase(field.name)}`);
    const [read, write] = kind === 'Date' ? ['getTime', 'setTime'] : ['slice', 'set'];
    return restoration({
      captures: [code`const ${name} = ${text}.${read}();`],
      statements: [code`${text}.${write}(${name});`],
      readsPrivate: field.isPrivate,
    });
  }
  if (!literal || changesDeep(field) || !isFlat(project, field, literal) || !tree.allows('es2015-library'))
    return undefined;
  const isObject = kind === 'ObjectExpression' && tree.allows('object-spread');
  const isContainer = ['ArrayExpression', 'Map', 'Set'].includes(kind) && isMutableContainer(tree, statedTypeOf(field));
  if (!isObject && !isContainer) return undefined;
  const name = newName(`initial${pascalCase(field.name)}`);
  const refill =
    kind === 'Map'
      ? loop(tree, ['key', 'value'], name, code`${text}.set(key, value);`)
      : loop(tree, ['value'], name, code`${text}.add(value);`);
  const [copy, statements] = isObject
    ? [code`{ ...${text} }`, [...(withoutKeys(project, field, text) ?? []), code`Object.assign(${text}, ${name});`]]
    : kind === 'ArrayExpression'
      ? [`[...${text}]`, [code`${text}.splice(0, ${text}.length, ...${name});`]]
      : [`new ${kind}(${text})`, [code`${text}.clear();`, refill]];
  return restoration({ captures: [code`const ${name} = ${copy};`], statements, readsPrivate: field.isPrivate });
}

/** Whether all that a literal is written with, and all that loading puts into it, is a constant or belongs elsewhere. */
function isFlat(project: Project, { tree, loadWrites }: StateField, literal: Node): boolean {
  const isValue = (node: Node | null | undefined): boolean => {
    if (node?.type === 'TemplateLiteral' || node?.type === 'BinaryExpression') return true;
    const repeat = node?.type === 'SpreadElement' ? undefined : node && repeatOf(project, tree, node);
    return repeat === 'constant' || repeat === 'shared';
  };
  const itemsOf = (node: Node | null | undefined): (Node | null)[] =>
    node?.type === 'ArrayExpression' ? node.elements : node?.type === 'ObjectExpression' ? node.properties : [null];
  const entries = literal.type === 'NewExpression' ? literal.arguments.flatMap(itemsOf) : itemsOf(literal);
  const items = globalCalleeOf(project, tree, literal) === 'Map' ? entries.flatMap(itemsOf) : entries;
  const added = loadWrites.flatMap((use) => {
    const node = use.file === tree.file ? tree.nodeOf(use) : undefined;
    return node?.type === 'CallExpression' ? node.arguments : [node && assignmentOf(tree, use)?.right];
  });
  return [...items, ...added].every(isValue);
}
