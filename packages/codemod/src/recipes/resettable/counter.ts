import type { Node } from 'oxc-parser';
import { codeFor } from '../../edit/template.js';
import type { Context } from '../../refactors/state/cells.js';
import type { Edit } from '../../syntax/edits.js';
import { topStatement, type Tree } from '../../syntax/tree.js';

/** The variable that counts the calls of one reset, so that an initialisation can tell that it was overtaken. */
export interface Counter {
  name: string;
  /** What an initialisation calls the count at its start. */
  atStart: string;
  declaration: Edit;
}

/** Makes the counter when it is first asked for. `offset` is where the state is declared. */
export function lazyCounter({ tree, newName }: Context, name: string, offset: number): () => Counter {
  let counter: Counter | undefined;
  const create = (own: string): Counter => {
    const keyword = tree.isTypeScript || /\b(let|const)\b/.test(tree.textWithoutComments) ? 'let' : 'var';
    const code = codeFor(tree)`// Tells an initialisation that a reset has overtaken it.\n${keyword} ${own} = 0;`;
    return {
      name: own,
      atStart: newName('resetsAtStart', `${own}AtStart`),
      declaration: declareAbove(tree, tree.nodeAt(offset), code),
    };
  };
  return () => (counter ??= create(newName(name)));
}

export function declareAbove(tree: Tree, node: Node, code: string): Edit {
  const afterShebang = tree.program.hashbang ? tree.text.indexOf('\n') + 1 : 0;
  return tree.insert(Math.max(tree.startWithComments(topStatement(node)), afterShebang), `${code}\n\n`);
}
