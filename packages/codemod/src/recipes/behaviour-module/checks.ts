import type { ClassElement, Node } from 'oxc-parser';
import { isConstructor, isStatic } from '../../model/classes/members.js';
import { ownPropertyUse, prototypeUse } from '../../model/classes/reflection.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import type { BehaviourStyle } from '../../plan/plan.js';
import { Skip } from '../../plan/skip-reasons.js';
import { describe } from '../../refactors/statics/receiver.js';
import { checkNotLocked } from '../../refactors/statics/sharing.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import { isWithin } from '../../syntax/edits.js';
import { constructorsOf, declarationIn, someBelow } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import { topStatement } from '../../syntax/tree.js';
import type { Division } from './division.js';
import { checkLoadOrder } from './load-order.js';
import type { Retargeting } from './references.js';
import type { Split } from './split.js';

/** Skips a class that cannot have another one put above it. */
export function checkCanBeSplit({ tree, node, fact, binding, singleton }: SingletonClass): void {
  const { name } = singleton;
  const refuse = (cause: string): never => {
    throw new Skip('unsupported-shape', `${name} ${cause}.`);
  };
  if (fact.decorated) throw new Skip('own-members-matter', `${name} has a decorator.`);
  if (singleton.accessors.some(({ storage }) => storage.kind === 'base'))
    refuse('gets its accessor from the class that it extends');
  const statement = topStatement(node);
  const isAmongOthers = statement.type === 'VariableDeclaration' && statement.declarations.length > 1;
  if (isAmongOthers || !binding.topLevel || !tree.startsLine(statement.start))
    refuse('is not a statement of its own at the top level');
  if (node.abstract && (node.superClass || node.body.body.some(({ type }) => type.startsWith('TSAbstract'))))
    refuse('has abstract members');
  const isMerged = tree.program.body
    .map(declarationIn)
    .some((each) => each.type === 'TSInterfaceDeclaration' && each.id.name === binding.name);
  if (isMerged) refuse('gets more members from an interface of the same name');
}

/** Skips where the new class would give a test nothing of its own. */
export function checkHasBehaviour(
  { singleton, project, fact }: SingletonClass,
  { moved, movedState }: Division,
  style: BehaviourStyle,
): void {
  const { name, accessors, staticState } = singleton;
  if (movedState.length > 0) return;
  // Where no test could build an object, a base class lets it.
  if (accessors.length === 0 && (style === 'mixin' || fact.constructorAccess === 'public')) {
    if (style === 'class')
      throw new Skip('no-behaviour', `${name} has only static state, which stays shared in this style.`);
    throw new Skip(
      'state-elsewhere',
      `${name} cannot hand ${staticState.join(', ')} to a mixin: it is inherited, kept for each subclass, needed at load, or used only outside.`,
    );
  }
  if (
    accessors.length > 0 &&
    accessors.every(({ instanceClass }) => instanceClass && !project.hierarchy.familyOf(fact).includes(instanceClass))
  )
    throw new Skip('no-behaviour', `${name} hands out an object of another class.`);
  const isEmpty = (member: ClassElement): boolean =>
    isConstructor(member) &&
    !someBelow(member, ({ type }) => type === 'ThisExpression' || type === 'TSParameterProperty' || type === 'Super');
  if ([...moved].every(isEmpty)) throw new Skip('no-behaviour', `${name} has only static members.`);
}

/** Skips where code relies on the moved members being the class's own, or on when they come to exist. */
export function checkMembersCanMove(split: Split, retargeting: Retargeting): void {
  const { model, moved, movedStatics } = split;
  const { project, binding, members, singleton } = model;
  const decorated = [...moved].find((member) => 'decorators' in member && member.decorators.length > 0);
  if (decorated) throw new Skip('own-members-matter', `${describe(model, decorated)} has a decorator.`);
  const asksForBrand = (each: Node): boolean =>
    each.type === 'BinaryExpression' && each.left.type === 'PrivateIdentifier';
  const asking = members.find((member) => !moved.has(member) && someBelow(member, asksForBrand));
  if (asking)
    throw new Skip('meaning-changes', `${describe(model, asking)} asks whether an object has a #private member.`);
  const deleted = project.uses
    .usesOf(binding)
    .find(({ use, path }) => use.to.role === 'deleted' && movedStatics.has(path.join()));
  const listing =
    prototypeUse(model) ??
    deleted?.use ??
    (movedStatics.size > 0 ? ownPropertyUse(model, (name) => movedStatics.has(name)) : undefined);
  if (listing)
    throw new Skip('own-members-matter', `${project.placeOf(listing)} works on the own members of ${singleton.name}.`);
  checkParametersCanComeFirst(split);
  if (movedStatics.size > 0) checkNotLocked(project, binding);
  checkSubclassesKeepFields(split, retargeting);
  checkLoadOrder(split, retargeting);
}

/** A class with a parent evaluates its parameters before it has fields or a `this`. One without does so afterwards. */
function checkParametersCanComeFirst({ model, style }: Split): void {
  const { node, members, singleton, tree } = model;
  if (style === 'class' || node.superClass) return;
  const fieldsAct = members.some(
    (each) =>
      !isStatic(each) && each.type !== 'MethodDefinition' && 'value' in each && each.value && !hasNoEffect(each.value),
  );
  const parameters = constructorsOf(node).flatMap(({ value }) => value.params);
  const readsState = (parameter: Node): boolean =>
    tree.facts.uses.some(
      ({ root, path: [name = ''], start }) =>
        isWithin(parameter, start) &&
        root.kind === 'binding' &&
        (root === model.binding ? singleton.staticState.includes(name) : root.reassigned),
    );
  if (parameters.some((each) => ownThisIn(each).length > 0 || (fieldsAct && (!hasNoEffect(each) || readsState(each)))))
    throw new Skip(
      'meaning-changes',
      `A parameter of ${singleton.name} gets its default after the fields have their values.`,
    );
}

/** An accessor would pass a subclass's assignment on to the field of its parent. */
function checkSubclassesKeepFields({ model }: Split, { needAccessors }: Retargeting): void {
  for (const child of model.descendants) {
    const uses = child.binding ? model.project.uses.usesOf(child.binding) : [];
    const name = needAccessors.find(
      (each) =>
        uses.some(({ use, path }) => use.to.role === 'assigned' && path.join() === each) ||
        child.members.some((member) => member.static && member.name === each),
    );
    if (name)
      throw new Skip(
        'shared-through-subclass',
        `${child.name ?? 'A subclass'} sets ${model.binding.name}.${name} on itself.`,
      );
  }
}
