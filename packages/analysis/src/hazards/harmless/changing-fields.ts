import { functionIn } from '../../facts/members.js';
import type { ClassFact, Member, Use } from '../../facts/types.js';
import { isInside, runnerOf } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';

/**
 * The fields that change in an object of exactly this class. A base class may have state for other subclasses' sake,
 * behind a protected method that this one never calls. Gives nothing where an ancestor cannot be seen.
 */
export function changingFields({ linker, changes }: Catalog, owner: ClassFact): string[] | undefined {
  if (linker.baseOf(owner).parent) return undefined;
  const uses = linker.thisUsesOf(owner);
  const uncalled = linker
    .membersOf(owner)
    .filter(({ access, name }) => access === 'protected' && !uses.some(({ path }) => path[0] === name))
    .flatMap(({ value }) => functionIn(value) ?? []);
  const memberOf = ({ path }: Use): Member | undefined => linker.instanceMember(owner, path[0] ?? '')?.member;
  const keepsEmpty = (use: Use): boolean =>
    use.path.length === 1 && use.to.value?.kind === 'empty' && memberOf(use)?.value.kind === 'empty';
  const writes = uses.filter(
    (use) =>
      memberOf(use)?.kind !== 'method' &&
      !uncalled.some((fn) => isInside(use.fn, fn)) &&
      changes.isChange({ sort: 'instance', class: owner }, use.path, use),
  );
  const isEverSet = ({ path }: Use): boolean => writes.some((each) => each.path[0] === path[0] && !keepsEmpty(each));
  const later = writes.filter((use) => runnerOf(use.fn)?.kind !== 'constructor' && isEverSet(use));
  return [...new Set(later.map(({ path }) => path[0] ?? ''))];
}
