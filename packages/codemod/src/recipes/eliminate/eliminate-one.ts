import { isTestFile } from '@unsingleton/analysis';
import { overlap, type Edit } from '../../edit/edits.js';
import { checkEditable } from '../../plan/guards.js';
import { PlanBuilder } from '../../plan/plan-builder.js';
import type { PlannedFile } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess, ProjectSingleton } from '../../project/project.js';
import type { InjectionContext } from '../inject/context.js';
import { openEdits } from '../open/index.js';
import { Chains } from './chains.js';
import { constructionOf, type Construction } from './construction.js';
import { deletionEdits } from './deletion.js';
import { Obstacle, PassDown } from './pass-down.js';
import { Subject } from './subject.js';
import { withoutUnusedImports } from './unused-imports.js';

export interface Elimination {
  files: PlannedFile[];
  /** Why each access that is still there had to stay. */
  remaining: Map<LocatedAccess, Skip>;
  /** Why the accessor stays. Absent where it is deleted. */
  stays?: Skip;
}

/** Removes a singleton whole if that can be done, and else passes it down as far as is safe. */
export function eliminateOne(context: InjectionContext, singleton: ProjectSingleton): Elimination {
  const subject = new Subject(context.project, singleton);
  const chains = new Chains(context, subject);
  const whole = attempt(() => removeWhole(context, subject, chains));
  const filesAfter = (edits: Edit[], isDeleted: boolean): PlannedFile[] => {
    const plan = new PlanBuilder(context.project);
    plan.rewrite(singleton.id, [], edits);
    return withoutUnusedImports(context.project, plan.build().files, subject.entry.binding, isDeleted);
  };
  if (!(whole instanceof Skip)) return { files: filesAfter(whole, true), remaining: new Map() };

  const { edits, replaced } = passDown(context, subject, chains);
  const remaining = new Map<LocatedAccess, Skip>();
  for (const access of singleton.accesses.filter((each) => !replaced.has(each))) {
    const start = chains.seams.get(access) ?? chains.accesses.find((need) => need.access === access);
    if (start && !chains.isRoot(access.file)) remaining.set(access, chains.explain(start));
  }
  return { files: filesAfter(edits, false), remaining, stays: whole };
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

function removeWhole(context: InjectionContext, subject: Subject, chains: Chains): Edit[] {
  const { project } = context;
  const converted = chains.converted(true);
  const needs = [...chains.accesses, ...[...converted].flatMap(({ callers }) => callers)];
  const stuck =
    [...chains.seams.values()].find((link) => !converted.has(link)) ??
    needs.find(({ owner }) => owner !== 'root' && (owner instanceof Skip || !converted.has(owner)));
  if (stuck) throw chains.explain(stuck);
  if (!needs.some(({ owner, use }) => owner === 'root' && !isTestFile(use.file)))
    throw new Skip('chain-stops', 'No root reaches it.');
  const construction = constructionOf(context, subject);
  const deletions = deletionEdits(project, subject);
  const opening = openEdits(subject.singleton, project).filter(
    (edit) => !deletions.some((each) => overlap(each, edit) && edit.text !== ''),
  );
  const { edits } = passDown(context, subject, chains, construction);
  const all = [...edits, ...joinRemovals(context, [...deletions, ...opening])];
  checkEditable(project, all);
  return all;
}

/** Neighbours that both go may both claim the blank line between them. The one above them then goes too. */
function joinRemovals({ project }: InjectionContext, edits: Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.file.localeCompare(b.file) || a.start - b.start)) {
    const previous = joined.at(-1);
    if (previous && overlap(previous, edit) && edit.text === '') {
      const above = /\n([ \t]*\r?\n)$/.exec(project.tree(edit.file).text.slice(0, previous.start))?.[1] ?? '';
      const takesAbove = previous.text === '' && edit.end > previous.end;
      joined[joined.length - 1] = {
        ...previous,
        start: previous.start - (takesAbove ? above.length : 0),
        end: Math.max(previous.end, edit.end),
      };
    } else joined.push(edit);
  }
  return joined;
}
