import type { Plan, RecipeOptions } from '../plan/plan.js';
import type { Project } from '../project/project.js';

export interface Recipe {
  summary: string;
  flags: readonly ('style' | 'publicApi' | 'setup' | 'roots')[];
  plan(project: Project, options: RecipeOptions): Plan;
}

export const RECIPES: Readonly<Record<string, Recipe>> = {};
