import path from 'node:path';
import type * as Vitest from 'vitest';
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest';
import { OUTSIDE_TESTS } from '../../protocol.js';
import { Isolation, type TestCase } from '../../runtime/isolation.js';
import { sharesModules, type Sharing } from './sharing.js';

interface WorkerState {
  config: Sharing & { sequence: { seed?: number } };
  filepath: string;
  current?: RunnerTask;
}

/** Before each test file. */
export function setUp(vitest: typeof Vitest): void {
  const worker: WorkerState = Reflect.get(globalThis, '__vitest_worker__');
  const file = path.normalize(worker.filepath);
  const isolation = Isolation.of(globalThis);
  isolation.keep((vitest.inject as (key: string) => { keep: string[] })('unsingleton').keep);
  if (sharesModules(worker.config)) isolation.expectFile({ file, name: OUTSIDE_TESTS });
  else isolation.addTestFile(file);
  const { seed } = worker.config.sequence;
  if (seed !== undefined) isolation.log?.write({ type: 'seed', seed });
  followTests(vitest, isolation, worker, file);
}

function followTests(vitest: typeof Vitest, isolation: Isolation, worker: WorkerState, file: string): void {
  const cases = new Map<RunnerTask, TestCase>();
  const caseOf = (task: RunnerTask): TestCase =>
    cases.get(task) ?? cases.set(task, { file, name: nameOf(task) }).get(task)!;
  const ended = new Set<RunnerTask>();
  let fileTask: RunnerTestFile | undefined;

  const begin = (task: RunnerTestCase): void => {
    // A test that skips itself may not have been seen to end.
    if (!groupOf(task)) isolation.endTests();
    isolation.beginTest(caseOf(task), groupOf(task) ? undefined : (task.suite ?? task.file));
  };
  const end = (task: RunnerTestCase): void => {
    const state = task.result?.state;
    if (state !== 'skip') isolation.reportResult(caseOf(task), (state === 'fail') !== !!task.fails);
    ended.add(task);
    const isPending = (test: RunnerTask): boolean => !ended.has(test) && willRun(test);
    if (!groupOf(task)?.flatMap(testsIn).some(isPending)) isolation.endTests();
  };

  // vitest reads which fixtures a hook wants from the way that it destructures its context.
  if (Reflect.has(vitest, 'aroundEach')) {
    vitest.aroundEach(async (runTest, { task }) => {
      begin(task);
      await runTest().finally(() => end(task));
    });
  } else {
    vitest.beforeEach(({ task, onTestFinished }) => {
      begin(task);
      // The first of these runs last: after every afterEach and fixture, whatever `sequence.hooks` is.
      onTestFinished(() => end(task));
    });
  }

  vitest.beforeAll(() => {
    fileTask = worker.current?.file;
    isolation.beginFile();
    // A cleanup runs after the afterAll hooks.
    return () => isolation.endSuites();
  });
  vitest.afterAll(() => {
    isolation.endTests();
    for (const test of fileTask ? testsIn(fileTask) : []) {
      if (!cases.has(test) && hasFailedHook(test.suite ?? test.file)) isolation.reportResult(caseOf(test), true);
    }
  });
}

function nameOf({ suite, name }: RunnerTask): string {
  return suite?.name && suite !== suite.file ? `${nameOf(suite)} > ${name}` : name;
}

function testsIn(task: RunnerTask): RunnerTask[] {
  return task.type === 'suite' ? task.tasks.flatMap(testsIn) : [task];
}

function willRun({ mode, result }: RunnerTask): boolean {
  return (mode === 'run' || mode === 'queued') && (result?.state ?? 'run') === 'run';
}

function hasFailedHook(suite: RunnerTask): boolean {
  return !!suite.result?.errors?.length || (suite !== suite.file && hasFailedHook(suite.suite ?? suite.file));
}

/** The tests and suites that run at the same time as this one: neighbours that are all concurrent. */
function groupOf(task: RunnerTask): RunnerTask[] | undefined {
  const outer = task.suite && groupOf(task.suite);
  if (outer || !task.concurrent) return outer;
  const { tasks } = task.suite ?? task.file;
  const index = tasks.indexOf(task);
  const start = tasks.findLastIndex((each, at) => at < index && !each.concurrent) + 1;
  const end = tasks.findIndex((each, at) => at > index && !each.concurrent);
  const group = tasks.slice(start, end < 0 ? undefined : end);
  return group.length > 1 ? group : undefined;
}
