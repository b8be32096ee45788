import { isInside } from '@unsingleton/analysis/source';
import path from 'node:path';
import { gitRootOf } from '../read/git.js';
import { Refusal } from '../refusal.js';
import { UserCommands } from '../verify/commands.js';
import { withoutFailures } from '../verify/without-failures.js';
import { checkCleanTree } from '../write/clean-tree.js';
import { Journal } from '../write/journal.js';
import { Transaction } from '../write/transaction.js';
import { checkPlan } from './check-plan.js';
import { Rewrite } from './rewrite.js';
import type { ApplyOptions, RewritePlan, RewriteReport } from './types.js';

/** Writes all of a plan's files or none, and reports what was kept in the end. */
export async function apply(plan: RewritePlan, options: ApplyOptions = {}): Promise<RewriteReport> {
  if (!(plan instanceof Rewrite)) throw new TypeError('apply takes the very object that plan gave, not a copy.');
  return write(prepare(plan, options), options);
}

/** The checks that come before any write. They touch no file, so a signal may end the process during them. */
export function prepare(plan: Rewrite, options: ApplyOptions): Rewrite {
  options.signal?.throwIfAborted();
  journalOf(plan).checkAbsent();
  const { cwd, roots } = plan.sources;
  // Git's settings may hide what has changed in a submodule from the repository around it.
  const folders = new Set(plan.files.map((file) => path.dirname(path.resolve(cwd, file.path))));
  const submodules = [...folders]
    .flatMap((folder) => gitRootOf(folder) ?? [])
    .filter((each) => roots.some((root) => isInside(each, root)));
  if (!options.force) new Set([...roots, ...submodules]).forEach(checkCleanTree);
  return checkPlan(plan, options);
}

export function journalOf({ sources }: Rewrite): Journal {
  return new Journal(sources.roots[0] ?? sources.cwd);
}

export async function write(checked: Rewrite, options: ApplyOptions): Promise<RewriteReport> {
  const { formatter, verify = [], signal, onProgress } = options;
  const { cwd } = checked.sources;
  if (checked.files.length === 0) return checked.report();

  const commands = new UserCommands(cwd, signal);
  onProgress?.('Verifying the code as it is');
  const failure = await commands.firstFailure(verify);
  if (failure) throw new Refusal(`--verify fails before the rewrite, so nothing was written.\n${failure}`);

  const transaction = new Transaction(journalOf(checked), cwd);
  let attempts = 0;
  async function put(rewrite: Rewrite): Promise<void> {
    onProgress?.(`Writing ${rewrite.files.length} files`);
    const written = transaction.put(rewrite.writes());
    if (formatter === undefined || written.length === 0) return;
    onProgress?.(`Formatting ${written.length} files`);
    await commands.format(formatter, written).finally(() => transaction.adopt(written));
  }
  async function attempt(rewrite: Rewrite): Promise<string | undefined> {
    await put(rewrite);
    onProgress?.(`Verifying, run ${++attempts}`);
    return commands.firstFailure(verify);
  }

  try {
    const kept = verify.length > 0 ? await withoutFailures(checked, attempt) : checked;
    await put(kept);
    await pendingSignals();
    signal?.throwIfAborted();
    transaction.commit();
    return kept.report();
  } catch (error) {
    throw transaction.rollBack(error);
  }
}

/** Writing is synchronous, so a Ctrl-C during it arrives only once the event loop has polled again. */
async function pendingSignals(): Promise<void> {
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}
