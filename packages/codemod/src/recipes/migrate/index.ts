import { isTestable } from '@unsingleton/analysis';
import { isLeftToTests, planEachSingleton } from '../../plan/each-singleton.js';
import { isChosen } from '../../plan/guards.js';
import type { Note, Plan, RecipeOptions } from '../../plan/plan.js';
import { Skip, SKIP_ADVICE, type SkipReason } from '../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import type { PlannedFile } from '../../project/sources.js';
import { planExtractClass } from '../extract-class/index.js';
import { planInject } from '../inject/index.js';
import { openRecipe } from '../open/index.js';
import { planResettable } from '../resettable/index.js';
import { lossByReset } from '../resettable/losses.js';
import { CAN_BE_BUILT, whyLeftAlone } from './choose.js';
import { factoryRecipe } from './factory.js';

/** The reasons that speak against a reset only. The others would stop any recipe. */
const OWN_REASONS: ReadonlySet<SkipReason> = new Set([
  'hidden-state',
  'cannot-export',
  'name-taken',
  'computed-key',
  'members-listed',
  'not-a-declaration',
  'framework-file',
]);

type Step = (project: Project, options: RecipeOptions) => Plan;

/** A singleton without its facts, which go when the project is linked again. */
type Subject = Pick<ProjectSingleton, 'id' | 'kind' | 'file' | 'line'>;

interface Survey {
  chosen: Subject[];
  /** By singleton, why it needs no change. */
  unneeded: Map<string, string | undefined>;
  /** By singleton, why a reset will not do. */
  obstacles: Map<string, string>;
}

const planOpen: Step = (project, options) => planEachSingleton(project, options, openRecipe);

const planFactory: Step = (project, options) => planEachSingleton(project, options, factoryRecipe);

export function planMigrate(project: Project, options: RecipeOptions): Plan {
  return new Migration(project, options).plan();
}

/** Resets what can be reset, which is the smallest change, and makes the rest instantiable. */
class Migration {
  #project: Project;
  #unread: PlannedFile[] = [];
  readonly #files = new Map<string, PlannedFile>();
  readonly #notes: Note[] = [];
  /** By singleton, the recipes that changed something for it. */
  readonly #picks = new Map<string, string[]>();

  constructor(
    project: Project,
    private readonly options: RecipeOptions,
  ) {
    this.#project = project;
  }

  plan(): Plan {
    const { options } = this;
    const { chosen, unneeded, obstacles } = this.#survey();
    const needy = chosen.filter(({ id }) => !unneeded.get(id));
    // Each step is given its singletons by name, and so would not leave these out itself.
    const support = needy.filter(({ file }) => isLeftToTests(this.#project, file, options));
    const wanting = needy.filter((each) => !support.includes(each));
    const { reason, message } = new Skip('test-support');
    const left = support.map(({ id, file, line }) => ({ singleton: id, file, line, reason, message }));
    const { skipped } = this.#run(
      'resettable',
      planResettable,
      wanting.filter(({ id }) => !obstacles.has(id)),
      options.setup,
    );
    for (const { singleton, reason, message } of skipped) {
      if (OWN_REASONS.has(reason)) obstacles.set(singleton, message.replace(SKIP_ADVICE[reason], '').trim());
    }
    // The next step is the first to see the project with its resets.
    for (const id of this.#testableAmong(obstacles)) unneeded.set(id, CAN_BE_BUILT);
    this.#makeInstantiable(wanting.filter(({ id }) => obstacles.has(id)));
    const explanations = chosen.flatMap(({ id }) => {
      const picks = this.#picks.get(id)?.join(' and ');
      const why = obstacles.has(id)
        ? `, as a reset will not do. ${obstacles.get(id)}`
        : ', the smallest change that gives each test fresh state.';
      const message = picks ? `Picked ${picks}${why}` : unneeded.get(id) && `Left as it is: ${unneeded.get(id)}.`;
      return message ? [{ singleton: id, message }] : [];
    });
    return {
      files: [...this.#files.values()],
      rewritten: chosen
        .filter(({ id }) => this.#picks.has(id))
        .map(({ id, file, line }) => ({ singleton: id, file, line, change: id })),
      skipped: [...skipped, ...left].filter(({ singleton }) => !this.#picks.has(singleton) && !unneeded.get(singleton)),
      notes: [...this.#notes, ...explanations],
    };
  }

  #survey(): Survey {
    const [project, options] = [this.#project, this.options];
    const chosen = project.singletons.filter((each) => isChosen(each, options) && project.file(each.file)?.selected);
    const unneeded = new Map(chosen.map((each) => [each.id, whyLeftAlone(project, each, options)]));
    const wanting = options.setup === undefined ? chosen.filter(({ id }) => !unneeded.get(id)) : [];
    return {
      chosen: chosen.map(({ id, kind, file, line }) => ({ id, kind, file, line })),
      unneeded,
      obstacles: this.#lossesThatOpenAvoids(wanting),
    };
  }

  #testableAmong(ids: ReadonlyMap<string, unknown>): string[] {
    const { catalog, singletons } = this.#project;
    return singletons.filter((each) => ids.has(each.id) && isTestable(catalog, each)).map(({ id }) => id);
  }

  /** Accessors that other modules change during import, and that can be opened instead. Each with what a reset would lose. */
  #lossesThatOpenAvoids(singletons: ProjectSingleton[]): Map<string, string> {
    const [project, options] = [this.#project, this.options];
    const candidates = singletons.filter(
      (each) => each.kind === 'accessor' && each.staticState.length === 0 && lossByReset(project, each),
    );
    const { skipped } = planOpen(project, { ...options, only: new Set(candidates.map(({ id }) => id)) });
    const opening = candidates.filter(
      ({ id }) => !options.withheld?.has(id) && !skipped.some(({ singleton }) => singleton === id),
    );
    return new Map(opening.map((each) => [each.id, `${lossByReset(project, each)}.`]));
  }

  #makeInstantiable(singletons: Subject[]): void {
    this.#run(
      'extract-class',
      planExtractClass,
      singletons.filter(({ kind }) => kind.endsWith('-state')),
    );
    const accessors = singletons.filter(({ kind }) => kind === 'accessor');
    const instances = singletons.filter(({ kind }) => kind === 'exported-instance');
    const skipped = [
      ...this.#run('open', planOpen, accessors).skipped,
      ...this.#run('a factory', planFactory, instances).skipped,
    ];
    const buildable = [...accessors, ...instances].filter(
      ({ id }) => !skipped.some(({ singleton }) => singleton === id),
    );
    this.#run('inject', planInject, buildable);
  }

  #run(name: string, step: Step, singletons: readonly Subject[], setup?: string): Pick<Plan, 'skipped'> {
    const allowed = singletons.filter(({ id }) => name === 'resettable' || !this.options.withheld?.has(id));
    if (allowed.length === 0 && setup === undefined) return { skipped: [] };
    // Linking the project again is left until a recipe needs it.
    if (this.#unread.length > 0) this.#project = this.#project.after(this.#unread, { release: true });
    const plan = step(this.#project, { ...this.options, setup, only: new Set(allowed.map(({ id }) => id)) });
    this.#unread = plan.files;
    for (const file of plan.files) this.#files.set(file.path, file);
    for (const id of new Set(plan.rewritten.map(({ singleton }) => singleton)))
      this.#picks.set(id, [...(this.#picks.get(id) ?? []), name]);
    this.#notes.push(...plan.notes);
    return plan;
  }
}
