import type { Class, Node } from 'oxc-parser';
import type { Edit } from '../syntax/edits.js';
import type { Tree } from '../syntax/tree.js';

export type Access = 'public' | 'protected' | 'private';

/** The modifier with its space. `public` is written only in a class whose author writes it. */
export function accessKeyword(tree: Tree, owner: Class, access: Access): string {
  const writesPublic = owner.body.body.some((member) => 'accessibility' in member && member.accessibility === 'public');
  return tree.isTypeScript && (access !== 'public' || writesPublic) ? `${access} ` : '';
}

/** Changes a `private` or `protected` member or parameter property. In JavaScript that is a tag of its comment. */
export function changeAccess(tree: Tree, owner: Class, member: Node, access: Access): Edit[] {
  if (!tree.isTypeScript) return changeAccessTag(tree, member, access);
  if (!('accessibility' in member) || !member.accessibility || member.accessibility === access) return [];
  const from = Math.max(member.decorators?.at(-1)?.end ?? 0, member.start);
  const start = tree.find(member.accessibility, from);
  const [keyword = ''] = /^\w+\s*/.exec(tree.text.slice(start, start + 200)) ?? [];
  const text = member.type === 'TSParameterProperty' ? `${access} ` : accessKeyword(tree, owner, access);
  return [tree.replace({ start, end: start + keyword.length }, text)];
}

function changeAccessTag(tree: Tree, member: Node, access: Access): Edit[] {
  const comment = tree.comments.findLast(({ end }) => end <= member.start);
  if (!comment || tree.text.slice(comment.end, member.start).trim() !== '') return [];
  const tag = /@(private|protected)\b/.exec(tree.textOf(comment));
  if (!tag || tag[1] === access) return [];
  const start = comment.start + tag.index;
  return [tree.replace({ start, end: start + tag[0].length }, `@${access}`)];
}
