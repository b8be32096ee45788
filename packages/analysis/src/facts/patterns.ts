import type { AssignmentExpression, Node } from 'oxc-parser';
import { keyName, memberName, startOf, unwrap } from '../syntax/nodes.js';
import { aliasIn, elementAt, followChain, isImportAlias, noteLocalWrite } from './chains.js';
import { either, evaluate, evaluateAs } from './expressions.js';
import { visitFunction } from './functions.js';
import { plainMember } from './members.js';
import { lookUp } from './scopes.js';
import { noteOwnMember } from './shallow-copies.js';
import { typeHint } from './type-hints.js';
import { ELEMENT, type Destination, type Use, type Value } from './types.js';
import { EMPTY, PRIMITIVE, reference, UNKNOWN } from './values.js';
import {
  ALIASED,
  beginUse,
  DESTRUCTURED,
  noteUntrackedMember,
  READ,
  record,
  setLocal,
  SPREAD,
  STORED,
  type Walk,
} from './walk.js';

type Mode = 'declare' | 'assign' | 'parameter';

export function declareWith(walk: Walk, id: Node, init: Node | null): void {
  if (id.type !== 'Identifier') {
    return bindPattern(walk, id, init ? evaluate(walk, init, DESTRUCTURED) : UNKNOWN, 'declare');
  }
  const variable = lookUp(walk, id.name);
  if (!variable) return;
  const { binding } = variable;
  if (binding) {
    binding.type = typeHint(walk, id.typeAnnotation);
    if (init) binding.value = evaluateAs(walk, init, binding);
  } else {
    setLocal(variable, init ? evaluate(walk, init, ALIASED, id.name) : EMPTY);
  }
}

/** An element of an array or collection. */
export function elementOf(source: Value): Value {
  if (source.kind === 'array') return source.elements.length > 0 ? either(source.elements.slice(0, 4)) : UNKNOWN;
  const from = aliasIn(source);
  return from ? elementAt(from) : UNKNOWN;
}

export function bindPattern(walk: Walk, pattern: Node, value: Value, mode: Mode): void {
  switch (pattern.type) {
    case 'ObjectPattern':
      return bindProperties(walk, pattern, value, mode);
    case 'ArrayPattern':
      return pattern.elements.forEach((element, index) => {
        const known = value.kind === 'array' ? value.elements[index] : undefined;
        if (element) bindPattern(walk, element, known ?? elementOf(value), mode);
      });
    case 'RestElement':
      return bindPattern(walk, pattern.argument, UNKNOWN, mode);
    case 'TSParameterProperty':
      return bindPattern(walk, pattern.parameter, value, mode);
    case 'AssignmentPattern': {
      const outer = walk.inDefault;
      walk.inDefault ||= mode === 'parameter' || isPartOfArgument(value);
      const fallback = evaluate(walk, pattern.right, pattern.left.type === 'Identifier' ? ALIASED : DESTRUCTURED);
      walk.inDefault = outer;
      return bindPattern(walk, pattern.left, either([value, fallback]), mode);
    }
    default: {
      if (mode === 'assign') return void assignTo(walk, pattern, { role: 'assigned', operator: '=', value });
      const variable = pattern.type === 'Identifier' ? lookUp(walk, pattern.name) : undefined;
      if (variable?.binding) variable.binding.value = value;
      else if (variable) setLocal(variable, value);
    }
  }
}

/** `const { clock = Clock.instance } = options` is a parameter's default as much as one in the parameter list is. */
function isPartOfArgument(value: Value): boolean {
  if (value.kind !== 'reference') return false;
  const { root, path } = value;
  return root.kind === 'parameter' ? path.length === 1 : root.kind === 'instance' && path[0] === 'props';
}

function bindProperties(walk: Walk, pattern: Node & { type: 'ObjectPattern' }, value: Value, mode: Mode): void {
  const source = aliasIn(value);
  for (const property of pattern.properties) {
    const use = source && beginUse(walk, source, startOf(property), !isImportAlias(source));
    if (property.type === 'RestElement') {
      if (use) record(walk, use, SPREAD);
      bindPattern(walk, property, UNKNOWN, mode);
      continue;
    }
    if (property.computed) evaluate(walk, property.key, READ);
    const name = keyName(property.key, property.computed);
    use?.path.push(name ?? ELEMENT);
    if (!use && name !== undefined) noteUntrackedMember(walk, name, false);
    const member = value.kind === 'object' ? value.members.find((each) => each.name === name) : undefined;
    const to = property.value.type === 'ObjectPattern' ? DESTRUCTURED : ALIASED;
    bindPattern(walk, property.value, use ? record(walk, use, to) : (member?.value ?? UNKNOWN), mode);
  }
}

/** Records a write. Gives the place written, unless that is a local variable. */
export function assignTo(walk: Walk, target: Node, to: Destination): Use | undefined {
  const inner = unwrap(target);
  const variable = inner.type === 'Identifier' ? lookUp(walk, inner.name) : undefined;
  if (variable && !variable.binding) {
    noteLocalWrite(walk, variable, startOf(inner));
    if (to.value) setLocal(variable, to.operator === '=' ? to.value : either([variable.value, to.value]));
    return undefined;
  }
  if (variable?.binding) variable.binding.reassigned = true;
  if (inner.type === 'MemberExpression') noteOwnMember(walk, inner);
  return record(walk, followChain(walk, inner, true), to);
}

export function evaluateAssignment(walk: Walk, node: AssignmentExpression, to: Destination): Value {
  const { left, right, operator } = node;
  if (left.type === 'ObjectPattern' || left.type === 'ArrayPattern') {
    const value = evaluate(walk, right, DESTRUCTURED);
    bindPattern(walk, left, value, 'assign');
    return value;
  }
  const keepsValue = operator === '=' || operator === '??=' || operator === '||=' || operator === '&&=';
  const write: Destination = { role: 'assigned', operator, value: undefined };
  const place = assignTo(walk, left, write);
  if (!keepsValue) {
    evaluate(walk, right, READ);
    return (write.value = PRIMITIVE);
  }
  if (!place) {
    write.value = evaluate(walk, right, to.role === 'discarded' ? ALIASED : to);
    assignTo(walk, left, write);
    return write.value;
  }
  write.value = evaluateStored(walk, right, place);
  if (write.value.kind === 'function') attachMethod(walk, left, write.value);
  const source = right.type === 'Identifier' ? lookUp(walk, right.name) : undefined;
  // After `slot = created`, the local variable is one more name for what the slot holds.
  const isShared = place.root.kind === 'binding' || place.root.kind === 'global';
  if (source && !source.binding && isShared && source.fn === walk.fn) source.value = place;
  if (to.role !== 'discarded') record(walk, beginUse(walk, place, place.start, true), to);
  return place;
}

/** After `self.add = () => …`, a local literal has that method. */
function attachMethod(walk: Walk, target: Node, method: Value): void {
  const name = memberName(target);
  const object = target.type === 'MemberExpression' ? unwrap(target.object) : undefined;
  const variable = object?.type === 'Identifier' ? lookUp(walk, object.name) : undefined;
  if (variable?.value.kind !== 'object' || name === undefined) return;
  const members = [...variable.value.members, plainMember(name, 'method', startOf(target), method)];
  variable.value = { ...variable.value, members };
}

function evaluateStored(walk: Walk, node: Node, place: Use): Value {
  const name = place.path.at(-1);
  if (node.type !== 'FunctionExpression' || name === undefined || place.root.kind !== 'binding') {
    return evaluate(walk, node, place.root.kind === 'local' ? STORED : { role: 'stored', into: place }, name);
  }
  return visitFunction(walk, node, { name, self: reference(place.root, place.path.slice(0, -1)) });
}
