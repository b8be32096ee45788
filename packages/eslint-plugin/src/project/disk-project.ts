import fs from 'node:fs';
import path from 'node:path';
import {
  extractFacts,
  ImportResolver,
  nodeFinderOf,
  parseSource,
  Recent,
  remember,
  UnreadableSourceError,
  type EntryRole,
  type FileFacts,
  type NodeFinder,
} from '@unsingleton/analysis';
import { entryPointsOf, isMinified, readSourceFile, targetsOf } from '@unsingleton/analysis/source';
import { RunnerSetups, type RunnerSetup } from '../runners/runner-setups.js';
import { entriesOf } from './entries.js';
import { ImportedAccessors } from './imported-accessors.js';

interface CachedFile {
  /** Absent until the text is known to be the one on disk. */
  stamp?: string;
  text?: string;
  facts: FileFacts | undefined;
}

// In characters of text. Facts take some six times the memory of that.
const KEPT_FILES = { size: 24_000_000, fewest: 200 };
// A batch run goes from file to file without a pause, and an editor does not.
const PAUSE_MS = 3000;
// A file that was saved this recently can be saved again with no change to its times.
const CLOCK_TICK_MS = 50;

/** The files that linted files import, as they are on disk. Names are relative to the working directory. */
export class DiskProject {
  readonly accessors = new ImportedAccessors();
  readonly #root: string;
  readonly #resolver = new ImportResolver();
  readonly #runners = new RunnerSetups(this.#resolver);
  readonly #resolved = new Map<string, Map<string, string | undefined>>();
  readonly #entries = new Map<string, Map<string, EntryRole>>();
  readonly #names = new Map<string, string>();
  readonly #paths = new Map<string, string>();
  readonly #loaded = new Recent<string, CachedFile>({ ...KEPT_FILES, onDrop: (file) => this.accessors.forget(file) });

  readonly #linted = new Set<string>();
  #lastLint = 0;

  constructor(private readonly cwd: string) {
    // The resolver answers with real paths.
    this.#root = fs.existsSync(cwd) ? fs.realpathSync(cwd) : cwd;
  }

  nameOf(file: string): string {
    return relativeName(this.cwd, path.resolve(this.cwd, file));
  }

  /** Where imports lead is kept for one pass over the files, as any new file or configuration may change it. */
  beginLint(file: string): void {
    const now = performance.now();
    if (this.#linted.has(file) || now - this.#lastLint > PAUSE_MS) {
      this.#resolver.clear();
      this.#runners.clear();
      this.#resolved.clear();
      this.#entries.clear();
      this.#linted.clear();
    }
    this.#linted.add(file);
    this.#lastLint = now;
  }

  /** The same text has the same facts, so a file that is both linted and imported is gone through once. */
  factsOfText(file: string, text: string, extract: () => FileFacts): FileFacts {
    const known = this.#loaded.get(file);
    if (known?.facts && known.text === text) return known.facts;
    const facts = extract();
    if (facts.exports.size > 0 || facts.starExports.length > 0) this.#loaded.set(file, { text, facts }, text.length);
    return facts;
  }

  resolve(importer: string, specifier: string): string | undefined {
    const known = remember(this.#resolved, importer, () => new Map<string, string | undefined>());
    return remember(known, specifier, () => {
      const found = this.#resolver.resolve(this.#absolute(importer), specifier);
      return found && remember(this.#names, found, () => relativeName(this.#root, found));
    });
  }

  runnerSetupOf(file: string, imports: string[]): RunnerSetup {
    const { isIsolated, setupFiles } = this.#runners.of(this.#absolute(file), imports);
    return { isIsolated, setupFiles: setupFiles.map((each) => relativeName(this.#root, each)) };
  }

  /** The name of the package that holds a file. */
  packageOf(file: string): string | undefined {
    const [owner] = this.#resolver.packages.around(path.dirname(this.#absolute(file)));
    return typeof owner?.manifest.name === 'string' ? owner.manifest.name : undefined;
  }

  /** Whether the package that holds a file has entry points for callers outside the project. */
  isPublished(file: string): boolean {
    const [owner] = this.#resolver.packages.around(path.dirname(this.#absolute(file)));
    return owner !== undefined && owner.manifest.private !== true && targetsOf(entryPointsOf(owner)).length > 0;
  }

  entryRoleOf(file: string): EntryRole {
    const absolute = this.#absolute(file);
    const [owner] = this.#resolver.packages.around(path.dirname(absolute));
    return owner && remember(this.#entries, owner.folder, () => entriesOf(this.#resolver, owner)).get(absolute);
  }

  /** Gives nothing for a file that is missing or cannot be parsed. ESLint reports that when it gets there. */
  facts(file: string): FileFacts | undefined {
    const absolute = this.#absolute(file);
    const stamp = stampOf(absolute);
    const known = this.#loaded.get(file);
    if (stamp !== undefined && known?.stamp === stamp) return known.facts;
    const loaded = load(file, absolute, known);
    this.#loaded.set(file, { ...loaded, stamp }, loaded.text?.length ?? 0);
    return loaded.facts;
  }

  /** The tree that the facts of an imported file were taken from. Few questions need one, so none is kept. */
  tree(file: string): NodeFinder | undefined {
    const { text, facts } = this.#loaded.get(file) ?? {};
    if (!facts || text === undefined) return undefined;
    try {
      return nodeFinderOf(parseSource(file, text).program);
    } catch (error) {
      // The facts came from ESLint's parser.
      if (error instanceof UnreadableSourceError) return undefined;
      throw error;
    }
  }

  #absolute(file: string): string {
    return remember(this.#paths, file, () => path.resolve(this.#root, file));
  }
}

function load(file: string, absolute: string, known: CachedFile | undefined): CachedFile {
  try {
    const { text } = readSourceFile(absolute);
    // A bundle is someone else's package, checked in.
    if (isMinified(text)) return { facts: undefined };
    return known?.text === text
      ? known
      : { text, facts: extractFacts(file, text, parseSource(file, text).program.body) };
  } catch (error) {
    if (error instanceof UnreadableSourceError) return { facts: undefined };
    throw error;
  }
}

function relativeName(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

function stampOf(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return Math.abs(Date.now() - ctimeMs) < CLOCK_TICK_MS ? undefined : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}
