import { reachable } from '@unsingleton/analysis';
import { isJavaScriptFile } from '@unsingleton/analysis/source';
import type { Project } from '../../project/project.js';
import type { Problem } from '../../project/sources.js';
import type { DiskSources } from '../../read/read-sources.js';
import type { Candidate } from '../candidate.js';
import { withoutFaults } from '../without-faults.js';
import { TypeCheck } from './type-check.js';

export interface TypeChecked<Rewrite> {
  kept: Rewrite;
  /** The edited files and their importers that were not checked, or only in part. */
  unchecked: Problem[];
}

/**
 * Backs out the changes that add a type error. The edited files and their importers come first, since nearly all new
 * errors are there. The files that depend on them from further off are checked once, when the plan has settled.
 */
export function withoutTypeErrors<Rewrite extends Candidate<Rewrite>>(
  whole: Rewrite,
  sources: DiskSources,
  onProgress?: (step: string) => void,
): TypeChecked<Rewrite> {
  const { project } = whole;
  const check = new TypeCheck(project, sources, onProgress);
  const faultsIn = check.faultsIn.bind(check);
  const editedBy = ({ files }: Candidate): string[] => files.map(({ path }) => path);
  const near = withImporters(project, editedBy(whole));
  let checked = whole;
  let kept = withoutFaults(whole, near, faultsIn);
  let far = [...withDependents(project, check, editedBy(kept))].filter((file) => !near.has(file));
  do {
    const stale = withImporters(project, differences(checked, kept));
    checked = kept;
    if (kept.files.length > 0) kept = withoutFaults(kept, new Set([...stale, ...far]), faultsIn);
    far = [];
  } while (kept !== checked);

  const edited = editedBy(kept);
  // Of the files that stay, only one that is meant to have types is worth a word.
  const notable = [...withImporters(project, edited)].filter(
    (file) => edited.includes(file) || !isJavaScriptFile(file) || project.file(file)?.compiler.checkJs,
  );
  const unchecked = notable.sort().flatMap((file) => {
    const message = check.whyUnchecked(file);
    return message === undefined ? [] : { file, message };
  });
  return { kept, unchecked };
}

/** The files with those that import them, directly or through barrels. */
function withImporters(project: Project, files: readonly string[]): Set<string> {
  const importersOf = (file: string): readonly string[] => project.modules.importersOf(file);
  const sources = reachable(files, (file) => importersOf(file).filter((each) => reExports(project, each)));
  return new Set([...sources, ...[...sources].flatMap(importersOf)]);
}

function reExports(project: Project, file: string): boolean {
  const { starExports = [], exports = [] } = project.facts(file) ?? {};
  return (
    starExports.length > 0 ||
    [...exports].some(
      ([, { root }]) => root.kind === 'module' || (root.kind === 'binding' && root.declaration === 'import'),
    )
  );
}

/** Any file of a package can use its globals without an import. */
function withDependents(project: Project, check: TypeCheck, files: readonly string[]): Iterable<string> {
  const dependents = reachable(files, (file) => check.importersOf(file));
  const declaresGlobals = (file: string): boolean =>
    project.facts(file)?.format === 'script'
      ? !isJavaScriptFile(file)
      : project.file(file)?.text.includes('declare global') === true;
  const packages = new Set([...dependents].filter(declaresGlobals).map((file) => project.file(file)?.package));
  return new Set([...dependents, ...project.files.flatMap((file) => (packages.has(file.package) ? file.path : []))]);
}

/** The files that two plans leave differently. */
function differences(a: Candidate, b: Candidate): string[] {
  const [first, second] = [a, b].map(({ files }) => new Map(files.map(({ path, after }) => [path, after])));
  return [...a.files, ...b.files].map(({ path }) => path).filter((file) => first?.get(file) !== second?.get(file));
}
