import { unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isOptional, patternOf, statementsOf } from '../../../syntax/nodes.js';
import { annotationOf, orUndefined } from '../../../syntax/type-text.js';
import { cannotDelete } from '../cannot-delete.js';

/** Whether an expression can only give an object. */
export function isSurelyObject(node: Node): boolean {
  return /^(New|Object|Array)Expression$/.test(unwrap(node).type);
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

export function parameterName(parameter: Node, rename = (name: string): string => name): string {
  const pattern = patternOf(parameter);
  return (
    (parameter.type === 'RestElement' ? '...' : '') + rename(pattern.type === 'Identifier' ? pattern.name : 'options')
  );
}

/** Parameters as a function type has them, which is without default values. */
export function parameterTypes(
  parameters: readonly Node[],
  spell: (type: Node) => string,
  rename?: (name: string) => string,
): string {
  const typeOf = (parameter: Node, index: number): string => {
    const written = annotationOf(parameter) ?? annotationOf(patternOf(parameter));
    const value =
      parameter.type === 'AssignmentPattern' && parameter.right.type === 'Literal' ? parameter.right.value : null;
    const name = parameterName(parameter, rename);
    if (name === 'this' || (!written && value === null))
      throw cannotDelete(`The type of its accessor's parameter ${name} cannot be repeated.`);
    const type = written ? spell(written) : typeof value;
    if (!isOptional(parameter) || parameter.type === 'RestElement') return `${name}: ${type}`;
    return parameters.slice(index).every(isOptional) ? `${name}?: ${type}` : `${name}: ${orUndefined(type)}`;
  };
  return parameters.map(typeOf).join(', ');
}
