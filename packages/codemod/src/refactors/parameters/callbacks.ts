import {
  CALL,
  calleeName,
  isTestFile,
  MANY_ARGUMENTS,
  type FunctionFact,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { mostArgumentsPassed } from '../../model/flow/call-sites.js';
import { nextUses } from '../../model/flow/follow.js';
import { knownCallee } from '../../model/flow/known-callees.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { isOptional, patternOf, someBelow } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import type { NameNode } from '../../syntax/scopes.js';
import { ancestry } from '../../syntax/tree.js';
import type { InjectionContext } from './context.js';
import { nameOf } from './hosts/host-of.js';

/** The arrow function that stands in for a function where that is handed over as a callback. */
export interface Wrapper {
  /** The parameters that it passes on. */
  wrapped: string[];
  /** Where nothing types its parameters, what follows the name of each. */
  declared?: string[];
}

/** These keep a callback without looking whether they have it already. */
const SUBSCRIBERS = /^(on|once|push|use|get|post|put|patch|action|command)$/;

/** `escapes` counts all the places where the function is handed on. Throws where a wrapper could be told from it. */
export function wrapperAt(context: InjectionContext, fn: FunctionFact, use: Use, escapes: number): Wrapper {
  const { project } = context;
  const node = project.tree(fn.file).functionNode(fn) as FunctionNode;
  const isArgument = use.to.role === 'argument' && !use.to.nested;
  const count = isArgument ? callbackArguments(project, fn, node, use, escapes) : Infinity;
  const declared = count === Infinity && escapes === 1 ? parametersInRoot(context, fn, node, use) : undefined;
  const refuse = (how: string): Skip =>
    new Skip('passed-as-callback', `${nameOf(fn)} is passed on ${how}at ${project.placeOf(use)}.`);
  const needsThis = (node.type !== 'ArrowFunctionExpression' || fn.static) && ownThisIn(node).length > 0;
  if ((count === Infinity && !declared) || needsThis || use.inherited > 0) throw refuse('');
  // TypeScript takes a wrapper of a type guard for one only from 5.5 on.
  const isGuard = node.returnType?.typeAnnotation.type === 'TSTypePredicate';
  if (isGuard && !project.tree(use.file).hasTypeScript(5, 5)) throw refuse('as a type guard ');
  const names = node.params.map(patternOf).map((each) => (each.type === 'Identifier' ? each.name : 'value'));
  return { wrapped: names.filter((name) => name !== 'this').slice(0, count), declared };
}

/** Whether whoever gets a callback only calls it, so that nothing can tell a wrapper from it. */
export function isOnlyCalled({ to }: Use): boolean {
  const { calls, keepsCallback } = knownCallee(calleeName(to.into));
  return calls !== undefined && !keepsCallback;
}

/** A wrapper is another function each time, so it only goes to callers that do not compare their callbacks. */
function callbackArguments(project: Project, fn: FunctionFact, node: FunctionNode, use: Use, escapes: number): number {
  if (isTestFile(use.file)) return Infinity;
  const known = isOnlyCalled(use) ? mostArgumentsPassed(project, { use, path: [] }) : Infinity;
  if (known < Infinity) return known;
  // Whoever keeps it may pass any number of arguments, and the wrapper's type has to fit theirs.
  const ifKept = escapes === 1 && !node.params.some(isOptional) ? fn.parameterCount : Infinity;
  const inner = nextUses(project, use);
  if (!inner) return SUBSCRIBERS.test(calleeName(use.to.into)) ? ifKept : Infinity;
  const counts = inner.map(({ path, use: { to, argumentCount } }) => {
    if (path[0] === CALL) return argumentCount === MANY_ARGUMENTS ? Infinity : argumentCount;
    return path.length === 0 && (to.role === 'stored' || calleeName(to.into) === 'push') ? ifKept : Infinity;
  });
  return Math.max(0, ...counts);
}

/**
 * A root that hands a function out once, as in a table of commands, can hand out a wrapper: nothing else has the
 * function to compare it with. Gives the types of the wrapper's parameters, where they need no import.
 */
function parametersInRoot(
  { project, options }: InjectionContext,
  fn: FunctionFact,
  own: FunctionNode,
  use: Use,
): string[] | undefined {
  if (use.fn || use.aliased || !options.roots?.includes(use.file)) return undefined;
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use);
  const isHeld = /^(Property|ArrayExpression|CallExpression|NewExpression)$/.test(node.parent?.type ?? '');
  if (!isHeld || ancestry(node).some(({ type }) => /^(For\w*|(Do)?While)Statement$/.test(type))) return undefined;
  const isNamed = ({ type }: Node): boolean => type === 'TSTypeReference' || type === 'TSTypeQuery';
  const isPlain = (each: Node): boolean =>
    each.type === 'Identifier' &&
    tree.isTypeScript === Boolean(each.typeAnnotation) &&
    each.name !== 'this' &&
    !someBelow(each, isNamed);
  const home = project.tree(fn.file);
  return own.params.every(isPlain) && !own.generator
    ? own.params.map((each) => home.textOf(each).slice((each as NameNode).name.length))
    : undefined;
}
