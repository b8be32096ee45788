import {
  CALL,
  isFunction,
  keyName,
  NEW,
  reachable,
  unwrap,
  usesWithin,
  type FunctionFact,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { isAwait, someBelow, statementsOf } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import type { Routine, Variable } from './model.js';

// A fill is a statement that only puts something into the state as the module loads. It goes into the constructor, so
// that each new object starts as the shared one does.

const HARMLESS_GLOBAL =
  /^(Object|Array|Map|Set|WeakMap|WeakSet|Math|JSON|String|Number|Boolean|Symbol|RegExp|Date|\w*Error|parse\w+)$/;

/** Tells the fills of some variables, given how code names those and the functions that move with them. */
export function fillTest(
  project: Project,
  tree: Tree,
  variables: readonly Variable[],
  routines: readonly Routine[],
  names: (node: Node, moved: Variable | Routine) => boolean,
): (statement: Node) => boolean {
  const startsAtState = (given: Node | undefined): boolean => {
    const node = given && unwrap(given);
    if (!node || variables.some((each) => names(node, each))) return node !== undefined;
    return startsAtState(
      node.type === 'MemberExpression' ? node.object : node.type === 'CallExpression' ? node.callee : undefined,
    );
  };
  const isFiller = (node: Node | undefined): boolean =>
    isFunction(node)
      ? !node.async && node.body !== null && fillsOnly(statementsOf(node.body))
      : routines.some((each) => node && names(node, each) && onlyKeepsState(project, tree, each.fn));
  const fillsOnly = (statements: Node[]): boolean => {
    const acting = statements.filter((each) => each.type !== 'VariableDeclaration' || each.kind === 'var');
    return acting.length > 0 && acting.every(isFill);
  };
  const isFill = (node: Node): boolean => {
    switch (node.type) {
      case 'ExpressionStatement':
        return isFill(unwrap(node.expression));
      case 'BlockStatement':
      case 'StaticBlock':
        return fillsOnly(node.body);
      case 'IfStatement':
        return isFill(node.consequent) && (!node.alternate || isFill(node.alternate));
      case 'ForStatement':
      case 'ForOfStatement':
      case 'ForInStatement':
        return isFill(node.body);
      case 'AssignmentExpression':
        return startsAtState(node.left);
      case 'UpdateExpression':
      case 'UnaryExpression':
        return startsAtState(node.argument);
      case 'CallExpression': {
        const callee = unwrap(node.callee);
        const method = callee.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined;
        if (method === 'forEach') return isFiller(node.arguments[0]);
        return isFiller(callee) || startsAtState(method === 'assign' ? node.arguments[0] : callee);
      }
      default:
        return false;
    }
  };
  const writes = variables.flatMap(({ field }) => [...field.assignments, ...field.changes.map(({ use }) => use)]);
  const changesState = (statement: Node): boolean =>
    someBelow(
      statement,
      (node) => node.type === 'AssignmentExpression' || routines.some((each) => names(node, each)),
    ) || writes.some(({ file, start }) => file === tree.file && isWithin(statement, start));
  const cannotMove = (node: Node): boolean =>
    isAwait(node) || (node.type === 'VariableDeclaration' && node.kind === 'var');
  return (statement) => isFill(statement) && changesState(statement) && !someBelow(statement, cannotMove, false);
}

/** Whether a function, with those of its file that it calls, does nothing that a second object must not do again. */
function onlyKeepsState({ linker }: Project, tree: Tree, node: FunctionNode): boolean {
  const calleeOf = ({ root, path }: Use): FunctionFact | undefined =>
    linker.functionOf(tree.file, { root, path: path.slice(0, path.indexOf(CALL)) });
  const calls = (uses: Use[]): Use[] => uses.filter(({ path }) => path.includes(CALL) || path.includes(NEW));
  const own = tree.facts.functions.filter((fn) => tree.functionNode(fn) === node);
  const run = [
    ...reachable(own, (fn) =>
      calls(usesWithin(fn))
        .flatMap((use) => calleeOf(use) ?? [])
        .filter(({ file }) => file === tree.file),
    ),
  ];
  return run.every(
    (fn) =>
      !fn.async &&
      calls(usesWithin(fn)).every((use) => {
        const target = linker.resolveUse(use);
        if (target?.kind === 'global') return HARMLESS_GLOBAL.test(target.path[0] ?? '');
        return !target || (target.kind === 'binding' && target.binding.file === tree.file);
      }),
  );
}
