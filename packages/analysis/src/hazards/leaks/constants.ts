import type { Node } from 'oxc-parser';
import { boundNames, lastName } from '../../syntax/expressions.js';
import { keyName, stringValue, unwrap } from '../../syntax/nodes.js';

export interface Constant {
  value: unknown;
}

const STRING_METHODS = new Map<string, (text: string, argument: string) => unknown>([
  ['trim', (text) => text.trim()],
  ['toLowerCase', (text) => text.toLowerCase()],
  ['startsWith', (text, part) => text.startsWith(part)],
  ['endsWith', (text, part) => text.endsWith(part)],
  ['includes', (text, part) => text.includes(part)],
]);

/** The value of an expression of literals. Of an array only the length is known, and of an object the literal members. */
export function constantOf(expression: Node, variable?: (name: string) => Constant | undefined): Constant | undefined {
  const node = unwrap(expression);
  const inner = (part: Node): Constant | undefined => constantOf(part, variable);
  switch (node.type) {
    case 'Literal':
      return { value: node.value };
    case 'Identifier':
      return node.name === 'undefined' ? { value: undefined } : variable?.(node.name);
    case 'ArrayExpression':
      return node.elements.some((each) => each?.type === 'SpreadElement') ? undefined : { value: node.elements };
    case 'ObjectExpression':
      return node.properties.every((each) => each.type === 'Property' && !each.computed) ? { value: node } : undefined;
    case 'MemberExpression':
      return memberOf(inner(node.object), keyName(node.property, node.computed));
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? { value: stringValue(node) } : undefined;
    case 'CallExpression': {
      const text = node.callee.type === 'MemberExpression' ? inner(node.callee.object)?.value : undefined;
      const [argument, ...others] = node.arguments.map((each) => inner(each)?.value);
      const method = STRING_METHODS.get(lastName(node.callee));
      const isKnown = node.arguments.length === 0 || (typeof argument === 'string' && others.length === 0);
      return method && isKnown && typeof text === 'string' ? { value: method(text, String(argument)) } : undefined;
    }
    case 'UnaryExpression': {
      const operand = inner(node.argument);
      if (operand && node.operator === '-') return { value: -Number(operand.value) };
      return operand && node.operator === 'typeof' ? { value: typeof operand.value } : undefined;
    }
    case 'BinaryExpression': {
      const [left, right] = [inner(node.left), inner(node.right)];
      return left && right && compare(node.operator, left.value, right.value);
    }
    default:
      return undefined;
  }
}

/** What a name in a pattern gets when the pattern is given a value. */
export function boundValue(pattern: Node, name: string, given: Constant | undefined): Constant | undefined {
  if (!given || pattern.type === 'Identifier') return given;
  if (pattern.type === 'AssignmentPattern') {
    return boundValue(pattern.left, name, given.value === undefined ? constantOf(pattern.right) : given);
  }
  const property =
    pattern.type === 'ObjectPattern' && pattern.properties.find((each) => boundNames(each).includes(name));
  return property && property.type === 'Property'
    ? boundValue(property.value, name, memberOf(given, keyName(property.key, property.computed)))
    : undefined;
}

function memberOf(object: Constant | undefined, name: string | undefined): Constant | undefined {
  if (!object || name === undefined) return undefined;
  const { value } = object;
  if (value === undefined || value === null) return { value: undefined };
  if (typeof value === 'string' || Array.isArray(value)) return name === 'length' ? { value: value.length } : undefined;
  const literal = value as Node;
  if (literal.type !== 'ObjectExpression') return undefined;
  const property = literal.properties.findLast((each) => each.type === 'Property' && keyName(each.key, false) === name);
  return property?.type === 'Property' ? constantOf(property.value) : { value: undefined };
}

function compare(operator: string, left: unknown, right: unknown): Constant | undefined {
  const isLoose = operator.length === 2;
  if (/^[=!]=/.test(operator)) {
    const isEqual = isLoose ? (left ?? null) === (right ?? null) : left === right;
    const isCoerced = isLoose && !isEqual && typeof left !== typeof right && left != null && right != null;
    return isCoerced ? undefined : { value: isEqual === (operator[0] === '=') };
  }
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  const results: Record<string, boolean> = {
    '<': left < right,
    '<=': left <= right,
    '>': left > right,
    '>=': left >= right,
  };
  return operator in results ? { value: results[operator] } : undefined;
}
