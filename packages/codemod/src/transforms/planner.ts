// The process that plans for a jscodeshift run: a request on standard input, an answer on standard output.
import fs from 'node:fs';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { journalOf } from '../api/apply.js';
import { checkPlan } from '../api/check-plan.js';
import { planRewrite } from '../api/rewrite.js';
import { summary } from '../cli/summary.js';
import { rootsOf } from '../read/read-sources.js';
import { Refusal } from '../refusal.js';
import { printableLines } from '../text.js';
import { checkAllWritable, Transaction, type FileWrite } from '../write/transaction.js';
import type { PlanAnswer, PlanRequest } from './messages.js';
import { runnerFilter } from './runner-filter.js';

function answer(request: PlanRequest): PlanAnswer {
  const { recipe, runnerOptions, sample } = request;
  const options = { ...request.options, paths: request.options.paths ?? rootsOf([sample], fs.realpathSync('.')) };
  const unsupported = ['verify', 'formatter'].find((name) => name in runnerOptions);
  if (unsupported)
    throw new Refusal(`--${unsupported} must run after all the writes, so it needs \`unsingleton ${recipe}\`.`);

  const isHandedOver = runnerFilter(options.paths, request);
  const planned = planRewrite(recipe, options, isHandedOver);
  const journal = journalOf(planned);
  journal.checkAbsent();
  const written = !runnerOptions.dry;
  const rewrite = checkPlan(planned, { checkTypes: options.checkTypes ?? written });
  const { cwd } = rewrite.sources;

  const outcomes: PlanAnswer['outcomes'] = {};
  const ownWrites: FileWrite[] = [];
  const writes = rewrite.writes();
  for (const { file, message } of rewrite.problems)
    outcomes[path.resolve(cwd, file)] = { problem: printableLines(message) };
  for (const write of writes) {
    const { file, before, after } = write;
    if (before && isHandedOver(file)) outcomes[file] = { before: before.toString(), after: after.toString('base64') };
    else ownWrites.push(write);
  }

  if (written) {
    checkAllWritable(writes, cwd);
    writeAll(ownWrites, new Transaction(journal, cwd));
  }
  const text = summary(rewrite.report(), {
    recipe,
    written,
    verbose: Number(runnerOptions.verbose) > 0,
    paint: (_, plain) => plain,
  });
  return { outcomes, summary: text };
}

/** jscodeshift knows nothing of new files, nor of a setup or root file outside its paths. */
function writeAll(writes: FileWrite[], transaction: Transaction): void {
  try {
    transaction.put(writes);
    transaction.commit();
  } catch (error) {
    throw transaction.rollBack(error);
  }
}

try {
  process.stdout.write(JSON.stringify(answer((await json(process.stdin)) as PlanRequest)));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  process.stdout.write(JSON.stringify({ outcomes: {}, summary: '', refusal: printableLines(error.message) }));
}
