import type { CallExpression, Node } from 'oxc-parser';
import { descendants } from './located.js';
import { forEachBoundName, keyName, unwrap, wrappedBy } from './nodes.js';

export type Identifier = Node & { type: 'Identifier' };

/** The node itself, or the outermost cast, `!` or optional chain around it. */
export function withWrappers(node: Node): Node {
  return node.parent && wrappedBy(node.parent) === node ? withWrappers(node.parent) : node;
}

/** The nearest first. */
export function* ancestorsOf(node: Node): Generator<Node> {
  for (let each = node.parent; each; each = each.parent) yield each;
}

export function boundNames(pattern: Node): string[] {
  const names: string[] = [];
  forEachBoundName(pattern, ({ name }) => names.push(name));
  return names;
}

/** The identifiers in some code that stand for a variable, and do not declare one. */
export function referencesIn(code: Node): Identifier[] {
  return descendants(code).filter(isReference);
}

function isReference(node: Node): node is Identifier {
  const { parent } = node;
  if (node.type !== 'Identifier' || !parent) return false;
  if (parent.type === 'MemberExpression') return parent.object === node || parent.computed;
  if (parent.type === 'Property') return parent.computed || (parent.value === node && !isDeclared(parent));
  return !isDeclared(node) && (!parent.type.startsWith('TS') || 'expression' in parent);
}

function isDeclared(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'VariableDeclarator') return parent.id === node;
  if (parent?.type === 'AssignmentPattern') return parent.left === node;
  return parent?.type === 'ObjectPattern' || parent?.type === 'ArrayPattern';
}

/** The last name in an expression: `warn` for `console.warn` and for `warn`. */
export function lastName(expression: Node): string {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return keyName(node.property, node.computed) ?? '';
  return node.type === 'Identifier' ? node.name : '';
}

/** The member access that has this expression as its object. */
export function memberOn(object: Node): (Node & { type: 'MemberExpression' }) | undefined {
  const outer = withWrappers(object);
  return outer.parent?.type === 'MemberExpression' && outer.parent.object === outer ? outer.parent : undefined;
}

/** The call that has this expression as its callee. */
export function callOf(callee: Node | undefined): CallExpression | undefined {
  const outer = callee && withWrappers(callee);
  return outer?.parent?.type === 'CallExpression' && outer.parent.callee === outer ? outer.parent : undefined;
}

/** The assignment that has this expression as its target. */
export function assignmentTo(target: Node): (Node & { type: 'AssignmentExpression' }) | undefined {
  const outer = withWrappers(target);
  return outer.parent?.type === 'AssignmentExpression' && outer.parent.left === outer ? outer.parent : undefined;
}

/** The name of the variable that is declared with this value, or is assigned it. */
export function variableGiven(value: Node): string | undefined {
  const outer = withWrappers(value);
  const { parent } = outer;
  const isAssigned = parent?.type === 'AssignmentExpression' && parent.right === outer;
  const target = parent?.type === 'VariableDeclarator' ? parent.id : isAssigned ? parent.left : undefined;
  return target?.type === 'Identifier' ? target.name : undefined;
}

/** The `if` or loop whose test this expression is part of. */
export function statementTesting(expression: Node): (Node & { type: 'IfStatement' | 'WhileStatement' }) | undefined {
  let test = expression;
  while (test.parent && !/Statement|Declarat|Function/.test(test.parent.type)) test = test.parent;
  const { parent } = test;
  return (parent?.type === 'IfStatement' || parent?.type === 'WhileStatement') && parent.test === test
    ? parent
    : undefined;
}

export function statementsOf(body: Node): Node[] {
  return body.type === 'BlockStatement' ? body.body : [body];
}

export function statementsAfter(statement: Node): Node[] {
  const siblings = statement.parent ? statementsOf(statement.parent) : [];
  return siblings.includes(statement) ? siblings.slice(siblings.indexOf(statement) + 1) : [];
}
