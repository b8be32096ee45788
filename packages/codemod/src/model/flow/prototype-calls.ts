import { isInvocation, keyName } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { descend } from '../../syntax/tree.js';
import { perProject } from './per-project.js';

type Place = { file: string; start: number };

const callsByName = perProject((project) => {
  const calls = new Map<string, Place>();
  for (const { path: file, text, readOnly } of project.files) {
    // Most files are ruled out without being parsed.
    const facts = !readOnly && /\.prototype\.[\w$]+\(/.test(text) ? project.facts(file) : undefined;
    if (!facts) continue;
    const isKnown = (start: number): boolean => {
      const use = facts.uses.find((each) => each.start === start);
      const owner = use?.path.slice(0, use.path.indexOf('prototype'));
      const target = use && owner && project.linker.resolve(file, { root: use.root, path: owner });
      if (!target || target.path.some(isInvocation)) return false;
      return target.kind !== 'binding' || ['class', 'function'].includes(target.binding.value.kind);
    };
    descend(project.tree(file).program, (node) => {
      const callee = node.type === 'CallExpression' ? node.callee : undefined;
      const owner = callee?.type === 'MemberExpression' ? callee.object : undefined;
      if (callee?.type !== 'MemberExpression' || owner?.type !== 'MemberExpression') return;
      const name = keyName(owner.property, owner.computed) === 'prototype' && keyName(callee.property, callee.computed);
      if (name && !isKnown(node.start)) calls.set(name, { file, start: node.start });
    });
  }
  return calls;
});

/** A call such as `Loaded.prototype.run()`, where the class cannot be told. No constructor has run for that `this`. */
export function callOnUnknownPrototype(project: Project, method: string): Place | undefined {
  return callsByName(project).get(method);
}
