import {
  groupBy,
  perObject,
  reachable,
  remember,
  type FileFacts,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import { isBuiltin } from 'node:module';
import type { Project } from '../project/project.js';
import { perProject } from './flow/per-project.js';
import { isCalculatingPackage, loadEffectOf, loadReadsOf } from './load-effects.js';
import { usesLoader } from './test-loaders.js';

/** The files of the project that a test replaces. */
export function mocksOf(project: Project, test: string): string[] {
  return (project.facts(test)?.mocks ?? []).flatMap((each) => project.linker.imported(test, each)?.file ?? []);
}

/** Whether a file may load any module: with `require(name)` or `import(name)`, or through `proxyquire` or its like. */
export function loadsByComputedName(project: Project, file: string): boolean {
  return project.facts(file)?.hasComputedImport === true || usesLoader(project, file);
}

export function isInImportCycle({ modules }: Project, file: string): boolean {
  return modules.importsAtLoad(file).some((each) => modules.loadedBy(each).has(file));
}

const acting = perProject(() => new Map<string, boolean>());

/** Whether a file does or reads something as it loads, besides declaring. */
export function actsAtLoad(project: Project, file: string): boolean {
  return remember(
    acting(project),
    file,
    () => loadEffectOf(project, file) !== 'none' || importsForEffect(project, file).length > 0,
  );
}

/** The packages that a file imports for what they do as they load, as in `import 'dotenv/config'`. */
export function importsForEffect(project: Project, file: string): string[] {
  const { bindings = [], uses = [], exports, starExports = [] } = project.facts(file) ?? {};
  const references = [...bindings.map(({ value }) => value), ...uses, ...(exports?.values() ?? [])];
  const named = references.flatMap((each) =>
    each.kind === 'reference' && each.root.kind === 'module' && !isBareLoad(each) ? each.root.specifier : [],
  );
  return [...packagesLoadedBy(project, [file])].filter((each) => !named.includes(each) && !starExports.includes(each));
}

function isBareLoad(reference: Reference | Use): boolean {
  return 'to' in reference && reference.to.role === 'discarded' && reference.path.length === 0;
}

const loadedInOrder = perProject(() => new Map<string, string[]>());

/** The specifiers that a file loads at its start, in order. TypeScript drops those that only types use. */
export function specifiersLoadedBy(project: Project, file: string): string[] {
  return remember(loadedInOrder(project), file, () => {
    const facts = project.facts(file);
    const dropped = facts && !project.file(file)?.compiler.keepsUnusedImports ? typeOnlySpecifiers(facts) : undefined;
    return (facts?.imports ?? []).flatMap(({ timing, specifier }) =>
      timing === 'load' && !dropped?.has(specifier) ? specifier : [],
    );
  });
}

/** The modules that importing one runs, each after its imports. Those that are `loaded` do not run again. */
export function evaluationOrder(
  entry: string,
  importsOf: (file: string) => readonly string[],
  loaded: Iterable<string> = [],
): string[] {
  const seen = new Set(loaded);
  const order: string[] = [];
  const visit = (file: string): void => {
    if (seen.has(file)) return;
    seen.add(file);
    importsOf(file).forEach(visit);
    order.push(file);
  };
  visit(entry);
  return order;
}

/**
 * Whether loading a file later than before could be seen: it, or one that it loads, acts at load or is in a cycle.
 * `earlier` are files that are loaded before it in any case.
 */
export function mayShowLoadOrder(project: Project, file: string, earlier: readonly string[] = []): boolean {
  const done = surelyLoadedBy(project, earlier);
  return [...project.modules.loadedBy(file)].some(
    (each) =>
      !done.has(each) &&
      (actsAtLoad(project, each) ||
        project.modules.importsAtLoad(each).includes(file) ||
        readsFromCycle(project, each)),
  );
}

/** Whether what a file gets as it loads depends on where its import cycle is entered. A `require` is such a read. */
function readsFromCycle(project: Project, file: string): boolean {
  const { modules } = project;
  const read =
    project.facts(file)?.format === 'commonjs' ? modules.importsAtLoad(file) : loadReadsOf(project, file).files;
  return [...read].some((each) => modules.loadedBy(each).has(file));
}

/** Whether it could be seen that a file loads a module later or not at all. `earlier` are the imports above that one. */
export function loadingShows(
  project: Project,
  importer: FileFacts,
  specifier: string,
  earlier: readonly string[],
  later: readonly string[] = [],
): boolean {
  const fileOf = (name: string): string | undefined => project.linker.imported(importer.file, name)?.file;
  const imported = fileOf(specifier);
  if (!imported) return !isBuiltin(specifier) && !isCalculatingPackage(specifier) && !earlier.includes(specifier);
  const dropped = typeOnlySpecifiers(importer);
  const files = earlier.flatMap((name) => (dropped.has(name) ? [] : (fileOf(name) ?? [])));
  // A module that is in a cycle with the importer may not have loaded its own imports yet.
  const finished = files.filter((file) => !project.modules.loadedBy(file).has(importer.file));
  if (files.includes(imported) || !mayShowLoadOrder(project, imported, finished)) return false;
  const next = later.flatMap((name) => fileOf(name) ?? []);
  const isTangled = (file: string): boolean =>
    project.modules.loadedBy(file).has(importer.file) || isInImportCycle(project, file);
  if (next.length === 0 || isTangled(imported) || next.some(isTangled)) return true;
  // The imports below may load the same modules that act, in the same order.
  const actingIn = (imports: string[]): string =>
    evaluationOrder(
      importer.file,
      (file) => (file === importer.file ? imports : filesLoadedBy(project, file)),
      surelyLoadedBy(project, finished),
    )
      .filter((file) => actsAtLoad(project, file) || isInImportCycle(project, file))
      .join();
  return actingIn([imported, ...next]) !== actingIn(next);
}

/** Whether a new import would run something earlier than before, or for the first time, where that could be seen. */
export function wouldLoadEarly(project: Project, importer: string, file: string): boolean {
  const mocked = mocksOf(project, importer);
  const loaded = surelyLoadedBy(project, [importer], mocked);
  const isNew = (each: string): boolean => !loaded.has(each) && !mocked.includes(each);
  const added = [...reachable([file].filter(isNew), (each) => project.modules.importsAtLoad(each).filter(isNew))];
  if (added.length === 0) return false;
  const known = packagesLoadedBy(project, loaded);
  return (
    added.some((each) => actsAtLoad(project, each) || project.modules.importsAtLoad(each).includes(importer)) ||
    [...packagesLoadedBy(project, added)].some((each) => !known.has(each))
  );
}

const surelyLoaded = perProject(() => new Map<string, string[]>());

function surelyLoadedBy(project: Project, files: readonly string[], mocked: readonly string[] = []): Set<string> {
  return reachable(files, (file) => (mocked.includes(file) ? [] : filesLoadedBy(project, file)));
}

function filesLoadedBy(project: Project, file: string): string[] {
  return remember(surelyLoaded(project), file, () =>
    specifiersLoadedBy(project, file).flatMap((specifier) => project.linker.imported(file, specifier)?.file ?? []),
  );
}

/** TypeScript drops an import whose names only types use, even if it is not written as `import type`. */
const typeOnlySpecifiers = perObject(({ file, bindings, uses, exports, imports }: FileFacts): Set<string> => {
  const used = new Set([...uses, ...exports.values()].map(({ root }) => root));
  const bySpecifier = groupBy(
    isTypeScriptFile(file) ? bindings.filter(({ declaration }) => declaration === 'import') : [],
    ({ value }) => (value.kind === 'reference' && value.root.kind === 'module' ? value.root.specifier : ''),
  );
  const isImportedOnce = (name: string): boolean =>
    imports.filter(({ specifier, timing }) => specifier === name && timing === 'load').length <= 1;
  return new Set(
    [...bySpecifier].flatMap(([name, locals]) =>
      isImportedOnce(name) && !locals.some((each) => used.has(each)) ? [name] : [],
    ),
  );
});

/** Those of Node itself are left out. */
export function packagesLoadedBy(project: Project, files: Iterable<string>): Set<string> {
  return new Set(
    [...files].flatMap((file) =>
      (project.facts(file)?.imports ?? [])
        .filter(({ timing, specifier }) => timing === 'load' && !isBuiltin(specifier))
        .filter(({ specifier }) => !project.linker.imported(file, specifier))
        .map(({ specifier }) => specifier),
    ),
  );
}
