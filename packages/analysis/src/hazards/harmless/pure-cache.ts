import type { Node } from 'oxc-parser';
import type { Use } from '../../facts/types.js';
import { isComputed } from '../../facts/values.js';
import type { LinkedUse } from '../../link/use-index.js';
import { enclosingFunction } from '../../syntax/branches.js';
import {
  ancestorsOf,
  assignmentTo,
  callOf,
  lastName,
  memberOn,
  referencesIn,
  statementTesting,
  variableGiven,
  withWrappers,
} from '../../syntax/expressions.js';
import { holds } from '../../syntax/located.js';
import { fillsIfEmpty, isPureFill } from './fills.js';
import type { Purity } from './purity.js';
import { changesValue, type Occurrence, type StateVariable } from './variables.js';

/** What one occurrence does with a table. */
type Operation =
  | { kind: 'lookup' | 'test'; use: Use; node: Node; key: Node }
  | { kind: 'fill'; use: Use; node: Node; key: Node; value: Node }
  | { kind: 'evict' | 'measure' | 'other'; use: Use; node: Node };

/** Whether a table only remembers what a function would work out again from the key. */
export function isPureCache(purity: Purity, { uses }: StateVariable, occurrences: Occurrence[]): boolean {
  const operations = occurrences.map(operationAt);
  const fills = operations.filter((each) => each.kind === 'fill');
  const asks = operations.filter(({ kind }) => kind === 'lookup' || kind === 'test').map(({ node }) => node);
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
    fills.every((fill) => isPureFill(purity, fill, asks))
  );
}

function operationAt({ use, node: table }: Occurrence): Operation {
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

/** `if (cache.size > MOST) cache.delete(cache.keys().next().value)` */
function servesEviction(measure: Node, operations: Operation[]): boolean {
  const branch = statementTesting(measure) ?? [...ancestorsOf(measure)].find(({ type }) => type === 'IfStatement');
  const inside = operations.filter(({ node }) => branch && holds(branch, node));
  return inside.some(({ kind }) => kind === 'evict') && inside.every(({ kind }) => /evict|measure/.test(kind));
}

/** `cache.get(key).hits++` */
function changesEntry({ use, path }: LinkedUse): boolean {
  return changesValue(use, path.slice(isComputed(path[0]) ? 1 : 2));
}
