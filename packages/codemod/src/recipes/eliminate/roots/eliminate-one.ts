import { isTestFile } from '@unsingleton/analysis';
import { checkEditable } from '../../../plan/guards.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { LocatedAccess, ProjectSingleton } from '../../../project/linked-files.js';
import type { PlannedFile } from '../../../project/sources.js';
import { InjectionContext } from '../../../refactors/parameters/context.js';
import { cannotDelete } from '../cannot-delete.js';
import { afterEdits } from '../preparation.js';
import { styleFor } from './build.js';
import { Chains, isInRoot } from './chains.js';
import { deletionEdits } from './deletion.js';
import { outsideUsesOf } from './outside-uses.js';
import { Obstacle, PassDown } from './pass-down.js';
import { rootPreparationOf } from './preparation.js';
import { Replacement } from './replacement.js';
import { rootsOf } from './roots.js';
import { Subject } from './subject.js';
import { checkTestsCanFollow } from './tests.js';
import { tidied } from './tidy.js';

export interface Elimination {
  files: PlannedFile[];
  /** Why each access that is still there had to stay. */
  remaining: Map<LocatedAccess, Skip>;
  /** Why the accessor stays. Absent where it is deleted. */
  whyKept?: Skip;
  /** A root that exports its object for a test. */
  lender?: string;
}

/** Removes a singleton whole if that can be done, and else passes it down as far as is safe. */
export function eliminateOne(context: InjectionContext, singleton: ProjectSingleton): Elimination {
  const subject = new Subject(context.project, singleton);
  const chains = new Chains(context, subject);
  const whole = attempt(() => removePrepared(context, subject) ?? removeWhole(context, subject, chains));
  if (!(whole instanceof Skip)) return whole;

  const { edits, replaced, imports } = passDown(context, subject, chains);
  const remaining = new Map<LocatedAccess, Skip>();
  for (const access of singleton.accesses.filter((each) => !replaced.has(each))) {
    const start = chains.seams.get(access) ?? chains.accesses.find((need) => need.access === access);
    if (start && !chains.isRoot(access.file)) remaining.set(access, chains.explain(start));
  }
  return { files: tidied(context.project, subject, edits, imports), remaining, whyKept: whole };
}

function passDown(context: InjectionContext, subject: Subject, chains: Chains, replacement?: Replacement): PassDown {
  for (;;) {
    try {
      return new PassDown(context, subject, chains, replacement);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      const [first] = error.links;
      for (const link of error.links) link.stop = error.skip;
      if (replacement) throw first ? chains.explain(first) : error.skip;
    }
  }
}

/** Gives nothing where there is nothing to prepare. */
function removePrepared(before: InjectionContext, original: Subject): Elimination | undefined {
  const { project, options } = before;
  const edits = rootPreparationOf(before, original);
  if (edits.length === 0) return undefined;
  checkEditable(project, edits);
  return afterEdits(project, edits, (prepared) => {
    const context = new InjectionContext(prepared, options, true);
    const same = prepared.singletons.find(({ id, kind }) => id === original.singleton.id && kind === 'accessor');
    if (!same) throw cannotDelete('Its constructor is what makes it a singleton.');
    const subject = new Subject(prepared, same);
    return removeWhole(context, subject, new Chains(context, subject));
  });
}

function removeWhole(context: InjectionContext, original: Subject, chains: Chains): Elimination {
  const { project } = context;
  const converted = chains.converted(true);
  const needs = [...chains.accesses, ...[...converted].flatMap(({ callers }) => callers)];
  const stuck =
    [...chains.seams.values()].find((link) => !converted.has(link)) ??
    needs.find(({ owner, stop }) => (owner ? !converted.has(owner) : stop));
  if (stuck) throw chains.explain(stuck);
  const inRoots = needs.filter(isInRoot);
  if (inRoots.every(({ use }) => isTestFile(use.file))) throw new Skip('chain-stops', 'No root reaches it.');
  const parts = original.parts();
  const inside = needs.find(({ use }) => parts.holds(use));
  if (inside) throw cannotDelete(`${project.placeOf(inside.use)} needs the object, and belongs to its accessor.`);
  const replacement = new Replacement(project, original, parts, outsideUsesOf(context, original, parts, chains));
  const roots = rootsOf(project, inRoots, replacement.outsideUses);
  checkTestsCanFollow(project, parts, roots);
  const subject = original.as(styleFor(project, original, replacement, roots));
  const passed = passDown(context, subject, chains, replacement);
  const edits = [
    ...passed.edits,
    ...deletionEdits(project, parts, chains.isRoot(parts.tree.file), replacement.factory),
  ];
  checkEditable(project, edits);
  const files = tidied(project, subject, edits, passed.imports, replacement);
  const paths = files.map(({ path }) => path);
  checkEditable(project, paths);
  return { files, remaining: new Map(), lender: passed.lender };
}
