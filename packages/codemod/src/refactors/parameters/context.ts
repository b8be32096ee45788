import type { Binding, Hierarchy, Use } from '@unsingleton/analysis';
import { isPublished, moduleEscapesOf, templateUsing } from '../../model/flow/outside-users.js';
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

  /** @deprecated */
  isPublished(binding: Binding): boolean {
    return isPublished(this.project, binding);
  }

  /** @deprecated */
  moduleEscapesOf(binding: Binding): readonly Use[] {
    return moduleEscapesOf(this.project, binding);
  }

  /** @deprecated */
  templateUsing(binding: Binding, name: string): string | undefined {
    return templateUsing(this.project, binding, name);
  }
}
