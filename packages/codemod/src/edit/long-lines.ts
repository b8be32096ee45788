import { isFunction } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isUnderDirective } from '../syntax/directives.js';
import { contains, editedText, type Edit, type Span } from '../syntax/edits.js';
import type { Style } from '../syntax/style.js';
import { descend, type Tree } from '../syntax/tree.js';
import type { Draft } from './imports/draft.js';

/** Linters and formatters let these run over: comments, imports, and lines with a long string. */
const MAY_RUN_OVER = /^\s*(import\b|\/?\*|\/\/)|(['"`])(?:(?!\2).){50,}\2[^'"`]*$/;

export type Layout = Pick<Style, 'width' | 'indent' | 'trailingComma'>;

/** Breaks the lines that edits have made longer than the file had any, where one break of a list or a condition does it. */
export function wrapLongLines(draft: Draft, file: string, before: string, layout: Layout): void {
  const longLines = (text: string, width: number): RegExpExecArray[] =>
    [...text.matchAll(new RegExp(`^.{${width + 1},}`, 'gm'))].filter(([line]) => !MAY_RUN_OVER.test(line));
  const after = longLines(draft.textOf(file), layout.width);
  if (after.length === 0) return;
  const limit = Math.max(layout.width, ...longLines(before, layout.width).map(([line]) => line.length));
  const edits = after.flatMap(({ 0: { length }, index: start }) =>
    length > limit ? breakLine(draft.tree(file), { start, end: start + length }, { ...layout, width: limit }) : [],
  );
  draft.apply(file, edits);
}

/** Breaks the outermost node after which all fits. */
function breakLine(tree: Tree, line: Span, layout: Layout): Edit[] {
  if (isUnderDirective(tree, line.start) || tree.hasCommentIn(line)) return [];
  const fits = (edits: Edit[]): boolean =>
    editedText(tree.text, line, edits)
      .split('\n')
      .every((each) => each.trimEnd().length <= layout.width);
  let found: Edit[] | undefined;
  descend(tree.program, (node) => {
    if (found || node.end <= line.start || node.start >= line.end || node.type === 'TemplateLiteral') return false;
    const edits =
      node.type === 'LogicalExpression' ? breakCondition(tree, node, layout.indent) : breakList(tree, node, layout);
    if (edits.length > 0 && edits.every((edit) => contains(line, edit)) && fits(edits)) found = edits;
    return true;
  });
  return found ?? [];
}

function itemsOf(node: Node): Node[] {
  if (node.type === 'ObjectPattern' || node.type === 'ObjectExpression') return node.properties;
  const items =
    node.type === 'CallExpression' || node.type === 'NewExpression'
      ? node.arguments
      : isFunction(node)
        ? node.params
        : [];
  // A lone object stays next to its parentheses, and is broken itself.
  return items.length === 1 && items[0]?.type.startsWith('Object') ? [] : items;
}

function breakList(tree: Tree, node: Node, { indent, trailingComma }: Layout): Edit[] {
  const items = itemsOf(node);
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) return [];
  const gaps = items.slice(1).map((item, index) => ({ start: (items[index] as Node).end, end: item.start }));
  const opening = { start: first.start - Number(tree.text[first.start - 1] === ' '), end: first.start };
  const closing = { start: last.end, end: tree.nextToken(last.end) };
  // An item in parentheses of its own starts before its node.
  const isPlain =
    gaps.every((gap) => tree.textOf(gap).trim() === ',') &&
    ['()', '{}'].includes(`${tree.text[opening.start - 1]}${tree.text[closing.end]}`) &&
    (!('arguments' in node) || closing.end === node.end - 1) &&
    opening.start > node.start;
  if (!isPlain) return [];
  const outer = `\n${tree.indentAt(first.start)}`;
  return [
    tree.replace(opening, outer + indent),
    ...gaps.map((gap) => tree.replace(gap, `,${outer}${indent}`)),
    tree.replace(closing, (last.type === 'RestElement' ? '' : trailingComma) + outer),
  ];
}

function breakCondition(tree: Tree, node: Extract<Node, { type: 'LogicalExpression' }>, indent: string): Edit[] {
  const { left, right, operator } = node;
  const start = tree.find(operator, left.end);
  const newLine = `\n${tree.indentAt(start)}${indent}`;
  const gap = { start: start - 1, end: start + operator.length + 1 };
  if (tree.textOf(gap) !== ` ${operator} ` || gap.end > right.start) return [];
  const leads = /^\s+(&&|\|\||\?\?) /m.test(tree.text);
  const earlier =
    left.type === 'LogicalExpression' && left.operator === operator ? breakCondition(tree, left, indent) : [];
  return [...earlier, tree.replace(gap, leads ? `${newLine}${operator} ` : ` ${operator}${newLine}`)];
}
