import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../../test/support/workspace.js';
import { BABEL, commands, filesOf, jestConfig, project, runNode, vitestConfig, withoutLine } from './runners.js';

const COUNTER = { 'src/steps.js': 'export const steps = [];' };
const HEAD = "import assert from 'node:assert/strict'; import { steps } from '../src/steps.js';";

function expectPassed(run, passed, status = 0) {
  expect({ status: run.status, passed: run.passed }, run.output).toEqual({ status, passed });
}

describe('files that share a process', () => {
  test.each(['vitest', 'vitest3'])('%s', (runner) => {
    const folder = project(runner, { ...filesOf('files'), ...vitestConfig({ test: { isolate: false } }) });
    expectPassed(runNode(folder, commands.vitest()), 2);
  });

  test('mocha', () => expectPassed(runNode(project('mocha', filesOf('files')), commands.mocha('test/*.test.js')), 2));

  test.runIf(process.allowedNodeEnvironmentFlags.has('--experimental-test-isolation'))('node:test', () => {
    const command = commands.node('--experimental-test-isolation=none', 'test/a.test.js', 'test/b.test.js');
    expectPassed(runNode(project('node', filesOf('files')), command), 2);
  });
});

describe('the last hook of a test still sees its state', () => {
  test('mocha: root hooks, and each retry starts afresh', () => {
    const folder = project('mocha', {
      ...COUNTER,
      'test/root.js': `${HEAD} export const mochaHooks = { afterEach: () => assert.equal(steps.push('root'), 2) };`,
      'test/a.test.js': `${HEAD} let tries = 0;
        it('retries', function () { this.retries(1); assert.equal(steps.push('try') + ++tries, 3); });
        it('follows', () => assert.equal(steps.push('next'), 1));`,
    });
    expectPassed(runNode(folder, commands.mocha('--require=./test/root.js', 'test/a.test.js')), 2);
  });

  test('node:test: subtests, `after`, a timeout, and a forked process prints no report', () => {
    const folder = project('node', {
      ...COUNTER,
      'child.js': "console.log('only this');",
      'test/a.test.js': `${HEAD} import { spawnSync } from 'node:child_process'; import { setTimeout } from 'node:timers/promises';
        it('outer', async (t) => {
          t.after(() => assert.equal(steps.push('after'), 3));
          await t.test('one', () => assert.equal(steps.push('one'), 1));
          await t.test('two', () => assert.equal(steps.push('two'), 2));
        });
        it('times out', { timeout: 1 }, (t) => (t.after(() => steps.push('late')), setTimeout(60_000, 0, { signal: t.signal })));
        describe('together', { concurrency: true }, () => {
          it('quick', () => void steps.push('quick'));
          it('slow', async () => (await setTimeout(20), assert.equal(steps.push('slow'), 2)));
        });
        it('forks', () => {
          assert.deepEqual(steps, []);
          assert.equal(String(spawnSync(process.execPath, [...process.execArgv, 'child.js']).stdout), 'only this\\n');
        });`,
    });
    expectPassed(runNode(folder, commands.node('test/a.test.js')), 6, 1);
  });
});

test('Svelte runes and stores, under jsdom', () => {
  const config = vitestConfig({
    test: { environment: 'jsdom', server: { deps: { inline: ['svelte'] } } },
    head: "import { compileModule } from 'svelte/compiler';",
    plugins: `{ name: 'svelte', config: () => ({ resolve: { conditions: ['browser'] } }),
      transform: (code, filename) => filename.endsWith('.svelte.js') ? compileModule(code, { filename }).js : undefined }`,
  });
  expectPassed(runNode(project('vitest', { ...filesOf('svelte'), ...config }), commands.vitest()), 3);
});

test('each warning comes once in a run of several processes', () => {
  const env = { UNSINGLETON_KEEP: 'src/gone.js#x,src/poll.js#typo' };
  const run = runNode(project('node', filesOf('warnings')), commands.node('test/a.test.js', 'test/b.test.js'), env);
  expectPassed(run, 4);
  expect(run.warnings.sort()).toEqual(
    [
      'cannot keep src/gone.js#x: there is no such file',
      'cannot keep src/poll.js#typo: that file has no such singleton',
      'restoring src/poll.js#service dropped an open handle (Server)',
      'restoring src/poll.js#timer dropped an open handle (Timeout)',
      'src/huge.js#huge holds more than 100,000 values',
      'src/odd.js runs as it is',
    ].map((text) => expect.stringContaining(text)),
  );
});

describe('coverage and stack traces are as without the line', () => {
  const position = ({ output }) => /src\/till\.js:\d+:\d+/.exec(output)?.[0];
  const table = ({ output }) => /till\.js +\|.*/.exec(output)?.[0];

  // V8 may count an inserted static block among the functions and branches.
  const lines = (run) => table(run)?.split('|').at(-1);

  function expectTheSame(folder, command, removeLine, coverage = table) {
    const isolated = runNode(folder, command);
    const plain = runNode(folder, removeLine());
    expect(table(plain), plain.output).toBeDefined();
    expect([coverage(isolated), position(isolated)], isolated.output).toEqual([coverage(plain), position(plain)]);
  }

  const editing = (folder, file, pattern, replacement, command) => () => {
    writeFiles(folder, { [file]: fs.readFileSync(path.join(folder, file), 'utf8').replace(pattern, replacement) });
    return command;
  };

  test('vitest', () => {
    const folder = project('vitest', {
      ...filesOf('coverage'),
      ...vitestConfig({ test: { coverage: { reportOnFailure: true } } }),
    });
    const command = commands.vitest('--coverage', '--coverage.reporter=text');
    expectTheSame(folder, command, editing(folder, 'vitest.config.js', 'isolate(),', '', command));
  });

  test.each([
    ['babel', ['babel-jest', BABEL]],
    ['babel', '@swc/jest'],
    ['v8', ['babel-jest', BABEL]],
  ])('jest with the provider %s and %j', (coverageProvider, transformer) => {
    const config = jestConfig({ coverageProvider, transform: { '\\.js$': transformer } });
    const folder = project('jest', { ...filesOf('coverage'), ...config, 'package.json': {} });
    const command = commands.jest('--coverage', '--coverageReporters=text');
    const removeLine = editing(folder, 'jest.config.cjs', '= isolate(', '= Object(', command);
    expectTheSame(folder, command, removeLine, coverageProvider === 'v8' ? lines : table);
  });

  test('node:test', () => {
    const command = commands.node('--experimental-test-coverage', 'test/till.test.js');
    expectTheSame(project('node', filesOf('coverage')), command, () => withoutLine(command), lines);
  });
});

test('an edit is seen past the cache', () => {
  const body = "it('one', () => assert.equal(next(), 1)); it('two', () => assert.equal(next(), 1));";
  const source = (name) => ({ 'src/next.js': `let ${name} = 0; export const next = () => ++${name};` });
  const folder = project('mocha', {
    ...source('first'),
    'test/a.test.js': `import assert from 'node:assert'; import { next } from '../src/next.js'; ${body}`,
  });
  expectPassed(runNode(folder, commands.mocha('test/a.test.js')), 2);
  writeFiles(folder, source('other'));
  expectPassed(runNode(folder, commands.mocha('test/a.test.js')), 2);
});

describe('wrong usage', () => {
  const require = createRequire(import.meta.url);

  test.each([
    [{ kept: [] }, "isolate() has no option 'kept'"],
    [{ keep: 'src/db.ts#pool' }, "'keep' must be a list"],
    [{ keep: ['pool'] }, "'keep' has 'pool', but a singleton's id is a file and a name"],
    [null, 'must be an object'],
  ])('the options %j', (options, message) => {
    expect(() => require('../dist/vitest.cjs').isolate(options)).toThrow(message);
    expect(() => require('../dist/jest.cjs').isolate({}, options)).toThrow(message);
  });

  test.each([
    ['vitest', '2.1.9', "require('@unsingleton/isolate/vitest').isolate().configResolved()", 'vitest 2.1.9 is too old'],
    ['jest-config', '28.1.3', "require('@unsingleton/isolate/jest').isolate({})", 'jest 28.1.3 is too old'],
    ['mocha', '9.2.2', "require('@unsingleton/isolate/mocha')", 'mocha 9.2.2 is too old'],
  ])('%s %s', (name, version, code, message) => {
    const folder = project('node', { [`node_modules/${name}/package.json`]: { version } });
    const { stderr } = runNode(folder, ['--input-type=commonjs', '-e', `require('${name}/package.json'); ${code}`]);
    expect(stderr).toContain(message);
  });
});
