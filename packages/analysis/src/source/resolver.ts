import { isBuiltin } from 'node:module';
import path from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { remember } from '../collections.js';
import { firstSource, sourceByConvention, sourceCompiledTo, usualEntrySource } from './build-outputs.js';
import { dependsOnEnvironment, targetsFor, type Loader } from './conditions.js';
import { isDeclarationFile, isSourceFile, isTypeScriptFile } from './dialects.js';
import { asObject, isInside } from './disk.js';
import { entryPointsOf, isInstalled, matchSubpath, Packages, targetsOf, type Package } from './packages.js';
import { Tsconfigs } from './tsconfigs.js';

/** Aliases that are set in a bundler's configuration, which is code that we never run, and where they usually lead. */
const USUAL_ALIASES: readonly [prefix: RegExp, folders: string[]][] = [
  [/^[@~]\//, ['src', '.', 'app']],
  [/^\$lib(?:\/|$)/, ['src/lib']],
];

/** Finds the source file behind an import. Paths are absolute. */
export class ImportResolver {
  tsconfigs = new Tsconfigs();
  packages = new Packages();
  readonly #folders = new Map<string, string>();
  /** By folder, then by specifier. */
  readonly #found = new Map<string, Map<string, string | undefined>>();
  readonly #sources = new Map<string, string | undefined>();
  readonly #files = new ResolverFactory({
    extensions: ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.vue', '.svelte', '.d.ts'],
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', '.mjs', '.d.mts'],
      '.cjs': ['.cts', '.cjs', '.d.cts'],
    },
  });

  /** Gives `undefined` for an installed package, a built-in module and whatever cannot be found or is not code. */
  resolve(importer: string, specifier: string): string | undefined {
    const folder = remember(this.#folders, importer, () => path.dirname(importer));
    const known = remember(this.#found, folder, () => new Map<string, string | undefined>());
    // The extension says whether the importer has the condition `import` or `require`.
    const key = specifier[0] === '.' ? specifier : `${specifier}\0${importer.slice(-3)}`;
    return remember(known, key, () => {
      const request = specifier.replace(/\?.*/s, '');
      return isPath(request) ? this.#resolveRelative(folder, request) : this.#resolveBare(importer, request);
    });
  }

  /** The sources that an import leads to in a test, a browser and so on. None unless they differ. */
  variantsOf(importer: string, specifier: string): string[] {
    const [owner, entry] = (!isPath(specifier) && this.#entryFor(path.dirname(importer), specifier)) || [];
    if (!owner || !dependsOnEnvironment(entry)) return [];
    const sources = new Set(targetsOf(entry).flatMap((target) => this.sourceOfEntry(owner, target) ?? []));
    const written = [...sources].filter((source) => isWritten(source, owner));
    return written.length > 1 ? written : [];
  }

  /** The source behind a target of a package's `exports` or `main`, whether or not the package is built. */
  sourceOfEntry({ folder }: Package, target: string): string | undefined {
    const output = path.resolve(folder, target);
    return (
      sourceCompiledTo(output, this.tsconfigs.inFolder(folder)) ??
      sourceByConvention(output, folder) ??
      this.#sourceAt(output)
    );
  }

  /** The source behind an import of a package by its bare name. */
  mainSourceOf(owner: Package, loader: Loader = 'import'): string | undefined {
    const targets = [entryPointsOf(owner)['.']].flat().flatMap((entry) => targetsFor(entry, loader));
    const sources = targets.flatMap((target) => this.sourceOfEntry(owner, target) ?? []);
    return sources.find((source) => isWritten(source, owner)) ?? usualEntrySource(owner.folder) ?? sources[0];
  }

  /** Forgets what it knows of the disk. */
  clear(): void {
    this.tsconfigs = new Tsconfigs();
    this.packages = new Packages();
    this.#folders.clear();
    this.#found.clear();
    this.#sources.clear();
    this.#files.clearCache();
  }

  #resolveRelative(folder: string, request: string): string | undefined {
    const target = path.resolve(folder, request);
    const found = this.#sourceAt(/(?:^|\/)\.{0,2}$/.test(request) ? target + path.sep : target);
    if (found) return found;
    const mergedFolders = this.tsconfigs.around(folder).flatMap(({ options: { rootDirs = [] } }) => {
      const own = rootDirs.find((root) => isInside(target, root));
      return own ? rootDirs.map((root) => path.join(root, path.relative(own, target))) : [];
    });
    return firstFound(mergedFolders, (candidate) => this.#sourceAt(candidate));
  }

  #resolveBare(importer: string, request: string): string | undefined {
    if (request.startsWith('node:')) return undefined;
    const folder = path.dirname(importer);
    const configs = new Set([...this.tsconfigs.covering(importer), ...this.tsconfigs.around(folder)]);
    const aliased = [...configs].flatMap((config) => config.candidatesFor(request));
    const found = firstFound(aliased, (candidate) => this.#sourceAt(candidate));
    if (found || isBuiltin(request)) return found;

    const [owner] = this.packages.around(folder);
    if (owner && request.startsWith('#')) {
      return firstFound(targetsFor(this.#entryFor(folder, request)?.[1], this.#loaderOf(importer)), (target) =>
        target.startsWith('.') ? this.sourceOfEntry(owner, target) : this.#resolveInPackage(importer, target),
      );
    }
    const alias = USUAL_ALIASES.find(([prefix]) => prefix.test(request));
    if (!owner || !alias) return this.#resolveInPackage(importer, request);
    return firstFound(alias[1], (root) => this.#sourceAt(path.join(owner.folder, root, request.replace(alias[0], ''))));
  }

  /** The local package that a bare import names, with its entry in `imports` or `exports` and the subpath. */
  #entryFor(folder: string, request: string): [Package, entry: unknown, subpath: string] | undefined {
    if (request.startsWith('#')) {
      const [owner] = this.packages.around(folder);
      return owner && [owner, matchSubpath(asObject(owner.manifest.imports), request), request];
    }
    const [, name, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(\/.*)?$/.exec(request) ?? [];
    const owner = name === undefined ? undefined : this.packages.named(name, folder);
    return owner && [owner, matchSubpath(entryPointsOf(owner), `.${rest}`), `.${rest}`];
  }

  #loaderOf(importer: string): Loader {
    const marked = /\.([cm])[jt]s$/.exec(importer)?.[1];
    if (marked) return marked === 'm' ? 'import' : 'require';
    if (this.packages.around(path.dirname(importer))[0]?.manifest.type === 'module') return 'import';
    const { module } = this.tsconfigs.covering(importer)[0]?.options ?? {};
    return /^(?:es|preserve)/i.test(String(module)) ? 'import' : 'require';
  }

  #resolveInPackage(importer: string, request: string): string | undefined {
    const [owner, entry, subpath] = this.#entryFor(path.dirname(importer), request) ?? [];
    if (!owner || !subpath) return undefined;
    if (subpath === '.') return this.mainSourceOf(owner, this.#loaderOf(importer));
    const targets = [...targetsFor(entry, this.#loaderOf(importer)), subpath, `./src${subpath.slice(1)}`];
    const sources = targets.flatMap((target) => this.sourceOfEntry(owner, target) ?? []);
    return sources.find((source) => !isDeclarationFile(source)) ?? sources[0];
  }

  /** Completes a path with an extension or an index file, and steps back from a build's output to its source. */
  #sourceAt(target: string): string | undefined {
    return remember(this.#sources, target, () => {
      if (isInstalled(target)) return undefined;
      const { path: resolved, error } = this.#files.sync(path.dirname(target), target);
      // oxc gives up on everything under a package.json that it cannot parse.
      const found = error?.includes('JSONError') ? firstSource([target]) : resolved;
      if (found && (isInstalled(found) || !isSourceFile(found))) return undefined;
      if (found && isTypeScriptFile(found) && !isDeclarationFile(found)) return found;

      const output = found ?? path.resolve(target);
      const compiled = sourceCompiledTo(output, this.tsconfigs.around(path.dirname(output)));
      const [owner] = this.packages.around(found ? path.dirname(found) : output);
      if (compiled || !owner) return compiled ?? found;
      if (found && !isInside(found, path.join(owner.folder, 'dist'))) return found;
      if (owner.folder === output) return usualEntrySource(output);
      return sourceByConvention(found ?? `${output.replace(/\.[cm]?js$/, '')}.js`, owner.folder) ?? found;
    });
  }
}

function isPath(request: string): boolean {
  return /^\.\.?(?:\/|$)/.test(request) || path.isAbsolute(request);
}

function isWritten(file: string, { folder }: Package): boolean {
  return !isDeclarationFile(file) && !isInside(file, path.join(folder, 'dist'));
}

function firstFound(candidates: string[], find: (candidate: string) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found) return found;
  }
  return undefined;
}
