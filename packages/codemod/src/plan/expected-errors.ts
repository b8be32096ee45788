import { reachable } from '@unsingleton/analysis';
import type { Project } from '../project/project.js';
import { Skip } from './skip-reasons.js';

// The compiler looks past empty lines and other comments for the line that a directive is about.
const DIRECTIVE_AND_LINE = /(\/[/*]+\s*@ts-expect-error.*\r?\n(?:[ \t]*(?:\/\/.*)?\r?\n)*)(.*)/g;

interface ExpectedError {
  file: string;
  start: number;
  line: string;
}

function expectedErrorsIn(project: Project, file: string): ExpectedError[] {
  return [...(project.file(file)?.text ?? '').matchAll(DIRECTIVE_AND_LINE)].map(
    ({ index, 1: above = '', 2: line = '' }) => ({ file, start: index + above.length, line }),
  );
}

/** Whether a `@ts-expect-error` is about the line of this place. */
export function expectsError(project: Project, { file, start }: { file: string; start: number }): boolean {
  return expectedErrorsIn(project, file).some((each) => each.start <= start && start < each.start + each.line.length);
}

/** A test gets at a hidden member behind a `@ts-expect-error`, which is an error itself once the member is public. */
export function checkNoErrorExpected(project: Project, home: string, isAffected: (line: string) => boolean): void {
  for (const file of reachable([home], (each) => project.modules.importersOf(each))) {
    const found = expectedErrorsIn(project, file).find(({ line }) => isAffected(line));
    if (found) throw new Skip('expected-type-error', `See ${project.placeOf(found)}.`);
  }
}
