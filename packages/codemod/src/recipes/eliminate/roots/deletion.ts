import type { Singleton } from '@unsingleton/analysis';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { openEdits } from '../../../refactors/constructors/open.js';
import { contains, overlap, type Edit } from '../../../syntax/edits.js';
import { joinRemovals, lockOf, removeTogether } from '../accessor/deletion.js';
import type { AccessorParts } from '../accessor/parts.js';
import type { Factory } from './factory.js';

/** Removes the accessor's parts, and lets anyone build the class. */
export function deletionEdits(project: Project, parts: AccessorParts, isInRoot: boolean, factory?: Factory): Edit[] {
  const { tree, accessor, singleton } = parts;
  const nodes = parts.nodes.filter((node) => !factory || node !== accessor?.declaration);
  const removals = removeTogether(tree, [...nodes, ...lockOf(tree, singleton)]);
  const owner = singleton.instanceClass;
  // Nobody imports a root, so its class needs no export.
  const isWanted = ({ start }: Edit): boolean => !isInRoot || !owner || (owner.start < start && start < owner.end);
  const isRemoved = (edit: Edit): boolean =>
    parts.holds(edit) || removals.some((each) => overlap(each, edit) && (edit.text !== '' || contains(each, edit)));
  const opening = openingEdits(project, singleton).filter((edit) => isWanted(edit) && !isRemoved(edit));
  return joinRemovals(project, [...removals, ...opening, ...(factory?.edits ?? [])]);
}

function openingEdits(project: Project, singleton: Singleton): Edit[] {
  const { instanceClass, kind } = singleton;
  const edits = instanceClass && kind === 'accessor' ? attempt(() => openEdits(singleton, project)) : [];
  if (!(edits instanceof Skip)) return edits;
  if (instanceClass?.abstract) return [];
  throw edits;
}
