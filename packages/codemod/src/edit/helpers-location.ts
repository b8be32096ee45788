import { isTestFile, remember } from '@unsingleton/analysis';
import path from 'node:path';
import { conventionAt } from '../project/frameworks.js';
import type { Project } from '../project/project.js';
import type { PlannedFile } from '../project/sources.js';
import { freeName } from '../syntax/names.js';
import type { PackageInfo, SourceFile } from '../syntax/source-file.js';
import type { Tree } from '../syntax/tree.js';
import { usesCommonJs } from './imports.js';

const UTILITY_FOLDERS = ['utils', 'util', 'utilities', 'helpers'];

/** For each top folder of a package, those that its code imports from, itself included. */
type FolderImports = Map<string, Set<string>>;

const known = new WeakMap<Project, Map<PackageInfo, FolderImports>>();

/** Whether a file can use the helper at `home`, which is written like `model`. */
export function mayImportHelper(project: Project, tree: Tree, home: string, model: Tree): boolean {
  const { package: owner } = tree.source;
  const importsSuch = (file: string): boolean =>
    extensionOf({ file }) === extensionOf(model) && project.facts(file)?.format === model.facts.format;
  const isAlike = extensionOf(model) === extensionOf(tree) && usesCommonJs(model) === usesCommonJs(tree);
  if (model.source.package !== owner || !(isAlike || project.modules.importsAtLoad(tree.file).some(importsSuch)))
    return false;
  const isOtherBuild = isAlike && JSON.stringify(model.compiler) !== JSON.stringify(tree.compiler);
  if (isOtherBuild && !isInside(commonFolder(builtWith(project, tree).map((each) => each.path)), home)) return false;
  // A folder that a file's own imports nothing from may be left out of its build, or of the published package.
  return folderImportsOf(project, owner).get(topFolder(owner, tree.file))?.has(topFolder(owner, home)) ?? false;
}

/** A free path for a helper, in a folder that this file and as many others as can be may import from. */
export function helperPath(project: Project, tree: Tree, helperName: string, created: readonly PlannedFile[]): string {
  const { package: owner } = tree.source;
  const imports = folderImportsOf(project, owner);
  const own = project.files.filter((each) => each.package === owner && !each.readOnly);
  const names = own.map((each) => path.posix.basename(each.path));
  const count = (pattern: RegExp): number => names.filter((name) => pattern.test(name)).length;
  const isCamelCase = count(/^[^.]*[a-z][A-Z]/) > count(/^[^.]*-/);
  const stem = isCamelCase ? helperName : helperName.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

  const extension = extensionOf(tree);
  const selected = builtWith(project, tree)
    .filter((each) => each.selected)
    .map((each) => each.path);
  const importerCount = (top: string): number => [...imports.values()].filter((each) => each.has(top)).length;
  const tops = [...(imports.get(topFolder(owner, tree.file)) ?? [])].sort(
    (a, b) => importerCount(b) - importerCount(a),
  );
  const [folder = path.posix.dirname(tree.file)] = tops
    .map((top) => (top === '.' ? selected : selected.filter((file) => topFolder(owner, file) === top)))
    .filter((files) => files.length > 0)
    .map(commonFolder)
    .flatMap((common) => [...utilityFoldersIn(project, common, selected), common])
    .filter((each) => tops.includes(topFolder(owner, path.posix.join(each, stem))))
    .filter((each) => !conventionAt(path.posix.join(each, stem + extension), owner));
  const taken = new Set([...project.files, ...created].map((file) => file.path.replace(/\.[^./]+$/, '').toLowerCase()));
  return path.posix.join(
    folder,
    freeName([stem], (each) => taken.has(path.posix.join(folder, each).toLowerCase())) + extension,
  );
}

/** The files of a package that are compiled like this one. A helper above their folder may lie outside the compiler's root. */
function builtWith({ files }: Project, tree: Tree): SourceFile[] {
  const settings = JSON.stringify(tree.compiler);
  const isAlike = ({ path: file, compiler }: SourceFile): boolean =>
    extensionOf({ file }) === extensionOf(tree) && JSON.stringify(compiler) === settings;
  return files.filter((each) => each.package === tree.source.package && !each.readOnly && isAlike(each));
}

/** `utils` in a folder, and then one level down those that other parts import from, as `common/utils`, the most used first. */
function utilityFoldersIn({ modules }: Project, top: string, files: readonly string[]): string[] {
  const folders = [...new Set(files.map((file) => path.posix.dirname(file)))].filter((each) =>
    UTILITY_FOLDERS.includes(path.posix.basename(each)),
  );
  const outsideUsers = (folder: string): number =>
    files
      .filter((file) => isInside(folder, file))
      .flatMap((file) => modules.importersOf(file))
      .filter((file) => !isTestFile(file) && !isInside(path.posix.dirname(folder), file)).length;
  const nested = folders.filter(
    (each) => path.posix.dirname(path.posix.dirname(each)) === top && outsideUsers(each) > 0,
  );
  return [
    ...folders.filter((each) => path.posix.dirname(each) === top),
    ...nested.sort((a, b) => outsideUsers(b) - outsideUsers(a)),
  ];
}

function isInside(folder: string, file: string): boolean {
  return folder === '.' || file.startsWith(`${folder}/`);
}

function commonFolder(files: readonly string[]): string {
  let folder = path.posix.dirname(files[0] ?? '');
  while (!files.every((file) => isInside(folder, file))) folder = path.posix.dirname(folder);
  return folder;
}

function extensionOf({ file }: Pick<Tree, 'file'>): string {
  return path.posix.extname(file).replace(/x$/, '');
}

/** `src` for `src/a/b.ts`, and `.` for a file at the top of its package. */
function topFolder({ root }: PackageInfo, file: string): string {
  const [folder = '.', ...rest] = path.posix.relative(root, file).split('/');
  return rest.length > 0 ? folder : '.';
}

function folderImportsOf(project: Project, owner: PackageInfo): FolderImports {
  if (!known.has(project)) known.set(project, new Map());
  return remember(known.get(project) as Map<PackageInfo, FolderImports>, owner, () => {
    const imports: FolderImports = new Map();
    for (const { path: file } of project.files.filter((each) => each.package === owner && !isTestFile(each.path))) {
      const top = topFolder(owner, file);
      const folders = remember(imports, top, () => new Set([top]));
      for (const imported of project.modules.importsAtLoad(file))
        if (project.file(imported)?.package === owner) folders.add(topFolder(owner, imported));
    }
    return imports;
  });
}
