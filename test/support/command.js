import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const REPOSITORY = path.join(import.meta.dirname, '..', '..');
export const CLI = path.join(REPOSITORY, 'packages/codemod/dist/cli.js');

export function run(cwd, command, args, options = {}) {
  const env = { ...process.env, NO_COLOR: '1', BABEL_DISABLE_CACHE: '1', ...options.env };
  return spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: Infinity, ...options, env });
}

/** Runs the built command line. */
export function unsingleton(cwd, ...args) {
  return run(cwd, process.execPath, [CLI, ...args]);
}
