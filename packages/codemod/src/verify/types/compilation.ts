import { addTo, reachable } from '@unsingleton/analysis';
import { isDeclarationFile, isInstalled } from '@unsingleton/analysis/source';
import path from 'node:path';
import type TypeScript from 'typescript';
import type { Project } from '../../project/project.js';
import { relativePath } from '../../read/paths.js';
import type { RewrittenFile } from '../candidate.js';
import type { Compiler } from '../../read/compiler.js';

/** A checker keeps every type that it has made. Past this many it is replaced, which bounds the memory. */
const MOST_TYPES = 400_000;

/** The programs of one tsconfig: the project as it is, or as a plan leaves it. They share the files that are the same. */
export class Compilation {
  /** By file, the packages that it imports and that were not found. */
  readonly unresolved = new Map<string, string[]>();
  readonly #listed: ReadonlySet<string>;
  readonly #roots: Set<string>;
  readonly #resolutions: TypeScript.ModuleResolutionCache;
  readonly #originals = new Map<string, TypeScript.SourceFile | undefined>();
  readonly #edited = new Map<string, TypeScript.SourceFile>();
  #texts: ReadonlyMap<string, string> = new Map();
  #references: TypeScript.ParsedCommandLine['projectReferences'];
  #specifiers: ReadonlySet<string> | undefined;
  #plan: readonly RewrittenFile[] | undefined;
  #program: TypeScript.Program | undefined;

  constructor(
    private readonly ts: Compiler,
    private readonly config: TypeScript.ParsedCommandLine,
    private readonly project: Project,
    private readonly onImport: (importer: string, file: string) => void,
  ) {
    this.#listed = new Set(config.fileNames.map((file) => relativePath(project.cwd, file)));
    this.#references = config.projectReferences;
    this.#roots = new Set(this.#listed);
    const { getCanonicalFileName } = ts.createCompilerHost(config.options);
    this.#resolutions = ts.createModuleResolutionCache(project.cwd, getCanonicalFileName, config.options);
  }

  /** A file that the configuration leaves out, such as a test, is checked with its options all the same. */
  include(files: Iterable<string>): void {
    const { size } = this.#roots;
    for (const file of files) this.#roots.add(file);
    if (this.#roots.size > size) this.#plan = undefined;
  }

  lists(file: string): boolean {
    return this.#listed.has(file);
  }

  programFor(plan: readonly RewrittenFile[]): TypeScript.Program {
    if (this.#program && plan === this.#plan && this.#program.getTypeCount() < MOST_TYPES) return this.#program;
    this.#plan = plan;
    this.#texts = new Map(plan.map(({ path: file, after }) => [file, after]));
    const exists = (file: string): boolean => this.lists(file) || this.#textOf(file) !== undefined;
    const program = (this.#program = this.ts.createProgram({
      rootNames: [...this.#roots].filter(exists).map((file) => path.resolve(this.project.cwd, file)),
      options: this.config.options,
      projectReferences: this.#references,
      host: this.#createHost(),
      oldProgram: this.#program,
    }));
    if (!this.#references || !this.#sharesFileWithReference(program)) return program;
    // The compiler passes over a file that a referenced project lists too, as all are in a cycle of references.
    this.#references = this.#program = undefined;
    return this.programFor(plan);
  }

  #sharesFileWithReference(program: TypeScript.Program): boolean {
    const references = reachable(program.getResolvedProjectReferences() ?? [], (each) => each?.references ?? []);
    const files = [...references].flatMap((each) => each?.commandLine.fileNames ?? []);
    return files.some((file) => !isDeclarationFile(file) && this.#roots.has(relativePath(this.project.cwd, file)));
  }

  /** Lets go of the checker, and keeps the parsed files. */
  release(): void {
    this.#program = undefined;
  }

  #textOf(file: string): string | undefined {
    return this.#texts.get(file) ?? this.project.file(file)?.text;
  }

  /** A program leaves hooks on its host that hold on to it, so each gets its own. */
  #createHost(): TypeScript.CompilerHost {
    const { ts } = this;
    const { cwd } = this.project;
    const disk = ts.createCompilerHost(this.config.options);
    const holdsNewFile = (folder: string): boolean => {
      const prefix = `${relativePath(cwd, folder)}/`;
      return !isInstalled(folder) && [...this.#texts.keys()].some((file) => file.startsWith(prefix));
    };
    const cache = this.#resolutions;
    const host: TypeScript.CompilerHost &
      Pick<TypeScript.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> = {
      ...disk,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      // What a referenced project built earlier does not show the plan, and it may never have been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getCurrentDirectory: () => cwd,
      fileExists: (file) => disk.fileExists(file) || this.#texts.has(relativePath(cwd, file)),
      directoryExists: (folder) => ts.sys.directoryExists(folder) || holdsNewFile(folder),
      getSourceFile: (file, options) => this.#parse(file, options),
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (literals, importer, reference, options, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, reference?.commandLine.options ?? options);
          const found = ts.resolveModuleName(literal.text, importer, options, host, cache, reference, mode);
          const isRelative = ts.isExternalModuleNameRelative(literal.text);
          const result = isRelative ? found : this.#resolveBare(importer, literal.text, found);
          const target = result.resolvedModule?.resolvedFileName;
          if (target && !isInstalled(target)) this.onImport(relativePath(cwd, importer), relativePath(cwd, target));
          return result;
        }),
    };
    return host;
  }

  #parse(
    fileName: string,
    options: TypeScript.ScriptTarget | TypeScript.CreateSourceFileOptions,
  ): TypeScript.SourceFile | undefined {
    const { ts } = this;
    const file = relativePath(this.project.cwd, fileName);
    const planned = this.#texts.get(file);
    if (planned !== undefined) {
      if (this.#edited.get(file)?.text !== planned)
        this.#edited.set(file, ts.createSourceFile(fileName, planned, options));
      return this.#edited.get(file);
    }
    if (!this.#originals.has(file)) {
      const text = this.#textOf(file) ?? ts.sys.readFile(fileName);
      this.#originals.set(file, text === undefined ? undefined : ts.createSourceFile(fileName, text, options));
    }
    return this.#originals.get(file);
  }

  /** A package of the same workspace is read from its sources, whether it is built, stale or not even linked. */
  #resolveBare(
    importerName: string,
    specifier: string,
    found: TypeScript.ResolvedModuleWithFailedLookupLocations,
  ): TypeScript.ResolvedModuleWithFailedLookupLocations {
    const { project } = this;
    const { cwd } = project;
    const importer = relativePath(cwd, importerName);
    const target = found.resolvedModule?.resolvedFileName;
    if (isInstalled(importerName) || (target && (isInstalled(target) || !isDeclarationFile(target)))) return found;
    // An import that the plan adds must not pass on our word where the compiler's own rules find nothing.
    const isTrusted = target !== undefined || this.#isImportedAlready(specifier);
    const source = isTrusted ? project.linker.imported(importer, specifier)?.file : undefined;
    const extension = /\.[cm]?tsx?$/.exec(source ?? '')?.[0];
    if (source && extension && !isDeclarationFile(source)) {
      const resolvedFileName = path.resolve(cwd, source).replaceAll(path.sep, '/');
      return { resolvedModule: { resolvedFileName, extension, isExternalLibraryImport: true } };
    }
    if (!target && !this.unresolved.get(importer)?.includes(specifier)) addTo(this.unresolved, importer, specifier);
    return found;
  }

  #isImportedAlready(specifier: string): boolean {
    const { project } = this;
    this.#specifiers ??= new Set(
      project.files.flatMap(({ path: file }) => project.facts(file)?.imports.map((each) => each.specifier) ?? []),
    );
    return this.#specifiers.has(specifier);
  }
}
