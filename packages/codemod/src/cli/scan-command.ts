import { Option, type Command } from 'commander';
import { survey } from '../api/scan/index.js';
import { Journal } from '../write/journal.js';
import { checkStackSufficed } from './larger-stack.js';
import { hasProblemThatMatters, warnIfNothingSelected } from './problems.js';
import { collect } from './recipe-commands.js';
import { SCAN_FORMATS, type ScanFormat } from './scan-formats.js';
import { withProgress } from './terminal.js';

interface ScanFlags {
  format: keyof typeof SCAN_FORMATS;
  check?: boolean;
  recipes?: boolean;
  root?: string[];
}

const EXAMPLES = `
Examples:
  unsingleton scan src
  unsingleton scan src --check --format json
  unsingleton scan src --format html > singletons.html`;

export function addScanCommand(program: Command): void {
  program
    .command('scan')
    .description('List every singleton, who reaches it and where to start')
    .argument('[paths...]', 'files and folders whose singletons to list (default: the working directory)')
    .addOption(new Option('--format <format>', 'how to print them').choices(Object.keys(SCAN_FORMATS)).default('text'))
    .option('--check', 'exit with 1 if there is a singleton')
    .option('--recipes', 'also work out which recipes would succeed; the default for html')
    .option('--no-recipes', 'leave that out of html, which is far quicker')
    .option('--root <file>', 'also try eliminate, with this entry file; repeatable', collect)
    .addHelpText('after', EXAMPLES)
    .action(runScan);
}

async function runScan(paths: string[], { format, check, recipes, root: roots }: ScanFlags): Promise<void> {
  const { report, loaded } = await withProgress((onProgress) =>
    survey({ paths, recipes: recipes ?? format === 'html', roots, onProgress }),
  );
  checkStackSufficed(report.problems);
  const print: ScanFormat = SCAN_FORMATS[format];
  process.stdout.write(await print(report, loaded));
  warnIfNothingSelected(loaded.sources);
  for (const root of loaded.sources.roots) {
    const warning = new Journal(root).warning();
    if (warning) process.stderr.write(`${warning}\n`);
  }
  if (hasProblemThatMatters(loaded) || (check && report.singletons.length > 0)) process.exitCode = 1;
}
