import { isFunction, qualifiedName, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { CallExpression, Class, ExpressionStatement, MethodDefinition, Node } from 'oxc-parser';
import type { Tree } from './tree.js';
import { descend } from './tree.js';

/** A node and all below it, in source order. */
export function nodesIn(root: Node): Node[] {
  const nodes: Node[] = [];
  descend(root, (node) => void nodes.push(node));
  return nodes;
}

/** The nodes of a function's own body, without those of functions inside it. */
export function ownNodes(root: Node): Node[] {
  const nodes: Node[] = [];
  descend(root, (node) => (node === root || !isFunction(node)) && nodes.push(node) > 0);
  return nodes;
}

/** Whether a function, or its body, has a `return` with a value. */
export function returnsValue(code: Node): boolean {
  return ownNodes(code).some((node) => node.type === 'ReturnStatement' && node.argument !== null);
}

export function isAwait(node: Node): boolean {
  return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
}

export function isSuperCall(node: Node | undefined): node is ExpressionStatement & { expression: CallExpression } {
  const call = node?.type === 'ExpressionStatement' ? node.expression : undefined;
  return call?.type === 'CallExpression' && call.callee.type === 'Super';
}

/** Whether a field or a parameter has a `?`. */
export function isMarkedOptional(node: Node | undefined): boolean {
  return node !== undefined && 'optional' in node && node.optional === true;
}

/** Whether a caller may leave a parameter out. */
export function isOptional(parameter: Node): boolean {
  return parameter.type === 'AssignmentPattern' || parameter.type === 'RestElement' || isMarkedOptional(parameter);
}

/** What a statement declares, with or without `export`. */
export function declarationIn(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

export function someBelow(root: Node, test: (node: Node) => boolean, intoFunctions = true): boolean {
  let found = false;
  descend(root, (node) => {
    found ||= test(node);
    return !found && (intoFunctions || !isFunction(node));
  });
  return found;
}

/** Whether an identifier only names a property. */
export function isKey(node: Node): boolean {
  const parent = node.parent as (Node & Record<string, unknown>) | undefined;
  return (parent?.key === node || parent?.property === node) && !parent.computed && parent.value !== node;
}

export function statementsOf(node: Node): Node[] {
  return node.type === 'BlockStatement' ? node.body : [node];
}

/** `null`, `undefined`, or no value at all. */
export function isEmptyValue(value: Node | undefined): boolean {
  const inner = value && unwrap(value);
  if (!inner) return true;
  return (
    (inner.type === 'Literal' && inner.raw === 'null') || (inner.type === 'Identifier' && inner.name === 'undefined')
  );
}

/** A statement without the semicolon that starts the next line in `;[a, b].forEach(…)`, which the parser gives it. */
export function ownPart<Statement extends Node>({ text }: Tree, statement: Statement): Statement {
  const borrowed = /\s*\n\s*;$/.exec(text.slice(Math.max(statement.start, statement.end - 200), statement.end));
  return borrowed ? { ...statement, end: statement.end - borrowed[0].length } : statement;
}

export function hasOverloads(node: FunctionNode): boolean {
  const { parent } = node;
  if (parent?.type === 'MethodDefinition' && parent.parent?.type === 'ClassBody') {
    const previous = parent.parent.body[parent.parent.body.indexOf(parent) - 1];
    return previous?.type === 'MethodDefinition' && !previous.value.body;
  }
  const statement = parent?.type.startsWith('Export') ? parent : node;
  const siblings =
    statement.parent && 'body' in statement.parent && Array.isArray(statement.parent.body) ? statement.parent.body : [];
  const previous = siblings[(siblings as unknown[]).indexOf(statement) - 1];
  const declared = previous && 'declaration' in previous ? previous.declaration : previous;
  return declared?.type === 'TSDeclareFunction' && declared.id?.name === node.id?.name;
}

/** A parameter without its default value or its dots. */
export function patternOf(parameter: Node): Node {
  if (parameter.type === 'AssignmentPattern') return parameter.left;
  return parameter.type === 'RestElement' ? parameter.argument : parameter;
}

/** The constructor and its overload signatures. */
export function constructorsOf(owner: Class): MethodDefinition[] {
  return owner.body.body.filter(
    (member): member is MethodDefinition => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
}

const LAYOUT_KEYS: ReadonlySet<string> = new Set(['start', 'end', 'range', 'parent']);

/** Whether two nodes are the same code, whatever their comments and white space. */
export function isSameCode(a: Node, b: Node): boolean {
  const shapeOf = (node: Node): string =>
    JSON.stringify(node, (key, value: unknown) =>
      LAYOUT_KEYS.has(key) ? undefined : typeof value === 'bigint' ? String(value) : value,
    );
  return a.type === b.type && shapeOf(a) === shapeOf(b);
}

/** What `Object.freeze(…)` or its like is given. */
export function lockedBy(node: Node | null | undefined): Node | undefined {
  const isLock =
    node?.type === 'CallExpression' &&
    /^Object\.(freeze|seal|preventExtensions)$/.test(qualifiedName(node.callee) ?? '');
  return isLock ? node.arguments[0] : undefined;
}
