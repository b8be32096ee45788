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

import { descendants, nodeOfFunction, nodeOfUse, type NodeFinder } from '../syntax/located.js';
import { keyName } from '../syntax/nodes.js';
import { usesOfLocalHelpers } from './local-helpers.js';
import { changesBy } from './test-changes.js';
import { TestDoubles } from './test-doubles.js';
import { asCall, TestSuite } from './test-suite.js';
import { stateHolderOf } from '../singletons/declarations.js';

/** A change that outlives its test. */
export interface Leak {
  use: Use;
  test: FunctionFact;
  effects: [Effect, ...Effect[]];
  isRegistration: boolean;
}

const FRESH_MODULES = /^(resetModules|isolateModules|isolateModulesAsync|resetModuleRegistry)$/;

export function findTestLeaks(catalog: Catalog, nodeAt: NodeFinder, facts: FileFacts, setup: FileFacts[]): Leak[] {
  const finder = new LeakFinder(catalog, nodeAt, facts, setup);
  return facts.uses.flatMap((use) => finder.leakAt(use) ?? []);
}

class LeakFinder {
  readonly #suite: TestSuite;
  readonly #doubles: TestDoubles;
  readonly #tests = new Map<FunctionFact | undefined, FunctionFact | undefined>();
  readonly #hooks = new Map<FunctionFact, Use[]>();
  readonly #undone = new Map<Use, Effect[]>();

  constructor(
    private readonly catalog: Catalog,
    private readonly nodeAt: NodeFinder,
    private readonly facts: FileFacts,
    private readonly setup: FileFacts[],
  ) {
    this.#suite = new TestSuite(catalog.linker, nodeAt, facts);
    this.#doubles = new TestDoubles(catalog, facts, setup);
  }

  leakAt(use: Use): Leak | undefined {
    const test = remember(this.#tests, use.fn, () => this.#suite.testAround(use.fn));
    const changes = test ? changesBy(this.catalog, use) : [];
    const [first, ...others] = changes.filter((change) => !this.#doubles.standsIn(use, change));
    if (!test || !first || this.#isCleanup(use) || this.#setsToNothing(use)) return undefined;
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
    const isUndone = undoing
      .flatMap((each) => remember(this.#undone, each, () => this.#writesOf(each)))
      .some((undo) => undo.how !== 'add' && effects.some((change) => covers(undo, change)));
    return isUndone ? undefined : { use, test, effects, isRegistration };
  }

  #isResetBySetup({ singleton, holder }: Effect): boolean {
    const listed =
      singleton ??
      (typeof holder === 'string' ? undefined : { id: `${holder.file}#${holder.name}`, file: holder.file });
    return (
      listed !== undefined && [...this.setup, ...this.#suite.supportFiles()].some((facts) => isListedIn(facts, listed))
    );
  }

  #hooksOf(test: FunctionFact): Use[] {
    return [...this.#suite.hooksOf(test), ...this.setup.flatMap((facts) => this.#suite.hooksAtLoad(facts))];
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

  /** Whether a use is in a `finally`, of a statement or of a promise. */
  #isCleanup({ start }: Use): boolean {
    for (let node = this.nodeAt(start); node.parent; node = node.parent) {
      const { parent } = node;
      if (parent.type === 'TryStatement' && parent.finalizer === node) return true;
      if (parent.type === 'VariableDeclaration' && parent.kind.endsWith('using')) return true;
      const callee = parent.type === 'CallExpression' && parent.callee !== node ? parent.callee : undefined;
      if (callee?.type === 'MemberExpression' && keyName(callee.property, callee.computed) === 'finally') return true;
    }
    return false;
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
