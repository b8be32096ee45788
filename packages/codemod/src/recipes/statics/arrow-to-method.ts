import type { FunctionNode } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import type { Edit } from '../../edit/edits.js';
import { indented } from '../../edit/members.js';
import { Skip } from '../../plan/skip-reasons.js';
import { memberName, type ClassModel } from './class-model.js';

/** An arrow function in a static field never learns which class it was called on. `lines` go above an expression body. */
export function arrowToMethod(
  { tree }: ClassModel,
  member: ClassElement,
  fn: FunctionNode,
  lines: readonly string[],
): Edit[] {
  if (member.type !== 'PropertyDefinition' || member.typeAnnotation || member.value !== fn || !fn.body) {
    throw new Skip('unsupported-shape', `${memberName(member)} is an arrow function with a type of its own.`);
  }
  const start = fn.async ? fn.start + (/^async\s*/.exec(tree.textOf(fn))?.[0].length ?? 0) : fn.start;
  const signatureEnd = fn.returnType?.end ?? fn.params.at(-1)?.end ?? start;
  const arrow = tree.find('=>', signatureEnd);
  const afterArrow = arrow + (/^=>\s*/.exec(tree.text.slice(arrow, fn.end))?.[0].length ?? 0);
  const isBare = !/[(<]/.test(tree.text.charAt(start));
  const indent = tree.indentAt(member.start);
  const isBlock = fn.body.type === 'BlockStatement';
  const modifiers = tree.text.slice(member.start, member.key.start);
  const readonly = member.start + modifiers.indexOf('readonly ');
  return [
    ...(member.readonly ? [tree.replace({ start: readonly, end: readonly + 'readonly '.length }, '')] : []),
    ...(fn.async ? [tree.insert(member.key.start, 'async ')] : []),
    tree.replace({ start: member.key.end, end: start }, isBare ? '(' : ''),
    tree.replace(
      { start: isBare ? signatureEnd : arrow, end: afterArrow },
      (isBare ? ') ' : '') +
        (isBlock ? '' : indented(tree, ['{', ...lines, 'return '].join('\n').replaceAll('\n', '\n\t'), indent)),
    ),
    tree.replace({ start: fn.end, end: member.end }, isBlock ? '' : `${tree.style.semicolon}\n${indent}}`),
  ];
}
