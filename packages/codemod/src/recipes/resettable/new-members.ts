import { functionIn, hasStatic, isTestFile, listsKeys, ownMember, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { setModifiers } from '../../edit/modifiers.js';
import { targetOf } from '../../model/state/initial-values.js';
import { checkEditable } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import type { Edit } from '../../syntax/edits.js';
import { isOptional, nodesIn } from '../../syntax/nodes.js';
import { ancestry } from '../../syntax/tree.js';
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
  checkKeysAreNoType(project, host.binding);
  const descendants = project.hierarchy.descendantsOf(host.fact);
  const heirs = [host.binding, ...descendants.map(({ binding }) => binding)];
  for (const ancestor of project.linker.lineage(host.fact).filter((each) => hasStatic(each, name))) {
    const uses = ancestor.binding ? project.uses.usesOf(ancestor.binding) : [];
    if (uses.some(({ path, receiver }) => path[0] === name && receiver && heirs.includes(receiver))) {
      throw new Skip('name-taken', `The ${name} that it inherits from ${ancestor.name} is in use.`);
    }
  }
  return descendants.flatMap(({ members, file, name: className }) => {
    const member = members.find((each) => each.static && each.name === name);
    if (!member) return [];
    const tree = project.tree(file);
    const fn = functionIn(member.value);
    const fits = member.access === 'public' && fn && tree.functionNode(fn)?.params.every(isOptional);
    if (tree.isTypeScript && !fits)
      throw new Skip('name-taken', `Its subclass ${className} has a ${name} of another type.`);
    const node = tree.nodeAt(member.start).parent;
    if (!tree.isTypeScript || !tree.compiler.noImplicitOverride || !node || ('override' in node && node.override))
      return [];
    checkEditable(project, [file]);
    return setModifiers(tree, node, { override: true });
  });
}

/** `Record<keyof typeof Switches, string>` would want an entry for a new static member. */
function checkKeysAreNoType(project: Project, holder: Binding): void {
  const files = [holder.file, ...project.modules.importersOf(holder.file)];
  for (const file of files.filter((each) => project.file(each)?.text.includes('keyof') && project.facts(each))) {
    const tree = project.tree(file);
    const listing = nodesIn(tree.program).find((node) => {
      const query = node.type === 'TSTypeOperator' && node.operator === 'keyof' ? node.typeAnnotation : undefined;
      const target = query?.type === 'TSTypeQuery' ? targetOf(project, tree, query.exprName) : undefined;
      return target?.kind === 'binding' && target.binding === holder && ancestry(node).some(needsEveryKey);
    });
    if (listing)
      throw new Skip(
        'members-listed',
        `The type at ${project.placeOf({ file, start: listing.start })} has a key for each static member of ${holder.name}.`,
      );
  }
}

function needsEveryKey(node: Node): boolean {
  if (node.type === 'TSMappedType') return !node.optional;
  return node.type === 'TSTypeReference' && node.typeName.type === 'Identifier' && node.typeName.name === 'Record';
}
