import { addTo, hasStatic, remember, type Binding, type ClassFact } from '@unsingleton/analysis';
import { SNAPSHOT_STATE } from '../../edit/data-helpers.js';
import { provideHelper } from '../../edit/helpers.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { codeFor } from '../../edit/template.js';
import { isConstantValue } from '../../model/constants.js';
import { instanceStorageOf } from '../../model/state/storage.js';
import { planEachSingleton, type SingletonRecipe } from '../../plan/each-singleton.js';
import type { PlanBuilder } from '../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../plan/plan.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { NewNames } from '../../syntax/scopes.js';
import type { Tree } from '../../syntax/tree.js';
import { lazyCounter, type Counter } from './async/counter.js';
import type { Context } from './code.js';
import { decideFunction, decideMethods, type Decision } from './decide.js';
import { resetTargetOf, type ResetTarget } from './targets.js';
import { lossByReset } from './losses.js';
import { partsOf } from './parts.js';
import { ResetNames } from './reset-names.js';
import { restoration, takesOwnSnapshot, type Restoration } from './restore/restoration.js';
import { Setup } from './setup/index.js';
import { isSetupFile } from './setup/setup-file.js';
import { writeInstanceReset, writeInstanceSnapshot, writeMethods } from './write-methods.js';
import { writeModuleReset } from './write-module-reset.js';

export function planResettable(project: Project, options: RecipeOptions): Plan {
  const singletons = [...project.singletons, ...project.extractedInstances()];
  const setup = options.setup === undefined ? undefined : new Setup(project, options.setup, singletons);
  const only = options.only && withBases(project, options.only);
  return planEachSingleton(
    project,
    { ...options, only },
    new Resettable(project, singletons, setup, only !== undefined),
  );
}

/** A class whose base keeps its instance gets its reset from that base. */
function withBases(project: Project, only: ReadonlySet<string>): Set<string> {
  const chosen = project.singletons.filter(
    ({ id, accessors }) => only.has(id) && accessors[0]?.storage.kind === 'base',
  );
  const bases = chosen
    .flatMap((each) => instanceStorageOf(project, each))
    .flatMap((each) => (each.kind === 'inherited' && project.catalog.heldBy(each.base)?.id) || []);
  return new Set([...only, ...bases]);
}

/** What the singletons of one file share. */
interface FileState {
  context: Context;
  /** That of the module's reset. */
  counter?: () => Counter;
}

class Resettable implements SingletonRecipe<Decision> {
  readonly #files = new Map<string, FileState>();
  readonly #names: ResetNames;
  readonly #addedMethods = new Map<ClassFact, string[]>();
  readonly #resetMethods = new Map<ClassFact, string[]>();
  readonly #snapshotMethods = new Map<ClassFact, Restoration['snapshotClasses'][number]['fields']>();
  readonly #snapshotFiles: string[] = [];
  readonly #waiting = new Map<Context, Decision[]>();

  constructor(
    private readonly project: Project,
    readonly singletons: ProjectSingleton[],
    private readonly setup: Setup | undefined,
    /** Whether `--only` named the singletons. */
    private readonly isAskedFor: boolean,
  ) {
    this.#names = new ResetNames(project);
  }

  appliesTo({ external, file }: ProjectSingleton): boolean {
    return !external && !isSetupFile(this.project, file);
  }

  rewrite(singleton: ProjectSingleton): Decision | undefined {
    const { project, setup } = this;
    const file = remember(this.#files, singleton.file, (): FileState => ({
      context: { ...contextOf(project, singleton.file), isAutomatic: setup !== undefined },
    }));
    const { context } = file;
    if (!this.isAskedFor && isConstantValue(project, singleton) && singleton.staticState.length === 0)
      throw new Skip('constant-value', `${singleton.displayName} is built once and never changes.`);
    const target = resetTargetOf(context.tree, singleton);
    const parts = partsOf(project, singleton, target);
    const counter = (): Counter => (file.counter ??= lazyCounter(context, 'resets', singleton.start))();
    const decision = target
      ? decideMethods(context, singleton, target, parts)
      : decideFunction(context, singleton, parts, this.#names, counter);
    const { planned, edits, notes } = decision;
    if (planned.length + edits.length === 0 && !setup?.missingRegistrations(decision).length) return undefined;
    const whole = restoration(...planned.map((each) => each.restoration));
    edits.push(...whole.edits);
    notes.push(...new Set(whole.notes));
    const loss = lossByReset(project, singleton);
    if (loss && !setup) notes.push(`${loss}, and a reset would lose that.`);
    if (setup && target && target.outerText === undefined)
      notes.push('Its class has no name, so the setup file cannot reset it.');
    return decision;
  }

  finishFile(file: string, decisions: Decision[], plan: PlanBuilder): void {
    const { context } = this.#files.get(file) ?? {};
    this.#files.delete(file);
    if (!context) return;
    for (const decision of decisions) this.#record(decision);
    // Whether a method overrides another is known only when the ancestors have been decided.
    const inheritsFromSingleton = ({ target }: Decision): boolean =>
      target?.kind === 'class' &&
      this.project.linker
        .lineage(target.fact)
        .some((each) => each.file !== file && each.binding && this.project.catalog.heldBy(each.binding));
    if (decisions.some(inheritsFromSingleton)) this.#waiting.set(context, decisions);
    else this.#writeResets(context, decisions, plan);
  }

  finish(plan: PlanBuilder): void {
    const { project } = this;
    for (const [context, decisions] of this.#waiting) this.#writeResets(context, decisions, plan);
    for (const [owner, statements] of this.#resetMethods)
      plan.add({ edits: writeInstanceReset(project, owner, statements) });
    for (const [owner, fields] of this.#snapshotMethods)
      plan.add({ edits: writeInstanceSnapshot(project, owner, fields) });
    const users = [...this.#snapshotFiles, ...[...this.#snapshotMethods.keys()].map(({ file }) => file)];
    plan.add(provideHelper(project, SNAPSHOT_STATE, users, plan.imports));
    this.setup?.finish(plan);
  }

  /** Notes what a decision needs outside its own class or module. */
  #record(decision: Decision): void {
    const { singleton, target, planned } = decision;
    this.setup?.register(decision);
    for (const { part, restoration } of planned) {
      for (const { owner, statements } of restoration.resetMethods)
        this.#resetMethods.set(owner, [...new Set([...(this.#resetMethods.get(owner) ?? []), ...statements])]);
      for (const { owner, fields } of restoration.snapshotClasses) this.#snapshotMethods.set(owner, fields);
      if (restoration.snapshots.length > 0) this.#snapshotFiles.push(singleton.file);
      if (target?.kind !== 'class') continue;
      addTo(this.#addedMethods, target.fact, part.method);
      if (takesOwnSnapshot(restoration))
        addTo(this.#addedMethods, target.fact, part.method.replace('reset', 'snapshot'));
    }
  }

  #writeResets(context: Context, decisions: Decision[], plan: PlanBuilder): void {
    const writing = decisions.filter(({ planned }) => planned.length > 0);
    for (const { target, planned } of writing) {
      if (!target) continue;
      const state = planned.find(({ part }) => part.method === 'resetState');
      const parent = target.kind === 'class' && this.#hiddenParentOf(target.fact);
      if (parent) state?.restoration.calls.unshift(codeFor(context.tree)`${parent.name}.resetState();`);
      plan.add({
        edits: writeMethods(context, target, planned, (name) => this.#modifiers(context.tree, target, name)),
      });
    }
    const inModule = writing.filter(({ target }) => !target);
    const [first] = inModule;
    if (!first) return;
    const name = first.earlier?.name ?? this.#names.newIn(context.tree.file);
    plan.add({
      edits: writeModuleReset(
        context,
        name,
        inModule.flatMap(({ planned }) => planned),
        first.earlier,
      ),
    });
  }

  /** A parent that is not exported, whose reset no test could call once the class overrides it. */
  #hiddenParentOf(owner: ClassFact): Binding | undefined {
    const { project } = this;
    const parent = project.hierarchy
      .ancestorsOf(owner)
      .find((each) => this.#addedMethods.get(each)?.includes('resetState'))?.binding;
    const isHidden = parent?.file === owner.file && parent.topLevel && !parent.exported;
    return isHidden && !this.singletons.some((each) => each.holder === parent && lossByReset(project, each))
      ? parent
      : undefined;
  }

  #modifiers(tree: Tree, target: ResetTarget, name: string): string {
    if (target.kind !== 'class') return '';
    const ancestors = this.project.linker.lineage(target.fact).slice(1);
    const overrides = ancestors.some((each) => hasStatic(each, name) || this.#addedMethods.get(each)?.includes(name));
    // A mixin may have taken all the members that show the habit.
    const classes = [
      target.node,
      ...(target.fact.behaviour?.file === tree.file ? [tree.classNode(target.fact.behaviour)] : []),
    ];
    const access = classes.map((node) => accessKeyword(tree, node, 'public')).find(Boolean) ?? '';
    return `${access}static ${overrides && tree.isTypeScript && tree.compiler.noImplicitOverride ? 'override ' : ''}`;
  }
}

function contextOf(project: Project, file: string): Context {
  const tree = project.tree(file);
  let names: NewNames | undefined;
  return {
    project,
    tree,
    newName: (...candidates) => (names ??= new NewNames(tree.scopes)).reserveName(candidates, tree.program),
  };
}
