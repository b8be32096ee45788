import type { Class, Node } from 'oxc-parser';
import { forEachChild, isFunction, keyName, unwrap, type FunctionNode } from './nodes.js';

/** The nodes of a function's body, less the insides of the functions and classes in it. */
export function ownNodes({ body }: FunctionNode): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    if (!isFunction(node) && !isClass(node)) forEachChild(node, visit);
  };
  if (body) visit(body);
  return nodes;
}

export function isClass(node: Node): node is Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

export function returnedNodes(fn: FunctionNode): Node[] {
  if (fn.body && fn.body.type !== 'BlockStatement') return [fn.body];
  return ownNodes(fn).flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || []);
}

/** The value that a name is declared with among these nodes, or else the expression itself. */
export function definitionOf(expression: Node, body: Node[]): Node {
  const node = unwrap(expression);
  if (node.type !== 'Identifier') return node;
  const found = body.find((each) => 'id' in each && each.id?.type === 'Identifier' && each.id.name === node.name);
  if (found?.type !== 'VariableDeclarator') return found ?? node;
  return found.init ? unwrap(found.init) : node;
}

/** The variable or field that an expression is kept in: `table` for `table[key]`, and `this.made` for `self.made`. */
export function placeName(expression: Node, body: Node[] = []): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'Identifier') return definitionOf(node, body).type === 'ThisExpression' ? 'this' : node.name;
  if (node.type !== 'MemberExpression') return undefined;
  const [object, key] = [placeName(node.object, body), keyName(node.property, node.computed)];
  return object === undefined || key === undefined ? object : `${object}.${key}`;
}
