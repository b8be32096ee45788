import type { Node } from 'oxc-parser';

/** The habits of a file's author. */
export interface Style {
  quote: "'" | '"';
  /** `;` or nothing. */
  semicolon: string;
  /** One level of indentation. */
  indent: string;
  /** What stands inside the braces of `{ a }`. */
  bracePadding: string;
  /** The longest line that the author seems to allow. */
  width: number;
}

const USUAL_WIDTHS = [80, 100, 120];

/** `neighbour` gives a file to go by where this one has no indented line. */
export function styleOf(text: string, statements: readonly Node[], neighbour?: () => string | undefined): Style {
  const importPadding = /^(?:import (?:type )?|const )\{( ?)\w/m.exec(text)?.[1];
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const importQuote = /(?:from |import |require\()(['"])/.exec(text)?.[1];
  const lengths = text.split('\n').map((line) => (/^\s*(import|\/?\*|\/\/)/.test(line) ? 0 : line.trimEnd().length));
  // A few long lines are strings that a formatter could not break.
  const longest = lengths.sort((a, b) => b - a)[Math.floor(lengths.length / 150)] ?? 0;
  return {
    quote: (importQuote ?? (count(/"/g) > count(/'/g) ? '"' : "'")) as Style['quote'],
    semicolon: usesSemicolons(text, statements) ? ';' : '',
    indent: indentUnit(/^[ \t]+[^\s*]/m.test(text) ? text : (neighbour?.() ?? text)),
    bracePadding: importPadding ?? (count(/(?<!\$|@\w+ )\{[\w.]/g) > count(/\{ [\w.]/g) ? '' : ' '),
    width: lengths.length < 40 ? 120 : (USUAL_WIDTHS.find((width) => longest <= width) ?? 120),
  };
}

function usesSemicolons(text: string, statements: readonly Node[]): boolean {
  const simple = statements.filter(({ type }) => /^(Import|Variable)Declaration$|^ExpressionStatement$/.test(type));
  if (simple.length === 0) return /;\r?$/m.test(text);
  return (
    simple.filter(({ end }) => text[end - 1] === ';' && /^[ \t]*(\r?\n|$|\/)/.test(text.slice(end, end + 40))).length *
      2 >=
    simple.length
  );
}

/** The commonest step by which a line after an opening brace is indented. */
function indentUnit(text: string): string {
  const steps = new Map<string, number>();
  for (const [, outer = '', inner = ''] of text.matchAll(/^([ \t]*)\S.*\{\r?\n(?=\s*?^([ \t]*)\S)/gm)) {
    const step = inner.startsWith(outer) ? inner.slice(outer.length) : '';
    if (step) steps.set(step, (steps.get(step) ?? 0) + 1);
  }
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? (/^\t/m.test(text) ? '\t' : '  ');
}
