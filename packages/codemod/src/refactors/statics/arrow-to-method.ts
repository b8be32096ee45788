import type { FunctionNode } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { indented } from '../../edit/blocks.js';
import { setModifiers } from '../../edit/modifiers.js';
import type { ClassModel } from '../../model/classes/class-model.js';
import { memberName } from '../../model/classes/members.js';
import { listingOf } from '../../model/classes/reflection.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Edit } from '../../syntax/edits.js';

/** An arrow function in a static field never learns which class it was called on. `lines` go above an expression body. */
export function arrowToMethod(
  { project, tree, binding }: ClassModel,
  member: ClassElement,
  fn: FunctionNode,
  lines: readonly string[],
): Edit[] {
  if (member.type !== 'PropertyDefinition' || member.typeAnnotation || member.value !== fn || !fn.body) {
    throw new Skip(
      'unsupported-shape',
      `${binding.name}.${memberName(member)} is an arrow function with a type of its own.`,
    );
  }
  const listing = listingOf(project, binding, [memberName(member) ?? '']);
  if (listing) {
    throw new Skip(
      'unsupported-shape',
      `${project.placeOf(listing)} may list ${memberName(member)}, which has to become a method.`,
    );
  }
  const start = fn.async ? tree.nextToken(fn.start + 'async'.length) : fn.start;
  const signatureEnd = fn.returnType?.end ?? fn.params.at(-1)?.end ?? start;
  const arrow = tree.find('=>', signatureEnd);
  const isBlock = fn.body.type === 'BlockStatement';
  // A comment between `return` and its value could end the statement, so it goes above.
  const token = tree.nextToken(arrow + 2);
  const above = tree.commentsIn({ start: arrow, end: token }).map((comment) => tree.textOf(comment));
  const afterArrow = isBlock ? (tree.commentsIn({ start: arrow, end: token })[0]?.start ?? token) : token;
  const isBare = fn.params[0]?.start === start;
  const indent = tree.indentAt(member.start);
  const opening = ['{', ...lines, ...above, 'return '].join('\n').replaceAll('\n', '\n\t');
  return [
    ...setModifiers(tree, member, { readonly: false }),
    ...(fn.async ? [tree.insert(member.key.start, 'async ')] : []),
    tree.replace({ start: member.key.end, end: start }, isBare ? '(' : ''),
    tree.replace(
      { start: isBare ? signatureEnd : arrow, end: afterArrow },
      (isBare ? ') ' : '') + (isBlock ? '' : indented(tree, opening, indent)),
    ),
    tree.replace({ start: fn.end, end: member.end }, isBlock ? '' : `${tree.style.semicolon}\n${indent}}`),
  ];
}
