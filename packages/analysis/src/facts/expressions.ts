import type { CallExpression, JSXOpeningElement, Node } from 'oxc-parser';
import {
  forEachChild,
  isFunction,
  memberName,
  startOf,
  stringValue,
  unwrap,
  wrappedBy,
  type FunctionNode,
} from '../syntax/nodes.js';
import { followChain, recordContents } from './chains.js';
import { visitClass } from './classes.js';
import { visitFunction } from './functions.js';
import { evaluateArray, evaluateObject, freezeIf, isConstAssertion, sharedIn } from './literals.js';
import { importedBy } from './modules.js';
import { assignTo, evaluateAssignment } from './patterns.js';
import { lookUp } from './scopes.js';
import { CALL, MANY_ARGUMENTS, type Binding, type Destination, type Reference, type Use, type Value } from './types.js';
import { EMPTY, globalName, optionsOf, PRIMITIVE, reference, UNKNOWN } from './values.js';
import { ALIASED, beginUse, DISCARDED, markMixed, READ, record, SPREAD, STORED, TESTED, type Walk } from './walk.js';

const SUPER: Destination = { role: 'super' };
const RENDERED: Destination = { role: 'rendered' };

const DELETED: Destination = { role: 'deleted' };
const COMPARISONS: ReadonlySet<string> = new Set(['==', '===', '!=', '!==', 'in', 'instanceof']);
const MOST_OPTIONS = 8;

export function either(values: Value[]): Value {
  const options = values.some(({ kind }) => kind === 'either') ? values.flatMap(optionsOf) : values;
  return { kind: 'either', options: options.slice(0, MOST_OPTIONS) };
}

/** `isSubclass ? this : Config` is no real choice, as the facts take both for the class. */
function choice(first: Value, second: Value): Value {
  const value = either([first, second]);
  const isSame =
    first.kind === 'reference' &&
    second.kind === 'reference' &&
    first.root === second.root &&
    first.path === second.path;
  return isSame ? value : markMixed(value);
}

/** Evaluates the initial value of a binding, so that a class, function or literal knows whose it is. */
export function evaluateAs(walk: Walk, node: Node, binding: Binding): Value {
  const inner = unwrap(node);
  if (inner.type === 'ClassExpression' || inner.type === 'ClassDeclaration') return visitClass(walk, inner, binding);
  if (isFunction(inner)) return visitFunction(walk, inner, { name: binding.name, binding });
  const into = reference(binding);
  const to: Destination = { role: 'aliased', into };
  if (inner.type !== 'ObjectExpression') return evaluate(walk, node, to);
  return freezeIf(isConstAssertion(node), evaluateObject(walk, inner, to, into));
}

/** Records the uses in an expression and gives what is known of its value. */
export function evaluate(walk: Walk, node: Node, to: Destination, name?: string): Value {
  switch (node.type) {
    case 'Identifier':
      return evaluateName(walk, node, to);
    case 'Literal':
      if (typeof node.value === 'string')
        return walk.fn ? PRIMITIVE : { kind: 'primitive', text: walk.pool.name(node.value) };
      return node.raw === 'null' ? EMPTY : PRIMITIVE;
    case 'CallExpression':
      return evaluateCall(walk, node, to);
    case 'MemberExpression':
    case 'NewExpression':
    case 'ThisExpression':
      return record(walk, followChain(walk, node), to);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return visitFunction(walk, node, { name });
    case 'ObjectExpression':
      return evaluateObject(walk, node, to);
    case 'ArrayExpression':
      return evaluateArray(walk, node, to);
    case 'AssignmentExpression':
      return evaluateAssignment(walk, node, to);
    case 'UpdateExpression':
      assignTo(walk, node.argument, { role: 'assigned', operator: node.operator, value: PRIMITIVE });
      return PRIMITIVE;
    case 'UnaryExpression':
      if (node.operator === 'delete') assignTo(walk, node.argument, DELETED);
      else evaluate(walk, node.argument, node.operator === '!' || node.operator === 'typeof' ? TESTED : READ);
      return node.operator === 'void' ? EMPTY : PRIMITIVE;
    case 'BinaryExpression': {
      const compares = COMPARISONS.has(node.operator);
      evaluate(walk, node.left, compares ? TESTED : READ);
      evaluate(walk, node.right, compares ? TESTED : READ);
      return PRIMITIVE;
    }
    case 'LogicalExpression': {
      const isGuard = node.operator === '&&' || to.role === 'discarded';
      const left = evaluate(walk, node.left, isGuard ? TESTED : to);
      const right = evaluate(walk, node.right, to);
      return isGuard ? right : choice(left, right);
    }
    case 'ConditionalExpression':
      evaluate(walk, node.test, TESTED);
      return choice(evaluate(walk, node.consequent, to), evaluate(walk, node.alternate, to));
    case 'AwaitExpression':
      return evaluate(walk, node.argument, to);
    case 'SequenceExpression':
      for (const each of node.expressions.slice(0, -1)) evaluate(walk, each, DISCARDED);
      return evaluate(walk, node.expressions.at(-1) as Node, to);
    case 'TemplateLiteral':
      for (const each of node.expressions) evaluate(walk, each, READ);
      return PRIMITIVE;
    case 'TaggedTemplateExpression': {
      const use = followChain(walk, node.tag);
      use.path.push(CALL);
      if (use.argumentCount < 0) use.argumentCount = MANY_ARGUMENTS;
      for (const each of node.quasi.expressions) evaluate(walk, each, STORED);
      return record(walk, use, to);
    }
    case 'ClassExpression':
      return visitClass(walk, node, undefined);
    case 'ImportExpression': {
      const specifier = stringValue(node.source);
      walk.facts.hasComputedImport ||= specifier === undefined;
      if (specifier === undefined) return (evaluate(walk, node.source, READ), UNKNOWN);
      return record(walk, beginUse(walk, importedBy(walk, specifier, 'later'), startOf(node), false), to);
    }
    case 'JSXElement':
      evaluateTag(walk, node.openingElement);
      for (const child of node.children) if (child.type !== 'JSXText') evaluate(walk, child, STORED);
      return UNKNOWN;
    case 'JSXAttribute':
      if (node.value && node.value.type !== 'Literal') evaluate(walk, node.value, STORED);
      return UNKNOWN;
    case 'JSXExpressionContainer':
      evaluate(walk, node.expression, STORED);
      return UNKNOWN;
    case 'JSXSpreadAttribute':
      return evaluate(walk, node.argument, SPREAD);
    case 'MetaProperty':
      return node.meta.name === 'new' ? record(walk, followChain(walk, node), to) : UNKNOWN;
    default: {
      const inner = wrappedBy(node);
      if (inner) return freezeIf(isConstAssertion(node), evaluate(walk, inner, to, name));
      forEachChild(node, (child) => evaluate(walk, child, STORED));
      return UNKNOWN;
    }
  }
}

function evaluateName(walk: Walk, node: Node & { type: 'Identifier' }, to: Destination): Value {
  if (node.name === 'undefined') return EMPTY;
  const use = record(walk, followChain(walk, node), to);
  if (use.root.kind !== 'local') return use;
  const value = lookUp(walk, node.name)?.value ?? UNKNOWN;
  recordContents(walk, value, use.start, to);
  return value.kind === 'empty' ? UNKNOWN : value;
}

function evaluateCall(walk: Walk, node: CallExpression, to: Destination): Value {
  const callee = unwrap(node.callee);
  const object = callee.type === 'MemberExpression' ? unwrap(callee.object) : undefined;
  const method = memberName(callee);
  if (isFunction(callee)) return evaluateImmediateCall(walk, callee, node.arguments);
  if (isFunction(object) && method === 'call') return evaluateImmediateCall(walk, object, node.arguments.slice(1));
  const [first] = node.arguments;
  if (first && object?.type === 'Identifier' && first.type !== 'SpreadElement') {
    if (object.name === 'Object' && method === 'freeze') return freezeIf(true, evaluate(walk, first, to));
    if (object.name === 'Object' && method === 'seal') return evaluate(walk, first, to);
    if (object.name === 'Promise' && method === 'resolve') return evaluate(walk, first, to);
    if (object.name === 'Promise' && method === 'all' && to.role === 'destructured') return evaluate(walk, first, to);
  }
  const firstUse = walk.facts.uses.length;
  const call = record(walk, followChain(walk, node), callee.type === 'Super' ? SUPER : to);
  const isCopy = method === 'assign' && first?.type === 'ObjectExpression' && globalName(call) === 'Object.assign.()';
  if (isCopy && walk.fn) call.copyOf = copiedByAssign(walk.facts.uses.slice(firstUse));
  return call;
}

function copiedByAssign(argumentUses: Use[]): Reference | undefined {
  return argumentUses.find((use) => globalName(use.to.into) === 'Object.assign' && !use.to.nested && sharedIn(use));
}

function evaluateImmediateCall(walk: Walk, callee: FunctionNode, argumentNodes: readonly Node[]): Value {
  const [firstArgument, ...unfollowed] = argumentNodes.map((each) => evaluate(walk, each, ALIASED));
  unfollowed.forEach(markMixed);
  const immediate = !callee.async && !callee.generator;
  const { fn } = visitFunction(walk, callee, { immediate, once: immediate && walk.scope.once, firstArgument });
  return fn.returns.length > 1 ? either(fn.returns) : (fn.returns[0] ?? UNKNOWN);
}

function evaluateTag(walk: Walk, { name, attributes }: JSXOpeningElement): void {
  const isComponent =
    name.type === 'JSXMemberExpression' || (name.type === 'JSXIdentifier' && /^[^a-z]/.test(name.name));
  if (isComponent) record(walk, followChain(walk, name), RENDERED);
  for (const attribute of attributes) evaluate(walk, attribute, STORED);
}
