import { readPlan } from '../protocol.js';
import { RUNTIME_GLOBAL } from '../registration.js';
import { leakedValues, LeakLog, type TestCase } from './leak-log.js';
import { Loads } from './loads.js';
import { Registry } from './registry.js';
import { restore } from './restore.js';
import { Snapshot } from './snapshot.js';

export type { TestCase };

const INSTALLED = Symbol.for('unsingleton.isolation');
const SETUP = 'beforeAll';

/** A test or suite that has begun, with the state to go back to. */
interface Checkpoint {
  subject: TestCase;
  snapshot: Snapshot;
  /** What the tests in it have leaked, which is not the doing of its own hooks. */
  reported: Set<string>;
}

/** Records and restores the state of one global object's modules. A runner's plug-in tells it when. */
export class Isolation {
  readonly log: LeakLog | undefined;
  readonly #registry: Registry;
  readonly #loads: Loads;
  readonly #suites: Checkpoint[] = [];
  #test: Checkpoint | undefined;
  /** Tests that are running, and holds on their restore. */
  readonly #running = new Set<object>();
  /** The last snapshot, and the suite for which it is known to be current. */
  #previous: { snapshot: Snapshot; currentFor?: unknown } | undefined;
  #suiteOfTest: unknown;
  #fileCount = 0;
  #awaitedFile: TestCase | undefined;

  /** The one that a global object has, or else a new one. */
  static of(global: object): Isolation {
    if (!Object.hasOwn(global, INSTALLED)) {
      Object.defineProperty(global, INSTALLED, { value: new Isolation(global), configurable: true });
    }
    return Reflect.get(global, INSTALLED);
  }

  private constructor(global: object) {
    const plan = readPlan();
    this.log = plan && new LeakLog(plan);
    this.#registry = new Registry(global);
    this.#loads = new Loads(this.#registry, {
      baselines: () => [...new Set([...this.#suites, this.#test].flatMap((scope) => scope?.snapshot ?? []))],
      loadingFor: () => (this.#test ? undefined : this.#fileCount),
      claimTestFile: (file) => file === this.#awaitedFile?.file && this.beginFile(),
    });
    Object.defineProperty(global, RUNTIME_GLOBAL, { value: this.#loads, configurable: true });
  }

  /** Takes ids with absolute paths. */
  keep(ids: readonly string[]): void {
    this.#registry.kept = new Set(ids);
  }

  /** For a file that shares its process. Its suite begins when its imports have run, or else with `beginFile`. */
  expectFile(file: TestCase): void {
    this.endSuites();
    this.#fileCount += 1;
    this.#awaitedFile = file;
    this.#registry.addTestFile(file.file);
  }

  /** Says whether a file was waiting to begin. */
  beginFile(): boolean {
    const file = this.#awaitedFile;
    this.#awaitedFile = undefined;
    if (file) this.beginSuite(file);
    return file !== undefined;
  }

  addTestFile(file: string): void {
    this.#registry.addTestFile(file);
  }

  /** Before its `beforeAll` hooks. */
  beginSuite(subject: TestCase): void {
    this.endTests();
    this.#loads.forget();
    this.#suites.push({ subject, snapshot: this.#currentSnapshot(), reported: new Set() });
  }

  /** After its `afterAll` hooks. */
  endSuite(): void {
    this.endTests();
    const scope = this.#suites.pop();
    if (!scope) return;
    this.#close(scope);
    this.#previous = { snapshot: scope.snapshot };
  }

  endSuites(): void {
    this.endTests();
    while (this.#suites.length > 0) this.endSuite();
  }

  /**
   * Before its `beforeEach` hooks. Subtests and concurrent tests share the record of the first. No hook runs between
   * two tests of one `suite`, so a runner that can name it saves a look at the state.
   */
  beginTest(test: TestCase, suite?: unknown): void {
    this.log?.subjectOf(test);
    this.#running.add(test);
    if (this.#test) return;
    this.addTestFile(test.file);
    this.#loads.forget();
    this.#suiteOfTest = suite;
    this.#test = { subject: test, snapshot: this.#currentSnapshot(suite), reported: new Set() };
  }

  /** Puts off the restore until `endTest` is called with the same object, for tests that have yet to begin. */
  hold(token: object): void {
    this.#running.add(token);
  }

  /** After its `afterEach` hooks. */
  endTest(test: object): void {
    if (this.#running.delete(test) && this.#running.size === 0) this.endTests();
  }

  /** Ends whatever is still running. */
  endTests(): void {
    const scope = this.#test;
    this.#running.clear();
    this.#test = undefined;
    if (!scope) return;
    const isRestored = this.#close(scope);
    this.#previous = { snapshot: scope.snapshot, currentFor: isRestored ? this.#suiteOfTest : undefined };
  }

  /** For a `beforeAll` hook that runs beside a concurrent test. What it does lasts, as what a load does. */
  beginSetup(): void {
    this.#loads.enter(SETUP, { isTest: true, acts: true, awaits: true });
  }

  endSetup(): void {
    this.#loads.exit({ file: SETUP, isTest: true });
  }

  reportResult(test: TestCase, failed: boolean): void {
    this.log?.write({ type: 'result', failed, ...this.log.subjectOf(test) });
  }

  #currentSnapshot(suite?: unknown): Snapshot {
    const { snapshot, currentFor } = this.#previous ?? {};
    const isCurrent =
      snapshot?.version === this.#registry.version &&
      ((suite && suite === currentFor) || snapshot.changes().length === 0);
    this.#previous = { snapshot: isCurrent ? snapshot : new Snapshot(this.#registry) };
    return this.#previous.snapshot;
  }

  /** Says whether the state is as the snapshot has it. */
  #close({ subject, snapshot, reported }: Checkpoint): boolean {
    this.#loads.forget();
    const changes = snapshot.changes();
    const { log } = this;
    if (log) {
      const placeOf = (value: { singleton: string; path: string }): string => `${value.singleton}\n${value.path}`;
      const values = leakedValues(changes).filter((value) => !reported.has(placeOf(value)));
      log.write({ type: 'leaks', values, ...log.subjectOf(subject) });
      const left = values.filter(({ singleton }) => !log.restores(subject, singleton));
      for (const suite of this.#suites) for (const value of left) suite.reported.add(placeOf(value));
    }
    restore(this.#registry, snapshot, changes, (singleton) => log?.restores(subject, singleton) ?? true);
    return changes.length === 0 || !log;
  }
}
