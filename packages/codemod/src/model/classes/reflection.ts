import { globalName, keyName, type Binding, type Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { outermostWrapper } from '../../syntax/tree.js';

const LOCKS = new Set(['freeze', 'seal', 'preventExtensions']);

function bareUsesOf(project: Project, holder: Binding): Use[] {
  return project.uses.usesOf(holder).flatMap(({ use, path }) => (path.length === 0 ? use : []));
}

/** Where code may look at a class's own properties, and so tell a field from a method or an accessor. */
export function listingOf(project: Project, holder: Binding): Use | undefined {
  return bareUsesOf(project, holder).find(
    ({ to }) =>
      to.role === 'spread' ||
      (to.role === 'argument' && /^(Object|JSON|Reflect|console)\b/.test(globalName(to.into) ?? '')),
  );
}

/** Where a class is frozen or sealed. The facts see through `Object.freeze`, so this takes the tree. */
export function lockOf(project: Project, holder: Binding): Use | undefined {
  return bareUsesOf(project, holder).find((use) => {
    const text = project.file(use.file)?.text ?? '';
    if (![...LOCKS].some((name) => text.includes(name))) return false;
    const call = outermostWrapper(project.tree(use.file).nodeOf(use)).parent;
    const callee = call?.type === 'CallExpression' ? call.callee : undefined;
    return callee?.type === 'MemberExpression' && LOCKS.has(keyName(callee.property, callee.computed) ?? '');
  });
}
