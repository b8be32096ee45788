import type { Node } from 'oxc-parser';
import { functionIn } from '../facts/members.js';
import { CALL, type FunctionFact, type Use } from '../facts/types.js';
import { isInvocation, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { placeOf, refersTo } from '../singletons/slots.js';
import type { Place } from '../singletons/types.js';
import { conditionsOf, enclosingFunction, mayRun, truthOf } from '../syntax/branches.js';
import { ancestorsOf, assignmentTo, lastName, memberOn } from '../syntax/expressions.js';
import { descendants, holds, nodeOfFunction, nodeOfUse, type NodeFinder } from '../syntax/located.js';
import { endOf, startOf } from '../syntax/nodes.js';
import { assuming, readsOf, type Store } from './first-run.js';

const PROMISE_METHOD = /^(then|catch|finally)$/;

/** Whether the first caller stores an instance and then waits for it to start, and a second caller does not wait. */
export function isHandedOutEarly(
  catalog: Catalog,
  nodeAt: NodeFinder,
  fn: FunctionFact,
  store: Store,
  stores: Store[],
): boolean {
  const body = nodeOfFunction(nodeAt, fn);
  const uses = usesWithin(fn);
  const work = uses.filter((use) => use.start >= startOf(store.node) && worksOnInstance(catalog, use, store));
  const start = work
    .filter((use) => use !== work.at(-1) || !endsAtOnce(catalog, nodeAt, use, store))
    .map((use) => nodeOfUse(nodeAt, use))
    .concat(memberOn(store.node) ?? [])
    .map(waitFor)
    .find((wait) => wait && !holds(store.node, wait) && enclosingFunction(wait) === enclosingFunction(store.node));
  if (!body || !start) return false;

  // What the second caller finds: all that is stored up to the wait is there, and the flags after it are not.
  const isMade = ({ node }: Store): boolean => startOf(node) < endOf(start);
  const places = (wanted: (each: Store) => boolean): Place[] => stores.filter(wanted).map(({ place }) => place);
  const filled = readsOf(catalog, nodeAt, fn, places(isMade));
  const empty = readsOf(
    catalog,
    nodeAt,
    fn,
    places((each) => each.isFlag && !isMade(each)),
  );
  const assume = (node: Node): boolean | undefined => assuming(filled, true)(node) ?? assuming(empty, false)(node);
  const isTurnedAway = conditionsOf(start, body).some(({ test, needs }) => truthOf(test, assume) === !needs);
  const waitsForFirst = (use: Use): boolean => {
    const node = nodeOfUse(nodeAt, use);
    const isSlot = isAt(catalog, use, use.path, store);
    const isWait = waitFor(node) !== undefined || (use.to.role === 'returned' && !isSlot);
    return (
      isWait && (reachesShared(catalog, use) || worksOnInstance(catalog, use, store)) && mayRun(node, body, assume)
    );
  };
  const checks = readsOf(
    catalog,
    nodeAt,
    fn,
    places((each) => each === store || (each.isFlag && isMade(each))),
  );
  const isChecked = conditionsOf(start, body).some(({ test }) => [...checks.keys()].some((read) => holds(test, read)));
  return isChecked && isTurnedAway && !uses.some(waitsForFirst);
}

/** `db.connect()`, `migrate(db)`, `db.pool = …`, or a call of a function of this file that does one of those. */
function worksOnInstance(catalog: Catalog, use: Use, store: Store, depth = 0): boolean {
  const { path, to } = use;
  const call = path.findIndex(isInvocation);
  const steps = call < 0 ? path : path.slice(0, call);
  const length = [0, 1, 2].find((count) => count <= steps.length && isAt(catalog, use, steps.slice(0, count), store));
  if (length !== undefined) {
    return length < steps.length ? !PROMISE_METHOD.test(steps[length] ?? '') : to.role === 'argument';
  }
  const callee = depth === 0 && path[call] === CALL && catalog.linker.functionOf(use.file, { ...use, path: steps });
  return (
    !!callee && callee.file === use.file && usesWithin(callee).some((each) => worksOnInstance(catalog, each, store, 1))
  );
}

/** Whether a call has done all its work by the time that it returns, although it is `async`. An empty one is a hook. */
function endsAtOnce({ linker, shapes }: Catalog, nodeAt: NodeFinder, use: Use, store: Store): boolean {
  const { file, path } = use;
  if (path.indexOf(CALL, use.inherited) !== path.length - 1 || !store.use.to.value) return false;
  const shape = shapes.ofValue(file, store.use.to.value);
  const method = shape.sort === 'instance' ? linker.instanceMember(shape.class, path.at(-2) ?? '') : undefined;
  const callee = linker.calledBy(use) ?? functionIn(method?.member.value);
  const code = callee?.file === file ? nodeOfFunction(nodeAt, callee) : undefined;
  if (!callee || !code || callee.uses.length === 0 || callee.returns.length > 0) return false;
  return !descendants(code).some((node) => node.type === 'AwaitExpression' || ('await' in node && node.await));
}

function isAt(catalog: Catalog, use: Use, path: string[], { place }: Store): boolean {
  return refersTo(catalog, use.file, { ...use, path }, place);
}

/** Whether a use reads a variable or field that outlives the call, as a pending promise does. */
function reachesShared(catalog: Catalog, use: Use): boolean {
  const then = use.path.findIndex((step) => PROMISE_METHOD.test(step));
  return placeOf(catalog, use.file, { ...use, path: then < 0 ? use.path : use.path.slice(0, then) }) !== undefined;
}

/** The `await` that waits for an expression, or the returned `then` that goes on from it. */
function waitFor(expression: Node): Node | undefined {
  const assigned = assignmentTo(expression)?.right;
  if (assigned)
    return assigned.type === 'AwaitExpression' && expression.type === 'MemberExpression' ? assigned : undefined;
  for (const node of ancestorsOf(expression)) {
    if (node.type === 'AwaitExpression') return node;
    if (node.type === 'ReturnStatement') return goesOn(node.argument) ? node : undefined;
    if (/Statement|Declarat|Function/.test(node.type)) break;
  }
  return undefined;
}

function goesOn(returned: Node | null): boolean {
  return returned?.type === 'CallExpression' && PROMISE_METHOD.test(lastName(returned.callee));
}
