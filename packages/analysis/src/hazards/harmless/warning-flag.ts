import type { Node } from 'oxc-parser';
import {
  assignmentTo,
  callOf,
  lastName,
  memberOn,
  statementsAfter,
  statementsOf,
  statementTesting,
  withWrappers,
} from '../../syntax/expressions.js';
import { isFunction, unwrap } from '../../syntax/nodes.js';
import { isLogCall } from './logging.js';
import type { Occurrence } from './variables.js';

/** Whether a flag, or a set of flags, decides nothing but whether something is logged. */
export function isWarningFlag(occurrences: Occurrence[]): boolean {
  const writes = new Set(occurrences.flatMap(({ node }) => writeAt(node) ?? []));
  const reads = occurrences.filter(({ node }) => !writeAt(node));
  // A switch such as `verbose` is set somewhere else than where it is read.
  const isSetThere = (read: Occurrence): boolean =>
    occurrences.some(({ use, node }) => use.fn === read.use.fn && writeAt(node));
  const decided = reads.map(({ node }) =>
    decidedBy(node)
      ?.flatMap(actionsOf)
      .filter((each) => !writes.has(each)),
  );
  return (
    reads.every(isSetThere) &&
    decided.every((actions) => actions?.every(isLogCall)) &&
    decided.some((actions) => actions?.length)
  );
}

/** `warned = true`, `warnings[key]++` or `warned.add(key)`. */
function writeAt(flag: Node): Node | undefined {
  const member = memberOn(flag);
  const call = member && /^(add|set|push|delete|clear)$/.test(lastName(member)) ? callOf(member) : undefined;
  const { parent } = withWrappers(member ?? flag);
  return (
    call ??
    assignmentTo(member ?? flag) ??
    (parent?.type === 'UpdateExpression' && parent.parent?.type === 'ExpressionStatement' ? parent : undefined)
  );
}

/** The statements that run or not as a read decides. */
function decidedBy(read: Node): Node[] | undefined {
  const { parent } = withWrappers(read);
  if (parent?.type === 'ForInStatement') return statementsOf(parent.body);
  const test = statementTesting(read);
  if (test?.type !== 'IfStatement') return guardedStatement(read);
  const branches = [test.consequent, test.alternate].flatMap((branch) => (branch ? statementsOf(branch) : []));
  if (!branches.some(isBareReturn)) return branches;
  // After a `return`, all the rest of the function is at stake.
  return isFunction(test.parent?.parent)
    ? [...branches.filter((each) => !isBareReturn(each)), ...statementsAfter(test).filter((each) => !isExit(each))]
    : undefined;
}

/** `warned || console.warn(…)` */
function guardedStatement(read: Node): Node[] | undefined {
  let test = withWrappers(read);
  while (test.parent?.type === 'UnaryExpression') test = test.parent;
  const guard = test.parent;
  const isGuard = guard?.type === 'LogicalExpression' && guard.left === test;
  return isGuard && guard.parent?.type === 'ExpressionStatement' ? [guard.right] : undefined;
}

/** `if (isProduction) return;` */
function isExit(statement: Node): boolean {
  return (
    statement.type === 'IfStatement' && !statement.alternate && statementsOf(statement.consequent).every(isBareReturn)
  );
}

function isBareReturn(statement: Node): boolean {
  return statement.type === 'ReturnStatement' && !statement.argument;
}

/** What a statement does, apart from putting a message together and choosing between messages. */
function actionsOf(statement: Node): Node[] {
  const node = unwrap(statement);
  switch (node.type) {
    case 'ExpressionStatement':
      return actionsOf(node.expression);
    case 'SequenceExpression':
      return node.expressions.flatMap(actionsOf);
    case 'BlockStatement':
      return node.body.flatMap(actionsOf);
    case 'IfStatement':
      return [node.consequent, node.alternate].flatMap((branch) => (branch ? actionsOf(branch) : []));
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ init }) => (init?.type === 'AwaitExpression' ? [init] : []));
    default:
      return [node];
  }
}
