import type { FunctionNode } from '@unsingleton/analysis';
import type { CallExpression, NewExpression } from 'oxc-parser';
import { isUnderDirective } from '../syntax/directives.js';
import type { Edit, Span } from '../syntax/edits.js';
import type { Tree } from '../syntax/tree.js';

/** Adds items to a bracketed list, one a line where the list is written so or would grow too long. */
export function appendToList(tree: Tree, brackets: Span, items: readonly Span[], added: readonly string[]): Edit[] {
  const [first] = items;
  const last = items.at(-1);
  const close = brackets.end - 1;
  const outer = tree.indentAt(brackets.start);
  if (first && last && tree.startsLine(last.start) && tree.lineStart(last.start) > brackets.start) {
    const comma = tree.find(',', last.end);
    const hasComma = comma >= 0 && comma < close;
    const indent = tree.indentAt(last.start);
    const lines = added.map((item) => `\n${indent}${item}`).join(',') + (hasComma ? ',' : '');
    const at = tree.endWithComment({ start: last.start, end: hasComma ? comma + 1 : last.end });
    return hasComma ? [tree.insert(at, lines)] : [tree.insert(last.end, ','), tree.insert(at, lines)];
  }
  const inline = (last ? ', ' : '') + added.join(', ');
  const length = tree.lineEnd(close) - tree.lineStart(close) + inline.length;
  const canBreak = (): boolean =>
    !tree.textOf(brackets).includes('\n') && !tree.hasCommentIn(brackets) && !isUnderDirective(tree, close);
  if (length <= tree.style.width || !canBreak()) return [tree.insert(last?.end ?? close, inline)];
  const newLine = `\n${outer}${tree.style.indent}`;
  return [
    ...items.map((item, index) =>
      tree.replace(
        { start: items[index - 1]?.end ?? brackets.start + 1, end: item.start },
        (index > 0 ? ',' : '') + newLine,
      ),
    ),
    tree.replace(
      { start: last?.end ?? brackets.start + 1, end: close },
      `${last ? ',' : ''}${added.map((item) => newLine + item).join(',')}${tree.style.trailingComma}\n${outer}`,
    ),
  ];
}

/** Where a parameter starts and ends, decorators and type included. */
function parameterSpan(parameter: FunctionNode['params'][number]): Span {
  const start = Math.min(parameter.start, parameter.decorators?.[0]?.start ?? Infinity);
  return { start, end: parameter.end };
}

export function appendParameters(tree: Tree, fn: FunctionNode, added: readonly string[]): Edit[] {
  const parameters = fn.params.map(parameterSpan);
  const [first] = parameters;
  const open = tree.find('(', fn.typeParameters?.end ?? fn.id?.end ?? fn.start);
  if (first && (open < 0 || open >= first.start)) {
    return [tree.replace(first, `(${[tree.textOf(first), ...added].join(', ')})`)];
  }
  const close = tree.find(')', parameters.at(-1)?.end ?? open);
  return appendToList(tree, { start: open, end: close + 1 }, parameters, added);
}

export function appendArguments(tree: Tree, call: CallExpression | NewExpression, added: readonly string[]): Edit[] {
  const calleeEnd = call.typeArguments?.end ?? call.callee.end;
  const open = tree.find('(', calleeEnd);
  if (open < 0 || open >= call.end) return [tree.insert(call.end, `(${added.join(', ')})`)];
  const items = call.arguments.map((argument, index) =>
    withParentheses(tree, argument, index === 0 ? open : 0, call.end - 1),
  );
  return appendToList(tree, { start: open, end: call.end }, items, added);
}

/** The tree has no nodes for parentheses, so those around an argument are found in the text. */
function withParentheses({ text }: Tree, node: Span, open: number, close: number): Span {
  let { start, end } = node;
  for (;;) {
    const before = /\(\s*$/.exec(text.slice(Math.max(open + 1, start - 80), start));
    const after = /^\s*\)/.exec(text.slice(end, Math.min(close, end + 80)));
    if (!before || !after) return { start, end };
    start -= before[0].length;
    end += after[0].length;
  }
}

/** Removes items of a list with their commas. Comments between them stay. */
export function removeItems<Item extends Span>(
  tree: Tree,
  items: readonly Item[],
  isRemoved: (item: Item) => boolean,
): Edit[] {
  const lastKept = items.findLastIndex((item) => !isRemoved(item));
  return items.flatMap((item, index) => {
    if (!isRemoved(item)) return [];
    const after = tree.nextToken(item.end);
    const withComma = { start: item.start, end: tree.text[after] === ',' ? after + 1 : item.end };
    const [previous, next] = [items[index - 1], items[index + 1]];
    // Items after the last one that stays give up the comma before them, so that a trailing comma is kept or not added.
    const span =
      lastKept >= 0 && index > lastKept
        ? { start: (previous as Item).end, end: item.end }
        : { start: item.start, end: next?.start ?? withComma.end };
    const hasComments = tree.hasCommentIn({
      start: (items[0] as Item).start,
      end: Math.max((items.at(-1) as Item).end, withComma.end),
    });
    if (!hasComments) return [next || lastKept >= 0 ? tree.replace(span, '') : tree.remove(span)];
    if (!tree.hasCommentIn({ start: item.end, end: withComma.end })) return [tree.remove(withComma)];
    return [tree.replace(item, ''), tree.replace({ start: after, end: after + 1 }, '')];
  });
}
