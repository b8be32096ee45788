import { foldersUpFrom } from '@unsingleton/analysis/source';
import { spawn, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Refusal } from '../refusal.js';

const IS_WINDOWS = process.platform === 'win32';
/** Characters of file names in one call, well inside what the system allows for a command line. */
const ARGUMENT_BUDGET = IS_WINDOWS ? 6000 : 100_000;
const KEPT_OUTPUT = 4000;
const STOP_GRACE_MS = 2000;

/** Runs the commands that the user passed, in a shell, with the project's own tools on the path as npm would. */
export class UserCommands {
  readonly #cwd: string;
  readonly #signal: AbortSignal | undefined;

  constructor(cwd: string, signal: AbortSignal | undefined) {
    this.#cwd = cwd;
    this.#signal = signal;
  }

  /** The first command that fails, with its output. */
  async firstFailure(commands: readonly string[]): Promise<string | undefined> {
    for (const command of commands) {
      const failure = await this.#run(command, []);
      if (failure) return failure;
    }
    return undefined;
  }

  async format(command: string, files: readonly string[]): Promise<void> {
    // A name that starts with a dash would be taken for an option.
    const names = files.map((file) => path.relative(this.#cwd, file).replace(/^-/, `.${path.sep}-`));
    const batchSize = Math.max(1, Math.floor(ARGUMENT_BUDGET / Math.max(...names.map((name) => name.length + 30))));
    for (let start = 0; start < names.length; start += batchSize) {
      const failure = await this.#run(command, names.slice(start, start + batchSize));
      if (failure) throw new Refusal(`--formatter failed.\n${failure}`);
    }
  }

  async #run(command: string, files: readonly string[]): Promise<string | undefined> {
    this.#signal?.throwIfAborted();
    const child = this.#start(command, files);
    const output = new OutputEnds();
    for (const stream of [child.stdout, child.stderr])
      stream?.setEncoding('utf8').on('data', (text) => output.add(text));
    const stop = (): void => stopWithChildren(child);
    this.#signal?.addEventListener('abort', stop);
    const outcome = await new Promise((resolve) => {
      child.on('error', (error) => resolve(`could not start: ${error.message}`));
      child.on('close', (code, signal) =>
        resolve(code === 0 ? undefined : `ended with ${signal ?? `exit code ${code}`}`),
      );
      // A server that the command left running would hold the pipes open for ever.
      child.on('exit', () => setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 1000).unref());
    });
    this.#signal?.removeEventListener('abort', stop);
    this.#signal?.throwIfAborted();
    return outcome === undefined ? undefined : `\`${command}\` ${outcome}\n${output}`.trimEnd();
  }

  /** The shell sees only references to the file names, as parameters or variables, and never their text. */
  #start(command: string, files: readonly string[]): ChildProcess {
    const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
    const tools = [...foldersUpFrom(this.#cwd)].map((folder) => path.join(folder, 'node_modules', '.bin'));
    const env = { ...process.env, [pathName]: [...tools, process.env[pathName]].join(path.delimiter) };
    const stdio: ['ignore', 'pipe', 'pipe'] = ['ignore', 'pipe', 'pipe'];
    if (!IS_WINDOWS) {
      const script = files.length > 0 ? `${command.trimEnd()} "$@"` : command;
      return spawn('/bin/sh', ['-c', script, 'sh', ...files], { cwd: this.#cwd, env, stdio, detached: true });
    }
    files.forEach((file, index) => (env[`UNSINGLETON_${index}`] = file));
    const line = [command, ...files.map((_, index) => `"%UNSINGLETON_${index}%"`)].join(' ');
    return spawn(line, { cwd: this.#cwd, env, stdio, shell: true });
  }
}

/** The child leads a process group, so that nothing it started goes on writing while files are put back. */
function stopWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (IS_WINDOWS) return void spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
  const send = (signal: NodeJS.Signals): void => {
    try {
      process.kill(-pid, signal);
    } catch {
      // It has ended already.
    }
  };
  send('SIGTERM');
  setTimeout(send, STOP_GRACE_MS, 'SIGKILL').unref();
}

/** Compilers put the cause first and test runners put it last, so both ends are kept. */
class OutputEnds {
  #text = '';

  add(text: string): void {
    const all = this.#text + stripVTControlCharacters(text);
    this.#text = all.length > KEPT_OUTPUT ? `${all.slice(0, KEPT_OUTPUT / 2)}\n…\n${all.slice(-KEPT_OUTPUT / 2)}` : all;
  }

  toString(): string {
    return this.#text;
  }
}
