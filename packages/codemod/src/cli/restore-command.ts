import { Option, type Command } from 'commander';
import { relativePath } from '../read/paths.js';
import { realPathOf, rootsOf } from '../read/read-sources.js';
import { listSome, Refusal } from '../refusal.js';
import { count } from '../text.js';
import { Journal } from '../write/journal.js';

interface RestoreFlags {
  keep?: boolean;
  force?: boolean;
}

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('Put back the files of a run that was killed while it wrote')
    .argument('[paths...]', 'the paths that the run was given (default: the working directory)')
    .option('--force', 'also put back files that were edited since')
    .addOption(new Option('--keep', 'leave the files as they are, and forget the run').conflicts('force'))
    .action(runRestore);
}

function runRestore(paths: string[], { keep, force }: RestoreFlags): void {
  const cwd = realPathOf(process.cwd(), '.');
  const given = paths.length > 0 ? paths.map((each) => realPathOf(cwd, each)) : [cwd];
  const roots = rootsOf(given, cwd);
  const journals = roots.map((root) => new Journal(root)).filter((journal) => journal.exists);
  if (journals.length === 0) process.stdout.write('No run was interrupted here, so there is nothing to restore.\n');

  if (!keep) for (const journal of journals) journal.checkStaysInside(roots);

  for (const journal of journals) {
    if (keep) {
      journal.discard();
      process.stdout.write('The files stay as they are.\n');
      continue;
    }
    if (journal.runningWriter() && !force) journal.checkAbsent();
    const { restored, left } = journal.restore({ force });
    process.stdout.write(`Restored ${count(restored.length, 'file')}.\n`);
    if (left.length === 0) continue;
    throw new Refusal(
      `These files were edited since the run, or cannot be written:\n${listSome(
        left.map((file) => relativePath(cwd, file)),
        Infinity,
      )}\n` + 'Add --force to put them back and lose those edits, or --keep to leave them.',
    );
  }
}
