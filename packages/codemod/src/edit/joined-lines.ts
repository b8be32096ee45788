import { parseSource, UnreadableSourceError } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { applyEdits, type Edit } from '../syntax/edits.js';
import { nodesIn } from '../syntax/nodes.js';

/** A line that a parser would read as going on from the one above, were that to lack its semicolon. */
interface OpenLine {
  start: number;
  line: string;
  above: string;
}

const OPEN_LINE = /\n[ \t]*(?=[[(`]|\* ?[\w$#]+[(<]|\* ?\[)/g;
const ENDS_WITH_SEMICOLON =
  /^(Expression|Return|Throw)Statement$|^(Variable|Export\w+)Declaration$|^PropertyDefinition$/;

/** Edits a whole file. Without semicolons, lines that have become neighbours may need one to stay apart. */
export function editedFile(file: string, text: string, edits: readonly Edit[]): string {
  const edited = applyEdits(text, edits);
  const after = openLinesIn(edited);
  const before = after.length > 0 ? openLinesIn(text) : [];
  const isOld = ({ line, above }: OpenLine): boolean => before.some((old) => old.line === line && old.above === above);
  const fresh = after.filter((each) => !isOld(each));
  if (fresh.length === 0) return edited;

  const starts = new Set(nodesOf(file, text).flatMap((node) => (standsAlone(node) ? node.start : [])));
  const continuing = before.filter(({ start }) => !starts.has(start));
  const offsets = fresh
    .filter(({ line, above }) => !continuing.some((old) => old.line === line || old.above === above))
    .map(({ start }) => start);
  // Where two are missing, the file may only parse with both.
  const needed =
    endingStatements(file, edited, offsets) ?? offsets.flatMap((each) => endingStatements(file, edited, [each]) ?? []);
  return withSemicolons(file, edited, needed);
}

function openLinesIn(text: string): OpenLine[] {
  return [...text.matchAll(OPEN_LINE)].flatMap(({ 0: indent, index }) => {
    const start = index + indent.length;
    const previous = text.slice(Math.max(index - 400, 0), index).trimEnd();
    const above = previous.slice(previous.lastIndexOf('\n') + 1).trim();
    if (/([;,{([?:&|=]|=>)$/.test(above) && !above.includes('//')) return [];
    return { start, above, line: /^.*/.exec(text.slice(start, start + 400))?.[0] ?? '' };
  });
}

function standsAlone({ type, parent }: Node): boolean {
  return type.endsWith('Statement') || parent?.type === 'ClassBody';
}

/** The offsets at which a semicolon ends a statement or a field. Gives nothing where the file would not parse. */
function endingStatements(file: string, text: string, offsets: readonly number[]): number[] | undefined {
  const nodes = offsets.length > 0 ? nodesOf(file, withSemicolons(file, text, offsets)) : [];
  if (nodes.length === 0) return undefined;
  const ends = new Set(nodes.filter(({ type }) => ENDS_WITH_SEMICOLON.test(type)).map(({ end }) => end));
  return offsets.filter((offset, earlier) => ends.has(offset + earlier + 1));
}

function withSemicolons(file: string, text: string, offsets: readonly number[]): string {
  return applyEdits(
    text,
    offsets.map((start) => ({ file, start, end: start, text: ';' })),
  );
}

function nodesOf(file: string, text: string): Node[] {
  try {
    return nodesIn(parseSource(file, text).program);
  } catch (error) {
    if (error instanceof UnreadableSourceError) return [];
    throw error;
  }
}
