import {
  CALL,
  escapes,
  isTestFile,
  NEW,
  ownMember,
  runsAtLoad,
  usesWithin,
  writesTo,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isPure } from '../../../model/flow/purity.js';
import { isTimeless, usesRunWith } from '../../../model/load-effects.js';
import { servicesModuleIn } from '../../../model/services.js';
import type { Project } from '../../../project/project.js';
import { parametersOf } from '../../../refactors/parameters/seams.js';
import { whyNotValue } from '../../../refactors/parameters/style.js';
import { isWithin } from '../../../syntax/edits.js';
import { patternOf, someBelow } from '../../../syntax/nodes.js';
import type { NameReference } from '../../../syntax/scopes.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Memo } from './memo.js';

const UNTRACKED: readonly Node['type'][] = ['ThrowStatement', 'AwaitExpression', 'ImportExpression'];

/** Whether an object may be built at any time, or never, without that being seen. `files` collects those whose code builds it. */
export function isBuiltInertly(project: Project, tree: Tree, memo: Memo, files = new Set<string>()): boolean {
  const known = new Map<FunctionFact, boolean>();
  const built = new Set<ClassFact>();
  const isInertCall = (use: Use): boolean => {
    const target = project.linker.resolveUse(use);
    const isCall = target?.kind === 'binding' && target.path.at(-1) === CALL && !target.binding.reassigned;
    const fn = isCall ? project.linker.functionOf(use.file, { ...use, path: use.path.slice(0, -1) }) : undefined;
    if (!fn || fn.async || fn.throws) return false;
    // An earlier run made this an edge. The services build nothing until a member is read.
    if (servicesModuleIn(project, fn.file)?.app === fn) return true;
    files.add(fn.file);
    // One that calls itself finds the first answer.
    if (!known.has(fn)) known.set(fn, false).set(fn, isInert(usesWithin(fn)));
    return known.get(fn) === true;
  };
  const isExcused = (use: Use): boolean => isInertAccess(project, use) || isInertCall(use);
  const isInert = (uses: Use[]): boolean => isPure(project, uses, { isExcused, built });
  const code = [memo.build, ...memo.preparation];
  const uses = tree.facts.uses.filter(({ start }) => code.some((each) => isWithin(each, start)));
  const result = isInert(uses) || (![...built].some(({ decorated }) => decorated) && isTimeless(project, uses));
  for (const { file } of built) files.add(file);
  const isUntracked = (each: Node): boolean => someBelow(each, ({ type }) => UNTRACKED.includes(type));
  const seesChange = (): boolean => readsSharedObject(project, uses) || usesUnfinishedClass(project, uses);
  return result && memo.parameters.length === 0 && !code.some(isUntracked) && !seesChange();
}

/** A static field below the one that builds the object has no value yet, and a prototype may get other methods later. */
function usesUnfinishedClass(project: Project, uses: readonly Use[]): boolean {
  const [first] = uses;
  const isEarly = first !== undefined && runsAtLoad(first.fn);
  const run = [...uses, ...usesRunWith(project, uses)];
  const isPatch = ({ use, path }: LinkedUse): boolean =>
    path[0] === 'prototype' && writesTo(use) && !isTestFile(use.file);
  return run.some((use) => {
    const { root, path } = use;
    if (root.kind === 'instance') {
      const patches = root.class.binding ? project.uses.usesOf(root.class.binding).filter(isPatch) : [];
      return patches.some((each) => each.path[1] === path[0]);
    }
    const target = isEarly ? project.linker.resolveUse(use) : undefined;
    if (target?.kind !== 'binding' || target.binding.file !== first?.file) return false;
    const member = ownMember(target.binding, target.path[0] ?? '');
    return member?.kind === 'field' && member.start > first.start;
  });
}

/** An access to another singleton that gives the same object whenever it is made, and does nothing else. */
function isInertAccess(project: Project, use: Use): boolean {
  const access = project.catalog.accessAt(use);
  const other = access?.depth === use.path.length && project.singletons.find(({ id }) => id === access.singleton.id);
  return Boolean(other && use.to.role !== 'spread' && whyNotValue(project, other) === undefined);
}

/** `new Copy(names)` may copy what `names` holds at that moment. A constructor that only keeps it reads nothing. */
function readsSharedObject(project: Project, uses: readonly Use[]): boolean {
  const isAccess = (use: Use): boolean => project.catalog.accessAt(use) !== undefined;
  const own = uses.filter((use) => !isAccess(use));
  const run = [...new Set([...uses, ...usesRunWith(project, own)])];
  const isLent = ({ use, path }: LinkedUse): boolean => path.length === 0 && escapes(use) && !run.includes(use);
  const mayChange = (use: Use): boolean => {
    const { root } = use;
    if (isAccess(use) || (root.kind === 'binding' && root.value.kind === 'reference' && root.value.path.includes(NEW)))
      return true;
    const target = project.linker.resolveUse(use);
    const isLiteral = target?.kind === 'binding' && ['object', 'array'].includes(target.binding.value.kind);
    return isLiteral && project.uses.usesOf(target.binding).some(isLent);
  };
  const called = new Set(run.flatMap((use) => (use.fn && !uses.includes(use) ? use.fn : [])));
  const isRead = (use: Use): boolean => {
    const { role, into } = use.to;
    if (use.path.length > 0 && !isAccess(use)) return true;
    if (role !== 'argument') return role === 'spread' || role === 'iterated';
    return into?.root.kind === 'global' || [...called].some((fn) => readsParameters(project.tree(fn.file), fn));
  };
  return run.some((use) => mayChange(use) && isRead(use));
}

/** Whether a function does more with its parameters than store them, or hand them to its parent class. */
function readsParameters(tree: Tree, fn: FunctionFact): boolean {
  const isKept = ({ node: { parent } }: NameReference): boolean =>
    parent?.type === 'AssignmentExpression' || (parent?.type === 'CallExpression' && parent.callee.type === 'Super');
  return parametersOf(tree, fn).some((parameter) => {
    const variable = tree.scopes.resolve(patternOf(parameter));
    return !variable || !tree.scopes.referencesTo(variable).every(isKept);
  });
}
