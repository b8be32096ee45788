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
