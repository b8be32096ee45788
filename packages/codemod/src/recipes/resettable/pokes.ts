import { isTestFile, unwrap, type Use } from '@unsingleton/analysis';
import { expectsError } from '../../plan/expected-errors.js';
import type { Project } from '../../project/project.js';
import type { Cell } from '../../refactors/state/cells.js';
import type { Edit } from '../../syntax/edits.js';
import { ancestry } from '../../syntax/tree.js';

export interface Pokes {
  edits: Edit[];
  notes: string[];
}

/**
 * Turns `(Config as any).instance = undefined` into a call of the reset. Outside tests that is done only where the
 * reset `isOnlyThat`.
 */
export function rewritePokes(project: Project, slot: Cell, file: string, isOnlyThat: boolean): Pokes {
  const pokes: Pokes = { edits: [], notes: [] };
  const empties = ({ to }: Use): boolean =>
    to.role === 'deleted' || (to.operator === '=' && to.value?.kind === 'empty');
  for (const use of slot.assignments.filter((each) => each.file !== file && empties(each))) {
    const isMocked = project.modules.mockersOf(file).includes(use.file);
    if (isMocked || !project.isEditable(use.file) || !(isOnlyThat || isTestFile(use.file))) continue;
    const tree = project.tree(use.file);
    const target = use.inherited < use.path.length ? tree.nodeOf(use) : undefined;
    const write = target && ancestry(target).find((node) => unwrap(node) !== target);
    const isAlone = write?.parent?.type === 'ExpressionStatement' || write?.parent?.type === 'ArrowFunctionExpression';
    if (target?.type !== 'MemberExpression' || !write || !isAlone || tree.hasCommentIn(write)) continue;
    const { line } = project.positionOf(use.file, write.start);
    const owner = unwrap(target.object);
    if (expectsError(project, use)) {
      pokes.notes.push(`${use.file}:${line} can call resetInstance() once its @ts-expect-error is removed.`);
    } else if (owner.type === 'Identifier' || owner.type === 'MemberExpression') {
      pokes.edits.push(tree.replace(write, `${tree.textOf(owner)}.resetInstance()`));
    }
  }
  return pokes;
}
