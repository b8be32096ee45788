import type { Node } from 'oxc-parser';
import { contains, editedText, isWithin, LITERAL_LINE_END, type Edit, type Span } from '../syntax/edits.js';
import { descend, type Tree } from '../syntax/tree.js';

export interface Move {
  /** Edits inside the code, to be made on the way. */
  edits?: readonly Edit[];
  /** The indentation that it has. That of its first line by default. */
  from?: string;
  /** The indentation that it gets. None by default, which suits a template or `indented`. */
  to?: string;
}

/** The text of a span for another place. Later steps may indent it again: the lines of a string in it stay as they are. */
export function textForMove(tree: Tree, span: Span, { edits = [], from, to = '' }: Move = {}): string {
  const isFree = ({ start, end }: Edit): boolean => !edits.some((edit) => edit.start < end && start < edit.end);
  const marks = literalsIn(tree, span)
    .flatMap((literal) => lineEndsIn(tree, literal))
    .map((lineEnd) => tree.replace(lineEnd, LITERAL_LINE_END));
  const shifts = reindent(tree, span, from ?? tree.indentAt(span.start), to);
  return editedText(tree.text, span, [...[...marks, ...shifts].filter(isFree), ...edits]).replaceAll('\r\n', '\n');
}

/** Changes the indentation of a span's later lines where they stand, but for those that start inside a string. */
export function reindent(tree: Tree, span: Span, from: string, to: string): Edit[] {
  if (from === to) return [];
  const literals = literalsIn(tree, span);
  return lineEndsIn(tree, span)
    .filter(({ start, end }) => end < tree.lineEnd(end) && !literals.some((literal) => isWithin(literal, start)))
    .filter(({ end }) => tree.text.startsWith(from, end))
    .map(({ end }) => tree.replace({ start: end, end: end + from.length }, to));
}

/** An expression or a type on one line. Nothing where a comment, a string or a statement in it needs its line ends. */
export function onOneLine(tree: Tree, node: Node, edits: readonly Edit[] = []): string | undefined {
  const text = editedText(tree.text, node, edits);
  if (!text.includes('\n')) return text;
  let needsLines = tree.hasCommentIn(node) || literalsIn(tree, node).length > 0;
  descend(node, (each) => {
    const separatesByLine = ['BlockStatement', 'ClassBody', 'TSTypeLiteral', 'JSXText'].includes(each.type);
    needsLines ||= separatesByLine && tree.textOf(each).includes('\n');
  });
  if (needsLines) return undefined;
  const { bracePadding } = tree.style;
  return text
    .replace(/\{\s*\n\s*/g, `{${bracePadding}`)
    .replace(/,?\s*\n\s*\}/g, `${bracePadding}}`)
    .replace(/([[(<])\s*\n\s*|,?\s*\n\s*([\])>])/g, '$1$2')
    .replace(/\s*\n\s*(\??\.(?![.\d]))?/g, (_, dot?: string) => dot ?? ' ');
}

/** The strings and the parts of templates that have a line end. */
function literalsIn(tree: Tree, span: Span): Span[] {
  const found: Span[] = [];
  descend(tree.program, (node) => {
    if (node.end <= span.start || node.start >= span.end) return false;
    const isText = node.type === 'TemplateElement' || node.type === 'Literal';
    if (isText && contains(span, node) && tree.textOf(node).includes('\n')) found.push(node);
    return true;
  });
  return found;
}

function lineEndsIn(tree: Tree, span: Span): Span[] {
  return [...tree.textOf(span).matchAll(/\r?\n/g)].map(({ index, 0: text }) => ({
    start: span.start + index,
    end: span.start + index + text.length,
  }));
}
