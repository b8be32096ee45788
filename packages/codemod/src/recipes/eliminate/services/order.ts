import { reachable, remember, type Use } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import { loadEffectOf, loadReadsOf, type LoadEffect } from '../../../model/load-effects.js';
import { evaluationOrder, importsForEffect, specifiersLoadedBy } from '../../../model/load-order.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { isAwait, someBelow } from '../../../syntax/nodes.js';
import { replacedIn } from '../test-files/mocks.js';
import type { WiringContext } from './wiring.js';

/** A package is a node of the module graph too, under this prefix. */
export const PACKAGE = 'package ';

/** What the services module adds to the module graph. */
export interface GraphChange {
  /** The files that import it, after all else. */
  importers: ReadonlySet<string>;
  /** What it imports at its start. */
  imports: readonly string[];
  /** The places that read it. */
  edges: readonly Use[];
}

/** Compares the order in which modules run before and after. An import that loses its use is kept where it counts. */
export class LoadOrders {
  readonly #project: Project;
  readonly #file: string;
  readonly #imports = new Map<string, string[]>();
  readonly #packageEffects = new Map<string, LoadEffect>();
  readonly #awaiting = new Map<string, boolean>();

  constructor(private readonly shared: WiringContext) {
    [this.#project, this.#file] = [shared.context.project, shared.file.tree.file];
  }

  /** The first fault that a program or a test would show. */
  faultOf(change: GraphChange, users: readonly string[]): Skip | undefined {
    const { roles } = this.shared;
    const affected = reachable(users, (file) => this.#project.modules.runnersOf(file));
    for (const entry of [...roles.entries, ...[...affected].filter((file) => roles.of(file) === 'test')]) {
      const fault = affected.has(entry) ? this.#faultFrom(entry, change) : undefined;
      if (fault) return fault;
    }
    return this.#faultIfFirst(change) ?? this.#newWait(change, users);
  }

  /** A new test may import the services before anything else. */
  #faultIfFirst(change: GraphChange): Skip | undefined {
    const order = evaluationOrder(this.#file, (file) => this.#importsAfter(file, change));
    const { isUsableEarly } = this.shared.file;
    const fault = this.#unreadyIn([], order, isUsableEarly ? { ...change, edges: [] } : change);
    return fault ? new Skip('module-order', `In a test that imports ${this.#file} first, ${fault}.`) : undefined;
  }

  #importsAfter(file: string, { imports, importers }: GraphChange): string[] {
    return [...this.#importsOf(file), ...(file === this.#file ? imports : importers.has(file) ? [this.#file] : [])];
  }

  /** Follows an entry, and then each module that it loads on demand. */
  #faultFrom(entry: string, change: GraphChange): Skip | undefined {
    const project = this.#project;
    const { roles } = this.shared;
    const isTest = roles.isTest(entry);
    const isProgram = !isTest && roles.isProgram(entry);
    const mocked = isTest ? replacedIn(project, entry) : [];
    const before = (file: string): string[] => (mocked.includes(file) ? [] : this.#importsOf(file));
    const after = (file: string): string[] => (mocked.includes(file) ? [] : this.#importsAfter(file, change));
    const start = [evaluationOrder(entry, before), evaluationOrder(entry, after)] as const;
    const reach = roles.reachOf(entry);
    const later = (isTest ? [] : [...reach]).flatMap((file) => project.modules.importsOnDemand(file));
    for (const target of [undefined, ...new Set(later)]) {
      const [old, now] = target
        ? [evaluationOrder(target, before, start[0]), evaluationOrder(target, after, start[1])]
        : start;
      const known = new Set([...old, ...start[0], ...mocked, this.#file]);
      const added = now.filter((file) => !known.has(file));
      const cause = `${now.find((file) => change.importers.has(file)) ?? entry} would import ${this.#file}`;
      const lazy = isProgram && added.find((file) => reach.has(file));
      if (lazy)
        return new Skip('loaded-on-demand', `${cause}, and so load ${lazy}, which ${entry} only loads on demand.`);
      const fault =
        this.#unreadyIn(old, now, change) ??
        (isTest ? this.#brokenByMocks(entry, added) : isProgram && this.#outOfTurn(entry, old, now, added, change));
      if (fault) return new Skip('module-order', `${cause}, and then ${fault}.`);
    }
    return undefined;
  }

  /** A module that would run before one whose declarations it needs as it loads, such as a parent class. */
  #unreadyIn(old: string[], now: string[], { edges }: GraphChange): string | undefined {
    const placesIn = (order: string[]): Map<string, number> => new Map(order.map((file, index) => [file, index]));
    const [was, is] = [placesIn(old), placesIn(now)];
    for (const [file, place] of is) {
      const wasReady = (other: string): boolean => (was.get(other) ?? -1) < (was.get(file) ?? Infinity);
      const needed = [...loadReadsOf(this.#project, file).files].filter(
        (each) => each !== this.#file && wasReady(each),
      );
      if (runsEdgeAtLoad(this.#project, file, edges)) needed.push(this.#file);
      const late = needed.find((other) => (is.get(other) ?? -1) > place);
      if (late) return `${file} would run before ${late}, which it needs as it loads`;
    }
    return undefined;
  }

  #outOfTurn(entry: string, old: string[], now: string[], added: string[], change: GraphChange): string | undefined {
    const effects = new Map([...old, ...now].map((file) => [file, this.#effectOf(file, change)]));
    const stranger = added.find((file) => effects.get(file) === 'acts' || file.startsWith(PACKAGE));
    if (stranger) return `${entry} would load ${stranger}, which it does not today`;
    const turnsIn = (order: string[]): Map<string, number> => {
      let turn = 0;
      return new Map(order.map((file) => [file, effects.get(file) === 'acts' ? turn++ : turn]));
    };
    const [was, is] = [turnsIn(old), turnsIn(now)];
    const moved = now.find((file) => was.has(file) && effects.get(file) !== 'none' && was.get(file) !== is.get(file));
    return moved && `${moved}, which acts as it loads, would load out of turn`;
  }

  /** A module that a test would load for the first time, and that may call one of its mocks as it does. */
  #brokenByMocks(test: string, added: string[]): string | undefined {
    const project = this.#project;
    const nameOf = (specifier: string): string =>
      project.linker.imported(test, specifier)?.file ?? specifier.replace(/^node:/, '');
    const mocks = project.facts(test)?.mocks.map(nameOf) ?? [];
    const usesMock = (use: Use): boolean => {
      const target = project.linker.resolveUse(use);
      return target?.kind === 'package'
        ? mocks.includes(nameOf(target.specifier))
        : target?.kind === 'binding' && mocks.includes(target.binding.file);
    };
    const file = added.find((each) => [...loadReadsOf(project, each).uses].some(usesMock));
    return file && `${test} would load ${file}, which uses one of its mocks as it loads`;
  }

  /** A module waits for each top-level `await` below it, and its siblings run meanwhile. */
  #newWait({ imports }: GraphChange, users: readonly string[]): Skip | undefined {
    const { modules } = this.#project;
    const hasAwait = (file: string): boolean =>
      (this.#project.file(file)?.text.includes('await') ?? false) &&
      someBelow(this.#project.tree(file).program, isAwait, false);
    const awaits = (file: string): boolean => remember(this.#awaiting, file, () => hasAwait(file));
    for (const file of [...reachable(imports, (each) => modules.importsAtLoad(each))].filter(awaits)) {
      const user = users.find((each) => this.shared.roles.of(each) === 'source' && !modules.loadedBy(each).has(file));
      if (user)
        return new Skip('module-order', `${user} would import ${this.#file}, and then wait for the await in ${file}.`);
    }
    return undefined;
  }

  #effectOf(file: string, { edges }: GraphChange): LoadEffect {
    const project = this.#project;
    if (!file.startsWith(PACKAGE)) return runsEdgeAtLoad(project, file, edges) ? 'acts' : loadEffectOf(project, file);
    const name = file.slice(PACKAGE.length);
    const isForEffect = (): boolean =>
      project.files.some(({ path, text }) => text.includes(name) && importsForEffect(project, path).includes(name));
    return remember(this.#packageEffects, name, () => (isForEffect() ? 'acts' : 'none'));
  }

  #importsOf(file: string): string[] {
    return remember(this.#imports, file, () =>
      specifiersLoadedBy(this.#project, file).flatMap(
        (name) => this.#project.linker.imported(file, name)?.file ?? (isBuiltin(name) ? [] : PACKAGE + name),
      ),
    );
  }
}

/** Such a module changes the program's services as it loads, even if it only changed its own state before. */
export function runsEdgeAtLoad(project: Project, file: string, edges: readonly Use[]): boolean {
  const { uses } = loadReadsOf(project, file);
  return edges.some((use) => uses.has(use));
}
