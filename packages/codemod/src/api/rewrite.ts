import { groupBy } from '@unsingleton/analysis';
import { encodeSource, isFile } from '@unsingleton/analysis/source';
import path from 'node:path';
import type { Plan, RecipeOptions } from '../plan/plan.js';
import type { Skip } from '../plan/skip-reasons.js';
import type { Project } from '../project/project.js';
import type { DiskSources } from '../read/read-sources.js';
import { RECIPES } from '../recipes/index.js';
import { Refusal } from '../refusal.js';
import type { RewrittenFile } from '../verify/candidate.js';
import { withoutFrameworkFaults } from '../verify/frameworks.js';
import { someOf } from '../verify/some-of.js';
import type { FileWrite } from '../write/transaction.js';
import { loadProject } from './load-project.js';
import { checkUsage, realPathSoFar, recipeOptions } from './recipe-options.js';
import { didYouMean } from './suggest.js';
import type { FileProblem, PlanOptions, RewritePlan, RewriteReport } from './types.js';

type Withheld = NonNullable<RecipeOptions['withheld']>;

interface Planner {
  sources: DiskSources;
  project: Project;
  options: RecipeOptions;
  checkTypes?: boolean;
  plan(withheld: Withheld): Plan;
}

/** A recipe's plan, tied to the files that it was made from so that it can be made again with less in it. */
export class Rewrite implements RewritePlan {
  readonly version = 1;
  readonly changedFiles: string[];
  readonly rewritten: Plan['rewritten'];
  readonly skipped: RewriteReport['skipped'];
  readonly notes: Plan['notes'];
  /** Set once the types are checked. */
  unchecked?: FileProblem[];
  readonly problems: FileProblem[];
  readonly files: RewrittenFile[];
  readonly #planner: Planner;
  readonly #withheld: Withheld;

  constructor(planner: Planner, withheld: Withheld = new Map()) {
    const { files, rewritten, skipped, notes } = planner.plan(withheld);
    this.#planner = planner;
    this.#withheld = withheld;
    this.files = changedFiles(files, planner);
    this.changedFiles = this.files.map((file) => file.path);
    this.rewritten = rewritten;
    this.skipped = skipped;
    this.notes = [...notes];
    this.problems = [...planner.project.problems];
  }

  get sources(): DiskSources {
    return this.#planner.sources;
  }

  get project(): Project {
    return this.#planner.project;
  }

  /** What `plan` was told, which holds for `apply` too. */
  get checkTypes(): boolean | undefined {
    return this.#planner.checkTypes;
  }

  markTypeChecked(unchecked: FileProblem[]): this {
    this.unchecked = unchecked;
    this.notes.push(...uncheckedNotes(unchecked));
    return this;
  }

  /** The same rewrite without some more changes, each given with the reason. */
  without(changes: Iterable<readonly [change: string, skip: Skip]>): Rewrite {
    const smaller = new Rewrite(this.#planner, new Map([...this.#withheld, ...changes]));
    return this.unchecked ? smaller.markTypeChecked(this.unchecked) : smaller;
  }

  writes(): FileWrite[] {
    return this.files.map(({ path: file, before, after, encoding }) => ({
      file: path.resolve(this.sources.cwd, file),
      before: before === undefined ? undefined : encodeSource(before, encoding),
      after: encodeSource(after, encoding),
    }));
  }

  report(): RewriteReport {
    const { version, changedFiles, skipped, notes, problems, unchecked } = this;
    const rewritten = this.rewritten.map(({ singleton, file, line }) => ({ singleton, file, line }));
    return { version, changedFiles, rewritten, skipped, problems, notes, ...(unchecked && { unchecked }) };
  }
}

/** `mayEdit` narrows the given paths further. It takes absolute, real paths. */
export function planRewrite(name: string, given: PlanOptions, mayEdit?: (file: string) => boolean): Rewrite {
  const recipe = Object.entries(RECIPES).find(([each]) => each === name)?.[1];
  if (!recipe) throw new Refusal(`There is no recipe called ${name}.${didYouMean(name, Object.keys(RECIPES))}`);
  checkUsage(name, recipe, given);

  // Naming a root, a setup file or a services file is leave to edit it, wherever it lies.
  const named = [...(given.roots ?? []), given.setup ?? [], given.services ?? []]
    .flat()
    .map((file) => realPathSoFar(path.resolve(given.cwd ?? '', file)))
    .filter(isFile);
  const paths = [...(given.paths?.length ? given.paths : ['.']), ...named];
  const loaded = loadProject({ ...given, paths }, mayEdit && ((file) => named.includes(file) || mayEdit(file)));
  const { project, sources } = loaded;
  const options = recipeOptions(name, given, loaded);
  given.onProgress?.(`Planning ${name}`);
  const plan = (withheld: Withheld): Plan => recipe.plan(project, { ...options, withheld });
  return withoutFrameworkFaults(
    new Rewrite({ sources, project, options, checkTypes: given.checkTypes, plan }),
    sources,
  );
}

function changedFiles(planned: Plan['files'], { sources, options }: Planner): RewrittenFile[] {
  const originals = new Map(sources.files.map((file) => [file.path, file]));
  return planned
    .filter(({ path: file, text }) => originals.get(file)?.text !== text)
    .map(({ path: file, text }): RewrittenFile => {
      const original = originals.get(file);
      if (original && file !== options.setup && (!original.selected || original.readOnly)) {
        throw new Refusal(`The rewrite would edit ${file}, which is read-only or outside the given paths.`);
      }
      return {
        path: file,
        before: original?.text,
        after: text,
        encoding: original?.encoding ?? { charset: 'utf8', bom: false },
      };
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

function uncheckedNotes(unchecked: readonly FileProblem[]): RewriteReport['notes'] {
  return [...groupBy(unchecked, ({ message }) => message)].map(([cause, same]) => ({
    message: `${cause} That goes for ${someOf(same.map(({ file }) => file))}.`,
  }));
}
