import type { SingletonChange, SingletonRecipe } from '../../plan/each-singleton.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { openEdits } from '../../refactors/constructors/open.js';

export const openRecipe: SingletonRecipe = {
  appliesTo: ({ kind }) => kind === 'accessor',
  rewrite(singleton, project): SingletonChange | undefined {
    const edits = openEdits(singleton, project);
    return edits.length > 0 ? { edits, notes: notesOn(singleton, project) } : undefined;
  },
};

function notesOn({ name, accesses, staticState, instanceClass }: ProjectSingleton, project: Project): string[] {
  const inMethod = accesses.find(({ use }) => use.fn && use.fn.class === instanceClass && !use.fn.static);
  const state = staticState.filter((field) =>
    project
      .facts(instanceClass?.file ?? '')
      ?.uses.some(
        ({ root, path, fn }) =>
          root === instanceClass?.binding && path[0] === field && fn?.static === false && fn.kind !== 'constructor',
      ),
  );
  return [
    ...(inMethod ? [`A method of ${name} still uses the shared instance, at line ${inMethod.line}.`] : []),
    ...(state.length > 0 ? [`Objects of ${name} still share the static ${state.join(', ')}.`] : []),
  ];
}
