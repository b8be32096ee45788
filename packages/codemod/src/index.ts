import { apply as applyPlan } from './api/apply.js';
import { checkPlan } from './api/check-plan.js';
import { planRewrite } from './api/rewrite.js';
import { scan as scanProject } from './api/scan/index.js';
import type * as Api from './api/types.js';
import { RECIPES } from './recipes/index.js';

export { Refusal } from './refusal.js';

export const scan: typeof Api.scan = scanProject;
export const plan: typeof Api.plan = async (recipe, options = {}) => {
  const rewrite = planRewrite(recipe, options);
  return options.checkTypes ? checkPlan(rewrite, options) : rewrite;
};
export const apply: typeof Api.apply = applyPlan;
export const RECIPE_NAMES: typeof Api.RECIPE_NAMES = Object.keys(RECIPES) as Api.RecipeName[];
