import { NEW } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { editedText, isWithin, type Edit } from '../../edit/edits.js';
import { descend } from '../../edit/tree.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Cell } from './cells.js';
import type { ClassModel } from './class-model.js';
import type { Redirection } from './redirect.js';

/** A cell's first value as another class would work it out, with tabs for the indentation of its later lines. */
export function initialValueFor(
  model: ClassModel,
  { initial, name }: Cell,
  { openings, stateful }: Redirection,
  self: string,
): string {
  const { tree, binding } = model;
  if (!initial) return 'undefined';
  descend(initial, (node) => {
    if (node.type === 'AwaitExpression' || (node.type === 'TemplateElement' && tree.textOf(node).includes('\n'))) {
      throw new Skip('unsupported-shape', `The first value of ${name} cannot be written a second time.`);
    }
  });
  const own = tree.facts.uses
    .filter(({ root, start, aliased }) => root === binding && !aliased && isWithin(initial, start))
    .filter(({ path: [first = ''] }) => first === NEW || stateful.has(first))
    .map(({ start }): Node => tree.nodeAt(start));
  const edits: Edit[] = [...openings, ...own.map((node) => tree.replace(node, self))];
  const indent = tree.indentAt(initial.start);
  const code = editedText(tree.text, initial, edits).replaceAll('\r', '').replaceAll(`\n${indent}`, '\n');
  return code.replace(/^[ \t]+/gm, (spaces) => spaces.replaceAll(tree.style.indent, '\t'));
}
