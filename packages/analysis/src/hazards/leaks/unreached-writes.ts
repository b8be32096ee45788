import type { CallExpression, Node } from 'oxc-parser';
import { functionIn } from '../../facts/members.js';
import { CALL, type FunctionFact, type Use } from '../../facts/types.js';
import { calleeName, isInside } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';
import { enclosingFunction, mayRun } from '../../syntax/branches.js';
import {
  ancestorsOf,
  assignmentTo,
  boundNames,
  lastName,
  referencesIn,
  statementsAfter,
} from '../../syntax/expressions.js';
import { descendants, nodeOfFunction, nodeOfUse, type Trees } from '../../syntax/located.js';
import { qualifiedName, startOf, unwrap, type FunctionNode } from '../../syntax/nodes.js';
import { boundValue, constantOf, type Constant } from './constants.js';

const TIMER = /^(setTimeout|setInterval|setImmediate|requestAnimationFrame)$/;
const CLEARS_TIMER = /^(clearTimeout|clearInterval|clearImmediate|cancelAnimationFrame)$/;

/** Whether a use is in the callback of a timer that its function clears again, as a watchdog is. */
export function isInClearedTimer(trees: Trees, { fn: inner, file }: Use): boolean {
  for (let fn = inner; fn; fn = fn.parent) {
    const nodeAt = TIMER.test(calleeName(fn.passedTo)) ? trees(file) : undefined;
    const call = nodeAt && nodeOfFunction(nodeAt, fn)?.parent;
    if (call && isAlwaysCleared(call)) return true;
  }
  return false;
}

function isAlwaysCleared(timer: Node): boolean {
  const { parent } = timer;
  const target =
    parent?.type === 'VariableDeclarator' ? parent.id : parent?.type === 'AssignmentExpression' && parent.left;
  const handle = target && qualifiedName(target);
  const outer = [...ancestorsOf(timer)].findLast((each) => each.type.includes('Function'));
  if (!handle || !outer) return false;
  const statement = [...ancestorsOf(timer)].find(({ type }) => /Statement$|Declaration$/.test(type));
  const later = statement ? statementsAfter(statement) : [];
  const isClear = (node: Node): boolean =>
    node.type === 'CallExpression' &&
    CLEARS_TIMER.test(lastName(node.callee)) &&
    node.arguments.some((each) => qualifiedName(each) === handle);
  const isPlainStatement = (clear: Node): boolean =>
    later.includes(clear.parent as Node) &&
    !later
      .filter((each) => startOf(each) < startOf(clear))
      .flatMap(descendants)
      .some((each) => each.type === 'ReturnStatement' && enclosingFunction(each) === enclosingFunction(timer));
  return descendants(outer).some(
    (node) => isClear(node) && startOf(node) > startOf(timer) && (isInFinally(node) || isPlainStatement(node)),
  );
}

/** Whether a node is in a `finally`, of a statement or of a promise. */
export function isInFinally(node: Node): boolean {
  return [node, ...ancestorsOf(node)].some((child) => {
    const { parent } = child;
    if (parent?.type === 'TryStatement') return parent.finalizer === child;
    return parent?.type === 'CallExpression' && parent.callee !== child && lastName(parent.callee) === 'finally';
  });
}

/** Says of a use in the callee whether the literal arguments of a call keep it from running, as in `if (!name) return`. */
export function skippedByCall(catalog: Catalog, trees: Trees, call: Use): (use: Use) => boolean {
  const callee = functionCalledBy(catalog, call);
  const callerTree = callee && callee.parameterCount > 0 ? trees(call.file) : undefined;
  const site = callerTree && unwrap(nodeOfUse(callerTree, call));
  if (!callee || site?.type !== 'CallExpression' || site.arguments.some(({ type }) => type === 'SpreadElement')) {
    return () => false;
  }
  return (use) => {
    const nodeAt = isInside(use.fn, callee) ? trees(callee.file) : undefined;
    const fn = nodeAt && nodeOfFunction(nodeAt, callee);
    if (!fn) return false;
    const assume = (node: Node): boolean | undefined => {
      const known = constantOf(node, (name) => valueOf(name, fn, site));
      return known && Boolean(known.value);
    };
    return !mayRun(nodeOfUse(nodeAt, use), fn, assume);
  };
}

function functionCalledBy(catalog: Catalog, { file, root, path }: Use): FunctionFact | undefined {
  if (path.at(-1) !== CALL) return undefined;
  const callee = { root, path: path.slice(0, -1) };
  const route = catalog.routeOf(file, callee);
  const owner = route?.rest.length === 1 ? (route.accessor ?? route.singleton).instanceClass : undefined;
  const method = owner && catalog.linker.instanceMember(owner, route?.rest[0] ?? '');
  return catalog.linker.functionOf(file, callee) ?? functionIn(method?.member.value);
}

/** What a parameter is given, or what a local constant works out from the parameters. */
function valueOf(name: string, fn: FunctionNode, call: CallExpression, followed: string[] = []): Constant | undefined {
  if (followed.includes(name) || referencesIn(fn).some((each) => each.name === name && assignmentTo(each)))
    return undefined;
  const parameters = fn.params.filter((each) => each.type !== 'Identifier' || each.name !== 'this');
  const index = parameters.findIndex((each) => boundNames(each).includes(name));
  const [parameter, argument] = [parameters[index], call.arguments[index]];
  if (parameter) return boundValue(parameter, name, argument ? constantOf(argument) : { value: undefined });
  const [local, ...others] = descendants(fn).filter(
    (each) => each.type === 'VariableDeclarator' && boundNames(each.id).includes(name),
  );
  if (local?.type !== 'VariableDeclarator' || !local.init || others.length > 0) return undefined;
  const found = boundValue(
    local.id,
    name,
    constantOf(local.init, (each) => valueOf(each, fn, call, [...followed, name])),
  );
  // A local list or object may be filled later.
  return typeof found?.value === 'object' && found.value !== null ? undefined : found;
}
