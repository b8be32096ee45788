import { isInside, isInstalled, isSourceFile } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import path from 'node:path';
import { gitRootOf, pathsKnownToGit } from './git.js';
import { IgnoreRules } from './ignore-rules.js';

/** Every path in it is real. */
export interface Walk {
  /** The source files, sorted. */
  files: string[];
  /** Files of other formats that can import code. */
  foreign: string[];
  /** The files and folders that git ignores. */
  ignored: string[];
  /** Submodules, and other repositories inside the roots. */
  repositories: string[];
  /** The cause for each folder that could not be listed. */
  unlisted: Map<string, string>;
}

/** Says what is ignored in one folder. */
interface Filter {
  ignores(file: string, isFolder: boolean): boolean;
  enter(folder: string): Filter;
}

const NEVER_SOURCES: ReadonlySet<string> = new Set(
  `node_modules bower_components jspm_packages .git .hg .svn .yarn .pnpm-store .cache .parcel-cache .turbo .next .nuxt
   .output .svelte-kit .angular .docusaurus .vercel .nyc_output .venv .pnp.cjs .pnp.loader.mjs`.split(/\s+/),
);
/** These hold output when they stand beside a package.json, even if no .gitignore says so. */
const PACKAGE_OUTPUTS: ReadonlySet<string> = new Set(['dist', 'coverage']);
const FOREIGN_CODE = /\.(?:astro|mdx?|svx|html?|marko|riot|gjs|gts|coffee|civet|es6)$/;
const NO_FILTER: Filter = { ignores: () => false, enter: () => NO_FILTER };

/** Lists the files under the roots. `given` are the paths that the user named. */
export function walk(roots: readonly string[], given: readonly string[]): Walk {
  const walker = new Walker(roots, given);
  for (const root of roots) walker.visit(root, filterFor(root));
  return walker.result();
}

/** The code among some ignored files and folders. */
export function codeAmong(ignored: readonly string[]): string[] {
  const walker = new Walker(ignored, []);
  const isFolder = (each: string): boolean => fs.lstatSync(each, { throwIfNoEntry: false })?.isDirectory() ?? false;
  for (const folder of ignored.filter(isFolder)) walker.visit(folder, NO_FILTER);
  const { files, foreign } = walker.result();
  return [...ignored.filter(isCode), ...files, ...foreign];
}

function isCode(name: string): boolean {
  return isSourceFile(name) || FOREIGN_CODE.test(name);
}

/** Git's own list where there is one. It is empty for a project in an ignored folder, which goes by its own rules. */
function filterFor(root: string): Filter {
  const known = pathsKnownToGit(root);
  if (!known?.size) return IgnoreRules.between(gitRootOf(root) ?? root, root) ?? new IgnoreRules().inside(root);
  const filter: Filter = { ignores: (file) => !known.has(file), enter: () => filter };
  return filter;
}

class Walker {
  readonly #files = new Set<string>();
  readonly #visited = new Set<string>();
  readonly #found: Omit<Walk, 'files'> = { foreign: [], ignored: [], repositories: [], unlisted: new Map() };

  constructor(
    private readonly roots: readonly string[],
    private readonly given: readonly string[],
  ) {}

  result(): Walk {
    return { ...this.#found, files: [...this.#files].sort() };
  }

  visit(folder: string, outer: Filter): void {
    if (this.#visited.has(folder)) return;
    this.#visited.add(folder);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      this.#found.unlisted.set(folder, `The folder cannot be listed: ${(error as Error).message.split(',')[0]}`);
      return;
    }
    const holds = (name: string): boolean => entries.some((entry) => entry.name === name);
    const isRepository = holds('.git') && !this.roots.includes(folder);
    if (isRepository) this.#found.repositories.push(folder);
    const filter = isRepository ? filterFor(folder) : outer;
    for (const entry of entries) {
      if (NEVER_SOURCES.has(entry.name) || (entry.isFile() && !isCode(entry.name))) continue;
      const file = path.join(folder, entry.name);
      const isOutput = PACKAGE_OUTPUTS.has(entry.name) && holds('package.json');
      if (isOutput && !this.given.some((each) => isInside(each, file))) continue;
      if (filter.ignores(file, entry.isDirectory())) this.#found.ignored.push(file);
      else if (entry.isSymbolicLink()) this.#follow(file, filter);
      else if (entry.isDirectory()) this.visit(file, filter.enter(file));
      else if (entry.isFile() && isSourceFile(file)) this.#files.add(file);
      else if (entry.isFile()) this.#found.foreign.push(file);
    }
  }

  /** A link to somewhere in the project adds nothing, and one to a folder above it would add the whole disk. */
  #follow(link: string, filter: Filter): void {
    let target: string;
    try {
      target = fs.realpathSync(link);
    } catch {
      return;
    }
    const addsNothing = (root: string): boolean => isInside(target, root) || isInside(root, target);
    if (filter === NO_FILTER || isInstalled(target) || this.roots.some(addsNothing)) return;
    const stats = fs.statSync(target);
    if (stats.isDirectory() && !filter.ignores(link, true)) this.visit(target, new IgnoreRules().inside(target));
    else if (stats.isFile() && isSourceFile(target)) this.#files.add(target);
  }
}
