import { addTo } from '@unsingleton/analysis';
import { overlap, type Edit } from '../edit/edits.js';
import { provideHelper, type Helper } from '../edit/helpers.js';
import type { Project, ProjectSingleton } from '../project/project.js';
import { checkDeclarationNotDisabled, checkEditable, checkNotWithheld, isChosen } from './guards.js';
import { PlanBuilder } from './plan-builder.js';
import type { Plan, PlannedFile, RecipeOptions } from './plan.js';
import { attempt, Skip } from './skip-reasons.js';

export interface SingletonChange {
  edits: Edit[];
  created?: PlannedFile[];
  notes?: string[];
  /** The helpers that its file calls, each by the name that `helperName` gives. */
  helpers?: Helper[];
}

/** A recipe that changes singletons themselves, one at a time. */
export interface SingletonRecipe<Change extends SingletonChange = SingletonChange> {
  /** What it is offered. Without this, the project's singletons. */
  singletons?: readonly ProjectSingleton[];
  appliesTo(singleton: ProjectSingleton, project: Project): boolean;
  /** Throws a `Skip` to leave it alone. Gives nothing where it is in the wanted form already. */
  rewrite(singleton: ProjectSingleton, project: Project): Change | undefined;
  /** Adds what several singletons share, once it is known which changes are made. */
  finish?(changes: Change[], plan: PlanBuilder): void;
}

export function planEachSingleton<Change extends SingletonChange>(
  project: Project,
  options: RecipeOptions,
  recipe: SingletonRecipe<Change>,
): Plan {
  const plan = new PlanBuilder(project);
  const made = new Map<string, Edit[]>();
  const changes: Change[] = [];
  const helperUsers = new Map<Helper, string[]>();
  for (const singleton of recipe.singletons ?? project.singletons) {
    const { id, name, file, line } = singleton;
    const source = project.file(file);
    if (!isChosen(singleton, options) || !source?.selected || source.readOnly === 'generated') continue;
    if (!recipe.appliesTo(singleton, project)) continue;
    const site = { singleton: id, file, line };
    const change = attempt(() => {
      checkEditable(project, [file]);
      checkDeclarationNotDisabled(project, singleton);
      const result = recipe.rewrite(singleton, project);
      if (!result) return undefined;
      checkNotWithheld(id, options);
      checkEditable(project, result.edits);
      if (singleton.holder?.exported && project.unreadableMayUse(name, file)) throw new Skip('unreadable-dependent');
      const clashes = (edit: Edit): boolean =>
        (made.get(edit.file) ?? []).some((other) => overlap(edit, other) && edit.text !== other.text);
      if (result.edits.some(clashes)) throw new Skip('unsupported-shape', 'It shares its code with another singleton.');
      return result;
    });
    if (change instanceof Skip) plan.skip(site, change);
    else if (change) {
      changes.push(change);
      change.edits.forEach((edit) => addTo(made, edit.file, edit));
      change.helpers?.forEach((helper) => addTo(helperUsers, helper, file));
      plan.rewrite(id, [site], change.edits);
      change.created?.forEach((created) => plan.create(created));
      change.notes?.forEach((message) => plan.note({ singleton: id, message }));
    }
  }
  recipe.finish?.(changes, plan);
  for (const [helper, files] of helperUsers) plan.add(provideHelper(project, helper, files));
  return plan.build();
}
