import type { Node } from 'oxc-parser';
import { changedByMove, type Destination } from '../model/moved-code.js';
import { Skip } from '../plan/skip-reasons.js';
import type { Tree } from '../syntax/tree.js';

/** Refuses a move that would change what the code means. `what` names the code for the user, as in `Config.load`. */
export function checkMoveKeepsMeaning(tree: Tree, code: Node, what: string, destination: Destination): void {
  const changed = changedByMove(tree, code, destination);
  if (!changed) return;
  throw new Skip('meaning-changes', `${what} uses \`${'name' in changed ? changed.name : tree.textOf(changed)}\`.`);
}
