import type { ClassElement } from 'oxc-parser';
import { innerIndent } from '../../edit/blocks.js';
import { textForMove } from '../../edit/moves.js';
import type { ClassModel } from '../../model/classes/class-model.js';
import { contains, type Edit, type Span } from '../../syntax/edits.js';

/** A member's text with the comments above it, starting with its indentation. */
export interface Piece {
  text: string;
  /** Whether a blank line stands above it. */
  isApart: boolean;
  /** Absent for new members, and for the comments at the end of the class. */
  member?: ClassElement;
}

/** Cuts a class's body into its members, with the edits made. The last piece is what follows them. */
export function piecesOf({ tree, node, members }: ClassModel, edits: readonly Edit[]): Piece[] {
  const indent = innerIndent(tree, node.body, members);
  const cut = (span: Span, member?: ClassElement): Piece => {
    // An insertion at a border belongs to the piece that it follows.
    const own = edits.filter((edit) => contains(span, edit) && (edit.start !== edit.end || edit.start !== span.start));
    const text = textForMove(tree, span, { edits: own, from: '' });
    const [gap = ''] = /^\s*\n/.exec(text) ?? [];
    return {
      text: gap ? text.slice(gap.length).trimEnd() : text.trim() && indent + text.trim(),
      isApart: /\n\s*\n/.test(gap),
      member,
    };
  };
  const close = node.body.end - 1;
  const borders = [
    node.body.start + 1,
    ...members.map((member) => Math.min(tree.endWithComment(member), close)),
    close,
  ];
  return borders.slice(1).map((end, index) => cut({ start: borders[index] as number, end }, members[index]));
}

/** The body of a class from some of the pieces. One that is left out passes its blank line on. */
export function joinPieces(pieces: readonly Piece[], isKept: (piece: Piece) => boolean, indent = ''): string {
  let body = '';
  let isApart = false;
  for (const piece of pieces) {
    isApart ||= piece.isApart;
    if (!isKept(piece) || piece.text === '') continue;
    body += `${isApart && body ? '\n' : ''}${piece.text.replace(/(^|\n)(?=[^\n])/g, `$1${indent}`)}\n`;
    isApart = false;
  }
  return body ? `{\n${body}${indent}}` : '{}';
}
