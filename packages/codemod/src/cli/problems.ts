import { isInside, isSourceFile } from '@unsingleton/analysis/source';
import path from 'node:path';
import type { LoadedProject } from '../api/load-project.js';
import type { FileProblem } from '../api/types.js';
import type { DiskSources } from '../read/read-sources.js';
import { count, printable } from '../text.js';
import { type Paint } from './terminal.js';

export function problemLines(problems: readonly FileProblem[], paint: Paint): string[] {
  if (problems.length === 0) return [];
  const lines = problems.map(({ file, message }) => printable(`  ${file}: ${message}`));
  return [paint('red', `Could not read ${count(problems.length, 'file')}:`), ...lines, ''];
}

/** Whether a file that could not be read lies in the given paths, or might have changed what the run found. */
export function hasProblemThatMatters({ project, sources }: LoadedProject): boolean {
  const { problems, files, singletons, unread } = project;
  if (problems.length === 0) return false;
  const selected = files.filter((file) => file.selected).map((file) => file.path);
  const isSelected = (file: string): boolean => project.file(file)?.selected ?? false;
  const imported = selected.flatMap((file) =>
    (project.facts(file)?.imports ?? []).map(({ specifier }) => sources.resolve(file, specifier)),
  );
  // What the given paths reach or export may be rewritten, and so may a function of theirs that takes a singleton.
  const concerned = singletons.filter(
    ({ file, accesses }) => isSelected(file) || accesses.some((each) => isSelected(each.file)),
  );
  const exposed = concerned.flatMap(({ file, name, holder, accesses }) => [
    ...(isSelected(file) ? [{ file, name: holder?.name ?? name }] : []),
    ...[file, ...accesses.map((each) => each.file)]
      .filter(isSelected)
      .flatMap((each) => project.facts(each)?.bindings.filter(({ exported }) => exported) ?? []),
  ]);
  const involved = new Set([
    ...imported,
    ...[...new Set(exposed)].flatMap(({ file, name }) => unread.brokenUsersOf(file, name)),
  ]);
  return problems.some(({ file }) => {
    const absolute = path.resolve(sources.cwd, file);
    if (sources.isSelected(absolute) || involved.has(file)) return true;
    // A folder that cannot be listed may hold anything, and a tsconfig applies to all that lies below it.
    const governs = (each: string): boolean => isInside(path.resolve(sources.cwd, each), path.dirname(absolute));
    return !isSourceFile(file) && (!file.endsWith('.json') || selected.some(governs));
  });
}

/** A run on no files finds nothing, which must not pass for a clean bill. */
export function warnIfNothingSelected({ files, problems }: DiskSources): void {
  if (problems.length > 0 || files.some((file) => file.selected)) return;
  process.stderr.write('The given paths hold no source files, apart from any that are ignored or installed.\n');
}
