import { LARGER_STACK, OUT_OF_STACK } from '@unsingleton/analysis/source';
import { spawnSync } from 'node:child_process';
import type { FileProblem } from '../api/types.js';

/** Node's usual stack ends at about half the depth that we accept, and can only be set when a process starts. */
export class NeedsLargerStack extends Error {}

/** Call it before anything is printed or written. */
export function checkStackSufficed(problems: readonly FileProblem[]): void {
  const isLarger = process.execArgv.includes(LARGER_STACK);
  if (!isLarger && problems.some(({ message }) => message === OUT_OF_STACK)) throw new NeedsLargerStack();
}

/** Gives the exit code. */
export function runAgainWithLargerStack(): number {
  const args = [...process.execArgv, LARGER_STACK, ...process.argv.slice(1)];
  return spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 2;
}
