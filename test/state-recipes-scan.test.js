import path from 'node:path';
import { expect, test } from 'vitest';
import { isTestable } from '../packages/analysis/src/index.ts';
import { loadProject } from '../packages/codemod/src/api/load-project.ts';
import { projectFiles, readCases } from './support/cases.js';
import { rewrite } from './support/recipe-case.js';
import { temporaryProject } from './support/workspace.js';

const cases = readCases(path.join(import.meta.dirname, 'cases')).filter(({ title }) =>
  /^(resettable|extract-class|migrate)\b/.test(title),
);

function projectOf({ header, files }) {
  const sources = Object.fromEntries(Object.entries(files).filter(([name]) => name.startsWith('src/')));
  const compilerOptions = JSON.parse(header.compiler?.[0] ?? '{}');
  return temporaryProject(projectFiles(sources, { type: header.type?.[0], compilerOptions }));
}

const read = (cwd) => loadProject({ cwd, paths: ['src'] }).project;

for (const each of cases) {
  test(`scan finds nothing new afterwards: ${each.title}`, () => {
    const folder = projectOf(each);
    const before = read(folder).singletons.map(({ id }) => id);
    for (const command of each.header.recipe) rewrite(folder, command);
    // The value of `export default` is given a name, and stays the one singleton.
    // So does a wrapper that moves behind a function which forwards to it.
    const isKnown = ({ id, file }) =>
      [id, `${file}#default`, id.replace('#current', '#get')].some((each) => before.includes(each));
    expect(before).not.toEqual([]);
    expect(
      read(folder)
        .singletons.filter((found) => !isKnown(found))
        .map(({ id }) => id),
    ).toEqual([]);
  });

  test(`migrate leaves untestable only what it skips: ${each.title}`, () => {
    const folder = projectOf(each);
    const { skipped } = rewrite(folder, 'migrate');
    const { singletons, catalog } = read(folder);
    const untestable = singletons.filter((singleton) => !isTestable(catalog, singleton));
    expect(untestable.map(({ id }) => id)).toEqual(skipped.map(({ singleton }) => singleton));
    expect(rewrite(folder, 'migrate').changedFiles).toEqual([]);
  });
}
