import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { cacheFolder, hashOf } from '../cache.js';
import { shortPath, warnOnce } from '../warnings.js';
import type { Insertion } from './code.js';
import type * as Parser from './index.js';
import type { Module } from './instrument.js';

// Under mocha and node:test a test may replace these with mocks, and then load a module.
const { existsSync, mkdirSync, readFileSync, writeFileSync } = fs;

/** A hash of this package's source, which the build fills in. */
declare const BUILD_ID: string;

export const VERSION = BUILD_ID;

/** The folder of the built files. */
export const DIST = import.meta.dirname;

export function loadParser(): typeof Parser {
  return createRequire(path.join(DIST, 'index.js'))('./instrument.js');
}

/** None for a file that cannot be instrumented, which then runs as it is. `source` is read where it is not given. */
export function instrument(module: Omit<Module, 'source'> & { source?: string }): Insertion[] {
  const { file, root, code, isTest } = module;
  try {
    // A plug-in may make up a module that is no file.
    const source = module.source ?? (existsSync(file) ? readFileSync(file, 'utf8') : code);
    const key = hashOf(VERSION, root, String(isTest), source, code);
    return cached(file, key, () => loadParser().insertionsFor({ ...module, source }));
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0]!.replace(/\.$/, '');
    warnOnce(`${shortPath(file)} runs as it is, so its state is not restored. ${cause}.`);
    return [];
  }
}

/** One entry for each file, so the cache does not grow as files are edited. It is only ever a shortcut. */
function cached(file: string, key: string, compute: () => Insertion[]): Insertion[] {
  const folder = cacheFolder('insertions');
  if (!folder) return compute();
  const entry = path.join(folder, hashOf(file));
  try {
    const stored = JSON.parse(readFileSync(entry, 'utf8'));
    if (stored.key === key) return stored.insertions;
  } catch {
    // It is not there yet, or another process is writing it.
  }
  const insertions = compute();
  try {
    if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
    writeFileSync(entry, JSON.stringify({ key, insertions }));
  } catch {
    // The folder is read-only.
  }
  return insertions;
}
