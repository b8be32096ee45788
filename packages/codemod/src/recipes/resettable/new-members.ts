import { hasStatic, isTestFile, listsKeys, ownMember } from '@unsingleton/analysis';
import { setModifiers } from '../../edit/modifiers.js';
import { checkEditable } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import type { Edit } from '../../syntax/edits.js';
import type { Host } from './hosts.js';

/** Checks that a new static method hides nothing that is in use. Marks the subclasses' methods that now override it. */
export function makeRoomForMember(project: Project, host: Host, name: string): Edit[] {
  if (ownMember(host.binding, name))
    throw new Skip('name-taken', `${host.binding.name} has a ${name} that is no reset.`);
  if (host.kind !== 'class') {
    const listing = project.uses
      .usesOf(host.binding)
      .find(({ use, path }) => path.length === 0 && !isTestFile(use.file) && listsKeys(use));
    if (listing)
      throw new Skip(
        'members-listed',
        `${project.placeOf(listing.use)} would see one more key in ${host.binding.name}.`,
      );
    return [];
  }
  const descendants = project.hierarchy.descendantsOf(host.fact);
  const heirs = [host.binding, ...descendants.map(({ binding }) => binding)];
  for (const ancestor of project.linker.lineage(host.fact).filter((each) => hasStatic(each, name))) {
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
