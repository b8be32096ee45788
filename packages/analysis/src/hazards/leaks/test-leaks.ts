import { remember } from '../../collections.js';
import { calledName, isAddingName, isRemovingName, type Effect } from '../../effects/effect.js';
import { isListedIn, spares } from '../../effects/setup-file.js';
import { CALL, type FileFacts, type FunctionFact, type Use } from '../../facts/types.js';
import { usesWithin } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';
import { descendants, nodeOfFunction, type NodeFinder, type Trees } from '../../syntax/located.js';
import { Cleanups } from './cleanups.js';
import { usesOfLocalHelpers } from './local-helpers.js';
import { changesBy, isExpectedToThrow } from './test-changes.js';
import { TestDoubles } from './test-doubles.js';
import { helperCalledBy, isTestCode, localHelperCalls, preparesFixture, usesRunBy } from './test-helpers.js';
import { asCall, TestSuite } from './test-suite.js';

/** A change that outlives its test. */
export interface Leak {
  use: Use;
  test: FunctionFact;
  effects: [Effect, ...Effect[]];
  isRegistration: boolean;
}

const DEEPEST_HELPER = 3;

export interface LeakOptions {
  /** The files that the runner loads before the test file. */
  setup: FileFacts[];
  /** Leaves out the changes that are of no interest. */
  ignores?(use: Use, effect: Effect): boolean;
}

/** In source order. */
export function findTestLeaks(catalog: Catalog, trees: Trees, facts: FileFacts, options: LeakOptions): Leak[] {
  const nodeAt = trees(facts.file);
  return nodeAt ? new LeakFinder(catalog, trees, nodeAt, facts, options).leaks() : [];
}

class LeakFinder {
  readonly #suite: TestSuite;
  readonly #setup: FileFacts[];
  readonly #doubles: TestDoubles;
  readonly #cleanups: Cleanups;
  readonly #tests = new Map<FunctionFact | undefined, FunctionFact | undefined>();
  readonly #hooks = new Map<FunctionFact, Use[]>();
  readonly #helperChanges = new Map<FunctionFact, Effect[]>();

  constructor(
    private readonly catalog: Catalog,
    private readonly trees: Trees,
    private readonly nodeAt: NodeFinder,
    private readonly facts: FileFacts,
    private readonly options: LeakOptions,
  ) {
    this.#suite = new TestSuite(catalog.linker, nodeAt, facts);
    this.#setup = options.setup.flatMap((each) => [each, ...this.#suite.supportFiles(each)]);
    this.#doubles = new TestDoubles(catalog, facts, this.#setup);
    this.#cleanups = new Cleanups(catalog, trees, facts.file);
  }

  leaks(): Leak[] {
    const testAround = (fn: FunctionFact | undefined): FunctionFact | undefined =>
      remember(this.#tests, fn, () => this.#suite.testAround(fn));
    const tests = this.facts.functions.filter((fn) => fn.passedTo && testAround(fn) === fn);
    if (tests.length === 0) return [];
    const direct = this.facts.uses.flatMap((use) => {
      const test = testAround(use.fn);
      return (test && this.#leakOf(use, test, this.#changesBy(use, 0))) ?? [];
    });
    const throughLocalHelpers = tests.flatMap((test) =>
      localHelperCalls(this.nodeAt, this.facts, test).flatMap(
        ({ use, helper }) => this.#leakOf(use, test, this.#changesOfHelper(helper, 1)) ?? [],
      ),
    );
    return [...direct, ...throughLocalHelpers].sort((a, b) => a.use.start - b.use.start);
  }

  #changesBy(use: Use, depth: number): Effect[] {
    const own = changesBy(this.catalog, this.trees, use).filter(
      (change) => !this.#doubles.standsIn(use, change) && !this.options.ignores?.(use, change),
    );
    const mayCallHelper = depth < DEEPEST_HELPER && !isExpectedToThrow(use);
    const helper = mayCallHelper ? helperCalledBy(this.catalog.linker, use, this.facts.file) : undefined;
    return helper ? [...own, ...this.#changesOfHelper(helper, depth + 1)] : own;
  }

  /** A helper that also resets what it changes, before or after, or in a hook or a function that it returns, is tidy. */
  #changesOfHelper(helper: FunctionFact, depth: number): Effect[] {
    return remember(this.#helperChanges, helper, () => {
      const changing = usesRunBy(helper)
        .map((use) => ({ use, changes: this.#changesBy(use, depth) }))
        .filter(
          ({ use, changes }) =>
            changes.length > 0 && !this.#cleanups.isCleanup(use) && !this.#cleanups.setsToNothing(use),
        );
      const others =
        changing.length > 0 ? usesWithin(helper).filter((use) => !changing.some((each) => each.use === use)) : [];
      return changing
        .filter(
          ({ use, changes }) =>
            !this.#cleanups.isUndone(changes, others) && !this.#cleanups.isLoadedAfresh(use, others),
        )
        .filter(({ use }) => !preparesFixture(this.trees, helper, use))
        .flatMap(({ changes }) => changes)
        .filter(({ holder }) => typeof holder === 'string' || !isTestCode(holder.file));
    });
  }

  #leakOf(use: Use, test: FunctionFact, [first, ...others]: Effect[]): Leak | undefined {
    if (!first || this.#cleanups.isCleanup(use) || this.#cleanups.setsToNothing(use)) return undefined;
    const effects: Leak['effects'] = [first, ...others];
    if (this.#isResetBySetup(first)) return undefined;
    const isRegistration = use.path.includes(CALL) && isAddingName(calledName(use));
    const own = usesWithin(test);
    const later = own.filter(({ start }) => start > use.start);
    const undoing = [
      ...remember(this.#hooks, test, () => this.#hooksOf(test)),
      ...later.filter((each) => this.#cleanups.isCleanup(each) || (isRegistration && isRemovingName(calledName(each)))),
      ...this.#helpersInFinally(test),
      ...this.#wrappersOf(use, test),
    ];
    const around = [...undoing, ...own];
    if (this.#cleanups.isLoadedAfresh(use, around) || this.#cleanups.isDisposed(use, around)) return undefined;
    return this.#cleanups.isUndone(effects, undoing) ? undefined : { use, test, effects, isRegistration };
  }

  #isResetBySetup({ singleton, holder }: Effect): boolean {
    const listed =
      singleton ??
      (typeof holder === 'string' ? undefined : { id: `${holder.file}#${holder.name}`, file: holder.file });
    return (
      listed !== undefined &&
      [...this.#setup, ...this.#suite.supportFiles()].some(
        (facts) => isListedIn(facts, listed) && !spares(facts, this.facts.file),
      )
    );
  }

  #hooksOf(test: FunctionFact): Use[] {
    return [...this.#suite.hooksOf(test), ...this.#setup.flatMap((facts) => this.#suite.hooksAtLoad(facts))];
  }

  #helpersInFinally(test: FunctionFact): Use[] {
    const body = nodeOfFunction(this.nodeAt, test);
    const finalizers = (body ? descendants(body) : []).flatMap(
      (node) => (node.type === 'TryStatement' && node.finalizer) || [],
    );
    return finalizers.flatMap((node) => usesOfLocalHelpers(this.nodeAt, this.facts, node));
  }

  /** The calls of helpers that run the change as their callback: `withCleanState(() => …)`. */
  #wrappersOf(use: Use, test: FunctionFact): Use[] {
    const calls: Use[] = [];
    for (let fn = use.fn; fn && fn !== test; fn = fn.parent) {
      const callee = fn.passedTo && this.catalog.linker.functionOf(fn.file, fn.passedTo);
      if (callee && fn.passedTo) calls.push(asCall({ ...use, ...fn.passedTo }));
    }
    return calls;
  }
}
