import { stringValue } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../project/project.js';
import { nodesIn } from '../syntax/nodes.js';
import { perProject } from './flow/per-project.js';

/** Packages through which a test loads a module by its name, with doubles for what that imports. */
const LOADERS = 'proxyquire rewire rewiremock esmock mock-require mockery quibble testdouble import-fresh'.split(' ');

const loadedByName = perProject((project) => {
  const users = new Map<string, string>();
  for (const { path: test } of project.files) {
    if (!usesLoader(project, test)) continue;
    for (const call of nodesIn(project.tree(test).program)) {
      if (call.type !== 'CallExpression' || (call.callee.type === 'Identifier' && call.callee.name === 'require'))
        continue;
      const fileAt = (from: string, node: Node | undefined): string | undefined => {
        const name = stringValue(node);
        return name === undefined ? undefined : project.linker.imported(from, name)?.file;
      };
      const [first, doubles] = call.arguments;
      const loaded = fileAt(test, first);
      const keys = loaded && doubles?.type === 'ObjectExpression' ? doubles.properties : [];
      const replaced = keys.flatMap((each) =>
        each.type === 'Property' ? [fileAt(loaded as string, each.key), fileAt(test, each.key)] : [],
      );
      for (const file of [loaded, ...replaced]) if (file) users.set(file, test);
    }
  }
  return users;
});

export function usesLoader(project: Project, file: string): boolean {
  return project.facts(file)?.imports.some(({ specifier }) => LOADERS.includes(specifier)) ?? false;
}

/** A test that loads or replaces a file through `proxyquire` or its like, so that its uses of that file are not linked. */
export function testLoadingByName(project: Project, file: string): string | undefined {
  return loadedByName(project).get(file);
}
