import { remember } from '@unsingleton/analysis';
import {
  ImportResolver,
  isDeclarationFile,
  isFile,
  isInside,
  isInstalled,
  isJavaScriptFile,
  readSourceFile,
  sourceCompiledTo,
  UnreadableSourceError,
  type Encoding,
  type Tsconfig,
} from '@unsingleton/analysis/source';
import fs from 'node:fs';
import path from 'node:path';
import type { Problem, Sources } from '../project/sources.js';
import { Refusal } from '../refusal.js';
import type { PackageInfo, SourceFile } from '../syntax/source-file.js';
import { compilerSettings } from './compiler-settings.js';
import { packageInfo } from './package-info.js';
import { relativePath } from './paths.js';
import { projectRootOf } from './project-root.js';
import { isVendored, readOnlyReason } from './read-only.js';
import { roughTextOf, UnreadOnDisk } from './unread-sources.js';
import { walk } from './walk.js';

export interface DiskSources extends Sources {
  files: (SourceFile & { encoding: Encoding })[];
  /** The absolute folders that were read. */
  roots: string[];
  /** The configurations that compile a file, the main one first. The file is absolute, and need not exist. */
  configsOf(file: string): Tsconfig[];
  packageOf(file: string): PackageInfo;
  /** Whether an absolute path lies in the given ones. */
  isSelected(file: string): boolean;
}

/** Reads the whole project around `paths`, and selects the files inside them that `mayEdit` accepts. */
export function readSources(
  workingDirectory: string,
  paths: readonly string[],
  mayEdit: (file: string) => boolean = () => true,
): DiskSources {
  const cwd = realPathOf(process.cwd(), workingDirectory);
  const resolver = new ImportResolver();
  const given = (paths.length > 0 ? paths : ['.']).map((each) => realPathOf(cwd, each));
  const roots = rootsOf(given, cwd, resolver);
  const walked = walk(roots, given);
  const found = walked.files.filter((file) => !isCompiledCopy(file, resolver));
  const names = new Map(found.map((file) => [file, relativePath(cwd, file)]));
  const givenFiles = new Set(given);
  const givenFolders = given.filter((each) => !isFile(each));
  // A submodule is another project, unless a path leads into it.
  const unnamed = walked.repositories.filter((each) => !given.some((named) => isInside(named, each)));
  const isSelected = (file: string): boolean =>
    (givenFiles.has(file) || givenFolders.some((folder) => isInside(file, folder))) &&
    !unnamed.some((each) => isInside(file, each)) &&
    mayEdit(file);
  const causes = new Map(walked.unlisted);
  const packages = new Map<string, PackageInfo>();
  const files: DiskSources['files'] = [];
  const rootOf = (file: string): string => roots.find((each) => isInside(file, each)) ?? path.dirname(file);
  const packageOf = (file: string): PackageInfo => {
    const [owner = { folder: rootOf(file), manifest: {} }, ...above] = resolver.packages.around(path.dirname(file));
    return remember(packages, owner.folder, () => packageInfo([owner, ...above], found, cwd, resolver));
  };

  for (const [file, name] of names) {
    try {
      const { text, encoding } = readSourceFile(file);
      const info = packageOf(file);
      files.push({
        path: name,
        text,
        encoding,
        selected: isSelected(file),
        readOnly: readOnlyReason(relativePath(rootOf(file), file), text, isVendored(file, rootOf(file), given)),
        compiler: compilerSettings(file, configsOf(file, resolver), info.versionOf('typescript')),
        package: info,
      });
    } catch (error) {
      if (!(error instanceof UnreadableSourceError)) throw error;
      causes.set(file, error.message);
    }
  }

  for (const [file, cause] of resolver.tsconfigs.problems) {
    if (roots.some((root) => isInside(file, root))) causes.set(file, cause);
  }
  const problems: Problem[] = [...causes].map(([file, message]) => ({ file: relativePath(cwd, file), message }));
  const absolutes = new Map<string, string>();
  const absoluteOf = (name: string): string => remember(absolutes, name, () => path.resolve(cwd, name));
  const resolve = (importer: string, specifier: string): string | undefined =>
    names.get(resolver.resolve(absoluteOf(importer), specifier) ?? '');
  const undecoded = found
    .filter((file) => causes.has(file))
    .map((file) => ({ file: relativePath(cwd, file), text: roughTextOf(file) }));
  const unread = new UnreadOnDisk(walked, {
    cwd,
    resolve,
    resolver,
    packageOf,
    isCompiledCopy: (file) => isCompiledCopy(file, resolver),
  });
  return {
    files,
    problems,
    undecoded,
    unread,
    resolve,
    cwd,
    roots,
    isSelected,
    packageOf,
    configsOf: (file) => configsOf(file, resolver),
  };
}

/** The outermost project roots around some absolute, real paths. */
export function rootsOf(given: readonly string[], cwd: string, resolver = new ImportResolver()): string[] {
  const folders = new Set(
    given.filter((each) => !isInstalled(each)).map((each) => (isFile(each) ? path.dirname(each) : each)),
  );
  const roots = [...new Set([...folders].map((folder) => projectRootOf(folder, cwd, resolver)))];
  return roots.filter((root) => !roots.some((other) => other !== root && isInside(root, other)));
}

export function realPathOf(cwd: string, given: string): string {
  try {
    return fs.realpathSync(path.resolve(cwd, given));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Refusal(code === 'ENOENT' ? `${given}: no such file or folder.` : `${given}: ${message}`);
  }
}

/** Reading a compiler's output would list each singleton twice. */
function isCompiledCopy(file: string, resolver: ImportResolver): boolean {
  if (!isJavaScriptFile(file) && !isDeclarationFile(file)) return false;
  return sourceCompiledTo(file, resolver.tsconfigs.around(path.dirname(file))) !== undefined;
}

/** TypeScript that no configuration lists, such as a test, is still compiled with the nearest one. */
function configsOf(file: string, resolver: ImportResolver): Tsconfig[] {
  const covering = resolver.tsconfigs.covering(file);
  if (covering.length > 0 || isJavaScriptFile(file)) return covering;
  return resolver.tsconfigs.around(path.dirname(file)).slice(0, 1);
}
