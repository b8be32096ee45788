import { keyName } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { knownCallee } from './known-callees.js';

/** Whether a function is passed to something that calls it and does not keep it, so that a bound copy does as well. */
export function isPassingCallback(node: Node): boolean {
  const { parent } = node;
  const callee = parent?.type === 'CallExpression' || parent?.type === 'NewExpression' ? parent.callee : undefined;
  const key = callee?.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined;
  const { calls, keepsCallback } = knownCallee(key ?? (callee?.type === 'Identifier' ? callee.name : ''));
  return callee !== node && calls !== undefined && !keepsCallback;
}
