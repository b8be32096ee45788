import { remember } from '@unsingleton/analysis';
import picomatch from 'picomatch';

/** Matches files against the patterns in options. A folder stands for all that is in it. */
export class Globs {
  readonly #matchers = new Map<string, (file: string) => boolean>();

  matches(file: string, pattern: string): boolean {
    return remember(this.#matchers, pattern, () => {
      const glob = pattern.replace(/^\.\/(?=.)|\/$/g, '');
      return picomatch([glob, `${glob}/**`], { dot: true });
    })(file);
  }
}
