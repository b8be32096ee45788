import {
  isFunction,
  ownMember,
  runnerOf,
  unwrap,
  type FunctionFact,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import type { AssignmentExpression, Node } from 'oxc-parser';
import { indented, insertInto } from '../../edit/blocks.js';
import type { Edit } from '../../syntax/edits.js';

import { codeFor } from '../../edit/template.js';
import { assignmentOf } from '../../refactors/state/cells.js';
import { mentions } from '../../syntax/names.js';
import { isAwait, ownNodes } from '../../syntax/nodes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import type { Counter } from './counter.js';

/** A write that an initialisation makes after it has waited, so that a reset can come in between. */
export interface LateFill {
  use: Use;
  assignment: AssignmentExpression;
  fn: FunctionNode;
  /** The function whose start is the start of the initialisation. */
  starter: FunctionFact;
}

export function isPromiseCallback({ passedTo }: FunctionFact): boolean {
  return /^(then|catch|finally)$/.test(passedTo?.path.at(-1) ?? '');
}

export function hasTopLevelAwait({ program }: Tree): boolean {
  return ownNodes(program).some(isAwait);
}

/** In an accessor, any callback counts as late. Elsewhere it may be a handler that outlives the reset. */
export function lateFillAt(tree: Tree, use: Use, inAccessor: boolean): LateFill | undefined {
  const fact = use.fn;
  const isCallback = (fn: FunctionFact): boolean =>
    isPromiseCallback(fn) || (inAccessor && !fn.immediate && !!fn.passedTo && !!fn.parent);
  if (!fact || use.file !== tree.file || !(fact.async || isCallback(fact))) return undefined;
  const assignment = assignmentOf(tree, use);
  const fn = tree.functionNode(fact);
  if (!assignment || !fn || !/^(=|\?\?=|\|\|=)$/.test(assignment.operator)) return undefined;
  if (!isCallback(fact) && !ownNodes(fn).some((node) => isAwait(node) && node.start < assignment.end)) return undefined;
  let starter = fact;
  while (isCallback(starter) && starter.parent) starter = runnerOf(starter.parent) ?? starter.parent;
  return { use, assignment, fn, starter };
}

/** Makes a late fill do nothing once `counter` has moved on. Gives nothing where its form is not known. */
export function guardFill(tree: Tree, fill: LateFill, counter: Counter, created: string): Edit[] | undefined {
  const { assignment, fn } = fill;
  const starter = tree.functionNode(fill.starter);
  if (!starter?.body || fill.starter.kind === 'constructor' || isPromiseCallback(fill.starter)) return undefined;

  const holder = ancestry(assignment).find((node) => unwrap(node) !== assignment && node.type !== 'AwaitExpression');
  if (!holder || !(holder === fn || /^(Expression|Return)Statement$/.test(holder.type))) return undefined;
  const name = fill.use.path.at(-1) ?? tree.textOf(unwrap(assignment.left));
  const isReadLater = mentions(tree.textWithoutComments.slice(assignment.end, fn.end), name);
  const code = guardedCode(tree, fill, holder.type !== 'ExpressionStatement', isReadLater, counter, created);
  if (!code) return undefined;
  const edits = replaceAround(
    tree,
    holder,
    assignment.right,
    holder === starter ? `${captureOf(tree, counter)}\n${code}` : code,
  );
  return edits && (holder === starter ? edits : [...countAtStart(tree, starter, counter), ...edits]);
}

/** The lines that take the place of the statement, with `VALUE` for the right side, which stays where it is. */
const VALUE = '\0';

function guardedCode(
  tree: Tree,
  { assignment, fn, use }: LateFill,
  isReturned: boolean,
  isReadLater: boolean,
  counter: Counter,
  name: string,
): string | undefined {
  const code = codeFor(tree);
  const { left, right, operator } = assignment;
  const slot = tree.textOf(left);
  const waits = ownNodes(right).some(isAwait);
  const isCurrent = `${counter.atStart} === ${counter.name}`;
  const isStale = `${counter.atStart} !== ${counter.name}`;
  const created = right.type === 'Identifier' ? right.name : name;
  const declare = created === name ? code`const ${created}${contextualType(tree, use, right)} = ${VALUE};\n` : '';
  const store = code`${slot} = ${declare ? created : VALUE};`;
  const stale = isReturned ? ` ${created}` : staleResult(tree, fn, use, slot, created);
  if (!isReturned && !waits && !isReadLater) return code`if (${isCurrent}) ${slot} ${operator} ${VALUE};`;
  if (!waits && stale === '') return code`if (${isStale}) return;\n${slot} ${operator} ${VALUE};`;
  if (isReturned && operator === '=') return code`${declare}if (${isCurrent}) ${store}\nreturn ${created};`;
  if (stale === undefined && isReadLater) return undefined;
  const lines =
    isReturned || isReadLater
      ? code`${declare}if (${isStale}) return${stale ?? ''};\n${store}`
      : `${declare}if (${isCurrent}) ${store}`;
  if (operator === '=') return lines;
  const isEmpty = operator === '||=' ? `!${slot}` : `${slot} === undefined || ${slot} === null`;
  return code`if (${isEmpty}) {\n\t${lines}\n}` + (isReturned ? code`\nreturn ${slot};` : '');
}

/** What an overtaken initialisation returns: the object that it built where it would have returned the slot. */
export function staleResult(
  tree: Tree,
  fn: FunctionNode,
  { fn: fact }: Use,
  slot: string,
  created: string,
): string | undefined {
  const last = ownNodes(fn)
    .flatMap((node) => (node.type === 'ReturnStatement' && node.argument ? [node.argument] : []))
    .at(-1);
  // A plain callback may be what settles a promise, so it has to go on.
  if (!last) return fact && (fact.async || isPromiseCallback(fact)) ? '' : undefined;
  const text = tree.textOf(last);
  const isAboutSlot =
    text.split(slot).length === 2 &&
    !ownNodes(last).some((node) => node.type === 'Identifier' && isDeclaredIn(fn, node.name));
  return isAboutSlot ? ` ${text.replace(slot, () => created)}` : undefined;
}

function isDeclaredIn(fn: FunctionNode, name: string): boolean {
  return ownNodes(fn).some(
    (node) =>
      node.type === 'VariableDeclarator' &&
      ownNodes(node.id).some((id) => id.type === 'Identifier' && id.name === name),
  );
}

function bodySpan(tree: Tree, fn: FunctionNode): { start: number; end: number } {
  return { start: tree.text.lastIndexOf('=>', fn.body?.start) + 2, end: fn.end };
}

/** `holder` is a statement, or an arrow function whose body is an expression. */
function replaceAround(tree: Tree, holder: Node, value: Node, code: string): Edit[] | undefined {
  const parent = holder.parent as Node;
  const inBraces = isFunction(holder) || !/^(BlockStatement|SwitchCase)$/.test(parent.type);
  const gap = inBraces ? (/\s*$/.exec(tree.text.slice(parent.start, holder.start))?.[0].length ?? 0) : 0;
  const start = isFunction(holder) ? bodySpan(tree, holder).start : holder.start - gap;
  const [before, after] = [
    { start, end: value.start },
    { start: value.end, end: holder.end },
  ];
  const followsComment = tree.comments.some(({ end }) => end === start && inBraces);
  if (tree.hasCommentIn(before) || tree.hasCommentIn(after) || followsComment || value.type === 'SequenceExpression')
    return undefined;
  const text = inBraces ? codeFor(tree)` {\n\t${code}\n}` : code;
  const anchor = inBraces && !isFunction(holder) ? parent : holder;
  const [head = '', tail = ''] = indented(tree, text, tree.indentAt(anchor.start)).split(VALUE);
  return [tree.replace(before, head), tree.replace(after, tail)];
}

/** `slot = await new Promise(…)` takes its type from the slot, which a variable in between has to repeat. */
function contextualType(tree: Tree, { root, path: [name] }: Use, value: Node): string {
  const awaited = value.type === 'AwaitExpression' ? value.argument : undefined;
  if (awaited?.type !== 'NewExpression' || awaited.typeArguments || root.kind !== 'binding') return '';
  const declared = name === undefined ? root : ownMember(root, name);
  const id = declared && root.file === tree.file ? tree.nodeAt(declared.start) : undefined;
  const holder = name === undefined ? id : id?.parent;
  return holder && 'typeAnnotation' in holder && holder.typeAnnotation ? tree.textOf(holder.typeAnnotation) : '';
}

function captureOf(tree: Tree, { atStart, name }: Counter): string {
  return codeFor(tree)`const ${atStart} = ${name};`;
}

/** Makes a function note the count of resets before all else. */
export function countAtStart(tree: Tree, fn: FunctionNode, counter: Counter): Edit[] {
  const statement = captureOf(tree, counter);
  const { body } = fn;
  if (body?.type === 'BlockStatement') {
    const isPrologue = (node: Node): boolean =>
      ('directive' in node && Boolean(node.directive)) || /^const \w+ = this\W/.test(tree.textOf(node));
    const after = body.body.slice(0, 1).find(isPrologue);
    return insertInto(tree, body, body.body, statement, { after });
  }
  const { start, end } = bodySpan(tree, fn);
  const space = /^\s*/.exec(tree.text.slice(start, end))?.[0].length ?? 0;
  const indent = tree.indentAt(fn.start);
  return [
    tree.replace({ start, end: start + space }, indented(tree, ` {\n\t${statement}\n\treturn `, indent)),
    tree.insert(end, `${tree.style.semicolon}\n${indent}}`),
  ];
}
