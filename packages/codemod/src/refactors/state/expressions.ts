import { isFunction, keyName, ownMember, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { editedText, type Edit } from '../../syntax/edits.js';
import { isMarkedOptional } from '../../syntax/nodes.js';
import { descend, isClass } from '../../syntax/tree.js';
import { holdsUndefined, isOnlyOptional, orUndefined } from '../../syntax/type-text.js';
import type { Cell, Context } from './cells.js';

/**
 * What evaluating an expression again gives: the same `constant`, an equal but `fresh` container, the same `shared`
 * value, which may be an object, or nothing that is known.
 */
export type Repeat = 'constant' | 'fresh' | 'shared' | undefined;

const LONGEST_COPY = 100;

export function repeatOf(context: Context, given: Node | null | undefined): Repeat {
  if (!given) return 'constant';
  const node = unwrap(given);
  const all = (parts: readonly (Node | null)[]): Repeat[] => parts.map((part) => repeatOf(context, part));
  const container = (parts: readonly (Node | null)[]): Repeat =>
    all(parts).every((part) => part === 'constant' || part === 'fresh') ? 'fresh' : undefined;
  const operation = (parts: readonly Node[]): Repeat =>
    all(parts).every((part) => part === 'constant') ? 'constant' : undefined;
  switch (node.type) {
    case 'Literal':
      return 'constant';
    case 'TemplateLiteral':
      return operation(node.expressions);
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : operation([node.argument]);
    case 'BinaryExpression':
      return operation([node.left, node.right]);
    case 'ArrayExpression':
      return container(node.elements);
    case 'ObjectExpression':
      return container(node.properties.map((each) => (each.type === 'Property' && !each.computed ? each.value : each)));
    case 'NewExpression':
    case 'CallExpression':
      return /^(Map|Set|WeakMap|WeakSet|Array|Object\.create)$/.test(builtInCallee(context, node) ?? '')
        ? container(node.arguments)
        : undefined;
    case 'Identifier':
    case 'MemberExpression':
      return repeatOfReference(context, node);
    default:
      return undefined;
  }
}

function builtInCallee({ tree }: Context, { callee }: { callee: Node }): string | undefined {
  const text = tree.textOf(callee);
  return tree.facts.bindings.some(({ name }) => name === text) ? undefined : text;
}

function repeatOfReference({ tree, project }: Context, node: Node): Repeat {
  if (/^(undefined|NaN|Infinity|Number\.[A-Z_]+)$/.test(tree.textOf(node))) return 'constant';
  const path: string[] = [];
  let first = node;
  for (; first.type === 'MemberExpression'; first = first.object)
    path.unshift(keyName(first.property, first.computed) ?? '[]');
  const rootName = first.type === 'Identifier' ? first.name : undefined;
  const [root, ...namesakes] = tree.facts.bindings.filter(({ name }) => name === rootName);
  if (!root || namesakes.length > 0 || root.reassigned || path.includes('[]')) return undefined;
  const target = project.linker.resolve(tree.file, { root, path });
  if (target?.kind !== 'binding' || target.binding.reassigned || target.path.length > 1) return undefined;
  const {
    binding,
    path: [key],
  } = target;
  const member = key === undefined ? undefined : ownMember(binding, key);
  if (member?.kind === 'getter' || (project.catalog.heldBy(binding) && !member?.readonly)) return undefined;
  const isEnum = key !== undefined && new RegExp(`\\benum\\s+$`).test(textBefore(project, binding));
  if (isEnum || (key === undefined ? binding.value : member?.value)?.kind === 'primitive') return 'constant';
  return key === undefined || member ? 'shared' : undefined;
}

function textBefore(project: Context['project'], { file, start }: { file: string; start: number }): string {
  return project.file(file)?.text.slice(Math.max(start - 20, 0), start) ?? '';
}

/** Whether an expression builds an object from arguments that take no work of their own. */
export function isConstruction(given: Node | undefined): boolean {
  const node = given && unwrap(given);
  if (node?.type !== 'NewExpression' && node?.type !== 'CallExpression') return false;
  const isOwnCopy = /^Object\.(freeze|seal)$/.test(calleeName(node.callee));
  if (isOwnCopy) return isConstruction(node.arguments[0]);
  let isPlain = true;
  for (const part of [node.callee, ...node.arguments]) {
    descend(part, (each) => {
      if (
        isFunction(each) ||
        isClass(each) ||
        /^(Call|Await|Update|Assignment|Import|TaggedTemplate)Expression$/.test(each.type)
      )
        isPlain = false;
    });
  }
  return isPlain;
}

function calleeName(node: Node): string {
  if (node.type === 'MemberExpression') return `${calleeName(node.object)}.${keyName(node.property, node.computed)}`;
  return node.type === 'Identifier' ? node.name : '';
}

/** The initial value as text for a reset, unless it is too long to stand twice. */
export function copyOfInitial({ tree }: Context, { initial, holder }: Cell): string | undefined {
  if (!initial) return undefined;
  const edits: Edit[] = [];
  descend(initial, (node) => {
    if (node.type === 'ThisExpression' && typeof holder !== 'string') edits.push(tree.replace(node, holder.name));
  });
  const text = editedText(tree.text, initial, edits);
  if (tree.hasCommentIn(initial) || (text.includes('`') && text.includes('\n'))) return undefined;
  const { bracePadding } = tree.style;
  const oneLine = text
    .replace(/\{\s*\n\s*/g, `{${bracePadding}`)
    .replace(/,?\s*\n\s*\}/g, `${bracePadding}}`)
    .replace(/([[(<])\s*\n\s*|,?\s*\n\s*([\])>])/g, '$1$2')
    .replace(/\s*\n\s*/g, ' ');
  const hasTypeLines = text.includes('\n') && /[<]|\bas\b/.test(text) && text.includes('{');
  return oneLine.length <= LONGEST_COPY && !hasTypeLines ? oneLine : undefined;
}

/** What sort of empty container an expression makes. */
export function emptyContainerOf(
  context: Context,
  given: Node | undefined,
): 'array' | 'collection' | 'object' | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'ArrayExpression') return node.elements.length === 0 ? 'array' : undefined;
  if (node?.type === 'ObjectExpression') return node.properties.length === 0 ? 'object' : undefined;
  if (node?.type !== 'NewExpression' && node?.type !== 'CallExpression') return undefined;
  const callee = builtInCallee(context, node);
  if (callee === 'Object.create') return node.arguments.length === 1 ? 'object' : undefined;
  if (node.arguments.length > 0) return undefined;
  return callee === 'Array' ? 'array' : callee === 'Map' || callee === 'Set' ? 'collection' : undefined;
}

/** `undefined`, in a form that the cell's type accepts. */
export function undefinedFor({ tree }: Pick<Context, 'tree'>, { annotation, declaration }: Cell): string {
  if (!tree.isTypeScript || !tree.compiler.strictNullChecks || !annotation) return 'undefined';
  return isMarkedOptional(declaration) || holdsUndefined(annotation) ? 'undefined' : 'undefined!';
}

/** Lets a reset store `undefined` in an optional field. */
export function allowUndefined({ tree }: Context, { annotation, declaration }: Cell): Edit[] {
  return annotation && isOnlyOptional(tree, declaration)
    ? [tree.replace(annotation, orUndefined(tree.textOf(annotation)))]
    : [];
}
