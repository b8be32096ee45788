import { describe, expect, it } from 'vitest';
import { projectFiles } from '../../../../test/support/cases.js';
import { compileAndRun } from '../../../../test/support/program.js';
import { contentsOf, temporaryProject, writeFiles } from '../../../../test/support/workspace.js';
import { loadProject } from '../../src/api/load-project.ts';
import { COPY_STATE, SNAPSHOT_STATE } from '../../src/edit/data-helpers.ts';
import { provideHelper } from '../../src/edit/helpers.ts';
import { importsFor, PlanBuilder } from '../../src/plan/plan-builder.ts';

function provide(cwd, helper, files, paths = ['src']) {
  const { project } = loadProject({ cwd, paths });
  const plan = new PlanBuilder(project);
  plan.add(provideHelper(project, helper, files, plan.imports));
  const call = (file) => ({ file, start: project.file(file).text.length, end: project.file(file).text.length });
  plan.add({ edits: files.map((file) => ({ ...call(file), text: `${helper.name}(1);\n` })) });
  const written = Object.fromEntries(plan.build().files.map(({ path, text }) => [path, text]));
  writeFiles(cwd, written);
  return Object.keys(written).sort();
}

const PLAIN_DATA = `
class Connection { open = true; }
const connection = new Connection();
const state = { list: [{ n: 1 }], connection, fixed: Object.freeze({ inner: [1] }), self: {}, get loud() { throw new Error(); } };
state.self = state;
const copy = copyState(state);
const restore = snapshotState(state, 5);
const [first] = state.list;
first.n = 2;
state.list.push({ n: 3 });
state.fixed.inner.push(2);
connection.open = false;
Object.defineProperty(state, 'extra', { configurable: true, enumerable: true });
console.log(JSON.stringify(copy.list), copy.self === copy, copy.connection === connection);
restore();
console.log(JSON.stringify([state.list, state.fixed]), state.list[0] === first, 'extra' in state, connection.open);
export {};
`;
const PLAIN_OUTPUT = '[{"n":1}] true true\n[[{"n":1}],{"inner":[1]}] true false false\n';
const COLLECTIONS = `
const table = new Map([['a', new Set([1])]]);
const copied = copyState(table);
const undo = snapshotState(table);
table.get('a')?.add(2);
table.set('b', new Set());
console.log(copied.size, copied.get('a')?.size);
undo();
console.log(table.size, table.get('a')?.size);
`;

describe('the generated helpers', () => {
  it.each([
    ['TypeScript', 'ts', {}, true],
    ['checked JavaScript', 'js', { checkJs: true, strict: true }, true],
    ['TypeScript with the ES5 library', 'ts', { lib: ['es5'] }, false],
  ])('copy and restore data in %s', (_, extension, compilerOptions, hasCollections) => {
    const main = `src/main.${extension}`;
    const cwd = temporaryProject(projectFiles({ [main]: 'export const a = "";\n' }, { compilerOptions }));
    const { project } = loadProject({ cwd, paths: ['src'] });
    const helpers = [COPY_STATE, SNAPSHOT_STATE].flatMap(
      (helper) => provideHelper(project, helper, [main], importsFor(project)).created,
    );
    const text = PLAIN_DATA + (hasCollections ? COLLECTIONS : '') + helpers.map((file) => file.text).join('');
    writeFiles(cwd, { [main]: text });
    expect(compileAndRun(cwd, 'src/main.js')).toBe(PLAIN_OUTPUT + (hasCollections ? '1 1\n1 1\n' : ''));
  });

  const modules = (names, text = 'export {};\n') => Object.fromEntries(names.map((name) => [name, text]));

  it('are written once, from their first use, and found again by a later run', () => {
    const cwd = temporaryProject(projectFiles(modules(['src/a/one.ts', 'src/b/two.ts', 'src/three.ts'])));
    expect(provide(cwd, COPY_STATE, ['src/a/one.ts'])).toEqual(['src/a/one.ts', 'src/copy-state.ts']);
    expect(provide(cwd, COPY_STATE, ['src/b/two.ts', 'src/three.ts'])).toEqual(['src/b/two.ts', 'src/three.ts']);
    expect(compileAndRun(cwd, 'src/b/two.js')).toBe('');
  });

  it('go where the utilities are, and where every folder imports from already', () => {
    const user = "import '../core/utils/text.js';\n";
    const files = { ...modules(['app/a.ts', 'jobs/b.ts'], user), ...modules(['core/utils/text.ts', 'tools/c.ts']) };
    const cwd = temporaryProject(projectFiles(files));
    const written = provide(cwd, COPY_STATE, ['app/a.ts', 'jobs/b.ts', 'tools/c.ts'], ['.']);
    expect(written.filter((file) => !(file in files))).toEqual(['core/utils/copy-state.ts', 'tools/copy-state.ts']);
  });

  it('stay inside the paths that were given', () => {
    const cwd = temporaryProject(
      projectFiles(modules(['src/engine/a/one.ts', 'src/engine/two.ts', 'src/spec/three.ts'])),
    );
    expect(provide(cwd, COPY_STATE, ['src/engine/a/one.ts'], ['src/engine'])).toContain('src/engine/copy-state.ts');
  });

  it('stay out of a folder whose files are routes', () => {
    const cwd = temporaryProject({
      ...projectFiles({ 'pages/a.ts': "import '../lib/b.js';\n", 'lib/b.ts': 'export {};\n' }),
      'package.json': '{ "type": "module", "dependencies": { "next": "16.0.0" } }',
    });
    expect(provide(cwd, COPY_STATE, ['pages/a.ts'], ['.'])).toEqual(['lib/copy-state.ts', 'pages/a.ts']);
  });

  it.each([
    ['// Copyright YEAR Acme\n// See LICENSE.', '// Copyright 2021 Acme\n// See LICENSE.\n\n/**'],
    ['/*\n * SPDX-License-Identifier: MIT\n */', '/*\n * SPDX-License-Identifier: MIT\n */\n\n/**'],
    ['// Written in YEAR.', '/**'],
  ])('start with the licence header that their neighbours share: %j', (header, start) => {
    const files = ['2019', '2021', '2021'].map((year, index) => [
      `src/${'abc'[index]}.ts`,
      `${header.replace('YEAR', year)}\nexport {};\n`,
    ]);
    const cwd = temporaryProject(projectFiles(Object.fromEntries(files)));
    provide(cwd, COPY_STATE, ['src/a.ts']);
    expect(contentsOf(cwd)['src/copy-state.ts'].slice(0, start.length)).toBe(start);
  });
});
