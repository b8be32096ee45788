import { groupBy, isInvocation, reachable, runsAtLoad, type FileFacts, type Use } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import { isBuiltin } from 'node:module';
import { isPure } from './flow/purity.js';
import type { Project } from '../project/project.js';

/** The files of the project that a test replaces. */
export function mocksOf(project: Project, test: string): string[] {
  return (project.facts(test)?.mocks ?? []).flatMap((each) => project.linker.imported(test, each)?.file ?? []);
}

export function isInImportCycle({ modules }: Project, file: string): boolean {
  return modules.importsAtLoad(file).some((each) => modules.loadedBy(each).has(file));
}

/** Whether a file does or reads something as it loads, besides declaring. */
function actsAtLoad(project: Project, file: string): boolean {
  const acts = (use: Use): boolean => {
    const { fn, root, path, to } = use;
    if (!runsAtLoad(fn)) return false;
    if (!fn && to.role === 'discarded') return true;
    if (touchesOthersState(project, use)) return true;
    const isActive =
      root.kind === 'global' ? /^(process|Date|Math|window|document)$/.test(path[0] ?? '') : path.some(isInvocation);
    return isActive && !isPure(project, [use]);
  };
  return project.facts(file)?.uses.some(acts) ?? false;
}

/** Whether a use writes outside its file, or reads there what some code changes. */
function touchesOthersState({ linker, uses }: Project, use: Use): boolean {
  const target = linker.resolveUse(use);
  if (target?.kind !== 'binding') return use.to.role === 'assigned' && use.root.kind === 'global';
  const { binding, path } = target;
  if (binding.file === use.file || (path.length === 0 && !binding.reassigned)) return false;
  return uses
    .usesOf(binding)
    .some(
      ({ use: { to, file, fn }, path: written }) =>
        to.role === 'assigned' && written[0] === path[0] && (file !== binding.file || !runsAtLoad(fn)),
    );
}

/**
 * Whether loading a file later than before could be seen: it, or one that it loads, acts at load or is in a cycle.
 * `earlier` are files that are loaded before it in any case.
 */
export function mayShowLoadOrder(project: Project, file: string, earlier: readonly string[] = []): boolean {
  const done = surelyLoadedBy(project, earlier);
  return [...project.modules.loadedBy(file)].some(
    (each) => !done.has(each) && (actsAtLoad(project, each) || project.modules.importsAtLoad(each).includes(file)),
  );
}

/** Whether it could be seen that a file loads a module later or not at all. `earlier` are the imports above that one. */
export function loadingShows(
  project: Project,
  importer: FileFacts,
  specifier: string,
  earlier: readonly string[],
): boolean {
  const fileOf = (name: string): string | undefined => project.linker.imported(importer.file, name)?.file;
  const imported = fileOf(specifier);
  if (!imported) return !isBuiltin(specifier) && !earlier.includes(specifier);
  const dropped = typeOnlySpecifiers(importer);
  const files = earlier.flatMap((name) => (dropped.has(name) ? [] : (fileOf(name) ?? [])));
  // A module that is in a cycle with the importer may not have loaded its own imports yet.
  const finished = files.filter((file) => !project.modules.loadedBy(file).has(importer.file));
  return !files.includes(imported) && mayShowLoadOrder(project, imported, finished);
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

function surelyLoadedBy(project: Project, files: readonly string[], mocked: readonly string[] = []): Set<string> {
  return reachable(files, (file) => {
    if (mocked.includes(file)) return [];
    const facts = project.facts(file) as FileFacts;
    const dropped = typeOnlySpecifiers(facts);
    const imports = facts.imports.filter(({ timing, specifier }) => timing === 'load' && !dropped.has(specifier));
    return imports.flatMap(({ specifier }) => project.linker.imported(file, specifier)?.file ?? []);
  });
}

/** TypeScript drops an import whose names only types use, even if it is not written as `import type`. */
function typeOnlySpecifiers({ file, bindings, uses, exports, imports }: FileFacts): Set<string> {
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
}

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
