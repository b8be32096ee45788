import { calleeName, globalName, NEW, type Binding, type ClassFact, type Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { usesInCallees } from './reflection.js';

/** Where something comes to inherit a class's statics without being among its subclasses, and how. */
export function hiddenHeirOf(
  project: Project,
  binding: Binding,
  descendants: readonly ClassFact[],
): { use: Use; how: string } | undefined {
  const { name } = binding;
  const isExtended = ({ use, path }: { use: Use; path: string[] }): boolean =>
    path.length === 0 && use.to.role === 'extended';
  const isExtendedAsGlobal = ({ root, path: [key = '', ...rest] }: NonNullable<Use['to']['into']>): boolean =>
    root.kind === 'global' &&
    project.uses.usesOf(key).some(({ use, path }) => {
      const alias = use.to.role === 'aliased' && use.to.into?.root.kind === 'binding' ? use.to.into.root : undefined;
      return (
        path.length === rest.length + 1 &&
        (use.to.role === 'extended' || (alias && project.uses.usesOf(alias).some(isExtended)))
      );
    });
  const howAt = (use: Use): string | false => {
    const { role, index, into } = use.to;
    if (role === 'stored')
      return into !== undefined && isExtendedAsGlobal(into) && `makes ${name} a global, which is extended`;
    if (role !== 'argument') return false;
    if (index === 0 && globalName(into) === 'Object.create') return `makes ${name} the parent of an object`;
    if (index === 0 && [`Proxy.${NEW}`, 'Proxy', 'Proxy.revocable'].includes(globalName(into) ?? ''))
      return `puts ${name} behind a proxy`;
    if (index === 1 && /^(setPrototypeOf|_*(inherits|extends))$/.test(calleeName(into)))
      return `makes ${name} the parent of a function`;
    const isInHeading = descendants.some((child) => child.file === use.file && isWithin(child, use.start));
    return (
      !isInHeading && usesInCallees(project, use).some(isExtended) && `hands ${name} to a function that extends it`
    );
  };
  for (const { use, path } of project.uses.usesOf(binding)) {
    const how = path.length === 0 && howAt(use);
    if (how) return { use, how };
  }
  return undefined;
}
