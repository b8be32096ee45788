import { addTo, groupBy } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { RECIPES } from '../../recipes/index.js';
import type { RecipeName, RecipeTrial } from '../types.js';

const OTHER_SPELLING = 'behavior-module';

/** Plans every recipe, and gives by singleton what each would do. `eliminate` is tried only with roots. */
export function tryRecipes(
  project: Project,
  roots: readonly string[] | undefined,
  onProgress?: (step: string) => void,
): Map<string, RecipeTrial[]> {
  const trials = new Map<string, RecipeTrial[]>();
  for (const [name, recipe] of Object.entries(RECIPES)) {
    if (name === OTHER_SPELLING || (recipe.flags.includes('roots') && !roots?.length)) continue;
    onProgress?.(`Trying ${name}`);
    const plan = recipe.plan(project, { roots });
    const rewritten = groupBy(plan.rewritten, (site) => site.singleton);
    const skipped = groupBy(plan.skipped, (site) => site.singleton);
    for (const id of new Set([...rewritten.keys(), ...skipped.keys()])) {
      const skips = skipped.get(id) ?? [];
      addTo(trials, id, {
        name: name as RecipeName,
        rewritten: rewritten.get(id)?.length ?? 0,
        skipped: skips.length,
        reasons: [...new Set(skips.map(({ reason }) => reason))].sort(),
      });
    }
  }
  return trials;
}
