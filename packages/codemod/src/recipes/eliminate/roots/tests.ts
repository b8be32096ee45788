import { isTestFile } from '@unsingleton/analysis';
import { mocksOf, wouldLoadEarly } from '../../../model/load-order.js';
import type { Project } from '../../../project/project.js';
import type { AccessorParts } from '../accessor/parts.js';
import { cannotDelete } from '../cannot-delete.js';
import { testsOfAccessor } from '../test-files/accessor-tests.js';
import { checkDoesNotReload, filesRunBy } from '../test-files/loading.js';
import { homesOf, mockersOf } from '../test-files/mocks.js';
import type { Root } from './roots.js';
import type { Subject } from './subject.js';

/** Throws where a test would check less, or something else, once it builds the object itself. */
export function checkTestsCanFollow(project: Project, parts: AccessorParts, roots: readonly Root[]): void {
  const barrels = homesOf(project, parts).filter((file) => file !== parts.tree.file);
  const builders = roots.map(({ file }) => file);
  for (const test of mockersOf(project, parts)) {
    const mayRun = (file: string): boolean =>
      project.modules.loadedBy(test).has(file) || project.modules.importersOf(file).includes(test);
    const mocksOnlyOrigin = !mocksOf(project, test).some((file) => barrels.includes(file));
    const isSetup = !/[._-](test|spec)\.\w+$/.test(test);
    if (isSetup || builders.some((file) => mayRun(file) && !(file === test && mocksOnlyOrigin)))
      throw cannotDelete(`${test} mocks its module.`);
  }
  for (const file of builders.filter(isTestFile)) checkDoesNotReload(project, file);
  const [own] = testsOfAccessor(project, parts.singleton);
  if (own)
    throw cannotDelete(`${project.placeOf(own)} tests the accessor itself. Delete that test, and run this again.`);
}

/**
 * Whether a test has mocked every way to the singleton's module, which it then had better not load for itself either.
 * What it passes down is never called.
 */
export function neverAsks(project: Project, { singleton }: Subject, { file, needs, outsideUses }: Root): boolean {
  if (mocksOf(project, file).length === 0 || outsideUses.length > 0 || needs.some(({ access }) => access)) return false;
  return !filesRunBy(project, file).has(singleton.file) && wouldLoadEarly(project, file, singleton.file);
}
