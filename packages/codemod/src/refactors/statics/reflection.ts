import { globalName, type Binding, type Use } from '@unsingleton/analysis';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { outermostWrapper } from '../../syntax/tree.js';

const LOCKS = /^Object\.(freeze|seal|preventExtensions)$/;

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

/** A lock would not hold for fields that become accessors, and would hold for those that a subclass needs to set. */
export function checkNotLocked(project: Project, holder: Binding): void {
  // The facts see through `Object.freeze`, so this takes the tree.
  const lock = bareUsesOf(project, holder).find((use) => {
    if (!/Object\.(freeze|seal|prevent)/.test(project.file(use.file)?.text ?? '')) return false;
    const tree = project.tree(use.file);
    const call = outermostWrapper(tree.nodeOf(use)).parent;
    return call?.type === 'CallExpression' && LOCKS.test(tree.textOf(call.callee));
  });
  if (lock) throw new Skip('locked-class', `See ${project.placeOf(lock)}.`);
}
