import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const RECORDER = new URL('record-memory.js', import.meta.url).href;

function runNode(args, cwd, memoryLog) {
  const env = { ...process.env, NODE_OPTIONS: `--import ${RECORDER}`, MEMORY_LOG: memoryLog };
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
    let errors = '';
    child.stderr.on('data', (chunk) => (errors = (errors + chunk).slice(-2000)));
    // ESLint exits with 1 when it has reports.
    child.on('close', (status) =>
      status === 0 || status === 1 ? resolve() : reject(new Error(`${args[0]}: ${errors}`)),
    );
  });
}

/** Runs Node once for each list of arguments, all at the same time. The memory is the sum of their peaks. */
export async function measure(cwd, ...commands) {
  const memoryLog = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'unsingleton-memory-')), 'peaks');
  const start = performance.now();
  await Promise.all(commands.map((args) => runNode(args, cwd, memoryLog)));
  const seconds = (performance.now() - start) / 1000;
  const peaks = fs.readFileSync(memoryLog, 'utf8').trim().split('\n').map(Number);
  fs.rmSync(path.dirname(memoryLog), { recursive: true });
  return { seconds, megabytes: peaks.reduce((sum, peak) => sum + peak, 0) / 1024 };
}
