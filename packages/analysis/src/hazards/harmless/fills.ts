import type { Node } from 'oxc-parser';
import { reachable } from '../../collections.js';
import type { Use } from '../../facts/types.js';
import { startsWith, usesWithin } from '../../facts/values.js';
import { conditionsOf, enclosingFunction, isFillIfEmpty } from '../../syntax/branches.js';
import { ancestorsOf, referencesIn, statementsAfter, variableGiven } from '../../syntax/expressions.js';
import { descendants, holds, holdsOffset } from '../../syntax/located.js';
import { endOf, startOf, unwrap } from '../../syntax/nodes.js';
import { changesToLocal, inputsOf, partsOfKey, pathFrom, valuesOfLocal } from './inputs.js';
import type { Purity } from './purity.js';

/** A write that puts a value into a cache. */
export interface Fill {
  use: Use;
  node: Node;
  /** Absent where the cache is one variable. */
  key?: Node;
  value: Node;
}

export function fillsIfEmpty(node: Node): boolean {
  return node.type === 'AssignmentExpression' && isFillIfEmpty(node.operator);
}

/** Whether a fill runs only where `asks` found nothing, and then only works out a value that the key settles. */
export function isPureFill(purity: Purity, fill: Fill, asks: Node[]): boolean {
  const fn = enclosingFunction(fill.node);
  const onMiss = fn && codeOnMiss(fill, fn, asks);
  if (!fn || !onMiss || !fill.use.fn) return false;
  const keyParts = fill.key ? partsOfKey(fill.key, fn) : [];
  const keys = fill.key ? [fill.key, ...asks] : [];
  const isInKey = (name: Node): boolean =>
    keys.some((key) => holds(key, name)) || keyParts.some((part) => startsWith(pathFrom(name), part));
  const otherNames = (code: Node): string[] =>
    referencesIn(code).flatMap((each) => (startOf(each) < endOf(fill.node) && !isInKey(each) ? each.name : []));
  const sourcesOf = (name: string): Node[] => [...valuesOfLocal(name, fn), ...changesToLocal(name, fn)];
  const work = [...reachable(onMiss, (code) => otherNames(code).flatMap(sourcesOf))];
  const inputs = inputsOf(fn);
  const isInWork = ({ start }: Use): boolean => work.some((code) => holdsOffset(code, start));
  return (
    !work.flatMap(otherNames).some((name) => inputs.includes(name)) &&
    !work.flatMap(descendants).some(({ type }) => type === 'AwaitExpression') &&
    !finalValuesOf(fill, fn).some(isMadeToChange) &&
    usesWithin(fill.use.fn).every((use) => !isInWork(use) || purity.ofUse(use))
  );
}

/** The code that runs only when the key is missing. There is none where a fill overwrites. */
function codeOnMiss(fill: Fill, fn: Node, asks: Node[]): Node[] | undefined {
  if (fillsIfEmpty(fill.node)) return [fill.value];
  // `const made = cache.get(key) ?? make(key)`
  const [stored, ...others] = fill.value.type === 'Identifier' ? valuesOfLocal(fill.value.name, fn) : [fill.value];
  const isFallback =
    stored?.type === 'LogicalExpression' && stored.operator !== '&&' && asks.includes(unwrap(stored.left));
  if (isFallback && others.length === 0) return [stored.right];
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
  const values = isBuiltUp ? [] : valuesOfLocal(value.name, fn);
  // A literal among several values is one of the results.
  return values.filter(({ type }) => type !== 'Literal' || values.length === 1);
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
