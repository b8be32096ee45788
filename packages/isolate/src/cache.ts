import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export function hashOf(...parts: string[]): string {
  return createHash('sha1').update(parts.join('\0')).digest('hex');
}

export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** A folder under `node_modules/.cache`, which may not exist yet. Undefined where nothing is installed. */
export function cacheFolder(name: string): string | undefined {
  const installed = foldersUpFrom(process.cwd())
    .map((folder) => path.join(folder, 'node_modules'))
    .find(fs.existsSync);
  return installed && path.join(installed, '.cache', 'unsingleton', name);
}
