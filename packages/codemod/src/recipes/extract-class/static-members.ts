import { functionIn, isFunction, ownMember, type Member } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isInert } from '../../model/flow/inert-code.js';
import { Skip } from '../../plan/skip-reasons.js';
import { cellAt } from '../../refactors/state/cells.js';
import { isPlainName } from '../../syntax/names.js';
import { hasOverloads, nodesIn, returnsValue } from '../../syntax/nodes.js';
import { namesIn, ownThisIn } from '../../syntax/references.js';
import type { Routine, Variable } from './model.js';
import { canBeMethod, checkInitial, isGenerated, statedType } from './movable.js';
import type { Statics } from './statics.js';

export function isCode({ kind, value }: Member): boolean {
  return kind !== 'field' || value.kind === 'function';
}

export function canMove(statics: Statics, member: Member): boolean {
  const { tree, project } = statics.context;
  const home = statics.homeOf(member);
  const uses = project.uses.usesOf(statics.holder);
  const isReplaced = uses.some(({ use: { to }, path }) =>
    path.length === 0
      ? to.key === member.name
      : isCode(member) && path.join() === member.name && to.role === 'assigned',
  );
  if (!home || member.decorated || isReplaced || !isPlainName(member.name) || isGenerated(tree, home)) return false;
  if (!isCode(member)) {
    const value = home.type === 'PropertyDefinition' ? home.value : undefined;
    return (
      member.access !== 'public' &&
      !!value &&
      !isFunction(value) &&
      isInert(tree, value) &&
      !statics.context.project.catalog.heldBy(statics.holder)?.accessors.length
    );
  }
  const fact = functionIn(member.value);
  const fn = fact && tree.functionNode(fact);
  if (!fn?.body || fn.parent !== home || hasOverloads(fn) || !canBeMethod(tree, fn)) return false;
  const usesThisWhole = ownThisIn(fn).some(
    (node) => statics.isExtended || !statics.accesses.some((access) => access.node.object === node),
  );
  const hidden = statics.fact.members
    .filter((each) => !each.static && each.access !== 'public')
    .map(({ name }) => name);
  const isOwnAccess = (node: Node): boolean => statics.accesses.some((access) => access.node.property === node);
  const needsInsides = nodesIn(fn).some(
    (node) =>
      (node.type === 'PrivateIdentifier' && !isOwnAccess(node)) ||
      (node.type === 'Identifier' &&
        !isOwnAccess(node) &&
        node.parent &&
        /^(MemberExpression|Property)$/.test(node.parent.type) &&
        [...hidden, ...statics.hiddenStatics()].includes(node.name) &&
        'key' in node.parent === (node.parent.parent?.type === 'ObjectPattern')) ||
      (node.type === 'NewExpression' && statics.fact.constructorAccess !== 'public' && statics.isOwnClass(node.callee)),
  );
  const lacksType = tree.compiler.isolatedDeclarations && tree.isTypeScript && !fn.returnType && returnsValue(fn.body);
  return (
    !usesThisWhole &&
    !needsInsides &&
    !lacksType &&
    !namesIn(fn).some(({ name }) => name === statics.node.id?.name && name !== statics.holder.name)
  );
}

export function variableOf(statics: Statics, name: string, isState: boolean): Variable {
  const { context, holder } = statics;
  const { tree } = context;
  const cell = cellAt(context, { holder, path: [name] }, holder.name);
  const member = ownMember(holder, name);
  const { declaration } = cell;
  if (member?.decorated || declaration?.type === 'AccessorProperty' || !isPlainName(name)) {
    throw new Skip('unsupported-shape', `${name} is no plain field.`);
  }
  if (!declaration && tree.isTypeScript) throw new Skip('needs-type', `${name} is not declared in the class.`);
  // A value that is assigned after the class stays where it is, and is repeated only where that does no harm.
  const declared =
    declaration && 'value' in declaration ? ((declaration.value as Node | null) ?? undefined) : undefined;
  const isRepeatable =
    cell.initial &&
    isInert(tree, cell.initial) &&
    namesIn(cell.initial).every((node) => /^(Map|Set|undefined)$/.test(node.name));
  const initial = declared ?? (isRepeatable ? cell.initial : undefined);
  const isReassigned =
    cell.uses.some(({ use, rest }) => rest.length === 0 && use.to.role === 'assigned') ||
    statics.mayBeAssignedUnseen(name);
  if (cell.uses.some(({ use, rest }) => rest.length === 0 && use.to.role === 'deleted'))
    throw new Skip('unsupported-shape', `${name} is deleted.`);
  const own = { ...cell, initial, builtUp: cell.builtUp || initial !== cell.initial };
  checkInitial(
    context,
    own,
    statics.accesses.map(({ node }) => node),
  );
  const earlier = statics.node.body.body.filter(
    (each) =>
      each.end <= (declaration?.start ?? 0) && (each.type === 'StaticBlock' || ('static' in each && each.static)),
  );
  const needsClass =
    initial &&
    (ownThisIn(initial).some((node) => node.parent?.type !== 'MemberExpression') ||
      namesIn(initial).some(
        (node) => node.name === holder.name && !/^(MemberExpression|TSTypeReference)$/.test(node.parent?.type ?? ''),
      ));
  const movesInTime =
    initial &&
    !isInert(tree, initial) &&
    ![...earlier, statics.node.superClass].every((each) => !each || isInert(tree, each));
  if (needsClass || movesInTime)
    throw new Skip('unsupported-shape', `The first value of ${name} cannot be made before the class.`);
  const isOffered = statics.isOffered(name);
  const needsType = tree.isTypeScript && tree.compiler.isolatedDeclarations && statedType(tree, own) === undefined;
  if (needsType) throw new Skip('needs-type', `${name} would be a public field.`);
  return {
    kind: 'variable',
    member: name,
    home: declaration ?? statics.node.body,
    cell: own,
    references: statics.referencesTo(name),
    isOffered,
    isReassigned: isReassigned || (isState && cell.shape.sort === 'primitive'),
    mindsThis: false,
  };
}

export function routineOf(statics: Statics, member: Member): Routine {
  const home = statics.homeOf(member) as Node & { value: Routine['fn'] };
  const kind = member.kind === 'getter' ? 'get' : member.kind === 'setter' ? 'set' : 'method';
  const references =
    member.kind === 'setter' && ownMember(statics.holder, member.name) ? [] : statics.referencesTo(member.name);
  const isPaired = statics.fact.members.filter((each) => each.static && each.name === member.name).length > 1;
  return {
    kind,
    member: member.name,
    home,
    fn: home.value,
    annotation: home.type === 'PropertyDefinition' ? home.typeAnnotation?.typeAnnotation : undefined,
    references,
    // A private method that nothing calls is there for someone who goes round the types.
    isOffered: isPaired || references.length === 0 || statics.isOffered(member.name),
  };
}
