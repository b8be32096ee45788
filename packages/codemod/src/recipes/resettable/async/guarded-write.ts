import { isFunction, unwrap, type FunctionNode, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented } from '../../../edit/blocks.js';
import { prependStatement } from '../../../edit/functions.js';
import { reindent } from '../../../edit/moves.js';
import { ifStatement } from '../../../edit/statements.js';
import { codeFor } from '../../../edit/template.js';
import { isUnderDirective } from '../../../syntax/directives.js';
import { contains, editedText, type Edit } from '../../../syntax/edits.js';
import { ownNodes } from '../../../syntax/nodes.js';
import { declarationsOf } from '../../../syntax/scopes.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import type { Counter } from './counter.js';
import { isPromiseCallback, usesOfPlaceIn, waitsIn, type LateWrite } from './late-writes.js';

/** Stands in generated lines for the right side of the assignment, which stays where it is. */
const VALUE = '\0';

/** Makes a late write do nothing once `counter` has moved on. Gives nothing where its form is not known. */
export function guardWrite(tree: Tree, write: LateWrite, counter: Counter, created: string): Edit[] | undefined {
  const { assignment, fn, use } = write;
  const starter = tree.functionNode(write.starter);
  if (!starter?.body || write.starter.kind === 'constructor' || isPromiseCallback(write.starter)) return undefined;
  const holder = ancestry(assignment).find((node) => unwrap(node) !== assignment && node.type !== 'AwaitExpression');
  if (!holder || !(holder === fn || holder.type === 'ExpressionStatement' || holder.type === 'ReturnStatement'))
    return undefined;
  const isReadLater = usesOfPlaceIn(tree, use, { start: assignment.end, end: fn.end }).length > 0;
  const code = guardedCode(tree, write, holder.type !== 'ExpressionStatement', isReadLater, counter, created);
  if (!code) return undefined;
  const edits = replaceAround(
    tree,
    holder,
    assignment.right,
    holder === starter ? `${captureOf(tree, counter)}\n${code}` : code,
  );
  return edits && (holder === starter ? edits : [...countAtStart(tree, starter, counter), ...edits]);
}

/** The lines that take the place of the statement. */
function guardedCode(
  tree: Tree,
  write: LateWrite,
  isReturned: boolean,
  isReadLater: boolean,
  counter: Counter,
  name: string,
): string | undefined {
  const code = codeFor(tree);
  const { assignment, fn, use } = write;
  const { left, right, operator } = assignment;
  const slot = tree.textOf(left);
  const ifCurrent = (statement: string): string =>
    ifStatement(tree, `${counter.atStart} === ${counter.name}`, statement);
  const created = right.type === 'Identifier' ? right.name : name;
  const declare = created === name ? code`const ${created}${contextualType(write)} = ${VALUE};\n` : '';
  const store = code`${slot} = ${declare ? created : VALUE};`;
  const stale = isReturned ? ` ${created}` : staleResult(tree, fn, use, created);
  const unchanged = code`${slot} ${operator} ${VALUE};`;
  if (!isReturned && !waitsIn(right) && !isReadLater) return ifCurrent(unchanged);
  if (!waitsIn(right) && stale === '') return `${returnIfStale(tree, counter, '')}\n${unchanged}`;
  if (isReturned && operator === '=') return code`${declare}${ifCurrent(store)}\nreturn ${created};`;
  if (stale === undefined && isReadLater) return undefined;
  const lines =
    declare + (isReturned || isReadLater ? `${returnIfStale(tree, counter, stale ?? '')}\n${store}` : ifCurrent(store));
  if (operator === '=') return lines;
  const isEmpty = operator === '||=' ? `!${slot}` : `${slot} === undefined || ${slot} === null`;
  return code`if (${isEmpty}) {\n\t${lines}\n}` + (isReturned ? code`\nreturn ${slot};` : '');
}

export function returnIfStale(tree: Tree, { atStart, name }: Counter, result: string): string {
  return ifStatement(tree, `${atStart} !== ${name}`, codeFor(tree)`return${result};`);
}

/** What follows the `return` of an interrupted initialisation: the object that it built, where it would have given the slot. */
export function staleResult(tree: Tree, fn: FunctionNode, write: Use, created: string): string | undefined {
  const last = ownNodes(fn)
    .flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || [])
    .at(-1);
  // A plain callback may be what settles a promise, so it has to go on.
  if (!last) return write.fn && (write.fn.async || isPromiseCallback(write.fn)) ? '' : undefined;
  const [read, ...others] = usesOfPlaceIn(tree, write, last);
  const isLocal = (declaration: Node): boolean => fn.body !== null && contains(fn.body, declaration);
  const needsLocals = tree.scopes
    .freeReferencesIn(last)
    .some(({ variable }) => variable && declarationsOf(variable).some(isLocal));
  if (!read || others.length > 0 || needsLocals) return undefined;
  return ` ${editedText(tree.text, last, [tree.replace(tree.nodeOf(read, write.path.length), created)])}`;
}

/** `holder` is a statement, or an arrow function whose body is an expression. */
function replaceAround(tree: Tree, holder: Node, value: Node, code: string): Edit[] | undefined {
  const parent = holder.parent as Node;
  const inBraces = isFunction(holder) || (parent.type !== 'BlockStatement' && parent.type !== 'SwitchCase');
  const gap = inBraces ? holder.start - parent.start - tree.text.slice(parent.start, holder.start).trimEnd().length : 0;
  const start = isFunction(holder) ? tree.text.lastIndexOf('=>', holder.body?.start) + 2 : holder.start - gap;
  const [before, after] = [
    { start, end: value.start },
    { start: value.end, end: holder.end },
  ];
  const followsComment = tree.comments.some(({ end }) => end === start && inBraces);
  if (tree.hasCommentIn(before) || tree.hasCommentIn(after) || followsComment || value.type === 'SequenceExpression')
    return undefined;
  if (isUnderDirective(tree, holder.start)) return undefined;
  const text = inBraces ? codeFor(tree)` {\n\t${code}\n}` : code;
  const anchor = inBraces && !isFunction(holder) ? parent : holder;
  const [head = '', tail = ''] = indented(tree, text, tree.indentAt(anchor.start)).split(VALUE);
  const depth = /[ \t]*(?=\S.*$)/.exec(head.slice(head.lastIndexOf('\n') + 1))?.[0];
  const shifts = head.includes('\n') && depth ? reindent(tree, value, tree.indentAt(value.start), depth) : [];
  return [tree.replace(before, head), ...shifts, tree.replace(after, tail)];
}

/** `words = []` and `db = await new Promise(…)` take their type from the field, which a variable in between has to repeat. */
function contextualType({ assignment: { right }, field }: LateWrite): string {
  const value = right.type === 'AwaitExpression' ? right.argument : right;
  const isInferred =
    value.type === 'NewExpression'
      ? !value.typeArguments && isBuiltIn(field, value.callee)
      : value.type !== 'CallExpression';
  return isInferred && field?.type ? `: ${field.tree.textOf(field.type)}` : '';
}

function isBuiltIn(field: LateWrite['field'], callee: Node): boolean {
  return callee.type === 'Identifier' && field?.tree.scopes.resolve(callee) === undefined;
}

function captureOf(tree: Tree, { atStart, name }: Counter): string {
  return codeFor(tree)`const ${atStart} = ${name};`;
}

/** Makes a function note the count of resets before all else. */
export function countAtStart(tree: Tree, fn: FunctionNode, counter: Counter): Edit[] {
  return prependStatement(tree, fn, captureOf(tree, counter));
}
