import { calleeName, type Use } from '@unsingleton/analysis';
import type { ArrayExpression } from 'oxc-parser';
import type { Tree } from '../../syntax/tree.js';

const HOOKS_WITH_LISTS = /^use((Layout|Insertion)?Effect|Memo|Callback|ImperativeHandle)$/;

/** The dependency lists of the React hooks whose callbacks hold a use. */
export function hookListsAround(tree: Tree, use: Use): ArrayExpression[] {
  const lists: ArrayExpression[] = [];
  for (let fn = use.fn; fn; fn = fn.parent) {
    const call = HOOKS_WITH_LISTS.test(calleeName(fn.passedTo)) ? tree.functionNode(fn)?.parent : undefined;
    const list = call?.type === 'CallExpression' ? call.arguments.at(-1) : undefined;
    if (list?.type === 'ArrayExpression') lists.push(list);
  }
  return lists;
}
