import {
  CALL,
  calleeName,
  escapes,
  isTestFile,
  NEW,
  writesTo,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import { appendArguments } from '../../edit/lists.js';
import { isInspectedByTest, isWrittenHere } from '../../model/flow/call-sites.js';
import { mayBeBuilt } from '../../model/flow/class-values.js';
import { isPublished } from '../../model/flow/outside-users.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Edit } from '../../syntax/edits.js';
import { freeName } from '../../syntax/names.js';
import { type Tree } from '../../syntax/tree.js';
import { wrapperAt, type Wrapper } from './callbacks.js';
import { allUsesOfClass } from './checks/builders.js';
import { allUsesOf, isDefaultExport } from './checks/callers.js';
import { checkSignatureIsFree } from './checks/fixed-signatures.js';
import type { InjectionContext } from './context.js';
import { nameOf } from './hosts/host-of.js';
import type { Host } from './types.js';

/** A place that calls or builds a host, or hands it over as a callback. */
export interface CallSite extends Partial<Wrapper> {
  use: Use;
  /** How many steps of the use's path lead to the call, or to the callback. */
  depth: number;
  /** The class that is named at a `new`. */
  built?: ClassFact;
}

/** Every place that would have to pass a required parameter. Throws where one cannot be seen or changed. */
export function callSitesOf(context: InjectionContext, host: Host): CallSite[] {
  return 'fn' in host ? callsOf(context, host.fn) : buildsOf(context, host.class);
}

export function callsOf(context: InjectionContext, fn: FunctionFact): CallSite[] {
  const { project } = context;
  const linked = allUsesOf(context, fn);
  checkSignatureIsFree(context, fn, linked);
  const isHandedOn = ({ use, path: [step] }: LinkedUse): boolean =>
    step === undefined ? !isIdle(use) : ['call', 'apply', 'bind', 'length', NEW].includes(step);
  // A comparison could tell a wrapper from the function.
  const escapeCount = linked.filter(
    (each) => isHandedOn(each) || (each.path.length === 0 && ['tested', 'argument'].includes(each.use.to.role)),
  ).length;
  return linked.flatMap((each): CallSite[] => {
    const { use, path } = each;
    const depth = use.path.length - path.length;
    if (path[0] === CALL && isWrittenHere(each)) {
      if (use.argumentCount <= fn.parameterCount) return [{ use, depth: depth + 1 }];
      throw new Skip('extra-arguments', `The call at ${project.placeOf(use)} passes more than ${nameOf(fn)} declares.`);
    }
    if (!isHandedOn(each)) return [];
    if (path.length === 0) return [{ use, depth, ...wrapperAt(context, fn, use, escapeCount) }];
    throw new Skip('passed-as-callback', `${nameOf(fn)} is passed on at ${project.placeOf(use)}.`);
  });
}

function isIdle(use: Use): boolean {
  const { to, file } = use;
  const isMatcher =
    isTestFile(file) && to.role === 'argument' && /^(expect|mocked|to[A-Z]\w*)$/.test(calleeName(to.into));
  return isMatcher || (!escapes(use) && !writesTo(use));
}

function buildsOf(context: InjectionContext, owner: ClassFact): CallSite[] {
  const { project, options } = context;
  const { binding } = owner;
  if (!binding) throw new Skip('class-passed-as-value', `No variable of the module holds ${nameOf(owner)}.`);
  const classes = [owner, ...context.hierarchy.descendantsOf(owner)];
  const isOpen = owner.constructorAccess !== 'private' && !options.publicApi;
  if (isOpen && classes.some((each) => each.binding && isPublished(project, each.binding)))
    throw new Skip('public-api', `${nameOf(owner)} is published.`);
  const linked = allUsesOfClass(context, owner);
  const unnamed =
    linked.find(({ use }) => use.to.role === 'extended' && use.fn) ?? classes.find((each) => !each.binding);
  if (unnamed) throw new Skip('class-passed-as-value', `${owner.name} has a subclass whose builds cannot be seen.`);
  checkSignatureIsFree(context, owner, linked);
  const isDefault = isDefaultExport(context, binding) && owner.constructorAccess !== 'private';
  if (isDefault && linked.every(({ use }) => isTestFile(use.file) || use.file === owner.file)) {
    throw new Skip('framework-built', `Nothing in the project builds ${nameOf(owner)}.`);
  }
  return linked.flatMap((each): CallSite[] => {
    const { use, path } = each;
    // A spy on a static member, or a check such as `instanceOf(Job)`, builds nothing.
    if (path.length === 0 && use.to.role === 'argument' && isInspectedByTest(use)) return [];
    if (path[0] !== NEW && (path.length > 0 || isIdle(use) || (!isTestFile(use.file) && !mayBeBuilt(project, use))))
      return [];
    if (path[0] !== NEW || (use.viaThis && classes.length > 1)) {
      throw new Skip('class-passed-as-value', `${owner.name} is passed on at ${context.project.placeOf(use)}.`);
    }
    const depth = use.path.length - path.length + 1;
    const built = project.linker.classOf(use.file, { ...use, path: use.path.slice(0, depth - 1) });
    if (built && !classes.includes(built))
      throw new Skip(
        'class-passed-as-value',
        `A base class builds ${nameOf(owner)} at ${context.project.placeOf(use)}.`,
      );
    return isWrittenHere(each) ? [{ use, depth, built }] : [];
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
    const taken = new Set([tree.textOf(node), ...values.values()].flatMap((code) => code.split(/[^\p{L}\p{N}_$]/u)));
    const isVisible = (name: string): boolean => tree.scopes.lookup(name, node) !== undefined;
    const parameters: string[] = [];
    for (const name of wrapped.slice(0, Math.min(...values.keys())))
      parameters.push(
        freeName([name, 'each', name], (each) => taken.has(each) || isVisible(each) || parameters.includes(each)),
      );
    const list = parameters.map((name, index) => name + (declared?.[index] ?? ''));
    const key = node.parent?.type === 'Property' && node.parent.shorthand ? `${tree.textOf(node)}: ` : '';
    return [
      tree.insert(node.start, `${key}(${list.join(', ')}) => `),
      tree.insert(node.end, `(${[...parameters, ...from(parameters.length)].join(', ')})`),
    ];
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
    throw new Skip('unsupported-shape', 'A tagged template takes no more arguments.');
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
