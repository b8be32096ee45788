// Pieces of the code that is inserted. None holds a line break, so no line of the user's code moves.

import type { Node } from 'oxc-parser';
import { RUNTIME_GLOBAL } from '../registration.js';

export type Insertion = [offset: number, text: string];

export const NOT_COVERED = '/* istanbul ignore next */';

/** A function may be sent as text to a page or a worker, where there is no runtime. */
export const RUNTIME = `globalThis.${RUNTIME_GLOBAL}?`;

export function quote(value: unknown): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

export function callStatement(hook: string, ...args: string[]): string {
  return `${NOT_COVERED}${RUNTIME}.${hook}(${args.join()});`;
}

/** Members that are false, undefined or an empty list are left out. */
export function objectCode(members: Record<string, string | string[] | boolean | undefined>): string {
  const present = Object.entries(members).filter(([, code]) => (Array.isArray(code) ? code.length > 0 : code));
  return `{${present.map(([name, code]) => `${name}:${Array.isArray(code) ? `[${code.join()}]` : code}`).join()}}`;
}

/**
 * For a function that is inserted among the user's code. istanbul is told to pass over it, and in parentheses it gets no
 * name from its property: V8's coverage counts only functions that have one.
 */
export function uncounted(fn: string): string {
  return `(0,${NOT_COVERED}${fn})`;
}

export function accessCode(
  name: string,
  isConstant: boolean,
  wrap = (fn: string) => fn,
): { get: string; set: string | false } {
  return { get: wrap(`()=>${name}`), set: !isConstant && wrap(`(${name}$)=>{${name}=${name}$}`) };
}

export function isDirective(statement: Node): boolean {
  return statement.type === 'ExpressionStatement' && typeof statement.directive === 'string';
}
