import { unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { someBelow, statementsOf } from '../../../syntax/nodes.js';

/** Whether an expression can only give an object. */
export function isSurelyObject(node: Node): boolean {
  return /^(New|Object|Array)Expression$/.test(unwrap(node).type);
}

export function comparesStrictly(test: Node): boolean {
  return someBelow(test, (node) => node.type === 'BinaryExpression' && /^[=!]==$/.test(node.operator));
}

export function expressionOf(statement: Node | undefined): Node | undefined {
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

/** The body of an arrow function counts as a statement that returns it. */
export function returnedExpression(node: Node | undefined): Node | undefined {
  if (node?.type === 'ReturnStatement') return node.argument ?? undefined;
  return node?.parent?.type === 'ArrowFunctionExpression' ? node : undefined;
}

/** What a function returns, where it does nothing else. */
export function soleResultOf(fn: FunctionNode | undefined): Node | undefined {
  const [only, ...rest] = fn?.body ? statementsOf(fn.body) : [];
  return rest.length === 0 ? returnedExpression(only) : undefined;
}
