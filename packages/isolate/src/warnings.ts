import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder, hashOf } from './cache.js';

// Tests replace these with mocks.
const { closeSync, mkdirSync, openSync, readdirSync, statSync, unlinkSync, writeSync } = fs;
const { now } = Date;

const RUN_VARIABLE = 'UNSINGLETON_RUN';
const CLAIM_LIFETIME_MS = 60 * 60 * 1000;

/** Gives this process, and the workers that it starts, one name, under which each warning is printed once. */
export function nameRun(name = `${process.pid}-${now()}`): void {
  process.env[RUN_VARIABLE] = name;
}

/** Goes past the console, which tests watch. */
export function warnOnce(message: string): void {
  if (isFirstInRun(message)) writeSync(2, `unsingleton: ${message.replace(/\p{Cc}/gu, ' ')}\n`);
}

/** The processes of a run share no memory, so the first to create a file has the word. */
function isFirstInRun(message: string): boolean {
  const [folder, run] = [cacheFolder('warnings'), process.env[RUN_VARIABLE]];
  if (!folder || !run) return true;
  try {
    mkdirSync(folder, { recursive: true });
    closeSync(openSync(path.join(folder, hashOf(run, message)), 'wx'));
    for (const claim of readdirSync(folder).map((name) => path.join(folder, name))) {
      if (now() - statSync(claim).mtimeMs > CLAIM_LIFETIME_MS) unlinkSync(claim);
    }
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EEXIST';
  }
}

/** A path or an id, as the user would write it. */
export function shortPath(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, '/');
}
