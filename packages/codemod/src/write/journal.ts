import { foldersUpFrom, isFile, isInside } from '@unsingleton/analysis/source';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../read/paths.js';
import { Refusal } from '../refusal.js';
import { draftOf, readContent, sameContent, writeContent, type Content } from './files.js';
import { isRunning } from './processes.js';

/** One line of the journal. Paths are relative to the project's root, so that the project can be moved. */
type Entry =
  { pid: number } | { folder: string } | { file: string; original: string | null } | { file: string; wrote: string };

export interface Restoration {
  restored: string[];
  /** Files that someone else changed since, or that could not be written. They are as they were found. */
  left: string[];
}

/** What a run is about to overwrite, kept on disk until it ends, so that even a killed run can be undone. */
export class Journal {
  readonly #root: string;
  readonly #file: string;
  #isOpen = false;

  constructor(root: string) {
    const git = path.join(root, '.git');
    this.#root = root;
    this.#file =
      fs.existsSync(git) && !isFile(git)
        ? path.join(git, 'unsingleton-journal')
        : path.join(root, '.unsingleton-journal');
  }

  get exists(): boolean {
    return isFile(this.#file);
  }

  /** What the user must know before trusting the files, if a run has not finished. */
  warning(): string | undefined {
    if (!this.exists) return undefined;
    const writer = this.runningWriter();
    if (writer)
      return `Another run (process ${writer}) is writing to this project. Wait for it to end. If it is not unsingleton, run \`unsingleton restore --force\`.`;
    return (
      'An earlier run was interrupted, and may have left its rewrite half written.\n' +
      'Run `unsingleton restore` to put the files back, or `unsingleton restore --keep` to leave them as they are.'
    );
  }

  checkAbsent(): void {
    const warning = this.warning();
    if (warning) throw new Refusal(warning);
  }

  runningWriter(): number | undefined {
    const [first] = this.#entries();
    return first && 'pid' in first && first.pid !== process.pid && isRunning(first.pid) ? first.pid : undefined;
  }

  /** A journal may have come with a download. Call this before restoring one that this process did not write. */
  checkStaysInside(roots: readonly string[]): void {
    for (const entry of this.#entries()) {
      const { file, folder, original = null } = entry as Record<string, unknown>;
      const names = [file, folder].filter((name) => name !== undefined);
      const isMalformed =
        'original' in entry && (file === undefined || (original !== null && typeof original !== 'string'));
      const cause = isMalformed ? 'is damaged' : names.map((name) => this.#whyBarred(name, roots)).find(Boolean);
      if (!cause) continue;
      throw new Refusal(
        `${relativePath(this.#root, this.#file)} ${cause}, so nothing was restored.\n` +
          'If the run had paths in several projects, give them all. To delete the journal, run `unsingleton restore --keep`.',
      );
    }
  }

  #whyBarred(name: unknown, roots: readonly string[]): string | undefined {
    if (typeof name !== 'string' || name.includes('\0')) return 'is damaged';
    const file = path.resolve(this.#root, name);
    const root = roots.find((each) => file !== each && isInside(file, each));
    if (!root) return `names ${name}, which is outside the project`;
    const steps = [...foldersUpFrom(file)].filter((each) => each !== root && isInside(each, root)).reverse();
    if (steps.some((each) => path.basename(each).toLowerCase() === '.git')) return `names ${name}, which is git's own`;
    return steps.some(isLink) ? `names ${name}, which leads through a link` : undefined;
  }

  /** Returns once the record is on disk. Call it before the writes that it describes. */
  record(writes: { file: string; from: Content; to: Content }[], newFolders: string[] = []): void {
    const entries: Entry[] = [
      ...(this.#isOpen ? [] : [{ pid: process.pid }]),
      ...newFolders.map((folder) => ({ folder: relativePath(this.#root, folder) })),
      ...writes.flatMap(({ file, from, to }) => [
        { file: relativePath(this.#root, file), original: from?.toString('base64') ?? null },
        { file: relativePath(this.#root, file), wrote: digest(to) },
      ]),
    ];
    // Creating it exclusively keeps a second run out.
    const descriptor = fs.openSync(this.#file, this.#isOpen ? 'a' : 'wx', 0o600);
    this.#isOpen = true;
    try {
      fs.writeFileSync(descriptor, entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Puts back each file that still holds what the run wrote. The journal stays while any file is left. */
  restore({ force = false } = {}): Restoration {
    const originals = new Map<string, Content>();
    const written = new Set<string>();
    const folders: string[] = [];
    for (const entry of this.#entries()) {
      if ('folder' in entry) folders.push(path.resolve(this.#root, entry.folder));
      if ('wrote' in entry) written.add(`${entry.wrote} ${entry.file}`);
      if ('original' in entry && !originals.has(entry.file)) {
        originals.set(entry.file, entry.original === null ? undefined : Buffer.from(entry.original, 'base64'));
      }
    }

    const result: Restoration = { restored: [], left: [] };
    for (const [name, original] of originals) {
      const file = path.resolve(this.#root, name);
      try {
        if (isFile(draftOf(file))) fs.rmSync(draftOf(file));
        const current = readContent(file);
        if (sameContent(current, original)) continue;
        const isOurs = force || written.has(`${digest(current)} ${name}`);
        if (isOurs) writeContent(file, original);
        result[isOurs ? 'restored' : 'left'].push(file);
      } catch {
        result.left.push(file);
      }
    }
    removeIfEmpty(folders);
    if (result.left.length === 0) this.discard();
    return result;
  }

  discard(): void {
    fs.rmSync(this.#file, { force: true });
    this.#isOpen = false;
  }

  /** A line cut off by a kill describes a write that never began. */
  #entries(): Entry[] {
    return (this.exists ? fs.readFileSync(this.#file, 'utf8') : '').split('\n').flatMap((line) => {
      try {
        return Object(JSON.parse(line)) as Entry;
      } catch {
        return [];
      }
    });
  }
}

export function removeIfEmpty(folders: readonly string[]): void {
  for (const folder of folders.toSorted((a, b) => b.length - a.length)) {
    if (fs.existsSync(folder) && !isFile(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }
}

function isLink(file: string): boolean {
  try {
    return fs.lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}

function digest(content: Content): string {
  return content ? createHash('sha256').update(content).digest('hex') : 'absent';
}
