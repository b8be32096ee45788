import type { Node } from 'oxc-parser';
import type { Tree } from '../../syntax/tree.js';
import { hasNoEffect } from './purity.js';

/** @deprecated Use `hasNoEffect`. */
export function isInert(_: Tree, root: Node): boolean {
  return hasNoEffect(root);
}
