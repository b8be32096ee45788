import { canBeReset, isTestable, isTestFile } from '@unsingleton/analysis';
import type { RecipeOptions } from '../../plan/plan.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { hasPartialReset } from '../resettable/restore/instance.js';

export const CAN_BE_BUILT = 'a test can build its own';

/** Why a singleton needs no change, if it needs none. */
export function whyLeftAlone(
  project: Project,
  singleton: ProjectSingleton,
  { setup }: RecipeOptions,
): string | undefined {
  // The setup file needs a reset that it can call.
  if (setup !== undefined) return undefined;
  if (hasPartialReset(project, singleton)) return undefined;
  if (canBeReset(project.catalog, singleton)) return 'it has a reset already';
  if (!isTestable(project.catalog, singleton)) return undefined;
  // A second object helps only where a test can hand it to those who use the first.
  const accesses = singleton.accesses.filter(({ file }) => !isTestFile(file));
  const hasSeams = singleton.kind === 'module-state' || accesses.length === 0 || accesses.some(isSeam);
  return hasSeams ? CAN_BE_BUILT : undefined;
}

/** A parameter's default, or what `inject` leaves at the top of a file: a provider as an argument, or a member of `deps`. */
function isSeam({ use: { inDefault, fn, to, path }, depth }: ProjectSingleton['accesses'][number]): boolean {
  if (inDefault || !fn || fn.class || to.role !== 'returned' || depth < path.length) return inDefault;
  const { parent, passedTo } = fn;
  return passedTo ? !parent : parent !== undefined && !parent.parent && !parent.class;
}
