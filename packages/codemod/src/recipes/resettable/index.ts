import { groupBy, remember, type ClassFact } from '@unsingleton/analysis';
import { accessKeyword } from '../../edit/access.js';
import { SNAPSHOT_STATE } from '../../edit/data-helpers.js';
import { appendToFile } from '../../edit/exports.js';
import { provideHelper } from '../../edit/helpers.js';
import { freeName, mentions } from '../../edit/names.js';
import { planEachSingleton, type SingletonRecipe } from '../../plan/each-singleton.js';
import type { PlanBuilder } from '../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../plan/plan.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import type { Context } from './cells.js';
import { lazyCounter, type Counter } from './counter.js';
import { decideFunction, decideMethods, type Decision } from './decide.js';
import { disposerOf, Losses } from './hazards.js';
import { hostOf, type Host } from './hosts.js';
import { hasStatic } from './inheritance.js';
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

  finish(decisions: Decision[], plan: PlanBuilder): void {
    const { project, setup } = this;
    const restorations = decisions.flatMap(({ planned }) => planned.map(({ restoration }) => restoration));
    const snapshotClasses = [...new Set(restorations.flatMap((each) => each.snapshotClasses))];
    const takesSnapshot = ({ planned }: Decision): boolean =>
      planned.some(({ restoration }) => restoration.snapshots.length > 0);
    const withMethods = groupBy(decisions, ({ host }) => (host?.kind === 'class' ? host.fact : undefined));
    const keys: string[] = [];
    for (const [file, own] of groupBy(decisions, ({ singleton }) => singleton.file)) {
      const context = this.#contextOf(file);
      const inModule = own.filter(({ host, planned }) => !host && planned.length > 0);
      for (const { host, planned } of own) {
        if (!host || planned.length === 0) continue;
        plan.add({ edits: writeMethods(context, host, planned, (name) => this.#modifiers(host, name, withMethods)) });
      }
      const [first] = inModule;
      if (first) {
        const planned = inModule.flatMap((decision) => decision.planned);
        plan.add({ edits: writeModuleReset(context, this.#moduleResetName(first), planned, first.earlier) });
      }
      const lines = own.flatMap((each) =>
        this.#unregistered(each).map((reset) => registration(context.tree, keyOf(each), reset)),
      );
      if (lines.length === 0) continue;
      plan.add({
        edits: [
          appendToFile(
            context.tree,
            ['// For the test setup file. Outside tests this does nothing.', ...new Set(lines)].join('\n'),
          ),
        ],
      });
      keys.push(...own.filter((each) => this.#unregistered(each).length > 0).map(keyOf));
    }
    for (const owner of snapshotClasses) plan.add({ edits: writeInstanceSnapshot(project, owner) });
    const users = [...decisions.filter(takesSnapshot).map(({ singleton }) => singleton), ...snapshotClasses];
    plan.add(
      provideHelper(
        project,
        SNAPSHOT_STATE,
        users.map(({ file }) => file),
      ),
    );
    if (setup === undefined) return;
    const registered = project.files.flatMap(({ path }) => registrationsIn(project, path).map(({ key }) => key));
    planSetupFile(project, plan, setup, [...keys, ...registered.filter((key) => this.#isSafe(key))]);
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

  #modifiers(host: Host, name: string, decisions: Map<ClassFact | undefined, Decision[]>): string {
    if (host.kind !== 'class') return '';
    const tree = this.project.tree(host.binding.file);
    const { isTypeScript, compiler } = tree;
    const gets = (owner: ClassFact): boolean =>
      (decisions.get(owner) ?? [])
        .flatMap(({ planned }) => planned)
        .some(
          ({ part, restoration }) =>
            part.method === name || (restoration.readsPrivate && part.method.replace('reset', 'snapshot') === name),
        );
    const overrides = this.project.linker
      .lineage(host.fact)
      .slice(1)
      .some((each) => hasStatic(each, name) || gets(each));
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
