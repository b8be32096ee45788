import { Option, type Command } from 'commander';
import { loadProject } from '../api/load-project.js';
import { scanReport } from '../api/scan.js';
import { Journal } from '../write/journal.js';
import { checkStackSufficed } from './larger-stack.js';
import { warnIfNothingSelected } from './problems.js';
import { SCAN_FORMATS, type ScanFormat } from './scan-formats.js';
import { withProgress } from './terminal.js';

interface ScanFlags {
  format: keyof typeof SCAN_FORMATS;
  check?: boolean;
}

export function addScanCommand(program: Command): void {
  program
    .command('scan')
    .description('List every singleton and who reaches it')
    .argument('[paths...]', 'files and folders whose singletons to list (default: the working directory)')
    .addOption(new Option('--format <format>', 'how to print them').choices(Object.keys(SCAN_FORMATS)).default('text'))
    .option('--check', 'exit with 1 if there is a singleton')
    .addHelpText('after', '\nExamples:\n  unsingleton scan src\n  unsingleton scan src --check --format json')
    .action(runScan);
}

async function runScan(paths: string[], { format, check }: ScanFlags): Promise<void> {
  const loaded = await withProgress((onProgress) => loadProject({ paths, onProgress }));
  checkStackSufficed(loaded.project.problems);
  const report = scanReport(loaded.project);
  const print: ScanFormat = SCAN_FORMATS[format];
  process.stdout.write(await print(report, loaded));
  warnIfNothingSelected(loaded.sources);
  for (const root of loaded.sources.roots) {
    const warning = new Journal(root).warning();
    if (warning) process.stderr.write(`${warning}\n`);
  }
  if (report.problems.length > 0 || (check && report.singletons.length > 0)) process.exitCode = 1;
}
