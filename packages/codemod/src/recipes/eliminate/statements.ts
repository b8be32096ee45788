import type { AssignmentExpression, Node } from 'oxc-parser';
import type { Edit } from '../../syntax/edits.js';
import type { Tree } from '../../syntax/tree.js';

/** Replaces an expression whose value is not used. Where it is an arrow function's body, that gets braces. */
export function statementEdits(tree: Tree, node: Node, code: string): Edit[] {
  const indent = tree.indentAt(node.start);
  const block = `{\n${indent}${tree.style.indent}${code}${tree.style.semicolon}\n${indent}}`;
  const { parent } = node;
  if (parent?.type !== 'ArrowFunctionExpression')
    return [...withoutExpectedError(tree, node), tree.replace(node, code)];
  return [tree.replace({ start: tree.text.lastIndexOf('=>', node.start) + 2, end: parent.end }, ` ${block}`)];
}

/** Replaces all of an assignment but its value, which may have edits of its own. */
export function aroundValue(tree: Tree, node: AssignmentExpression, before: string, after: string): Edit[] {
  const start = tree.nextToken(tree.find('=', node.left.end) + 1);
  const head = tree.replace({ start: node.start, end: Math.min(start, node.right.start) }, before);
  return [...withoutExpectedError(tree, node), head, tree.insert(node.end, after)];
}

/** The new code has no error to expect. */
function withoutExpectedError(tree: Tree, { start }: Node): Edit[] {
  const comment = tree.comments.findLast(({ end }) => end <= start);
  const isAbove =
    comment && tree.nextToken(comment.end) === start && comment.value.trim().startsWith('@ts-expect-error');
  return isAbove ? [tree.remove(comment)] : [];
}
