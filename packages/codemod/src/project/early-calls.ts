import { LoadCalls, type FunctionFact } from '@unsingleton/analysis';
import type { Project } from './project.js';

/**
 * The file whose loading may call one of these functions before their own module has run, as an import cycle allows
 * for a function declaration. A variable that a recipe adds to that module would not exist yet.
 */
export function earlyCallerOf(project: Project, file: string, functions: readonly FunctionFact[]): string | undefined {
  const { modules, catalog } = project;
  const hoisted = functions.filter(({ binding }) => binding?.declaration === 'function');
  if (hoisted.length === 0) return undefined;
  const loaded = modules.loadedBy(file);
  if (!modules.importersOf(file).some((each) => loaded.has(each))) return undefined;
  const loads = new LoadCalls(catalog, loaded);
  return hoisted.map((fn) => loads.loaderCalling(fn, file)).find(Boolean);
}
