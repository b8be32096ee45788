import type { Tree } from '../syntax/tree.js';

export type Template = (parts: TemplateStringsArray, ...values: string[]) => string;

// Stand for interpolations while the rest is restyled.
const KEPT = '§';
const DROPPED = '¤';

/**
 * A tag for code in the habits of a file. Write it with tabs, single quotes and semicolons. What stands in `«»` is for
 * TypeScript only, and what stands in `‹›` for JavaScript that is type-checked. Interpolated text stays as it is, but
 * its later lines take the tabs of the line that it starts on.
 */
export function codeFor({
  isTypeScript,
  style,
  compiler,
}: Pick<Tree, 'isTypeScript' | 'style' | 'compiler'>): Template {
  return (parts, ...values) => {
    const own = parts
      .join(KEPT)
      .replace(/«([^»]*)»/g, (_, types: string) =>
        isTypeScript ? types.replaceAll(') =>', `)${style.typeArrow}`) : omitted(types),
      )
      .replace(/‹([^›]*)›/g, (_, docs: string) => (!isTypeScript && compiler.checkJs ? docs : omitted(docs)))
      .replace(/;$/gm, style.semicolon)
      .replaceAll("'", style.quote)
      .replace(/\{ (?=\S)(.*?) \}/g, `{${style.bracePadding}$1${style.bracePadding}}`);
    let next = 0;
    return own.replace(/^(\t*).*$/gm, (line, tabs: string) =>
      line.replace(/[§¤]/g, (mark) => {
        const value = values[next++] ?? '';
        return mark === KEPT ? value.replace(/\n(?=.)/g, `\n${tabs}`) : '';
      }),
    );
  };
}

/** Keeps count of the interpolations in a part that is left out. */
function omitted(part: string): string {
  return DROPPED.repeat(part.split(KEPT).length - 1);
}

/** In a static method: the subclass that it was called on, or the class itself if it was called on anything else. */
export function receivingClass(tree: Tree, className: string, { spellOut = false } = {}): string {
  const prototype = spellOut || !tree.allows('optional-chaining') ? 'this && this.prototype' : 'this?.prototype';
  return `${prototype} instanceof ${className} ? this : ${className}`;
}
