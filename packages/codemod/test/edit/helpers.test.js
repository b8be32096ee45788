import { describe, expect, it } from 'vitest';
import { projectFiles } from '../../../../test/support/cases.js';
import { compileAndRun } from '../../../../test/support/program.js';
import { temporaryProject, writeFiles } from '../../../../test/support/workspace.js';
import { loadProject } from '../../src/api/load-project.ts';
import { COPY_STATE, SNAPSHOT_STATE } from '../../src/edit/data-helpers.ts';
import { provideHelper } from '../../src/edit/helpers.ts';
import { PlanBuilder } from '../../src/plan/plan-builder.ts';

function provide(cwd, helper, files) {
  const { project } = loadProject({ cwd, paths: ['src'] });
  const plan = new PlanBuilder(project);
  plan.add(provideHelper(project, helper, files));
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
    const helpers = [COPY_STATE, SNAPSHOT_STATE].flatMap((helper) => provideHelper(project, helper, [main]).edits);
    const text = PLAIN_DATA + (hasCollections ? COLLECTIONS : '') + helpers.map((edit) => edit.text).join('');
    writeFiles(cwd, { [main]: text });
    expect(compileAndRun(cwd, 'src/main.js')).toBe(PLAIN_OUTPUT + (hasCollections ? '1 1\n1 1\n' : ''));
  });

  it('are written once for several files, and found again by a later run', () => {
    const names = ['src/a/one.ts', 'src/b/two.ts', 'src/three.ts'];
    const cwd = temporaryProject(projectFiles(Object.fromEntries(names.map((name) => [name, 'export {};\n']))));
    expect(provide(cwd, COPY_STATE, names.slice(0, 2))).toEqual(['src/a/one.ts', 'src/b/two.ts', 'src/copy-state.ts']);
    expect(provide(cwd, COPY_STATE, names)).toEqual(['src/three.ts']);
    expect(compileAndRun(cwd, 'src/three.js')).toBe('');
  });
});
