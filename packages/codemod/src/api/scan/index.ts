import { groupBy, isTestFile } from '@unsingleton/analysis';
import { servicesModuleIn } from '../../model/services.js';
import { loadProject, type LoadedProject } from '../load-project.js';
import { checkUsage, recipeOptions } from '../recipe-options.js';
import type { ScannedSingleton, ScanReport, SurveyOptions } from '../types.js';
import { commandFor } from './command.js';
import { proposeOrder } from './order.js';
import { relationsOf } from './relations.js';
import { tryRecipes } from './trials.js';

export async function scan(options: SurveyOptions = {}): Promise<ScanReport> {
  return survey(options).report;
}

export function survey(options: SurveyOptions): { report: ScanReport; loaded: LoadedProject } {
  const { cwd, paths, roots = [], recipes = false, onProgress } = options;
  if (roots.length > 0) checkUsage('scan', { flags: ['roots'] }, { cwd, roots });
  // `eliminate` edits its roots, wherever they lie.
  const loaded = loadProject({ ...options, paths: [...(paths?.length ? paths : ['.']), ...roots] });
  const { project } = loaded;
  const rootFiles = recipeOptions('eliminate', { roots }, loaded).roots;
  const trials = recipes || roots.length > 0 ? tryRecipes(project, rootFiles, onProgress) : undefined;
  const listed = project.singletons.filter(
    ({ file }) => project.file(file)?.selected && project.file(file)?.readOnly !== 'generated',
  );
  const byName = groupBy(project.singletons, ({ name }) => name);

  const singletons = [...relationsOf(project, listed)]
    .map(([{ id, name, displayName, file, line, kind, accesses: all }, relations]): ScannedSingleton => {
      const accesses = all.map((access) => ({ file: access.file, line: access.line, column: access.column }));
      const isServices = kind === 'accessor' && servicesModuleIn(project, file) !== undefined;
      const tried = trials && (trials.get(id) ?? []);
      return {
        id,
        name,
        displayName,
        file,
        line,
        kind,
        accesses,
        edges: isServices
          ? accesses.filter((each) => !isTestFile(each.file) && !rootFiles?.includes(each.file))
          : undefined,
        ...relations,
        recipes: tried,
        command: isServices ? undefined : commandFor(byName.get(name)?.length === 1 ? name : id, tried, options),
      };
    })
    .sort((a, b) => b.accesses.length - a.accesses.length || (a.id < b.id ? -1 : 1));
  return { report: { version: 1, singletons, ...proposeOrder(singletons), problems: [...project.problems] }, loaded };
}
