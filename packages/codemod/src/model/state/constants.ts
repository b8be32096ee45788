import {
  entryName,
  functionIn,
  isConstantName,
  isInvocation,
  usesWithin,
  writesTo,
  type Use,
} from '@unsingleton/analysis';
import type { Project, ProjectSingleton } from '../../project/project.js';

/** Whether it is a value such as `True.INSTANCE`: built once, with nothing to change and nothing that reaches the world. */
export function isConstantValue(project: Project, singleton: ProjectSingleton): boolean {
  const { instanceClass, accessors, accesses, holder, name } = singleton;
  const isFixed = accessors.every(({ eager, slots }) => eager && slots.every(({ clears }) => clears.length === 0));
  if (!instanceClass || !isFixed || holder?.reassigned || project.hierarchy.unseenBaseOf(instanceClass)) return false;
  const isNamedSo = accesses.every(({ entry }) => isConstantName(entry ? entryName(entry) : name));
  const isOnlyHandedOn = accesses.every(({ use, depth }) => depth === use.path.length && use.to.role !== 'aliased');
  if (!isNamedSo && !isOnlyHandedOn) return false;
  const isChanged = ({ use, depth }: (typeof accesses)[number]): boolean => writesTo(use) && use.path.length > depth;
  return (
    !accesses.some(isChanged) &&
    project.linker.lineage(instanceClass).every(({ members, instanceUses }) => {
      const own = members.filter((member) => !member.static);
      const code = own.flatMap(({ value }) => functionIn(value) ?? []).flatMap(usesWithin);
      return (
        own.every(({ kind, value, readonly }) => kind !== 'field' || (readonly && !holdsObject(value))) &&
        instanceUses.every((use) => (writesTo(use) ? use.fn?.kind === 'constructor' : use.path.length < 3)) &&
        !code.some((use) => mayReachTheWorld(project, use))
      );
    })
  );
}

function holdsObject(value: Parameters<typeof functionIn>[0] & object): boolean {
  return value.kind === 'reference' ? value.path.some(isInvocation) : value.kind === 'object' || value.kind === 'array';
}

function mayReachTheWorld({ linker }: Project, use: Use): boolean {
  const target = linker.resolveUse(use);
  if (target?.kind !== 'binding')
    return target !== undefined && !/^(\w*Error|Math|JSON|String|Number)$/.test(target.path[0] ?? '');
  return (
    target.binding.reassigned ||
    writesTo(use) ||
    (target.binding.value.kind !== 'class' && target.path.some(isInvocation))
  );
}
