import {
  CALL,
  calleeName,
  escapes,
  isTestFile,
  MANY_ARGUMENTS,
  NEW,
  usesWithin,
  writesTo,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { appendArguments } from '../../edit/lists.js';
import { isInspectedByTest, mostArgumentsPassed } from '../../model/flow/call-sites.js';
import { mayBeBuilt } from '../../model/flow/class-values.js';
import { isPublished } from '../../model/flow/outside-users.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Edit } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { isMarkedOptional, patternOf } from '../../syntax/nodes.js';
import { namesIn } from '../../syntax/references.js';
import type { NameNode } from '../../syntax/scopes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { allUsesOfClass } from './checks/builders.js';
import { allUsesOf } from './checks/callers.js';
import { checkSignatureIsFree } from './checks/fixed-signatures.js';
import type { InjectionContext } from './context.js';
import type { Host } from './types.js';

/** A place that calls or builds a host, or hands it over as a callback. */
export interface CallSite {
  use: Use;
  /** How many steps of the use's path lead to the call, or to the callback. */
  depth: number;
  /** For a callback, the parameters that its wrapper passes on. */
  wrapped?: string[];
  /** For a wrapper that stands where nothing types its parameters, what follows the name of each. */
  declared?: string[];
  /** The class that is named at a `new`. */
  built?: ClassFact;
}

const SUBSCRIBERS = /^(on|once|push|use|get|post|put|patch|action|command)$/;

function isOwn({ use, path }: LinkedUse): boolean {
  return path.length <= use.path.length - use.inherited;
}

/** Every place that would have to pass a required parameter. Throws where one cannot be seen or changed. */
export function callSitesOf(context: InjectionContext, host: Host): CallSite[] {
  return 'fn' in host ? callsOf(context, host.fn) : buildsOf(context, host.class);
}

export function callsOf(context: InjectionContext, fn: FunctionFact): CallSite[] {
  const linked = allUsesOf(context, fn);
  checkSignatureIsFree(context, fn, linked);
  const passings = linked.filter(({ use, path }) => path.length === 0 && use.to.role === 'argument');
  const others = linked.filter(
    ({ use, path }) => path[0] !== CALL && (path.length > 0 || use.to.role === 'tested' || !isIdleMention(use)),
  );
  return linked.flatMap((each): CallSite[] => {
    const { use, path } = each;
    const depth = use.path.length - path.length;
    if (path[0] === CALL) {
      if (isOwn(each) && use.argumentCount > fn.parameterCount)
        throw new Skip('extra-arguments', `See ${context.project.placeOf(use)}.`);
      return isOwn(each) ? [{ use, depth: depth + 1 }] : [];
    }
    const isIdle = path.length > 0 ? !/^(call|apply|bind|length|new\(\))$/.test(path[0] ?? '') : isIdleMention(use);
    if (isIdle) return [];
    const isOnlyEscape = others.length === 1 && path.length === 0;
    const count =
      path.length === 0 && use.to.role === 'argument' && !use.to.nested
        ? callbackArguments(context, fn, use, passings.length)
        : Infinity;
    const declared = count === Infinity && isOnlyEscape ? parametersInRoot(context, fn, use) : undefined;
    if ((count === Infinity && !declared) || usesWithin(fn).some(({ viaThis }) => viaThis) || use.inherited > 0) {
      throw new Skip('passed-as-callback', `${fn.name ?? 'It'} is passed on at ${context.project.placeOf(use)}.`);
    }
    checkKeepsGuard(context, fn, use);
    return [{ use, depth, wrapped: parameterNames(context, fn).slice(0, count), declared }];
  });
}

/** TypeScript takes a wrapper of a type guard for one only from 5.5 on. */
function checkKeepsGuard({ project }: InjectionContext, fn: FunctionFact, use: Use): void {
  const returned = project.tree(fn.file).functionNode(fn)?.returnType?.typeAnnotation;
  if (returned?.type === 'TSTypePredicate' && !project.tree(use.file).hasTypeScript(5, 5))
    throw new Skip('passed-as-callback', `${fn.name ?? 'It'} is passed on as a type guard at ${project.placeOf(use)}.`);
}

function parameterNames({ project }: InjectionContext, fn: FunctionFact): string[] {
  const patterns = (project.tree(fn.file).functionNode(fn)?.params ?? []).map(patternOf);
  return patterns.map((each) => (each.type === 'Identifier' ? each.name : 'value')).filter((name) => name !== 'this');
}

function isIdleMention(use: Use): boolean {
  const { to, file } = use;
  const isMatcher =
    isTestFile(file) && to.role === 'argument' && /^(expect|mocked|to[A-Z]\w*)$/.test(calleeName(to.into));
  return isMatcher || (!escapes(use) && !writesTo(use));
}

/** A wrapper is another function each time, so it only goes to callers that do not compare their callbacks. */
function callbackArguments(context: InjectionContext, fn: FunctionFact, use: Use, passings: number): number {
  const { project } = context;
  const { into, index } = use.to;
  const name = calleeName(into);
  const known =
    name === 'removeEventListener' || isTestFile(use.file) ? Infinity : mostArgumentsPassed(project, { use, path: [] });
  if (known < Infinity) return known;
  // Whoever keeps it may pass any number of arguments, and the wrapper's type has to fit theirs.
  const parameters = project.tree(fn.file).functionNode(fn)?.params ?? [];
  const hasOptional = parameters.some((each) => each.type === 'AssignmentPattern' || isMarkedOptional(each));
  const ifKept = passings === 1 && !hasOptional ? fn.parameterCount : Infinity;
  const callee = into && project.linker.functionOf(use.file, into);
  if (!callee) return SUBSCRIBERS.test(name) ? ifKept : Infinity;
  const counts = usesWithin(callee)
    .filter(({ root }) => root.kind === 'parameter' && root.fn === callee && root.index === index)
    .map(({ path, to, argumentCount }) => {
      if (path[0] === CALL) return argumentCount === MANY_ARGUMENTS ? Infinity : argumentCount;
      return path.length === 0 && (to.role === 'stored' || calleeName(to.into) === 'push') ? ifKept : Infinity;
    });
  return callee.kind === 'constructor' ? Infinity : Math.max(0, ...counts);
}

/**
 * A root that hands a function out once, as in a table of commands, can hand out a wrapper: nothing else has the
 * function to compare it with. Gives the types of the wrapper's parameters, where they need no import.
 */
function parametersInRoot({ project, options }: InjectionContext, fn: FunctionFact, use: Use): string[] | undefined {
  if (use.fn || use.aliased || !options.roots?.includes(use.file)) return undefined;
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use);
  const isHeld = /^(Property|ArrayExpression|CallExpression|NewExpression)$/.test(node.parent?.type ?? '');
  if (!isHeld || ancestry(node).some(({ type }) => /^(For\w*|(Do)?While)Statement$/.test(type))) return undefined;
  const home = project.tree(fn.file);
  const own = home.functionNode(fn);
  const isPlain = (each: Node): boolean =>
    each.type === 'Identifier' &&
    tree.isTypeScript === Boolean(each.typeAnnotation) &&
    each.name !== 'this' &&
    (!each.typeAnnotation || namesIn(each.typeAnnotation).length === 0);
  return own?.params.every(isPlain) && !own.generator
    ? own.params.map((each) => home.textOf(each).slice((each as NameNode).name.length))
    : undefined;
}

export function buildsOf(context: InjectionContext, owner: ClassFact): CallSite[] {
  const { project, options } = context;
  const { binding } = owner;
  if (!binding) throw new Skip('class-passed-as-value', 'The class has no name of its own.');
  const classes = [owner, ...context.hierarchy.descendantsOf(owner)];
  if (!options.publicApi && classes.some((each) => each.binding && isPublished(project, each.binding)))
    throw new Skip('public-api');
  const linked = allUsesOfClass(context, owner);
  checkSignatureIsFree(context, owner, linked);
  const isDefault = ['default', '='].some((name) => project.facts(owner.file)?.exports.get(name)?.root === binding);
  if (isDefault && linked.every(({ use }) => isTestFile(use.file) || use.file === owner.file)) {
    throw new Skip('framework-built', 'Nothing in the project builds this default export.');
  }
  return linked.flatMap((each): CallSite[] => {
    const { use, path } = each;
    // A spy on a static member, or a check such as `instanceOf(Job)`, builds nothing.
    if (path.length === 0 && use.to.role === 'argument' && isInspectedByTest(use)) return [];
    if (
      path[0] !== NEW &&
      (path.length > 0 || isIdleMention(use) || (!isTestFile(use.file) && !mayBeBuilt(project, use)))
    )
      return [];
    if (path[0] !== NEW || (use.viaThis && classes.length > 1)) {
      throw new Skip('class-passed-as-value', `${owner.name} is passed on at ${context.project.placeOf(use)}.`);
    }
    const depth = use.path.length - path.length + 1;
    const built = project.linker.classOf(use.file, { ...use, path: use.path.slice(0, depth - 1) });
    if (built && !classes.includes(built))
      throw new Skip('class-passed-as-value', `A base class builds it at ${context.project.placeOf(use)}.`);
    return isOwn(each) ? [{ use, depth, built }] : [];
  });
}

/** The values from a position on, with `undefined` for the gaps. */
export function argumentsAfter(given: number, values: ReadonlyMap<number, string>): string[] {
  const length = Math.max(Math.max(...values.keys()) + 1 - given, 0);
  return Array.from({ length }, (_, offset) => values.get(given + offset) ?? 'undefined');
}

/** Passes values at the given positions of a call, with `undefined` for the gaps. */
export function passArguments(
  tree: Tree,
  { use, depth, wrapped, declared }: CallSite,
  values: ReadonlyMap<number, string>,
): Edit[] {
  const node = tree.nodeOf(use, depth);
  const from = (given: number): string[] => argumentsAfter(given, values);
  if (wrapped !== undefined) {
    const taken = [tree.textOf(node), ...values.values()].join(' ');
    const parameters: string[] = [];
    for (const name of wrapped.slice(0, Math.min(...values.keys())))
      parameters.push(freeName([name], (each) => mentions(taken, each) || parameters.includes(each)));
    const list = parameters.map((name, index) => name + (declared?.[index] ?? ''));
    const key = node.parent?.type === 'Property' && node.parent.shorthand ? `${tree.textOf(node)}: ` : '';
    return [
      tree.insert(node.start, `${key}(${list.join(', ')}) => `),
      tree.insert(node.end, `(${[...parameters, ...from(parameters.length)].join(', ')})`),
    ];
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') throw new Skip('unsupported-shape');
  const added = from(node.arguments.length);
  const replaced = node.arguments.flatMap((argument, index) =>
    values.has(index) ? [tree.replace(argument, values.get(index) as string)] : [],
  );
  return added.length > 0 ? [...replaced, ...appendArguments(tree, node, added)] : replaced;
}

/** Whether a call leaves a parameter to its default. */
export function omits(tree: Tree, { use, depth, wrapped }: CallSite, index: number): boolean {
  if (wrapped !== undefined) return wrapped.length <= index;
  const node = tree.nodeOf(use, depth);
  const argument = 'arguments' in node ? node.arguments[index] : undefined;
  return !argument || (argument.type === 'Identifier' && argument.name === 'undefined');
}
