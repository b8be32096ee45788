import type { Node } from 'oxc-parser';
import { definitionOf, ownNodes, placeName, returnedNodes } from '../syntax/bodies.js';
import { isFillIfEmpty } from '../syntax/branches.js';
import { boundNames } from '../syntax/expressions.js';
import { descendants } from '../syntax/located.js';
import { isNullish, memberName, startOf, unwrap, type FunctionNode } from '../syntax/nodes.js';
import { methodsOf, type Method } from './returned-methods.js';
import { CALL, NEW, type FunctionFact, type Memoization, type Use, type Value } from './types.js';
import { globalName, isInvocation } from './values.js';

/** `target = value`, or `target.set(key, value)`. */
interface Write {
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
export function memosOf(node: FunctionNode, helper: FunctionFact): Memoization[] | undefined {
  if (helper.children.length === 0 || helper.returns.length === 0) return undefined;
  if (!helper.children.some((child) => mayKeepResult(child, helper)) && !helper.returns.some(isClassOrProxy))
    return undefined;
  const keepsNothing =
    helper.closureWrite === undefined && helper.returns.every(({ kind }) => kind === 'object' || kind === 'unknown');
  if (keepsNothing) return undefined;
  const body = ownNodes(node);
  const parameters: Positions = new Map(node.params.map((each, index) => [placeName(each) ?? '?', index]));
  // `let pending = build`, which lets go of the function after its call.
  for (const { id, init } of body.filter((each) => each.type === 'VariableDeclarator')) {
    const index = init ? parameters.get(placeName(init)) : undefined;
    if (index !== undefined) parameters.set(placeName(id), index);
  }
  const methods = returnedNodes(node).flatMap((each) => methodsOf(each, body));
  const memos = methods.flatMap((method): Memoization[] => {
    const fn = functionAt(helper, startOf(method.node));
    const kept = fn && keptBy(method, parameters);
    if (!fn || !kept) return [];
    const resets = methods
      .filter((other) => other !== method && empties(other.node, kept.slot))
      .map(({ path }) => path);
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

function writesIn(nodes: Node[]): Write[] {
  return nodes.flatMap((node): Write[] => {
    if (node.type === 'AssignmentExpression') {
      const target = unwrap(node.left);
      const key = target.type === 'MemberExpression' && target.computed ? target.property : undefined;
      return [{ target, value: node.right, fillsIfEmpty: isFillIfEmpty(node.operator), key }];
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
    const [key, value] = node.arguments;
    return calledMethod(node) === 'set' && value
      ? [{ target: node.callee.object, value, fillsIfEmpty: false, key }]
      : [];
  });
}

/** Where a function keeps what it builds, if it builds only on a condition and answers from that place. */
function keptBy(
  { node, path }: Method,
  parameters: Positions,
): (Pick<Memoization, 'path' | 'builder' | 'isKeyed'> & { slot: string }) | undefined {
  const body = ownNodes(node);
  if (body.some(dependsOnTimeOrCount) || body.some(forgetsWhenDone)) return undefined;
  const declared = body.flatMap((each) => (each.type === 'VariableDeclarator' ? each.id : []));
  const locals = new Set([...node.params, ...declared].flatMap(boundNames));
  const writes = writesIn(body);
  const withLocals = (code: Node): Node[] =>
    descendants(code).flatMap((each) => {
      if (each.type !== 'Identifier' || !locals.has(each.name)) return [each];
      const assigned = writes.filter(({ target }) => placeName(target) === each.name).map(({ value }) => value);
      return [definitionOf(each, body), ...assigned].flatMap(descendants);
    });
  const returned = returnedNodes(node).flatMap(withLocals);
  const isConditional = body.some(({ type }) => /^(IfStatement|ConditionalExpression|LogicalExpression)$/.test(type));
  for (const { target, value, fillsIfEmpty, key } of writes) {
    const slot = placeName(target, body);
    // A `construct` trap may keep the object on the class that it is given.
    const isOnClass = path[0] === NEW && key !== undefined && node.params.some((each) => placeName(each) === slot);
    if (slot === undefined || (locals.has(slot) && !isOnClass) || !(fillsIfEmpty || isConditional)) continue;
    const made = builderOf(withLocals(value), parameters, path[0] === NEW, body);
    if (!made || !returned.some((each) => placeName(each, body) === slot)) continue;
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
  return node.type === 'TryStatement' ? node.finalizer !== null : calledMethod(node) === 'finally';
}

function calledMethod(node: Node): string | undefined {
  return node.type === 'CallExpression' ? memberName(node.callee) : undefined;
}

function isArgumentList(node: Node, { params }: FunctionNode): boolean {
  if (node.type !== 'Identifier') return false;
  const list = params.find(({ type }) => type === 'RestElement') ?? params[1];
  return node.name === 'arguments' || (list !== undefined && boundNames(list).includes(node.name));
}

/** As `memoizeOne` does, which builds again when they differ from the last. */
function comparesArguments({ params }: FunctionNode, body: Node[]): boolean {
  const names = new Set(['arguments', ...params.flatMap(boundNames)]);
  return writesIn(body).some(({ value }) => names.has(placeName(value) ?? ''));
}

function builderOf(
  value: Node[],
  parameters: Positions,
  isConstructor: boolean,
  body: Node[],
): { builder: Memoization['builder']; constructs: boolean } | undefined {
  for (const node of value) {
    if (isConstructor && (node.type === 'ThisExpression' || node.type === 'NewExpression')) {
      return { builder: 0, constructs: true };
    }
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') continue;
    const written = placeName(node.callee, body) ?? '';
    const isReflected = written === 'Reflect.construct' || written === 'Reflect.apply';
    const [first] = node.arguments;
    const callee = isReflected && first ? placeName(first, body) : written.replace(/\.(call|apply)$/, '');
    const constructs = node.type === 'NewExpression' || written === 'Reflect.construct';
    if (constructs && isConstructor) return { builder: 0, constructs };
    if (constructs && callee === 'this') return { builder: 'receiver', constructs };
    const index =
      parameters.get(callee) ?? (calledMethod(node) === 'then' && first ? parameters.get(placeName(first)) : undefined);
    if (index !== undefined) return { builder: index, constructs };
  }
  return undefined;
}

function empties(fn: FunctionNode, slot: string): boolean {
  const body = ownNodes(fn);
  const isSlot = (node: Node): boolean => placeName(node, body) === slot;
  return (
    fn.params.length === 0 &&
    body.some((node) => {
      if (node.type === 'AssignmentExpression') return isSlot(node.left) && isNullish(unwrap(node.right));
      if (node.type === 'UnaryExpression') return node.operator === 'delete' && isSlot(node.argument);
      const callee = node.type === 'CallExpression' ? placeName(node.callee, body) : undefined;
      return callee === `${slot}.clear` || callee === `${slot}.delete`;
    })
  );
}
