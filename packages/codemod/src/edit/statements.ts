import type { Node } from 'oxc-parser';
import { someBelow } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { codeFor } from './template.js';

/** `if (test) statement`, with braces unless the file does without them and the line is short. */
export function ifStatement(tree: Tree, test: string, statement: string): string {
  const isBare = (node: Node): boolean =>
    node.type === 'IfStatement' && node.consequent.type !== 'BlockStatement' && !tree.startsLine(node.consequent.start);
  const line = `if (${test}) ${statement}`;
  const fits = line.length + 2 * tree.style.indent.length <= tree.style.width;
  return fits && someBelow(tree.program, isBare) ? line : codeFor(tree)`if (${test}) {\n\t${statement}\n}`;
}

/** Runs statements for each item of an array or a set. With two `names`, for each key and value of a map. */
export function loop(tree: Tree, names: readonly string[], items: string, body: string): string {
  const code = codeFor(tree);
  if (tree.style.loop === 'for-of' && tree.compiler.target >= 2015) {
    const pattern = names.length > 1 ? `[${names.join(', ')}]` : names.join();
    return code`for (const ${pattern} of ${items}) {\n\t${body}\n}`;
  }
  return code`${items}.forEach((${names.toReversed().join(', ')}) => {\n\t${body}\n});`;
}

/** `{ a, b }`, one a line where it is too long. `taken` is the room that the rest of its line needs. */
export function objectText(tree: Tree, properties: readonly string[], taken: number): string {
  const code = codeFor(tree);
  const line = code`{ ${properties.join(', ')} }`;
  return line.length + taken <= tree.style.width && !line.includes('\n')
    ? line
    : code`{\n\t${properties.join(',\n')},\n}`;
}
