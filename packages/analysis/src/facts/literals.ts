import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser';
import { keyName, startOf } from '../syntax/nodes.js';
import { evaluate } from './expressions.js';
import { visitFunction } from './functions.js';
import { plainMember } from './members.js';
import { elementOf } from './patterns.js';
import { CALL, type Destination, type Member, type Reference, type Value } from './types.js';
import { EMPTY, UNKNOWN } from './values.js';
import { ALIASED, ITERATED, READ, SPREAD, type Walk } from './walk.js';

const RETURNED_IN_LITERAL: Destination = { role: 'returned', nested: true };

export function evaluateObject(walk: Walk, node: ObjectExpression, to: Destination, self?: Reference): Value {
  const inner = inLiteral(to);
  const members: Member[] = [];
  let open = false;
  let copyOf: Reference | undefined;
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const source = evaluate(walk, property.argument, SPREAD);
      copyOf ??= sharedIn(source);
      open = true;
      continue;
    }
    if (property.computed) evaluate(walk, property.key, READ);
    const name = walk.pool.name(keyName(property.key, property.computed));
    const form: string = property.kind;
    const kind = form === 'get' ? 'getter' : form === 'set' ? 'setter' : 'method';
    const value =
      property.value.type === 'FunctionExpression'
        ? visitFunction(walk, property.value, { name, kind, self })
        : evaluate(walk, property.value, inner, name);
    if (name === undefined) open = true;
    else members.push(plainMember(name, value.kind === 'function' ? kind : 'field', startOf(property.key), value));
  }
  return { kind: 'object', members: walk.pool.finished(members), frozen: false, open, copyOf };
}

export function evaluateArray(walk: Walk, node: ArrayExpression, to: Destination): Value {
  const inner = inLiteral(to);
  const elements = node.elements.map((element) => {
    if (element?.type !== 'SpreadElement') return element ? evaluate(walk, element, inner) : EMPTY;
    const source = sharedIn(evaluate(walk, element.argument, ITERATED));
    return source && walk.fn ? elementOf(source) : UNKNOWN;
  });
  return { kind: 'array', elements, frozen: false };
}

function inLiteral(to: Destination): Destination {
  if (to.role === 'destructured' || to === ALIASED) return to === ALIASED ? { role: 'aliased', nested: true } : ALIASED;
  if (to.nested) return to;
  if (to.role === 'argument') return { role: 'argument', into: to.into, index: to.index, key: to.key, nested: true };
  return to.role === 'returned' ? RETURNED_IN_LITERAL : { role: 'stored', into: to.into, nested: true };
}

/** A place that outlives the call. */
export function sharedIn(value: Value): Reference | undefined {
  return value.kind === 'reference' && value.root.kind === 'binding' && !value.path.includes(CALL) ? value : undefined;
}

export function isConstAssertion(node: Node): boolean {
  if (node.type === 'TSSatisfiesExpression') return isConstAssertion(node.expression);
  if (node.type !== 'TSAsExpression' || node.typeAnnotation.type !== 'TSTypeReference') return false;
  return node.typeAnnotation.typeName.type === 'Identifier' && node.typeAnnotation.typeName.name === 'const';
}

export function freezeIf(frozen: boolean, value: Value): Value {
  return frozen && (value.kind === 'object' || value.kind === 'array') ? { ...value, frozen } : value;
}
