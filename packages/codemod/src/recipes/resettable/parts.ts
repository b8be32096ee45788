import { NEW } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { classModel } from '../../model/classes/class-model.js';
import { hasStatePerSubclass } from '../../model/classes/generated.js';
import { type StateField } from '../../model/state/fields.js';
import { fieldsIn, instanceStorageOf, stateStorageOf, type Storage } from '../../model/state/storage.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { scopeOf, type ResetTarget } from './targets.js';
import { mixinHolding } from './mixin.js';

/** The share of a singleton that one reset puts back. */
export interface StatePart {
  /** The method that does it. The module's function does it where there is no target. */
  method: 'resetInstance' | 'resetState';
  storage: Storage[];
  fields: StateField[];
  /** Where its variables can be seen. */
  scope: Node;
  /** Where its method goes, if not into the singleton's own class. */
  mixin?: ResetTarget & { kind: 'class' };
  /** Whether each subclass has its own. */
  isPerClass: boolean;
}

export function partsOf(project: Project, singleton: ProjectSingleton, target: ResetTarget | undefined): StatePart[] {
  const tree = project.tree(singleton.file);
  const isOutside = ({ isPrivate, declaration }: StateField): boolean =>
    isPrivate && declaration !== undefined && target?.kind === 'class' && !isWithin(target.node, declaration.start);
  // The class inside a mixin has no name outside it, so only its own code can reach its fields.
  const hidden = (each: Storage): Storage =>
    'field' in each ? { ...each, field: { ...each.field, isPrivate: true } } : each;
  const part = (method: StatePart['method'], given: Storage[]): StatePart[] => {
    const names = fieldsIn(given).flatMap(({ path }) => path.slice(0, 1));
    const mixin =
      target && names.length > 0 && names.length === given.length ? mixinHolding(tree, target, names) : undefined;
    if (!mixin && fieldsIn(given).some(isOutside))
      throw new Skip(
        'state-elsewhere',
        `The private state of ${singleton.displayName} is split between the class and its mixin.`,
      );
    const storage = mixin ? given.map(hidden) : given;
    const fields = fieldsIn(storage);
    const scope =
      fields.map(({ holder }) => scopeOf(tree, holder)).find((each) => each !== tree.program) ?? tree.program;
    return storage.length > 0
      ? [{ method, storage, fields, scope, mixin, isPerClass: !mixin && isPerClass(project, target, storage) }]
      : [];
  };
  const slots = instanceStorageOf(project, singleton).filter(({ kind }) => kind !== 'inherited');
  return [...part('resetInstance', slots), ...part('resetState', stateStorageOf(project, singleton))];
}

/** Whether subclasses have this state for themselves: by a recipe's doing, or because it is assigned through `this`. */
function isPerClass(project: Project, target: ResetTarget | undefined, storage: Storage[]): boolean {
  if (target?.kind !== 'class') return false;
  if (storage.some(({ kind }) => kind === 'table')) return true;
  const fields = fieldsIn(storage);
  if (fields.some(({ name, holder }) => name[0] === '#' || holder !== target.binding)) return false;
  if (target.fact.binding && hasStatePerSubclass(classModel(project, target.fact))) return true;
  const isExtended =
    target.fact.abstract ||
    project.uses
      .usesOf(target.binding)
      .some(({ use, path }) => (use.to.role === 'extended' && path.length === 0) || (use.viaThis && path[0] === NEW));
  return isExtended && fields.some(({ assignments }) => assignments.some(({ viaThis, aliased }) => viaThis || aliased));
}
