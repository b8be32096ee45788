import { groupBy, type Use } from '@unsingleton/analysis';
import path from 'node:path';
import type { PlanBuilder } from '../../../plan/plan-builder.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import { hostId } from '../../../refactors/parameters/hosts/host-of.js';
import { siteOf } from '../../../refactors/parameters/types.js';
import { listSome } from '../../../refusal.js';
import { count } from '../../../text.js';
import { testsOfAccessor } from '../test-files/accessor-tests.js';
import type { Suppliers } from './suppliers.js';
import type { Wiring, WiringContext } from './wiring.js';

const MOST_LISTED = 20;

/** How many singletons were removed, how many edges remain and where, and what was skipped. */
export function report(
  plan: PlanBuilder,
  { context: { project }, file, roles, links }: WiringContext,
  { wiring, suppliers }: { wiring: Wiring; suppliers: Suppliers },
  skipped: ReadonlyMap<ProjectSingleton, Skip>,
): void {
  const owners = new Map(wiring.needs.map(({ use, owner }) => [use, owner]));
  for (const { singleton, opened } of wiring.services) {
    for (const access of singleton.accesses) {
      // Backing out a function or class makes it an edge, and the singleton can still go.
      const owner = owners.get(access.use);
      plan.rewrite(owner ? hostId(owner.host) : singleton.id, [siteOf(access)], []);
    }
    const names = [...opened].map(({ name }) => name).join(', ');
    if (names)
      plan.note({
        singleton: singleton.id,
        message: `Now public, since the services use it to build the object: ${names}.`,
      });
    const tests = testsOfAccessor(project, singleton).map((each) => project.placeOf(each));
    const message = `Its accessor had tests of its own, which now only check ${file.tree.file} and can be deleted:`;
    if (tests.length > 0) plan.note({ singleton: singleton.id, message: `${message}\n${listSome(tests)}` });
  }
  for (const [{ id, file: home, line }, skip] of skipped) {
    plan.skip(
      { singleton: id, file: home, line },
      skip.reason === 'unsupported-shape' ? new Skip('accessor-needed', skip.detail) : skip,
    );
  }

  const removed = wiring.services.map(({ singleton: { displayName: name, file: home } }, _, services) =>
    services.filter(({ singleton }) => singleton.displayName === name).length > 1 ? `${name} (${home})` : name,
  );
  const all = count(removed.length + skipped.size, 'singleton');
  plan.note({
    message:
      removed.length > 0
        ? `Removed ${removed.length} of ${all}, now in ${file.tree.file}: ${removed.join(', ')}.`
        : `Removed none of ${all}.`,
  });
  const hasRoot = roles.entries.some((each) => roles.of(each) === 'root');
  if (removed.length > 0)
    plan.note({ message: edgeNote(project, suppliers.edges, (use) => links.whyEdge(use), hasRoot) });

  const users = [...skipped].flatMap(([{ accesses, file: home }, { reason }]) =>
    reason === 'outside-paths' ? [...accesses.map((each) => each.file), ...project.modules.importersOf(home)] : [],
  );
  const outside = [
    ...links.testsOutsidePaths,
    ...users.filter((each) => roles.isTest(each) && !project.file(each)?.selected),
  ];
  const folders = new Set(outside.map((each) => folderToAdd(project, each)));
  if (folders.size > 0)
    plan.note({
      message: `Tests that would have to change lie outside the given paths. Add ${[...folders].join(' ')} to them, and more can go.`,
    });
}

function edgeNote(project: Project, edges: readonly Use[], causeOf: (use: Use) => string, hasRoot: boolean): string {
  if (edges.length === 0) return 'No edge remains: only roots and tests build services.';
  const byFile = [...groupBy(edges, (edge) => edge.file)].sort(
    ([a, first], [b, second]) => second.length - first.length || a.localeCompare(b),
  );
  const places = byFile.map(([file, own]) => {
    const lines = [...new Set(own.map(({ start }) => project.positionOf(file, start).line))].sort((a, b) => a - b);
    const more = lines.length > 3 ? ` and ${lines.length - 3} more` : '';
    return `${file}:${lines.slice(0, 3).join(', ')}${more} (${[...new Set(own.map(causeOf))].join(', ')})`;
  });
  const causes = [...groupBy(edges, causeOf)].sort(([, a], [, b]) => b.length - a.length);
  const byCause = causes.map(([cause, { length }]) => `${length} ${cause}`).join(', ');
  return [
    `${count(edges.length, 'edge')} ${edges.length === 1 ? 'reads' : 'read'} appServices(), so one shared object remains until ${edges.length === 1 ? 'it is' : 'they are'} gone.`,
    places.length > 3 ? ` By cause: ${byCause}.` : '',
    hasRoot ? '' : ' Name the entry of the program with --root, and it is none of them.',
    ' `unsingleton scan` lists them afterwards. Their lines before the rewrite:\n',
    listSome(places, MOST_LISTED),
  ].join('');
}

/** The outermost folder of a file that holds nothing of the given paths. */
function folderToAdd(project: Project, file: string): string {
  const folder = path.posix.dirname(file);
  const isGiven = folder === '.' || project.files.some((each) => each.selected && each.path.startsWith(`${folder}/`));
  return isGiven ? file : folderToAdd(project, folder);
}
