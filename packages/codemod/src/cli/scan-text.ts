import type { RecipeTrial, ScannedSingleton, ScanReport } from '../api/types.js';
import { labeller, type Labeller } from '../map/labels.js';
import { count, printable } from '../text.js';
import { problemLines } from './problems.js';
import { type Paint } from './terminal.js';

const SHOWN_FILES = 3;
const SHOWN_EDGES = 20;
const SHOWN_NAMES = 8;
const SHOWN_STEPS = 10;
const TITLE_WIDTH = 10;
const NEXT_LINE = '\n'.padEnd(TITLE_WIDTH + 5);

export function scanText(report: ScanReport, paint: Paint): string {
  const { singletons, problems } = report;
  const labelOf = labeller(singletons);
  return [
    ...singletons.flatMap((each) => describe(each, labelOf, paint)),
    ...problemLines(problems, paint),
    ...(singletons.length === 0 ? ['Found no singletons.'] : closing(report, labelOf, paint)),
    '',
  ].join('\n');
}

function describe(singleton: ScannedSingleton, labelOf: Labeller, paint: Paint): string[] {
  const { displayName, kind, file, line, accesses, edges, recipes, command } = singleton;
  const files = new Set(accesses.map((access) => access.file)).size;
  const reach = `${count(accesses.length, 'access', 'accesses')} in ${count(files, 'file')}`;
  const places = (edges ?? accesses).map((access) => `${access.file}:${access.line}:${access.column}`);
  const rows = {
    state: some(singleton.state, SHOWN_NAMES),
    [edges ? 'edges' : 'accesses']: some(places, edges ? SHOWN_EDGES : SHOWN_FILES, '\n'),
    'written by': some(singleton.writers, SHOWN_FILES, '\n'),
    'read by': some(singleton.readers, SHOWN_FILES, '\n'),
    tests: some(singleton.tests, SHOWN_FILES, '\n'),
    'depends on': some(singleton.dependsOn.map(labelOf), SHOWN_NAMES),
    recipes: recipes ? recipes.map(outcome).join(', ') || 'none applies' : '',
    run: printable(command ?? ''),
  };
  return [
    `${paint('bold', printable(displayName ?? singleton.name))}  ${kind}  ${printable(file)}:${line}  ${reach}`,
    ...Object.entries(rows)
      .filter(([, text]) => text !== '')
      .map(([title, text]) => `  ${paint('dim', title.padEnd(TITLE_WIDTH))}  ${text.replaceAll('\n', NEXT_LINE)}`),
    '',
  ];
}

function outcome({ name, rewritten, skipped, reasons }: RecipeTrial): string {
  if (skipped === 0) return name;
  return rewritten === 0
    ? `not ${name} (${reasons.join(', ')})`
    : `${name} (${rewritten} of ${rewritten + skipped} sites)`;
}

function closing({ singletons, cycles, order }: ScanReport, labelOf: Labeller, paint: Paint): string[] {
  const accesses = singletons.reduce((sum, each) => sum + each.accesses.length, 0);
  return [
    paint('bold', `Found ${count(singletons.length, 'singleton')} with ${count(accesses, 'access', 'accesses')}.`),
    ...singletons.flatMap(({ edges, file }) =>
      edges
        ? `Edges of ${printable(file)}: ${edges.length}. Pass the services to each, and no shared object is left.`
        : [],
    ),
    ...cycles.map((cycle) => `Cycle: ${some(cycle.map(labelOf), SHOWN_NAMES)}`),
    ...(order.length > 1 ? [`Order, leaves first: ${some(order.map(labelOf), SHOWN_STEPS)}`] : []),
    'Next: `unsingleton migrate` previews a rewrite that makes them testable. `--format html` or `json` lists everything.',
  ];
}

function some(items: readonly string[], most: number, separator = ', '): string {
  const shown = items.slice(0, most).map(printable).join(separator);
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
