import fs from 'node:fs';
import path from 'node:path';
import { reachable, remember, type ImportResolver } from '@unsingleton/analysis';
import { asObject, foldersUpFrom, isFile } from '@unsingleton/analysis/source';
import picomatch from 'picomatch';
import { configOfData, readConfig, type RunnerConfig, type SetupRequest } from './config-file.js';
import { isIsolatePlugin, RUNNERS, type Runner } from './runners.js';
import { commandsOf, flagValues } from './scripts.js';

/** What the test runner loads before a test file. */
export interface RunnerSetup {
  isIsolated: boolean;
  setupFiles: string[];
}

/** Something that a runner loads, with its paths resolved. */
interface SetupEntry {
  /** Absent for the plug-in. */
  setupFile?: string;
  appliesTo(testFile: string): boolean;
}

const MOST_CONFIG_FILES = 20;

/** Finds the configuration of the runner that runs a test file. Paths are absolute. */
export class RunnerSetups {
  readonly #entries = new Map<string, SetupEntry[] | undefined>();

  constructor(private readonly resolver: ImportResolver) {}

  /** A test file that imports no runner may be run by any. */
  of(testFile: string, imports: string[]): RunnerSetup {
    const named = RUNNERS.filter(({ specifier }) => imports.includes(specifier));
    const entries = (named.length > 0 ? named : RUNNERS)
      .flatMap((runner) => this.#nearest(runner, path.dirname(testFile)))
      .filter((entry) => entry.appliesTo(testFile));
    return {
      isIsolated: entries.some(({ setupFile }) => setupFile === undefined),
      setupFiles: entries.flatMap(({ setupFile }) => setupFile ?? []),
    };
  }

  clear(): void {
    this.#entries.clear();
  }

  #nearest(runner: Runner, start: string): SetupEntry[] {
    for (const folder of foldersUpFrom(start)) {
      const entries = remember(this.#entries, `${runner.name} ${folder}`, () => this.#entriesIn(runner, folder));
      if (entries) return entries;
    }
    return [];
  }

  /** Gives nothing where the folder above may have the answer. */
  #entriesIn(runner: Runner, folder: string): SetupEntry[] | undefined {
    const [owner] = this.resolver.packages.around(folder);
    const manifest = owner?.folder === folder ? owner.manifest : {};
    const commands = commandsOf(manifest, runner);
    const named = commands.flatMap((words) => flagValues(words, ['--config', '-c']));
    const usual = runner.configFiles.find((name) => isFile(path.join(folder, name)));
    const files = [...named, ...(usual ? [usual] : [])].map((name) => path.resolve(folder, name)).filter(isFile);
    const inManifest = runner.manifestKey && manifest[runner.manifestKey];
    const loaded = [
      ...commands.flatMap((words) => flagValues(words, runner.setupFlags)).map((request) => ({ request })),
      ...configOfData(asObject(inManifest), runner).loaded,
    ];
    if (files.length === 0 && loaded.length === 0 && !inManifest) {
      return fs.existsSync(path.join(folder, '.git')) ? [] : undefined;
    }
    return [
      ...loaded.flatMap((each) => this.#entryOf(each, [folder])),
      ...files.flatMap((file) => this.#entriesOfConfig(runner, file, folder)),
    ];
  }

  #entriesOfConfig(runner: Runner, start: string, folder: string): SetupEntry[] {
    const configs = new Map<string, RunnerConfig>();
    const basesOf = (file: string): string[] => {
      const { bases } = remember(configs, file, () => readConfig(file, runner));
      return configs.size > MOST_CONFIG_FILES ? [] : bases.flatMap((base) => this.#resolveBase(file, base) ?? []);
    };
    reachable([start], basesOf);
    // Runners differ in what a path is relative to, so each folder is tried.
    return [...configs].flatMap(([file, { loaded }]) =>
      loaded.flatMap((each) => this.#entryOf(each, [path.dirname(start), folder, path.dirname(file)])),
    );
  }

  #resolveBase(file: string, base: string): string | undefined {
    const plain = path.resolve(path.dirname(file), base.replace('<rootDir>', '.'));
    return isFile(plain) ? plain : this.resolver.resolve(file, base);
  }

  #entryOf({ request, root = '.', include }: SetupRequest, folders: string[]): SetupEntry[] {
    const roots = folders.map((folder) => path.resolve(folder, root));
    const appliesTo = (testFile: string): boolean =>
      !include || roots.some((each) => include.some((glob) => matches(testFile, glob, each)));
    if (isIsolatePlugin(request)) return [{ appliesTo }];
    const setupFile = roots
      .flatMap((each) => [path.resolve(each, request.replace('<rootDir>', '.')), request].map((name) => [each, name]))
      .map(([each = '', name = '']) => this.resolver.resolve(path.join(each, 'package.json'), name))
      .find((file) => file !== undefined);
    return setupFile ? [{ setupFile, appliesTo }] : [];
  }
}

function matches(file: string, glob: string, root: string): boolean {
  const pattern = glob.replace(/^(<rootDir>|\.)\//, '');
  const names = [path.relative(root, file), file].map((name) => name.replaceAll(path.sep, '/'));
  return pattern !== '' && names.some((name) => picomatch.isMatch(name, pattern, { dot: true }));
}
