import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { resourceLimits } from 'node:worker_threads';
import type { ParserOptions } from 'oxc-parser';
import { estimateDepth } from './depth-estimate.js';
import { unreadableAt, UnreadableSourceError } from './errors.js';

const MAX_BYTES = 16 * 1024 * 1024;
const MAX_DEPTH = 2000;
/** A level of nesting can take several nodes, as in object, property, object. */
const MAX_TREE_HEIGHT = 4 * MAX_DEPTH + 100;
const MAIN_STACK_MB = 8;
const TRIAL_TIMEOUT_MS = 15_000;

const TOO_DEEP = 'It nests or chains deeper than the limit of 2,000';

/** The option of Node under which every file within the limits can be walked. */
export const LARGER_STACK = '--stack-size=4000';
export const OUT_OF_STACK = `It nests too deeply for the stack of this process. Start Node with ${LARGER_STACK}`;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new UnreadableSourceError('It is larger than the limit of 16 MiB');
}

/**
 * oxc recurses on the native stack, where an overflow ends the process. A quick estimate clears nearly every file.
 * The few that it cannot clear are measured in a process of their own, so a long flat list is never turned away.
 */
export function checkDepth(file: string, code: string, options: ParserOptions): void {
  if (code.length <= MAX_DEPTH) return;
  const { bracketOverflowAt, mayExceed } = estimateDepth(code, MAX_DEPTH, options.lang !== 'ts');
  if (bracketOverflowAt !== undefined) throw unreadableAt(TOO_DEEP, code, bracketOverflowAt);
  if (mayExceed) parseOnTrial(file, code, options);
}

/** Depth is the most nodes of one type on a path: the links of a chain, or the levels of one form of nesting. */
const MEASURE_SCRIPT = `
  const { parentPort, workerData: { parser, file, code, options } } = require('node:worker_threads');
  import(parser).then(({ parseSync }) => parentPort.postMessage(tooDeepAt(parseSync(file, code, options).program)));

  function tooDeepAt(program) {
    const open = new Map();
    const pending = [program];
    let height = 0;
    while (pending.length > 0) {
      const node = pending.pop();
      if (typeof node === 'string') {
        open.set(node, open.get(node) - 1);
        height -= 1;
        continue;
      }
      if (typeof node.type === 'string') {
        open.set(node.type, (open.get(node.type) ?? 0) + 1);
        height += 1;
        pending.push(node.type);
        if (open.get(node.type) > ${MAX_DEPTH} || height > ${MAX_TREE_HEIGHT}) return node.start;
      }
      for (const child of Object.values(node)) if (child && typeof child === 'object') pending.push(child);
    }
    return -1;
  }
`;

/** A thread can be given a stack of a chosen size, so the trial overflows before the caller would. */
const TRIAL_SCRIPT = `
  const { script, stackSizeMb, ...workerData } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const { Worker } = require('node:worker_threads');
  new Worker(script, { eval: true, workerData, resourceLimits: { stackSizeMb } }).on('message', (at) => console.log(at));
`;

function parseOnTrial(file: string, code: string, options: ParserOptions): void {
  const parser = pathToFileURL(createRequire(import.meta.url).resolve('oxc-parser')).href;
  const stackSizeMb = (resourceLimits.stackSizeMb ?? MAIN_STACK_MB) * 0.85;
  const trial = spawnSync(process.execPath, ['--eval', TRIAL_SCRIPT], {
    input: JSON.stringify({ script: MEASURE_SCRIPT, stackSizeMb, parser, file, code, options }),
    encoding: 'utf8',
    timeout: TRIAL_TIMEOUT_MS,
    // In an editor the executable is Electron.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', FORCE_COLOR: '0' },
  });
  if (trial.error) throw new UnreadableSourceError(`Its depth could not be measured: ${trial.error.message}`);
  if (trial.status !== 0) throw new UnreadableSourceError(TOO_DEEP);
  const offset = Number(trial.stdout.trim().split('\n').at(-1));
  if (offset >= 0) throw unreadableAt(TOO_DEEP, code, offset);
}
