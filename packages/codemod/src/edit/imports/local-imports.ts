import { stringValue, type Use } from '@unsingleton/analysis';
import type { Node, VariableDeclarator } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { ancestry, descend, type Tree } from '../../syntax/tree.js';
import { requiredBy } from './declarations.js';

/** `const { Config } = await import('./config.js')` or a `require`, inside a function. */
export interface LocalImport {
  declarator: VariableDeclarator;
  /** The `await import(…)` or the `require(…)`. */
  loading: Node;
  specifier: string;
  /** The block that sees its names. */
  scope: Node;
}

export function localImportsIn({ program }: Tree): LocalImport[] {
  const found: LocalImport[] = [];
  descend(program, (node) => {
    const scope = node.parent?.parent;
    if (node.type !== 'VariableDeclarator' || scope?.type !== 'BlockStatement') return;
    const loading = node.init?.type === 'MemberExpression' ? node.init.object : node.init;
    const awaited = loading?.type === 'AwaitExpression' ? loading.argument : undefined;
    const specifier = awaited?.type === 'ImportExpression' ? stringValue(awaited.source) : requiredBy(loading);
    if (loading && specifier !== undefined) found.push({ declarator: node, loading, specifier, scope });
  });
  return found;
}

/** Whether a use starts at a name that such an import declares. */
export function isImportedInPlace(project: Project, { file, start, root }: Use): boolean {
  if (root.kind !== 'module') return false;
  const tree = project.tree(file);
  const first = tree.nodeAt(start);
  const declares = ({ id }: VariableDeclarator): boolean =>
    (id.type === 'ObjectPattern' ? id.properties.map(({ value }) => value) : [id]).some(
      (each) =>
        each?.type === 'Identifier' && first.type === 'Identifier' && each.name === first.name && each !== first,
    );
  return localImportsIn(tree).some(({ declarator, scope }) => ancestry(first).includes(scope) && declares(declarator));
}
