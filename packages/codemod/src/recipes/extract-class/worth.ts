import { isFunction, reachable, runnerOf } from '@unsingleton/analysis';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { ancestry } from '../../syntax/tree.js';
import { count } from '../../text.js';
import { isMoved, ownerOf, type Moved, type Moving, type Variable } from './model.js';

const MOST_BYSTANDERS = 5;
const MOST_LINES = 80;
const MOST_LINES_FOR_EACH_USE = 12;

/** Refuses a class that would be a box: one in which a test could do nothing with any of the state. */
export function checkHasMethods(project: Project, moving: Moving): void {
  const causes = moving.variables.map((variable) => whyUnusable(project, moving, variable));
  if (!causes.includes(undefined)) throw new Skip('no-methods', causes[0]);
}

function whyUnusable(project: Project, moving: Moving, { field, references }: Variable): string | undefined {
  const { tree, routines } = moving;
  const inMethods = field.uses.filter(
    ({ use }) => use.file === tree.file && routines.some(({ fn }) => isWithin(fn, use.start)),
  );
  if (inMethods.length === 0) return `No function that uses ${field.name} can move.`;
  const staying = references.find((node) => ancestry(node).some(isFunction) && !isMoved(moving, node));
  const writes = [...field.assignments, ...field.changes.map(({ use }) => use)];
  const isRead = inMethods.some(
    ({ use }) => !writes.includes(use) || (use.to.role !== 'discarded' && use.to.operator !== '='),
  );
  const isOnlyWrittenOutside =
    writes.some(({ file, fn }) => file === tree.file && runnerOf(fn)) &&
    !inMethods.some(({ use }) => writes.includes(use));
  if (!staying || (isRead && !isOnlyWrittenOutside)) return undefined;
  return `The code that ${isRead ? 'changes' : 'reads'} ${field.name}, at ${project.placeOf({ file: tree.file, start: staying.start })}, cannot move.`;
}

/** Refuses a variable that a new object would have without what loading puts into it. */
export function checkFillsMove(project: Project, moving: Moving, { field }: Variable): void {
  const stuck = field.loadWrites.find(
    (use) => !runnerOf(use.fn) && use.to.role !== 'argument' && !isMoved(moving, use),
  );
  if (stuck)
    throw new Skip(
      'filled-at-load',
      `What fills ${field.name} at ${project.placeOf(stuck)} cannot move into a constructor.`,
    );
}

/** Refuses a class that would work, but that few would want. `functionCount` is that of the file or the old class. */
export function checkIsWorthwhile(moving: Moving, functionCount: number): void {
  checkStateIsRelated(moving, functionCount);
  checkMoveIsSmall(moving);
}

/** Refuses to gather state that no function uses together, from a file or class that is mostly about other things. */
function checkStateIsRelated(moving: Moving, functionCount: number): void {
  const { variables, routines } = moving;
  const moved = [...variables, ...routines];
  const uses = (user: Moved, { references }: Moved): boolean =>
    references.some((node) => ownerOf(moving, node) === user);
  const related = reachable(moved.slice(0, 1), (each) =>
    moved.filter((other) => uses(each, other) || uses(other, each)),
  );
  const stranger = variables.find((each) => !related.has(each));
  if (stranger && functionCount - routines.length > Math.max(routines.length, MOST_BYSTANDERS))
    throw new Skip('unrelated-state', `No function uses both ${variables[0]?.member} and ${stranger.member}.`);
}

/** Refuses to move long functions for the sake of a line or two in them. */
function checkMoveIsSmall({ tree, variables, routines }: Moving): void {
  const lengths = routines.map(({ fn }) => tree.textOf(fn).split('\n').length);
  const lines = lengths.reduce((sum, length) => sum + length, 0);
  const uses = variables.flatMap(({ references }) => references).length;
  if (lines <= Math.max(MOST_LINES, uses * MOST_LINES_FOR_EACH_USE) && Math.max(...lengths) <= MOST_LINES) return;
  const longest = routines[lengths.indexOf(Math.max(...lengths))]?.member;
  throw new Skip(
    'large-move',
    `${lines} lines would move, ${longest} among them, for ${count(uses, 'use')} of the state.`,
  );
}
