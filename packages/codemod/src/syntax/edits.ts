import MagicString from 'magic-string';

export interface Span {
  start: number;
  end: number;
}

/** Replaces a span of a file's text. Write line ends as `\n`: they become those of the line that is edited. */
export interface Edit extends Span {
  file: string;
  text: string;
}

/** Stands for a line end inside a string of moved code, where no step may indent. Both are noncharacters in Unicode. */
export const LITERAL_LINE_END = '\uFDD0\uFDD1';

export function isWithin({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlap(a: Edit, b: Edit): boolean {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}

/** Insertions at one place keep their order, and an edit that is given twice counts once. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const final = edits.map((edit) => ({ ...edit, text: edit.text.replaceAll(LITERAL_LINE_END, '\n') }));
  return splice(text, final);
}

function splice(text: string, edits: readonly Edit[]): string {
  const result = new MagicString(text);
  const distinct = new Map(edits.map((edit) => [`${edit.start}:${edit.end}:${edit.text}`, edit]));
  const ordered = [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end);
  let reached = 0;
  for (const { file, start, end, text: replacement } of ordered) {
    if (start < reached) throw new Error(`Two edits overlap in ${file} at offset ${start}.`);
    reached = end;
    const written = replacement.replace(/(?<!\r)\n/g, lineEndAt(text, start));
    if (start === end) result.appendLeft(start, written);
    else result.update(start, end, written);
  }
  return result.toString();
}

/** The text of a span with the edits inside it made, for code that moves. */
export function editedText(text: string, { start, end }: Span, edits: readonly Edit[]): string {
  const inside = edits.filter((edit) => edit.start >= start && edit.end <= end);
  const shifted = inside.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return splice(text.slice(start, end), shifted);
}

function lineEndAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}
