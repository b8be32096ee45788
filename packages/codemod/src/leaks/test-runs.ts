import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { LEAKS_FOLDER, PLAN_FILE, type LogEvent, type Plan } from '../../../isolate/src/protocol.js';
import { Refusal } from '../refusal.js';

export type LeaksEvent = Extract<LogEvent, { type: 'leaks' }>;
export type ResultEvent = Extract<LogEvent, { type: 'result' }>;

export interface TestRun {
  exitCode: number | null;
  /** One for each group of tests that shared their modules, in the order in which they started. */
  logs: LogEvent[][];
  /** By test, its last try. */
  results: Map<string, ResultEvent>;
}

export interface RunOptions {
  /** Whether the command's output goes to standard error, or nowhere. */
  isShown: boolean;
  signal: AbortSignal;
}

/** Runs the user's command once, with the plug-in following a plan. */
export async function runTests(command: string[], plan: Plan, options: RunOptions): Promise<TestRun> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'unsingleton-leaks-'));
  try {
    fs.writeFileSync(path.join(folder, PLAN_FILE), JSON.stringify(plan));
    const exitCode = await runCommand(command, { ...process.env, [LEAKS_FOLDER]: folder }, options);
    return testRunOf(exitCode, readLogs(folder));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

export function testRunOf(exitCode: number | null, logs: LogEvent[][]): TestRun {
  const results = logs.flat().filter((event) => event.type === 'result');
  return { exitCode, logs, results: new Map(results.map((result) => [result.key, result])) };
}

function runCommand(
  [program = '', ...args]: string[],
  env: NodeJS.ProcessEnv,
  { isShown, signal }: RunOptions,
): Promise<number | null> {
  // On Windows `npm` and the runners are batch files, which only a shell starts.
  const shell = process.platform === 'win32';
  const word = (text: string): string =>
    shell && /[^\w./\\:=@-]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const output = isShown ? 2 : 'ignore';
  return new Promise((resolve, reject) => {
    // With no terminal to read from, no runner stays in watch mode.
    spawn(word(program), args.map(word), { env, shell, signal, stdio: ['ignore', output, output] })
      .on('error', (error: NodeJS.ErrnoException) => {
        const cause =
          error.code === 'ENOENT'
            ? 'there is no such program. An installed runner needs `npx` before it'
            : error.message;
        reject(signal.aborted ? signal.reason : new Refusal(`Could not run ${program}: ${cause}.`));
      })
      .on('close', resolve);
  });
}

function readLogs(folder: string): LogEvent[][] {
  const startOf = ([first]: LogEvent[]): number => (first?.type === 'start' ? first.time : 0);
  return (
    fs
      .readdirSync(folder)
      .filter((name) => name !== PLAN_FILE)
      .map((name) => fs.readFileSync(path.join(folder, name), 'utf8').split('\n'))
      // What follows the last line end is empty, or was cut off when its process was killed.
      .map((lines) => lines.slice(0, -1).map((line): LogEvent => JSON.parse(line)))
      .sort((a, b) => startOf(a) - startOf(b))
  );
}
