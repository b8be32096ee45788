import { remember } from '@unsingleton/analysis';
import {
  asObject,
  dependenciesOf,
  entryPointsOf,
  isDeclarationFile,
  isInside,
  readOrEmpty,
  targetsOf,
  type ImportResolver,
  type Package,
} from '@unsingleton/analysis/source';
import path from 'node:path';
import type { PackageInfo, Version } from '../syntax/source-file.js';
import { relativePath } from './paths.js';

/** `owners` are the packages around a file, nearest first. `files` are all of the project's, absolute. */
export function packageInfo(
  owners: readonly [Package, ...Package[]],
  files: readonly string[],
  cwd: string,
  resolver: ImportResolver,
): PackageInfo {
  const [owner] = owners;
  const scripts = Object.entries(asObject(owner.manifest.scripts));
  const versions = new Map<string, Version | undefined>();
  return {
    root: relativePath(cwd, owner.folder),
    type: owner.manifest.type === 'module' ? 'module' : 'commonjs',
    dependencies: [...new Set(owners.flatMap((each) => Object.keys(dependenciesOf(each))))].sort(),
    versionOf: (dependency) => remember(versions, dependency, () => versionOf(dependency, owners)),
    node: owners.map(({ manifest }) => lowestVersionIn(asObject(manifest.engines).node)).find(Boolean),
    jestRootDir: jestRootDir(owner, cwd),
    scripts: Object.fromEntries(scripts.map(([name, command]) => [name, String(command)])),
    publicEntries: [...new Set(publicEntries(owner, files, resolver))].map((file) => relativePath(cwd, file)),
  };
}

function jestRootDir({ folder, manifest }: Package, cwd: string): string | undefined {
  const named = /\bjest\b[^&|;]*\s(?:--config|-c)[ =]['"]?([^\s'"]+\.json)/.exec(
    String(asObject(manifest.scripts).test),
  )?.[1];
  const file = path.resolve(folder, named ?? 'jest.config.json');
  const { rootDir = '.' } = named || !manifest.jest ? readOrEmpty(file) : asObject(manifest.jest);
  const root = path.resolve(path.dirname(file), String(rootDir));
  return root === folder ? undefined : relativePath(cwd, root);
}

function versionOf(dependency: string, owners: readonly Package[]): Version | undefined {
  return owners
    .map((owner) => {
      const installed = path.join(owner.folder, 'node_modules', dependency, 'package.json');
      return lowestVersionIn(readOrEmpty(installed).version ?? dependenciesOf(owner)[dependency]);
    })
    .find(Boolean);
}

/** `[18, 18]` for `^20 || >=18.18`. Nothing for a range with no lower end, such as `*` or `latest`. */
function lowestVersionIn(range: unknown): Version | undefined {
  const lowerEnds = String(range)
    .split('||')
    .flatMap((part): Version[] => {
      const [, major, minor = 0] = /^[\s^~>=v]*(\d+)(?:\.(\d+))?/.exec(part) ?? [];
      return major ? [[Number(major), Number(minor)]] : [];
    });
  return lowerEnds.sort((a, b) => a[0] - b[0] || a[1] - b[1])[0];
}

function publicEntries(owner: Package, files: readonly string[], resolver: ImportResolver): string[] {
  if (owner.manifest.private) return [];
  const own = files.filter((file) => isInside(file, owner.folder));
  const entries = Object.entries(entryPointsOf(owner)).flatMap(([subpath, entry]) => {
    const targets = targetsOf(entry);
    const sources = targets.flatMap((target) =>
      target.includes('*') ? sourcesMatching(target, owner, own, resolver) : resolver.sourceOfEntry(owner, target),
    );
    return subpath === '.' && targets.length > 0 ? [...sources, resolver.mainSourceOf(owner)] : sources;
  });
  const known = new Set(own);
  return entries.filter((file): file is string => file !== undefined && known.has(file));
}

/**
 * Output may not be built, so the end of each source's path is tried in the place of the `*`. One trial settles it for
 * all the files of a kind under a folder.
 */
function sourcesMatching(
  pattern: string,
  owner: Package,
  files: readonly string[],
  resolver: ImportResolver,
): string[] {
  const suffix = pattern.slice(pattern.lastIndexOf('*') + 1).replace(/(?:\.d)?\.\w+$/, '');
  const verdicts = new Map<string, boolean>();
  return files.filter((file) => {
    const extension = path.extname(file);
    const name = relativePath(owner.folder, file).slice(0, -extension.length);
    if (!name.endsWith(suffix) || isDeclarationFile(file)) return false;
    const segments = name.slice(0, name.length - suffix.length).split('/');
    return segments.some((_, start) =>
      remember(verdicts, `${segments.slice(0, start).join('/')}/*${extension}`, () => {
        const target = pattern.replaceAll('*', () => segments.slice(start).join('/'));
        return resolver.sourceOfEntry(owner, target) === file;
      }),
    );
  });
}
