import type { Node } from 'oxc-parser';
import { CALL, type Use } from '../../facts/types.js';
import { lastName } from '../../syntax/expressions.js';
import { qualifiedName, unwrap } from '../../syntax/nodes.js';

const LEVEL = 'trace|debug|verbose|silly|info|notice|warn|warning|error|exception|fatal|critical';
const LOG_METHOD = new RegExp(`^[_#]?(log|(log_?)?(${LEVEL})|capture(Exception|Message))(once)?$`, 'i');
const WARNS = /warn|deprecat/i;

/** `log`, `warn`, `logError` and their like. */
export function isLogMethod(name: string | undefined): boolean {
  return LOG_METHOD.test(name ?? '');
}

/** `logger.info(…);` */
export function isLogStatement({ path, to }: Use): boolean {
  return to.role === 'discarded' && path.at(-1) === CALL && isLogMethod(path.at(-2));
}

/** Whether an expression is a call that writes to a log, or shows a warning. */
export function isLogCall(expression: Node): boolean {
  const call = unwrap(expression);
  if (call.type !== 'CallExpression') return false;
  const name = lastName(call.callee);
  const isTerminal = /^(console\.|process\.std(err|out)\.write$)/.test(qualifiedName(call.callee) ?? '');
  return isTerminal || isLogMethod(name) || WARNS.test(name);
}
