import { addTo, remember } from '@unsingleton/analysis';
import { isComponentFile, isFile, isJavaScriptFile, type Tsconfig } from '@unsingleton/analysis/source';
import path from 'node:path';
import type TypeScript from 'typescript';
import type { Project } from '../../project/project.js';
import { relativePath } from '../../read/paths.js';
import type { DiskSources } from '../../read/read-sources.js';
import type { PackageInfo } from '../../syntax/source-file.js';
import { someOf } from '../some-of.js';
import type { Candidate, Fault, RewrittenFile } from '../candidate.js';
import { Compilation } from './compilation.js';
import { loadCompiler, type Compiler } from '../../read/compiler.js';
import { addedErrors, diagnosticsOf, faultOf, identityOf, type ErrorIdentity } from './errors.js';
import { followsFromGaps, MissingPackages } from './missing-packages.js';
import { checksMore, readConfig } from './options.js';

const UNCHANGED: readonly RewrittenFile[] = [];
/** Each holds the syntax trees of all that its files import. */
const KEPT_COMPILATIONS = 3;

/** Finds the type errors that a plan adds, in memory, with the user's configurations and packages. */
export class TypeCheck {
  readonly #unchecked = new Map<string, string>();
  readonly #partlyChecked = new Set<string>();
  readonly #absentImports = new Set<string>();
  readonly #compilations = new Map<Tsconfig, Compilation>();
  readonly #oldErrors = new Map<string, ErrorIdentity[]>();
  readonly #importers = new Map<string, Set<string>>();
  readonly #missing: MissingPackages;
  #compiler: Compiler | string | undefined;

  constructor(
    private readonly project: Project,
    private readonly sources: DiskSources,
    private readonly onProgress?: (step: string) => void,
  ) {
    this.#missing = new MissingPackages(sources.cwd);
  }

  faultsIn({ files: plan }: Candidate, files: ReadonlySet<string>): Fault[] {
    const texts = new Map(plan.map(({ path: file, after }) => [file, after]));
    const byConfig = new Map<Tsconfig, string[]>();
    for (const file of files) {
      const text = texts.get(file) ?? this.project.file(file)?.text ?? '';
      if (!texts.has(file) && !this.#existsToday(file)) continue;
      const [main, ...others] = this.#configsChecking(file, text);
      if (!main) continue;
      const stricter = texts.has(file) ? others.filter((other) => checksMore(other, main)) : [];
      for (const config of [main, ...stricter]) addTo(byConfig, config, file);
    }
    return [...byConfig].flatMap(([config, own]) => {
      const ts = (this.#compiler ??= loadCompiler());
      if (typeof ts === 'string') return this.#giveUp(own, ts);
      try {
        return this.#faultsUnder(ts, config, plan, own);
      } catch (error) {
        this.#compilations.delete(config);
        return this.#giveUp(own, `TypeScript failed on ${this.#nameOf(config)}: ${(error as Error).message}`);
      }
    });
  }

  /** The compiler also sees imports in types and JSDoc, and those of ignored files, once it has loaded a program. */
  importersOf(file: string): string[] {
    return [...this.project.modules.importersOf(file), ...(this.#importers.get(file) ?? [])];
  }

  whyUnchecked(file: string): string | undefined {
    const cause = this.#unchecked.get(file);
    if (cause !== undefined || !this.#partlyChecked.has(file)) return cause;
    return `Types were not checked in full, as packages are not installed: ${someOf([...this.#absentImports].sort())}.`;
  }

  #configsChecking(file: string, text: string): Tsconfig[] {
    if (isComponentFile(file)) return this.#giveUp([file], 'TypeScript cannot read components');
    const all = this.sources.configsOf(path.resolve(this.sources.cwd, file));
    if (all.length === 0) return this.#giveUp([file], 'no tsconfig.json or jsconfig.json applies');
    const readable = all.filter((config) => !this.sources.problems.some((each) => each.file === this.#nameOf(config)));
    if (readable.length === 0) return this.#giveUp([file], `${this.#nameOf(all[0]!)} cannot be read`);
    const checking = readable.filter(
      ({ options }) => !isJavaScriptFile(file) || options.checkJs || text.includes('@ts-check'),
    );
    return checking.length > 0 ? checking : this.#giveUp([file], `checkJs is off in ${this.#nameOf(readable[0]!)}`);
  }

  #faultsUnder(ts: Compiler, config: Tsconfig, plan: readonly RewrittenFile[], files: readonly string[]): Fault[] {
    const compilation = this.#compilationOf(ts, config, files[0]!);
    compilation.include(files);
    const keyOf = (file: string): string => `${config.path}\0${file}`;
    const errorsAfter = new Map<string, (Fault & ErrorIdentity)[]>();
    files.forEach((file, index) => {
      this.onProgress?.(`Checking types, file ${index + 1} of ${files.length}`);
      const [diagnostics, checker] = this.#diagnose(ts, config, compilation, plan, file);
      const faults = diagnostics.map((each) => faultOf(ts, checker, each, this.sources.cwd));
      if (faults.length > 0) errorsAfter.set(file, faults);
    });
    // The old text is checked only where the new has errors, and last, so that one checker is alive at a time.
    return [...errorsAfter].flatMap(([file, after], index) => {
      const before = remember(this.#oldErrors, keyOf(file), () => {
        if (!this.#existsToday(file)) return [];
        this.onProgress?.(`Comparing with the errors of today, file ${index + 1} of ${errorsAfter.size}`);
        return this.#diagnose(ts, config, compilation, UNCHANGED, file)[0].map((each) => identityOf(ts, each));
      });
      return addedErrors(after, before);
    });
  }

  #diagnose(
    ts: Compiler,
    config: Tsconfig,
    compilation: Compilation,
    plan: readonly RewrittenFile[],
    file: string,
  ): [TypeScript.DiagnosticWithLocation[], TypeScript.TypeChecker] {
    const program = compilation.programFor(plan);
    const checker = program.getTypeChecker();
    const absolute = path.resolve(this.sources.cwd, file);
    const source = program.getSourceFile(absolute);
    if (!source) return [this.#giveUp([file], `${this.#nameOf(config)} leaves that code out`), checker];
    const isListed = compilation.lists(file) || config.includes(absolute);
    const gaps = this.#missing.gapsOf(this.#packageOf(file), compilation.unresolved.get(file) ?? [], isListed);
    if (isCheckOff(source)) this.#giveUp([file], 'a @ts-nocheck comment turns that off');
    else if (!config.complete)
      this.#giveUp([file], `${this.#nameOf(config)} extends a file that is missing`, ' in full');
    if (gaps.imports.length > 0) this.#partlyChecked.add(file);
    gaps.imports.forEach((specifier) => this.#absentImports.add(specifier));
    const diagnostics = diagnosticsOf(program, source, ts);
    return [diagnostics.filter((each) => !followsFromGaps(ts, checker, each, gaps)), checker];
  }

  #compilationOf(ts: Compiler, config: Tsconfig, file: string): Compilation {
    this.onProgress?.(`Loading ${this.#nameOf(config)}`);
    const known = this.#compilations;
    const compilation =
      known.get(config) ??
      new Compilation(
        ts,
        readConfig(ts, config, this.#packageOf(file).versionOf('typescript')),
        this.project,
        (importer, imported) => remember(this.#importers, imported, () => new Set()).add(importer),
      );
    known.delete(config);
    for (const [other, each] of known) {
      if (known.size >= KEPT_COMPILATIONS) known.delete(other);
      each.release();
    }
    known.set(config, compilation);
    return compilation;
  }

  #existsToday(file: string): boolean {
    return this.project.file(file) !== undefined || isFile(path.resolve(this.sources.cwd, file));
  }

  #packageOf(file: string): PackageInfo {
    return this.sources.packageOf(path.resolve(this.sources.cwd, file));
  }

  #nameOf(config: Tsconfig): string {
    return relativePath(this.sources.cwd, config.path);
  }

  #giveUp(files: readonly string[], cause: string, extent = ''): [] {
    for (const file of files) this.#unchecked.set(file, `Types were not checked${extent}, as ${cause}.`);
    return [];
  }
}

function isCheckOff(source: TypeScript.SourceFile): boolean {
  return (source as { checkJsDirective?: { enabled: boolean } }).checkJsDirective?.enabled === false;
}
