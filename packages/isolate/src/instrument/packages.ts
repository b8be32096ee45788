import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { remember } from '@unsingleton/analysis';
import { foldersUpFrom } from '@unsingleton/analysis/source';
import { isInstalled } from './files.js';

/** Vite replaces a specifier with the path that it resolves to. */
export function withinPackages(specifier: string): string {
  return specifier.split('/node_modules/').at(-1)!;
}

/** Tells a package from an alias or a workspace package, which are the project's own code. */
export function packageTest(importer: string): (specifier: string) => boolean {
  const known = new Map<string, boolean>();
  return (specifier) => remember(known, specifier, () => isPackage(specifier, importer));
}

function isPackage(specifier: string, importer: string): boolean {
  if (isBuiltin(specifier) || isInstalled(specifier)) return true;
  const name = /^(?:@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  if (!name) return false;
  const folder = [...foldersUpFrom(path.dirname(importer))]
    .map((each) => path.join(each, 'node_modules', name))
    .find(fs.existsSync);
  return folder !== undefined && isInstalled(fs.realpathSync(folder));
}
