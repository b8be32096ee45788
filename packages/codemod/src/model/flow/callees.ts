import { addTo, calleeName, functionIn, reference, type FunctionFact, type Reference } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { perProject } from './per-project.js';

/** The function that a callee names, or its method where the class of the object is known. */
export function calleeAt({ catalog, linker }: Project, file: string, callee: Reference): FunctionFact | undefined {
  const named = linker.functionOf(file, callee);
  if (named || callee.path.length === 0) return named;
  const shape = catalog.shapes.ofValue(file, reference(callee.root, callee.path.slice(0, -1)));
  if (shape.sort !== 'instance') return undefined;
  return functionIn(linker.instanceMember(shape.class, calleeName(callee))?.member.value);
}

const methodsByName = perProject((project) => {
  const methods = new Map<string, FunctionFact[]>();
  for (const { members } of project.files.flatMap(({ path }) => project.facts(path)?.classes ?? [])) {
    for (const member of members) {
      const fn = functionIn(member.value);
      if (fn && !member.static) addTo(methods, member.name, fn);
    }
  }
  return methods;
});

/** The instance methods of this name: what a call on an object of unknown class may run. */
export function methodsNamed(project: Project, name: string): readonly FunctionFact[] {
  return methodsByName(project).get(name) ?? [];
}
