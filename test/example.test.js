import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { RECIPES } from '../packages/codemod/src/recipes/index.ts';
import { copyExample, EXAMPLE, runShuffled, UNLUCKY_SEED, useSetupFile } from '../scripts/example.js';
import { REPOSITORY, run, unsingleton } from './support/command.js';
import { compileAndRun } from './support/program.js';
import { SMALL_APP } from './support/small-app.js';
import { contentsOf, temporaryProject } from './support/workspace.js';

const LUCKY_SEED = 2;
const OUTPUT = `${'shop@example.com mailed buyer@example.com\n'.repeat(2)}buyer@example.com has had enough mail\n`;
// The example's own tests serve for `migrate`.
const SEAMS = Object.keys(RECIPES).filter((name) => name !== 'migrate' && name !== 'behavior-module');

function example() {
  const folder = temporaryProject({});
  copyExample(folder);
  return folder;
}

const statusesOf = (folder, seed) => runShuffled(folder, seed).map(({ status }) => status);

function apply(folder, ...command) {
  const { status, stderr } = unsingleton(folder, ...command, '--write', '--force');
  expect(status, stderr).toBe(0);
}

function expectIsolated(folder) {
  expect(compileAndRun(folder, 'src/main.js')).toBe(OUTPUT);
  for (const seed of [UNLUCKY_SEED, LUCKY_SEED]) expect(new Set(statusesOf(folder, seed))).toEqual(new Set(['passed']));
}

test("the example's tests depend on their order", () => {
  const folder = example();
  expect(compileAndRun(folder, 'src/main.js')).toBe(OUTPUT);
  expect(statusesOf(folder, LUCKY_SEED)).toEqual(['passed', 'passed']);
  expect(statusesOf(folder, UNLUCKY_SEED)).toEqual(['failed', 'passed']);
});

test.each(SEAMS)('after %s, tests that use the seam pass in any order', (recipe) => {
  const folder = example();
  apply(folder, recipe, ...(recipe === 'eliminate' ? ['--root', 'src/main.ts'] : []));
  fs.copyFileSync(path.join(EXAMPLE, 'seams', `${recipe}.test.ts`), path.join(folder, 'test', 'mailer.test.ts'));
  expectIsolated(folder);
});

test.each(['resettable', 'migrate'])('after %s --setup, the tests as they are pass in any order', (recipe) => {
  const folder = example();
  apply(folder, recipe, '--setup', 'test/setup.ts');
  useSetupFile(folder, 'test/setup.ts');
  expectIsolated(folder);
});

const demo = (cwd, ...args) =>
  run(REPOSITORY, process.execPath, ['scripts/demo.js', ...args], {
    env: { ...process.env, NO_COLOR: '1', INIT_CWD: cwd },
  });

test('the demo shows the failure, its cure, its cause, the reports and the rewrite', () => {
  const { status, stdout, stderr } = demo(REPOSITORY);
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(
    /failed {2}refuses.*passed {2}refuses.*changed by .*mails from.*--only Configuration.*no-instance-access.*\+\+\+ b\/src\/configuration\.ts/s,
  );
});

test("the demo reads a user's project, and neither runs nor changes it", () => {
  const folder = temporaryProject({ ...SMALL_APP, 'eslint.config.js': "throw new Error('It was run.');\n" });
  const before = contentsOf(folder);
  const { status, stdout, stderr } = demo(path.dirname(folder), path.basename(folder));
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/src\/mail\.ts:4:10 {2}unsingleton\/no-instance-access.*\+\+\+ b\/src\//s);
  expect(contentsOf(folder)).toEqual(before);
  expect(demo(folder, 'missing')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('missing: no such folder'),
  });
});
