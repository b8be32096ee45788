import { remember } from '../../collections.js';
import { CALL, type FileFacts, type FunctionFact, type Reference, type Use } from '../../facts/types.js';
import { calleeOf, isInvocation, runsAtLoad, usesWithin } from '../../facts/values.js';
import type { Linker } from '../../link/linker.js';
import { isTestFile } from '../../singletons/names.js';
import { nodeOfUse, type NodeFinder } from '../../syntax/located.js';
import { usesOfLocalHelpers } from './local-helpers.js';

const TEST = /^(it|test|specify|fit|xit|xtest)$/;
const MODIFIER = /^(only|skip|concurrent|sequential|serial|each|for|failing|fails|todo|skipIf|runIf|\(\))$/;
const HOOK = /^(beforeEach|afterEach|aroundEach|setup|teardown)$/;
const AFTER_THIS_TEST = /^(after|teardown|onTestFinished)$/;
const DEEPEST_HELPER = 4;

/** Knows the tests of a file and the uses in the hooks around each, for vitest, jest, mocha, `node:test` and their like. */
export class TestSuite {
  readonly #hooks = new Map<FunctionFact | FileFacts, Use[]>();

  constructor(
    private readonly linker: Linker,
    private readonly nodeAt: NodeFinder,
    private readonly facts: FileFacts,
  ) {}

  /** The test that a function is, or lies in. A hook inside a test is no part of it. */
  testAround(inner: FunctionFact | undefined): FunctionFact | undefined {
    for (let fn = inner; fn; fn = fn.parent) {
      if (this.#isHook(fn.file, fn.passedTo)) return undefined;
      if (this.#isTest(fn)) return fn;
    }
    return undefined;
  }

  hooksOf(test: FunctionFact): Use[] {
    const hooks = [...this.hooksAtLoad(this.facts), ...this.supportFiles().flatMap((facts) => this.hooksAtLoad(facts))];
    for (let scope: FunctionFact | undefined = test; scope; scope = scope.parent) {
      // Tests that a function declares run wherever it is called.
      if (!scope.passedTo && !scope.immediate) hooks.push(...this.#everyHookIn(this.facts));
      hooks.push(...this.#hooksIn(scope, 0), ...this.#hooksOfWrapper(scope));
    }
    return hooks;
  }

  /** The hooks that a file adds as it loads, and mocha's root hooks. */
  hooksAtLoad(facts: FileFacts): Use[] {
    return remember(this.#hooks, facts, () => {
      const callbacks = facts.functions.filter((fn) => runsAtLoad(fn.parent));
      const uses = facts.uses.filter(({ fn }) => runsAtLoad(fn));
      const named = facts.exports.has('mochaHooks') ? facts.functions : [];
      const rootHooks = named.filter(({ name }) => HOOK.test(name ?? '')).flatMap(usesWithin);
      return [...this.#hooksAmong(callbacks, uses, 0), ...rootHooks];
    });
  }

  #everyHookIn({ functions, uses }: FileFacts): Use[] {
    return this.#hooksAmong(functions, uses, DEEPEST_HELPER - 2);
  }

  #hooksIn(scope: FunctionFact, depth: number): Use[] {
    return remember(this.#hooks, scope, () => {
      this.#hooks.set(scope, []);
      return this.#hooksAmong(scope.children, scope.uses, depth);
    });
  }

  #hooksAmong(callbacks: FunctionFact[], uses: Use[], depth: number): Use[] {
    const hooks = callbacks.flatMap((fn) => {
      if (this.#isHook(fn.file, fn.passedTo)) return usesWithin(fn);
      return fn.immediate ? this.#hooksIn(fn, depth) : [];
    });
    for (const use of uses) {
      const { to, file } = use;
      // `afterEach(resetAll)`
      if (to.role === 'argument' && this.#isHook(file, to.into)) hooks.push(asCall(use));
      hooks.push(...this.#localHelpersOfHook(use));
      const helper = depth < DEEPEST_HELPER && to.role !== 'argument' ? this.linker.calledBy(use) : undefined;
      if (helper) hooks.push(...this.#hooksOfHelper(helper, depth + 1));
    }
    return hooks;
  }

  #localHelpersOfHook(use: Use): Use[] {
    if (use.file !== this.facts.file || !use.fn || use.path.at(-1) !== CALL) return [];
    const isHook = this.#isHook(use.file, calleeOf(use));
    return isHook ? usesOfLocalHelpers(this.nodeAt, this.facts, nodeOfUse(this.nodeAt, use)) : [];
  }

  /** A helper may add its hooks inside a `describe` of its own, around the tests that it is given. */
  #hooksOfHelper(helper: FunctionFact, depth: number): Use[] {
    const takesTests = usesWithin(helper).some(({ root }) => root.kind === 'parameter' && root.fn === helper);
    return takesTests && depth === 0
      ? [helper, ...nestedIn(helper)].flatMap((fn) => this.#hooksIn(fn, 1))
      : this.#hooksIn(helper, depth);
  }

  #hooksOfWrapper({ file, passedTo }: FunctionFact): Use[] {
    const wrapper = passedTo && this.linker.functionOf(file, passedTo);
    return wrapper ? this.#hooksOfHelper(wrapper, 0) : [];
  }

  /** `import './setup.js'` */
  supportFiles({ file, imports } = this.facts): FileFacts[] {
    return imports.flatMap(({ specifier, timing }) => {
      const isSupport = timing === 'load' && (isTestFile(specifier) || /setup|hook|helper|reset|util/i.test(specifier));
      return (isSupport && this.linker.imported(file, specifier)) || [];
    });
  }

  #isTest({ file, passedTo }: FunctionFact): boolean {
    const names = passedTo ? this.#namesOf(file, passedTo, TEST).filter((name) => !MODIFIER.test(name)) : [];
    return names.length > 0 && names.every((name) => TEST.test(name));
  }

  #isHook(file: string, callee: Reference | undefined): boolean {
    if (!callee) return false;
    const name = this.#namesOf(file, callee, /Each$|^(setup|teardown|onTestFinished)$/).at(-1) ?? '';
    return (
      HOOK.test(name) || (callee.root.kind === 'parameter' ? AFTER_THIS_TEST.test(name) : name === 'onTestFinished')
    );
  }

  /** The steps of a callee that belongs to a runner: a global, a package's export, or a member of a test's context. */
  #namesOf(file: string, callee: Reference, wanted: RegExp): string[] {
    const { root, path } = callee;
    if (root.kind === 'global' || root.kind === 'parameter') return path;
    const origin = root.kind === 'binding' && root.value.kind === 'reference' ? root.value : callee;
    if (origin.root.kind !== 'module' || origin.path.some(isInvocation)) return [];
    const steps = origin === callee ? path : [...origin.path, ...path];
    if (/^(node:test|ava)$/.test(origin.root.specifier)) return ['test', ...steps.filter((step) => step !== 'default')];
    // Asking the linker would load the file, so the name is looked at first.
    return steps.some((step) => wanted.test(step)) && this.linker.resolve(file, callee)?.kind === 'package'
      ? steps
      : [];
  }
}

function nestedIn({ children }: FunctionFact): FunctionFact[] {
  return children.flatMap((child) => [child, ...nestedIn(child)]);
}

/** A function that is handed to a runner, as the call that the runner makes of it. */
export function asCall(use: Use): Use {
  const bind = use.path.lastIndexOf('bind');
  return { ...use, path: [...use.path.slice(0, bind < 0 ? undefined : bind), CALL], to: { role: 'discarded' } };
}
