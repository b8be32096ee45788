import { spawnSync } from 'node:child_process';
import { gitRootOf } from '../read/project-root.js';
import { listSome, Refusal } from '../refusal.js';

/** With a clean tree, `git diff` shows just the rewrite and `git restore` undoes it. A folder outside git passes. */
export function checkCleanTree(root: string): void {
  if (!gitRootOf(root)) return;
  // A repository's configuration can name a file monitor, which is a program that git would run.
  const command = ['-c', 'core.fsmonitor=false', '--no-optional-locks', 'status', '--porcelain', '--', '.'];
  const { error, status, stdout, stderr } = spawnSync('git', command, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error || status !== 0) {
    const cause = error?.message ?? stderr.trim();
    throw new Refusal(`git cannot tell whether there are uncommitted changes: ${cause}\nAdd --force to write anyway.`);
  }
  if (stdout === '') return;
  const changes = listSome(stdout.trimEnd().split('\n'));
  throw new Refusal(`The git tree has uncommitted changes:\n${changes}\nCommit or stash them, or add --force.`);
}
