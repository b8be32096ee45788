import { visitorKeys, type ArrowFunctionExpression, type Function as PlainFunction, type Node } from 'oxc-parser';

export type FunctionNode = PlainFunction | ArrowFunctionExpression;

// ESLint's trees have `range` and oxc's have `start` and `end`.
export function startOf(node: Node): number {
  return node.range ? node.range[0] : node.start;
}

export function endOf(node: Node): number {
  return node.range ? node.range[1] : node.end;
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  const type = node?.type;
  return type === 'ArrowFunctionExpression' || type === 'FunctionExpression' || type === 'FunctionDeclaration';
}

/** The expression inside a cast, a `!` or an optional chain, none of which change its value. */
export function wrappedBy(node: Node): Node | undefined {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
    case 'ParenthesizedExpression':
      return node.expression;
    default:
      return undefined;
  }
}

export function unwrap(node: Node): Node {
  let inner = node;
  for (let next = wrappedBy(inner); next; next = wrappedBy(inner)) inner = next;
  return inner;
}

export function stringValue(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name in `a.name`, `a['name']`, `{ name: … }` or a class member. A private name keeps its `#`. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  return stringValue(unwrap(key));
}

/** The name that a member access reads. Any other node has none. */
export function memberName(node: Node): string | undefined {
  return node.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined;
}

/** `undefined`, `null` or `void 0`. */
export function isNullish(node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  return node.type === 'Literal' ? node.raw === 'null' : node.type === 'UnaryExpression' && node.operator === 'void';
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (!Array.isArray(child)) {
      if (child) visit(child);
    } else {
      for (const each of child) if (each) visit(each);
    }
  }
}

/** Visits the identifiers that a declaration pattern or a parameter binds. */
export function forEachBoundName(pattern: Node, visit: (identifier: Node & { type: 'Identifier' }) => void): void {
  switch (pattern.type) {
    case 'Identifier':
      return visit(pattern);
    case 'AssignmentPattern':
      return forEachBoundName(pattern.left, visit);
    case 'RestElement':
      return forEachBoundName(pattern.argument, visit);
    case 'TSParameterProperty':
      return forEachBoundName(pattern.parameter, visit);
    case 'Property':
      return forEachBoundName(pattern.value, visit);
    case 'ObjectPattern':
      return pattern.properties.forEach((property) => forEachBoundName(property, visit));
    case 'ArrayPattern':
      return pattern.elements.forEach((element) => element && forEachBoundName(element, visit));
  }
}

/** `module.exports` or `React.FC`, where an expression or a type is no more than that, but for its type arguments. */
export function qualifiedName(written: Node | null | undefined): string | undefined {
  const node = written && unwrap(written);
  const joined = (left: Node, right: string | undefined): string | undefined => {
    const start = qualifiedName(left);
    return start === undefined || right === undefined ? undefined : `${start}.${right}`;
  };
  if (node?.type === 'TSTypeReference') return qualifiedName(node.typeName);
  if (node?.type === 'MetaProperty') return joined(node.meta, node.property.name);
  if (node?.type === 'TSQualifiedName') return joined(node.left, node.right.name);
  if (node?.type === 'MemberExpression') return joined(node.object, keyName(node.property, node.computed));
  return node?.type === 'Identifier' ? node.name : node?.type === 'ThisExpression' ? 'this' : undefined;
}
