import { isFunction, keyName, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { assignmentOf, type Cell, type Context } from '../../refactors/state/cells.js';
import { nodesIn } from '../../syntax/nodes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';

const MOST_VARIABLES = 3;

/** The analysis takes a promise for what it gives, so the code that fills a cell has to be looked at. */
export function holdsPromise(context: Context, { annotation, initial, assignments }: Cell): boolean {
  const { tree } = context;
  if (annotation) return /^Promise(Like)?<|\|\s*Promise(Like)?</.test(tree.textOf(annotation));
  const assigned = assignments.map((use) => (use.file === tree.file ? assignmentOf(tree, use)?.right : undefined));
  return [initial, ...assigned].some((value) => value && isPromise(context, value, 0));
}

function isPromise(context: Context, expression: Node, depth: number): boolean {
  const { tree, project } = context;
  const node = unwrap(expression);
  if (node.type === 'LogicalExpression') return [node.left, node.right].some((each) => isPromise(context, each, depth));
  if (node.type === 'Identifier') {
    const value = depth < MOST_VARIABLES ? localValueOf(tree, node) : undefined;
    return value !== undefined && isPromise(context, value, depth + 1);
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const callee = unwrap(node.callee);
  if (isFunction(callee)) return callee.async;
  const method = callee.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined;
  if (/^Promise\b/.test(tree.textOf(callee)) || /^(then|catch|finally)$/.test(method ?? '')) return true;
  const call = tree.facts.uses.find(({ start }) => start === node.start);
  const called = call && project.linker.functionOf(tree.file, { root: call.root, path: call.path.slice(0, -1) });
  if (!called) return false;
  return (
    called.async || /\bPromise\b|\.then\(/.test(project.file(called.file)?.text.slice(called.start, called.end) ?? '')
  );
}

function localValueOf(tree: Tree, name: Node): Node | undefined {
  const fn = ancestry(name).find(isFunction);
  const declarators = (fn ? nodesIn(fn) : []).filter((node) => node.type === 'VariableDeclarator');
  return declarators.find(({ id }) => tree.textOf(id) === tree.textOf(name))?.init ?? undefined;
}
