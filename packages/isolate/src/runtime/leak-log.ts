import fs from 'node:fs';
import path from 'node:path';
import type { LeakedValue, LogEvent, Plan, Subject } from '../protocol.js';
import { singletonAt, type Change, type Part } from './parts.js';
import { preview } from './preview.js';
import { nameIn } from './roots.js';
import { Described, valueOf } from './view.js';

// Tests replace it with a mock.
const { writeSync } = fs;

const MAX_VALUES_PER_SINGLETON = 20;

/** A test, or a suite. A runner gives the same object for each try. */
export interface TestCase {
  file: string;
  name: string;
}

/** Tells `unsingleton leaks` what happens in this process. */
export class LeakLog {
  readonly #descriptor: number;
  readonly #subjects = new WeakMap<TestCase, Subject>();
  readonly #nameCounts = new Map<string, number>();

  constructor(readonly plan: Plan & { folder: string }) {
    this.#descriptor = fs.openSync(
      path.join(plan.folder, `${process.getBuiltinModule('node:crypto').randomUUID()}.jsonl`),
      'w',
    );
    this.write({ type: 'start', time: Number(process.hrtime.bigint()) });
  }

  write(event: LogEvent): void {
    writeSync(this.#descriptor, `${JSON.stringify(event)}\n`);
  }

  close(): void {
    fs.closeSync(this.#descriptor);
  }

  subjectOf(test: TestCase): Subject {
    let subject = this.#subjects.get(test);
    if (!subject) {
      const label = `${test.file}\n${test.name}`;
      const count = (this.#nameCounts.get(label) ?? 0) + 1;
      this.#nameCounts.set(label, count);
      subject = { key: `${label}\n${count}`, file: path.resolve(test.file), name: test.name };
      this.#subjects.set(test, subject);
    }
    return subject;
  }

  restores(test: TestCase, singleton: string): boolean {
    const { restore } = this.plan;
    return restore === 'all' || (restore[this.subjectOf(test).key]?.includes(singleton) ?? false);
  }
}

/** A list that changed is one value, since one `shift` changes every position. */
export function leakedValues(changes: readonly Change[]): LeakedValue[] {
  const values = new Map<string, LeakedValue>();
  const counts = new Map<string, number>();
  for (const { part, current, keys } of changes) {
    const { entries, view } = part;
    for (const key of view.isList ? keys.slice(0, 1) : keys) {
      const singleton = singletonAt(part, key);
      const count = counts.get(singleton) ?? 0;
      if (count === MAX_VALUES_PER_SINGLETON) continue;
      counts.set(singleton, count + 1);
      const path = pathOf(part, singleton, view.isList ? [] : [view.stepOf(key)]);
      const [before = '', after = ''] = [entries, current].map((each) =>
        view.isList ? preview([...each.values()]) : previewEntry(each.get(key)),
      );
      values.set(`${singleton}\n${path}`, { singleton, path, before, after });
    }
  }
  return [...values.values()];
}

function previewEntry(entry: unknown): string {
  return Described.descriptorOf(entry)?.get ? '[Getter]' : preview(valueOf(entry));
}

/** From the singleton. For an accessor that is from its object: `currency`, not `instance.currency`. */
function pathOf(part: Part, singleton: string, last: string[]): string {
  const steps = [...last];
  for (let { link } = part; link; link = link.parent.link) steps.push(link.parent.view.stepOf(link.key));
  steps.reverse();
  if (steps[0] === `.${nameIn(singleton)}`) steps.shift();
  if (steps.length > 1 && part.root.slotsOf(singleton).includes(steps[0]!.slice(1))) steps.shift();
  return steps.slice(0, 20).join('').replace(/^\./, '') + (steps.length > 20 ? '…' : '');
}
