import type { Binding } from '@unsingleton/analysis';
import { lockOf } from '../../model/classes/reflection.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';

/** A lock would not hold for fields that become accessors, and would hold for those that a subclass needs to set. */
export function checkNotLocked(project: Project, holder: Binding): void {
  const lock = lockOf(project, holder);
  if (lock) throw new Skip('locked-class', `See ${project.placeOf(lock)}.`);
}
