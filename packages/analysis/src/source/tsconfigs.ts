import path from 'node:path';
import { createFilesMatcher, createPathsMatcher, type TsConfigJson } from 'get-tsconfig';
import { ResolverFactory } from 'oxc-resolver';
import { remember } from '../collections.js';
import { isComponentFile } from './components.js';
import { asObject, asStrings, isFile, namesIn, readJsonObject } from './disk.js';

/** A tsconfig or jsconfig with all that it extends merged in. Every path in it is absolute. */
export interface Tsconfig {
  path: string;
  options: TsConfigJson.CompilerOptions;
  /** False where something that it extends is missing, as it is before dependencies are installed. */
  complete: boolean;
  references: string[];
  includes(file: string): boolean;
  /** Where `paths` and `baseUrl` say to look for an import. */
  candidatesFor(specifier: string): string[];
}

interface Layer {
  options: TsConfigJson.CompilerOptions;
  fileLists: Pick<TsConfigJson, 'files' | 'include' | 'exclude'>;
  /** What `paths` are relative to when there is no `baseUrl`. */
  pathsFolder?: string;
  complete: boolean;
  references: string[];
}

const CONFIG_NAME = /^[jt]sconfig(?:[.-].+)?\.json$/;
const TEST_CONFIG_NAME = /test|spec|jest|e2e|storybook/;
const MAIN_CONFIG_NAME = /^[jt]sconfig\.json$/;

/** Finds and reads compiler configurations. Unlike the compiler, it makes do with whatever part it can read. */
export class Tsconfigs {
  /** The cause for each configuration that could not be read. */
  readonly problems = new Map<string, string>();
  readonly #byPath = new Map<string, Tsconfig>();
  readonly #inFolder = new Map<string, Tsconfig[]>();
  readonly #around = new Map<string, Tsconfig[]>();
  readonly #above = new Map<string, Tsconfig[][]>();
  readonly #baseResolver = new ResolverFactory({
    extensions: ['.json'],
    mainFields: ['tsconfig'],
    mainFiles: ['tsconfig'],
    conditionNames: ['require', 'node', 'types'],
  });

  /** The configurations of the nearest folder that compiles a file, the main one first. */
  covering(file: string): Tsconfig[] {
    const compiledAs = isComponentFile(file) ? `${file}.ts` : file;
    for (const configs of this.#levelsAbove(path.dirname(file))) {
      const including = configs.filter((config) => config.includes(compiledAs));
      if (including.length > 0) return including;
    }
    return [];
  }

  /** Every configuration from a folder upward, nearest first. */
  around(folder: string): Tsconfig[] {
    return remember(this.#around, folder, () => this.#levelsAbove(folder).flat());
  }

  /** The configurations in a folder, the main one first, and those that they reference. */
  inFolder(folder: string): Tsconfig[] {
    return remember(this.#inFolder, folder, () => {
      const names = namesIn(folder).filter((name) => CONFIG_NAME.test(name));
      const main = names.filter((name) => MAIN_CONFIG_NAME.test(name)).reverse();
      const files = new Set(main.map((name) => path.join(folder, name)));
      for (const file of files) for (const reference of this.#load(file).references) files.add(reference);
      for (const name of names) files.add(path.join(folder, name));
      // A test's configuration may point an alias at a mock, so it comes last.
      const isForTests = (file: string): number => Number(TEST_CONFIG_NAME.test(path.basename(file)));
      return [...files].sort((a, b) => isForTests(a) - isForTests(b)).map((file) => this.#load(file));
    });
  }

  #levelsAbove(folder: string): Tsconfig[][] {
    return remember(this.#above, folder, () => {
      const higher = path.dirname(folder) === folder ? [] : this.#levelsAbove(path.dirname(folder));
      const own = this.inFolder(folder);
      return own.length > 0 ? [own, ...higher] : higher;
    });
  }

  #load(file: string): Tsconfig {
    return remember(this.#byPath, file, () => {
      const { options, fileLists, pathsFolder = '', complete, references } = this.#readLayer(file, [file]);
      if (path.basename(file).startsWith('jsconfig')) options.allowJs ??= true;
      options.allowJs ??= options.checkJs;
      options.paths &&= absolutePaths(options.paths, options.baseUrl ?? pathsFolder, path.dirname(file));
      const config = { path: file, config: { ...fileLists, compilerOptions: options } };
      const matchFile = createFilesMatcher(config, true);
      const candidatesFor = createPathsMatcher(config) ?? (() => []);
      // A base for others to extend lists no files, and so would seem to include them all.
      const compiles =
        MAIN_CONFIG_NAME.test(path.basename(file)) || !/base|shared|common(?!js)/.test(path.basename(file));
      const includes = (source: string): boolean => compiles && matchFile(source) !== undefined;
      return { path: file, options, complete, references, includes, candidatesFor };
    });
  }

  /** `chain` runs from the configuration being loaded to `file`. */
  #readLayer(file: string, chain: string[]): Layer {
    const folder = path.dirname(file);
    const layer: Layer = { options: {}, fileLists: {}, complete: true, references: [] };
    let json: Record<string, unknown>;
    try {
      json = readJsonObject(file);
    } catch (error) {
      this.problems.set(file, `It is not valid JSON, so its path aliases are unknown: ${(error as Error).message}`);
      return { ...layer, complete: false };
    }

    for (const specifier of asStrings(json.extends)) {
      const found = this.#baseResolver.sync(folder, specifier).path;
      const base = found && !chain.includes(found) ? this.#readLayer(found, [...chain, found]) : undefined;
      Object.assign(layer.options, base?.options);
      Object.assign(layer.fileLists, base?.fileLists);
      layer.pathsFolder = base?.pathsFolder ?? layer.pathsFolder;
      layer.complete &&= base?.complete ?? false;
    }

    const absolute = (relative: string): string => resolveSetting(relative, folder, path.dirname(chain[0]!));
    const own = asObject(json.compilerOptions);
    Object.assign(layer.options, own);
    if (own.paths) layer.pathsFolder = folder;
    for (const key of ['baseUrl', 'outDir', 'rootDir', 'declarationDir'] as const) {
      if (key in own) layer.options[key] = asStrings(own[key]).map(absolute)[0];
    }
    if ('rootDirs' in own) layer.options.rootDirs = asStrings(own.rootDirs).map(absolute);
    for (const key of ['files', 'include', 'exclude'] as const) {
      if (key in json) layer.fileLists[key] = asStrings(json[key]).map(absolute);
    }
    layer.references = asStrings([json.references].flat().map((reference) => asObject(reference).path))
      .map(absolute)
      .map((target) => (target.endsWith('.json') ? target : path.join(target, 'tsconfig.json')))
      .filter(isFile);
    return layer;
  }
}

function resolveSetting(relative: string, folder: string, configFolder: string): string {
  return path.resolve(folder, relative.replace('${configDir}', () => configFolder).replaceAll('\\', '/'));
}

function absolutePaths(paths: unknown, base: string, configFolder: string): Record<string, string[]> {
  const isPattern = (text: string): boolean => text.indexOf('*') === text.lastIndexOf('*');
  return Object.fromEntries(
    Object.entries(asObject(paths))
      .filter(([pattern]) => isPattern(pattern))
      .map(([pattern, targets]) => [
        pattern,
        asStrings(targets)
          .map((target) => resolveSetting(target, base, configFolder))
          .filter(isPattern),
      ]),
  );
}
