import type { Singleton } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeWithComments, runsOf } from '../../../edit/blocks.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { openEdits } from '../../../refactors/constructors/open.js';
import { isWithin, overlap, type Edit, type Span } from '../../../syntax/edits.js';
import { constructorsOf, ownPart } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Factory } from '../roots/factory.js';
import type { AccessorParts } from './parts.js';

/** Removes the accessor's parts, and lets anyone build the class. */
export function deletionEdits(project: Project, parts: AccessorParts, isInRoot: boolean, factory?: Factory): Edit[] {
  const { tree, all, loadWrites, accessor, singleton } = parts;
  const nodes = all.flatMap((part) => (part.declaration && !(factory && part === accessor) ? [part.declaration] : []));
  const removals = removeTogether(tree, [...new Set([...nodes, ...loadWrites, ...lockOf(tree, singleton)])]);
  const owner = singleton.instanceClass;
  // Nobody imports a root, so its class needs no export.
  const isWanted = ({ start }: Edit): boolean => !isInRoot || !owner || (owner.start < start && start < owner.end);
  const opening = openingEdits(project, singleton)
    .filter(isWanted)
    .filter(
      (edit) =>
        !parts.holds(edit) &&
        !removals.some(
          (each) =>
            overlap(each, edit) && (edit.text !== '' || (isWithin(each, edit.start + 1) && edit.end <= each.end)),
        ),
    );
  return joinRemovals(project, [...removals, ...opening, ...(factory?.edits ?? [])]);
}

/** An empty private constructor only kept others from building the class, and its doc comment says no more. */
export function lockOf(tree: Tree, { instanceClass: owner }: Singleton): Node[] {
  if (owner?.file !== tree.file || owner.parent || owner.constructorAccess === 'public') return [];
  const all = constructorsOf(tree.classNode(owner));
  return all.filter(
    ({ value }) =>
      all.length === 1 && value.params.length === 0 && value.body?.body.length === 0 && !tree.hasCommentIn(value),
  );
}

function openingEdits(project: Project, singleton: Singleton): Edit[] {
  const { instanceClass, kind } = singleton;
  const edits = instanceClass && kind === 'accessor' ? attempt(() => openEdits(singleton, project)) : [];
  if (!(edits instanceof Skip)) return edits;
  if (instanceClass?.abstract) return [];
  throw edits;
}

/** A doc comment goes with what it describes. Any other may say more, and stays. */
export function removeTogether(tree: Tree, nodes: Node[], moved: readonly Span[] = []): Edit[] {
  const edits: Edit[] = [];
  const withCommas = nodes.map((node) => {
    const comma = node.type === 'Property' ? tree.find(',', node.end) : -1;
    return comma >= 0 && isWithin(node.parent as Node, comma) ? { ...node, end: comma + 1 } : ownPart(tree, node);
  });
  for (const node of runsOf(tree, withCommas)) {
    const span = { start: tree.startWithComments(node), end: tree.endWithComment(node) };
    const kept = tree.comments.filter(
      ({ start }) =>
        isWithin(span, start) && !tree.text.startsWith('/**', start) && !moved.some((each) => isWithin(each, start)),
    );
    const edit =
      kept.length === 0
        ? removeWithComments(tree, node)
        : tree.replace(span, kept.map((each) => tree.textOf(each)).join(`\n${tree.indentAt(node.start)}`));
    edits.push({ ...edit, start: Math.max(edit.start, edits.at(-1)?.end ?? 0) });
  }
  return edits;
}

/** Neighbours that both go may both claim the blank line between them. The one above them then goes too. */
export function joinRemovals(project: Project, edits: Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.file.localeCompare(b.file) || a.start - b.start)) {
    const previous = joined.at(-1);
    if (previous && overlap(previous, edit) && edit.text === '') {
      const above = /\n([ \t]*\r?\n)$/.exec(project.tree(edit.file).text.slice(0, previous.start))?.[1] ?? '';
      const takesAbove = previous.text === '' && edit.end > previous.end;
      joined[joined.length - 1] = {
        ...previous,
        start: previous.start - (takesAbove ? above.length : 0),
        end: Math.max(previous.end, edit.end),
      };
    } else joined.push(edit);
  }
  return joined;
}
