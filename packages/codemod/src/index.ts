import { apply as applyPlan } from './api/apply.js';
import { planRewrite } from './api/rewrite.js';
import { scan as scanProject } from './api/scan/index.js';
import type * as Api from './api/types.js';
import { RECIPES } from './recipes/index.js';

export { Refusal } from './refusal.js';

export const scan: typeof Api.scan = scanProject;
export const plan: typeof Api.plan = async (recipe, options = {}) => planRewrite(recipe, options);
export const apply: typeof Api.apply = applyPlan;
export const RECIPE_NAMES: typeof Api.RECIPE_NAMES = Object.keys(RECIPES) as Api.RecipeName[];
