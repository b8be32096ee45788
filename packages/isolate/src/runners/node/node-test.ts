import { createHook } from 'node:async_hooks';
import { createRequire } from 'node:module';
import type { TestContext } from 'node:test';
import { isMainThread } from 'node:worker_threads';
import type { Isolation, TestCase } from '../../runtime/isolation.js';
import { nameRun } from '../../warnings.js';
import { isolateProcess } from './loader.js';

type Context = TestContext & { filePath?: string; error?: { failureType?: string } | null };

/** Node's own object for a suite. */
interface Suite {
  name: string;
  nesting: number;
  loc?: { file?: string };
  run(): unknown;
  postRun(...args: unknown[]): unknown;
}

const flags = process.execArgv.join(' ');
const sharesProcess = /test-isolation[= ]none/.test(flags);
const onlyStartsFiles = process.execArgv.includes('--test') && !sharesProcess;

if (isMainThread && !onlyStartsFiles) {
  nameRun(process.env.NODE_TEST_CONTEXT ? `started by ${process.ppid}` : undefined);
  install(isolateProcess());
}

/**
 * A hook added now would make any process that a test forks, which inherits `--import`, print a test report. So it is
 * added when the first test, suite or hook is declared: Node builds its root test just before that one.
 */
function install(isolation: Isolation): void {
  const { files } = isolation.log?.plan ?? {};
  const entry = process.argv[1] ?? '';
  let declared = 0;
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test') return;
      if (++declared === 2) {
        if (files && !sharesProcess && !files.includes(entry)) process.exit(0);
        createRequire(import.meta.filename)('node:test').beforeEach((context: Context) =>
          follow(isolation, context, entry),
        );
        if (!sharesProcess) hook.disable();
      }
      if (sharesProcess && resource.constructor.name === 'Suite') restoreAfter(resource as Suite, isolation);
    },
  }).enable();
}

/** Each subtest comes here too. */
function follow(isolation: Isolation, context: Context, entry: string): void {
  const test: TestCase = { file: context.filePath ?? entry, name: context.fullName };
  const end = (): void => {
    isolation.reportResult(test, !!context.error);
    isolation.endTest(test);
  };
  isolation.beginTest(test);
  // Node aborts the signal after a test's last hook, but before its hooks if it timed out.
  context.signal.addEventListener('abort', () =>
    context.error?.failureType === 'testTimeoutFailure' ? context.after(end) : end(),
  );
}

/** Node loads all files first, as mocha does, so each top-level suite goes back to how it found the state. */
function restoreAfter(suite: Suite, isolation: Isolation): void {
  const { run, postRun } = suite;
  suite.run = () => {
    if (suite.nesting === 0) isolation.beginSuite({ file: suite.loc?.file ?? '', name: suite.name });
    return run.call(suite);
  };
  suite.postRun = (...args) => {
    if (suite.nesting === 0) isolation.endSuites();
    return postRun.apply(suite, args);
  };
}
