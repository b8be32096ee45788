// How `unsingleton leaks` talks to the test processes: a folder with its plan, to which each of them adds a log.

import fs from 'node:fs';
import path from 'node:path';

export const LEAKS_FOLDER = 'UNSINGLETON_LEAKS';
export const PLAN_FILE = 'plan.json';

/** The name for the hooks and statements at the top level of a test file. */
export const OUTSIDE_TESTS = '(outside its tests)';

export interface Plan {
  /** By the key of a test or suite, the singletons to restore after it. */
  restore: 'all' | Record<string, string[]>;
  /** The only test files to run, in order. A runner that cannot pick them runs all. */
  files?: string[];
  seed?: number;
}

/** A test, or a suite's hooks. Paths are absolute. */
export interface Subject {
  /** The same in each run, and unique even where names repeat. */
  key: string;
  file: string;
  name: string;
}

export interface LeakedValue {
  singleton: string;
  path: string;
  before: string;
  after: string;
}

/** A log holds the events of the tests that share their modules, one JSON object a line. */
export type LogEvent =
  | { type: 'start'; time: number }
  | { type: 'seed'; seed: number }
  /** At the end of each test or suite, also where it left nothing changed. */
  | ({ type: 'leaks'; values: LeakedValue[] } & Subject)
  | ({ type: 'result'; failed: boolean } & Subject);

/** Undefined unless `unsingleton leaks` started this process. */
export function readPlan(): (Plan & { folder: string }) | undefined {
  const folder = process.env[LEAKS_FOLDER];
  if (!folder) return undefined;
  return { ...(JSON.parse(fs.readFileSync(path.join(folder, PLAN_FILE), 'utf8')) as Plan), folder };
}

/** Those of a runner's test files that the plan names, in its order. */
export function pickFiles<File>(all: readonly File[], files: string[], pathOf: (file: File) => string): File[] {
  const positions = new Map(files.map((file, index) => [file, index]));
  const positionOf = (file: File): number => positions.get(path.resolve(pathOf(file))) ?? -1;
  return all.filter((file) => positionOf(file) >= 0).sort((a, b) => positionOf(a) - positionOf(b));
}
