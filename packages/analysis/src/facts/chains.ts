import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { isFunction, keyName, memberName, startOf, stringValue, unwrap, wrappedBy } from '../syntax/nodes.js';
import {
  ARGUMENT_MUTATORS,
  GLOBAL_OBJECT_NAMES,
  ITERATION_METHODS,
  MUTATORS,
  SYNCHRONOUS_METHODS,
} from './built-ins.js';
import { evaluate } from './expressions.js';
import { visitFunction } from './functions.js';
import { moduleLoadedBy, noteMock } from './modules.js';
import { lookUp } from './scopes.js';
import { sharedMemberAt } from './shallow-copies.js';
import { CALL, ELEMENT, MANY_ARGUMENTS, NEW, type Destination, type Reference, type Use, type Value } from './types.js';
import { GLOBAL, isComputed, isInvocation, LOCAL, OWN_EXPORTS, PRIMITIVE, reference, runnerOf } from './values.js';
import { ALIASED, beginUse, ITERATED, READ, record, STORED, type ScopeEntry, type Walk } from './walk.js';

// Aliases of aliases could otherwise make a path as long as the file.
const LONGEST_ALIAS = 16;

/** The reference that a value stands for. Of several, one that outlives the call is the one that matters. */
export function aliasIn(value: Value): Reference | undefined {
  if (value.kind === 'reference') return value.path.length <= LONGEST_ALIAS ? value : undefined;
  if (value.kind !== 'either') return undefined;
  const references = value.options.filter((option) => option.kind === 'reference');
  const found = references.find(({ root }) => root.kind !== 'parameter' && root.kind !== 'local') ?? references[0];
  return found && aliasIn(found);
}

export function isImportAlias({ root, path }: Reference): boolean {
  return root.kind === 'module' && !path.some(isInvocation);
}

export function noteLocalWrite(walk: Walk, variable: ScopeEntry, start: number): void {
  const writer = runnerOf(walk.fn);
  if (!variable.fn || writer === runnerOf(variable.fn)) return;
  variable.fn.closureWrite ??= start;
  if (writer) writer.writesCaptured = true;
}

/** Builds the use that ends at this node, and visits what stands beside the chain: arguments and computed keys. */
export function followChain(walk: Walk, node: Node, written = false): Use {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return beginAtName(walk, node.name, startOf(node), written);
    case 'ThisExpression':
    case 'Super': {
      const use = beginUse(walk, walk.self ?? reference(LOCAL), startOf(node), false);
      use.viaThis = true;
      return use;
    }
    case 'MetaProperty': {
      // `new.target` is the class, as `this.constructor` is.
      const owner = node.meta.name === 'new' && walk.self?.root.kind === 'instance' ? walk.self.root.class : undefined;
      const use = beginUse(walk, reference(owner?.binding ?? LOCAL), startOf(node), false);
      use.viaThis = true;
      return use;
    }
    case 'MemberExpression': {
      const { object } = node;
      const shared = written && object.type === 'MemberExpression' ? sharedMemberAt(walk, object) : undefined;
      const use = shared ?? followChain(walk, object, written);
      addStep(use, keyName(node.property, node.computed) ?? computedStep(walk, node.property));
      return use;
    }
    case 'JSXMemberExpression':
    case 'TSQualifiedName': {
      const [object, property] = 'left' in node ? [node.left, node.right] : [node.object, node.property];
      const use = followChain(walk, object);
      addStep(use, property.name);
      return use;
    }
    case 'CallExpression':
    case 'NewExpression':
      return followCall(walk, node);
    case 'AwaitExpression':
      return followChain(walk, node.argument, written);
    default: {
      const inner = wrappedBy(node);
      if (inner) return followChain(walk, inner, written);
      const from = aliasIn(evaluate(walk, node, ALIASED)) ?? reference(LOCAL);
      return beginUse(walk, from, startOf(node), !isImportAlias(from));
    }
  }
}

function beginAtName(walk: Walk, name: string, start: number, written: boolean): Use {
  const variable = lookUp(walk, name);
  if (!variable) {
    if (name === 'arguments') return beginUse(walk, reference(LOCAL), start, false);
    if (name === 'exports') return beginUse(walk, reference(OWN_EXPORTS), start, false);
    return beginUse(walk, reference(GLOBAL, GLOBAL_OBJECT_NAMES.has(name) ? [] : [name]), start, false);
  }
  if (variable.binding) return beginUse(walk, reference(variable.binding), start, false);
  variable.isNamed = true;
  if (written && isOwnContainer(variable.value)) noteLocalWrite(walk, variable, start);
  const from: Reference & Partial<Use> = aliasIn(variable.value) ?? reference(LOCAL);
  const use = beginUse(walk, from, start, !isImportAlias(from));
  // `var self = this`
  if (from.root === LOCAL && from.viaThis) use.viaThis = true;
  return use;
}

function isOwnContainer(value: Value): boolean {
  if (value.kind !== 'reference') return value.kind === 'object' || value.kind === 'array';
  return value.root === GLOBAL && value.path[1] === NEW && (value.path[0] === 'Map' || value.path[0] === 'Set');
}

function addStep(use: Use, step: string): void {
  const { root, path } = use;
  if (step === 'exports' && root === GLOBAL && path.length === 1 && path[0] === 'module') {
    Object.assign(use, { root: OWN_EXPORTS, path: [], inherited: 0 });
  } else if (step === 'constructor' && root.kind === 'instance' && path.length === 0 && root.class.binding) {
    use.root = root.class.binding;
  } else {
    path.push(step);
  }
}

function computedStep(walk: Walk, key: Node): string {
  evaluate(walk, key, READ);
  const inner = unwrap(key);
  const binding = inner.type === 'Identifier' ? lookUp(walk, inner.name)?.binding : undefined;
  if (binding?.declaration !== 'const' && binding?.declaration !== 'import') {
    const symbol = inner.type === 'CallExpression' ? stringValue(inner.arguments[0]) : undefined;
    const isSymbol = inner.type === 'CallExpression' && memberName(inner.callee) === 'for';
    return isSymbol && symbol !== undefined ? `[${symbol}]` : ELEMENT;
  }
  return (binding.value.kind === 'primitive' && binding.value.text) || `[${binding.name}]`;
}

function followCall(walk: Walk, node: CallExpression | NewExpression): Use {
  const loaded = moduleLoadedBy(walk, node);
  if (loaded) return beginUse(walk, loaded, startOf(node), false);
  const method = memberName(node.callee) ?? '';
  const use = followChain(walk, node.callee, MUTATORS.has(method));
  const isSuperCall = node.callee.type === 'Super';
  if (isSuperCall) Object.assign(use, superclassOf(use), { viaThis: false });
  noteMock(walk, node, method);
  use.given = runnerOf(walk.fn) ? undefined : [];
  const spreads = visitArguments(walk, node.arguments, use, method);
  const count = spreads ? MANY_ARGUMENTS : node.arguments.length;
  if (use.argumentCount < 0) use.argumentCount = count;
  if (node.type === 'NewExpression' ? !isNamed(walk, node.callee, use) : method === 'construct') {
    const argumentCount = node.type === 'NewExpression' ? count : MANY_ARGUMENTS;
    walk.facts.unnamedBuilds.push({ callee: reference(use.root, walk.pool.path(use.path)), argumentCount });
  }
  use.path.push(node.type === 'NewExpression' || isSuperCall ? NEW : CALL);
  return use;
}

function isNamed(walk: Walk, callee: Node, { root, path }: Use): boolean {
  if (callee.type === 'Identifier' && lookUp(walk, callee.name)?.isDeclaration) return true;
  if (path.some((step) => step === CALL || isComputed(step))) return false;
  if (root.kind !== 'binding') return root.kind === 'global' || root.kind === 'module';
  const { value, reassigned } = root;
  return !reassigned && value.kind !== 'either' && (value.kind !== 'reference' || !value.path.includes(CALL));
}

function superclassOf({ root }: Use): Pick<Use, 'root' | 'path'> {
  const parent = root.kind === 'instance' ? root.class.parent : undefined;
  return parent?.kind === 'reference' ? { root: parent.root, path: [...parent.path] } : { root: LOCAL, path: [] };
}

function visitArguments(walk: Walk, nodes: readonly Node[], callee: Use, method: string): boolean {
  let into: Reference | undefined;
  let spreads = false;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Node;
    if (node.type === 'Literal') {
      callee.given?.push(evaluate(walk, node, READ));
      continue;
    }
    if (node.type === 'SpreadElement') {
      spreads = true;
      evaluate(walk, node.argument, ITERATED);
      continue;
    }
    into ??= reference(callee.root, walk.pool.path(callee.path));
    if (isFunction(node)) {
      const immediate = !node.async && (ITERATION_METHODS.has(method) || SYNCHRONOUS_METHODS.has(method));
      const firstArgument = index === 0 ? callbackArgument(callee, method) : undefined;
      const value = visitFunction(walk, node, { passedTo: into, immediate, firstArgument });
      callee.given?.push(value);
    } else {
      const to: Destination = { role: 'argument', into, index, key: walk.pool.name(stringValue(nodes[index + 1])) };
      const value = evaluate(walk, node, to);
      callee.given?.push(value);
      if (index === 0 && callee.root === GLOBAL) noteBuiltInArgument(walk, callee, node, value);
    }
  }
  return spreads;
}

/** `Object.values(table)` lists its argument, and `Object.assign(state, patch)` changes it. */
function noteBuiltInArgument(walk: Walk, callee: Use, node: Node, value: Value): void {
  const name = callee.path[0] === 'Object' || callee.path[0] === 'Reflect' ? callee.path.join('.') : '';
  if (name === 'Object.values' || name === 'Object.entries') callee.listOf = aliasIn(value);
  const variable = node.type === 'Identifier' && ARGUMENT_MUTATORS.has(name) ? lookUp(walk, node.name) : undefined;
  if (variable && !variable.binding && isOwnContainer(variable.value)) noteLocalWrite(walk, variable, startOf(node));
}

function callbackArgument({ root, path, listOf }: Use, method: string): Value | undefined {
  if (root === LOCAL || (method !== 'then' && !ITERATION_METHODS.has(method))) return undefined;
  const receiver = { ...reference(root, path.slice(0, -1)), listOf };
  return method === 'then' ? reference(root, receiver.path) : elementAt(receiver);
}

/** An element of what a reference is. Those of `Object.values(table)` are the table's own. */
export function elementAt({ root, path, listOf }: Reference & Partial<Use>): Value {
  if (!listOf || path.length > 3) return reference(root, [...path, ELEMENT]);
  const element = reference(listOf.root, [...listOf.path, ELEMENT]);
  return path[1] === 'values' ? element : { kind: 'array', elements: [PRIMITIVE, element], frozen: false };
}

/** When a local literal goes somewhere, so does what it holds. */
export function recordContents(walk: Walk, value: Value, start: number, to: Destination, depth = 0): void {
  if (to.role !== 'argument' && to.role !== 'returned' && to !== STORED) return;
  const held = value.kind === 'object' ? value.members.map((member) => member.value) : [];
  for (const each of value.kind === 'array' ? value.elements.slice(0, 16) : held) {
    if (each.kind === 'reference') record(walk, beginUse(walk, each, start, true), { ...to, nested: true });
    else if (depth < 2) recordContents(walk, each, start, to, depth + 1);
  }
}
