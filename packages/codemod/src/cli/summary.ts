import { groupBy } from '@unsingleton/analysis';
import type { RewriteReport } from '../api/types.js';
import { SKIP_ADVICE, type SkipReason } from '../plan/skip-reasons.js';
import { count, printable, printableLines, wrapped } from '../text.js';
import { problemLines } from './problems.js';
import { type Paint } from './terminal.js';

export interface SummaryOptions {
  recipe: string;
  written: boolean;
  /** List every skipped site and note, not just the first few. */
  verbose: boolean;
  paint: Paint;
  /** The columns of the terminal. */
  width?: number;
}

const SHOWN_SITES = 5;
const SHOWN_NOTES = 20;
const WIDEST = 100;

export function summary(report: RewriteReport, options: SummaryOptions): string {
  const { rewritten, skipped, changedFiles, problems } = report;
  const { recipe, written, paint } = options;
  const sites = `${rewritten.length} of ${count(rewritten.length + skipped.length, 'site')}`;
  const outcome = `${recipe} rewrote ${sites} in ${count(changedFiles.length, 'file')}`;
  return [
    ...skipLines(report, options),
    ...noteLines(report, options),
    ...problemLines(problems, paint),
    paint('bold', written ? `${outcome}.` : `${outcome} (a preview: nothing was written).`),
    '',
  ].join('\n');
}

function skipLines({ skipped }: RewriteReport, { verbose, paint, width }: SummaryOptions): string[] {
  return [...groupBy(skipped, (site) => site.reason)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([reason, sites]) => {
      const advice = SKIP_ADVICE[reason as SkipReason];
      // A message ends in the advice, so that it stands alone in JSON. Here the heading has said it.
      const describe = ({ file, line, message }: (typeof sites)[number]): string =>
        labelled(`${printable(file)}:${line}`, message.replace(advice, '').trim(), width);
      return [
        paint('yellow', `Skipped ${count(sites.length, 'site')}: ${reason}`),
        `  ${paragraph(advice, width, '  ')}`,
        ...firstLines(sites, verbose ? Infinity : SHOWN_SITES, describe),
        '',
      ];
    });
}

function noteLines({ notes }: RewriteReport, { verbose, paint, width }: SummaryOptions): string[] {
  if (notes.length === 0) return [];
  const describe = ([message, same]: [string, RewriteReport['notes']]): string => {
    const ids = same.flatMap(({ singleton }) => (singleton ? [printable(singleton)] : []));
    if (ids.length === 1) return labelled(`${ids[0]}:`, message, width);
    const listed = firstLines(ids, verbose ? Infinity : SHOWN_SITES, (id) => id);
    return [paragraph(message, width, '  '), ...listed].join('\n  ');
  };
  const byMessage = [...groupBy(notes, ({ message }) => message)];
  // A note on the run as a whole, such as a line to add to a configuration, is never cut.
  const general = byMessage.filter(([, same]) => same.some((note) => !note.singleton));
  const particular = byMessage.filter((each) => !general.includes(each));
  return [
    paint('cyan', 'Notes:'),
    ...firstLines(particular, verbose ? Infinity : SHOWN_NOTES, describe),
    ...firstLines(general, Infinity, describe),
    '',
  ];
}

function firstLines<Item>(items: readonly Item[], most: number, describe: (item: Item) => string): string[] {
  const lines = items.slice(0, most).map((item) => `  ${describe(item)}`);
  return items.length > most ? [...lines, `  and ${items.length - most} more, which --verbose lists`] : lines;
}

/** A message after its label where it fits there, and else below it. */
function labelled(label: string, message: string, width = WIDEST): string {
  const fits = !message.includes('\n') && `  ${label}  ${message}`.length <= Math.min(width, WIDEST);
  return `${label}${fits ? '  ' : '\n    '}${paragraph(message, width, '    ')}`.trimEnd();
}

/** Wraps a message, and indents its later lines. */
function paragraph(message: string, width = WIDEST, indent: string): string {
  const columns = Math.max(Math.min(width, WIDEST) - indent.length, 40);
  return wrapped(printableLines(message), columns).replaceAll('\n', `\n${indent}`);
}

export function nextStep({ changedFiles, skipped }: RewriteReport, written: boolean, verified: boolean): string {
  if (changedFiles.length === 0) {
    return skipped.length > 0
      ? 'Next: follow the advice above, or try another recipe.'
      : 'There is nothing for this recipe to do here. `unsingleton scan` lists the singletons.';
  }
  if (!written)
    return 'Next: run it again with --write. Add --verify "<your tests>" to back out any edit that breaks them.';
  return `Next: ${verified ? '' : 'run your compiler and tests, '}review the diff and commit it.`;
}
