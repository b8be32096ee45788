import { addTo, groupBy } from '@unsingleton/analysis';
import { provideHelper, type Helper } from '../edit/helpers.js';
import { isTestSupport } from '../model/test-support.js';
import type { Project, ProjectSingleton } from '../project/project.js';
import type { PlannedFile } from '../project/sources.js';
import { overlap, type Edit } from '../syntax/edits.js';
import { checkDeclarationNotDisabled, checkEditable, checkNoBrokenUser, checkNotWithheld, isChosen } from './guards.js';
import { PlanBuilder } from './plan-builder.js';
import type { Plan, RecipeOptions } from './plan.js';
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
  /** Adds what the singletons of one file share, and lets go of all that is kept for that file. */
  finishFile?(file: string, changes: Change[], plan: PlanBuilder): void;
  /** Adds what several files share. */
  finish?(plan: PlanBuilder): void;
}

/** Works file by file, so that few trees are in memory at a time. */
export function planEachSingleton<Change extends SingletonChange>(
  project: Project,
  options: RecipeOptions,
  recipe: SingletonRecipe<Change>,
): Plan {
  const plan = new PlanBuilder(project);
  const made = new Map<string, Edit[]>();
  const helperUsers = new Map<Helper, string[]>();
  const offered = (recipe.singletons ?? project.singletons).filter((singleton) => {
    const source = project.file(singleton.file);
    const isOwn = source?.selected && source.readOnly !== 'generated';
    return isOwn && isChosen(singleton, options) && recipe.appliesTo(singleton, project);
  });
  for (const [file, singletons] of groupBy(offered, (singleton) => singleton.file)) {
    const changes: Change[] = [];
    for (const singleton of singletons) {
      const { id, line } = singleton;
      const site = { singleton: id, file, line };
      const change = attempt(() => checkedChange(project, options, recipe, singleton, made));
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
    recipe.finishFile?.(file, changes, plan);
    project.dropTree(file);
  }
  recipe.finish?.(plan);
  for (const [helper, files] of helperUsers) plan.add(provideHelper(project, helper, files, plan.imports));
  return plan.build();
}

export function isLeftToTests(project: Project, file: string, { only, setup }: RecipeOptions): boolean {
  return !only && setup === undefined && isTestSupport(project, file);
}

function checkedChange<Change extends SingletonChange>(
  project: Project,
  options: RecipeOptions,
  recipe: SingletonRecipe<Change>,
  singleton: ProjectSingleton,
  made: ReadonlyMap<string, Edit[]>,
): Change | undefined {
  const { id, file, holder } = singleton;
  checkEditable(project, [file]);
  checkDeclarationNotDisabled(project, singleton);
  const change = recipe.rewrite(singleton, project);
  if (!change) return undefined;
  if (isLeftToTests(project, file, options)) throw new Skip('test-support');
  checkNotWithheld(id, options);
  checkEditable(project, change.edits);
  if (holder?.exported) checkNoBrokenUser(project, file, holder.name);
  const clashes = (edit: Edit): boolean =>
    (made.get(edit.file) ?? []).some((other) => overlap(edit, other) && edit.text !== other.text);
  if (change.edits.some(clashes)) throw new Skip('unsupported-shape', 'It shares its code with another singleton.');
  return change;
}
