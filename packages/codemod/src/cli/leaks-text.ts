import { groupBy } from '@unsingleton/analysis';
import type { Findings } from '../leaks/investigate.js';
import { nameOf, type Leak, type LeaksReport, type TestName } from '../leaks/report.js';
import { count, printable } from '../text.js';
import type { Paint } from './terminal.js';

const MAX_ROWS = 10;
const MAX_FIELDS = 3;
const MAX_NAME_LENGTH = 200;

export function leaksText(report: LeaksReport, findings: Findings, fixes: string[], paint: Paint): string {
  const { leaks, victims } = report;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [paint('bold', printable(title)), ...lines.map((line) => `  ${printable(line)}`), ''] : [];
  const causes = groupBy(victims, ({ singleton, polluter }) => `${singleton} ${label(polluter)}`);
  const blamed = new Set(victims.map(({ singleton }) => singleton));
  const harmless = groupBy(
    leaks.filter(({ singleton }) => !blamed.has(singleton)),
    ({ singleton }) => singleton,
  );
  const failures = (isFlaky: boolean): string[] =>
    limited(findings.unexplained.filter((each) => each.isFlaky === isFlaky).map(({ test }) => label(nameOf(test))));

  return [
    ...[...causes.values()].flatMap((group) => {
      const { singleton, polluter } = group[0]!;
      const changes = leaks.filter((leak) => leak.singleton === singleton && label(leak) === label(polluter));
      return section(singleton, [
        `changed by  ${label(polluter)}`,
        ...limited(changes.map(changeOf), MAX_FIELDS).map((line) => `            ${line}`),
        ...limited(group.map(label)).map((line, index) => `${index === 0 ? 'which fails' : '           '} ${line}`),
      ]);
    }),
    ...section(
      'Left changed, though no test failed for it in this order:',
      limited(
        [...harmless].map(([singleton, own]) => {
          const others = new Set(own.map(label)).size - 1;
          return `${singleton}  ${changeOf(own[0]!)}  by ${label(own[0]!)}${others > 0 ? ` and ${count(others, 'other')}` : ''}`;
        }),
      ),
    ),
    ...section(
      'No singleton is the cause of these failures. If they depend on order, look at mocks and files:',
      failures(false),
    ),
    ...section(
      'No singleton is the cause of these either. They passed in a later run with nothing restored:',
      failures(true),
    ),
    ...section(
      'These need what an earlier test left behind, and fail with restoring on:',
      limited(findings.dependents.map(nameOf).map(label)),
    ),
    summaryOf(report, findings),
    ...(fixes.length > 0 ? ['', ...section('To remove the cause for good:', fixes).slice(0, -1)] : []),
    '',
  ].join('\n');
}

function summaryOf({ leaks, unexplained }: LeaksReport, { tests, runs, victims }: Findings): string {
  const singletons = new Set(leaks.map(({ singleton }) => singleton)).size;
  const parts = [
    count(victims.length, 'victim'),
    ...(unexplained.length > 0 ? [count(unexplained.length, 'other failure')] : []),
    `${count(singletons, 'singleton')} left changed`,
  ];
  return `${count(tests, 'test')}, ${count(runs, 'run')}: ${parts.join(', ')}.`;
}

function label({ file, test }: TestName): string {
  return `${file}: ${test.length > MAX_NAME_LENGTH ? `…${test.slice(-MAX_NAME_LENGTH)}` : test}`;
}

function changeOf({ path, before, after }: Leak): string {
  return `${path && `${path}: `}${before} → ${before === after ? 'another ' : ''}${after}`;
}

function limited(lines: string[], most = MAX_ROWS): string[] {
  return lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more`] : lines;
}
