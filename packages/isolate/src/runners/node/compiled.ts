import { fileURLToPath } from 'node:url';
import { isProjectFile, isSpecFile } from '../../instrument/files.js';
import { DIST, instrument } from '../../instrument/instrumenter.js';
import { inlineMapOf, insertInto, shiftMap, withInlineMap } from '../../instrument/source-maps.js';

export interface LoadResult {
  format?: string | null;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
}

export function isWanted(file: string): boolean {
  return isProjectFile(file, DIST) && !isSpecFile(file);
}

/** Takes what Node is about to run, which a loader may have compiled. */
export function instrumentForNode(file: string, code: string, root: string): string {
  const insertions = isWanted(file) ? instrument({ file, root, code }) : [];
  if (insertions.length === 0) return code;
  const map = inlineMapOf(code);
  const instrumented = insertInto(code, insertions);
  return map ? withInlineMap(instrumented, shiftMap(map, code, insertions)) : instrumented;
}

/** For the result of a `load` hook. CommonJS that comes with no source goes on to `require`, and is met there. */
export function instrumentLoaded<Result extends LoadResult>(url: string, loaded: Result, root: string): Result {
  const { format, source } = loaded;
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!source || !/^(module|commonjs)/.test(format ?? '') || !isWanted(file)) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  return { ...loaded, source: instrumentForNode(file, code, root) };
}
