import path from 'node:path';

/** The form that reports use: relative, with `/`. */
export function relativePath(from: string, file: string): string {
  return path.relative(from, file).replaceAll(path.sep, '/') || '.';
}
