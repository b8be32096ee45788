import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../../../test/support/command.js';
import {
  BABEL,
  commands,
  filesOf,
  jestConfig,
  project,
  runLeaks,
  runNode,
  vitestConfig,
  withoutLine,
} from './runners.js';

const JEST_CONFIG = jestConfig({ transform: { '\\.js$': ['babel-jest', BABEL] } });
const reportOf = (folder, command) => {
  const { status, stdout, stderr } = runLeaks(folder, ['--format=json'], command);
  expect(status, stderr).toBe(1);
  return JSON.parse(stdout);
};
const blame = ({ victims }) =>
  victims.map(({ test, singleton, polluter }) => [test, singleton, polluter.test].join(' < ')).sort();

test('the text names each polluter and field, and ends with the commands that remove the cause', () => {
  const { status, stdout, stderr } = runLeaks(project('mocha', filesOf('leaks')), [], commands.mocha('test/a.test.js'));
  expect([status, stderr]).toEqual([1, expect.stringContaining('3 passing')]);
  expect(stdout).toMatchInlineSnapshot(`
    "src/shop.js#Shop
      changed by  test/a.test.js: the till takes francs
                  currency: 'EUR' → 'CHF'
      which fails test/a.test.js: the till prices in euros without tax

    src/tax.js#rate
      changed by  test/a.test.js: the till raises tax
                  0 → 8
      which fails test/a.test.js: the till prices in euros without tax

    No singleton is the cause of these failures. If they depend on order, look at mocks and files:
      test/a.test.js: the till is simply wrong

    5 tests, 6 runs: 1 victim, 1 other failure, 2 singletons left changed.

    To remove the cause for good:
      unsingleton inject src --only Shop
      unsingleton extract-class src --only rate
    "
  `);
});

test('the report keeps values short and as text', () => {
  const report = reportOf(project('node', filesOf('leaks')), commands.node('test/a.test.js'));
  expect(blame(report)).toEqual([
    'the till > prices in euros without tax < src/shop.js#Shop < the till > takes francs',
    'the till > prices in euros without tax < src/tax.js#rate < the till > raises tax',
  ]);
  expect(report.unexplained).toEqual([{ file: 'test/a.test.js', test: 'the till > is simply wrong' }]);
  const { after } = report.leaks.find(({ path }) => path === 'motto');
  expect([after.length, after]).toEqual([80, expect.stringMatching(/^'\\x1B\[2J.*…$/)]);
});

test.each([
  ['vitest', vitestConfig(), commands.vitest('--sequence.shuffle.tests')],
  ['jest', JEST_CONFIG, commands.jest('--randomize')],
])('%s runs again in the order of the first run', (runner, config, command) => {
  // Whatever the order, the first test pollutes and the last is its victim.
  const folder = project(runner, {
    ...config,
    'src/seen.js': 'export const seen = new Set();',
    'test/a.test.js': `import fs from 'node:fs'; import { seen } from '../src/seen.js';
      let turn = 0;
      it.each([...'abcdefgh'])('%s', (name) => {
        fs.appendFileSync('order.txt', name);
        if (++turn === 1) seen.add(name);
        if (turn === 8) expect(seen.size).toBe(0);
      });`,
  });
  const report = reportOf(folder, command);
  const [order, ...later] = fs.readFileSync(path.join(folder, 'order.txt'), 'utf8').match(/.{8}/g);
  expect(later).toEqual([order, order]);
  expect(blame(report)).toEqual([`${order[7]} < src/seen.js#seen < ${order[0]}`]);
});

test("a file's hooks can be the polluter", () => {
  const folder = project('vitest3', {
    ...filesOf('files'),
    ...vitestConfig({ test: { isolate: false, maxWorkers: 2 } }),
  });
  const { victims } = reportOf(folder, commands.vitest());
  expect(victims).toMatchObject([
    { file: 'test/b.test.js', polluter: { file: 'test/a.test.js', test: '(outside its tests)' } },
  ]);
});

test('a leak with no victim fails only --check', () => {
  const [folder, command] = [project('mocha', filesOf('leaks')), commands.mocha('--grep=francs', 'test/a.test.js')];
  const [plain, checked] = [[], ['--check']].map((flags) => runLeaks(folder, flags, command));
  expect([plain.status, checked.status]).toEqual([0, 1]);
  expect(plain.stdout).toContain('1 test, 1 run: 0 victims, 1 singleton left changed.');
});

test('wrong usage exits with 2, and says what to do', () => {
  const folder = project('mocha', {
    ...filesOf('leaks'),
    'package.json': { type: 'module', scripts: { check: 'jest --ci' } },
  });
  const refusal = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
  expect(runLeaks(folder, [], withoutLine(commands.mocha('test/a.test.js')))).toMatchObject(
    refusal('--require unsingleton/mocha'),
  );
  expect(runLeaks(folder, [], ['-e', '0', 'check'])).toMatchObject(refusal("require('unsingleton/jest')"));
  expect(runNode(folder, [CLI, 'leaks', '--', './absent'])).toMatchObject(refusal('Could not run ./absent'));
  expect(runNode(folder, [CLI, 'leaks'])).toMatchObject(refusal('test command'));
});
