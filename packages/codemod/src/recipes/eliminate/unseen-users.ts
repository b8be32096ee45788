import { testLoadingByName } from '../../model/test-loaders.js';
import { checkNoUnreadUser } from '../../plan/guards.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';

/** Call it before a top-level name is deleted or given a required parameter. */
export function checkNoUnseenUser(project: Project, file: string, name: string): void {
  checkNoUnreadUser(project, file, name);
  const test = testLoadingByName(project, file);
  if (test) throw new Skip('unread-user', `${test} loads ${file} by its name, and may use ${name}.`);
}
