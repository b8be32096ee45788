import type { FunctionNode } from '@unsingleton/analysis';
import { indented, innerIndent, insertInto } from '../../../edit/blocks.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Edit } from '../../../syntax/edits.js';
import type { Tree } from '../../../syntax/tree.js';

/** Puts statements at the top of a function, giving it a block if it has none. */
export function declareFirst(tree: Tree, node: FunctionNode, statement: string): Edit[] {
  const { body } = node;
  const { semicolon } = tree.style;
  if (body?.type === 'BlockStatement') {
    return insertInto(tree, body, body.body, statement + semicolon, {});
  }
  const arrow = tree.text.lastIndexOf('=>', body?.start) + 2;
  const gap = /^\s*/.exec(tree.text.slice(arrow))?.[0] ?? '';
  if (tree.hasCommentIn({ start: arrow, end: body?.start ?? arrow })) throw new Skip('unsupported-shape');
  const outer = tree.indentAt(node.start);
  const inner = innerIndent(tree, node, []);
  const code = tree.text.slice(arrow + gap.length, node.end);
  const canIndent = !code.includes('`') && !gap.includes('\n');
  const lines = canIndent ? [...code.matchAll(/\n(?![\r\n])/g)].map(({ index }) => arrow + gap.length + index + 1) : [];
  return [
    tree.replace(
      { start: arrow, end: arrow + gap.length },
      ` {\n${inner}${indented(tree, statement, inner)}${semicolon}\n${inner}return `,
    ),
    ...lines.map((offset) => tree.insert(offset, tree.style.indent)),
    tree.insert(node.end, `${semicolon}\n${outer}}`),
  ];
}
