import { runsAtLoad } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { isWithin } from '../../syntax/edits.js';
import type { Cell } from './cells.js';
import { lineOf, type ClassModel } from './class-model.js';

/** Names the code that goes on using the state of the class itself, whichever class is at work. */
export function leftBehind(
  model: ClassModel,
  cells: readonly Cell[],
  hosts: readonly ClassElement[],
  stateful: ReadonlySet<string>,
): string[] {
  const { tree, project, binding, node } = model;
  const holders = [binding, ...cells.flatMap(({ variable }) => variable?.binding ?? [])];
  const lines = holders
    .flatMap((holder) =>
      project.uses.usesOf(holder).filter(({ path }) => holder !== binding || stateful.has(path[0] ?? '')),
    )
    .filter(({ use }) => use.file === tree.file && !runsAtLoad(use.fn) && use.inherited === 0)
    .filter(({ use }) => !hosts.some((host) => isWithin(host, use.start)))
    .filter(({ use }) => isWithin(node, use.start) || isCalledByClass(model, use.start))
    .map(({ use }) => lineOf(model, use.start));
  if (lines.length === 0) return [];
  return [
    `Line ${[...new Set(lines)].sort((a, b) => a - b).join(', ')} of ${tree.file} works on ${binding.name} itself, whichever class is at work.`,
  ];
}

/** Whether an offset lies in a function of the file that the class calls. */
function isCalledByClass({ tree, node }: ClassModel, offset: number): boolean {
  return tree.facts.uses.some(
    ({ root, start }) =>
      isWithin(node, start) &&
      root.kind === 'binding' &&
      root.value.kind === 'function' &&
      isWithin(root.value.fn, offset),
  );
}

/** Names the variables of the file that the class uses, of which there is still only one. */
export function moduleStateNotes({ project, tree, node, binding }: ClassModel): string[] {
  const names = project.singletons
    .filter(({ file, kind, holder }) => file === tree.file && kind === 'module-state' && holder)
    .filter(({ holder }) => tree.facts.uses.some(({ root, start }) => root === holder && isWithin(node, start)))
    .map(({ name }) => name);
  return names.length > 0
    ? [`${binding.name} also uses ${names.join(', ')} of its module, which stays shared. Try resettable.`]
    : [];
}
