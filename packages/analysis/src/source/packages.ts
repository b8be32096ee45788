import fs from 'node:fs';
import { createRequire } from 'node:module';
import { perObject, remember } from '../collections.js';
import { asObject, asStrings, isFile, readJsonObject, readYamlLists } from './disk.js';
import path from 'node:path';
import type * as Tinyglobby from 'tinyglobby';

export interface Package {
  folder: string;
  /** Its package.json. Empty if that cannot be read. */
  manifest: Record<string, unknown>;
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** Finds the packages whose sources are part of the project, whether or not anything is installed. */
export class Packages {
  readonly #around = new Map<string, Package[]>();
  readonly #visible = new Map<string, Map<string, Package | undefined>>();
  readonly #installRoots = new Map<string, boolean>();
  readonly #members = new Map<string, Map<unknown, Package>>();

  /** Every package that holds a folder, nearest first. */
  around(folder: string): Package[] {
    return remember(this.#around, folder, () => {
      const higher = path.dirname(folder) === folder ? [] : this.around(path.dirname(folder));
      const file = path.join(folder, 'package.json');
      return isFile(file) ? [{ folder, manifest: readOrEmpty(file) }, ...higher] : higher;
    });
  }

  /** The local package that code in `folder` means by `name`: its own, a linked one, or one of its workspace. */
  named(name: string, folder: string): Package | undefined {
    for (const owner of this.around(folder)) {
      if (owner.manifest.name === name) return owner;
      const link = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(dependenciesOf(owner)[name] ?? '')?.[1];
      const linked = link && this.#at(path.resolve(owner.folder, link));
      if (linked) return linked;
    }
    return this.#visibleFrom(folder, name);
  }

  #visibleFrom(folder: string, name: string): Package | undefined {
    const known = remember(this.#visible, name, () => new Map<string, Package | undefined>());
    return remember(known, folder, () => {
      const parent = path.dirname(folder);
      const isInstallRoot = remember(this.#installRoots, folder, () =>
        fs.existsSync(path.join(folder, 'node_modules')),
      );
      return (
        this.#membersOf(folder).get(name) ??
        (isInstallRoot ? this.#at(path.join(folder, 'node_modules', name)) : undefined) ??
        (parent === folder ? undefined : this.#visibleFrom(parent, name))
      );
    });
  }

  /** The globs of the members, where a folder is the root of a workspace. */
  workspaceGlobs(folder: string): string[] {
    const [nearest] = this.around(folder);
    const workspaces = nearest?.folder === folder ? nearest.manifest.workspaces : undefined;
    const rushProjects = [readOrEmpty(path.join(folder, 'rush.json')).projects].flat();
    return [
      ...asStrings(asObject(workspaces).packages ?? workspaces),
      ...asStrings(readYamlLists(path.join(folder, 'pnpm-workspace.yaml')).packages),
      ...asStrings(readOrEmpty(path.join(folder, 'lerna.json')).packages),
      ...asStrings(rushProjects.map((project) => asObject(project).projectFolder)),
    ];
  }

  #membersOf(root: string): Map<unknown, Package> {
    return remember(this.#members, root, () => {
      const patterns = this.workspaceGlobs(root).map((glob) => `${glob.replace(/\/$/, '')}/package.json`);
      if (patterns.length === 0) return new Map();
      // Loaded here so that a project with no workspace does not wait for it.
      const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof Tinyglobby;
      const files = globSync(patterns, { cwd: root, ignore: ['**/node_modules/**'], followSymbolicLinks: false });
      const members = files.sort().flatMap((file) => this.#at(path.dirname(path.resolve(root, file))) ?? []);
      return new Map(members.reverse().map((member) => [member.manifest.name, member]));
    });
  }

  #at(folder: string): Package | undefined {
    if (!isFile(path.join(folder, 'package.json'))) return undefined;
    const real = fs.realpathSync(folder);
    return isInstalled(real) ? undefined : this.around(real)[0];
  }
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules(?:[\\/]|$)/.test(file);
}

/** Version ranges by name, for dependencies of every sort. */
export const dependenciesOf = perObject(({ manifest }: Package): Readonly<Record<string, string>> => {
  const entries = DEPENDENCY_FIELDS.flatMap((field) => Object.entries(asObject(manifest[field])));
  return Object.fromEntries(entries.reverse().map(([name, range]) => [name, String(range)]));
});

/** The `exports` of a package by subpath, with the older entry fields standing in for `.`. */
export function entryPointsOf({ manifest }: Package): Record<string, unknown> {
  const { exports, source, module, main, types, typings } = manifest;
  const hasSubpaths = Object.keys(asObject(exports)).some((key) => key.startsWith('.'));
  const subpaths = hasSubpaths ? asObject(exports) : { '.': exports };
  return { ...subpaths, '.': [subpaths['.'], source, module, main, types, typings] };
}

/** Every target of an entry, under any condition. */
export function targetsOf(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry];
  return typeof entry === 'object' && entry !== null ? Object.values(entry).flatMap(targetsOf) : [];
}

/** Looks a subpath up in `exports` or `imports`, and fills in its `*`. The longest prefix wins, as in Node. */
export function matchSubpath(entries: Record<string, unknown>, subpath: string): unknown {
  if (Object.hasOwn(entries, subpath)) return entries[subpath];
  for (const pattern of Object.keys(entries).sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)) {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined || !subpath.startsWith(prefix) || !subpath.endsWith(suffix)) continue;
    const star = subpath.slice(prefix.length, subpath.length - suffix.length);
    const fill = (_: string, value: unknown): unknown =>
      typeof value === 'string' ? value.replaceAll('*', () => star) : value;
    return JSON.parse(JSON.stringify(entries[pattern]), fill);
  }
  return undefined;
}

export function readOrEmpty(file: string): Record<string, unknown> {
  try {
    return isFile(file) ? readJsonObject(file) : {};
  } catch {
    return {};
  }
}
