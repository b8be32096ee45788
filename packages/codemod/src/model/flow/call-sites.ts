import {
  CALL,
  calleeName,
  escapes,
  functionIn,
  isComputed,
  isTestFile,
  NEW,
  ownMembers,
  reachable,
  type Binding,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { calleeAt } from './callees.js';
import { follow } from './follow.js';
import { knownCallee } from './known-callees.js';

/** A top-level function, a static method, a method of a top-level object, or a class. */
export type Callee = FunctionFact | ClassFact;

export function isClassFact(callee: Callee): callee is ClassFact {
  return 'members' in callee;
}

/** A call, a `new` or a `super(…)`. */
export interface Call {
  use: Use;
  /** How many steps of the use's path lead to its result. */
  depth: number;
}

export interface CallSites {
  calls: Call[];
  /** Where it is passed on, stored, bound or applied, so that it may be called where no call shows. */
  escapes: LinkedUse[];
}

/** The variable through which it is reached, and the member of that if it is a method. */
export function holderOf(project: Project, callee: Callee): { binding: Binding; member?: string } | undefined {
  if (callee.binding || isClassFact(callee)) return callee.binding && { binding: callee.binding };
  const holds = (binding: Binding): boolean => ownMembers(binding).some(({ value }) => functionIn(value) === callee);
  const binding = callee.class?.binding ?? project.facts(callee.file)?.bindings.find(holds);
  return binding && callee.name !== undefined && !isComputed(callee.name)
    ? { binding, member: callee.name }
    : undefined;
}

/** The class and the subclasses that inherit its constructor. */
export function sharingConstructor({ hierarchy }: Project, owner: ClassFact): ClassFact[] {
  return [...reachable([owner], (each) => hierarchy.childrenOf(each).filter((child) => !child.construct))];
}

/** Its uses, with paths that start at it. Those of a class include its heirs', and `new this()` in an ancestor. */
export function referencesTo(project: Project, callee: Callee): LinkedUse[] {
  const usesOf = (binding: Binding | undefined): readonly LinkedUse[] => (binding ? project.uses.usesOf(binding) : []);
  if (isClassFact(callee)) {
    const inherited = project.hierarchy.ancestorsOf(callee).flatMap(({ binding }) => usesOf(binding));
    return [
      ...sharingConstructor(project, callee).flatMap(({ binding }) => usesOf(binding)),
      ...inherited.filter(({ use, path }) => use.viaThis && path[0] === NEW),
    ];
  }
  const { binding, member } = holderOf(project, callee) ?? {};
  if (member === undefined) return [...usesOf(binding)];
  return usesOf(binding).flatMap((each) => (each.path[0] === member ? { ...each, path: each.path.slice(1) } : []));
}

/** Whether the first step of a path is written at its use, and not where a local variable got its value. */
export function isWrittenHere({ use, path }: LinkedUse): boolean {
  return path.length <= use.path.length - use.inherited;
}

export function callSites(project: Project, callee: Callee): CallSites {
  const sites: CallSites = { calls: [], escapes: [] };
  for (const linked of referencesTo(project, callee)) {
    const { use, path } = linked;
    if (path[0] === (isClassFact(callee) ? NEW : CALL)) {
      if (isWrittenHere(linked)) sites.calls.push({ use, depth: use.path.length - path.length + 1 });
    } else if (path[0] === undefined ? escapes(use) : ['call', 'apply', 'bind', NEW].includes(path[0])) {
      sites.escapes.push(linked);
    }
  }
  return sites;
}

/** Whether a test only hands it to a spy or a matcher, or keeps it to put it back. */
export function isInspectedByTest({ file, to }: Use): boolean {
  if (!isTestFile(file)) return false;
  if (to.role === 'argument') return knownCallee(calleeName(to.into)).isTestTool === true;
  return ['stored', 'aliased', 'returned'].includes(to.role);
}

/** The most arguments that a function may get through one of its uses. */
export function mostArgumentsPassed(project: Project, linked: LinkedUse): number {
  if (linked.path.length > 0) return argumentsOfCall(linked);
  if (!escapes(linked.use) || isInspectedByTest(linked.use)) return 0;
  const flow = follow(project, linked.use);
  return Math.max(
    0,
    ...flow.uses.map(argumentsOfCall),
    ...flow.escapes.map((use) => argumentsOfCallback(project, use)),
  );
}

function argumentsOfCall(linked: LinkedUse): number {
  const { use, path } = linked;
  const [step] = path;
  if (step === CALL || step === NEW) return isWrittenHere(linked) ? use.argumentCount : 0;
  if (step === 'call') return isWrittenHere(linked) ? use.argumentCount - 1 : 0;
  return step === 'apply' || step === 'bind' ? Infinity : 0;
}

function argumentsOfCallback(project: Project, use: Use): number {
  const { role, into, nested } = use.to;
  if (role !== 'argument' || nested || (into && calleeAt(project, use.file, into))) return Infinity;
  const callee = calleeName(into);
  if (into?.root.kind !== 'global' || !['setTimeout', 'setInterval', 'setImmediate'].includes(callee))
    return knownCallee(callee).callbackArguments ?? Infinity;
  // A timer passes on the arguments that follow its own.
  const call = project.tree(use.file).nodeOf(use).parent;
  return call?.type === 'CallExpression' && call.arguments.length <= (callee === 'setImmediate' ? 1 : 2) ? 0 : Infinity;
}
