import { keyName as analysisKeyName, unwrap as analysisUnwrap } from '@unsingleton/analysis';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Node } from 'oxc-parser';

// The analysis types a tree as oxc does and ESLint as typescript-eslint does. The nodes are the same.
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  return analysisUnwrap(node as unknown as Node) as unknown as TSESTree.Node;
}

export function keyName(node: TSESTree.MemberExpression | TSESTree.Property): string | undefined {
  return analysisKeyName((node.type === 'Property' ? node.key : node.property) as unknown as Node, node.computed);
}

export function variableAt(
  source: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
  name: string,
): TSESLint.Scope.Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** The node itself, or the outermost cast or `!` around it. */
export function withWrappers(node: TSESTree.Node): TSESTree.Node {
  return node.parent && unwrap(node.parent) === unwrap(node) ? withWrappers(node.parent) : node;
}

/** The name that a chain of member accesses and calls starts at. */
export function chainStart(expression: TSESTree.Node): TSESTree.Node {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return chainStart(node.object);
  if (node.type === 'CallExpression' || node.type === 'NewExpression') return chainStart(node.callee);
  return node.type === 'AwaitExpression' ? chainStart(node.argument) : node;
}
