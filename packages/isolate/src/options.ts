import fs from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { warnOnce } from './warnings.js';

export interface IsolateOptions {
  keep?: readonly string[];
}

const KEEP_VARIABLE = 'UNSINGLETON_KEEP';

export function usageError(message: string): Error {
  return new Error(`unsingleton: ${message}`);
}

/** The ids to keep, from the options and the environment. Throws for options that are wrong. */
export function keptIds(options: unknown = {}): string[] {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw usageError(`the options of isolate() must be an object, not ${inspect(options)}.`);
  }
  const { keep = [], ...others } = options as { keep?: unknown };
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw usageError(`isolate() has no option ${inspect(unknown)}. Its one option is 'keep'.`);
  if (!Array.isArray(keep)) throw usageError(`'keep' must be a list such as ['src/db.ts#pool'], not ${inspect(keep)}.`);
  const listed = (process.env[KEEP_VARIABLE] ?? '').split(',').flatMap((id) => id.trim() || []);
  return [...keep.map((id) => checkedId(id, "'keep'")), ...listed.map((id) => checkedId(id, KEEP_VARIABLE))];
}

function checkedId(id: unknown, origin: string): string {
  if (typeof id === 'string' && /.#./.test(id)) return id;
  throw usageError(`${origin} has ${inspect(id)}, but a singleton's id is a file and a name, as in 'src/db.ts#pool'.`);
}

/** Ids with absolute paths. Each is relative to the runner's root, or else to the working directory. */
export function resolveIds(ids: readonly string[], root: string): string[] {
  return ids.flatMap((id) => {
    const split = id.lastIndexOf('#');
    const file = [root, '.'].map((base) => path.resolve(base, id.slice(0, split))).find(fs.existsSync);
    if (file) return fs.realpathSync(file) + id.slice(split);
    warnOnce(`cannot keep ${id}: there is no such file.`);
    return [];
  });
}

export function checkVersion(runner: string, version: string, oldest: number): void {
  if (parseInt(version) < oldest)
    throw usageError(`${runner} ${version} is too old. It needs ${runner} ${oldest} or later.`);
}
