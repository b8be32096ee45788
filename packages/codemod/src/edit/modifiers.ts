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
  const isWritten = member.type === 'TSParameterProperty' || accessKeyword(tree, owner, access) !== '';
  return setModifiers(tree, member, { [member.accessibility]: false, [access]: isWritten });
}

function changeAccessTag(tree: Tree, member: Node, access: Access): Edit[] {
  const comment = tree.comments.findLast(({ end }) => end <= member.start);
  if (!comment || tree.text.slice(comment.end, member.start).trim() !== '') return [];
  const tag = /@(private|protected)\b/.exec(tree.textOf(comment));
  if (!tag || tag[1] === access) return [];
  const start = comment.start + tag.index;
  return [tree.replace({ start, end: start + tag[0].length }, `@${access}`)];
}

const MODIFIER_ORDER = [
  'declare',
  'public',
  'protected',
  'private',
  'static',
  'abstract',
  'override',
  'readonly',
] as const;

export type Modifiers = Partial<Record<(typeof MODIFIER_ORDER)[number], boolean>>;

/** Adds and removes the modifiers of a member or a parameter property, in the order that the compiler demands. */
export function setModifiers(tree: Tree, member: Node, wanted: Modifiers): Edit[] {
  const decorators = 'decorators' in member ? member.decorators : undefined;
  const name = 'key' in member ? member.key : 'parameter' in member ? member.parameter : member;
  let at = tree.nextToken(Math.max(decorators?.at(-1)?.end ?? 0, member.start));
  return MODIFIER_ORDER.flatMap((modifier) => {
    const start = at;
    const isWritten = start < name.start && tree.text.startsWith(modifier, start);
    if (isWritten) at = tree.nextToken(start + modifier.length);
    if (isWritten === (wanted[modifier] ?? isWritten)) return [];
    const end = tree.hasCommentIn({ start, end: at }) ? start + modifier.length : at;
    return [tree.replace({ start, end }, isWritten ? '' : `${modifier} `)];
  });
}
