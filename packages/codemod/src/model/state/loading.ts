import { isTestFile, LoadCalls, type Catalog } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';

const known = new WeakMap<Catalog, LoadCalls>();

/** What runs as modules load. Only those that a test can get to load count: no tests, and no script that nothing imports. */
export function loadCallsOf({ catalog, files, modules }: Project): LoadCalls {
  let loads = known.get(catalog);
  if (!loads) {
    const imported = files.filter(({ path }) => !isTestFile(path) && modules.importersOf(path).length > 0);
    known.set(catalog, (loads = new LoadCalls(catalog, new Set(imported.map(({ path }) => path)))));
  }
  return loads;
}
