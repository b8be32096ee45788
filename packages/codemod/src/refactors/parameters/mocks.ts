import { CALL, functionIn, type Use } from '@unsingleton/analysis';
import type { Project, ProjectSingleton } from '../../project/project.js';

/**
 * Whether a test's mock of a module could show that an exported instance is read early, and once. A getter may give
 * another object each time, and vitest throws where a mock lacks an export that is read.
 */
export function mockShowsReads(project: Project, singleton: ProjectSingleton, test: string, module: string): boolean {
  const facts = project.facts(test);
  const runners = project.file(test)?.package.dependencies.filter((name) => name === 'jest' || name === 'vitest') ?? [];
  if (!facts || runners.length === 0) return true;
  const names = [module, singleton.file]
    .map((file) => exportNames(project, singleton, file))
    .find(({ length }) => length > 0);
  const hasGetter = facts.functions.some(
    ({ kind, class: owner, name = '' }) => kind === 'getter' && !owner && (names?.includes(name) ?? true),
  );
  if (hasGetter || !runners.includes('vitest')) return hasGetter;

  const isMock = ({ path, given: [specifier] = [] }: Use): boolean =>
    path.slice(-2).join() === `mock,${CALL}` &&
    specifier?.kind === 'primitive' &&
    project.linker.imported(test, specifier.text ?? '')?.file === module;
  const hasExport = ({ given: [, factory] = [] }: Use): boolean =>
    !factory ||
    functionIn(factory)?.returns.every(
      (value) => value.kind === 'object' && names?.every((name) => value.members.some((each) => each.name === name)),
    ) === true;
  const mocks = facts.uses.filter(isMock);
  const count = facts.mocks.filter((specifier) => project.linker.imported(test, specifier)?.file === module).length;
  return mocks.length < count || !mocks.every(hasExport);
}

function exportNames({ linker }: Project, { holder }: ProjectSingleton, file: string): string[] {
  return [...(linker.host.facts(file)?.exports ?? [])].flatMap(([name, value]) => {
    const target = linker.resolve(file, value);
    return target?.kind === 'binding' && target.binding === holder && target.path.length === 0 ? name : [];
  });
}
