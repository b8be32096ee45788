import type { Hierarchy } from '@unsingleton/analysis';
import type { RecipeOptions } from '../../plan/plan.js';
import type { Project } from '../../project/project.js';

/** What the steps that add a parameter are asked to do. */
export class InjectionContext {
  readonly hierarchy: Hierarchy;

  constructor(
    readonly project: Project,
    readonly options: RecipeOptions,
    /** Whether the new parameters have no default, so that every call has to change. */
    readonly addsRequired = false,
  ) {
    this.hierarchy = project.hierarchy;
  }

  /** The most arguments with which a call that stays as it is still works, once a parameter follows those declared. */
  safeArguments(declared: number): number {
    return this.addsRequired ? -1 : declared;
  }
}
