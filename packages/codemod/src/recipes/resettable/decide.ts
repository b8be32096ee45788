import {
  functionIn,
  isTestFile,
  NEW,
  ownMember,
  restoredBy,
  type Accessor,
  type Binding,
  type FunctionFact,
} from '@unsingleton/analysis';
import { prependStatement } from '../../edit/functions.js';
import { codeFor } from '../../edit/template.js';
import { isAssignment } from '../../model/state/fields.js';
import { isGeneratedReset } from '../../model/state/generated.js';
import { callablesOf, certainUses } from '../../model/state/own-resets.js';
import type { SingletonChange } from '../../plan/each-singleton.js';
import { checkCanExport } from '../../plan/export-guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../project/project.js';
import type { Edit } from '../../syntax/edits.js';
import { camelCase } from '../../syntax/names.js';
import { topStatement } from '../../syntax/tree.js';
import { lazyCounter, type Counter } from './async/counter.js';
import { asyncGuards } from './async/guards.js';
import type { Context } from './code.js';
import { rewriteDirectWrites } from './direct-writes.js';
import type { ResetTarget } from './targets.js';
import { makeRoomForMember } from './new-members.js';
import type { StatePart } from './parts.js';
import type { ResetNames } from './reset-names.js';
import { restorePart } from './restore/part.js';
import { needsCapture, restoration, takesOwnSnapshot, type Restoration } from './restore/restoration.js';
import { addResetToHelper } from './restore/shared-helper.js';

export interface PlannedPart {
  part: StatePart;
  restoration: Restoration;
}

/** What is to be written for one singleton. */
export interface Decision extends SingletonChange {
  singleton: ProjectSingleton;
  target: ResetTarget | undefined;
  notes: string[];
  /** The parts that have no reset yet. */
  planned: PlannedPart[];
  /** The resets that a test can call afterwards: methods of the target, or else functions of the module. */
  resets: { name: string; part: StatePart }[];
  /** The reset that an earlier run wrote for other state of the module. */
  earlier?: Binding;
}

function emptyDecision(singleton: ProjectSingleton, target: ResetTarget | undefined): Decision {
  return { singleton, target, planned: [], resets: [], edits: [], notes: [] };
}

/** Whether a function with the name of a reset puts back this part. */
function resets(
  { project }: Context,
  fn: FunctionFact | undefined,
  { id, staticState }: ProjectSingleton,
  { method }: StatePart,
): boolean {
  const isOfPart = (part: string[]): boolean =>
    staticState.includes(part[0] ?? '') === (method === 'resetState') || part.length === 0;
  return (
    fn !== undefined &&
    restoredBy(project.catalog, fn).some(({ singleton, part }) => singleton?.id === id && isOfPart(part))
  );
}

/** Where shared code keeps the instance and has no reset under another name, that code gets the reset. */
function decideHelper({ project }: Context, singleton: ProjectSingleton, part: StatePart): Edit[] | undefined {
  const [storage] = part.storage;
  const [name = 'resetInstance'] = storage?.accessor?.resets[0] ?? [];
  return storage?.kind === 'helper' && name === 'resetInstance'
    ? addResetToHelper(project, storage, singleton.instanceClass)
    : undefined;
}

export function decideMethods(
  context: Context,
  singleton: ProjectSingleton,
  target: ResetTarget,
  parts: StatePart[],
): Decision {
  const decision = emptyDecision(singleton, target);
  const counter = lazyCounter(context, `${camelCase(target.binding.name)}Resets`, target.binding.start);
  for (const part of parts) {
    const inHelper = decideHelper(context, singleton, part);
    if (inHelper) decision.edits.push(...inHelper);
    const isCallable = inHelper !== undefined || decideMethod(context, decision, target, part, counter);
    if (isCallable) decision.resets.push({ name: part.method, part });
  }
  // What a class keeps of other classes is static state to its owner, so `resetState` does it all.
  const [slots, state] = decision.planned;
  const family = target.kind === 'class' ? context.project.hierarchy.familyOf(target.fact) : undefined;
  const isOwn = ({ instanceClass }: Accessor): boolean =>
    instanceClass !== undefined && family?.includes(instanceClass) === true;
  const buildsItself = context.project.uses.usesOf(target.binding).some(({ path }) => path[0] === NEW);
  if (
    slots &&
    state &&
    family &&
    !buildsItself &&
    !singleton.accessors.some(isOwn) &&
    !parts.some((each) => each.isPerClass || each.mixin)
  )
    state.restoration.calls.unshift(codeFor(context.tree)`${target.text}.resetInstance();`);
  return decision;
}

/** Adds one method to a decision. Gives whether a test can call it. */
function decideMethod(
  context: Context,
  decision: Decision,
  target: ResetTarget,
  part: StatePart,
  counter: () => Counter,
): boolean {
  const { project, tree } = context;
  const { singleton } = decision;
  const { method } = part;
  const member = ownMember(target.binding, method);
  if (!member && method === 'resetState' && isResetAsInstance(context, target, part)) return false;
  const assigned = project.uses
    .usesOf(target.binding)
    .find(({ path, use }) => path.join() === method && use.file === tree.file && use.to.role === 'assigned');
  const own = functionIn(member?.value ?? assigned?.use.to.value);
  const node = member && tree.nodeAt(member.start).parent;
  const guards = (): Restoration => asyncGuards(context, singleton, part, counter);
  let planned: Restoration | undefined;
  if (own && (resets(context, own, singleton, part) || (node && isGeneratedReset(tree, node)))) {
    decision.edits.push(...guardsFor(context, own, guards));
    if (!assigned && !callablesOf(tree, target.binding).some(({ fn, isPublic }) => fn === own && isPublic))
      return false;
  } else {
    decision.edits.push(...makeRoomForMember(project, target, method));
    planned = restoration(restorePart(context, singleton, part, target), guards());
    if (needsCapture(planned) && target.outerText === undefined)
      throw new Skip('not-a-declaration', 'Its class has no name to take a snapshot by.');
    if (takesOwnSnapshot(planned)) makeRoomForMember(project, target, method.replace('reset', 'snapshot'));
    decision.planned.push({ part, restoration: planned });
  }
  const [slot] = part.fields;
  const startsEmpty = !singleton.accessors[0]?.eager && !slot?.isBuiltAtLoad && !(planned && needsCapture(planned));
  if (
    method === 'resetInstance' &&
    singleton.accessors.length === 1 &&
    slot?.holder === target.binding &&
    startsEmpty
  ) {
    const { edits, notes } = rewriteDirectWrites(project, slot);
    decision.edits.push(...edits);
    decision.notes.push(...notes);
  }
  return true;
}

/** A field that held an instance counts as static state once the generated `resetInstance` assigns it. */
function isResetAsInstance({ project, tree }: Context, { binding }: ResetTarget, { fields }: StatePart): boolean {
  const member = ownMember(binding, 'resetInstance');
  const [fn, node] = [functionIn(member?.value), member && tree.nodeAt(member.start).parent];
  if (!fn || !node || !isGeneratedReset(tree, node)) return false;
  return fields.length > 0 && fields.every((field) => certainUses(project, fn, field).some(isAssignment));
}

/** Lets a reset of the author's interrupt initialisations too, unless the program itself calls it and would notice. */
function guardsFor({ project, tree }: Context, reset: FunctionFact, guards: () => Restoration): Edit[] {
  const holder = reset.class?.binding ?? reset.binding;
  const callers = holder
    ? project.uses.usesOf(holder).filter(({ path }) => !reset.class || path[0] === reset.name)
    : [];
  const isCalled = callers.some(({ use }) => !isTestFile(use.file));
  const fn = tree.functionNode(reset);
  const countsAlready = reset.uses.some(({ to }) => to.operator === '++' || to.operator === '+=');
  if (!holder || isCalled || !fn || countsAlready) return [];
  const { counter, edits } = guards();
  return counter ? [...edits, ...prependStatement(tree, fn, codeFor(tree)`${counter}++;`)] : [];
}

export function decideFunction(
  context: Context,
  singleton: ProjectSingleton,
  parts: StatePart[],
  names: ResetNames,
  counter: () => Counter,
): Decision {
  const { project, tree } = context;
  const decision = emptyDecision(singleton, undefined);
  const candidates = names.existingIn(tree.file);
  const isGenerated = ({ start }: Binding): boolean => isGeneratedReset(tree, topStatement(tree.nodeAt(start)));
  for (const part of parts) {
    const inHelper = decideHelper(context, singleton, part);
    const own = candidates.find(
      (each) => (each.exported || isGenerated(each)) && resets(context, functionIn(each.value), singleton, part),
    );
    if (inHelper) {
      decision.edits.push(...inHelper);
      decision.resets.push({ name: `() => ${singleton.name}.resetInstance()`, part });
    } else if (own) {
      if (callablesOf(tree, undefined).some(({ name }) => name === own.name))
        decision.resets.push({ name: own.name, part });
    } else {
      checkCanExport(project, tree, { isHoisted: true });
      const restored = restorePart(context, singleton, part, undefined);
      decision.planned.push({
        part,
        restoration: restoration(restored, asyncGuards(context, singleton, part, counter)),
      });
      const isOnlyForTests = (reset: Binding): boolean =>
        project.uses.usesOf(reset).every(({ use, path }) => isTestFile(use.file) || path.length === 0);
      decision.earlier = candidates.find((each) => isGenerated(each) && isOnlyForTests(each));
      decision.resets.push({ name: decision.earlier?.name ?? names.newIn(tree.file), part });
    }
  }
  return decision;
}
