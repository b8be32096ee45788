import { remember } from '@unsingleton/analysis';
import type { TSESLint } from '@typescript-eslint/utils';
import { DiskProject } from './disk-project.js';
import { Globs } from './globs.js';
import { LintedFile } from './linted-file.js';
import { readSettings } from '../settings.js';

/** What a plugin's rules share, so that a file is analysed once however many of them are on. */
export class Workspace {
  readonly #projects = new Map<string, DiskProject>();
  readonly #files = new WeakMap<object, LintedFile>();
  readonly #globs = new Globs();

  lintedFile({ sourceCode, cwd, filename, settings }: TSESLint.RuleContext<string, readonly unknown[]>): LintedFile {
    let file = this.#files.get(sourceCode.ast);
    if (!file) {
      const project = remember(this.#projects, cwd, () => new DiskProject(cwd));
      file = new LintedFile(project.nameOf(filename), sourceCode, readSettings(settings), project, this.#globs);
      project.beginLint(file.name);
      this.#files.set(sourceCode.ast, file);
    }
    return file;
  }
}
