import { calleeName, goesToPerSubclass, runsAtLoad, unwrap, type ClassFact, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { someBelow } from '../../syntax/nodes.js';
import type { StateField } from '../state/fields.js';
import { isGuardedReceiver, staticsNamed, type ClassModel } from './class-model.js';

/** Whether `subclass` or `clone` has rewritten a class, whose members then work on the class that they are called on. */
export function hasStatePerSubclass(model: ClassModel): boolean {
  const { project, binding, node, references } = model;
  return (
    hasCloneMethod(model) ||
    references.some(({ form, use }) => form !== 'name' && ownPropertyAskedBy(use) !== undefined) ||
    project.uses.usesOf(binding).some(({ use, path }) => path.length === 0 && goesToPerSubclass(use)) ||
    someBelow(node.body, (each) => isGuardedReceiver(each) || choosesHolder(model, each))
  );
}

/** `this === Config ? globalThis : this`, by which a subclass keeps a slot of another object on itself. */
export function choosesHolder({ references }: ClassModel, node: Node | null | undefined): boolean {
  if (node?.type !== 'ConditionalExpression' || node.test.type !== 'BinaryExpression') return false;
  const formOf = (part: Node): string | undefined => references.find((each) => each.node === unwrap(part))?.form;
  return node.test.operator === '===' && formOf(node.test.right) === 'name' && formOf(node.alternate) !== undefined;
}

/**
 * What a mixin's own code calls the holder of a static field. It says `this` where an assignment from outside puts the
 * field on the singleton's class, and a reset has to do the same.
 */
export function holderInMixin(behaviour: ClassFact, { name, uses }: StateField): string {
  const inside = uses.filter(
    ({ use }) => use.file === behaviour.file && isWithin(behaviour, use.start) && !runsAtLoad(use.fn),
  );
  const isNamed = inside.some(({ use }) => !use.viaThis && !use.aliased);
  return isNamed || name[0] === '#' ? (behaviour.name as string) : 'this';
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
