import type { ClassElement, Node } from 'oxc-parser';
import { innerIndent } from '../../edit/blocks.js';
import type { ClassModel } from '../../refactors/statics/class-model.js';
import { editedText, isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { descend, type Tree } from '../../syntax/tree.js';

/** Stands for a line end inside a string while the lines around it are indented. */
const STRING_LINE_END = '\0';

/** A member's text with the comments above it, starting with its indentation. */
export interface Piece {
  text: string;
  /** Whether a blank line stands above it. */
  isApart: boolean;
}

/** Cuts a class's body into its members, with the edits made. The last piece is what follows them. */
export function piecesOf(
  { tree, node, members }: ClassModel,
  edits: readonly Edit[],
): { pieces: Map<ClassElement, Piece>; tail: Piece } {
  const indent = innerIndent(tree, node.body, members);
  const all = [
    ...edits,
    ...stringLineEnds(tree, node.body).filter(({ start }) => !edits.some((edit) => isWithin(edit, start))),
  ];
  const cut = (span: Span): Piece => {
    // An insertion at a border belongs to the piece that it follows.
    const text = editedText(
      tree.text,
      span,
      all.filter(({ start, end }) => start !== end || start !== span.start),
    ).replaceAll('\r\n', '\n');
    const [gap = ''] = /^\s*\n/.exec(text) ?? [];
    return {
      text: gap ? text.slice(gap.length).trimEnd() : text.trim() && indent + text.trim(),
      isApart: /\n\s*\n/.test(gap),
    };
  };
  const pieces = new Map<ClassElement, Piece>();
  let start = node.body.start + 1;
  for (const member of members) {
    const end = Math.min(tree.endWithComment(member), node.body.end - 1);
    pieces.set(member, cut({ start, end }));
    start = end;
  }
  return { pieces, tail: cut({ start, end: node.body.end - 1 }) };
}

function stringLineEnds(tree: Tree, body: Node): Edit[] {
  const edits: Edit[] = [];
  descend(body, (node) => {
    if (node.type !== 'TemplateElement' && node.type !== 'Literal') return;
    for (const { index } of tree.textOf(node).matchAll(/\n/g)) {
      edits.push(tree.replace({ start: node.start + index, end: node.start + index + 1 }, STRING_LINE_END));
    }
  });
  return edits;
}

/** The body of a class from the pieces that it gets. A gap is `undefined`, and passes its blank line on. */
export function joinPieces(
  pieces: readonly { piece: Piece; isKept: boolean }[],
  extraIndent: string,
  outerIndent: string,
): string {
  let body = '';
  let isApart = false;
  for (const { piece, isKept } of pieces) {
    isApart ||= piece.isApart;
    if (!isKept || piece.text === '') continue;
    body += `${isApart && body ? '\n' : ''}${piece.text.replace(/^(?=.)/gm, (_, at: number) => (piece.text[at - 1] === '\r' ? '' : extraIndent))}\n`;
    isApart = false;
  }
  return body ? `{\n${body.replaceAll(STRING_LINE_END, '\n')}${outerIndent}}` : '{}';
}
