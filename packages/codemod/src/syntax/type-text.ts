import type { FunctionNode } from '@unsingleton/analysis';
import type { Class, Node } from 'oxc-parser';
import { isMarkedOptional } from './nodes.js';
import type { Tree } from './tree.js';

/** The type that is written for a variable, a field or a parameter. */
export function annotationOf(node: Node | null | undefined): Node | undefined {
  const typed = node?.type === 'VariableDeclarator' ? node.id : node;
  const annotation = typed && 'typeAnnotation' in typed ? typed.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

/** The members of a union, or else the type alone. */
export function unionMembers(type: Node | undefined): Node[] {
  return type?.type === 'TSUnionType' ? type.types : type ? [type] : [];
}

/** The same without `null` and `undefined`. */
export function presentMembers(type: Node | undefined): Node[] {
  return unionMembers(type).filter((each) => each.type !== 'TSNullKeyword' && each.type !== 'TSUndefinedKeyword');
}

export function holdsUndefined(type: Node | undefined): boolean {
  return unionMembers(type).some((each) => /^TS(Undefined|Any|Unknown|Void)Keyword$/.test(each.type));
}

/** Under `exactOptionalPropertyTypes`, a field with a `?` may give `undefined` and yet not take it. */
export function isOnlyOptional({ compiler }: Tree, field: Node | undefined): boolean {
  return compiler.exactOptionalPropertyTypes && isMarkedOptional(field) && !holdsUndefined(annotationOf(field));
}

export function orUndefined(type: string): string {
  return `${/=>| extends /.test(type) ? `(${type})` : type} | undefined`;
}

/** `<K, V>` for a class or function with those type parameters, and nothing for one without. */
export function typeArgumentsFor({ typeParameters }: Pick<Class, 'typeParameters'>): string {
  return typeParameters ? `<${typeParameters.params.map(({ name }) => name.name).join(', ')}>` : '';
}

/** The type that a function declares for its `this`. */
export function thisTypeOf({ params: [first] }: FunctionNode): Node | undefined {
  return first?.type === 'Identifier' && first.name === 'this' ? annotationOf(first) : undefined;
}

/** Whether a call of a function narrows types after it, as it does with `asserts` and `never`. */
export function isAssertion(fn: FunctionNode | undefined): boolean {
  const returned = fn?.returnType?.typeAnnotation;
  return returned?.type === 'TSNeverKeyword' || (returned?.type === 'TSTypePredicate' && returned.asserts);
}
