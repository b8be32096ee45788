import { NEW } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { withTabs } from '../../edit/blocks.js';
import { codeFor } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import { editedText, isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { descend } from '../../syntax/tree.js';
import type { Cell } from './cells.js';
import type { ClassModel } from './class-model.js';
import type { Redirection } from './redirect.js';

/** The source that `initialValueFor` repeats. */
export function initialSource({ tree }: ClassModel, { initial, steps }: Cell): string {
  return [initial, steps].map((node) => (node ? tree.textOf(node) : '')).join(' ');
}

/**
 * A cell's first value as the class `self` would work it out, with tabs for the indentation of its later lines. It is
 * an expression, or the body of a function where the cell has `steps`.
 */
export function initialValueFor(model: ClassModel, cell: Cell, redirection: Redirection, self: string): string {
  const { tree, references } = model;
  const { initial, steps, name, type } = cell;
  const first = initial && repeated(model, initial, initial, redirection, self, []);
  if (!steps) return first ?? 'undefined';
  const own = references.filter(
    ({ host, names }) => host === steps && names.some((each) => redirection.stateful.has(each)),
  );
  if (own.some(({ names, access }) => !access || names[0] !== name)) {
    throw new Skip('unsupported-shape', `The static block that builds ${name} uses other state too.`);
  }
  const local = freeName(['value', 'first'], (each) => mentions(initialSource(model, cell), each));
  const inside = { start: steps.body[0]?.start ?? steps.end, end: steps.body.at(-1)?.end ?? steps.end };
  const replaced = own.map(({ access, node }) => tree.replace(access ?? node, local));
  const keyword = own.some(({ use }) => use.to.role === 'assigned' && use.path.length === 1) ? 'let' : 'const';
  return codeFor(tree)`{
\t${keyword} ${local}${type ? `: ${tree.textOf(type)}` : ''}${first ? ` = ${first}` : ''};
\t${repeated(model, steps, inside, redirection, self, replaced)}
\treturn ${local};
}`;
}

function repeated(
  { tree, binding }: ClassModel,
  node: Node,
  span: Span,
  { openings, stateful }: Redirection,
  self: string,
  made: readonly Edit[],
): string {
  descend(node, (each) => {
    if (each.type === 'AwaitExpression' || (each.type === 'TemplateElement' && tree.textOf(each).includes('\n'))) {
      throw new Skip('unsupported-shape', 'The first value of a static field cannot be written a second time.');
    }
  });
  const own = tree.facts.uses
    .filter(({ root, start, aliased }) => root === binding && !aliased && isWithin(span, start))
    .filter(({ path: [first = ''] }) => first === NEW || stateful.has(first))
    .map(({ start }) => tree.replace(tree.nodeAt(start), self));
  const others = [...openings, ...own].filter(({ start }) => !made.some((edit) => isWithin(edit, start)));
  return withTabs(tree, editedText(tree.text, span, [...made, ...others]), span.start);
}
