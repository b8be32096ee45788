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

  lintedFile({
    sourceCode,
    cwd,
    filename,
    settings,
    languageOptions,
  }: TSESLint.RuleContext<string, readonly unknown[]>): LintedFile {
    let file = this.#files.get(sourceCode.ast);
    if (!file) {
      const project = remember(this.#projects, cwd, () => new DiskProject(cwd));
      file = new LintedFile(project.nameOf(filename), sourceCode, readSettings(settings), project, this.#globs);
      project.beginLint(file.name);
      if (readsAsOxcDoes(languageOptions?.parser)) project.offer(sourceCode.text, file.facts);
      this.#files.set(sourceCode.ast, file);
    }
    return file;
  }
}

/** Other parsers know syntax that oxc does not, so a file's facts would depend on whether it was linted first. */
function readsAsOxcDoes(parser: { name?: string; meta?: { name?: string } } | undefined): boolean {
  return /^(espree|typescript-eslint\/parser)$/.test(parser?.meta?.name ?? parser?.name ?? '');
}
