import type { Plan, RecipeOptions } from '../../plan/plan.js';
import type { Project } from '../../project/project.js';
import { planRoots } from './roots/index.js';
import { planServices } from './services/index.js';

export function planEliminate(project: Project, options: RecipeOptions): Plan {
  const { services } = options;
  return services === undefined ? planRoots(project, options) : planServices(project, options, services);
}
