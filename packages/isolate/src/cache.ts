import fs from 'node:fs';
import path from 'node:path';

// Tests replace it with a mock.
const { existsSync } = fs;

export function hashOf(...parts: string[]): string {
  // Loading it takes a few milliseconds, which most workers need not spend.
  return process.getBuiltinModule('node:crypto').createHash('sha1').update(parts.join('\0')).digest('hex');
}

/** A folder under the nearest `node_modules/.cache`, which may not exist yet. Undefined where nothing is installed. */
export function cacheFolder(name: string, from = process.cwd()): string | undefined {
  const installed = path.join(from, 'node_modules');
  if (existsSync(installed)) return path.join(installed, '.cache', 'unsingleton', name);
  return path.dirname(from) === from ? undefined : cacheFolder(name, path.dirname(from));
}
