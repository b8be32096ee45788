import fs from 'node:fs';
import path from 'node:path';

/** The bytes of a file, or nothing where there is no file. */
export type Content = Buffer | undefined;

export function readContent(file: string): Content {
  return fs.lstatSync(file, { throwIfNoEntry: false }) && fs.readFileSync(file);
}

export function sameContent(a: Content, b: Content): boolean {
  return a && b ? a.equals(b) : a === b;
}

/** Swaps in a whole new file, so that no reader and no crash ever sees half of one. `file` is a real path. */
export function writeContent(file: string, content: Content): void {
  const draft = draftOf(file);
  fs.rmSync(draft, { force: true });
  if (!content) return fs.rmSync(file, { force: true });
  const old = fs.statSync(file, { throwIfNoEntry: false });
  // A new file under the old name would part from its hard links.
  if (old && old.nlink > 1) return fs.writeFileSync(file, content);
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', mode: old?.mode });
    if (old) copyOwnerAndMode(old, draft);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export function draftOf(file: string): string {
  return path.join(path.dirname(file), '.unsingleton-draft');
}

function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, file: string): void {
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away. The mode is what matters.
  }
  fs.chmodSync(file, mode);
}

/** The cause of a failed system call, without the path that Node appends. */
export function causeOf(error: unknown): string {
  return (error as Error).message.replace(/, \w+(?: '.*)?$/s, '');
}
