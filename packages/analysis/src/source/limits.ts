import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { ParserOptions } from 'oxc-parser';
import { estimateDepth } from './depth-estimate.js';
import { unreadableAt, UnreadableSourceError } from './errors.js';

const MAX_BYTES = 16 * 1024 * 1024;
const MAX_DEPTH = 2000;
/** A level of nesting can take several nodes, as in object, property, object. */
const MAX_TREE_HEIGHT = 4 * MAX_DEPTH + 100;
const TRIAL_TIMEOUT_MS = 15_000;

export const TOO_DEEP = 'It nests or chains deeper than the limit of 2,000';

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
const TRIAL_SCRIPT = `
  import { readFileSync } from 'node:fs';
  const { parser, file, code, options } = JSON.parse(readFileSync(0, 'utf8'));
  const { program, errors } = (await import(parser)).parseSync(file, code, options);
  const open = new Map();
  const pending = [program];
  let height = 0;
  let verdict = program.body.length === 0 && errors[0] ? { cause: errors[0].message, at: errors[0].labels[0]?.start } : {};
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
      if (open.get(node.type) > ${MAX_DEPTH} || height > ${MAX_TREE_HEIGHT}) {
        verdict = { cause: '${TOO_DEEP}', at: node.start };
        break;
      }
    }
    for (const child of Object.values(node)) if (child && typeof child === 'object') pending.push(child);
  }
  console.log(JSON.stringify(verdict));
`;

function parseOnTrial(file: string, code: string, options: ParserOptions): void {
  const parser = pathToFileURL(createRequire(import.meta.url).resolve('oxc-parser')).href;
  const trial = spawnSync(process.execPath, ['--input-type=module', '--eval', TRIAL_SCRIPT], {
    input: JSON.stringify({ parser, file, code, options: { ...options, preserveParens: true } }),
    encoding: 'utf8',
    timeout: TRIAL_TIMEOUT_MS,
    // In an editor, the executable is Electron.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
  });
  if (trial.error) throw new UnreadableSourceError(`Its depth could not be measured: ${trial.error.message}`);
  if (trial.status !== 0) throw new UnreadableSourceError(TOO_DEEP);
  const { cause, at = 0 } = JSON.parse(trial.stdout.trim().split('\n').at(-1)!) as { cause?: string; at?: number };
  if (cause) throw unreadableAt(cause, code, at);
}
