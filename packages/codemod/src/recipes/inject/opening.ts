import { isClassFact } from '../../model/flow/call-sites.js';
import { isPublished } from '../../model/flow/outside-users.js';
import type { Note, RecipeOptions } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import { conventionOf } from '../../project/frameworks.js';
import type { Project } from '../../project/project.js';
import { accessEdits } from '../../refactors/constructors/open.js';
import { nameOf } from '../../refactors/parameters/hosts/host-of.js';
import type { Edit } from '../../syntax/edits.js';
import type { Unit } from './units.js';

/** A class that no test can build, nor have a factory build. Only a singleton's own gets this far. */
export function isClosed({ fact, isPrivate, incoming }: Unit): boolean {
  return isPrivate && isClassFact(fact) && incoming.length === 0;
}

/** Lets a test get at the new parameter of a closed class, or says what is left to do. */
export function openingOf(
  project: Project,
  { publicApi }: RecipeOptions,
  unit: Unit,
): { edits: Edit[]; note: Note } | undefined {
  const { fact } = unit;
  const singleton =
    isClosed(unit) && project.singletons.find((each) => each.instanceClass === fact || each.class === fact);
  if (!singleton || !isClassFact(fact)) return undefined;
  const isPublic = !publicApi && [fact.binding, singleton.holder].some((each) => each && isPublished(project, each));
  const edits =
    isPublic || conventionOf(project.tree(fact.file)) ? [] : attempt(() => accessEdits(project, singleton, fact));
  const isOpened = !(edits instanceof Skip) && edits.length > 0;
  const [was, now] =
    fact.constructorAccess === 'public'
      ? ['is not exported', 'is now exported']
      : [`has a ${fact.constructorAccess} constructor`, 'now has a public constructor'];
  const message = isOpened
    ? `${now}, so that a test can pass it fakes.`
    : `${was}, so a test can pass it nothing yet. Run open on it.`;
  return { edits: isOpened ? edits : [], note: { singleton: singleton.id, message: `${nameOf(fact)} ${message}` } };
}
