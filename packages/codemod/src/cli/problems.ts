import type { FileProblem } from '../api/types.js';
import type { DiskSources } from '../read/read-sources.js';
import { count, printable } from '../text.js';
import { type Paint } from './terminal.js';

export function problemLines(problems: readonly FileProblem[], paint: Paint): string[] {
  if (problems.length === 0) return [];
  const lines = problems.map(({ file, message }) => printable(`  ${file}: ${message}`));
  return [paint('red', `Could not read ${count(problems.length, 'file')}:`), ...lines, ''];
}

/** A run on no files finds nothing, which must not pass for a clean bill. */
export function warnIfNothingSelected({ files, problems }: DiskSources): void {
  if (problems.length > 0 || files.some((file) => file.selected)) return;
  process.stderr.write('The given paths hold no source files, apart from any that are ignored or installed.\n');
}
