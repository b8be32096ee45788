import { isTestFile, LoadCalls, type Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { perProject } from '../flow/per-project.js';

/** What runs as modules load. Only those that a test can get to load count: no tests, and no script that nothing imports. */
export const loadCallsOf = perProject(({ catalog, files, modules }) => {
  const imported = files.filter(({ path }) => !isTestFile(path) && modules.importersOf(path).length > 0);
  return new LoadCalls(catalog, new Set(imported.map(({ path }) => path)));
});

/** Whether a use lies in a file and may run as that file loads. */
export function runsInLoadOf(project: Project, file: string, use: Use): boolean {
  return use.file === file && loadCallsOf(project).runsInOwnLoad(use);
}
