import type { Node } from 'oxc-parser';
import { isFunction, isNullish, startOf, unwrap } from './nodes.js';

/** Says whether an expression holds something, where that is assumed. */
export type Assumption = (node: Node) => boolean | undefined;

/** A test that decides whether a node runs. */
export interface Condition {
  test: Node;
  /** What the test must give for the node to run. */
  needs: boolean;
}

/** Whether an expression is truthy under an assumption, if that can be told. */
export function truthOf(expression: Node, assume: Assumption): boolean | undefined {
  const node = unwrap(expression);
  const assumed = assume(node);
  if (assumed !== undefined) return assumed;
  switch (node.type) {
    case 'UnaryExpression':
      return node.operator === '!' ? not(truthOf(node.argument, assume)) : undefined;
    case 'MemberExpression':
      return node.optional && truthOf(node.object, assume) === false ? false : undefined;
    case 'CallExpression': {
      const [first] = node.arguments;
      if (first && node.callee.type === 'Identifier' && node.callee.name === 'Boolean') return truthOf(first, assume);
      return truthOf(node.callee, assume) === false ? false : undefined;
    }
    case 'LogicalExpression': {
      const decisive = node.operator !== '&&';
      const sides = [truthOf(node.left, assume), truthOf(node.right, assume)];
      return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
    }
    case 'BinaryExpression': {
      if (node.operator === 'instanceof') return truthOf(node.left, assume);
      if (!/^[=!]=/.test(node.operator)) return undefined;
      const isEqual = equality(node.left, node.right, assume) ?? equality(node.right, node.left, assume);
      return node.operator[0] === '=' ? isEqual : not(isEqual);
    }
    default:
      return undefined;
  }
}

function equality(left: Node, right: Node, assume: Assumption): boolean | undefined {
  const [subject, other] = [unwrap(left), unwrap(right)];
  if (subject.type === 'UnaryExpression' && subject.operator === 'typeof' && other.type === 'Literal') {
    const holds = truthOf(subject.argument, assume);
    return other.value === 'undefined' ? not(holds) : holds;
  }
  if (other.type === 'Literal' && other.value === true) return truthOf(subject, assume);
  const isNothing = isNullish(other) || (other.type === 'Literal' && other.value === false);
  return isNothing ? not(truthOf(subject, assume)) : undefined;
}

export function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

/** The tests between the start of `outer` and a node inside it that decide whether it runs, the nearest first. */
export function conditionsOf(node: Node, outer: Node): Condition[] {
  const conditions: Condition[] = [];
  for (let child = node; child !== outer && child.parent; child = child.parent) {
    const { parent } = child;
    if ((parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && child !== parent.test) {
      conditions.push({ test: parent.test, needs: child === parent.consequent });
    } else if (parent.type === 'WhileStatement' && child === parent.body) {
      conditions.push({ test: parent.test, needs: true });
    } else if (parent.type === 'LogicalExpression' && child === parent.right) {
      conditions.push({ test: parent.left, needs: parent.operator === '&&' });
    } else if (parent.type === 'AssignmentExpression' && child === parent.right && isFillIfEmpty(parent.operator)) {
      conditions.push({ test: parent.left, needs: false });
    } else if (parent.type === 'BlockStatement') {
      const earlier = parent.body.filter((statement) => startOf(statement) < startOf(child));
      conditions.push(...earlier.flatMap(earlyExits).reverse());
    }
  }
  return conditions;
}

export function isFillIfEmpty(operator: string | undefined): boolean {
  return operator === '??=' || operator === '||=';
}

function earlyExits(statement: Node): Condition[] {
  if (statement.type !== 'IfStatement') return [];
  const { test, consequent, alternate } = statement;
  if (alwaysExits(consequent)) return [{ test, needs: false }, ...(alternate ? earlyExits(alternate) : [])];
  return alternate && alwaysExits(alternate) ? [{ test, needs: true }] : [];
}

export function alwaysExits(statement: Node): boolean {
  switch (statement.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return statement.body.some(alwaysExits);
    case 'IfStatement':
      return statement.alternate !== null && alwaysExits(statement.consequent) && alwaysExits(statement.alternate);
    case 'TryStatement':
      return alwaysExits(statement.block) && (!statement.handler || alwaysExits(statement.handler.body));
    default:
      return false;
  }
}

export function mayRun(node: Node, outer: Node, assume: Assumption): boolean {
  return conditionsOf(node, outer).every(({ test, needs }) => truthOf(test, assume) !== !needs);
}

export function enclosingFunction(node: Node): Node | undefined {
  let { parent } = node;
  while (parent && !isFunction(parent)) parent = parent.parent;
  return parent ?? undefined;
}
