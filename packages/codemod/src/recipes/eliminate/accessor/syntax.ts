import { isFunction, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { descend } from '../../../edit/tree.js';

export function someBelow(root: Node, test: (node: Node) => boolean, intoFunctions = true): boolean {
  let found = false;
  descend(root, (node) => {
    found ||= test(node);
    return !found && (intoFunctions || !isFunction(node));
  });
  return found;
}

export function isEmptyValue(expression: Node): boolean {
  const node = unwrap(expression);
  return node.type === 'Identifier' ? node.name === 'undefined' : node.type === 'Literal' && node.raw === 'null';
}

/** Whether an expression can only give an object. */
export function isSurelyObject(node: Node): boolean {
  return /^(New|Object|Array)Expression$/.test(unwrap(node).type);
}

export function statementsOf(node: Node): Node[] {
  return node.type === 'BlockStatement' ? node.body : [node];
}

/** Whether an identifier only names a property. */
export function isKey(node: Node): boolean {
  const parent = node.parent as (Node & Record<string, unknown>) | undefined;
  return (parent?.key === node || parent?.property === node) && !parent.computed && parent.value !== node;
}

export function isStrict(test: Node): boolean {
  return someBelow(test, (node) => node.type === 'BinaryExpression' && /^[=!]==$/.test(node.operator));
}

export function expressionOf(statement: Node | undefined): Node | undefined {
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

/** The body of an arrow function counts as a statement that returns it. */
export function returnedBy(node: Node | undefined): Node | undefined {
  if (node?.type === 'ReturnStatement') return node.argument ?? undefined;
  return node?.parent?.type === 'ArrowFunctionExpression' ? node : undefined;
}
