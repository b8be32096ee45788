import { addTo } from '@unsingleton/analysis';
import type { LogEvent, Plan, Subject } from '../../../isolate/src/protocol.js';
import { findCauses, type Search, type Write } from './narrowing.js';
import type { LeaksEvent, ResultEvent, TestRun } from './test-runs.js';

export interface Findings {
  tests: number;
  runs: number;
  leaks: LeaksEvent[];
  /** What tests left changed when each began with a clean state. */
  leaksWhenRestored: LeaksEvent[];
  victims: { test: Subject; causes: Write[] }[];
  /** `isFlaky` where it passed in a later run with nothing restored. */
  unexplained: { test: Subject; isFlaky: boolean }[];
  /** They passed, and fail with restoring on: they need what an earlier test left. */
  dependents: Subject[];
}

type Rerun = (plan: Plan) => Promise<TestRun>;

/** Takes the run that only watched. */
export async function investigate(watched: TestRun, runAgain: Rerun): Promise<Findings> {
  const leaks = leaksIn(watched);
  const failures = [...watched.results.values()].filter(({ failed }) => failed);
  const findings: Findings = {
    tests: watched.results.size,
    runs: 1,
    leaks,
    leaksWhenRestored: [],
    victims: [],
    unexplained: [],
    dependents: [],
  };
  if (failures.length === 0 || leaks.length === 0) {
    return { ...findings, unexplained: failures.map((test) => ({ test, isFlaky: false })) };
  }

  const seed = watched.logs.flat().find((event) => event.type === 'seed')?.seed;
  const rerun: Rerun = (plan) => {
    findings.runs += 1;
    return runAgain({ ...plan, seed });
  };
  const restored = await rerun({ restore: 'all', files: filesIn(watched.logs) });
  findings.leaksWhenRestored = leaksIn(restored);
  findings.dependents = [...watched.results.values()].filter(
    (test) => !test.failed && restored.results.get(test.key)?.failed,
  );

  const processes = watched.logs.map((log) => {
    const cured = failures.filter((test) => log.includes(test) && passed(restored, test));
    const writes = cured.length > 0 ? writesIn(log, findings.leaksWhenRestored) : [];
    return { log, inquiries: cured.map((test) => new Inquiry(test, log, writes)) };
  });
  await narrow(processes, rerun);
  const inquiries = new Map(processes.flatMap((each) => each.inquiries).map((inquiry) => [inquiry.test, inquiry]));
  for (const test of failures) {
    const causes = inquiries.get(test)?.causes;
    if (causes?.length) findings.victims.push({ test, causes });
    else findings.unexplained.push({ test, isFlaky: causes !== undefined });
  }
  return findings;
}

/** Each run tries one question for each process, since processes share no state. */
async function narrow(processes: { log: LogEvent[]; inquiries: Inquiry[] }[], rerun: Rerun): Promise<void> {
  for (;;) {
    const trials = processes.flatMap(({ log, inquiries }) => {
      const undone = inquiries.find(({ question }) => question)?.question;
      return undone ? { log, inquiries, undone } : [];
    });
    if (trials.length === 0) return;
    const restore = new Map<string, string[]>();
    for (const { subject, singleton } of trials.flatMap(({ undone }) => undone)) addTo(restore, subject.key, singleton);
    const run = await rerun({ restore: Object.fromEntries(restore), files: filesIn(trials.map(({ log }) => log)) });
    for (const { inquiries, undone } of trials) {
      for (const inquiry of inquiries) inquiry.learn(undone, passed(run, inquiry.test));
    }
  }
}

/** The search for one victim's causes, with what the runs so far have shown of it. */
class Inquiry {
  /** The writes to undo in the run that it is waiting for. */
  question: Write[] | undefined;
  causes: Write[] | undefined;
  readonly #search: Search<Write[]>;
  readonly #earlier: Write[];
  readonly #answers = new Map<string, boolean>();

  constructor(
    readonly test: ResultEvent,
    log: LogEvent[],
    writes: Write[],
  ) {
    const position = log.findIndex((event) => event.type === 'result' && event.key === test.key);
    const keys = new Set(log.slice(0, position).flatMap((event) => (event.type === 'leaks' ? event.key : [])));
    this.#earlier = writes.filter(({ subject }) => keys.has(subject.key) && subject.key !== test.key);
    const earlier = new Set(this.#earlier);
    this.#search = findCauses(writes, (write) => earlier.has(write));
    if (earlier.size === 0) {
      this.causes = [];
    } else {
      this.#follow(this.#search.next());
      this.learn(writes, true);
    }
  }

  learn(undone: Write[], passes: boolean): void {
    this.#answers.set(this.#signatureOf(undone), passes);
    while (this.question) {
      const answer = this.#answers.get(this.#signatureOf(this.question));
      if (answer === undefined) return;
      this.#follow(this.#search.next(answer));
    }
  }

  #follow(step: IteratorResult<Write[], Write[]>): void {
    [this.question, this.causes] = step.done ? [undefined, step.value] : [step.value, undefined];
  }

  /** Two runs are the same to a victim if they differ only in what comes after it. */
  #signatureOf(undone: Write[]): string {
    const all = new Set(undone);
    return this.#earlier.map((write) => Number(all.has(write))).join('');
  }
}

function passed({ results }: TestRun, { key }: Subject): boolean {
  return results.get(key)?.failed === false;
}

function leaksIn({ logs }: TestRun): LeaksEvent[] {
  return logs.flat().filter((event): event is LeaksEvent => event.type === 'leaks' && event.values.length > 0);
}

function filesIn(logs: LogEvent[][]): string[] {
  return [...new Set(logs.flat().flatMap((event) => ('file' in event ? event.file : [])))];
}

/** A test that writes what an earlier one left is seen to write only in the run that restores. */
function writesIn(log: LogEvent[], leaksWhenRestored: LeaksEvent[]): Write[] {
  const watched = log.filter((event) => event.type === 'leaks');
  const singletons = new Map<string, string[]>();
  for (const { key, values } of [...watched, ...leaksWhenRestored]) {
    for (const { singleton } of values) addTo(singletons, key, singleton);
  }
  const subjects = new Map(watched.map((subject) => [subject.key, subject]));
  return [...subjects].flatMap(([key, subject]) =>
    [...new Set(singletons.get(key))].map((singleton) => ({ subject, singleton })),
  );
}
