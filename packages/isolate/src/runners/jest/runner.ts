// Wraps jest-circus. Only an environment hears its events, and a test file may pick any environment.

import { subscribe } from 'node:diagnostics_channel';
import { types } from 'node:util';
import { resolveIds } from '../../options.js';
import { Isolation, type TestCase } from '../../runtime/isolation.js';
import { requireFrom } from '../installed.js';
import { TRANSFORMER, type ProjectConfig, type Settings } from './settings.js';

interface Block {
  name: string;
  parent?: Block;
  children?: BlockOrTest[];
}

interface Test extends Block {
  concurrent: boolean;
  errors: unknown[];
  fn(): unknown;
}

type BlockOrTest = Block | Test;

interface CircusEvent {
  name: string;
  test?: Test;
  hook?: { type: string };
}

interface CircusState {
  rootDescribeBlock: Block;
  seed: number;
}

type EventHandler = (event: CircusEvent, state: CircusState) => unknown;

interface Environment {
  global: object;
  handleTestEvent?: EventHandler;
}

subscribe('unsingleton:sandbox', (global) => Isolation.of(global as object));

export default async function run(...args: [object, ProjectConfig, Environment, object, string]): Promise<unknown> {
  const [, { transform, rootDir }, environment, , file] = args;
  const settings = transform.find(([, transformer]) => transformer === TRANSFORMER)?.[2] as Settings | undefined;
  if (!settings)
    throw new Error('unsingleton: the `transform` that isolate() returned was replaced. Call isolate() last.');
  const isolation = Isolation.of(environment.global);
  isolation.keep(resolveIds(settings.keep, rootDir));
  isolation.addTestFile(file);

  const [own, theirs] = [eventHandler(isolation, file), environment.handleTestEvent?.bind(environment)];
  environment.handleTestEvent = (event, state) => {
    if (event.name === 'test_done') return Promise.resolve(theirs?.(event, state)).then(() => own(event, state));
    own(event, state);
    return theirs?.(event, state);
  };
  try {
    return await innerRunner(settings, rootDir)(...args);
  } finally {
    isolation.log?.close();
  }
}

function innerRunner({ testRunner, jestConfig }: Settings, rootDir: string): (...args: unknown[]) => unknown {
  const isOwn = testRunner !== undefined && !testRunner.startsWith('jest-circus');
  const exported = isOwn
    ? requireFrom(rootDir)(testRunner.replace('<rootDir>', rootDir))
    : requireFrom(jestConfig)('jest-circus/runner');
  return exported.default ?? exported;
}

function eventHandler(isolation: Isolation, file: string): EventHandler {
  const cases = new Map<Test, TestCase>();
  const caseOf = (test: Test): TestCase => cases.get(test) ?? cases.set(test, { file, name: nameOf(test) }).get(test)!;
  const reached = new Set<Test>();
  const group = {};

  /** jest 29 starts all concurrent tests of a file at once, and reports each only when its turn comes. */
  const followEarlyStart = (test: Test): void => {
    const { fn } = test;
    test.fn = async function (this: unknown) {
      if (reached.has(test)) return fn.call(this);
      isolation.beginTest(caseOf(test));
      try {
        return await fn.call(this);
      } finally {
        if (!reached.has(test)) isolation.endTest(caseOf(test));
      }
    };
  };

  return ({ name, test, hook }, state) => {
    switch (name) {
      case 'setup':
        state.seed = isolation.log?.plan.seed ?? state.seed;
        return isolation.log?.write({ type: 'seed', seed: state.seed });
      case 'run_start':
        return testsIn(state.rootDescribeBlock).filter(isPlainConcurrent).forEach(followEarlyStart);
      case 'hook_start':
        return hook?.type === 'beforeAll' && isolation.beginSetup();
      case 'hook_success':
      case 'hook_failure':
        return hook?.type === 'beforeAll' && isolation.endSetup();
      case 'concurrent_tests_start':
        return isolation.hold(group);
      case 'concurrent_tests_end':
        return isolation.endTest(group);
      case 'test_start':
        reached.add(test!);
        return isolation.beginTest(caseOf(test!), test!.concurrent ? undefined : test!.parent);
      case 'test_done':
        isolation.reportResult(caseOf(test!), test!.errors.length > 0);
        return isolation.endTest(caseOf(test!));
      case 'test_skip':
      case 'test_todo':
        return isolation.endTest(caseOf(test!));
    }
  };
}

function isPlainConcurrent({ concurrent, fn }: Test): boolean {
  return concurrent && fn.length === 0 && !types.isGeneratorFunction(fn);
}

function testsIn(entry: BlockOrTest): Test[] {
  return entry.children?.flatMap(testsIn) ?? [entry as Test];
}

function nameOf({ parent, name }: Block): string {
  return parent?.parent ? `${nameOf(parent)} ${name}` : name;
}
