import { codeFor } from '../../../edit/template.js';
import type { Edit } from '../../../syntax/edits.js';
import { someBelow } from '../../../syntax/nodes.js';
import { declareAbove, type Context } from '../code.js';
import type { Restoration } from '../restore/restoration.js';

/** The variable that counts the calls of one reset, so that an initialisation can tell that it was interrupted. */
export interface Counter {
  name: string;
  /** What an initialisation calls the count at its start. */
  atStart: string;
  declaration: Edit;
}

/** Edits that use the counter. */
export function counted({ name, declaration }: Counter, edits: Edit[]): Partial<Restoration> {
  return { edits: [declaration, ...edits], counter: name };
}

/** Makes the counter when it is first asked for. `offset` is where the state is declared. */
export function lazyCounter({ tree, newName }: Context, name: string, offset: number): () => Counter {
  let counter: Counter | undefined;
  const create = (own: string): Counter => {
    const hasLet =
      tree.isTypeScript ||
      someBelow(tree.program, (node) => node.type === 'VariableDeclaration' && node.kind !== 'var');
    const code = codeFor(
      tree,
    )`// Counts resets, so that work that was under way during one stores nothing.\n${hasLet ? 'let' : 'var'} ${own} = 0;`;
    return {
      name: own,
      atStart: newName('resetsAtStart', `${own}AtStart`),
      declaration: declareAbove(tree, tree.nodeAt(offset), code),
    };
  };
  return () => (counter ??= create(newName(name)));
}
