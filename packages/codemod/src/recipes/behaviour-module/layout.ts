import type { ClassElement } from 'oxc-parser';
import { innerIndent } from '../../edit/blocks.js';
import { textForMove } from '../../edit/moves.js';
import type { ClassModel } from '../../model/classes/class-model.js';
import { contains, type Edit, type Span } from '../../syntax/edits.js';

/** A member's text with the comments above it, starting with its indentation. */
export interface Piece {
  text: string;
  /** How many stand above it. */
  blankLines: number;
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
      blankLines: Math.max(gap.split('\n').length - 2, 0),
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
  let blankLines = 0;
  for (const piece of pieces) {
    // The first piece has no neighbour above, and so says nothing of how far apart it stands.
    blankLines = Math.max(
      blankLines,
      piece.member && piece === pieces.find(({ member }) => member) ? 1 : piece.blankLines,
    );
    if (!isKept(piece) || piece.text === '') continue;
    body += `${body && '\n'.repeat(blankLines)}${indentLines(piece.text, indent)}\n`;
    blankLines = 0;
  }
  // An author who pads a class with blank lines gets both padded.
  const [first, last] = [pieces.find(({ member }) => member), pieces.at(-1)];
  return body
    ? `{\n${first?.blankLines ? '\n' : ''}${body}${last?.blankLines && !last.text ? '\n' : ''}${indent}}`
    : '{}';
}

/** A line that is aligned with spaces gets spaces, also in a file of tabs. */
function indentLines(text: string, indent: string): string {
  const indentLine = (line: string): string => (/^ {2}/.test(line) ? indent.replaceAll('\t', '    ') : indent) + line;
  return text.replace(/[^\n]+/g, indentLine);
}
