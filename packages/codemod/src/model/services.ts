import { CALL, functionIn, type FunctionFact, type Use } from '@unsingleton/analysis';
import type { Project } from '../project/project.js';

export const CREATE_SERVICES = 'createServices';
export const APP_SERVICES = 'appServices';
export const SERVICES_TYPE = 'Services';

/** The two functions of a module that `eliminate --services` wrote. */
export interface ServicesModule {
  file: string;
  create: FunctionFact;
  app: FunctionFact;
}

/** It is known by its exports, of which the second keeps what the first gives. */
export function servicesModuleIn(project: Project, file: string): ServicesModule | undefined {
  const [create, app] = [CREATE_SERVICES, APP_SERVICES].map((name) => {
    const root = project.facts(file)?.exports.get(name)?.root;
    return root?.kind === 'binding' ? functionIn(root.value) : undefined;
  });
  const keepsThem = create && app?.uses.some(({ root, path }) => root === create.binding && path[0] === CALL);
  return create && app && keepsThem ? { file, create, app } : undefined;
}

/** The calls of one of its functions from other files. */
export function callsFromOutside({ uses }: Project, { binding, file }: FunctionFact): Use[] {
  return (binding ? uses.usesOf(binding) : []).flatMap(({ use, path }) =>
    use.file !== file && path[0] === CALL && path.length <= use.path.length - use.inherited ? [use] : [],
  );
}
