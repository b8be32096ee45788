import type { Class, Node, ObjectExpression } from 'oxc-parser';
import { definitionOf, isClass, placeName } from '../syntax/bodies.js';
import { isFunction, keyName, qualifiedName, type FunctionNode } from '../syntax/nodes.js';
import { CALL, NEW } from './types.js';

/** A function that can be reached from what a helper returns. */
export interface Method {
  path: string[];
  node: FunctionNode;
}

/** The functions that a returned expression is or has. `body` is that of the function that returns it. */
export function methodsOf(returned: Node, body: Node[]): Method[] {
  const name = placeName(returned);
  const attached = body.flatMap((node): Method[] => {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
    const isOnResult = name !== undefined && placeName(node.left.object) === name;
    return isOnResult ? namedMethod(keyName(node.left.property, node.left.computed), node.right, false, body) : [];
  });
  return [...methodsOfValue(definitionOf(returned, body), body), ...attached];
}

function methodsOfValue(node: Node, body: Node[]): Method[] {
  if (isFunction(node)) return [{ path: [CALL], node }];
  if (isClass(node)) return methodsOfClass(node, body);
  if (node.type === 'ObjectExpression') return methodsOfObject(node, body);
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];
  const parts = node.arguments.map((each) => definitionOf(each, body));
  if (qualifiedName(node.callee) === 'Object.assign') return parts.flatMap((each) => methodsOfValue(each, body));
  const handler = qualifiedName(node.callee) === 'Proxy' ? parts[1] : undefined;
  return (handler?.type === 'ObjectExpression' ? methodsOfObject(handler, body) : [])
    .filter(({ path }) => path[0] === 'construct')
    .map((trap) => ({ ...trap, path: [NEW] }));
}

function methodsOfObject({ properties }: ObjectExpression, body: Node[]): Method[] {
  return properties.flatMap((each) =>
    each.type === 'Property'
      ? namedMethod(keyName(each.key, each.computed), each.value, each.kind === 'get', body)
      : [],
  );
}

function methodsOfClass(node: Class, body: Node[]): Method[] {
  return node.body.body.flatMap((member) => {
    if (!('key' in member) || !member.value) return [];
    const kind = 'kind' in member ? member.kind : undefined;
    if (kind === 'constructor' && isFunction(member.value)) return [{ path: [NEW], node: member.value }];
    return member.static ? namedMethod(keyName(member.key, member.computed), member.value, kind === 'get', body) : [];
  });
}

function namedMethod(name: string | undefined, value: Node, isGetter: boolean, body: Node[]): Method[] {
  const node = definitionOf(value, body);
  return name !== undefined && isFunction(node) ? [{ path: isGetter ? [name] : [name, CALL], node }] : [];
}
