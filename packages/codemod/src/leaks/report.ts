import path from 'node:path';
import type { Subject } from '../../../isolate/src/protocol.js';
import type { Findings } from './investigate.js';
import type { LeaksEvent } from './test-runs.js';

export interface TestName {
  file: string;
  test: string;
}

export interface Leak extends TestName {
  singleton: string;
  path: string;
  before: string;
  after: string;
}

export interface Victim extends TestName {
  singleton: string;
  polluter: TestName;
}

export interface LeaksReport {
  version: 1;
  leaks: Leak[];
  victims: Victim[];
  unexplained: TestName[];
}

export function leaksReport({ leaks, leaksWhenRestored, victims, unexplained }: Findings): LeaksReport {
  const pairOf = (key: string, singleton: string): string => `${key}\n${singleton}`;
  const unseen = new Set(
    victims.flatMap(({ causes }) => causes.map(({ subject, singleton }) => pairOf(subject.key, singleton))),
  );
  for (const { key, values } of leaks) for (const { singleton } of values) unseen.delete(pairOf(key, singleton));
  // A polluter that wrote what was already there shows its values only in the run that restores.
  const hidden = leaksWhenRestored.map((event) => ({
    ...event,
    values: event.values.filter(({ singleton }) => unseen.has(pairOf(event.key, singleton))),
  }));
  return {
    version: 1,
    leaks: [...leaks, ...hidden].flatMap(leaksOf),
    victims: victims.flatMap(({ test, causes }) =>
      causes.map(({ subject, singleton }) => ({
        ...nameOf(test),
        singleton: relativeId(singleton),
        polluter: nameOf(subject),
      })),
    ),
    unexplained: unexplained.map(({ test }) => nameOf(test)),
  };
}

export function nameOf({ file, name }: Subject): TestName {
  return { file: relativePath(file), test: name };
}

function leaksOf(event: LeaksEvent): Leak[] {
  return event.values.map((value) => ({ ...value, singleton: relativeId(value.singleton), ...nameOf(event) }));
}

function relativeId(id: string): string {
  const split = id.lastIndexOf('#');
  return relativePath(id.slice(0, split)) + id.slice(split);
}

function relativePath(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, '/');
}
