import { Option, type Command } from 'commander';
import { prepare, write as writePlan } from '../api/apply.js';
import { checkPlan } from '../api/check-plan.js';
import { planRewrite, type Rewrite } from '../api/rewrite.js';
import type { PlanOptions, RewriteReport } from '../api/types.js';
import { RECIPES, type RecipeFlag } from '../recipes/index.js';
import { Refusal } from '../refusal.js';
import { printable } from '../text.js';
import { Journal } from '../write/journal.js';
import { whileInterruptible } from './interrupt.js';
import { checkStackSufficed } from './larger-stack.js';
import { patchForTerminal, patchOf } from './patch.js';
import { hasProblemThatMatters, warnIfNothingSelected } from './problems.js';
import { splitAdvice } from './pull-requests.js';
import { nextStep, summary } from './summary.js';
import { painterFor, toJson, withProgress } from './terminal.js';

interface RecipeFlags extends Pick<PlanOptions, 'only' | 'style' | 'publicApi' | 'setup' | 'services' | 'checkTypes'> {
  root?: string[];
  write?: boolean;
  force?: boolean;
  verbose?: boolean;
  format: 'text' | 'json';
  formatter?: string;
  verify?: string[];
}

export function addRecipeCommands(program: Command): void {
  for (const [name, { summary: description, flags, styles = [] }] of Object.entries(RECIPES)) {
    const command = program
      .command(name)
      .helpGroup('Recipes:')
      .description(description)
      .argument('[paths...]', 'files and folders that may be edited (default: the working directory)')
      .option('--only <name>', 'work on this singleton only, as Name or file#Name; repeatable', collect);
    for (const flag of flags) command.addOption(recipeOption(flag, styles));
    const start = `  unsingleton ${name} src${flags.includes('roots') ? ' --root src/main.ts' : ''}`;
    command
      .option('--write', 'change the files, instead of printing a diff')
      .option('--force', 'write even if the git tree has uncommitted changes')
      .option('--check-types', 'back out the edits that add a type error, in a preview too')
      .option('--no-check-types', 'write without that check')
      .option('--formatter <command>', 'run this on the changed files')
      .option('--verify <command>', 'back out the edits that make this command fail; repeatable', collect)
      .addOption(new Option('--format <format>', 'how to print the report').choices(['text', 'json']).default('text'))
      .option('--verbose', 'list every skipped site and every note')
      .addHelpText(
        'after',
        `\nExamples:\n${start}\n${start} --only Config --write\n${start} --write --verify "npm test"`,
      )
      .action((paths: string[], given: RecipeFlags) => runRecipe(name, paths, given));
  }
}

function recipeOption(flag: RecipeFlag, styles: readonly string[]): Option {
  switch (flag) {
    case 'style':
      return new Option('--style <style>', `the form of the new code (default: ${styles[0]})`).choices(styles);
    case 'publicApi':
      return new Option('--public-api', 'also change signatures that a published package exports');
    case 'setup':
      return new Option('--setup <file>', 'write a test setup file that resets every singleton around each test');
    case 'services':
      return new Option('--services <file>', 'write or extend one module that builds the objects');
    case 'roots':
      return new Option('--root <file>', 'an entry file that builds each object once; repeatable').argParser(collect);
  }
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

async function runRecipe(recipe: string, paths: string[], flags: RecipeFlags): Promise<void> {
  const { write = false, verbose = false, format, formatter, verify } = flags;
  for (const [flag, commands] of Object.entries({
    '--verify': verify ?? [],
    '--formatter': [formatter ?? []].flat(),
  })) {
    if (commands.length > 0 && !write) throw new Refusal(`${flag} runs on the written files, so it needs --write.`);
    if (commands.some((command) => command.trim() === '')) throw new Refusal(`${flag} needs a command.`);
  }

  const planned = await withProgress((onProgress) =>
    planRewrite(recipe, { ...flags, roots: flags.root, paths, onProgress }),
  );
  checkStackSufficed(planned.problems);
  for (const root of planned.sources.roots) new Journal(root).checkAbsent();
  warnIfNothingSelected(planned.sources);
  const check = write ? prepare : flags.checkTypes ? checkPlan : undefined;
  const rewrite = check ? await withProgress((onProgress) => check(planned, { ...flags, onProgress })) : planned;
  const report: RewriteReport = write
    ? await withProgress((onProgress) =>
        whileInterruptible((signal) => writePlan(rewrite, { ...flags, signal, onProgress })),
      )
    : rewrite.report();

  if (format === 'json') {
    process.stdout.write(toJson(report));
  } else {
    if (!write) printPreview(rewrite);
    const stream = write ? process.stdout : process.stderr;
    stream.write(
      summary(report, { recipe, written: write, verbose, paint: painterFor(stream), width: stream.columns }),
    );
    // Each later run then adds a member, where it would else add a parameter.
    const style = recipe === 'inject' && (flags.style ?? 'auto') === 'auto' ? 'deps' : flags.style;
    const command = commandOf(recipe, paths, { ...flags, style });
    if (!write) stream.write(splitAdvice(report, rewrite.project, { command, verbose }));
    stream.write(`${nextStep(report, write, verify !== undefined)}\n`);
  }
  if (hasProblemThatMatters(rewrite) || report.skipped.some((site) => site.reason === 'verify-failed'))
    process.exitCode = 1;
}

/** The words that repeat this run, less those that choose singletons or say what to do with the plan. */
function commandOf(
  recipe: string,
  paths: string[],
  { style, publicApi, setup, services, root = [] }: RecipeFlags,
): string[] {
  const valued = Object.entries({ '--style': [style], '--setup': [setup], '--services': [services], '--root': root });
  return [
    'unsingleton',
    recipe,
    ...paths.map((each) => each.replace(/^-/, './-')),
    ...valued.flatMap(([flag, values]) => values.flatMap((value) => (value === undefined ? [] : [flag, value]))),
    ...(publicApi ? ['--public-api'] : []),
  ];
}

function printPreview({ files, sources }: Rewrite): void {
  const patch = patchOf(files, sources.cwd);
  process.stdout.write(process.stdout.isTTY ? `${patchForTerminal(patch, painterFor(process.stdout))}\n` : patch.bytes);
  for (const caveat of patch.caveats) process.stderr.write(`${printable(caveat)}\n`);
}
