import { calleeName, goesToPerSubclass, type ClassFact, type Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { someBelow } from '../../syntax/nodes.js';
import { isGuardedReceiver, staticsNamed, type ClassModel } from './class-model.js';

/** Whether `subclass` or `clone` has rewritten a class, whose members then work on the class that they are called on. */
export function hasStatePerSubclass(model: ClassModel): boolean {
  const { project, binding, node, references } = model;
  return (
    hasCloneMethod(model) ||
    references.some(({ form, use }) => form !== 'name' && ownPropertyAskedBy(use) !== undefined) ||
    project.uses.usesOf(binding).some(({ use, path }) => path.length === 0 && goesToPerSubclass(use)) ||
    someBelow(node.body, isGuardedReceiver)
  );
}

/** The key in `Object.hasOwn(this, 'instance')` or `Object.prototype.hasOwnProperty.call(this, 'instance')`. */
export function ownPropertyAskedBy({ path, to }: Use): string | undefined {
  const isAsked = calleeName(to.into) === 'hasOwn' || to.into?.path.at(-2) === 'hasOwnProperty';
  return path.length === 0 && isAsked ? to.key : undefined;
}

/** A static `clone` that makes a subclass. */
export function hasCloneMethod(model: ClassModel): boolean {
  const { classes } = model.tree.facts;
  return staticsNamed(model, 'clone').some((method) =>
    classes.some(({ start, parent }) => parent && isWithin(method, start)),
  );
}

/** The class that `behaviour-module` has moved a class's members to, in either style. */
export function behaviourOf({ linker }: Project, fact: ClassFact): ClassFact | undefined {
  const parent = linker.parentOf(fact);
  const names = [fact.name, fact.binding?.name].flatMap((name) => [`${name}Behaviour`, `${name}Behavior`]);
  return fact.behaviour ?? (parent && names.includes(parent.name ?? '') ? parent : undefined);
}
