import { Option, type Command } from 'commander';
import { scan } from '../api/scan/index.js';
import { fixFor, topFolderOf } from '../leaks/fixes.js';
import { investigate, type Findings } from '../leaks/investigate.js';
import { missingLineMessage } from '../leaks/missing-line.js';
import { leaksReport } from '../leaks/report.js';
import { runTests } from '../leaks/test-runs.js';
import { Refusal } from '../refusal.js';
import { count } from '../text.js';
import { whileInterruptible } from './interrupt.js';
import { leaksText } from './leaks-text.js';
import { painterFor, toJson } from './terminal.js';

interface LeaksFlags {
  format: 'text' | 'json';
  check?: boolean;
}

const EXAMPLES = `
The tests need the one line of the isolation plug-in for their runner.

Examples:
  unsingleton leaks -- npx vitest run --sequence.shuffle
  unsingleton leaks --check --format json -- npm test

Exit codes: 0 no victim, even if other tests fail; 1 a victim, or with --check any leak; 2 wrong usage, or the line is
missing.`;

export function addLeaksCommand(program: Command): void {
  program
    .command('leaks')
    .description('Run the tests, and name the test whose change to a singleton makes another one fail')
    .usage('[options] -- <test command>')
    .argument('<test command...>', 'what runs the tests, after --')
    .addOption(new Option('--format <format>', 'how to print the report').choices(['text', 'json']).default('text'))
    .option('--check', 'exit with 1 if any test leaves a singleton changed')
    .addHelpText('after', EXAMPLES)
    .action(runLeaks);
}

async function runLeaks(command: string[], { format, check }: LeaksFlags): Promise<void> {
  const findings = await whileInterruptible((signal) => findLeaks(command, signal));
  const report = leaksReport(findings);
  const isFailure = report.victims.length > 0 || (check && report.leaks.length > 0);
  if (format === 'json') {
    process.stdout.write(toJson(report));
  } else {
    const causes = report.victims.length > 0 ? report.victims : isFailure ? report.leaks : [];
    const fixes = await fixesFor([...new Set(causes.map(({ singleton }) => singleton))]);
    process.stdout.write(leaksText(report, findings, fixes, painterFor(process.stdout)));
  }
  if (isFailure) process.exitCode = 1;
}

async function findLeaks(command: string[], signal: AbortSignal): Promise<Findings> {
  const say = (line: string): void => void process.stderr.write(`${line}\n`);
  const watched = await runTests(command, { restore: {} }, { isShown: true, signal });
  if (watched.logs.length === 0) throw new Refusal(missingLineMessage(command));
  if (watched.results.size === 0) throw new Refusal('The command ran no test. Its output is above.');
  if (watched.exitCode !== 0 && ![...watched.results.values()].some(({ failed }) => failed)) {
    say('The command failed, though no test did. Its output is above.');
  }
  return investigate(watched, (plan) => {
    const purpose = plan.restore === 'all' ? 'with restoring on' : 'to narrow down the cause';
    say(`Running ${count(plan.files?.length ?? 0, 'test file')} again, ${purpose}…`);
    return runTests(command, plan, { isShown: false, signal });
  });
}

async function fixesFor(ids: string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const { singletons } = await scan({
    paths: [...new Set(ids.map((id) => topFolderOf(id.slice(0, id.lastIndexOf('#')))))],
  });
  return ids.map((id) => fixFor(id, singletons));
}
