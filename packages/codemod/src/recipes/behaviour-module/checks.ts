import { calleeName, globalName } from '@unsingleton/analysis';
import type { ClassElement, Node } from 'oxc-parser';
import { isInert } from '../../model/flow/inert-code.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isStatic, type ClassModel } from '../../refactors/statics/class-model.js';
import { declarationIn, someBelow } from '../../syntax/nodes.js';
import { topStatement } from '../../syntax/tree.js';
import type { Division } from './division.js';

/** Skips a class whose members must stay on the class itself. */
export function checkCanBeSplit({ tree, node, fact, binding, members }: ClassModel, { moved }: Division): void {
  const refuse = (detail: string): never => {
    throw new Skip('unsupported-shape', detail);
  };
  const statement = topStatement(node);
  const isAmongOthers =
    (statement.type === 'VariableDeclaration' && statement.declarations.length > 1) || !binding.topLevel;
  if (isAmongOthers || !tree.startsLine(statement.start))
    refuse('The class is not a statement of its own at the top level.');
  if (fact.decorated || [...moved].some((member) => 'decorators' in member && member.decorators.length > 0)) {
    throw new Skip('own-members-matter', 'It has decorators.');
  }
  if (node.abstract && (node.superClass || node.body.body.some(({ type }) => type.startsWith('TSAbstract'))))
    refuse('It has abstract members.');
  const isMerged = tree.program.body.some((each) => {
    const declaration = declarationIn(each);
    return declaration.type === 'TSInterfaceDeclaration' && declaration.id.name === binding.name;
  });
  if (isMerged) refuse('An interface of the same name adds members to it.');
  const hasEffects = (member: ClassElement): boolean => isStatic(member) && !isInert(tree, member);
  const [stays, moves] = [
    members.find((each) => hasEffects(each) && !moved.has(each)),
    members.findLast((each) => hasEffects(each) && moved.has(each)),
  ];
  if (stays && moves && stays.start < moves.start)
    refuse('Its static fields would get their first values in another order.');
  const asksForBrand = (each: Node): boolean =>
    each.type === 'BinaryExpression' && each.left.type === 'PrivateIdentifier';
  if (members.some((member) => !moved.has(member) && someBelow(member, asksForBrand)))
    refuse('It asks whether an object has one of its #private members.');
  const reflects = fact.instanceUses.some(({ path, to }) => {
    const callee = calleeName(to.into);
    return (
      path[0] === '__proto__' ||
      (path.length === 0 &&
        (globalName(to.into)?.endsWith('.getPrototypeOf') || /^(auto-?bind|makeAutoObservable)/i.test(callee)))
    );
  });
  if (reflects) throw new Skip('own-members-matter', 'Its objects look at their own prototype.');
}
