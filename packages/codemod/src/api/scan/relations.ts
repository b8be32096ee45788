import { addTo, Callers, heldState, isTestFile, ownUses, touchesOf, type Use } from '@unsingleton/analysis';
import type { Project, ProjectSingleton } from '../../project/project.js';
import type { ScannedSingleton } from '../types.js';

export type Relations = Pick<ScannedSingleton, 'state' | 'readers' | 'writers' | 'tests' | 'dependsOn'>;

/** What each singleton holds, who touches it and what it needs. It takes facts only, so `scan` stays quick. */
export function relationsOf(project: Project, listed: readonly ProjectSingleton[]): Map<ProjectSingleton, Relations> {
  const { catalog, linker, modules, singletons } = project;
  const callers = new Callers(linker, project.uses);
  const touches = new Map(singletons.map((each) => [each, touchesOf(catalog, callers, each, each.accesses)]));
  const touchedAt = new Map<Use, ProjectSingleton[]>();
  for (const [singleton, all] of touches) for (const { use } of all) addTo(touchedAt, use, singleton);

  const describe = (singleton: ProjectSingleton): Relations => {
    const filesWhere = (writes: boolean): string[] =>
      (touches.get(singleton) ?? []).filter((touch) => touch.writes === writes).map(({ use }) => use.file);
    const [readers, writers] = [sortedOnce(filesWhere(false)), sortedOnce(filesWhere(true))];
    const reached = ownUses(linker, singleton, singleton.accesses).flatMap((use) => touchedAt.get(use) ?? []);
    return {
      state: heldState(catalog, singleton, singleton.accesses),
      readers: readers.filter((file) => !isTestFile(file) && !writers.includes(file)),
      writers: writers.filter((file) => !isTestFile(file)),
      tests: sortedOnce([...readers, ...writers, ...modules.mockersOf(singleton.file)].filter(isTestFile)),
      dependsOn: sortedOnce(reached.filter((other) => isDependency(singleton, other)).map(({ id }) => id)),
    };
  };
  return new Map(listed.map((singleton) => [singleton, describe(singleton)]));
}

/** Variables of one module share their functions and are rewritten together, so they do not wait for each other. */
function isDependency(user: ProjectSingleton, used: ProjectSingleton): boolean {
  const isVariable = user.kind === 'module-state' || user.kind === 'global';
  return user.id !== used.id && !(isVariable && user.file === used.file);
}

function sortedOnce(names: string[]): string[] {
  return [...new Set(names)].sort();
}
