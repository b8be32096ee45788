import { remember, type FileFacts } from '@unsingleton/analysis';
import type { TSESLint } from '@typescript-eslint/utils';
import { DiskProject } from './disk-project.js';
import { Globs } from './globs.js';
import { LintedFile } from './linted-file.js';
import { factsOfTree } from './tree-facts.js';
import { readSettings } from '../settings.js';

/** What a plugin's rules share, so that a file is analysed once however many of them are on. */
export class Workspace {
  readonly #projects = new Map<string, DiskProject>();
  readonly #globs = new Globs();
  #current: LintedFile | undefined;

  /** ESLint sets up all the rules of one file before it turns to the next. */
  lintedFile(context: TSESLint.RuleContext<string, readonly unknown[]>): LintedFile {
    const { sourceCode, cwd, filename, settings, languageOptions } = context;
    if (this.#current?.source.ast === sourceCode.ast) return this.#current;
    const project = remember(this.#projects, cwd, () => new DiskProject(cwd));
    const name = project.nameOf(filename);
    const extract = (): FileFacts => factsOfTree(name, sourceCode);
    const facts = readsAsOxcDoes(languageOptions?.parser)
      ? project.factsOfText(name, sourceCode.text, extract)
      : extract();
    project.beginLint(name);
    const file = new LintedFile(facts, sourceCode, readSettings(settings), project, this.#globs);
    return (this.#current = file);
  }

  /** Lets go of the tree at once. As the key of a `WeakMap` it would outlive the cheap collections of young objects. */
  endLint(): void {
    this.#current = undefined;
  }
}

/** Other parsers know syntax that oxc does not, so a file's facts would depend on whether it was linted first. */
function readsAsOxcDoes(parser: { name?: string; meta?: { name?: string } } | undefined): boolean {
  return /^(espree|typescript-eslint\/parser)$/.test(parser?.meta?.name ?? parser?.name ?? '');
}
