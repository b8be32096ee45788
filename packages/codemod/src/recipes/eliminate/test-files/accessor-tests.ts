import { calleeName, groupBy, isTestFile, keyName, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import { descend, outermostWrapper } from '../../../syntax/tree.js';

const COMPARERS = /^(to(Be|Equal|StrictEqual)|(not)?(strict|deep|deepStrict)?Equals?|eq|is|not|same)$/i;

/** The first place in each test that compares two results of the accessor with each other, or expects it to throw. */
export function testsOfAccessor(project: Project, singleton: ProjectSingleton): { file: string; start: number }[] {
  const accesses = singleton.accesses.filter(({ file, use, depth }) => isTestFile(file) && depth === use.path.length);
  return [...groupBy(accesses, (access) => access.file)].flatMap(([file, own]) => {
    const tree = project.tree(file);
    const results = new Set(own.map(({ use, depth }) => tree.nodeOf(use, depth)));
    const variables = new Set([...results].flatMap((node) => variableFor(node) ?? []));
    const isResult = (node: Node): boolean => {
      const value = withoutAwait(node);
      return results.has(value) || (value.type === 'Identifier' && variables.has(value.name));
    };
    let start = own.find(({ use }) => /^(expect|throws|rejects)$/.test(calleeName(use.fn?.passedTo)))?.use.start;
    descend(tree.program, (node) => {
      if (comparedIn(node).filter(isResult).length > 1) start ??= node.start;
    });
    return start === undefined ? [] : { file, start };
  });
}

function withoutAwait(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === 'AwaitExpression' ? unwrap(node.argument) : node;
}

function variableFor(value: Node): string | undefined {
  const { parent } = outermostWrapper(value);
  if (parent?.type === 'AwaitExpression') return variableFor(parent);
  const target =
    parent?.type === 'VariableDeclarator'
      ? parent.id
      : parent?.type === 'AssignmentExpression'
        ? parent.left
        : undefined;
  return target?.type === 'Identifier' ? target.name : undefined;
}

/** The two sides of `a === b`, `assert.equal(a, b)` or `expect(a).not.toBe(b)`. */
function comparedIn(node: Node): Node[] {
  if (node.type === 'BinaryExpression') return [node.left, node.right];
  if (node.type !== 'CallExpression') return [];
  const { callee } = node;
  let head: Node = callee;
  while (head.type === 'MemberExpression') head = head.object;
  const name = keyName(callee.type === 'MemberExpression' ? callee.property : callee, false) ?? '';
  return COMPARERS.test(name) ? [...(head.type === 'CallExpression' ? head.arguments : []), ...node.arguments] : [];
}
