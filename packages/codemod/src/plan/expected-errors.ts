import { reachable } from '@unsingleton/analysis';
import type { Project } from '../project/project.js';
import { isWithin, type Span } from '../syntax/edits.js';
import { nodesIn } from '../syntax/nodes.js';
import { hasName } from '../syntax/references.js';
import { Skip } from './skip-reasons.js';

const DIRECTIVE = '@ts-expect-error';

/** The lines that are expected to have an error. The compiler looks past empty lines and other comments for them. */
function expectedErrorsIn(project: Project, file: string): Span[] {
  if (!project.file(file)?.text.includes(DIRECTIVE) || !project.facts(file)) return [];
  const tree = project.tree(file);
  return tree.comments
    .filter(({ value }) => value.replace(/^[/*\s]+/, '').startsWith(DIRECTIVE))
    .map(({ end }) => tree.nextToken(tree.lineEnd(end)))
    .map((start) => ({ start, end: tree.lineEnd(start) }));
}

/** Whether a `@ts-expect-error` is about the line of this place. */
export function expectsError(project: Project, { file, start }: { file: string; start: number }): boolean {
  return expectedErrorsIn(project, file).some((line) => isWithin(line, start));
}

/** A test gets at a hidden member behind a `@ts-expect-error`, which is an error itself once the member is public. */
export function checkNoErrorExpected(project: Project, home: string, names: readonly string[]): void {
  if (names.length === 0) return;
  for (const file of reachable([home], (each) => project.modules.importersOf(each))) {
    const lines = expectedErrorsIn(project, file);
    const nodes = lines.length > 0 ? nodesIn(project.tree(file).program) : [];
    for (const node of nodes.filter(
      ({ type, start }) => type === 'Identifier' && lines.some((line) => isWithin(line, start)),
    )) {
      const name = names.find((each) => hasName(node, each));
      if (name)
        throw new Skip(
          'expected-type-error',
          `${project.placeOf({ file, start: node.start })} uses ${name} under a ${DIRECTIVE}.`,
        );
    }
  }
}
