import { remember } from '@unsingleton/analysis';
import { foldersUpFrom, type ImportResolver } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { UnreadSources, UnreadText } from '../project/sources.js';
import type { PackageInfo } from '../syntax/source-file.js';
import { relativePath } from './paths.js';
import { codeAmong, type Walk } from './walk.js';

/** Nobody writes a larger file by hand, and a bundle has no imports. */
const LARGEST_FILE = 500_000;
const NOT_CODE = /^[a-z][a-z\d+-]*:|\.(?:s?css|less|json|svg|png|jpe?g|gif|webp|avif|wasm|html|txt|ya?ml|node)(?:\?|$)/;

interface Context {
  cwd: string;
  resolver: ImportResolver;
  packageOf(file: string): PackageInfo;
  isCompiledCopy(file: string): boolean;
}

/** Reads nothing until a recipe is about to do what unread code could notice. */
export function unreadSources(
  { foreign, ignored }: Walk,
  { cwd, resolver, packageOf, isCompiledCopy }: Context,
): UnreadSources {
  const installed = new Map<string, boolean>();
  let texts: UnreadText[] | undefined;
  const read = (files: readonly string[], cause: string): UnreadText[] =>
    files.map((file) => ({ file: relativePath(cwd, file), text: roughTextOf(file, LARGEST_FILE), cause }));

  return {
    texts: () =>
      (texts ??= [
        ...read(foreign, 'is in a format that is not read'),
        ...read(
          codeAmong(ignored).filter((file) => !isCompiledCopy(file)),
          'is ignored by git, so it was not read',
        ),
      ].filter(({ text }) => text.includes('import') || text.includes('require') || text.includes('export'))),

    isPackage(importer, specifier) {
      if (isBuiltin(specifier) || NOT_CODE.test(specifier)) return true;
      const name = /^(?:@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
      if (name === undefined) return false;
      const file = path.resolve(cwd, importer);
      const { root, dependencies } = packageOf(file);
      const isInstalled = (): boolean =>
        [...foldersUpFrom(file)].some((each) => fs.existsSync(path.join(each, 'node_modules', name)));
      return (
        dependencies.includes(name) ||
        dependencies.includes(`@types/${name}`) ||
        remember(installed, `${root}\0${name}`, isInstalled)
      );
    },

    variantsOf: (importer, specifier) =>
      resolver.variantsOf(path.resolve(cwd, importer), specifier).map((file) => relativePath(cwd, file)),
  };
}

/** Enough of a file's text to find names in it, whatever its encoding. */
export function roughTextOf(file: string, largest = Infinity): string {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= largest ? fs.readFileSync(file, 'utf8').replaceAll('\0', '') : '';
  } catch {
    return '';
  }
}
