import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { Refusal } from '../refusal.js';
import { printableLines } from '../text.js';
import { tuneForShortRun } from './engine.js';
import { Interrupted } from './interrupt.js';
import { NeedsLargerStack, runAgainWithLargerStack } from './larger-stack.js';
import { addLeaksCommand } from './leaks-command.js';
import { addRecipeCommands } from './recipe-commands.js';
import { addRestoreCommand } from './restore-command.js';
import { addScanCommand } from './scan-command.js';

const EXAMPLES = `
Examples:
  unsingleton scan src                                  List the singletons, the most reached first
  unsingleton leaks -- npm test                         Name the test whose change makes another one fail
  unsingleton migrate src                               Preview a rewrite that makes them all testable
  unsingleton inject src --only Config --write          Pass one singleton in, wherever it is reached
  unsingleton migrate src --write --verify "npm test"   Keep only the edits that leave the tests green

Exit codes: 0 done, skips included; 1 --check found something, --verify backed an edit out, or a file could not be
read; 2 wrong usage or a refusal, with nothing done.`;

/** Sets the exit code and never calls `process.exit`, which would cut off output that a pipe has not taken yet. */
export async function main(args: string[]): Promise<void> {
  tuneForShortRun();
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe);
  const program = new Command('unsingleton')
    .description('Find singletons, and rewrite them so that code can be tested in isolation.')
    .version(manifest.version)
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
    .exitOverride();
  try {
    addScanCommand(program);
    addLeaksCommand(program);
    addRestoreCommand(program);
    addRecipeCommands(program);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error);
  }
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof NeedsLargerStack) return runAgainWithLargerStack();
  const say = (text: string): void => void process.stderr.write(`${printableLines(text)}\n`);
  if (error instanceof Interrupted) {
    say(`${error.message} No file was changed.`);
    return error.exitCode;
  }
  if (error instanceof Refusal) say(`error: ${error.message}`);
  else say(`unsingleton failed, and changed no file. Please report this:\n${(error as Error).stack ?? error}`);
  return 2;
}

/** A reader such as `head` may stop early. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}
