import type { Node } from 'oxc-parser';
import { reachable } from '../../collections.js';
import { ARRAY_MUTATORS, COLLECTION_MUTATORS } from '../../facts/built-ins.js';
import { CALL, type Use } from '../../facts/types.js';
import { isComputed, startsWith, usesWithin, writesTo } from '../../facts/values.js';
import type { LinkedUse } from '../../link/use-index.js';
import { conditionsOf, enclosingFunction, isFillIfEmpty } from '../../syntax/branches.js';
import { descendants, holds } from '../../syntax/located.js';
import { endOf, startOf, unwrap } from '../../syntax/nodes.js';
import {
  ancestorsOf,
  assignmentTo,
  callOf,
  lastName,
  memberOn,
  referencesIn,
  statementsAfter,
  statementTesting,
  variableGiven,
  withWrappers,
} from '../expressions.js';
import { changesToLocal, inputsOf, partsOfKey, pathFrom, valuesOfLocal } from './inputs.js';
import type { Purity } from './purity.js';
import type { Mention, Variable } from './variables.js';

/** What one mention does with a table. */
type Operation =
  | { kind: 'lookup' | 'test'; use: Use; node: Node; key: Node }
  | { kind: 'fill'; use: Use; node: Node; key: Node; value: Node }
  | { kind: 'evict' | 'measure' | 'other'; use: Use; node: Node };

type Fill = Operation & { kind: 'fill' };

/** Whether a table only remembers what a function would work out again from the key. */
export function isPureCache(purity: Purity, { uses }: Variable, mentions: Mention[]): boolean {
  const operations = mentions.map(operationAt);
  const fills = operations.filter((each) => each.kind === 'fill');
  const isPartOfFill = ({ kind, node }: Operation): boolean =>
    kind === 'measure'
      ? servesEviction(node, operations)
      : kind !== 'other' && fills.some((fill) => enclosingFunction(fill.node) === enclosingFunction(node));
  const isAnswered = operations.some(({ kind, node }) => (kind === 'lookup' && isPutToUse(node)) || fillsIfEmpty(node));
  return (
    fills.length > 0 &&
    isAnswered &&
    operations.every((each) => each.kind === 'evict' || isPartOfFill(each)) &&
    !uses.some(changesEntry) &&
    fills.every((fill) => followsFromKey(purity, fill, operations))
  );
}

function operationAt({ use, node: table }: Mention): Operation {
  const outer = withWrappers(table);
  const { parent } = outer;
  const member = memberOn(table);
  const call = callOf(member);
  const [key, value] = call?.arguments ?? [];
  if (member?.computed) {
    const assignment = assignmentTo(member);
    if (assignment) return { kind: 'fill', use, node: assignment, key: member.property, value: assignment.right };
    return { kind: use.to.role === 'deleted' ? 'evict' : 'lookup', use, node: member, key: member.property };
  }
  const name = member ? lastName(member) : '';
  if (call && key && name === 'set' && value) return { kind: 'fill', use, node: call, key, value };
  if (call && key && name === 'get') return { kind: 'lookup', use, node: call, key };
  if (call && key && /^has(OwnProperty)?$/.test(name)) return { kind: 'test', use, node: call, key };
  if (name === 'delete' || name === 'clear' || assignmentTo(table)) return { kind: 'evict', use, node: call ?? table };
  if (name === 'size' || name === 'keys') return { kind: 'measure', use, node: table };
  if (parent?.type === 'BinaryExpression' && parent.operator === 'in') {
    return { kind: 'test', use, node: parent, key: parent.left };
  }
  const ownKey =
    parent?.type === 'CallExpression' && /^(hasOwn|call)$/.test(lastName(parent.callee)) && parent.arguments[1];
  return ownKey && parent ? { kind: 'test', use, node: parent, key: ownKey } : { kind: 'other', use, node: table };
}

/** A table whose values are only tested records what has happened. */
function isPutToUse(lookup: Node): boolean {
  const [name, fn] = [variableGiven(lookup), enclosingFunction(lookup)];
  const reads = name !== undefined && fn ? referencesIn(fn).filter((each) => each.name === name) : [lookup];
  return reads.some((read) => !statementTesting(read) && !assignmentTo(read));
}

function fillsIfEmpty(node: Node): boolean {
  return node.type === 'AssignmentExpression' && isFillIfEmpty(node.operator);
}

/** `if (cache.size > MOST) cache.delete(cache.keys().next().value)` */
function servesEviction(measure: Node, operations: Operation[]): boolean {
  const branch = statementTesting(measure) ?? [...ancestorsOf(measure)].find(({ type }) => type === 'IfStatement');
  const inside = operations.filter(({ node }) => branch && holds(branch, node));
  return inside.some(({ kind }) => kind === 'evict') && inside.every(({ kind }) => /evict|measure/.test(kind));
}

/** `cache.get(key).hits++` */
function changesEntry({ use, path }: LinkedUse): boolean {
  const steps = path.slice(isComputed(path[0]) ? 1 : 2);
  const mutates = (step: string, index: number): boolean =>
    steps[index + 1] === CALL && (ARRAY_MUTATORS.has(step) || COLLECTION_MUTATORS.has(step));
  return steps.length > 0 && (writesTo(use) || steps.some(mutates));
}

function followsFromKey(purity: Purity, fill: Fill, operations: Operation[]): boolean {
  const fn = enclosingFunction(fill.node);
  const onMiss = fn && codeOnMiss(fill, fn, operations);
  if (!fn || !onMiss || !fill.use.fn) return false;
  const keyParts = partsOfKey(fill.key, fn);
  const keys = operations.flatMap((each) => ('key' in each ? [each.key] : []));
  const isInKey = (name: Node): boolean =>
    keys.some((key) => holds(key, name)) || keyParts.some((part) => startsWith(pathFrom(name), part));
  const otherNames = (code: Node): string[] =>
    referencesIn(code).flatMap((each) => (startOf(each) < endOf(fill.node) && !isInKey(each) ? each.name : []));
  const sourcesOf = (name: string): Node[] => [...valuesOfLocal(name, fn), ...changesToLocal(name, fn)];
  const work = [...reachable(onMiss, (code) => otherNames(code).flatMap(sourcesOf))];
  const inputs = inputsOf(fn);
  const isInWork = ({ start }: Use): boolean => work.some((code) => startOf(code) <= start && start < endOf(code));
  return (
    !work.flatMap(otherNames).some((name) => inputs.includes(name)) &&
    !work.flatMap(descendants).some(({ type }) => type === 'AwaitExpression') &&
    !finalValuesOf(fill, fn).some(isMadeToChange) &&
    usesWithin(fill.use.fn).every((use) => !isInWork(use) || purity.ofUse(use))
  );
}

/** The code that runs only when the key is missing. There is none where a fill overwrites. */
function codeOnMiss(fill: Fill, fn: Node, operations: Operation[]): Node[] | undefined {
  if (fillsIfEmpty(fill.node)) return [fill.value];
  const asks = operations.filter(({ kind }) => kind === 'lookup' || kind === 'test').map(({ node }) => node);
  const answers = asks.map(variableGiven);
  const check = conditionsOf(fill.node, fn).findLast(
    ({ test }) => asks.some((ask) => holds(test, ask)) || referencesIn(test).some(({ name }) => answers.includes(name)),
  );
  const branching = check?.test.parent;
  if (!branching) return undefined;
  const branch = [fill.node, ...ancestorsOf(fill.node)].find(({ parent }) => parent === branching);
  return branch ? [branch] : statementsAfter(branching);
}

/** What is stored, unless that is a variable that is built up first. */
function finalValuesOf({ value }: Fill, fn: Node): Node[] {
  if (value.type !== 'Identifier') return [value];
  const isBuiltUp = changesToLocal(value.name, fn).some((change) => startOf(change) < startOf(value));
  return isBuiltUp ? [] : valuesOfLocal(value.name, fn);
}

/** `[]`, `new Set()` and `{ id, count: 0 }` are first values, and no results. */
function isMadeToChange(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Literal':
      return !('regex' in node);
    case 'ArrayExpression':
      return node.elements.length === 0;
    case 'NewExpression':
      return node.arguments.length === 0;
    case 'ObjectExpression':
      return (
        node.properties.length === 0 ||
        node.properties.some((each) => each.type === 'Property' && isMadeToChange(each.value))
      );
    default:
      return false;
  }
}
