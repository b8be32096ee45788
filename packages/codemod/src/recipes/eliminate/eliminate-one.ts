import { isTestFile } from '@unsingleton/analysis';
import { checkEditable } from '../../plan/guards.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess, ProjectSingleton } from '../../project/project.js';
import type { PlannedFile } from '../../project/sources.js';
import { InjectionContext } from '../../refactors/parameters/context.js';
import { Construction } from './accessor/construction.js';
import { deletionEdits } from './accessor/deletion.js';
import { outsideUsesOf } from './accessor/outside-uses.js';
import { Chains } from './chains.js';
import { Obstacle, PassDown } from './pass-down.js';
import { afterEdits, preparationOf } from './preparation.js';
import { styleFor } from './roots/build.js';
import { rootsOf } from './roots/roots.js';
import { checkTestsCanFollow } from './roots/tests.js';
import { cannotDelete } from './cannot-delete.js';
import { Subject } from './subject.js';
import { tidied } from './tidy/index.js';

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

function passDown(context: InjectionContext, subject: Subject, chains: Chains, construction?: Construction): PassDown {
  for (;;) {
    try {
      return new PassDown(context, subject, chains, construction);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      const [first] = error.links;
      for (const link of error.links) link.stop = error.skip;
      if (construction) throw first ? chains.explain(first) : error.skip;
    }
  }
}

/** Gives nothing where there is nothing to prepare. */
function removePrepared(before: InjectionContext, original: Subject): Elimination | undefined {
  const { project, options } = before;
  const edits = preparationOf(before, original);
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
    needs.find(({ owner }) => owner !== 'root' && (owner instanceof Skip || !converted.has(owner)));
  if (stuck) throw chains.explain(stuck);
  const inRoots = needs.filter(({ owner }) => owner === 'root');
  if (inRoots.every(({ use }) => isTestFile(use.file))) throw new Skip('chain-stops', 'No root reaches it.');
  const accessorMembers = original.accessorMembers();
  const inside = needs.find(({ use }) => accessorMembers.holds(use));
  if (inside) throw cannotDelete(`${project.placeOf(inside.use)} needs the object, and belongs to its accessor.`);
  const construction = new Construction(
    project,
    original,
    accessorMembers,
    outsideUsesOf(context, original, accessorMembers, chains),
  );
  const roots = rootsOf(inRoots, construction.outsideUses);
  checkTestsCanFollow(project, original, accessorMembers, roots);
  const subject = original.as(styleFor(project, original, construction, roots));
  const passed = passDown(context, subject, chains, construction);
  const edits = [
    ...passed.edits,
    ...deletionEdits(project, accessorMembers, chains.isRoot(accessorMembers.tree.file), construction.factory),
  ];
  checkEditable(project, edits);
  const files = tidied(project, subject, edits, passed.imports, construction);
  checkEditable(
    project,
    files.map(({ path }) => path),
  );
  return { files, remaining: new Map(), lender: passed.lender };
}
