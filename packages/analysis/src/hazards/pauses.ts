import type { Node } from 'oxc-parser';
import { alwaysExits, enclosingFunction } from '../syntax/branches.js';
import { descendants, holds } from '../syntax/located.js';
import { endOf, memberName, startOf, unwrap } from '../syntax/nodes.js';

/** Whether other code can run between the offset `from` in the function `body` and the end of a node inside it. */
export function pausesBefore(node: Node, body: Node, from: number): boolean {
  const around: Node[] = [];
  for (let fn = enclosingFunction(node); fn && holds(body, fn); fn = enclosingFunction(fn)) around.push(fn);
  if (around.some((fn) => fn !== body && startOf(fn) >= from && isContinuation(fn))) return true;
  return descendants(body).some((each) => {
    if (each.type === 'ForOfStatement' && each.await && startOf(each) >= from && startOf(each) < startOf(node)) {
      return around.includes(enclosingFunction(each) as Node) && leadsTo(each, node);
    }
    if (each.type !== 'AwaitExpression' || startOf(each) < from || endOf(each) > endOf(node)) return false;
    // In `await (pending = connect())` the store comes first.
    return !holds(each, node) && around.includes(enclosingFunction(each) as Node) && leadsTo(each, node);
  });
}

/** The callback of `then`, or one that settles a promise made around it. */
function isContinuation(fn: Node): boolean {
  const call = fn.parent;
  if (call?.type !== 'CallExpression' || call.callee === fn) return false;
  if (memberName(unwrap(call.callee)) === 'then') return true;
  const maker = enclosingFunction(fn)?.parent;
  return maker?.type === 'NewExpression' && maker.callee.type === 'Identifier' && maker.callee.name === 'Promise';
}

function leadsTo(earlier: Node, later: Node): boolean {
  for (let child = earlier; child.parent; child = child.parent) {
    const { parent } = child;
    if (holds(parent, later)) {
      const isBranching = parent.type === 'IfStatement' || parent.type === 'ConditionalExpression';
      return !isBranching || child === parent.test;
    }
    if (parent.type === 'BlockStatement' && parent.parent?.type !== 'TryStatement' && alwaysExits(parent)) return false;
    if (parent.type === 'ReturnStatement' && parent.parent?.type === 'IfStatement') return false;
  }
  return false;
}
