import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Insertion } from './code.js';

export interface SourceMap {
  mappings: string;
}

const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,([\w+/=]+)\s*$/;

export function insertInto(code: string, insertions: readonly Insertion[]): string {
  const pieces = insertions.map(([offset, text], index) => code.slice(insertions[index - 1]?.[0] ?? 0, offset) + text);
  return pieces.join('') + code.slice(insertions.at(-1)?.[0] ?? 0);
}

export function inlineMapOf(code: string): SourceMap | undefined {
  const encoded = INLINE_MAP.exec(code.slice(code.lastIndexOf('//# sourceMappingURL=')))?.[1];
  return encoded ? JSON.parse(Buffer.from(encoded, 'base64').toString()) : undefined;
}

/** In place of the map that the code has. */
export function withInlineMap(code: string, map: SourceMap): string {
  const comment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  return code.slice(0, code.lastIndexOf('//# sourceMappingURL=')) + comment;
}

/** The map of `code`, for that code with its insertions. */
export function shiftMap<Map extends SourceMap>(map: Map, code: string, insertions: readonly Insertion[]): Map {
  const lines = decode(map.mappings);
  for (const [line, inserted] of insertionsByLine(code, insertions)) {
    const segments = lines[line] ?? [];
    const shifted: SourceMapSegment[] = [];
    let [shift, next] = [0, 0];
    const copyUpTo = (column: number): void => {
      for (; next < segments.length && segments[next]![0] < column; next++) {
        shifted.push(segments[next]!.with(0, segments[next]![0] + shift) as SourceMapSegment);
      }
    };
    for (const { column, text } of inserted) {
      copyUpTo(column);
      // A statement maps to nothing. An expression that is wrapped still starts where it did.
      if (text.startsWith(';')) shifted.push([column + shift]);
      else if (segments[next]?.[0] === column)
        shifted.push(segments[next]!.with(0, column + shift) as SourceMapSegment);
      shift += text.length;
    }
    copyUpTo(Infinity);
    if (line < lines.length) lines[line] = shifted;
  }
  return { ...map, mappings: encode(lines) };
}

function insertionsByLine(
  code: string,
  insertions: readonly Insertion[],
): Map<number, { column: number; text: string }[]> {
  const byLine = new Map<number, { column: number; text: string }[]>();
  let [line, start, end] = [0, 0, code.indexOf('\n')];
  for (const [offset, text] of insertions) {
    for (; end >= 0 && end < offset; end = code.indexOf('\n', start)) [line, start] = [line + 1, end + 1];
    if (!byLine.has(line)) byLine.set(line, []);
    byLine.get(line)!.push({ column: offset - start, text });
  }
  return byLine;
}

/** Whether any code follows an insertion on its line. */
export function movesColumns(code: string, insertions: readonly Insertion[]): boolean {
  return insertions.some(([offset]) => offset < code.length && !'\r\n'.includes(code[offset]!));
}
