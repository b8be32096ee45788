import { groupBy } from '@unsingleton/analysis';
import { proposeOrder } from '../api/scan/order.js';
import { relationsOf } from '../api/scan/relations.js';
import type { RewriteReport } from '../api/types.js';
import type { Project } from '../project/project.js';
import { count, printable, shellWord } from '../text.js';

/** Singletons to rewrite in one run, each as `--only` takes it. */
interface PullRequest {
  only: string[];
  files: Set<string>;
}

export interface SplitOptions {
  /** The words of the command that made the report, less `--only`. */
  command: readonly string[];
  verbose: boolean;
}

// About what one person reviews in a sitting.
const MOST_FILES = 20;
const MOST_SINGLETONS = 5;
const SHOWN = 3;

/** How to split a large rewrite into runs, in the order that `scan` gives. Empty for a small one. */
export function splitAdvice(report: RewriteReport, project: Project, options: SplitOptions): string {
  const requests = pullRequestsFor(report, project);
  if (requests.length < 2) return '';
  const shown = options.verbose ? requests : requests.slice(0, SHOWN);
  const commandOf = ({ only, files }: PullRequest): string => {
    const words = [...options.command, ...only.flatMap((name) => ['--only', name])];
    return `  ${printable(words.map(shellWord).join(' '))}   # ${count(files.size, 'file')}`;
  };
  return [
    `That is a lot to review at once. As ${requests.length} pull requests, each after those that it depends on:`,
    ...shown.map(commandOf),
    ...(shown.length < requests.length ? [`  and ${requests.length - shown.length} more, which --verbose lists`] : []),
    '',
  ].join('\n');
}

function pullRequestsFor({ rewritten, changedFiles }: RewriteReport, project: Project): PullRequest[] {
  const sites = groupBy(rewritten, ({ singleton }) => singleton);
  if (changedFiles.length <= MOST_FILES || sites.size < 2) return [];
  const byName = groupBy(project.singletons, ({ name }) => name);
  const names = new Map([...byName].flatMap(([name, same]) => same.map(({ id }) => [id, same.length > 1 ? id : name])));
  const requests: PullRequest[] = [];
  for (const id of new Set([...scanOrder(project), ...sites.keys()])) {
    const files = sites.get(id)?.map(({ file }) => file);
    if (!files) continue;
    const last = requests.at(-1);
    const together = new Set([...(last?.files ?? []), ...files]);
    const name = names.get(id) ?? id;
    if (last && last.only.length < MOST_SINGLETONS && together.size <= MOST_FILES) {
      last.only.push(name);
      last.files = together;
    } else {
      requests.push({ only: [name], files: new Set(files) });
    }
  }
  return requests;
}

function scanOrder(project: Project): string[] {
  const mostReachedFirst = project.singletons.toSorted(
    (a, b) => b.accesses.length - a.accesses.length || (a.id < b.id ? -1 : 1),
  );
  const relations = [...relationsOf(project, mostReachedFirst)];
  return proposeOrder(relations.map(([{ id }, { dependsOn }]) => ({ id, dependsOn }))).order;
}
