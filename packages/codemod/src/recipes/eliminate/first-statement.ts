import { isFunction, reachable, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { declaredBy } from '../../edit/imports/declarations.js';
import { isWithin } from '../../syntax/edits.js';
import { declarationIn } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';

/** The first statement at the top of a file whose running may lead to a place that needs the object. */
export function firstStatement(tree: Tree, places: readonly { use: Use }[]): Node | undefined {
  const statements: Node[] = tree.program.body;
  const holders = statements.filter((each) => places.some(({ use }) => isWithin(each, use.start)));
  const mentioned = new Map(
    statements.map((each) => [each, new Set(tree.scopes.freeReferencesIn(each).map(({ node }) => node.name))]),
  );
  const reaching = reachable(holders, (statement) =>
    declaredBy(statement).flatMap(({ name }) => statements.filter((each) => mentioned.get(each)?.has(name))),
  );
  return statements.find((each) => reaching.has(each) && !onlyDeclares(each));
}

function onlyDeclares(statement: Node): boolean {
  const node = declarationIn(statement);
  if (node.type === 'VariableDeclaration') return node.declarations.every(({ init }) => isFunction(init));
  if (node.type !== 'ClassDeclaration')
    return node.type === 'FunctionDeclaration' || node.type === 'ExportNamedDeclaration';
  const isPassive = (member: Node): boolean =>
    'computed' in member &&
    !member.computed &&
    !('decorators' in member && member.decorators?.length) &&
    (member.type === 'MethodDefinition' || !('static' in member && member.static && member.value));
  const hasPlainParent = !node.superClass || node.superClass.type === 'Identifier';
  return hasPlainParent && node.decorators.length === 0 && node.body.body.every(isPassive);
}
