import path from 'node:path';
import { git, gitRootOf } from '../read/git.js';
import { listSome, Refusal } from '../refusal.js';

/** What installing unsingleton and recording a lint baseline change. No recipe edits these. */
const SETUP_FILES: ReadonlySet<string> = new Set(
  `package.json package-lock.json npm-shrinkwrap.json pnpm-lock.yaml yarn.lock bun.lock bun.lockb deno.lock
   eslint-suppressions.json oxlint-suppressions.json`.split(/\s+/),
);

/** With a clean tree, `git diff` shows just the rewrite and `git restore` undoes it. A folder outside git passes. */
export function checkCleanTree(root: string): void {
  if (!gitRootOf(root)) return;
  // The user's configuration must not hide untracked files, and each change has to come as one entry.
  const options = ['--porcelain', '-z', '--untracked-files=all', '--no-renames'];
  const { error, status, stdout, stderr } = git(root, ['status', ...options, '--', '.']);
  if (error || status !== 0) {
    const cause = error?.message ?? stderr.trim();
    throw new Refusal(`git cannot tell whether there are uncommitted changes: ${cause}\nAdd --force to write anyway.`);
  }
  const isOwnWork = (file: string): boolean =>
    !SETUP_FILES.has(path.posix.basename(file)) && !file.split('/').includes('node_modules');
  const changes = stdout.split('\0').filter((entry) => entry !== '' && isOwnWork(entry.slice(3)));
  if (changes.length === 0) return;
  throw new Refusal(
    `The git tree has uncommitted changes:\n${listSome(changes)}\nCommit or stash them, or add --force.`,
  );
}
