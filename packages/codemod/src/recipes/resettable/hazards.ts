import { CALL, isInside, isTestFile, LoadCalls, remember, type ClassFact, type Use } from '@unsingleton/analysis';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { fillsInBackground } from './async-guards.js';
import { hostOf } from './hosts.js';
import { partsOf } from './parts.js';

const HOLDS_RESOURCE =
  /^(set(Interval|Timeout)|add(Event)?Listener|on|subscribe|listen|connect|watch\w*|observe|create(Server|Connection|Socket|Pool|WriteStream)|\w*Socket|Worker|EventSource|BroadcastChannel|spawn|fork)$/;

/** Knows what happens to a singleton during loading that is not done when its own module has run. */
export class Losses {
  readonly loads: LoadCalls;
  readonly #known = new Map<ProjectSingleton, string | undefined>();

  constructor(private readonly project: Project) {
    this.loads = new LoadCalls(project.catalog, importedFiles(project));
  }

  /** What a reset would lose, as the start of a sentence. */
  of(singleton: ProjectSingleton): string | undefined {
    const { project, loads } = this;
    return remember(this.#known, singleton, () => {
      const context = { project, loads, tree: project.tree(singleton.file), newName: (name = ''): string => name };
      const parts = attempt(() => partsOf(context, singleton, hostOf(context.tree, singleton)));
      if (parts instanceof Skip) return undefined;
      if (parts.some((part) => fillsInBackground(context, singleton, part)))
        return 'Its module fills it in the background as it loads';
      const cells = parts.flatMap((part) => part.cells);
      const writes = cells.flatMap(({ assignments, changes }) => [...assignments, ...changes.map(({ use }) => use)]);
      return lostByReset(project, loads, singleton, [...singleton.writes, ...writes]);
    });
  }
}

function lostByReset(
  project: Project,
  loads: LoadCalls,
  singleton: ProjectSingleton,
  writes: readonly Use[],
): string | undefined {
  const { catalog } = project;
  const loaderOf = (uses: readonly Use[]): string | undefined =>
    uses.map((use) => loads.otherLoader(use, singleton.file)).find((file) => file !== undefined);
  const entries = singleton.accessors.flatMap((accessor) => accessor.entries);
  // A lazy accessor fills its slot again when it is next asked.
  const isRedone = (use: Use): boolean =>
    singleton.writes.includes(use) &&
    entries.some(({ fn }) => fn && (isInside(use.fn, fn) || use.fn?.kind === 'constructor'));
  const { instanceClass } = singleton;
  const accesses = entries.length > 0 || singleton.kind === 'exported-instance' ? singleton.accesses : [];
  const changing = accesses.filter(({ use, depth, entry }) => {
    const shape = instanceClass
      ? ({ sort: 'instance', class: instanceClass } as const)
      : ({ sort: 'element' } as const);
    return (
      (entry?.path.at(-1) === CALL && use.argumentCount > 0 && !!entry.fn?.parameterCount) ||
      catalog.changes.isChange(shape, use.path.slice(depth), use)
    );
  });
  const writer = loaderOf([...writes.filter((use) => !isRedone(use)), ...changing.map(({ use }) => use)]);
  if (writer) return `${writer} writes to it as it loads`;
  const keeps = ({ to, fn }: Use): boolean =>
    to.role === 'stored' || to.role === 'argument' || (/^(aliased|destructured)$/.test(to.role) && !fn);
  const keeper =
    entries.length > 0 &&
    loaderOf(accesses.filter(({ use, depth }) => depth === use.path.length && keeps(use)).map(({ use }) => use));
  return keeper ? `${keeper} keeps it as it loads` : undefined;
}

/** The modules that a test can get to load: not the tests, and not the scripts that nothing imports. */
function importedFiles({ files, modules }: Project): Set<string> {
  return new Set(
    files.map(({ path }) => path).filter((file) => !isTestFile(file) && modules.importersOf(file).length > 0),
  );
}

/** The method that lets go of a timer, socket or listener that objects of a class hold. */
export function disposerOf({ linker }: Project, owner: ClassFact | undefined): string | undefined {
  const name = owner && ['dispose', 'destroy', 'close'].find((each) => linker.instanceMember(owner, each));
  if (!owner || !name) return undefined;
  const holds = linker.lineage(owner).some(({ file, start, end }) =>
    linker.host.facts(file)?.uses.some(({ root, path, start: at }) => {
      const steps = root.kind === 'binding' ? [root.name, ...path] : path;
      return (
        at >= start &&
        at < end &&
        steps.some((step, index) => steps[index + 1]?.endsWith(CALL) && HOLDS_RESOURCE.test(step))
      );
    }),
  );
  return holds ? name : undefined;
}
