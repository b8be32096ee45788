// Pieces of the code that is inserted. None holds a line break, so no line of the user's moves.

import type { Node } from 'oxc-parser';
import { RUNTIME_GLOBAL } from '../registration.js';

export type Insertion = [offset: number, text: string];

export const NOT_COVERED = '/* istanbul ignore next */';

/** A function may be sent as text to a page or a worker, where there is no runtime. */
export const RUNTIME = `globalThis.${RUNTIME_GLOBAL}?`;

/** Holds a default export that has no variable. */
export const DEFAULT_EXPORT = `${RUNTIME_GLOBAL}default`;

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

export function accessCode(name: string, isConstant: boolean): { get: string; set: string | false } {
  return { get: `()=>${name}`, set: !isConstant && `(${name}$)=>{${name}=${name}$}` };
}

/** Where a statement can go first in a body: after its directives, or else at `start`. */
export function prologueEnd(statements: readonly Node[], start: number): number {
  const isDirective = (node: Node): boolean =>
    node.type === 'ExpressionStatement' && typeof node.directive === 'string';
  return statements.findLast(isDirective)?.end ?? start;
}
