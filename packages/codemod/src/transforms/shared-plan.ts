import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isRunning } from '../write/processes.js';
import type { Outcome, PlanAnswer } from './messages.js';

const POLL_MS = 25;

/**
 * Hands one plan to all the workers of a run, through a folder. The first worker plans while the others wait, so no
 * file is written before every file has been read.
 */
export class SharedPlan {
  readonly #folder: string;

  /** `makePlan` is called in one worker only. */
  constructor(identity: unknown, makePlan: () => PlanAnswer) {
    const stem = path.join(privateFolder(), `${process.ppid}-${hash(JSON.stringify(identity))}`);
    let round = 0;
    while (isFromEarlierRun(`${stem}-${round}`)) round++;
    this.#folder = `${stem}-${round}`;
    if (this.#claim()) this.#publish(makePlan());
    else this.#waitForPlan();
  }

  /** Each outcome is given once and then deleted, so that no source code stays behind. */
  take(file: string): Outcome | undefined {
    const refusal = fs.readFileSync(path.join(this.#folder, 'ready'), 'utf8');
    if (refusal) return { problem: refusal };
    const entry = path.join(this.#folder, hash(file));
    const taken = `${entry}-${process.pid}`;
    try {
      fs.renameSync(entry, taken);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
    const outcome = JSON.parse(fs.readFileSync(taken, 'utf8')) as Outcome;
    fs.rmSync(taken);
    return outcome;
  }

  #claim(): boolean {
    fs.mkdirSync(this.#folder, { recursive: true });
    try {
      fs.writeFileSync(path.join(this.#folder, 'planner'), String(process.pid), { flag: 'wx' });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw error;
    }
  }

  #publish({ outcomes, refusal = '' }: PlanAnswer): void {
    for (const [file, outcome] of Object.entries(outcomes)) {
      fs.writeFileSync(path.join(this.#folder, hash(file)), JSON.stringify(outcome));
    }
    fs.writeFileSync(path.join(this.#folder, 'draft'), refusal);
    fs.renameSync(path.join(this.#folder, 'draft'), path.join(this.#folder, 'ready'));
  }

  #waitForPlan(): void {
    const isReady = (): boolean => fs.existsSync(path.join(this.#folder, 'ready'));
    while (!isReady()) {
      const planner = Number(fs.readFileSync(path.join(this.#folder, 'planner'), 'utf8'));
      const hasFailed = planner === process.pid || (planner > 0 && !isRunning(planner));
      if (hasFailed && !isReady()) throw new Error('The worker that was making the plan has failed.');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    }
  }
}

/** A runner starts all its workers before it hands out a file, so a plan older than this worker is another run's. */
function isFromEarlierRun(folder: string): boolean {
  const ready = fs.statSync(path.join(folder, 'ready'), { throwIfNoEntry: false });
  return ready !== undefined && ready.mtimeMs < performance.timeOrigin;
}

/** A folder that only this user can write, cleared of the runs that have ended. */
function privateFolder(): string {
  const user = process.getuid?.();
  const folder = path.join(os.tmpdir(), `unsingleton-plans-${user ?? 'own'}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = fs.lstatSync(folder);
  if (user !== undefined && (uid !== user || (mode & 0o077) !== 0)) {
    throw new Error(`${folder} is open to other users. Remove it, or add --run-in-band.`);
  }
  for (const name of fs.readdirSync(folder)) {
    if (!isRunning(parseInt(name))) fs.rmSync(path.join(folder, name), { recursive: true, force: true, maxRetries: 3 });
  }
  return folder;
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
