import { remember } from '../collections.js';

import { CALL, type FileFacts, type FunctionFact, type Reference, type Use } from '../facts/types.js';
import { isInvocation, runsAtLoad, usesWithin } from '../facts/values.js';
import { returnedBy, type Linker } from '../link/linker.js';
import { isTestFile } from '../singletons/names.js';
import { nodeOfUse, type NodeFinder } from '../syntax/located.js';
import { usesOfLocalHelpers } from './local-helpers.js';

/** Code that a runner calls around each test. */
export interface Hook {
  when: 'before' | 'after';
  uses: readonly Use[];
}

const TEST = /^(it|test|specify|fit|xit|xtest)$/;
const MODIFIER = /^(only|skip|concurrent|sequential|serial|each|for|failing|fails|todo|skipIf|runIf|\(\))$/;
const BEFORE_EACH = /^(beforeEach|setup|aroundEach)$/;
const AFTER_EACH = /^(afterEach|teardown)$/;
const AFTER_THIS_TEST = /^(after|teardown|onTestFinished)$/;
const DEEPEST_HELPER = 4;

/** Knows the tests of a file and the hooks around each, for vitest, jest, mocha, `node:test` and their like. */
export class TestSuite {
  readonly #hooks = new Map<FunctionFact | FileFacts, Hook[]>();

  constructor(
    private readonly linker: Linker,
    private readonly nodeAt: NodeFinder,
    private readonly facts: FileFacts,
  ) {}

  /** The test that a function is, or lies in. A hook inside a test is no part of it. */
  testAround(inner: FunctionFact | undefined): FunctionFact | undefined {
    for (let fn = inner; fn; fn = fn.parent) {
      if (this.#whenOf(fn.file, fn.passedTo)) return undefined;
      if (this.#isTest(fn)) return fn;
    }
    return undefined;
  }

  hooksOf(test: FunctionFact): Hook[] {
    const hooks = [...this.hooksAtLoad(this.facts), ...this.supportFiles().flatMap((facts) => this.hooksAtLoad(facts))];
    for (let scope: FunctionFact | undefined = test; scope; scope = scope.parent) {
      // Tests that a function declares run wherever it is called.
      if (!scope.passedTo && !scope.immediate) hooks.push(...this.#everyHookIn(this.facts));
      hooks.push(...this.#hooksIn(scope, 0), ...this.#hooksOfWrapper(scope));
    }
    return hooks;
  }

  /** The hooks that a file adds as it loads, and mocha's root hooks. */
  hooksAtLoad(facts: FileFacts): Hook[] {
    return remember(this.#hooks, facts, () => {
      const callbacks = facts.functions.filter((fn) => runsAtLoad(fn.parent));
      const uses = facts.uses.filter(({ fn }) => runsAtLoad(fn));
      const named = facts.exports.has('mochaHooks') ? facts.functions : [];
      const rootHooks = named.flatMap((fn) => hookOf(whenNamed(fn.name), usesWithin(fn)));
      return [...this.#hooksAmong(callbacks, uses, 0), ...rootHooks];
    });
  }

  #everyHookIn({ functions, uses }: FileFacts): Hook[] {
    return this.#hooksAmong(functions, uses, DEEPEST_HELPER - 2);
  }

  #hooksIn(scope: FunctionFact, depth: number): Hook[] {
    return remember(this.#hooks, scope, () => {
      this.#hooks.set(scope, []);
      return this.#hooksAmong(scope.children, scope.uses, depth);
    });
  }

  #hooksAmong(callbacks: FunctionFact[], uses: Use[], depth: number): Hook[] {
    const hooks = callbacks.flatMap((fn) => {
      const when = this.#whenOf(fn.file, fn.passedTo);
      if (!when) return fn.immediate ? this.#hooksIn(fn, depth) : [];
      // vitest runs what a before-hook returns after the test.
      const teardown = returnedBy(fn).flatMap(usesWithin);
      return [...hookOf(when, usesWithin(fn)), ...hookOf('after', teardown)];
    });
    for (const use of uses) {
      const { to, file } = use;
      // `afterEach(resetAll)`
      if (to.role === 'argument') hooks.push(...hookOf(this.#whenOf(file, to.into), [asCall(use)]));
      hooks.push(...this.#localHelpersOfHook(use));
      const helper = depth < DEEPEST_HELPER && to.role !== 'argument' ? this.#helperCalledBy(use) : undefined;
      if (helper) hooks.push(...this.#hooksOfHelper(helper, depth + 1));
    }
    return hooks;
  }

  #localHelpersOfHook(use: Use): Hook[] {
    if (use.file !== this.facts.file || !use.fn || use.path.at(-1) !== CALL) return [];
    const when = this.#whenOf(use.file, { ...use, path: use.path.slice(0, -1) });
    return when ? hookOf(when, usesOfLocalHelpers(this.nodeAt, this.facts, nodeOfUse(this.nodeAt, use))) : [];
  }

  /** A helper may add its hooks inside a `describe` of its own, around the tests that it is given. */
  #hooksOfHelper(helper: FunctionFact, depth: number): Hook[] {
    const takesTests = usesWithin(helper).some(({ root }) => root.kind === 'parameter' && root.fn === helper);
    return takesTests && depth === 0
      ? [helper, ...nestedIn(helper)].flatMap((fn) => this.#hooksIn(fn, 1))
      : this.#hooksIn(helper, depth);
  }

  #hooksOfWrapper({ file, passedTo }: FunctionFact): Hook[] {
    const wrapper = passedTo && this.linker.functionOf(file, passedTo);
    return wrapper ? this.#hooksOfHelper(wrapper, 0) : [];
  }

  #helperCalledBy({ file, root, path }: Use): FunctionFact | undefined {
    return path.at(-1) === CALL ? this.linker.functionOf(file, { root, path: path.slice(0, -1) }) : undefined;
  }

  /** `import './setup.js'` */
  supportFiles(): FileFacts[] {
    return this.facts.imports.flatMap(({ specifier, timing }) => {
      const isSupport = timing === 'load' && (isTestFile(specifier) || /setup|hook|helper|reset|util/i.test(specifier));
      return (isSupport && this.linker.imported(this.facts.file, specifier)) || [];
    });
  }

  #isTest({ file, passedTo }: FunctionFact): boolean {
    const names = passedTo ? this.#namesOf(file, passedTo, TEST).filter((name) => !MODIFIER.test(name)) : [];
    return names.length > 0 && names.every((name) => TEST.test(name));
  }

  #whenOf(file: string, callee: Reference | undefined): Hook['when'] | undefined {
    if (!callee) return undefined;
    const name = this.#namesOf(file, callee, /Each$|^(setup|teardown|onTestFinished)$/).at(-1);
    const isForThisTest =
      callee.root.kind === 'parameter' ? AFTER_THIS_TEST.test(name ?? '') : name === 'onTestFinished';
    return isForThisTest ? 'after' : whenNamed(name);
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

function whenNamed(name = ''): Hook['when'] | undefined {
  return BEFORE_EACH.test(name) ? 'before' : AFTER_EACH.test(name) ? 'after' : undefined;
}

function hookOf(when: Hook['when'] | undefined, uses: readonly Use[]): Hook[] {
  return when && uses.length > 0 ? [{ when, uses }] : [];
}

function nestedIn({ children }: FunctionFact): FunctionFact[] {
  return children.flatMap((child) => [child, ...nestedIn(child)]);
}

/** A function that is handed to a runner, as the call that the runner makes of it. */
export function asCall(use: Use): Use {
  const bind = use.path.lastIndexOf('bind');
  return { ...use, path: [...use.path.slice(0, bind < 0 ? undefined : bind), CALL], to: { role: 'discarded' } };
}
