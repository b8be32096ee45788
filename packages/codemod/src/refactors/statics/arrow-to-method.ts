import type { FunctionNode } from '@unsingleton/analysis';
import type { ClassElement, Node } from 'oxc-parser';
import { indented } from '../../edit/blocks.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Edit, Span } from '../../syntax/edits.js';
import { memberName, type ClassModel } from './class-model.js';
import { listingOf } from './reflection.js';

/** An arrow function in a static field never learns which class it was called on. `lines` go above an expression body. */
export function arrowToMethod(
  { project, tree, binding }: ClassModel,
  member: ClassElement,
  fn: FunctionNode,
  lines: readonly string[],
): Edit[] {
  if (member.type !== 'PropertyDefinition' || member.typeAnnotation || member.value !== fn || !fn.body) {
    throw new Skip('unsupported-shape', `${memberName(member)} is an arrow function with a type of its own.`);
  }
  const listing = listingOf(project, binding);
  if (listing) {
    throw new Skip(
      'unsupported-shape',
      `${project.placeOf(listing)} may list ${memberName(member)}, which has to become a method.`,
    );
  }
  const start = fn.async ? fn.start + (/^async\s*/.exec(tree.textOf(fn))?.[0].length ?? 0) : fn.start;
  const signatureEnd = fn.returnType?.end ?? fn.params.at(-1)?.end ?? start;
  const arrow = tree.find('=>', signatureEnd);
  const isBlock = fn.body.type === 'BlockStatement';
  // A comment between `return` and its value could end the statement, so it goes above.
  const comments = isBlock
    ? []
    : tree.comments.filter((each) => arrow < each.start && each.end <= (fn.body as Node).start);
  const isBeforeParentheses = (each: Span): boolean =>
    tree.textWithoutComments.slice(arrow + 2, each.start).trim() === '';
  const above = comments.filter(isBeforeParentheses);
  const skipped = above.at(-1)?.end ?? arrow + 2;
  const afterArrow = skipped + tree.text.slice(skipped, fn.end).search(/\S/);
  const isBare = !/[(<]/.test(tree.text.charAt(start));
  const indent = tree.indentAt(member.start);
  const modifiers = tree.text.slice(member.start, member.key.start);
  const readonly = member.start + modifiers.indexOf('readonly ');
  return [
    ...(member.readonly ? [tree.replace({ start: readonly, end: readonly + 'readonly '.length }, '')] : []),
    ...(fn.async ? [tree.insert(member.key.start, 'async ')] : []),
    tree.replace({ start: member.key.end, end: start }, isBare ? '(' : ''),
    tree.replace(
      { start: isBare ? signatureEnd : arrow, end: afterArrow },
      (isBare ? ') ' : '') +
        (isBlock
          ? ''
          : indented(
              tree,
              ['{', ...lines, ...above.map((each) => tree.textOf(each)), 'return '].join('\n').replaceAll('\n', '\n\t'),
              indent,
            )),
    ),
    tree.replace({ start: fn.end, end: member.end }, isBlock ? '' : `${tree.style.semicolon}\n${indent}}`),
  ];
}
