import type { Node } from 'oxc-parser';
import { enclosingFunction } from '../../syntax/branches.js';
import { ancestorsOf, assignmentTo, callOf, lastName, memberOn, statementsAfter } from '../../syntax/expressions.js';
import { holds, type NodeFinder } from '../../syntax/located.js';
import { unwrap } from '../../syntax/nodes.js';
import { valuesOfLocal } from './inputs.js';
import { changesTo, type Occurrence, type StateVariable } from './variables.js';

/** Whether a variable differs only for the length of a call: each write is undone by a `finally` with no wait between. */
export function isScopedValue(variable: StateVariable, occurrences: Occurrence[], nodeAt: NodeFinder): boolean {
  const changing = new Set(changesTo(variable));
  const writes = occurrences.filter(({ use }) => changing.has(use));
  const undoings = new Set<Occurrence>();
  const isUndone = (write: Occurrence): boolean => {
    const finalizer = finalizerAfter(write.node);
    const undoing = writes.find(
      (each) => finalizer && holds(finalizer, each.node) && undoes(each, write, variable, nodeAt),
    );
    if (undoing) undoings.add(undoing);
    return undoing !== undefined;
  };
  const undone = writes.filter(isUndone);
  return undone.length > 0 && new Set([...undone, ...undoings]).size === changing.size;
}

/** The `finally` block of a `try` that follows the write, or holds it. */
function finalizerAfter(write: Node): Node | undefined {
  const fn = enclosingFunction(write);
  const statement = [...ancestorsOf(write)].find(({ type }) => type === 'ExpressionStatement');
  if (!fn || !statement || ('async' in fn && (fn.async || fn.generator))) return undefined;
  const around = statement.parent?.parent;
  const attempt = [around, ...statementsAfter(statement)].find((each) => each?.type === 'TryStatement');
  return attempt?.finalizer && !holds(attempt.finalizer, write) ? attempt.finalizer : undefined;
}

function undoes(
  undoing: Occurrence,
  write: Occurrence,
  { name, start, firstValue }: StateVariable,
  nodeAt: NodeFinder,
): boolean {
  const steps = [write, undoing].map(({ use, node }) =>
    callOf(memberOn(node)) ? lastName(memberOn(node) as Node) : use.to.operator,
  );
  if (['push pop', '++ --'].includes(steps.join(' '))) return true;
  const assignment = assignmentTo(undoing.node);
  const { value } = undoing.use.to;
  if (assignment?.operator !== '=' || !assignmentTo(write.node)) return false;
  if (value?.kind === 'empty') return firstValue?.kind === 'empty';
  const saved = unwrap(assignment.right);
  if (saved.type === 'Literal') {
    const declaration = start === undefined ? undefined : nodeAt(start).parent;
    const first =
      declaration && ('init' in declaration ? declaration.init : 'value' in declaration && declaration.value);
    return (first as Partial<typeof saved> | null)?.raw === saved.raw;
  }
  const origins = saved.type === 'Identifier' ? valuesOfLocal(saved.name, enclosingFunction(saved) as Node) : [];
  return origins.length === 1 && lastName(origins[0] as Node) === name;
}
