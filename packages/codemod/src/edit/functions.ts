import type { FunctionNode } from '@unsingleton/analysis';
import type { Edit } from '../syntax/edits.js';
import { isSuperCall } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { indented, insertInto } from './blocks.js';
import { reindent } from './moves.js';

/**
 * Puts whole statements at the top of a function, below its `'use …'` directives. An arrow function that has no block
 * gets one. With `afterSuper` they follow the constructor's `super(…)`.
 */
export function prependStatement(tree: Tree, fn: FunctionNode, code: string, { afterSuper = false } = {}): Edit[] {
  if (fn.body?.type !== 'BlockStatement') return withBlock(tree, fn, code);
  const statements = fn.body.body;
  const directive = statements.findLast((each) => 'directive' in each && typeof each.directive === 'string');
  const after = (afterSuper ? statements.find(isSuperCall) : undefined) ?? directive;
  return insertInto(tree, fn.body, statements, code, { after });
}

function withBlock(tree: Tree, fn: FunctionNode, code: string): Edit[] {
  const heading = fn.returnType ?? fn.params.at(-1) ?? fn.typeParameters;
  const arrowEnd = tree.find('=>', heading?.end ?? fn.start) + 2;
  const gap = { start: arrowEnd, end: tree.nextToken(arrowEnd) };
  const outer = tree.indentAt(fn.start);
  const inner = outer + tree.style.indent;
  // A comment between `return` and its value could end the statement, so those after the arrow go above.
  const comments = tree.commentsIn(gap).map((comment) => tree.textOf(comment));
  const lines = [indented(tree, code, inner), ...comments, 'return '].map((line) => `\n${inner}${line}`);
  const isOnOwnLine = tree.textOf(gap).includes('\n');
  return [
    tree.replace(gap, ` {${lines.join('')}`),
    ...(isOnOwnLine ? [] : reindent(tree, { start: gap.end, end: fn.end }, '', tree.style.indent)),
    tree.insert(fn.end, `${tree.style.semicolon}\n${outer}}`),
  ];
}
