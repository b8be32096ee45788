import { planRewrite } from './api/rewrite.js';
import type { PlanOptions, RecipeName, RewritePlan } from './api/types.js';

export { apply } from './api/apply.js';
export { scan } from './api/scan.js';
export type * from './api/types.js';
export { Refusal } from './refusal.js';

/** Works out what a recipe would do. Nothing is written. */
export async function plan(recipe: RecipeName, options: PlanOptions = {}): Promise<RewritePlan> {
  return planRewrite(recipe, options);
}
