import path from 'node:path';
import { remember, type FileFacts } from '@unsingleton/analysis';
import { isComponentFile } from '@unsingleton/analysis/source';
import type { TSESLint } from '@typescript-eslint/utils';
import { DiskProject } from './disk-project.js';
import { embeddingOf } from './embedded-scripts.js';
import { Globs } from './globs.js';
import { LintedFile } from './linted-file.js';
import { factsOfTree } from './tree-facts.js';
import { readSettings } from '../settings.js';

type RuleContext = TSESLint.RuleContext<string, readonly unknown[]>;

/** What a plugin's rules share, so that a file is analysed once however many of them are on. */
export class Workspace {
  readonly #projects = new Map<string, DiskProject>();
  readonly #globs = new Globs();
  #current: { file: LintedFile; settings: unknown; rules: Set<string> } | undefined;

  /** ESLint sets up all the rules of one file before it turns to the next. */
  lintedFile(context: RuleContext): LintedFile {
    const { sourceCode, settings, id } = context;
    // A rule that asks twice is in another lint of the same tree.
    if (
      this.#current?.file.source.ast !== sourceCode.ast ||
      this.#current.settings !== settings ||
      this.#current.rules.has(id)
    ) {
      this.#current = { file: this.#analyse(context), settings, rules: new Set() };
      this.#forgetSoon();
    }
    this.#current.rules.add(id);
    return this.#current.file;
  }

  #analyse({ sourceCode, cwd, filename, physicalFilename, settings, languageOptions }: RuleContext): LintedFile {
    const project = remember(this.#projects, cwd, () => new DiskProject(cwd));
    const name = project.nameOf(filename);
    // ESLint's parsers for Vue and Svelte give the whole file, and oxlint one script at a time.
    const isPart = filename !== physicalFilename || (isComponentFile(name) && !/<script\b/.test(sourceCode.text));
    const embedding = isPart ? embeddingOf(sourceCode.text, path.resolve(cwd, physicalFilename)) : undefined;
    const extract = (): FileFacts => factsOfTree(name, sourceCode, embedding?.runsForEachComponent);
    const facts =
      !isPart && readsAsOxcDoes(languageOptions?.parser)
        ? project.factsOfText(name, sourceCode.text, extract)
        : extract();
    project.beginLint(name);
    const origin = { name: project.nameOf(physicalFilename), linesBefore: embedding?.linesBefore ?? 0 };
    return new LintedFile(facts, origin, sourceCode, readSettings(settings), project, this.#globs);
  }

  /**
   * Lets go of the tree as soon as the lint is over. As the key of a `WeakMap` it would outlive the cheap collections
   * of young objects, and a `Program:exit` listener would have ESLint look one up at the end of every node.
   */
  #forgetSoon(): void {
    queueMicrotask(() => (this.#current = undefined));
  }
}

/** Other parsers know syntax that oxc does not, so a file's facts would depend on whether it was linted first. */
function readsAsOxcDoes(parser: { name?: string; meta?: { name?: string } } | undefined): boolean {
  return /^(espree|oxlint|typescript-eslint\/parser)$/.test(parser?.meta?.name ?? parser?.name ?? '');
}
