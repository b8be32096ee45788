import path from 'node:path';
import { expect, test } from 'vitest';
import { scan } from '../packages/codemod/src/api/scan/index.ts';
import { projectFiles, readCases } from './support/cases.js';
import { rewrite } from './support/recipe-case.js';
import { temporaryProject } from './support/workspace.js';

const cases = readCases(path.join(import.meta.dirname, 'cases')).filter(({ title }) =>
  /^(open|subclass|clone|behaviour-module)-/.test(title),
);

async function singletonsIn(cwd) {
  const { singletons } = await scan({ cwd, paths: ['src'] });
  // A registry that is asked for `this` counts as the class's slot, and no longer as state of its own.
  return singletons
    .filter(({ kind }) => kind !== 'module-state')
    .map(({ id, kind, accesses }) => ({
      id,
      kind,
      accessesInMain: accesses.filter(({ file }) => file.startsWith('src/main.')).length,
    }));
}

for (const { title, header, files } of cases) {
  test(`scan finds the same afterwards: ${title}`, async () => {
    const sources = Object.fromEntries(Object.entries(files).filter(([name]) => name.startsWith('src/')));
    const compilerOptions = JSON.parse(header.compiler?.[0] ?? '{}');
    const folder = temporaryProject(projectFiles(sources, { type: header.type?.[0], compilerOptions }));
    const before = await singletonsIn(folder);
    for (const command of header.recipe) rewrite(folder, command);
    expect(before).not.toEqual([]);
    expect(await singletonsIn(folder)).toEqual(before);
  });
}
