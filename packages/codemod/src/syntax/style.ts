import { perObject, remember } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';

const USUAL_WIDTHS = [80, 100, 120];
const MOST_NEIGHBOURS = 12;

/** A file that may show a habit. Many files go by the same neighbours, so what each shows is kept. */
export interface Sample {
  readonly text: string;
}

const habit = <Found>(find: (text: string) => Found): ((sample: Sample) => Found) =>
  perObject(({ text }) => find(text));
const quoteIn = habit(quoteOf);
const hasIndentedBlock = habit((text) => /\{\r?\n[ \t]+\w/.test(text));
const hasCommaAfterLists = habit(endsListsWithComma);
const hasCommaAfterLiterals = habit((text) => /,\r?\n\s*[}\]]/.test(text));
const hasTightArrow = habit((text) => text.includes(')=> ') && /(: |\btype \w+ = )\([^()\n]*\)=> /.test(text));
const hasForOf = habit((text) => /\bfor \((const|let) .* of /.test(text));
const hasForEach = habit((text) => text.includes('.forEach('));
const linesOf = habit((text) => {
  const lines = text.split('\n');
  return { count: lines.length, unbroken: lines.filter(isUnbroken).map((line) => line.trimEnd().length) };
});

/** The habits of a file's author. Each is looked for when it is first needed. */
export class Style {
  readonly #found = new Map<string, string | number>();

  /** `neighbours` gives the files to go by where this one shows no habit. */
  constructor(
    private readonly own: Sample,
    private readonly statements: readonly Node[],
    private readonly neighbours: () => readonly Sample[],
  ) {}

  get quote(): string {
    return this.#once('quote', () => quoteIn(this.own) ?? this.neighbours().map(quoteIn).find(Boolean) ?? "'");
  }

  /** `;` or nothing. */
  get semicolon(): string {
    return this.#once('semicolon', () => (usesSemicolons(this.own.text, this.statements) ? ';' : ''));
  }

  /** One level of indentation. */
  get indent(): string {
    const { text } = this.own;
    const neighbour = (): string | undefined => this.neighbours().find(hasIndentedBlock)?.text;
    return this.#once('indent', () => indentUnit(/^[ \t]+[^\s*]/m.test(text) ? text : (neighbour() ?? text)));
  }

  /** What stands inside the braces of `{ a }`. */
  get bracePadding(): string {
    const imported = (): string | undefined => /^(?:import (?:type )?|const )\{( ?)\w/m.exec(this.own.text)?.[1];
    const isTight = (): boolean => this.#count(/(?<!\$|@\w+ )\{[\w.]/g) > this.#count(/\{ [\w.]/g);
    return this.#once('bracePadding', () => imported() ?? (isTight() ? '' : ' '));
  }

  /** What follows the last of several parameters that have a line each: `,` or nothing. */
  get trailingComma(): string {
    return this.#once('trailingComma', () => {
      const forLists =
        hasCommaAfterLists(this.own) ??
        this.#nearest()
          .map(hasCommaAfterLists)
          .find((each) => each !== undefined);
      // Many who end a literal with a comma end no parameter list so, which is why literals come last.
      return (forLists ?? this.#nearest().some(hasCommaAfterLiterals)) ? ',' : '';
    });
  }

  /** What follows the parameters of a function type: ` =>`, or `=>` where a linter has taken the space out. */
  get typeArrow(): string {
    return this.#once('typeArrow', () =>
      hasTightArrow(this.own) || this.neighbours().some(hasTightArrow) ? '=>' : ' =>',
    );
  }

  /** Linters rule out either `forEach` or `for … of`, so a loop is written as most are. */
  get loop(): 'for-of' | 'forEach' {
    return this.#once('loop', () => {
      const files = [this.own, ...this.neighbours()];
      return files.filter(hasForOf).length > files.filter(hasForEach).length ? 'for-of' : 'forEach';
    });
  }

  /** The longest line that the author seems to allow. */
  get width(): number {
    return this.#once('width', () => {
      const width = widthOf(this.own.text.split('\n'));
      return width === 120 ? (widerLimit(this.#nearest()) ?? width) : width;
    });
  }

  #once<Habit extends string | number>(name: string, find: () => Habit): Habit {
    return remember(this.#found, name, find) as Habit;
  }

  #nearest(): Sample[] {
    return [this.own, ...this.neighbours().slice(0, MOST_NEIGHBOURS)];
  }

  #count(pattern: RegExp): number {
    return this.own.text.match(pattern)?.length ?? 0;
  }
}

function quoteOf(text: string): string | undefined {
  const imported = /(?:from |import |require\()(['"])/.exec(text)?.[1];
  if (imported) return imported;
  const [double, single] = [text.split('"').length - 1, text.split("'").length - 1];
  // One alone is an apostrophe.
  return Math.max(double, single) < 2 ? undefined : double > single ? '"' : "'";
}

/** Gives nothing for a text with no list of parameters or arguments that ends on a line of its own. */
function endsListsWithComma(text: string): boolean | undefined {
  if (/,\r?\n\s*\)/.test(text)) return true;
  return /[^,\s({]\r?\n\s*\)(: | =>)|,\r?\n.*[^,\s({]\r?\n\s*\)/.test(text) ? false : undefined;
}

function widthOf(lines: string[]): number {
  if (lines.length < 40) return 120;
  const long = lines.filter((line) => line.length > 80 && !/^\s*(import|\/?\*|\/\/)/.test(line));
  // A few long lines are strings that a formatter could not break.
  const tolerated = Math.floor(lines.length / 150);
  return USUAL_WIDTHS.find((width) => long.filter((line) => line.trimEnd().length > width).length <= tolerated) ?? 120;
}

/** Where many lines are longer than a formatter would leave them, it goes by the longest. */
function widerLimit(samples: Sample[]): number | undefined {
  const lines = samples.map(linesOf);
  const lengths = lines.flatMap(({ unbroken }) => unbroken);
  const count = lines.reduce((sum, each) => sum + each.count, 0);
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  return lengths.length > 2 && lengths.length > count / 200 ? Math.min(longest, 160) : undefined;
}

/** A long line with several arguments or operands. */
function isUnbroken(line: string): boolean {
  return line.length > 125 && /, | && | \|\| /.test(line) && !/^\s*(import|\/?\*|\/\/|['"`])/.test(line);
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
  for (const [, outer = '', inner = ''] of text.matchAll(/\{\r?\n(?<=^([ \t]*)\S.*\{\r?\n)(?=\s*?^([ \t]*)\S)/gm)) {
    const step = inner.startsWith(outer) ? inner.slice(outer.length) : '';
    if (step) steps.set(step, (steps.get(step) ?? 0) + 1);
  }
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? (/^\t/m.test(text) ? '\t' : '  ');
}
