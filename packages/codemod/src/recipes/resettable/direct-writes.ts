import { isTestFile, unwrap, type Use } from '@unsingleton/analysis';
import type { StateField } from '../../model/state/fields.js';
import type { Project } from '../../project/project.js';
import { isUnderDirective } from '../../syntax/directives.js';
import { contains, type Edit } from '../../syntax/edits.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { outermostWrapper } from '../../syntax/tree.js';

/** Turns a test's `(Config as any).instance = undefined` into a call of the reset. */
export function rewriteDirectWrites(project: Project, slot: StateField): { edits: Edit[]; notes: string[] } {
  const { file } = slot.tree;
  const edits: Edit[] = [];
  const notes: string[] = [];
  const empties = ({ to }: Use): boolean =>
    to.role === 'deleted' || (to.operator === '=' && to.value?.kind === 'empty');
  for (const use of slot.assignments.filter((each) => each.file !== file && empties(each))) {
    const isMocked = project.modules.mockersOf(file).includes(use.file);
    if (isMocked || !project.isEditable(use.file) || !isTestFile(use.file)) continue;
    const tree = project.tree(use.file);
    const target = use.inherited < use.path.length ? tree.nodeOf(use) : undefined;
    const write = target && outermostWrapper(target).parent;
    const isAlone = write?.parent?.type === 'ExpressionStatement' || write?.parent?.type === 'ArrowFunctionExpression';
    if (target?.type !== 'MemberExpression' || !write || !isAlone || tree.hasCommentIn(write)) continue;
    const owner = unwrap(target.object);
    // A type that is declared for the cast, or a comment that excuses it, would be left unused.
    const needsOwnType = tree.scopes
      .referencesIn(write)
      .some(
        ({ node, variable }) =>
          variable && !contains(owner, node) && !declarationsOf(variable)[0]?.parent?.type.startsWith('Import'),
      );
    if (needsOwnType || isUnderDirective(tree, write.start)) {
      const leftOver = needsOwnType ? 'the type that it casts to' : 'the comment that excuses it';
      notes.push(`${project.placeOf(use)} can call resetInstance(), and do without ${leftOver}.`);
    } else if (owner.type === 'Identifier' || owner.type === 'MemberExpression') {
      // The semicolon in `;(Config as any).one` has no more use.
      const start =
        tree.text[write.start - 1] === ';' && tree.startsLine(write.start - 1) ? write.start - 1 : write.start;
      edits.push(tree.replace({ start, end: write.end }, `${tree.textOf(owner)}.resetInstance()`));
    }
  }
  return { edits, notes };
}
