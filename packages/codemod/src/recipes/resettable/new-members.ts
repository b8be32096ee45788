import { hasStatic, isTestFile, listsKeys, ownMember } from '@unsingleton/analysis';
import { setModifiers } from '../../edit/modifiers.js';
import { checkEditable } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import type { Edit } from '../../syntax/edits.js';
import type { ResetTarget } from './targets.js';

/** Checks that a new static method hides nothing that is in use. Marks the subclasses' methods that now override it. */
export function makeRoomForMember(project: Project, target: ResetTarget, name: string): Edit[] {
  if (ownMember(target.binding, name))
    throw new Skip('name-taken', `${target.binding.name} has a ${name} that is no reset.`);
  if (target.kind !== 'class') {
    const listing = project.uses
      .usesOf(target.binding)
      .find(({ use, path }) => path.length === 0 && !isTestFile(use.file) && listsKeys(use));
    if (listing)
      throw new Skip(
        'members-listed',
        `${project.placeOf(listing.use)} would see one more key in ${target.binding.name}.`,
      );
    return [];
  }
  const descendants = project.hierarchy.descendantsOf(target.fact);
  const heirs = [target.binding, ...descendants.map(({ binding }) => binding)];
  for (const ancestor of project.linker.lineage(target.fact).filter((each) => hasStatic(each, name))) {
    const uses = ancestor.binding ? project.uses.usesOf(ancestor.binding) : [];
    if (uses.some(({ path, receiver }) => path[0] === name && receiver && heirs.includes(receiver))) {
      throw new Skip('name-taken', `The ${name} that it inherits from ${ancestor.name} is in use.`);
    }
  }
  return descendants.flatMap(({ members, file }) => {
    const member = members.find((each) => each.static && each.name === name);
    if (!member) return [];
    const tree = project.tree(file);
    const node = tree.nodeAt(member.start).parent;
    if (!tree.isTypeScript || !tree.compiler.noImplicitOverride || !node || ('override' in node && node.override))
      return [];
    checkEditable(project, [file]);
    return setModifiers(tree, node, { override: true });
  });
}
