import { foldersUpFrom } from '@unsingleton/analysis/source';
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export function gitRootOf(folder: string): string | undefined {
  return [...foldersUpFrom(folder)].find((each) => fs.existsSync(path.join(each, '.git')));
}

/** Asks the repository that holds a folder, and no other that the environment or a folder further up may name. */
export function git(folder: string, args: readonly string[]): SpawnSyncReturns<string> {
  const elsewhere = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const env = { ...process.env, ...elsewhere, GIT_CEILING_DIRECTORIES: path.dirname(gitRootOf(folder) ?? folder) };
  // A repository's configuration can name a file monitor, which is a program that git would run.
  const command = ['-c', 'core.fsmonitor=false', '--no-optional-locks', ...args];
  return spawnSync('git', command, { cwd: folder, env, encoding: 'utf8', maxBuffer: Infinity });
}

/** The files under a folder that git tracks or would add, and the folders that hold them. Nothing if git cannot say. */
export function pathsKnownToGit(folder: string): Pick<ReadonlySet<string>, 'has' | 'size'> | undefined {
  if (!gitRootOf(folder)) return undefined;
  const { status, stdout } = git(folder, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  if (status !== 0) return undefined;
  const paths = new Set<string>();
  for (const name of stdout.split('\0').filter(Boolean)) {
    for (const each of foldersUpFrom(path.resolve(folder, name))) {
      if (each === folder || paths.has(spellingOf(each))) break;
      paths.add(spellingOf(each));
    }
  }
  return { size: paths.size, has: (file) => paths.has(spellingOf(file)) };
}

/** On macOS and Windows, git may spell a name with other capitals or accents than the disk does. */
function spellingOf(file: string): string {
  return process.platform === 'linux' ? file : file.normalize().toLowerCase();
}
