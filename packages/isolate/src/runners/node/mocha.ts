// Root hooks would not do: ours would run before the user's own root `afterEach`, and none marks a suite's end.

import type { EventEmitter } from 'node:events';
import { checkVersion } from '../../options.js';
import { OUTSIDE_TESTS } from '../../protocol.js';
import type { Isolation, TestCase } from '../../runtime/isolation.js';
import { nameRun } from '../../warnings.js';
import { requireFrom, runningPackage, versionOf } from '../installed.js';
import { isolateProcess } from './loader.js';

interface Runnable {
  type?: 'test' | 'hook';
  title: string;
  file?: string;
  parent?: Suite;
  ctx?: { currentTest?: Runnable };
  fullTitle(): string;
  retriedTest?(): Runnable | undefined;
}

interface Suite extends Runnable {
  root: boolean;
  suites: Suite[];
  tests: Runnable[];
}

interface Runner extends EventEmitter {
  run(callback: unknown, settings?: { options?: { jobs?: number } }): unknown;
}

const folder = runningPackage('mocha');
checkVersion('mocha', versionOf(folder), 10);
const isWorker = process.env.MOCHA_WORKER_ID !== undefined;
if (!isWorker) nameRun();
install(isolateProcess());

function install(isolation: Isolation): void {
  const mocha = requireFrom(folder)('./');
  const prototype: Runner = mocha.Runner.prototype;
  const { run } = prototype;
  prototype.run = function (...args) {
    follow(this, isolation);
    return run.apply(this, args);
  };
  if (!isolation.log) return;
  // For `unsingleton leaks`: which files share a worker would differ from run to run.
  const runAll = mocha.prototype.run;
  mocha.prototype.run = function (...args: unknown[]) {
    if (this.options.parallel) this.options.jobs = 1;
    return runAll.apply(this, args);
  };
}

function follow(runner: Runner, isolation: Isolation): void {
  const cases = new Map<Runnable, TestCase>();
  const caseOf = (runnable: Runnable): TestCase => {
    const first = runnable.retriedTest?.() ?? runnable;
    if (!cases.has(first)) cases.set(first, { file: fileOf(first), name: first.fullTitle() || OUTSIDE_TESTS });
    return cases.get(first)!;
  };
  // A worker runs one file after another, each with a root suite of its own.
  const isRestored = (suite: Suite): boolean => (suite.root ? isWorker : suite.parent!.root);

  // No event follows a test's last afterEach, so a test ends when something else begins.
  runner.prependListener('suite', (suite: Suite) => {
    isolation.endTests();
    if (suite.root) for (const test of testsIn(suite)) isolation.addTestFile(fileOf(test));
    if (isRestored(suite)) isolation.beginSuite(caseOf(suite));
  });
  runner.prependListener('test', (test: Runnable) => {
    isolation.endTests();
    isolation.beginTest(caseOf(test), test.parent);
  });
  runner.prependListener('hook', (hook: Runnable) => isAllHook(hook) && isolation.endTests());
  runner.on('suite end', (suite: Suite) => (isRestored(suite) ? isolation.endSuite() : isolation.endTests()));
  runner.on('pass', (test: Runnable) => isolation.reportResult(caseOf(test), false));
  runner.on('fail', (failed: Runnable) => {
    const test = failed.type === 'hook' ? (failed.ctx?.currentTest ?? testsIn(failed.parent!)[0]) : failed;
    if (test) isolation.reportResult(caseOf(test), true);
  });
}

function isAllHook({ title }: Runnable): boolean {
  return /^"(before|after) all"/.test(title);
}

function testsIn({ tests, suites }: Suite): Runnable[] {
  return [...tests, ...suites.flatMap(testsIn)];
}

function fileOf(runnable: Runnable): string {
  return runnable.file ?? ('tests' in runnable ? testsIn(runnable as Suite)[0]?.file : undefined) ?? '';
}
