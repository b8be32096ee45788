import { CALL, NEW, reachable, runnerOf, type Use } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { isWithin } from '../../syntax/edits.js';

import type { ClassModel } from './class-model.js';
import { functionOf, isConstructor, isGetterOrSetter, isStatic, memberName } from './members.js';
import { usesInCallees } from './reflection.js';

/** The members that may run while a static field or block gets its value, itself included, and the uses that they run. */
export function runByInitializer(
  model: ClassModel,
  initializer: ClassElement,
): { members: ClassElement[]; uses: Use[] } {
  const { project, tree, fact, members } = model;
  const all = [...tree.facts.uses, ...fact.instanceUses];
  const isDeferred = ({ fn }: Use): boolean => runnerOf(fn) !== undefined && runnerOf(fn)?.class !== fact;
  const usesOf = (member: ClassElement): Use[] => all.filter((use) => isWithin(member, use.start) && !isDeferred(use));
  // Any object may be the new one, so a member is found by its name alone.
  const calledBy = (path: readonly string[]): ClassElement[] =>
    members.filter((member) => {
      const at = path.indexOf(memberName(member) ?? '');
      return at >= 0 && (isGetterOrSetter(member) || (functionOf(member) !== undefined && path[at + 1] === CALL));
    });
  const inherited = project.hierarchy
    .ancestorsOf(fact)
    .flatMap((parent) => project.linker.constructionOf(parent))
    .flatMap(({ uses }) => uses.filter(({ root }) => root.kind === 'instance'));
  const construction = [
    ...members.filter((member) => !isStatic(member) && (isConstructor(member) || !functionOf(member))),
    ...inherited.flatMap(({ path }) => calledBy(path)),
  ];
  const run = [
    ...reachable([initializer], (member) =>
      usesOf(member).flatMap((use) => {
        const isPassed = use.root.kind === 'instance' && use.path.length === 0;
        const paths = isPassed ? usesInCallees(project, use).map(({ path }) => path) : [use.path];
        return [...paths.flatMap(calledBy), ...(use.root === model.binding && use.path[0] === NEW ? construction : [])];
      }),
    ),
  ];
  return { members: run, uses: run.flatMap(usesOf) };
}
