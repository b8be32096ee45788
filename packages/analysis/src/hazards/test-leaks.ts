import type { Node } from 'oxc-parser';
import { remember } from '../collections.js';
import {
  calledName,
  covers,
  isAddingName,
  isRemovingName,
  isResetName,
  isWholeSlot,
  slotPart,
  type Effect,
} from '../effects/effect.js';
import { EffectSearch } from '../effects/effects.js';
import { isListedIn } from '../effects/setup-file.js';
import { CALL, type FileFacts, type FunctionFact, type Use } from '../facts/types.js';
import { startsWith, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { stateHolderOf } from '../singletons/declarations.js';
import { descendants, nodeOfFunction, nodeOfUse, type NodeFinder } from '../syntax/located.js';
import { keyName } from '../syntax/nodes.js';
import { ancestorsOf } from './expressions.js';
import { usesOfLocalHelpers } from './local-helpers.js';
import { changesBy, isExpectedToThrow } from './test-changes.js';
import { TestDoubles } from './test-doubles.js';
import { helperCalledBy, isTestCode, localHelperCalls, preparesFixture, usesRunBy } from './test-helpers.js';
import { asCall, TestSuite } from './test-suite.js';
import type { Trees } from './trees.js';
import { isInFinally } from './unreached-writes.js';

/** A change that outlives its test. */
export interface Leak {
  use: Use;
  test: FunctionFact;
  effects: [Effect, ...Effect[]];
  isRegistration: boolean;
}

const FRESH_MODULES = /^(resetModules|isolateModules|isolateModulesAsync|resetModuleRegistry)$/;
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
  readonly #tests = new Map<FunctionFact | undefined, FunctionFact | undefined>();
  readonly #hooks = new Map<FunctionFact, Use[]>();
  readonly #undone = new Map<Use, Effect[]>();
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
        .filter(({ use, changes }) => changes.length > 0 && !this.#isCleanup(use));
      const others =
        changing.length > 0 ? usesWithin(helper).filter((use) => !changing.some((each) => each.use === use)) : [];
      return changing
        .filter(({ use, changes }) => !this.#isUndone(changes, others) && !this.#isLoadedAfresh(use, others))
        .filter(({ use }) => !preparesFixture(this.trees, helper, use))
        .flatMap(({ changes }) => changes)
        .filter(({ holder }) => typeof holder === 'string' || !isTestCode(holder.file));
    });
  }

  #leakOf(use: Use, test: FunctionFact, [first, ...others]: Effect[]): Leak | undefined {
    if (!first || this.#isCleanup(use) || this.#setsToNothing(use)) return undefined;
    const effects: Leak['effects'] = [first, ...others];
    if (this.#isResetBySetup(first)) return undefined;
    const isRegistration = use.path.includes(CALL) && isAddingName(calledName(use));
    const own = usesWithin(test);
    const later = own.filter(({ start }) => start > use.start);
    const undoing = [
      ...remember(this.#hooks, test, () => this.#hooksOf(test)),
      ...later.filter((each) => this.#isCleanup(each) || (isRegistration && isRemovingName(calledName(each)))),
      ...this.#helpersInFinally(test),
      ...this.#wrappersOf(use, test),
    ];
    const around = [...undoing, ...own];
    if (this.#isLoadedAfresh(use, around) || this.#isDisposed(use, around)) return undefined;
    return this.#isUndone(effects, undoing) ? undefined : { use, test, effects, isRegistration };
  }

  #isUndone(changes: Effect[], undoing: Use[]): boolean {
    return undoing
      .flatMap((each) => remember(this.#undone, each, () => this.#writesOf(each)))
      .some((undo) => undo.how !== 'add' && changes.some((change) => covers(undo, change)));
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

  #writesOf(use: Use): Effect[] {
    // `for (const reset of [resetA, resetB]) reset()`
    const call = use.to.nested && !use.path.includes(CALL) ? asCall(use) : use;
    const isRegistering = use.path.at(-1) === CALL && isAddingName(calledName(use));
    const effects = [call, ...this.#doneToArgument(use)]
      .flatMap((each) => new EffectSearch(this.catalog).ofUse(each))
      .filter((effect) => !isRegistering || effect.how !== 'set' || isWholeSlot(effect));
    const access = use.argumentCount > 0 ? this.catalog.accessAt(use) : undefined;
    if (!access?.accessor || !this.#forcesNew(use, access.depth)) return effects;
    const { singleton, accessor } = access;
    const holder = stateHolderOf(singleton);
    return [...effects, { holder, singleton, part: [slotPart(singleton, accessor)], how: 'set', lazy: false }];
  }

  /** What a helper such as `resetSingleton(Config)` does to its parameter, as if that were written at the call. */
  #doneToArgument(use: Use): Use[] {
    const { role, into, index, nested } = use.to;
    const helper = role === 'argument' && into && !nested ? this.catalog.linker.functionOf(use.file, into) : undefined;
    return (helper ? usesWithin(helper) : [])
      .filter(({ root }) => root.kind === 'parameter' && root.fn === helper && root.index === index)
      .map(({ path, to }) => ({ ...use, path: [...use.path, ...path], to }));
  }

  /** `instance({ forceNew: true })`. The arguments in another file cannot be read, and get the benefit of the doubt. */
  #forcesNew(use: Use, depth: number): boolean {
    const call = use.file === this.facts.file ? nodeOfUse(this.nodeAt, use, depth) : undefined;
    if (call?.type !== 'CallExpression') return call === undefined;
    const isSwitch = (node: Node): boolean =>
      node.type === 'Property'
        ? /force|reset|fresh|recreate/i.test(keyName(node.key, node.computed) ?? '')
        : node.type === 'Literal' && node.value === true && node.parent === call;
    return call.arguments.flatMap(descendants).some(isSwitch);
  }

  /** `setUser(undefined)` ends a change, which is reported where it began. */
  #setsToNothing(use: Use): boolean {
    const call = use.argumentCount === 1 && /^set[A-Z]/.test(calledName(use)) ? nodeOfUse(this.nodeAt, use) : undefined;
    const [value] = call?.type === 'CallExpression' ? call.arguments : [];
    return value?.type === 'Literal'
      ? value.raw === 'null'
      : value?.type === 'Identifier' && value.name === 'undefined';
  }

  /** Whether a use is in a `finally`, or is disposed of by `using`. */
  #isCleanup({ file, start }: Use): boolean {
    const node = this.trees(file)?.(start);
    const isUsing = (each: Node): boolean => each.type === 'VariableDeclaration' && each.kind.endsWith('using');
    return node !== undefined && (isInFinally(node) || [...ancestorsOf(node)].some(isUsing));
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

  /** A fresh module registry helps only what is imported after it, so not the imports at the top. */
  #isLoadedAfresh(use: Use, around: Use[]): boolean {
    const { root } = use;
    if (root.kind === 'binding' && !root.reassigned) return false;
    const empties = (each: Use, depth: number): boolean => {
      if (FRESH_MODULES.test(calledName(each))) return true;
      if (each.to.role === 'deleted' && startsWith(each.path, ['require', 'cache'])) return true;
      const callee = { root: each.root, path: each.path.slice(0, -1) };
      const helper =
        depth < 2 && each.path.at(-1) === CALL ? this.catalog.linker.functionOf(each.file, callee) : undefined;
      return helper !== undefined && usesWithin(helper).some((inner) => empties(inner, depth + 1));
    };
    return around.some((each) => empties(each, 0));
  }

  /** `const off = bus.on(…)`, where `off` is called, or is handed to something that will. */
  #isDisposed(use: Use, around: Use[]): boolean {
    const { role } = use.to;
    if (!isAddingName(calledName(use)) || use.path.at(-1) !== CALL) return false;
    if (role === 'argument' || role === 'stored') return !/^expect|assert/.test(calledName(use.to.into ?? use));
    // A variable outside the test is there for a hook to use.
    if (nodeOfUse(this.nodeAt, use).parent?.type === 'AssignmentExpression') return true;
    return around.some(({ root, path, start, aliased, to }) => {
      if (root !== use.root || !aliased || start <= use.start || !startsWith(path, use.path)) return false;
      const [next] = path.slice(use.path.length);
      if (next === undefined) return to.role === 'argument' && !/^expect|assert/.test(calledName(to.into ?? use));
      return next === CALL || isRemovingName(next) || isResetName(next);
    });
  }
}

/** Whether the setup file of `resettable --setup` resets nothing around the tests of a file. */
function spares({ bindings }: FileFacts, testFile: string): boolean {
  const list = bindings.find(({ name }) => name === 'spared')?.value;
  const paths =
    list?.kind === 'array' ? list.elements.flatMap((each) => (each.kind === 'primitive' && each.text) || []) : [];
  return paths.some((path) => `/${testFile}`.endsWith(`/${path}`) || path.endsWith(`/${testFile}`));
}
