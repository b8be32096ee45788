import type { Singleton } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeWithComments, runsOf } from '../../../edit/blocks.js';
import type { Project } from '../../../project/project.js';
import { contains, isWithin, overlap, type Edit, type Span } from '../../../syntax/edits.js';
import { constructorsOf, ownPart } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';

/** An empty private constructor only kept others from building the class, and its doc comment says no more. */
export function lockOf(tree: Tree, { instanceClass: owner }: Singleton): Node[] {
  if (owner?.file !== tree.file || owner.parent || owner.constructorAccess === 'public') return [];
  const all = constructorsOf(tree.classNode(owner));
  return all.filter(
    ({ value }) =>
      all.length === 1 && value.params.length === 0 && value.body?.body.length === 0 && !tree.hasCommentIn(value),
  );
}

/** A doc comment goes with what it describes. Any other may say more, and stays. */
export function removeTogether(tree: Tree, nodes: Node[], moved: readonly Span[] = []): Edit[] {
  const edits: Edit[] = [];
  const outermost = [...new Set(nodes)].filter((node) => !nodes.some((each) => each !== node && contains(each, node)));
  const withCommas = outermost.map((node) => {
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
