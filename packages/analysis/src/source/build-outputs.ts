import path from 'node:path';
import { isFile, isInside } from './disk.js';
import type { Tsconfig } from './tsconfigs.js';

const OUTPUT_FOLDER = /^(?:_?dist|lib|build|out|output|types|typings|f?esm?|cjs|mjs|umd|commonjs)(?:[-_.\d].*)?$/;
const VARIANT_FOLDER = /^(?:src|node|browser|web|module|modern|legacy|dts|development|production)$/;
const SOURCE_FOLDERS = ['src', 'source'];
const BUILT_EXTENSION = /(?:\.(?:esm?|cjs|umd|min))?\.(?:d\.[cm]?ts|[cm]?js|jsx)$/;
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/** The source that one of these configurations compiles to `output`, which need not exist. */
export function sourceCompiledTo(output: string, configs: readonly Tsconfig[]): string | undefined {
  for (const { path: configFile, options } of configs) {
    const folder = path.dirname(configFile);
    const outDir = [options.outDir, options.declarationDir].find((each) => each && isInside(output, each));
    if (!outDir || isInside(folder, outDir)) continue;
    const roots = options.rootDir ? [options.rootDir] : [...SOURCE_FOLDERS, '.'].map((name) => path.join(folder, name));
    const source = firstSource(roots.map((root) => path.join(root, path.relative(outDir, output))));
    if (source && source !== output) return source;
  }
  return undefined;
}

/** The source behind a file in a package's output folder, by the layouts that are usual. */
export function sourceByConvention(output: string, packageFolder: string): string | undefined {
  const segments = path.relative(packageFolder, output).split(path.sep);
  if (segments.length < 2 || !OUTPUT_FOLDER.test(segments[0]!)) return undefined;
  // `lib` and `build` hold sources in some packages, so a file that is there is not traded for a namesake above it.
  const roots = isFile(output) && segments[0] !== 'dist' ? SOURCE_FOLDERS : [...SOURCE_FOLDERS, 'lib', '.'];
  const outputDepth = segments
    .slice(0, -1)
    .findIndex((name) => !OUTPUT_FOLDER.test(name) && !VARIANT_FOLDER.test(name));
  const tails = segments
    .slice(1, outputDepth < 0 ? undefined : outputDepth + 1)
    .map((_, index) => segments.slice(index + 1));
  const candidates = tails.flatMap((tail) => roots.map((root) => path.join(packageFolder, root, ...tail)));
  return firstSource(candidates.filter((candidate) => candidate !== output));
}

/** Where the entry of a package lies when its bundle's name says nothing about it. */
export function usualEntrySource(packageFolder: string): string | undefined {
  return firstSource(['src/index', 'source/index', 'src/main', 'index'].map((name) => path.join(packageFolder, name)));
}

/** The first of these paths that has a source, with any extension or as an index file. */
export function firstSource(outputs: string[]): string | undefined {
  return outputs
    .map((output) => output.replace(BUILT_EXTENSION, ''))
    .flatMap((stem) => [stem, path.join(stem, 'index')])
    .flatMap((stem) => SOURCE_EXTENSIONS.map((extension) => stem + extension))
    .find(isFile);
}
