import { NEW } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { textForMove } from '../../edit/moves.js';
import { codeFor } from '../../edit/template.js';
import { Skip } from '../../plan/skip-reasons.js';
import { isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { freeName } from '../../syntax/names.js';
import { isAwait, someBelow } from '../../syntax/nodes.js';
import { hasName, ownThisIn } from '../../syntax/references.js';
import type { OwnField } from './own-fields.js';
import type { Redirection } from './redirect.js';
import type { SingletonClass } from './singleton-class.js';

/** The code that `initialValueFor` repeats. */
export function initialCode({ initial, steps }: OwnField): Node[] {
  return [initial, steps].filter((node) => node !== undefined);
}

/** A name that the repeated code of these fields does not have. */
export function nameBeside(fields: readonly OwnField[], candidates: readonly string[]): string {
  return freeName(candidates, (name) => fields.flatMap(initialCode).some((code) => hasName(code, name)));
}

/**
 * A field's first value as the class `self` would work it out. It is an expression, or the body
 * of a function where the field has `steps`.
 */
export function initialValueFor(
  model: SingletonClass,
  field: OwnField,
  redirection: Redirection,
  self: string,
): string {
  const { tree, references } = model;
  const { initial, steps, name, type } = field;
  const first = initial && repeated(model, initial, initial, redirection, self, []);
  if (!steps) return first ?? 'undefined';
  const own = references.filter(
    ({ host, names }) => host === steps && names.some((each) => redirection.stateful.has(each)),
  );
  if (own.some(({ names, access }) => !access || names[0] !== name)) {
    throw new Skip('unsupported-shape', `The static block that builds ${name} uses other state too.`);
  }
  const local = nameBeside([field], ['value', 'first']);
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
  { tree, binding }: SingletonClass,
  node: Node,
  span: Span,
  { openings, stateful }: Redirection,
  self: string,
  made: readonly Edit[],
): string {
  if (someBelow(node, isAwait, false))
    throw new Skip('unsupported-shape', `A first value of ${binding.name} is awaited, and cannot be repeated.`);
  if (ownThisIn(node).some(({ type }) => type === 'Super'))
    throw new Skip('meaning-changes', `A first value of ${binding.name} uses \`super\`.`);
  const own = tree.facts.uses
    .filter(({ root, start, aliased }) => root === binding && !aliased && isWithin(span, start))
    .filter(({ path: [first = ''], viaThis }) => first === NEW || stateful.has(first) || (viaThis && first[0] !== '#'))
    .map(({ start }) => tree.replace(tree.nodeAt(start), self));
  const others = [...openings, ...own].filter(({ start }) => !made.some((edit) => isWithin(edit, start)));
  return textForMove(tree, span, { edits: [...made, ...others] });
}
