import { foldersUpFrom, isFile, isInside } from '@unsingleton/analysis/source';
import ignore, { type Ignore } from 'ignore';
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from './paths.js';

interface Level {
  folder: string;
  patterns: Ignore;
}

/** The .gitignore files that are in force in one folder. For where there is no git to ask. */
export class IgnoreRules {
  /** Innermost first, as that one decides. */
  readonly #levels: readonly Level[];

  constructor(levels: readonly Level[] = []) {
    this.#levels = levels;
  }

  /** The rules inside `folder`, from `top` down. Nothing if they ignore the folder itself. */
  static between(top: string, folder: string): IgnoreRules | undefined {
    let rules = new IgnoreRules().#withFile(top, path.join(top, '.git/info/exclude'));
    for (const current of [...foldersUpFrom(folder)].filter((each) => isInside(each, top)).reverse()) {
      if (current !== top && rules.ignores(current, true)) return undefined;
      rules = rules.inside(current);
    }
    return rules;
  }

  enter(folder: string): IgnoreRules {
    return this.#reincluding(folder).inside(folder);
  }

  inside(folder: string): IgnoreRules {
    return this.#withFile(folder, path.join(folder, '.gitignore'));
  }

  ignores(file: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.#levels) {
      const name = relativePath(folder, file) + (isFolder ? '/' : '');
      const { ignored, unignored } = patterns.test(name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Makes a folder that an inner file lets back in count as such for the outer ones too. */
  #reincluding(folder: string): IgnoreRules {
    return new IgnoreRules(
      this.#levels.map((level) => {
        const name = `${relativePath(level.folder, folder)}/`;
        if (!level.patterns.ignores(name)) return level;
        const exception = `!/${name.replace(/[\\*?[\]]/g, '\\$&')}`;
        return { folder: level.folder, patterns: newPatterns().add(level.patterns).add(exception) };
      }),
    );
  }

  #withFile(folder: string, file: string): IgnoreRules {
    if (!isFile(file)) return this;
    return new IgnoreRules([{ folder, patterns: newPatterns().add(fs.readFileSync(file, 'utf8')) }, ...this.#levels]);
  }
}

function newPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}
