import { RESET_REGISTRY, unwrap } from '@unsingleton/analysis';
import { quoted } from '../../../edit/imports.js';
import { ifStatement } from '../../../edit/statements.js';
import { codeFor } from '../../../edit/template.js';
import type { Project } from '../../../project/project.js';
import { nodesIn } from '../../../syntax/nodes.js';
import { hasName } from '../../../syntax/references.js';
import type { Tree } from '../../../syntax/tree.js';

/** A module hands a reset to the setup file, if there is one. So that file imports no module. */
export interface Registration {
  file: string;
  /** What the setup file's list calls it: a singleton's id, or the file for a module's reset. */
  key: string;
  /** An expression for the function. */
  reset: string;
}

export function registrationCode(tree: Tree, { key, reset }: Registration): string {
  const code = codeFor(tree);
  const entry = `[${quoted(tree, key)}, ${reset}]`;
  const isChecked = tree.isTypeScript || tree.compiler.checkJs;
  // On an old Node only `global` is there, and in a browser that is not.
  const [root, hasRoot] = tree.allows('globalThis')
    ? ['globalThis', '']
    : ['global', code`typeof global === 'object' && `];
  const canChain = tree.allows('optional-chaining') && !hasRoot;
  const reflects = tree.allows('es2015-library') && (isChecked || canChain);
  const registry = reflects
    ? code`Reflect.get(${root}, '${RESET_REGISTRY}')`
    : `${isChecked ? `Object(${root})` : root}.${RESET_REGISTRY}`;
  return canChain
    ? code`${registry}?.push(${entry});`
    : ifStatement(tree, hasRoot + registry, code`${registry}.push(${entry});`);
}

export function registrationsIn(project: Project, file: string): Registration[] {
  if (!project.file(file)?.text.includes(RESET_REGISTRY) || !project.facts(file)) return [];
  const tree = project.tree(file);
  const statements = tree.program.body.filter(({ type }) => type === 'ExpressionStatement' || type === 'IfStatement');
  return statements.flatMap(nodesIn).flatMap((node) => {
    const [entry] = node.type === 'CallExpression' && hasName(node.callee, RESET_REGISTRY) ? node.arguments : [];
    const [key, reset] = entry?.type === 'ArrayExpression' ? entry.elements : [];
    return key?.type === 'Literal' && reset
      ? [{ file, key: String(key.value), reset: tree.textOf(unwrap(reset)) }]
      : [];
  });
}
