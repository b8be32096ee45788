import { groupBy, isExtractedInstance, LoadCalls, remember, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { filesSharingExports } from '../../edit/exports.js';
import { outermostFunction } from '../../model/flow/functions.js';
import { planEachSingleton, type SingletonChange, type SingletonRecipe } from '../../plan/each-singleton.js';
import { checkCanExport } from '../../plan/export-guards.js';
import { checkStateNotInMixin, isChosen } from '../../plan/guards.js';
import type { PlanBuilder } from '../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import { earlyCallerOf } from '../../project/early-calls.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import type { Context } from '../../refactors/state/cells.js';
import { fileStem, freeName, pascalCase } from '../../syntax/names.js';
import { moduleEdits, routinesFor } from './from-module.js';
import { extractStatics } from './from-statics.js';
import type { Extraction, Variable } from './model.js';
import { placeFor, variableOf } from './module-checks.js';
import { sharedUseNotes } from './redirect.js';
import { staticEdits } from './static-edits.js';
import { Statics } from './statics.js';
import { TopLevel } from './top-level.js';

/** A module's variables move together, so their edits are made last. */
interface Change extends SingletonChange {
  singleton: ProjectSingleton;
  variable?: Variable;
}

interface ModuleLayout {
  place: Node | undefined;
  outcomes: Map<ProjectSingleton, Variable | Skip>;
}

export function planExtractClass(project: Project, options: RecipeOptions): Plan {
  return planEachSingleton(project, options, new ExtractClass(project, options));
}

class ExtractClass implements SingletonRecipe<Change> {
  readonly #loads: LoadCalls;
  readonly #byFile: Map<string, ProjectSingleton[]>;
  readonly #contexts = new Map<string, Context>();
  readonly #tops = new Map<string, TopLevel>();
  readonly #layouts = new Map<string, ModuleLayout>();
  readonly #given = new Map<string, string[]>();

  constructor(
    private readonly project: Project,
    private readonly options: RecipeOptions,
  ) {
    this.#loads = new LoadCalls(project.catalog, new Set());
    this.#byFile = groupBy(project.singletons, ({ file }) => file);
  }

  appliesTo({ kind }: ProjectSingleton): boolean {
    return kind === 'module-state' || kind === 'static-state';
  }

  rewrite(singleton: ProjectSingleton): Change | undefined {
    const { file, holder, class: owner, staticState } = singleton;
    const context = this.#contextOf(file);
    const { tree } = context;
    const extracted = tree.facts.bindings
      .filter(isExtractedInstance)
      .map(({ name }) => name.replace(/^shared|\d+$/g, ''));
    if (owner && holder && extracted.includes(`${holder.name}State`)) return undefined;
    checkStateNotInMixin(singleton);
    checkCanExport(this.project, tree);
    if (tree.program.body.some((node) => 'directive' in node && node.directive === 'use server')) {
      throw new Skip('cannot-export', 'A file of server functions exports nothing else.');
    }
    if (owner && holder) {
      if (!holder.topLevel || (holder.declaration === 'export' && !tree.classNode(owner).id)) {
        throw new Skip('unsupported-shape', 'The class has no name at the top of its file.');
      }
      const statics = new Statics(context, holder, owner);
      const extraction = extractStatics(statics, staticState, this.#namesFor(file, [`${holder.name}State`]));
      return { singleton, edits: staticEdits(extraction, statics.node), notes: sharedUseNotes(extraction) };
    }
    const stem = pascalCase(fileStem(file));
    const earlier = extracted.find((name) => name === stem || name === `${stem}State`);
    if (earlier) throw new Skip('name-taken', `The file's other state is in ${earlier} already.`);
    const users = (holder ? this.project.uses.usesOf(holder) : []).flatMap(({ use }) => outermostFunction(use) ?? []);
    const early = earlyCallerOf(this.project, file, users);
    if (early) throw new Skip('called-in-cycle', `${early} calls into it as it loads.`);
    const outcome = this.#layoutOf(file).outcomes.get(singleton);
    if (outcome instanceof Skip) throw outcome;
    return { singleton, variable: outcome, edits: [] };
  }

  finishFile(file: string, changes: Change[], plan: PlanBuilder): void {
    const own = changes.filter(({ variable }) => variable);
    if (own.length > 0) {
      const context = this.#contextOf(file);
      const variables = own.flatMap(({ variable }) => variable ?? []);
      const stem = pascalCase(fileStem(file));
      const extraction: Extraction = {
        tree: context.tree,
        ...this.#namesFor(file, [stem, `${stem}State`]),
        variables,
        routines: routinesFor(context, this.#topOf(file), variables),
        renamed: [],
      };
      plan.add({ edits: moduleEdits(extraction, this.#layoutOf(file).place as Node) });
      for (const message of sharedUseNotes(extraction)) plan.note({ singleton: own[0]?.singleton.id, message });
    }
    for (const kept of [this.#contexts, this.#tops, this.#layouts]) kept.delete(file);
  }

  #layoutOf(file: string): ModuleLayout {
    return remember(this.#layouts, file, () => {
      const [context, top] = [this.#contextOf(file), this.#topOf(file)];
      const chosen = (this.#byFile.get(file) ?? []).filter(
        (each) => each.kind === 'module-state' && isChosen(each, this.options),
      );
      const outcomes = new Map(
        chosen.map((each) => [each, attempt(() => variableOf(context, top, each.holder as Binding))]),
      );
      const variables = [...outcomes.values()].filter((outcome): outcome is Variable => !(outcome instanceof Skip));
      const { place, fitting = [] } = placeFor(context, top, variables) ?? {};
      for (const [singleton, outcome] of outcomes) {
        if (!(outcome instanceof Skip) && !fitting.includes(outcome)) outcomes.set(singleton, new Skip('load-order'));
      }
      return { place, outcomes };
    });
  }

  #namesFor(file: string, candidates: string[]): Pick<Extraction, 'className' | 'instanceName'> {
    const { project } = this;
    const { facts, textWithoutComments } = this.#contextOf(file).tree;
    const neighbours = [...filesSharingExports(project, file)];
    const isUsed = (name: string): boolean =>
      this.#topOf(file).names.has(name) ||
      facts.bindings.some((binding) => binding.name === name) ||
      new RegExp(`\\b(type|interface|namespace|import|as)\\s+${name}\\b|[{,]\\s*${name}\\s*[,}]`).test(
        textWithoutComments,
      );
    const isExported = (name: string): boolean =>
      neighbours.some(
        (each) =>
          this.#given.get(each)?.includes(name) ||
          project.facts(each)?.exports.has(name) ||
          new RegExp(`export (type|interface) ${name}\\b`).test(project.file(each)?.text ?? ''),
      );
    const className = freeName(candidates, (name) => isUsed(name) || isUsed(`shared${name}`) || isExported(name));
    this.#given.set(file, [...(this.#given.get(file) ?? []), className]);
    return { className, instanceName: `shared${className}` };
  }

  #topOf(file: string): TopLevel {
    return remember(this.#tops, file, () => new TopLevel(this.#contextOf(file).tree));
  }

  /** Keeps the tree, whose nodes are compared by identity. */
  #contextOf(file: string): Context {
    const { project } = this;
    return remember(this.#contexts, file, () => ({
      project,
      tree: project.tree(file),
      loads: this.#loads,
      newName: (name = '') => name,
    }));
  }
}
