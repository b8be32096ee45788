import type { Node } from 'oxc-parser';
import type { FunctionFact } from '../facts/types.js';
import type { Catalog } from '../singletons/catalog.js';
import type { Accessor } from '../singletons/types.js';
import { mayRun, truthOf } from '../syntax/branches.js';
import { boundNames, referencesIn, type Identifier } from '../syntax/expressions.js';
import { descendants, holds, nodeOfFunction, type NodeFinder } from '../syntax/located.js';
import type { FunctionNode } from '../syntax/nodes.js';
import { assuming, readsOf, storesIn, type Reads } from './first-run.js';

/** The parameters of an accessor's function that count while its slot is empty, and make no difference after. */
export function ignoredParameters(
  catalog: Catalog,
  nodeAt: NodeFinder,
  accessor: Accessor,
  fn: FunctionFact,
): string[] {
  const node = fn.parameterCount > 0 ? nodeOfFunction(nodeAt, fn) : undefined;
  // A wrapper runs its factory once.
  if (accessor.storage.kind === 'wrapper') return node?.params.flatMap(boundNames) ?? [];
  const emptiesSlot = accessor.slots.some(({ clears }) => clears.some((use) => use.fn === fn));
  if (!node?.body || (emptiesSlot && !fn.async)) return [];
  const flags = storesIn(catalog, nodeAt, fn).filter(({ isFlag }) => isFlag);
  const reads = readsOf(catalog, nodeAt, fn, [...accessor.slots, ...flags.map(({ place }) => place)]);
  const nodes = descendants(node.body);
  const names = referencesIn(node.body);
  const isLater = (each: Node): boolean => mayRun(each, node, assuming(reads, true));
  const answersAgain = node.body.type !== 'BlockStatement' || nodes.some((each) => isReturn(each) && isLater(each));
  if (!answersAgain || names.some((each) => each.name === 'arguments' && isLater(each))) return [];

  return node.params.flatMap(boundNames).filter((parameter) => {
    const mentions = mentionsOf(parameter, names, reads);
    const counts = (mention: Node): boolean => isLater(mention) && !isIdleTest(mention, node, reads);
    return mentions.some((mention) => !isLater(mention)) && !mentions.some(counts);
  });
}

function isReturn(node: Node): boolean {
  return node.type === 'ReturnStatement' && node.argument !== null;
}

/** Where a parameter is put to use. A variable that is worked out from it, without the instance, stands for it. */
function mentionsOf(parameter: string, names: Identifier[], reads: Reads): Node[] {
  const standIns = new Set([parameter]);
  return names.filter((name) => {
    if (!standIns.has(name.name)) return false;
    const derived = derivedNames(name, reads);
    for (const each of derived) standIns.add(each);
    return derived.length === 0;
  });
}

function derivedNames(name: Identifier, reads: Reads): string[] {
  for (let node: Node = name; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === 'VariableDeclarator') return involvesSlot(parent, reads) ? [] : boundNames(parent.id);
    if (parent.type === 'AssignmentExpression') {
      return parent.left.type === 'Identifier' && parent.left.name === name.name ? [name.name] : [];
    }
    if (/Await|Function|Statement/.test(parent.type)) break;
  }
  return [];
}

/** A test whose outcome the filled slot decides, or one that only rejects a bad argument on every call. */
function isIdleTest(mention: Node, fn: FunctionNode, reads: Reads): boolean {
  if ([...reads.keys()].some((read) => holds(read, mention))) return false;
  let test = mention;
  while (test.parent && !/Statement|Conditional|Function/.test(test.parent.type)) test = test.parent;
  const branch = test.parent;
  if ((branch?.type !== 'IfStatement' && branch?.type !== 'ConditionalExpression') || branch.test !== test)
    return false;
  if (truthOf(test, assuming(reads, true)) !== undefined) return true;
  const outcome = branch.consequent.type === 'BlockStatement' ? branch.consequent.body[0] : branch.consequent;

  return outcome?.type === 'ThrowStatement' && !involvesSlot(test, reads) && mayRun(test, fn, assuming(reads, false));
}

/** Whether code reads the slot, or goes on from it as `Db.instance?.url` does. */
function involvesSlot(code: Node, reads: Reads): boolean {
  const nameOf = (each: Node): string | undefined =>
    each.type === 'MemberExpression' ? nameOf(each.property) : 'name' in each ? String(each.name) : undefined;
  const names = [...reads.keys()].map(nameOf).filter((name) => name !== undefined);
  return descendants(code).some((node) => reads.has(node) || names.includes(nameOf(node) ?? ''));
}
