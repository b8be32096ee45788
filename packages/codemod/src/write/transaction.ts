import { foldersUpFrom } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../read/paths.js';
import { listSome, Refusal } from '../refusal.js';
import { causeOf, readContent, sameContent, writeContent, type Content } from './files.js';
import { removeIfEmpty, type Journal } from './journal.js';

export interface FileWrite {
  /** Absolute and real. */
  file: string;
  before: Content;
  after: Buffer;
}

interface TouchedFile {
  original: Content;
  /** What it was last asked to hold. */
  wanted: Content;
  /** What it should hold now, which a formatter may have made of `wanted`. */
  current: Content;
}

/** Moves a tree from one set of writes to the next, and in the end keeps the last set or none. */
export class Transaction {
  readonly #journal: Journal;
  readonly #cwd: string;
  readonly #touched = new Map<string, TouchedFile>();
  readonly #newFolders: string[] = [];

  constructor(journal: Journal, cwd: string) {
    this.#journal = journal;
    this.#cwd = cwd;
  }

  /** Makes the tree hold these writes and no earlier ones. Gives the files among them that it had to write. */
  put(writes: readonly FileWrite[]): string[] {
    for (const { file, before } of writes) {
      if (!this.#touched.has(file)) this.#touched.set(file, { original: before, wanted: before, current: before });
    }
    const contents = new Map(writes.map(({ file, after }) => [file, after]));
    const steps = [...this.#touched]
      .map(([file, state]) => ({ file, state, from: state.current, to: contents.get(file) ?? state.original }))
      .filter(({ state, to }) => !sameContent(state.wanted, to));
    if (steps.length === 0) return [];

    checkAllWritable(
      steps.map(({ file, from }) => ({ file, before: from })),
      this.#cwd,
    );
    const folders = steps.flatMap(({ file }) => [...foldersUpFrom(path.dirname(file))]);
    const missing = [...new Set(folders)].filter((folder) => !fs.existsSync(folder));
    this.#newFolders.push(...missing);
    try {
      this.#journal.record(steps, missing);
    } catch (error) {
      throw new Refusal(`Cannot save a backup of the files: ${causeOf(error)}.`);
    }
    for (const { file, state, to } of steps) {
      naming(file, this.#cwd, () => {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        writeContent(file, to);
      });
      state.wanted = state.current = to;
    }
    return steps.map(({ file }) => file).filter((file) => contents.has(file));
  }

  /** Takes what a formatter made of these files as this run's own work. */
  adopt(files: readonly string[]): void {
    const steps = files.map((file) => {
      const state = this.#touched.get(file)!;
      state.current = readContent(file);
      return { file, from: state.original, to: state.current };
    });
    this.#journal.record(steps);
  }

  commit(): void {
    removeIfEmpty(this.#newFolders);
    if (this.#journal.isOpen) this.#journal.discard();
  }

  /** Puts every file back. Gives the error to throw, which says how the tree was left. */
  rollBack(error: unknown): unknown {
    const left = this.#journal.isOpen ? this.#journal.restore().left : [];
    if (left.length === 0)
      return error instanceof Refusal ? new Refusal(`${error.message}\nNo file was changed.`) : error;
    const names = listSome(left.map((file) => relativePath(this.#cwd, file)));
    return new Refusal(
      `${(error as Error).message}\nThe rewrite was undone, but for files that changed meanwhile or cannot be written:\n${names}\n` +
        'Run `unsingleton restore --force` to put them back too, or `unsingleton restore --keep` to leave them.',
    );
  }
}

export function checkAllWritable(writes: readonly Omit<FileWrite, 'after'>[], cwd: string): void {
  for (const { file, before } of writes) naming(file, cwd, () => checkWritable(file, before));
}

function naming(file: string, cwd: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new Refusal(`Cannot write ${relativePath(cwd, file)}: ${causeOf(error)}.`);
  }
}

function checkWritable(file: string, expected: Content): void {
  if (!sameContent(readContent(file), expected)) {
    throw new Error(expected ? 'it changed after it was read' : 'it exists already');
  }
  if (!expected) return;
  // A rename, and root, would both get past the file's own permissions.
  if ((fs.statSync(file).mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(file, fs.constants.W_OK);
}
