import { hasStatic } from '@unsingleton/analysis';

import { COPY_STATE } from '../../edit/data-helpers.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { isStaticTaken } from '../../model/classes/class-model.js';
import { hasCloneMethod } from '../../model/classes/generated.js';
import { isStatic } from '../../model/classes/members.js';
import type { SingletonChange, SingletonRecipe } from '../../plan/each-singleton.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import { declareWithMembers } from '../../refactors/statics/open-fields.js';
import { ownFieldsOf } from '../../refactors/statics/own-fields.js';
import { redirect } from '../../refactors/statics/redirect.js';
import { checkNotReachedThroughSubclass } from '../../refactors/statics/sharing.js';
import { singletonClass, type SingletonClass } from '../../refactors/statics/singleton-class.js';
import { cloneMethod, sharedValueNotes } from './clone-method.js';

export const cloneRecipe: SingletonRecipe = {
  appliesTo: ({ kind }) => kind === 'accessor' || kind === 'static-state',
  rewrite(singleton, project): SingletonChange | undefined {
    const model = singletonClass(project, singleton);
    if (hasCloneMethod(model)) return undefined;
    checkNameIsFree(model);
    checkNoParentIsCloned(model);
    const { tree, node, members } = model;
    const fields = ownFieldsOf(model);
    const redirection = redirect(model, fields, 'A clone');
    if (redirection.edits.length > 0) checkNotReachedThroughSubclass(model, redirection.stateful);
    const { code, copiesDeeply } = cloneMethod(model, fields, redirection, accessKeyword(tree, node, 'public'));
    const after =
      members.findLast((member) => isStatic(member) && member.type === 'MethodDefinition') ?? members.at(-1);
    return {
      // The brace that closes an arrow function's new block has to come before a member that follows it.
      edits: [...redirection.edits, ...declareWithMembers(model, fields, code, after), ...redirection.openings],
      helpers: copiesDeeply ? [COPY_STATE] : [],
      notes: [...redirection.notes, ...sharedValueNotes(model, fields)],
    };
  },
};

function checkNameIsFree(model: SingletonClass): void {
  const { project, fact, binding } = model;
  const isDeclared = project.linker.lineage(fact).some((each) => hasStatic(each, 'clone'));
  const isAssigned = project.uses
    .usesOf(binding)
    .some(({ use, path }) => path[0] === 'clone' && use.to.role === 'assigned');
  const isInSubclass = model.descendants.length > 0 && isStaticTaken(model, 'clone');
  if (isDeclared || isAssigned || isInSubclass)
    throw new Skip('name-taken', `${binding.name} has a static clone already.`);
}

/** A parent's `clone` would be inherited, and copies only what the parent has. */
function checkNoParentIsCloned({ project, fact, binding }: SingletonClass): void {
  const ancestors = project.hierarchy.ancestorsOf(fact);
  const parent = project.singletons.find(
    (other) =>
      other.class &&
      ancestors.includes(other.class) &&
      !(attempt(() => cloneRecipe.rewrite(other, project)) instanceof Skip),
  );
  if (parent) throw new Skip('shared-through-subclass', `${binding.name} would inherit the clone of ${parent.name}.`);
}
