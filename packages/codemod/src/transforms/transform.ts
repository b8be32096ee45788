import { isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type { PlanOptions } from '../api/types.js';
import type { Outcome, PlanAnswer, PlanRequest, RunnerOptions } from './messages.js';
import { isForkedWorker, runnerPaths } from './runner-paths.js';
import { SharedPlan } from './shared-plan.js';

interface RunnerApi {
  report?(message: string): void;
}

interface Outcomes {
  take(file: string): Outcome | undefined;
}

type Transform = (file: { path: string; source: string }, api?: RunnerApi, options?: RunnerOptions) => string | Buffer;

/** Enough for code at the limit of depth. */
const LARGER_STACK = '--stack-size=4000';

const PATHS_UNKNOWN =
  "jscodeshift's paths cannot be seen from here, so the plan covers the whole project. " +
  'Give jscodeshift all of it, or repeat its paths with --paths.';

/** `planner` is the path of the script that makes the plan. */
export function transformFor(recipe: string, planner: string): Transform {
  // A worker gets one options object for each batch of files, and a run in band gets one in all.
  const plans = new WeakMap<RunnerOptions, Outcomes>();

  return (file, api = {}, options = {}) => {
    const realPath = fs.realpathSync(file.path);
    const outcomes =
      plans.get(options) ?? outcomesFor({ recipe, runnerOptions: options, sample: realPath }, planner, api);
    plans.set(options, outcomes);
    const outcome = outcomes.take(realPath);
    if (!outcome) return file.source;
    if ('problem' in outcome) throw withoutStack(outcome.problem);
    if (outcome.before !== file.source) throw withoutStack('The file changed after the plan was made.');
    const bytes = Buffer.from(outcome.after, 'base64');
    // jscodeshift saves a string as UTF-8, and a buffer as it is.
    return isUtf8(bytes) ? bytes.toString() : bytes;
  };
}

function outcomesFor(run: Omit<PlanRequest, 'options' | 'runnerModule'>, planner: string, api: RunnerApi): Outcomes {
  const { recipe, runnerOptions } = run;
  function makePlan(): PlanAnswer {
    const options = planOptions(runnerOptions);
    const answer = askPlanner(planner, { ...run, options, runnerModule: process.argv[1] });
    const warning = options.paths ? '' : `${PATHS_UNKNOWN}\n`;
    if (!answer.refusal && !runnerOptions.silent) api.report?.(`\n${warning}${answer.summary}`);
    return answer;
  }

  if (isForkedWorker()) return new SharedPlan([recipe, process.cwd(), runnerOptions], makePlan);
  const { outcomes, refusal } = makePlan();
  return { take: (file) => (refusal ? { problem: refusal } : outcomes[file]) };
}

/** jscodeshift turns a repeated option into a list, and a value that looks like JSON into what it spells. */
function planOptions(given: RunnerOptions): PlanOptions {
  const list = (value: unknown): string[] | undefined => (value === undefined ? undefined : [value].flat().map(String));
  return {
    paths: list(given.paths) ?? runnerPaths(),
    only: list(given.only),
    style: list(given.style)?.at(-1) as PlanOptions['style'],
    publicApi: Boolean(given['public-api'] ?? given.publicApi),
    setup: list(given.setup)?.at(-1),
    services: list(given.services)?.at(-1),
    checkTypes: checkTypesOption(given),
    roots: list(given.root ?? given.roots),
  };
}

function checkTypesOption(given: RunnerOptions): boolean | undefined {
  const value = given['check-types'] ?? given.checkTypes;
  return value === undefined ? undefined : value === true;
}

/** A process of its own keeps the planner clear of the Babel hook that jscodeshift puts on every module it loads. */
function askPlanner(planner: string, request: PlanRequest): PlanAnswer {
  const input = JSON.stringify(request);
  const run = spawnSync(process.execPath, [LARGER_STACK, planner], { input, encoding: 'utf8', maxBuffer: Infinity });
  if (run.status === 0) return JSON.parse(run.stdout) as PlanAnswer;
  return { outcomes: {}, summary: '', refusal: `unsingleton failed: ${run.error?.message ?? run.stderr}` };
}

/** jscodeshift prints an error's stack, which says nothing about a fault in the user's file or options. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}
