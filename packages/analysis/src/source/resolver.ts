import { isBuiltin } from 'node:module';
import path from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { remember } from '../collections.js';
import { firstSource, sourceByConvention, sourceCompiledTo, usualEntrySource } from './build-outputs.js';
import { isDeclarationFile, isSourceFile, isTypeScriptFile } from './dialects.js';
import { asObject, isInside } from './disk.js';
import { entryPointsOf, isInstalled, matchSubpath, Packages, type Package } from './packages.js';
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
  readonly #found = new Map<string, string | undefined>();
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
    const folder = path.dirname(importer);
    const request = specifier.replace(/\?.*/s, '');
    return remember(this.#found, `${folder}\0${request}`, () =>
      /^\.\.?(?:\/|$)/.test(request) || path.isAbsolute(request)
        ? this.#resolveRelative(folder, request)
        : this.#resolveBare(importer, request),
    );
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
  mainSourceOf(owner: Package): string | undefined {
    const targets = matchSubpath(entryPointsOf(owner), '.');
    const sources = targets.flatMap((target) => this.sourceOfEntry(owner, target) ?? []);
    const isWritten = (file: string): boolean =>
      !isDeclarationFile(file) && !isInside(file, path.join(owner.folder, 'dist'));
    return sources.find(isWritten) ?? usualEntrySource(owner.folder) ?? sources[0];
  }

  /** Forgets what it knows of the disk. */
  clear(): void {
    this.tsconfigs = new Tsconfigs();
    this.packages = new Packages();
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
      return firstFound(matchSubpath(asObject(owner.manifest.imports), request), (target) =>
        target.startsWith('.') ? this.sourceOfEntry(owner, target) : this.#resolveInPackage(folder, target),
      );
    }
    const alias = USUAL_ALIASES.find(([prefix]) => prefix.test(request));
    if (!owner || !alias) return this.#resolveInPackage(folder, request);
    return firstFound(alias[1], (root) => this.#sourceAt(path.join(owner.folder, root, request.replace(alias[0], ''))));
  }

  #resolveInPackage(folder: string, request: string): string | undefined {
    const [, name, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(\/.*)?$/.exec(request) ?? [];
    const owner = name === undefined ? undefined : this.packages.named(name, folder);
    if (!owner) return undefined;
    if (rest === '') return this.mainSourceOf(owner);
    const targets = [...matchSubpath(entryPointsOf(owner), `.${rest}`), `.${rest}`, `./src${rest}`];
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

function firstFound(candidates: string[], find: (candidate: string) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found) return found;
  }
  return undefined;
}
