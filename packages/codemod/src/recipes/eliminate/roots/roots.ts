import { groupBy, isTestFile, reachable } from '@unsingleton/analysis';
import { mocksOf } from '../../../model/load-order.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { Tree } from '../../../syntax/tree.js';
import { hasTests } from '../test-files/loading.js';
import type { ChainNeed } from './chains.js';
import type { OutsideUse } from './outside-uses.js';

/** A root or a test, and its places that need the object. */
export interface Root {
  tree: Tree;
  file: string;
  needs: ChainNeed[];
  outsideUses: OutsideUse[];
  /** Both of those. */
  places: (ChainNeed | OutsideUse)[];
}

export function rootsOf(
  project: Project,
  needs: readonly ChainNeed[],
  outsideUses: readonly OutsideUse[] = [],
): Root[] {
  return [...groupBy([...needs, ...outsideUses], ({ use }) => use.file)].map(([file, places]) => ({
    tree: project.tree(file),
    file,
    needs: needs.filter(({ use }) => use.file === file),
    outsideUses: outsideUses.filter(({ use }) => use.file === file),
    places,
  }));
}

/**
 * Each root builds its own object, which is only the same as before if no two of them run together. A test that loads
 * a root has to use the object of that root. Gives that root for each such test.
 */
export function lendersOf(project: Project, roots: readonly Root[]): Map<string, string> {
  const loaders = new Map(
    roots.map(({ file }) => [file, reachable([file], (each) => project.modules.runnersOf(each))]),
  );
  const loadedWith = (file: string): string[] => [...loaders].flatMap(([root, by]) => (by.has(file) ? [root] : []));
  const builders = roots.map(({ file }) => file).filter((file) => !isTestFile(file) || loadedWith(file).length === 1);
  for (const file of new Set([...loaders.values()].flatMap((each) => [...each]))) {
    const [first, second] = loadedWith(file).filter((each) => builders.includes(each));
    if (second) throw together(first as string, second, isTestFile(file));
  }
  const lenders = new Map<string, string>();
  for (const { file, outsideUses } of roots) {
    if (isTestFile(file)) checkRunsAlone(project, file);
    if (builders.includes(file)) continue;
    const others = loadedWith(file).filter((each) => each !== file);
    const lender = others.find((each) => builders.includes(each));
    if (!lender || outsideUses.length > 0 || !surelyLoads(project, file, lender))
      throw together(lender ?? (others[0] as string), file, true);
    lenders.set(file, lender);
  }
  return lenders;
}

function together(first: string, second: string, inTest: boolean): Skip {
  return new Skip(
    'chain-stops',
    `${first} and ${second} run together${inTest ? ' in a test' : ''}, and must share it.`,
  );
}

function surelyLoads(project: Project, test: string, file: string): boolean {
  const { modules } = project;
  if (modules.mockersOf(file).includes(test)) return false;
  const hasMocks = mocksOf(project, test).some((mocked) => modules.loadedBy(mocked).has(file));
  return modules.importsAtLoad(test).includes(file) || (!hasMocks && modules.loadedBy(test).has(file));
}

/** A runner loads a setup file with every test, which no import shows. */
function checkRunsAlone(project: Project, file: string): void {
  if (!hasTests(project, file) && project.modules.runnersOf(file).length === 0)
    throw new Skip('chain-stops', `${file} may run with any test, and would have to share it with each.`);
}
