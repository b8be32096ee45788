import type { Linker } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';

/** Works something out once for a project. The linker is the key, since a project may drop its facts and link anew. */
export function perProject<Result extends object>(compute: (project: Project) => Result): (project: Project) => Result {
  const results = new WeakMap<Linker, Result>();
  return (project) => {
    if (!results.has(project.linker)) results.set(project.linker, compute(project));
    return results.get(project.linker) as Result;
  };
}
