import { isInside, isInstalled, isSourceFile } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import path from 'node:path';
import { IgnoreRules } from './ignore-rules.js';
import { gitRootOf } from './project-root.js';

export interface Walk {
  /** Real paths, sorted. */
  files: string[];
  /** The cause for each folder that could not be listed. */
  unlisted: Map<string, string>;
}

const NEVER_SOURCES: ReadonlySet<string> = new Set(
  `node_modules bower_components jspm_packages .git .hg .svn .yarn .pnpm-store .cache .parcel-cache .turbo .next .nuxt
   .output .svelte-kit .angular .docusaurus .vercel .nyc_output .venv .pnp.cjs .pnp.loader.mjs`.split(/\s+/),
);
/** These hold output when they stand beside a package.json, even if no .gitignore says so. */
const PACKAGE_OUTPUTS: ReadonlySet<string> = new Set(['dist', 'coverage']);

/** Lists the source files under the roots. `given` are the paths that the user named. */
export function walk(roots: readonly string[], given: readonly string[]): Walk {
  const files = new Set<string>();
  const visited = new Set<string>();
  const unlisted = new Map<string, string>();

  function visit(folder: string, rules: IgnoreRules): void {
    if (visited.has(folder)) return;
    visited.add(folder);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      unlisted.set(folder, `The folder cannot be listed: ${(error as Error).message.split(',')[0]}`);
      return;
    }
    const isPackage = entries.some((entry) => entry.name === 'package.json');
    for (const entry of entries) {
      if (NEVER_SOURCES.has(entry.name) || (entry.isFile() && !isSourceFile(entry.name))) continue;
      const file = path.join(folder, entry.name);
      if (isPackage && PACKAGE_OUTPUTS.has(entry.name) && !given.some((each) => isInside(each, file))) continue;
      if (rules.ignores(file, entry.isDirectory())) continue;
      if (entry.isSymbolicLink()) follow(file, rules);
      else if (entry.isDirectory()) visit(file, rules.reincluding(file).inside(file));
      else if (entry.isFile()) files.add(file);
    }
  }

  /** A link to somewhere in the project adds nothing, and one to a folder above it would add the whole disk. */
  function follow(link: string, rules: IgnoreRules): void {
    let target: string;
    try {
      target = fs.realpathSync(link);
    } catch {
      return;
    }
    if (isInstalled(target) || roots.some((root) => isInside(target, root) || isInside(root, target))) return;
    const stats = fs.statSync(target);
    if (stats.isDirectory() && !rules.ignores(link, true)) visit(target, new IgnoreRules().inside(target));
    else if (stats.isFile() && isSourceFile(target)) files.add(target);
  }

  for (const root of roots) {
    visit(root, IgnoreRules.between(gitRootOf(root) ?? root, root) ?? new IgnoreRules().inside(root));
  }
  return { files: [...files].sort(), unlisted };
}
