import { isFunction, runnerOf, unwrap, type FunctionFact, type FunctionNode, type Use } from '@unsingleton/analysis';
import type { AssignmentExpression, Node } from 'oxc-parser';
import type { Edit } from '../../edit/edits.js';
import { indented, insertInto } from '../../edit/members.js';
import { freeName, mentions, pascalCase } from '../../edit/names.js';
import { codeFor } from '../../edit/template.js';
import { ancestry, descend, type Tree } from '../../edit/tree.js';
import { assignmentOf, type Context } from './cells.js';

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

/** The nodes of a function's own body, without those of functions inside it. */
function ownNodes(root: Node): Node[] {
  const nodes: Node[] = [];
  descend(root, (node) => (node === root || !isFunction(node)) && nodes.push(node) > 0);
  return nodes;
}

function isAwait(node: Node): boolean {
  return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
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
export function guardFill(
  context: Context,
  fill: LateFill,
  readers: readonly Use[],
  counter: string,
): Edit[] | undefined {
  const { tree } = context;
  const { assignment, fn } = fill;
  const starter = tree.functionNode(fill.starter);
  if (!starter?.body || fill.starter.kind === 'constructor' || isPromiseCallback(fill.starter)) return undefined;
  const isTaken = (name: string): boolean => mentions(tree.textOf(starter), name);
  const atStart = freeName([`${counter}AtStart`], isTaken);
  const capture = codeFor(tree)`const ${atStart} = ${counter};`;
  const holder = ancestry(assignment).find((node) => unwrap(node) !== assignment && node.type !== 'AwaitExpression');
  if (!holder || !(holder === fn || /^(Expression|Return)Statement$/.test(holder.type))) return undefined;
  const isReadLater = readers.some(({ file, start }) => file === tree.file && start > assignment.end && start < fn.end);
  const names = {
    created: context.newName('created', `created${pascalCase(tree.textOf(assignment.left))}`),
    atStart,
    counter,
  };
  const code = guardedCode(tree, fill, holder, isReadLater, names);
  if (!code) return undefined;
  const edits = replaceAround(tree, holder, assignment.right, holder === starter ? `${capture}\n${code}` : code);
  return edits && (holder === starter ? edits : [...insertFirst(tree, starter, capture), ...edits]);
}

/** The lines that take the place of the statement, with `VALUE` for the right side, which stays where it is. */
const VALUE = '\0';

function guardedCode(
  tree: Tree,
  { assignment, fn, use }: LateFill,
  holder: Node,
  isReadLater: boolean,
  names: Record<'created' | 'atStart' | 'counter', string>,
): string | undefined {
  const code = codeFor(tree);
  const { created, atStart, counter } = names;
  const slot = tree.textOf(assignment.left);
  const isReturned = holder.type !== 'ExpressionStatement';
  const waits = ownNodes(assignment.right).some(isAwait);
  const isCurrent = `${atStart} === ${counter}`;
  const isStale = `${atStart} !== ${counter}`;
  const declare = code`const ${created} = ${VALUE};`;
  const stale = isReturned ? ` ${created}` : staleResult(tree, fn, use, slot, created);
  let lines: string;
  if (!isReturned && !isReadLater && !waits) {
    return code`if (${isCurrent}) ${slot} ${assignment.operator} ${VALUE};`;
  } else if (isReturned && assignment.operator === '=') {
    return code`${declare}\nif (${isCurrent}) ${slot} = ${created};\nreturn ${created};`;
  } else if (!isReturned && !isReadLater) {
    lines = code`${declare}\nif (${isCurrent}) ${slot} = ${created};`;
  } else if (stale !== undefined) {
    lines = code`${declare}\nif (${isStale}) return${stale};\n${slot} = ${created};`;
  } else {
    return undefined;
  }
  if (assignment.operator === '=') return lines;
  const isEmpty = assignment.operator === '||=' ? `!${slot}` : `${slot} === undefined || ${slot} === null`;
  return code`if (${isEmpty}) {\n\t${lines}\n}` + (isReturned ? code`\nreturn ${slot};` : '');
}

/** What an overtaken initialisation returns: the object that it built where it would have returned the slot. */
function staleResult(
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

function insertFirst(tree: Tree, fn: FunctionNode, statement: string): Edit[] {
  const { body } = fn;
  if (body?.type === 'BlockStatement') {
    const after = body.body.filter((node) => 'directive' in node && node.directive).at(-1);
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
