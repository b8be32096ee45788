import { globalName, unwrap, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented, startWithOwnComments } from '../../edit/blocks.js';
import { quoted, usesCommonJs } from '../../edit/imports.js';
import { setModifiers } from '../../edit/modifiers.js';
import { onOneLine, textForMove } from '../../edit/moves.js';
import { ifStatement } from '../../edit/statements.js';
import { codeFor } from '../../edit/template.js';
import { acceptsUndefined, isReadonly, type StateField } from '../../model/state/fields.js';
import { isOnlyReadWhenSet } from '../../model/state/narrowing.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import type { Edit } from '../../syntax/edits.js';
import { isPlainName } from '../../syntax/names.js';
import { isEmptyValue } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import { topStatement, type Tree } from '../../syntax/tree.js';
import { isOnlyOptional, orUndefined, unionMembers } from '../../syntax/type-text.js';

/** What the parts of the recipe share while they work on one file. */
export interface Context {
  project: Project;
  tree: Tree;
  /** Whether a setup file calls the resets. */
  isAutomatic?: boolean;
  /** Reserves a name that the file does not have yet. */
  newName(...candidates: string[]): string;
}

const LONGEST_LINE = 70;
const MOST_LINES = 12;

export function memberAccess(tree: Tree, key: string): string {
  const isSymbol = ({ name, topLevel, value, declaration }: Binding): boolean =>
    key === `[${name}]` && topLevel && (declaration === 'import' || globalName(value)?.startsWith('Symbol.') === true);
  if (tree.facts.bindings.some(isSymbol)) return key;
  if (key[0] === '[') throw new Skip('computed-key', `Its state is kept under the key ${key}.`);
  return isPlainName(key) ? `.${key}` : `[${quoted(tree, key)}]`;
}

/** How the rest of a file refers to a variable, or to a value that CommonJS exports without one. */
export function variableText(tree: Tree, { declaration, name }: Binding): string | undefined {
  if (declaration !== 'export') return name;
  if (!usesCommonJs(tree)) return undefined;
  if (!tree.facts.exports.has(name)) return 'module.exports';
  const namesModule = tree.scopes.freeReferencesIn(tree.program).some(({ node }) => node.name === 'module');
  return (namesModule ? 'module.exports' : 'exports') + memberAccess(tree, name);
}

/** A first value as text for a reset, unless it is too long to stand twice. `owner` is what its `this` meant. */
export function copyOf(tree: Tree, value: Node, owner = 'this'): string | undefined {
  const node = needsNoCast(value) ? unwrap(value) : value;
  const edits = ownThisIn(node).map((each) => tree.replace(each, owner));
  const line = onOneLine(tree, node, edits);
  if (line !== undefined && (line.length <= LONGEST_LINE || !tree.textOf(node).includes('\n'))) return line;
  const text = textForMove(tree, node, { edits });
  return text.split('\n').length <= MOST_LINES ? text : undefined;
}

/** `[] as Row[]` and `null as Row | null` are cast only to give their field its type. */
function needsNoCast(node: Node): boolean {
  if (node.type !== 'TSAsExpression') return false;
  const { expression, typeAnnotation: type } = node;
  if (expression.type === 'ArrayExpression') return expression.elements.length === 0 && type.type === 'TSArrayType';
  const keyword = expression.type === 'Literal' ? 'TSNullKeyword' : 'TSUndefinedKeyword';
  return isEmptyValue(expression) && unionMembers(type).some((each) => each.type === keyword);
}

/** `undefined`, in a form that the field's type accepts. */
export function undefinedFor(field: StateField | Pick<StateField, 'tree' | 'type' | 'declaration'>): string {
  return acceptsUndefined(field) || ('uses' in field && isOnlyReadWhenSet(field)) ? 'undefined' : 'undefined as never';
}

/** Lets a reset store `undefined` in a field that starts with it, where the type can say so. */
export function allowUndefined(field: StateField): Edit[] {
  const { tree, type, declaration, initial } = field;
  const isWidened =
    isOnlyOptional(tree, declaration) || (!initial && !acceptsUndefined(field) && isOnlyReadWhenSet(field));
  return type && isWidened ? [tree.replace(type, orUndefined(tree.textOf(type)))] : [];
}

/** `delete`, where the types allow it. */
export function deletion(tree: Tree, object: string, key: string, isOptional = false): string {
  const code = codeFor(tree);
  if (isOptional || (!tree.isTypeScript && !tree.compiler.checkJs))
    return code`delete ${object}${memberAccess(tree, key)};`;
  return tree.allows('es2015-library')
    ? code`Reflect.deleteProperty(${object}, ${key[0] === '[' ? memberAccess(tree, key).slice(1, -1) : quoted(tree, key)});`
    : code`delete Object(${object})${memberAccess(tree, key)};`;
}

/** Drops `const` or `readonly`. Gives nothing where that cannot be done. */
export function madeWritable({ tree, declaration }: StateField): Edit[] | undefined {
  if (declaration?.type === 'ExportDefaultDeclaration' || declaration?.type === 'Property') return undefined;
  if (!declaration || !isReadonly({ declaration })) return [];
  const statement = declaration.parent;
  if (statement?.type !== 'VariableDeclaration') return setModifiers(tree, declaration, { readonly: false });
  const keyword = { start: statement.start, end: statement.start + 'const'.length };
  return statement.declarations.length === 1 ? [tree.replace(keyword, 'let')] : undefined;
}

export function declareAbove(tree: Tree, node: Node, code: string): Edit {
  const statement = topStatement(node);
  const afterShebang = tree.program.hashbang ? tree.text.indexOf('\n') + 1 : 0;
  return tree.insert(Math.max(startWithOwnComments(tree, statement), afterShebang), `${indented(tree, code, '')}\n\n`);
}

export function callIfSet(tree: Tree, callee: string): string {
  const code = codeFor(tree);
  return tree.allows('optional-chaining') ? code`${callee}?.();` : ifStatement(tree, callee, code`${callee}();`);
}
