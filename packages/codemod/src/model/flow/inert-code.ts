import { isFunction } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Tree } from '../../syntax/tree.js';
import { descend } from '../../syntax/tree.js';

/** Whether evaluating some code can have no effect and sees none, so that it may be done earlier or later. */
export function isInert(tree: Tree, root: Node): boolean {
  let inert = true;
  descend(root, (node) => {
    if (isFunction(node) || (node.type === 'PropertyDefinition' && !node.static)) return false;
    if (node.type === 'NewExpression' || node.type === 'CallExpression') {
      inert &&= /^(Map|Set|WeakMap|WeakSet|Array|RegExp|Symbol|Object\.(create|freeze))$/.test(
        tree.textOf(node.callee),
      );
    } else if (
      /^(Await|Assignment|Update|TaggedTemplate|Import)Expression$|^(Decorator|ThrowStatement)$/.test(node.type)
    ) {
      inert = false;
    }
    return inert;
  });
  return inert;
}
