import type { Class, Node, ObjectExpression } from 'oxc-parser';
import { descendants } from '../syntax/located.js';
import { forEachBoundName, forEachChild, isFunction, keyName, startOf, unwrap } from '../syntax/nodes.js';
import type { FunctionNode } from '../syntax/nodes.js';
import { CALL, NEW, type FunctionFact, type Memo, type Use, type Value } from './types.js';
import { globalName, isInvocation } from './values.js';

/** A function that can be reached from what a helper returns. */
interface Offer {
  path: string[];
  node: FunctionNode;
}

/** `target = value`, or `target.set(key, value)`. */
interface Store {
  target: Node;
  value: Node;
  fillsIfEmpty: boolean;
  key?: Node;
}

/** The helper's parameters: the position for each name. */
type Positions = Map<string | undefined, number>;

const CLOCKS: ReadonlySet<string> = new Set(['Date', 'performance', 'setTimeout', 'requestAnimationFrame']);

/**
 * Recognises helpers such as `lazy(build)`, `Singleton<T>()` and `@singleton`. Their variables exist once for each call,
 * so they are no bindings and have no uses: the helper's tree is read instead.
 */
export function memosOf(node: FunctionNode, helper: FunctionFact): Memo[] | undefined {
  if (helper.children.length === 0 || helper.returns.length === 0) return undefined;
  if (!helper.children.some((child) => mayKeepResult(child, helper)) && !helper.returns.some(isClassOrProxy))
    return undefined;
  const keepsNothing =
    helper.closureWrite === undefined && helper.returns.every(({ kind }) => kind === 'object' || kind === 'unknown');
  if (keepsNothing) return undefined;
  const body = ownNodes(node);
  const parameters: Positions = new Map(node.params.map((each, index) => [dottedName(each) ?? '?', index]));
  // `let pending = build`, which lets go of the function after its call.
  for (const { id, init } of body.filter((each) => each.type === 'VariableDeclarator')) {
    const index = init ? parameters.get(dottedName(init)) : undefined;
    if (index !== undefined) parameters.set(dottedName(id), index);
  }
  const offers = returnedNodes(node).flatMap((each) => offersOf(each, body));
  const memos = offers.flatMap((offer): Memo[] => {
    const fn = functionAt(helper, startOf(offer.node));
    const kept = fn && keptBy(offer, parameters);
    if (!fn || !kept) return [];
    const resets = offers.filter((other) => other !== offer && empties(other.node, kept.slot)).map(({ path }) => path);
    const field = /^this\.([^#].*)/.exec(kept.slot)?.[1];
    const { path, builder, isKeyed } = kept;
    return [{ path, fn, builder, isKeyed, field: isKeyed ? undefined : field, resets }];
  });
  return memos.length > 0 ? memos : undefined;
}

/** Spares nearly all functions a second walk. */
function mayKeepResult({ returns, uses }: FunctionFact, helper: FunctionFact): boolean {
  const runsArgument = ({ root, path: [step], to }: Use): boolean =>
    root.kind === 'parameter' &&
    root.fn === helper &&
    (step === undefined ? to.role === 'argument' : isInvocation(step) || step === 'call' || step === 'apply');
  return returns.length > 0 && uses.some(runsArgument);
}

/** A proxy may come with more members, by way of `Object.assign`. */
function isClassOrProxy(value: Value): boolean {
  const name = globalName(value);
  return value.kind === 'class' || name === `Proxy.${NEW}` || name === `Object.assign.${CALL}`;
}

function functionAt({ children }: FunctionFact, start: number): FunctionFact | undefined {
  return children.find((child) => child.start === start);
}

/** The nodes of a function's body, less the insides of the functions and classes in it. */
function ownNodes({ body }: FunctionNode): Node[] {
  const nodes: Node[] = [];
  const visit = (node: Node): void => {
    nodes.push(node);
    if (!isFunction(node) && !isClass(node)) forEachChild(node, visit);
  };
  if (body) visit(body);
  return nodes;
}

function isClass(node: Node): node is Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

function returnedNodes(fn: FunctionNode): Node[] {
  if (fn.body && fn.body.type !== 'BlockStatement') return [fn.body];
  return ownNodes(fn).flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || []);
}

/** The value that a name is declared with among these nodes, or else the expression itself. */
function definitionOf(expression: Node, body: Node[]): Node {
  const node = unwrap(expression);
  if (node.type !== 'Identifier') return node;
  const found = body.find((each) => 'id' in each && each.id?.type === 'Identifier' && each.id.name === node.name);
  if (found?.type !== 'VariableDeclarator') return found ?? node;
  return found.init ? unwrap(found.init) : node;
}

function offersOf(returned: Node, body: Node[]): Offer[] {
  const name = dottedName(returned);
  const attached = body.flatMap((node): Offer[] => {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
    const isOnResult = name !== undefined && dottedName(node.left.object) === name;
    return isOnResult ? offer(keyName(node.left.property, node.left.computed), node.right, false, body) : [];
  });
  return [...offersOfValue(definitionOf(returned, body), body), ...attached];
}

function offersOfValue(node: Node, body: Node[]): Offer[] {
  if (isFunction(node)) return [{ path: [CALL], node }];
  if (isClass(node)) return offersOfClass(node, body);
  if (node.type === 'ObjectExpression') return offersOfObject(node, body);
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];
  const parts = node.arguments.map((each) => definitionOf(each, body));
  if (dottedName(node.callee) === 'Object.assign') return parts.flatMap((each) => offersOfValue(each, body));
  const handler = dottedName(node.callee) === 'Proxy' ? parts[1] : undefined;
  return (handler?.type === 'ObjectExpression' ? offersOfObject(handler, body) : [])
    .filter(({ path }) => path[0] === 'construct')
    .map((trap) => ({ ...trap, path: [NEW] }));
}

function offersOfObject({ properties }: ObjectExpression, body: Node[]): Offer[] {
  return properties.flatMap((each) =>
    each.type === 'Property' ? offer(keyName(each.key, each.computed), each.value, each.kind === 'get', body) : [],
  );
}

function offersOfClass(node: Class, body: Node[]): Offer[] {
  return node.body.body.flatMap((member) => {
    if (!('key' in member) || !member.value) return [];
    const kind = 'kind' in member ? member.kind : undefined;
    if (kind === 'constructor' && isFunction(member.value)) return [{ path: [NEW], node: member.value }];
    return member.static ? offer(keyName(member.key, member.computed), member.value, kind === 'get', body) : [];
  });
}

function offer(name: string | undefined, value: Node, isGetter: boolean, body: Node[]): Offer[] {
  const node = definitionOf(value, body);
  return name !== undefined && isFunction(node) ? [{ path: isGetter ? [name] : [name, CALL], node }] : [];
}

/** `value`, `this.made` or `Object.assign`. It stops at a computed key. */
function dottedName(expression: Node, body: Node[] = []): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'Identifier') return definitionOf(node, body).type === 'ThisExpression' ? 'this' : node.name;
  if (node.type !== 'MemberExpression') return undefined;
  const [object, key] = [dottedName(node.object, body), keyName(node.property, node.computed)];
  return object === undefined || key === undefined ? object : `${object}.${key}`;
}

function storesIn(nodes: Node[]): Store[] {
  return nodes.flatMap((node): Store[] => {
    if (node.type === 'AssignmentExpression') {
      const target = unwrap(node.left);
      const key = target.type === 'MemberExpression' && target.computed ? target.property : undefined;
      return [{ target, value: node.right, fillsIfEmpty: node.operator === '??=' || node.operator === '||=', key }];
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
    const [key, value] = node.arguments;
    return methodOf(node) === 'set' && value ? [{ target: node.callee.object, value, fillsIfEmpty: false, key }] : [];
  });
}

/** Where a function keeps what it builds, if it builds only on a condition and answers from that place. */
function keptBy(
  { node, path }: Offer,
  parameters: Positions,
): (Pick<Memo, 'path' | 'builder' | 'isKeyed'> & { slot: string }) | undefined {
  const body = ownNodes(node);
  if (body.some(dependsOnTimeOrCount) || body.some(forgetsWhenDone)) return undefined;
  const locals = new Set<string>();
  for (const each of [...node.params, ...body.flatMap((one) => (one.type === 'VariableDeclarator' ? one.id : []))]) {
    forEachBoundName(each, ({ name }) => locals.add(name));
  }
  const stores = storesIn(body);
  const withLocals = (code: Node): Node[] =>
    descendants(code).flatMap((each) => {
      if (each.type !== 'Identifier' || !locals.has(each.name)) return [each];
      const assigned = stores.filter(({ target }) => dottedName(target) === each.name).map(({ value }) => value);
      return [definitionOf(each, body), ...assigned].flatMap(descendants);
    });
  const returned = returnedNodes(node).flatMap(withLocals);
  const isConditional = body.some(({ type }) => /^(IfStatement|ConditionalExpression|LogicalExpression)$/.test(type));
  for (const { target, value, fillsIfEmpty, key } of stores) {
    const slot = dottedName(target, body);
    // A `construct` trap may keep the object on the class that it is given.
    const isOnClass = path[0] === NEW && key !== undefined && node.params.some((each) => dottedName(each) === slot);
    if (slot === undefined || (locals.has(slot) && !isOnClass) || !(fillsIfEmpty || isConditional)) continue;
    const made = builderOf(withLocals(value), parameters, path[0] === NEW, body);
    if (!made || !returned.some((each) => dottedName(each, body) === slot)) continue;
    const isConstructor = made.constructs && path[0] === CALL && node.type !== 'ArrowFunctionExpression';
    const isKeyed = key !== undefined || (path[0] !== NEW && !isConstructor && comparesArguments(node, body));
    // `new Point(1, 2)` that is looked up by its arguments is a flyweight.
    const keyedByArguments = key && withLocals(key).some((each) => isArgumentList(each, node));
    if ((path[0] === NEW || isConstructor) && keyedByArguments) continue;
    return { slot, path: isConstructor ? [NEW] : path, builder: made.builder, isKeyed };
  }
  return undefined;
}

/** Tells `throttle`, and a cache that expires, from `once`. */
function dependsOnTimeOrCount(node: Node): boolean {
  if (node.type === 'BinaryExpression') return node.operator[0] === '<' || node.operator[0] === '>';
  return node.type === 'Identifier' && CLOCKS.has(node.name);
}

/** A helper that only shares a call while it is pending. */
function forgetsWhenDone(node: Node): boolean {
  return node.type === 'TryStatement' ? node.finalizer !== null : methodOf(node) === 'finally';
}

function methodOf(node: Node): string | undefined {
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  return callee?.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined;
}

function isArgumentList(node: Node, { params }: FunctionNode): boolean {
  if (node.type !== 'Identifier') return false;
  const list = params.find(({ type }) => type === 'RestElement') ?? params[1];
  let isBound = false;
  if (list) forEachBoundName(list, ({ name }) => (isBound ||= name === node.name));
  return isBound || node.name === 'arguments';
}

/** As `memoizeOne` does, which builds again when they differ from the last. */
function comparesArguments({ params }: FunctionNode, body: Node[]): boolean {
  const names = new Set(['arguments']);
  for (const each of params) forEachBoundName(each, ({ name }) => names.add(name));
  return storesIn(body).some(({ value }) => names.has(dottedName(value) ?? ''));
}

function builderOf(
  value: Node[],
  parameters: Positions,
  isConstructor: boolean,
  body: Node[],
): { builder: Memo['builder']; constructs: boolean } | undefined {
  for (const node of value) {
    if (isConstructor && (node.type === 'ThisExpression' || node.type === 'NewExpression')) {
      return { builder: 0, constructs: true };
    }
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') continue;
    const written = dottedName(node.callee, body) ?? '';
    const isReflected = written === 'Reflect.construct' || written === 'Reflect.apply';
    const [first] = node.arguments;
    const callee = isReflected && first ? dottedName(first, body) : written.replace(/\.(call|apply)$/, '');
    const constructs = node.type === 'NewExpression' || written === 'Reflect.construct';
    if (constructs && isConstructor) return { builder: 0, constructs };
    if (constructs && callee === 'this') return { builder: 'receiver', constructs };
    const index =
      parameters.get(callee) ?? (methodOf(node) === 'then' && first ? parameters.get(dottedName(first)) : undefined);
    if (index !== undefined) return { builder: index, constructs };
  }
  return undefined;
}

function empties(fn: FunctionNode, slot: string): boolean {
  const body = ownNodes(fn);
  const isSlot = (node: Node): boolean => dottedName(node, body) === slot;
  return (
    fn.params.length === 0 &&
    body.some((node) => {
      if (node.type === 'AssignmentExpression') return isSlot(node.left) && isNothing(unwrap(node.right));
      if (node.type === 'UnaryExpression') return node.operator === 'delete' && isSlot(node.argument);
      const callee = node.type === 'CallExpression' ? dottedName(node.callee, body) : undefined;
      return callee === `${slot}.clear` || callee === `${slot}.delete`;
    })
  );
}

function isNothing(node: Node): boolean {
  if (node.type === 'Identifier') return node.name === 'undefined';
  return node.type === 'Literal' ? node.raw === 'null' : node.type === 'UnaryExpression' && node.operator === 'void';
}
