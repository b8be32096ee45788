import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const FLAG = /^(?:-[dps]|--(?:no-)?(?:babel|dry|fail-on-error|gitignore|print|run-in-band|silent|stdin))$/;

export function isForkedWorker(): boolean {
  return process.send !== undefined && /[\\/]Worker\.js$/.test(process.argv[1] ?? '');
}

/**
 * The paths on jscodeshift's command line. It does not pass them to a transform, and a plan for other paths could be
 * written in part. Nothing where they cannot be seen: on Windows, with `--stdin`, or under its API.
 */
export function runnerPaths(): string[] | undefined {
  const words = isForkedWorker() ? parentCommandLine() : process.argv;
  const start = words.findIndex((word) => /^jscodeshift(?:\.js)?$/.test(path.basename(word)));
  if (start < 0) return undefined;
  const args = words.slice(start + 1);
  const takesValue = (word = ''): boolean => word.startsWith('-') && !word.includes('=') && !FLAG.test(word);
  const paths = args.filter((word, index) => !word.startsWith('-') && !takesValue(args[index - 1]));
  return paths.length > 0 && !args.includes('--stdin') && paths.every(fs.existsSync) ? paths : undefined;
}

function parentCommandLine(): string[] {
  try {
    if (process.platform === 'linux')
      return fs.readFileSync(`/proc/${process.ppid}/cmdline`, 'utf8').split('\0').slice(0, -1);
    const line = execFileSync('ps', ['-ww', '-o', 'args=', '-p', String(process.ppid)], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    return line.trim().split(' ');
  } catch {
    return [];
  }
}
