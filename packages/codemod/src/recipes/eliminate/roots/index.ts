import { groupBy, isTestFile, reachable } from '@unsingleton/analysis';
import { outermostFunction } from '../../../model/flow/functions.js';
import { checkDeclarationNotDisabled, checkNotWithheld, isChosen } from '../../../plan/guards.js';
import { PlanBuilder } from '../../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../../plan/plan.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { LocatedAccess, ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import type { PlannedFile } from '../../../project/sources.js';
import { InjectionContext } from '../../../refactors/parameters/context.js';
import { siteOf } from '../../../refactors/parameters/types.js';
import { eliminateOne, type Elimination } from './eliminate-one.js';

// Removing one singleton can free another, so the rest are tried again. Each round removes a layer of dependencies.
const MOST_ROUNDS = 6;

/** Takes the singletons one at a time, each on the project as the one before left it. */
export function planRoots(original: Project, options: RecipeOptions): Plan {
  const chosen = inOrder(original.singletons.filter((each) => isCandidate(original, each, options)));
  const files = new Map<string, PlannedFile>();
  const results = new Map<string, { result: Elimination | Skip; accesses: LocatedAccess[] }>();
  const changed = new Set<string>();
  let context = new InjectionContext(original, options, true);
  for (let round = 0, progress = true; progress && round < MOST_ROUNDS; round++) {
    progress = false;
    for (const { id } of chosen) {
      const { project } = context;
      const singleton = project.singletons.find((each) => each.id === id && each.kind === 'accessor');
      if (!singleton || isDeleted(results.get(id)?.result)) continue;
      const result = attempt(() => {
        checkNotWithheld(id, options);
        checkDeclarationNotDisabled(project, singleton);
        return eliminateOne(context, singleton);
      });
      const isFirstChange = !changed.has(id);
      if (isFirstChange || isDeleted(result)) results.set(id, { result, accesses: singleton.accesses });
      if (result instanceof Skip || result.files.length === 0) continue;
      for (const file of result.files) files.set(file.path, file);
      context = new InjectionContext(project.after(result.files), options, true);
      changed.add(id);
      progress = true;
    }
  }

  const plan = new PlanBuilder(original);
  for (const singleton of chosen) {
    const outcome = results.get(singleton.id);
    if (outcome) report(plan, original, options, singleton, outcome.result, outcome.accesses);
  }
  return { ...plan.build(), files: [...files.values()] };
}

function isDeleted(result: Elimination | Skip | undefined): boolean {
  return result !== undefined && !(result instanceof Skip) && !result.whyKept;
}

/** A function that a root keeps for itself is a provider already. */
function isCandidate(project: Project, singleton: ProjectSingleton, options: RecipeOptions): boolean {
  const isSelected = singleton.accesses.some(({ file }) => project.file(file)?.selected && !isTestFile(file));
  const isRootsOwn =
    !singleton.class &&
    singleton.accesses.every(({ file }) => file === singleton.file || isTestFile(file)) &&
    options.roots?.includes(singleton.file);
  return singleton.kind === 'accessor' && isChosen(singleton, options) && isSelected && !isRootsOwn;
}

/** A singleton comes before those that it uses, so that these end up built above it in the root. */
function inOrder(singletons: ProjectSingleton[]): ProjectSingleton[] {
  const usersOf = ({ accesses }: ProjectSingleton): ProjectSingleton[] =>
    singletons.filter(
      ({ instanceClass }) =>
        instanceClass && accesses.some(({ use }) => outermostFunction(use)?.class === instanceClass),
    );
  const depths = new Map(singletons.map((each) => [each, reachable([each], usersOf).size]));
  const firstUse = ({ accesses }: ProjectSingleton): LocatedAccess =>
    accesses.find(({ use }) => use.fn) ?? (accesses[0] as LocatedAccess);
  return singletons.toSorted(
    (a, b) =>
      (depths.get(a) ?? 0) - (depths.get(b) ?? 0) ||
      firstUse(a).file.localeCompare(firstUse(b).file) ||
      firstUse(a).use.start - firstUse(b).use.start,
  );
}

/** `seen` are the accesses when the singleton had its turn. Earlier turns moved them, but not past each other. */
function report(
  plan: PlanBuilder,
  project: Project,
  { roots = [] }: RecipeOptions,
  singleton: ProjectSingleton,
  result: Elimination | Skip,
  seen: LocatedAccess[],
): void {
  const { id, displayName: name, accesses } = singleton;
  const seenByFile = groupBy(seen, ({ file }) => file);
  for (const [file, own] of groupBy(accesses, (access) => access.file)) {
    const isLeftToRoot = !isDeleted(result) && (roots.includes(file) || isTestFile(file));
    if (isLeftToRoot || !project.file(file)?.selected) continue;
    own.forEach((access, index) => {
      const later = seenByFile.get(file)?.[index];
      const skip = result instanceof Skip ? result : later && result.remaining.get(later);
      if (skip) plan.skip(siteOf(access), skip);
      else plan.rewrite(id, [siteOf(access)], []);
    });
  }
  if (result instanceof Skip) return;
  const message = result.whyKept
    ? `The accessor of ${name} stays. ${result.whyKept.detail ?? result.whyKept.message}`
    : `${name} is no singleton any more: its accessor and slot are deleted.`;
  const shared = result.lender
    ? ` ${result.lender} exports its object, since a test loads that file and needs the same one.`
    : '';
  plan.note({ singleton: id, message: message + shared });
  // Where the accessor stays for a reason of its own, an access in a root is all that there is to report.
  const [first] = accesses.filter(({ file }) => roots.includes(file));
  if (result.whyKept && result.files.length === 0 && result.remaining.size === 0 && first)
    plan.skip(siteOf(first), result.whyKept);
}
