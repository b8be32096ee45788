import { addTo, hasStatic, remember, type ClassFact } from '@unsingleton/analysis';
import { SNAPSHOT_STATE } from '../../edit/data-helpers.js';
import { appendToFile } from '../../edit/exports.js';
import { provideHelper } from '../../edit/helpers.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { planEachSingleton, type SingletonRecipe } from '../../plan/each-singleton.js';
import type { PlanBuilder } from '../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../plan/plan.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import type { Context } from '../../refactors/state/cells.js';
import { freeName, mentions } from '../../syntax/names.js';
import type { Tree } from '../../syntax/tree.js';
import { lazyCounter, type Counter } from './counter.js';
import { decideFunction, decideMethods, type Decision } from './decide.js';
import { disposerOf, Losses } from './hazards.js';
import { hostOf, type Host } from './hosts.js';
import { partsOf } from './parts.js';
import { ResetNames } from './reset-names.js';
import { checkSetupFile, planSetupFile, registration, registrationsIn } from './setup-file.js';
import { writeInstanceSnapshot, writeMethods } from './write-methods.js';
import { writeModuleReset } from './write-module-reset.js';

export function planResettable(project: Project, options: RecipeOptions): Plan {
  if (options.setup !== undefined) checkSetupFile(project, options.setup);
  return planEachSingleton(project, options, new Resettable(project, options.setup));
}

class Resettable implements SingletonRecipe<Decision> {
  readonly singletons: ProjectSingleton[];
  readonly #contexts = new Map<string, Context>();
  readonly #counters = new Map<string, () => Counter>();
  readonly #names: ResetNames;
  readonly #addedMethods = new Map<ClassFact, string[]>();
  readonly #snapshotClasses = new Set<ClassFact>();
  readonly #snapshotFiles: string[] = [];
  readonly #newKeys: string[] = [];
  readonly #waiting = new Map<Context, Decision[]>();

  constructor(
    private readonly project: Project,
    private readonly setup: string | undefined,
    private readonly losses = new Losses(project),
  ) {
    this.singletons = [...project.singletons, ...project.extractedInstances()];
    this.#names = new ResetNames(project);
  }

  appliesTo({ external }: ProjectSingleton): boolean {
    return !external;
  }

  rewrite(singleton: ProjectSingleton): Decision | undefined {
    const { project } = this;
    const context = this.#contextOf(singleton.file);
    const host = hostOf(context.tree, singleton);
    const parts = partsOf(context, singleton, host);
    const counter = (): Counter =>
      remember(this.#counters, singleton.file, () => lazyCounter(context, 'resets', singleton.start))();
    const decision = host
      ? decideMethods(context, singleton, host, parts)
      : decideFunction(context, singleton, parts, this.#names, counter);
    const { planned, edits, notes = [] } = decision;
    if (planned.length + edits.length === 0 && this.#unregistered(decision).length === 0) return undefined;
    edits.push(...planned.flatMap(({ restoration }) => restoration.edits));
    notes.push(...new Set(planned.flatMap(({ restoration }) => restoration.notes)));
    const loss = this.losses.of(singleton);
    if (loss) notes.push(`${loss}, and a reset would lose that. The setup file leaves it out.`);
    const disposer = planned.length > 0 && !parts[0]?.reused ? disposerOf(project, singleton.instanceClass) : undefined;
    if (disposer)
      notes.push(
        `The instance holds a timer, socket or listener. A reset does not call its ${disposer}(): do that first.`,
      );
    return { ...decision, notes };
  }

  finishFile(file: string, decisions: Decision[], plan: PlanBuilder): void {
    const context = this.#contexts.get(file);
    this.#contexts.delete(file);
    this.#counters.delete(file);
    if (!context) return;
    for (const { host, planned } of decisions) {
      for (const { part, restoration } of planned) {
        for (const owner of restoration.snapshotClasses) this.#snapshotClasses.add(owner);
        if (restoration.snapshots.length > 0) this.#snapshotFiles.push(file);
        if (host?.kind !== 'class') continue;
        addTo(this.#addedMethods, host.fact, part.method);
        if (restoration.readsPrivate) addTo(this.#addedMethods, host.fact, part.method.replace('reset', 'snapshot'));
      }
    }
    // Whether a method overrides another is known only when the ancestors have been decided.
    const inheritsFromSingleton = ({ host }: Decision): boolean =>
      host?.kind === 'class' &&
      this.project.linker
        .lineage(host.fact)
        .some((each) => each.file !== file && each.binding && this.project.catalog.heldBy(each.binding));
    if (decisions.some(inheritsFromSingleton)) this.#waiting.set(context, decisions);
    else this.#writeResets(context, decisions, plan);
  }

  finish(plan: PlanBuilder): void {
    const { project, setup } = this;
    for (const [context, decisions] of this.#waiting) this.#writeResets(context, decisions, plan);
    for (const owner of this.#snapshotClasses) plan.add({ edits: writeInstanceSnapshot(project, owner) });
    const users = [...this.#snapshotFiles, ...[...this.#snapshotClasses].map(({ file }) => file)];
    plan.add(provideHelper(project, SNAPSHOT_STATE, users));
    if (setup === undefined) return;
    const registered = project.files.flatMap(({ path }) => registrationsIn(project, path).map(({ key }) => key));
    planSetupFile(project, plan, setup, [...this.#newKeys, ...registered.filter((key) => this.#isSafe(key))]);
  }

  #writeResets(context: Context, decisions: Decision[], plan: PlanBuilder): void {
    const { tree } = context;
    const writing = decisions.filter(({ planned }) => planned.length > 0);
    for (const { host, planned } of writing) {
      if (host) plan.add({ edits: writeMethods(context, host, planned, (name) => this.#modifiers(tree, host, name)) });
    }
    const inModule = writing.filter(({ host }) => !host);
    const [first] = inModule;
    if (first) {
      const planned = inModule.flatMap((decision) => decision.planned);
      plan.add({ edits: writeModuleReset(context, this.#moduleResetName(first), planned, first.earlier) });
    }
    const lines = decisions.flatMap((each) =>
      this.#unregistered(each).map((reset) => registration(tree, keyOf(each), reset)),
    );
    if (lines.length === 0) return;
    const code = ['// For the test setup file. Outside tests this does nothing.', ...new Set(lines)].join('\n');
    plan.add({ edits: [appendToFile(tree, code)] });
    this.#newKeys.push(...decisions.filter((each) => this.#unregistered(each).length > 0).map(keyOf));
  }

  #contextOf(file: string): Context {
    return remember(this.#contexts, file, () => {
      const tree = this.project.tree(file);
      const taken = new Set<string>();
      const newName = (...candidates: string[]): string => {
        const name = freeName(candidates, (each) => taken.has(each) || mentions(tree.textWithoutComments, each));
        taken.add(name);
        return name;
      };
      return { project: this.project, tree, loads: this.losses.loads, newName };
    });
  }

  #moduleResetName({ earlier, singleton }: Decision): string {
    return earlier?.name ?? this.#names.newIn(singleton.file);
  }

  #modifiers(tree: Tree, host: Host, name: string): string {
    if (host.kind !== 'class') return '';
    const { isTypeScript, compiler } = tree;
    const overrides = this.project.linker
      .lineage(host.fact)
      .slice(1)
      .some((each) => hasStatic(each, name) || this.#addedMethods.get(each)?.includes(name));
    return `${accessKeyword(tree, host.node, 'public')}static ${overrides && isTypeScript && compiler.noImplicitOverride ? 'override ' : ''}`;
  }

  /** The singleton's resets that the setup file should get and does not yet, each as an expression. */
  #unregistered(decision: Decision): string[] {
    const { singleton, host, planned, existing } = decision;
    if (this.setup === undefined || !this.#isSafe(keyOf(decision))) return [];
    if (host && (host.outerText === undefined || !host.binding.topLevel)) return [];
    const added = planned.map(({ part }) => (host ? part.method : this.#moduleResetName(decision)));
    const known = registrationsIn(this.project, singleton.file).map(({ reset }) => reset);
    return [...existing, ...added]
      .map((name) => (host ? `() => ${host.outerText}.${name}()` : name))
      .filter((reset) => !known.includes(reset));
  }

  /** Whether the reset behind a key of the setup file loses nothing. That of a module serves all its singletons. */
  #isSafe(key: string): boolean {
    return this.singletons
      .filter(
        (singleton) => singleton.id === key || (singleton.file === key && !hostOf(this.project.tree(key), singleton)),
      )
      .every((singleton) => this.losses.of(singleton) === undefined);
  }
}

function keyOf({ host, singleton }: Decision): string {
  return host ? singleton.id : singleton.file;
}
