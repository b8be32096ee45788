import { calleeName, reachable, startsWith } from '@unsingleton/analysis';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { replacedIn } from './mocks.js';

const RELOADERS = /^(resetModules|isolateModules(Async)?)$/;

/** As opposed to a helper or a setup file. */
export function hasTests(project: Project, file: string): boolean {
  const declaresTests = project
    .facts(file)
    ?.uses.some(({ root, path }) =>
      /^(it|test|describe|suite)$/.test(calleeName({ root, path: root.kind === 'global' ? path.slice(0, 1) : [] })),
    );
  return declaresTests || /[._-](test|spec|cy|e2e|bench)\.\w+$/.test(file);
}

/** A test that loads modules again gets a new object from them, which what it imports at its top does not follow. */
export function checkDoesNotReload(project: Project, test: string): void {
  const reload = project
    .facts(test)
    ?.uses.find(
      ({ root, path }) =>
        path.some((step) => RELOADERS.test(step)) || (root.kind === 'global' && startsWith(path, ['require', 'cache'])),
    );
  if (reload) throw new Skip('chain-stops', `${project.placeOf(reload)} gets a new one by loading modules again.`);
}

/** A test, its setup files, and all that they may run. */
export function filesRunBy(project: Project, test: string, setups: readonly string[] = []): Set<string> {
  const mocked = replacedIn(project, test);
  return reachable([test, ...setups], (file) =>
    project.modules.importsOf(file).filter((each) => !mocked.includes(each)),
  );
}
