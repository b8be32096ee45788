import { CALL, usesWithin, type ClassFact, type FunctionFact, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isPure } from '../../../model/flow/purity.js';
import { isTimeless } from '../../../model/load-effects.js';
import { servicesModuleIn } from '../../../model/services.js';
import type { Project } from '../../../project/project.js';
import { whyNotValue } from '../../../refactors/parameters/style.js';
import { isWithin } from '../../../syntax/edits.js';
import { someBelow } from '../../../syntax/nodes.js';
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
  return result && memo.parameters.length === 0 && !code.some(isUntracked);
}

/** An access to another singleton that gives the same object whenever it is made, and does nothing else. */
function isInertAccess(project: Project, use: Use): boolean {
  const access = project.catalog.accessAt(use);
  const other = access?.depth === use.path.length && project.singletons.find(({ id }) => id === access.singleton.id);
  return Boolean(other && use.to.role !== 'spread' && whyNotValue(project, other) === undefined);
}
