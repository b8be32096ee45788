import path from 'node:path';

export function isInstalled(file: string): boolean {
  return /[\\/](node_modules|\.yarn)[\\/]/.test(file);
}

/** `ownFolder` is this package's, which is outside `node_modules` where it is linked. */
export function isProjectFile(file: string, ownFolder: string): boolean {
  const isSource = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/.test(file);
  return (
    isSource && path.isAbsolute(file) && !isInstalled(file) && !path.resolve(file).startsWith(ownFolder + path.sep)
  );
}

/** A file of tests, as opposed to a helper of theirs. */
export function isSpecFile(file: string): boolean {
  return /\.(test|spec)\.[cm]?[jt]sx?$/.test(file);
}
