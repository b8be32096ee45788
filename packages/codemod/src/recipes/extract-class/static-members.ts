import { functionIn, isFunction, ownMember, type Member } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { inheritedFrom, memberAt, type ClassModel } from '../../model/classes/class-model.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { changedByMove } from '../../model/moved-code.js';
import { stateField, valueOf } from '../../model/state/fields.js';
import { isGeneratedReset } from '../../model/state/generated.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isPlainName } from '../../syntax/names.js';
import { hasOverloads, nodesIn, returnsValue } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import type { Routine, Variable } from './model.js';
import { canBeMethod, checkInitial, statedType, withInitial } from './movable.js';
import { accessesTo, isOffered, mayBeAssignedUnseen, type StaticAccess } from './statics.js';

export function isCode({ kind, value }: Member): boolean {
  return kind !== 'field' || value.kind === 'function';
}

export function canMove(model: ClassModel, accesses: StaticAccess[], member: Member): boolean {
  const { tree, project } = model;
  const home = memberAt(model, member.start);
  const uses = project.uses.usesOf(model.binding);
  const isReplaced = uses.some(({ use: { to }, path }) =>
    path.length === 0
      ? to.key === member.name
      : isCode(member) && path.join() === member.name && to.role === 'assigned',
  );
  if (!home || member.decorated || isReplaced || !isPlainName(member.name) || isGeneratedReset(tree, home))
    return false;
  if (!isCode(member)) {
    const value = home.type === 'PropertyDefinition' ? home.value : undefined;
    return (
      member.access !== 'public' &&
      !!value &&
      !isFunction(value) &&
      hasNoEffect(value) &&
      !project.catalog.heldBy(model.binding)?.accessors.length
    );
  }
  const fact = functionIn(member.value);
  const fn = fact && tree.functionNode(fact);
  if (!fn?.body || fn.parent !== home || hasOverloads(fn) || !canBeMethod(tree, fn)) return false;
  const usesThisWhole = ownThisIn(fn).some(
    (node) => model.isExtended || !accesses.some((access) => access.node.object === node),
  );
  const hidden = model.fact.members.filter((each) => each.access !== 'public').map(({ name }) => name);
  const isOwnAccess = (node: Node): boolean => accesses.some((access) => access.node.property === node);
  const needsInsides = nodesIn(fn).some(
    (node) =>
      (node.type === 'PrivateIdentifier' && !isOwnAccess(node)) ||
      (node.type === 'Identifier' &&
        !isOwnAccess(node) &&
        node.parent &&
        /^(MemberExpression|Property)$/.test(node.parent.type) &&
        hidden.includes(node.name) &&
        'key' in node.parent === (node.parent.parent?.type === 'ObjectPattern')) ||
      (node.type === 'NewExpression' &&
        model.fact.constructorAccess !== 'public' &&
        model.references.some((each) => each.node === node.callee)),
  );
  const lacksType = tree.compiler.isolatedDeclarations && tree.isTypeScript && !fn.returnType && returnsValue(fn.body);
  return (
    !usesThisWhole && !needsInsides && !lacksType && !changedByMove(tree, fn, { at: tree.program, keepsThis: true })
  );
}

export function variableOf(model: ClassModel, accesses: StaticAccess[], name: string, isState: boolean): Variable {
  const { project, tree, binding: holder } = model;
  const parent = inheritedFrom(project, model.fact, name);
  if (parent) throw new Skip('shared-through-subclass', `${holder.name} inherits ${name} from ${parent.name}.`);
  const field = stateField(project, { holder, path: [name] });
  const member = ownMember(holder, name);
  const { declaration } = field;
  if (member?.decorated || declaration?.type === 'AccessorProperty' || !isPlainName(name)) {
    throw new Skip('not-a-declaration', `${name} is no plain field.`);
  }
  if (!declaration && tree.isTypeScript) throw new Skip('needs-type', `${name} is not declared in the class.`);
  const own = withInitial(tree, field, valueOf(declaration));
  const { initial } = own;
  const isReassigned =
    field.uses.some(({ use, rest }) => rest.length === 0 && use.to.role === 'assigned') ||
    mayBeAssignedUnseen(model, name);
  if (field.uses.some(({ use, rest }) => rest.length === 0 && use.to.role === 'deleted'))
    throw new Skip('not-a-declaration', `${name} is deleted.`);
  checkInitial(
    own,
    accesses.map(({ node }) => node),
  );
  const earlier = model.node.body.body.filter(
    (each) =>
      each.end <= (declaration?.start ?? 0) && (each.type === 'StaticBlock' || ('static' in each && each.static)),
  );
  const needsClass =
    initial &&
    (ownThisIn(initial).some((node) => node.parent?.type !== 'MemberExpression') ||
      tree.scopes
        .freeReferencesIn(initial)
        .some(
          ({ node, kind }) => kind === 'value' && node.name === holder.name && node.parent?.type !== 'MemberExpression',
        ));
  const movesInTime =
    initial &&
    !hasNoEffect(initial) &&
    ![...earlier, model.node.superClass].every((each) => !each || hasNoEffect(each));
  if (needsClass || movesInTime)
    throw new Skip('load-order', `The first value of ${name} cannot be made before the class.`);
  const needsType = tree.isTypeScript && tree.compiler.isolatedDeclarations && statedType(own) === undefined;
  if (needsType) throw new Skip('needs-type', `${name} would be a public field.`);
  return {
    kind: 'variable',
    member: name,
    home: declaration ?? model.node.body,
    field: own,
    references: accessesTo(accesses, name),
    isOffered: isOffered(model, accesses, name),
    isReassigned: isReassigned || (isState && field.shape.sort === 'primitive'),
    mindsThis: false,
  };
}

export function routineOf(model: ClassModel, accesses: StaticAccess[], member: Member): Routine {
  const home = memberAt(model, member.start) as Node & { value: Routine['fn'] };
  const kind = member.kind === 'getter' ? 'get' : member.kind === 'setter' ? 'set' : 'method';
  const references =
    member.kind === 'setter' && ownMember(model.binding, member.name) ? [] : accessesTo(accesses, member.name);
  const isPaired = model.fact.members.filter((each) => each.static && each.name === member.name).length > 1;
  return {
    kind,
    member: member.name,
    home,
    fn: home.value,
    annotation: home.type === 'PropertyDefinition' ? home.typeAnnotation?.typeAnnotation : undefined,
    references,
    // A private method that nothing calls is there for someone who goes round the types.
    isOffered: isPaired || references.length === 0 || isOffered(model, accesses, member.name),
  };
}
