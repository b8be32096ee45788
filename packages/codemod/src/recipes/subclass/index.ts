import type { SingletonChange, SingletonRecipe } from '../../plan/each-singleton.js';
import { declareAsFields } from '../../refactors/statics/open-fields.js';
import { ownFieldsOf } from '../../refactors/statics/own-fields.js';
import { redirect } from '../../refactors/statics/redirect.js';
import { checkNotReachedThroughSubclass } from '../../refactors/statics/sharing.js';
import { singletonClass } from '../../refactors/statics/singleton-class.js';
import { fieldsWithHelper, PER_SUBCLASS } from './helper.js';
import { askForOwnSlots, needsNoHelper } from './own-slot.js';
import { callHelper } from './per-subclass.js';

export const subclassRecipe: SingletonRecipe = {
  appliesTo: ({ kind }) => kind === 'accessor' || kind === 'static-state',
  rewrite(singleton, project): SingletonChange | undefined {
    const model = singletonClass(project, singleton);
    const fields = ownFieldsOf(model);
    const served = fieldsWithHelper(model);
    const unserved = fields.filter(({ name }) => !served.has(name));
    const isPlain = served.size === 0 && needsNoHelper(model, fields);
    const redirection = redirect(model, fields, 'A subclass', isPlain ? askForOwnSlots(model) : undefined);
    const usesHelper = !isPlain && unserved.length > 0;
    const declarations = usesHelper ? callHelper(model, unserved, redirection) : declareAsFields(model, fields);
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
