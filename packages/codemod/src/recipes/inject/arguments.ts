import { isFunction } from '@unsingleton/analysis';
import { passArguments, type CallSite } from '../../refactors/parameters/call-sites.js';
import { insertItems } from '../../refactors/parameters/hosts/function-host.js';
import type { Edit } from '../../syntax/edits.js';
import { isOptional } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { depsOf } from './deps-types.js';
import { isFunctionMember, type Need } from './needs.js';
import { wantedAt, type Edge, type Unit } from './units.js';

/** Code that gives a shared object, or a function that does. */
interface Held {
  text: string;
  isFunction: boolean;
}

export function isInDeps(unit: Unit, need: Need): boolean {
  return unit.takesDeps && !need.isLocal;
}

/** The needs that get a parameter each, in their order. `deps` follows them. */
export function parametersOf(unit: Unit): Need[] {
  return [...unit.needs.values()].filter((need) => !isInDeps(unit, need) && !need.seam);
}

/** How a unit has a need, given the reference to the parameter, field or getter that holds it. */
export function heldBy(unit: Unit, need: Need, reference: string): Held {
  if (isInDeps(unit, need)) return { text: `${reference}.${need.name}`, isFunction: isFunctionMember(need) };
  return { text: reference, isFunction: unit.host.kind === 'class-component' ? isFunctionMember(need) : !need.isValue };
}

function asValue({ text, isFunction }: Held): string {
  return isFunction ? `${text}()` : text;
}

function asProvider({ text, isFunction }: Held): string {
  return isFunction ? text : `() => ${text}`;
}

/** What a call passes on, by position. `referenceTo` names what holds one of the caller's needs. */
export function argumentsFor(edge: Edge, tree: Tree, referenceTo: (need: Need) => string): Map<number, string> {
  const { caller, callee } = edge;
  const wanted = wantedAt(edge).filter(({ key }) => caller.needs.has(key));
  const ownOf = ({ key }: Need): Need => caller.needs.get(key) as Need;
  const held = (need: Need): Held => heldBy(caller, ownOf(need), referenceTo(need));
  const values = new Map<number, string>();
  for (const { seam, need } of callee.singleSeams)
    if (wanted.includes(need))
      values.set(seam.index, seam.style === 'value' ? asValue(held(need)) : asProvider(held(need)));
  const parameters = parametersOf(callee);
  parameters.forEach((need, index) => {
    if (wanted.includes(need))
      values.set(callee.declared + index, need.isValue ? asValue(held(need)) : asProvider(held(need)));
  });
  const members = callee.takesDeps ? depsOf(callee) : [];
  const [first] = members;
  if (!first) return values;
  const { bracePadding, semicolon } = tree.style;
  const memberText = (need: Need): string => {
    const value = isFunctionMember(need) ? asProvider(held(need)) : asValue(held(need));
    if (!isFunctionMember(need) && !ownOf(need).isValue) return `get ${need.name}() { return ${value}${semicolon} }`;
    return value === need.name ? value : `${need.name}: ${value}`;
  };
  const deps = caller.takesDeps
    ? referenceTo(first)
    : `{${bracePadding}${members.map(memberText).join(', ')}${bracePadding}}`;
  return values.set(callee.depsSeam?.index ?? callee.declared + parameters.length, deps);
}

export function sharedArguments({ declared }: Unit, values: readonly string[]): Map<number, string> {
  return new Map(values.map((value, index) => [declared + index, value]));
}

/**
 * Where a private function takes its required parameters: before its optional ones, so that no call passes `undefined`,
 * and before a last one for which a call writes a callback.
 */
export function positionOfRequired(tree: Tree, unit: Unit): number {
  const { host, declared, calls, hasDefault, depsSeam, singleSeams } = unit;
  if (host.kind !== 'function' || hasDefault || depsSeam || singleSeams.length > 0) return declared;
  const parameters = tree.functionNode(host.fn)?.params.slice(declared > 0 ? -declared : Infinity) ?? [];
  const required = parameters.findLastIndex((each) => !isOptional(each)) + 1;
  const endsInCallback = ({ use, depth, wrapped }: CallSite): boolean => {
    const call = wrapped ? undefined : tree.nodeOf(use, depth);
    return call?.type === 'CallExpression' && call.arguments.length === required && isFunction(call.arguments.at(-1));
  };
  const position = calls.some(endsInCallback) ? required - 1 : required;
  return calls.some(({ wrapped = [] }) => wrapped.length > position) ? declared : position;
}

/** Where a call has to pass over an optional parameter, a default such as `null` says more than `undefined`. */
function withDefaults(
  { defaults }: Unit,
  { use, wrapped }: CallSite,
  values: ReadonlyMap<number, string>,
): Map<number, string> {
  const isGap = (index: number): boolean =>
    !wrapped && index >= use.argumentCount && index < Math.max(...values.keys());
  return new Map([...[...defaults].filter(([index]) => isGap(index)), ...values]);
}

/** Edits a call of a unit. Values for its new parameters go in front of any optional arguments. */
export function passTo(callee: Unit, tree: Tree, site: CallSite, values: ReadonlyMap<number, string>): Edit[] {
  const call = site.wrapped ? undefined : tree.nodeOf(site.use, site.depth);
  const isBefore =
    call?.type === 'CallExpression' && values.has(callee.declared) && call.arguments.length > callee.declared;
  if (!isBefore) return passArguments(tree, site, withDefaults(callee, site, values));
  const previous = call.arguments[callee.declared - 1];
  const separator = previous
    ? tree.find(',', previous.end)
    : tree.find('(', call.typeArguments?.end ?? call.callee.end);
  return [insertItems(tree, tree.nextToken(separator + 1), [...values.values()])];
}
