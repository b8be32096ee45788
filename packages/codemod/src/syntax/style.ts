import { remember } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';

const USUAL_WIDTHS = [80, 100, 120];
const MOST_NEIGHBOURS = 12;

/** The habits of a file's author. Each is looked for when it is first needed. */
export class Style {
  readonly #found = new Map<string, string | number>();

  /** `neighbours` gives the texts to go by where this one shows no habit. */
  constructor(
    private readonly text: string,
    private readonly statements: readonly Node[],
    private readonly neighbours: () => string[],
  ) {}

  get quote(): string {
    return this.#once('quote', () => quoteOf(this.text) ?? this.neighbours().map(quoteOf).find(Boolean) ?? "'");
  }

  /** `;` or nothing. */
  get semicolon(): string {
    return this.#once('semicolon', () => (usesSemicolons(this.text, this.statements) ? ';' : ''));
  }

  /** One level of indentation. */
  get indent(): string {
    const { text } = this;
    const neighbour = (): string | undefined => this.neighbours().find((each) => /\{\r?\n[ \t]+\w/.test(each));
    return this.#once('indent', () => indentUnit(/^[ \t]+[^\s*]/m.test(text) ? text : (neighbour() ?? text)));
  }

  /** What stands inside the braces of `{ a }`. */
  get bracePadding(): string {
    const imported = (): string | undefined => /^(?:import (?:type )?|const )\{( ?)\w/m.exec(this.text)?.[1];
    const isTight = (): boolean => this.#count(/(?<!\$|@\w+ )\{[\w.]/g) > this.#count(/\{ [\w.]/g);
    return this.#once('bracePadding', () => imported() ?? (isTight() ? '' : ' '));
  }

  /** What follows the last of several parameters that have a line each: `,` or nothing. */
  get trailingComma(): string {
    return this.#once('trailingComma', () => {
      const own = endsListsWithComma(this.text);
      if (own !== undefined) return own ? ',' : '';
      const model = this.neighbours()
        .slice(0, MOST_NEIGHBOURS)
        .find((each) => endsListsWithComma(each) !== undefined);
      // Many who end a literal with a comma end no parameter list so, which is why literals come last.
      const texts = [this.text, ...this.neighbours().slice(0, MOST_NEIGHBOURS)];
      return (model ? endsListsWithComma(model) : texts.some((each) => /,\r?\n\s*[}\]]/.test(each))) ? ',' : '';
    });
  }

  /** What follows the parameters of a function type: ` =>`, or `=>` where a linter has taken the space out. */
  get typeArrow(): string {
    const isTight = (text: string): boolean => /\)=> /.test(text);
    return this.#once('typeArrow', () => (isTight(this.text) || this.neighbours().some(isTight) ? '=>' : ' =>'));
  }

  /** Linters rule out either `forEach` or `for … of`, so a loop is written as most are. */
  get loop(): 'for-of' | 'forEach' {
    return this.#once('loop', () => {
      const texts = [this.text, ...this.neighbours()];
      const filesWith = (pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;
      return filesWith(/\bfor \((const|let) .* of /) > filesWith(/\.forEach\(/) ? 'for-of' : 'forEach';
    });
  }

  /** The longest line that the author seems to allow. */
  get width(): number {
    return this.#once('width', () => {
      const width = widthOf(this.text.split('\n'));
      return width === 120 ? (widerLimit([this.text, ...this.neighbours().slice(0, MOST_NEIGHBOURS)]) ?? width) : width;
    });
  }

  #once<Habit extends string | number>(name: string, find: () => Habit): Habit {
    return remember(this.#found, name, find) as Habit;
  }

  #count(pattern: RegExp): number {
    return this.text.match(pattern)?.length ?? 0;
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

/** Where a formatter would have broken many lines, long ones with several arguments or operands, it goes by the longest. */
function widerLimit(texts: string[]): number | undefined {
  const long = texts
    .flatMap((text) => text.match(/^[^\n]{126,}/gm) ?? [])
    .filter((line) => /, | && | \|\| /.test(line) && !/^\s*(import|\/?\*|\/\/|['"`])/.test(line));
  const longest = long.reduce((most, line) => Math.max(most, line.trimEnd().length), 0);
  const lineCount = (): number => texts.reduce((sum, text) => sum + text.split('\n').length, 0);
  return long.length > 2 && long.length > lineCount() / 200 ? Math.min(longest, 160) : undefined;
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
