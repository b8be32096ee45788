import {
  isInitName,
  isInside,
  runnerOf,
  startsWith,
  unwrap,
  type FunctionFact,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import type { AssignmentExpression, Node } from 'oxc-parser';
import { assignmentOf, type StateField } from '../../../model/state/fields.js';
import { loadCallsOf } from '../../../model/state/loading.js';
import type { Storage } from '../../../model/state/storage.js';
import type { Project } from '../../../project/project.js';
import { contains, isWithin, type Span } from '../../../syntax/edits.js';
import { isAwait, isEmptyValue, ownNodes } from '../../../syntax/nodes.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';

/** A write that an initialisation makes after it has waited, so that a reset can come in between. */
export interface LateWrite {
  use: Use;
  assignment: AssignmentExpression;
  fn: FunctionNode;
  /** The function whose start is the start of the initialisation. */
  starter: FunctionFact;
  field?: StateField;
}

export function isPromiseCallback({ passedTo }: FunctionFact): boolean {
  return ['then', 'catch', 'finally'].includes(passedTo?.path.at(-1) ?? '');
}

export function waitsIn(node: Node): boolean {
  return ownNodes(node).some(isAwait);
}

export function lateWritesOf(tree: Tree, storage: readonly Storage[]): LateWrite[] {
  return storage.flatMap((each) => {
    const { accessor } = each;
    const field = 'field' in each ? each.field : undefined;
    const fills = accessor?.slots.flatMap((slot) => (typeof slot.holder === 'string' ? slot.fills : [])) ?? [];
    return (field?.assignments ?? fills).flatMap((use) => {
      // A listener that an accessor leaves behind only updates what that has filled itself.
      const isUpdate = (entry: FunctionFact): boolean =>
        /^on[A-Z]/.test(use.fn?.passedTo?.path.at(-1) ?? '') &&
        (field?.assignments ?? fills).some(({ fn }) => fn === entry);
      const inAccessor = accessor?.entries.some(({ fn }) => fn && isInside(use.fn, fn) && !isUpdate(fn)) ?? false;
      const write = lateWriteAt(tree, use, inAccessor);
      return write && !isEmptyValue(write.assignment.right) && (accessor || initialises(tree, write, field?.initial))
        ? { ...write, field }
        : [];
    });
  });
}

/** Whether a write gives something that starts empty the value that was waited for, or raises a flag such as `ready`. */
function initialises(
  tree: Tree,
  { assignment: { right }, use, fn, starter }: LateWrite,
  initial: Node | undefined,
): boolean {
  const isLiteral = (node: Node | undefined, value: boolean): boolean =>
    node?.type === 'Literal' && node.value === value;
  const isFlag = isLiteral(initial && unwrap(initial), false) && isLiteral(right, true);
  if (!isFlag && !isEmptyValue(initial)) return false;
  const firstWait = fn.start === starter.start ? (ownNodes(fn).find(isAwait)?.start ?? fn.start) : fn.start;
  const asksFirst = usesOfPlaceIn(tree, use, { start: starter.start, end: Math.min(firstWait, use.start) }).length > 0;
  const storesResult = (node: Node): boolean => node.type === 'AssignmentExpression' && waitsIn(node.right);
  return (
    asksFirst ||
    fn.start !== starter.start ||
    isInitName(starter.name ?? '') ||
    (isFlag ? ownNodes(fn).some(storesResult) : waitsIn(right))
  );
}

/** In an accessor, any callback counts as late. Elsewhere it may be a handler that outlives the reset. */
function lateWriteAt(tree: Tree, use: Use, inAccessor: boolean): LateWrite | undefined {
  const fact = use.fn;
  const isCallback = (fn: FunctionFact): boolean =>
    isPromiseCallback(fn) || (inAccessor && !fn.immediate && !!fn.passedTo && !!fn.parent);
  if (!fact || use.file !== tree.file || !(fact.async || isCallback(fact))) return undefined;
  const assignment = assignmentOf(tree, use);
  const fn = tree.functionNode(fact);
  if (!assignment || !fn || !['=', '??=', '||='].includes(assignment.operator)) return undefined;
  if (!isCallback(fact) && !ownNodes(fn).some((node) => isAwait(node) && mayPrecede(node, assignment)))
    return undefined;
  let starter = fact;
  while (isCallback(starter) && starter.parent) starter = runnerOf(starter.parent) ?? starter.parent;
  return { use, assignment, fn, starter };
}

/** A wait in one branch of an `if` does not come before the other branch, unless a loop goes round. */
function mayPrecede(wait: Node, write: Node): boolean {
  const around = ancestry(write);
  const isApart = (node: Node): boolean =>
    node.type === 'IfStatement' &&
    contains(node.consequent, wait) &&
    !!node.alternate &&
    contains(node.alternate, write);
  return (
    wait.start < write.end && (!around.some(isApart) || around.some(({ type }) => /^(For|While|DoWhile)/.test(type)))
  );
}

/** Whether the module starts to fill the state as it loads and does not wait, so that a reset would lose the result. */
export function fillsInBackground(project: Project, file: string, storage: readonly Storage[]): boolean {
  const tree = project.tree(file);
  const startsAtLoad = ({ starter }: LateWrite): boolean =>
    isPromiseCallback(starter) || loadCallsOf(project).runsInOwnLoad({ file, fn: starter });
  return lateWritesOf(tree, storage).some(startsAtLoad) && !waitsIn(tree.program);
}

/** The uses in a span that name the place which a write ends at. */
export function usesOfPlaceIn({ facts }: Tree, { root, path, inherited }: Use, span: Span): Use[] {
  return facts.uses.filter(
    (use) =>
      isWithin(span, use.start) && use.root === root && startsWith(use.path, path) && use.inherited === inherited,
  );
}
