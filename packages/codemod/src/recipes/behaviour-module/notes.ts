import { CALL, isTestFile, NEW, reachable, type Use } from '@unsingleton/analysis';
import { constructorGuards } from '../../model/classes/constructor-guards.js';
import { isStatic, memberName } from '../../model/classes/members.js';
import type { BehaviourStyle } from '../../plan/plan.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { sharedStateNotes } from '../../refactors/statics/notes.js';
import { isSlotName, stateNames } from '../../refactors/statics/own-fields.js';
import { listed } from '../../text.js';
import type { Exposure } from './exposure.js';
import type { Retargeting } from './references.js';
import { movedMembers, type Split } from './split.js';

export function notesOn(split: Split, { opened, fronted }: Exposure, retargeting: Retargeting): string[] {
  const { model, name, style, movedState } = split;
  const { singleton } = model;
  const subject = style === 'mixin' ? `with${name}` : name;
  const widened = [...opened.values(), ...fronted.values()].filter(({ access }) => access === 'public');
  const kept = singleton.staticState.filter((each) => !movedState.includes(each));
  const heirs = model.descendants.flatMap((each) => (isTestFile(each.file) ? [] : (each.name ?? [])));
  return [
    ...(widened.length > 0
      ? [`${listed(widened.map((each) => each.name))} became public, for use in both ${singleton.name} and ${subject}.`]
      : []),
    ...(kept.length > 0 ? [`The static state of ${singleton.name} stays shared: ${listed(kept)}.`] : []),
    ...(heirs.length > 0 && movedState.length > 0
      ? [`The classes that extend ${singleton.name} go on sharing its ${listed(movedState)}: ${listed(heirs)}.`]
      : []),
    ...sharedStateNotes(model, { subject, members: movedMembers(split), sharedUses: sharedUses(split, retargeting) }),
  ];
}

function sharedUses({ model, guards, isMovedAt, movedState }: Split, { left }: Retargeting): Use[] {
  const { project, singleton, binding, tree, references } = model;
  const entries = singleton.accessors.flatMap((accessor) => accessor.entries.flatMap(({ path }) => path.slice(0, 1)));
  const stateful = reachable([...stateNames(model), ...entries, ...(movedState.length > 0 ? [NEW] : [])], (name) =>
    references.flatMap(({ host, names }) => (isStatic(host) && names.includes(name) ? (memberName(host) ?? []) : [])),
  );
  const isMoved = ({ file, start }: Use): boolean => file === tree.file && isMovedAt(start);
  const isStateful = (name = ''): boolean => stateful.has(name) || isSlotName(model, name);
  // An inherited method that is called on the singleton's class may call back into its state.
  const isInheritedCall = ({ path }: Use): boolean => movedState.length > 0 && path[1] === CALL;
  const slots = singleton.accessors.flatMap((accessor) => accessor.slots).filter(({ holder }) => holder !== binding);
  return [
    ...left.filter(({ names, use }) => names.some(isStateful) || isInheritedCall(use)).map(({ use }) => use),
    ...project.uses.usesOf(binding).flatMap(({ use, path }) => (!isMoved(use) && isStateful(path[0]) ? use : [])),
    ...slots.flatMap(({ holder }) => project.uses.usesOf(holder).map(({ use }) => use)),
  ].filter((use) => !(use.file === tree.file && guards.isGuardAt(use.start)));
}

/** Says which of the rewritten classes a test could build as they were. */
export function buildableNote(
  project: Project,
  rewritten: readonly ProjectSingleton[],
  style: BehaviourStyle,
): string | undefined {
  const buildable = rewritten.filter((singleton) => {
    const { class: owner, staticState, accessors } = singleton;
    if (!owner?.binding?.exported || owner.constructorAccess !== 'public' || owner.abstract) return false;
    const { guards, stores } = constructorGuards(project, singleton, owner);
    return accessors.length > 0 && staticState.length + guards.length + stores.length === 0;
  });
  if (buildable.length === 0) return undefined;
  const names = listed(buildable.map(({ name }) => name));
  const which = rewritten.length === 1 ? names : `${buildable.length} of the ${rewritten.length} classes (${names})`;
  const advice = style === 'mixin' ? ' --style class gives plainer code, and' : '';
  return `A test could already build ${which} with \`new\`.${advice} --only limits a run to the classes that need it.`;
}
