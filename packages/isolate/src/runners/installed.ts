import { createRequire } from 'node:module';
import path from 'node:path';
import { usageError } from '../options.js';

/**
 * The folder of the copy of a package that this process runs. A project may hold several. `chain` leads to it from the
 * project, for where it is not loaded.
 */
export function runningPackage(name: string, chain: string[] = []): string {
  let require = createRequire(path.resolve('index.js'));
  const marker = path.join(path.sep, 'node_modules', name, path.sep);
  const loaded = Object.keys(require.cache).find((file) => file.includes(marker));
  if (loaded) return loaded.slice(0, loaded.lastIndexOf(marker) + marker.length);
  try {
    for (const link of chain) require = createRequire(require.resolve(`${link}/package.json`));
    return path.dirname(require.resolve(`${name}/package.json`));
  } catch {
    throw usageError(`${chain[0] ?? name} is not installed in ${process.cwd()}.`);
  }
}

export function requireFrom(folder: string): NodeJS.Require {
  return createRequire(path.join(folder, 'package.json'));
}

export function versionOf(folder: string): string {
  return requireFrom(folder)('./package.json').version;
}
