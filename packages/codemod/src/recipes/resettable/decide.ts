import { functionIn, isTestFile, ownMember, restoredBy, type Binding, type FunctionFact } from '@unsingleton/analysis';
import { insertInto } from '../../edit/blocks.js';
import type { SingletonChange } from '../../plan/each-singleton.js';
import { checkCanExport } from '../../plan/export-guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../project/project.js';
import type { Context } from '../../refactors/state/cells.js';
import type { Edit } from '../../syntax/edits.js';
import { camelCase } from '../../syntax/names.js';
import { asyncGuards } from './async-guards.js';
import { lazyCounter, type Counter } from './counter.js';
import type { Host } from './hosts.js';
import { fitIntoHierarchy } from './inheritance.js';
import type { Part } from './parts.js';
import { rewritePokes } from './pokes.js';
import type { ResetNames } from './reset-names.js';
import { needsCapture, restoration, type Restoration } from './restoration.js';
import { callablesOf } from './reuse.js';
import { MODULE_RESET_SUMMARY, type PlannedPart } from './write-module-reset.js';

/** What is to be written for one singleton. */
export interface Decision extends SingletonChange {
  singleton: ProjectSingleton;
  host: Host | undefined;
  /** The parts that have no reset yet. */
  planned: PlannedPart[];
  /** Expressions for the end of its file that give the resets which it has already. */
  existing: string[];
  /** The reset that an earlier run wrote for other state of the module. */
  earlier?: Binding;
}

function resets(
  { project }: Context,
  fn: FunctionFact | undefined,
  { id, staticState }: ProjectSingleton,
  { method }: Part,
): boolean {
  const isOfPart = (part: string[]): boolean =>
    staticState.includes(part[0] ?? '') === (method === 'resetState') || part.length === 0;
  return (
    fn !== undefined &&
    restoredBy(project.catalog, fn).some(({ singleton, part }) => singleton?.id === id && isOfPart(part))
  );
}

export function decideMethods(context: Context, singleton: ProjectSingleton, host: Host, parts: Part[]): Decision {
  const { project, tree } = context;
  const decision: Decision = { singleton, host, planned: [], existing: [], edits: [], notes: [] };
  for (const part of parts) {
    const { method, cells } = part;
    const assigned = project.uses
      .usesOf(host.binding)
      .find(({ path, use }) => path.join() === method && use.file === tree.file && use.to.role === 'assigned');
    const own = functionIn(ownMember(host.binding, method)?.value ?? assigned?.use.to.value);
    const isThere = resets(context, own, singleton, part);
    const isCallable =
      assigned !== undefined || callablesOf(tree, host).some(({ fn, isPublic }) => fn === own && isPublic);
    const counter = lazyCounter(
      context,
      `${camelCase(host.binding.name)}${method === 'resetState' ? 'State' : ''}Resets`,
      host.binding.start,
    );
    let isOnlyEmptying = false;
    if (isThere && own)
      decision.edits.push(...guardsFor(context, own, () => asyncGuards(context, singleton, part, counter)));
    if (isThere && isCallable) decision.existing.push(method);
    if (!isThere) {
      decision.edits.push(...fitIntoHierarchy(project, host, method));
      const planned = restoration(part.restore(), asyncGuards(context, singleton, part, counter));
      if (needsCapture(planned))
        checkCapturable(context, host, planned.readsPrivate ? method.replace('reset', 'snapshot') : undefined);
      decision.planned.push({ part, restoration: planned });
      isOnlyEmptying = !part.reused && !planned.counter && planned.statements.length === 1;
    }
    const [slot] = cells;
    const startsEmpty =
      !singleton.accessors[0]?.eager &&
      !decision.planned.some((each) => each.part === part && needsCapture(each.restoration));
    if (
      method === 'resetInstance' &&
      slot?.holder === host.binding &&
      startsEmpty &&
      (!isThere || isCallable) &&
      !slot.builtUp
    ) {
      const pokes = rewritePokes(project, slot, tree.file, isOnlyEmptying);
      decision.edits.push(...pokes.edits);
      decision.notes?.push(...pokes.notes);
    }
  }
  return decision;
}

/** Lets a reset of the author's overtake initialisations too, unless the program itself calls it and would notice. */
function guardsFor({ project, tree }: Context, reset: FunctionFact, guards: () => Restoration): Edit[] {
  const holder = reset.class?.binding ?? reset.binding;
  const callers = holder
    ? project.uses.usesOf(holder).filter(({ path }) => !reset.class || path[0] === reset.name)
    : [];
  const isCalled = callers.some(({ use }) => !isTestFile(use.file));
  const body = tree.functionNode(reset)?.body;
  if (
    !holder ||
    isCalled ||
    body?.type !== 'BlockStatement' ||
    reset.uses.some(({ to }) => /^\+/.test(to.operator ?? ''))
  )
    return [];
  const { counter, edits } = guards();
  return counter ? [...edits, ...insertInto(tree, body, body.body, `${counter}++${tree.style.semicolon}`, {})] : [];
}

function checkCapturable({ project }: Context, host: Host, snapshotMethod: string | undefined): void {
  if (host.outerText === undefined) throw new Skip('unsupported-shape', 'Its class has no name to take a snapshot by.');
  if (snapshotMethod) fitIntoHierarchy(project, host, snapshotMethod);
}

export function decideFunction(
  context: Context,
  singleton: ProjectSingleton,
  parts: Part[],
  names: ResetNames,
  counter: () => Counter,
): Decision {
  const { project, tree } = context;
  const decision: Decision = { singleton, host: undefined, planned: [], existing: [], edits: [], notes: [] };
  const candidates = names.existingIn(tree.file);
  for (const part of parts) {
    const own = candidates.find((reset) => {
      return resets(context, functionIn(reset.value), singleton, part) && (reset.exported || isOurs(context, reset));
    });
    if (own) {
      if (callablesOf(tree, undefined).some(({ name }) => name === own.name)) decision.existing.push(own.name);
      continue;
    }
    checkCanExport(project, tree);
    decision.planned.push({
      part,
      restoration: restoration(part.restore(), asyncGuards(context, singleton, part, counter)),
    });
    decision.earlier = candidates.find(
      (reset) =>
        isOurs(context, reset) &&
        project.uses.usesOf(reset).every(({ use, path }) => isTestFile(use.file) || path.length === 0),
    );
  }
  return decision;
}

function isOurs({ tree }: Context, { start }: Binding): boolean {
  return tree.text.slice(Math.max(start - 150, 0), start).includes(MODULE_RESET_SUMMARY);
}
