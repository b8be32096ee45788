import type { SingletonChange, SingletonRecipe } from '../../plan/each-singleton.js';
import { cellsOf } from '../../refactors/statics/cells.js';
import { classModel } from '../../refactors/statics/class-model.js';
import { declareAsFields } from '../../refactors/statics/open-cells.js';
import { redirect } from '../../refactors/statics/redirect.js';
import { checkNotReachedThroughSubclass } from '../../refactors/statics/sharing.js';
import { askForOwnSlots, needsNoHelper } from './own-slot.js';
import { callHelper, cellsWithHelper, PER_SUBCLASS } from './per-subclass.js';

export const subclassRecipe: SingletonRecipe = {
  appliesTo: ({ kind }) => kind === 'accessor' || kind === 'static-state',
  rewrite(singleton, project): SingletonChange | undefined {
    const model = classModel(project, singleton);
    const cells = cellsOf(model);
    const served = cellsWithHelper(model);
    const unserved = cells.filter(({ name }) => !served.has(name));
    const isPlain = served.size === 0 && needsNoHelper(model, cells);
    const redirection = redirect(model, cells, isPlain ? askForOwnSlots(model) : undefined);
    const usesHelper = !isPlain && unserved.length > 0;
    const declarations = usesHelper
      ? callHelper(model, unserved, redirection)
      : declareAsFields(model, cells, undefined);
    const changes = [...redirection.edits, ...declarations];
    if (changes.length + redirection.openings.length === 0) return undefined;
    if (changes.length > 0) checkNotReachedThroughSubclass(model, redirection.stateful);
    return {
      edits: [...changes, ...redirection.openings],
      helpers: usesHelper ? [PER_SUBCLASS] : [],
      notes: redirection.notes,
    };
  },
};
