import { isFunction, keyName, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';

export function isStatic(member: ClassElement): boolean {
  return member.type === 'StaticBlock' || member.static;
}

export function memberName(member: ClassElement): string | undefined {
  return 'key' in member ? keyName(member.key, member.computed) : undefined;
}

export function isConstructor(member: ClassElement): boolean {
  return member.type === 'MethodDefinition' && member.kind === 'constructor';
}

export function isGetterOrSetter(member: ClassElement): boolean {
  return 'kind' in member && (member.kind === 'get' || member.kind === 'set');
}

/** Whether it is `private`, `protected` or `#private`. */
export function isHidden(member: ClassElement): boolean {
  const access = 'accessibility' in member ? member.accessibility : undefined;
  return access === 'private' || access === 'protected' || memberName(member)?.[0] === '#';
}

/** A method's function, or the one that is a field's value. */
export function functionOf(member: ClassElement): FunctionNode | undefined {
  const value = 'value' in member && member.value ? unwrap(member.value) : undefined;
  return isFunction(value) ? value : undefined;
}

export function isStaticArrow(member: ClassElement): boolean {
  return isStatic(member) && functionOf(member)?.type === 'ArrowFunctionExpression';
}

/** A static block or the value of a static field, which runs as the class is defined. */
export function isStaticInitializer(member: ClassElement): boolean {
  return isStatic(member) && functionOf(member) === undefined;
}
