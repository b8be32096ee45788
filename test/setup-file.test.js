import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { rewrite } from './support/recipe-case.js';
import { contentsOf, temporaryProject, writeFiles } from './support/workspace.js';

const NODE_MODULES = path.resolve(import.meta.dirname, '../node_modules');

const CODEMOD_MODULES = path.resolve(import.meta.dirname, '../packages/codemod/node_modules');

const SOURCES = {
  config: `export class Config {
  static #one;
  file = 'none';
  static get instance() {
    return (Config.#one ??= new Config());
  }
}`,
  tally: `let total = 0;
export function add() {
  return ++total;
}`,
  formats: `const formats = [];
export function register(name) {
  return formats.push(name);
}`,
  loud: `import { register } from './formats.js';
register('loud');`,
  mailer: `let sent = 0;
export function send() {
  return ++sent;
}`,
  signup: `import { send } from './mailer.js';
export function signUp() {
  return send();
}`,
  database: `let queries = 0;
export function query() {
  return ++queries;
}
throw new Error('loaded by something that does not need it');`,
};

const TWO_TESTS = `import assert from 'node:assert';
import { Config } from '../src/config.js';
import { register } from '../src/formats.js';
import '../src/loud.js';
import { add } from '../src/tally.js';

describe('each test starts afresh', () => {
  for (const name of ['one', 'two']) {
    it(name, () => {
      assert.equal(Config.instance.file, 'none');
      Config.instance.file = name;
      assert.equal(add(), 1);
      assert.ok(register(name) >= 2, 'what loud.js registered is kept');
    });
  }
});`;

const keepingTest = (hook) => `import assert from 'node:assert';
import { Config } from '../src/config.js';

describe('an instance that is set up once', () => {
  let kept;
  ${hook}(() => {
    kept = Config.instance;
    kept.file = 'once';
  });
  for (const name of ['one', 'two']) it(name, () => assert.equal(Config.instance, kept));
});`;

const OVERLAPPING = `import assert from 'node:assert';
import { add } from '../src/tally.js';

const countsOn = async () => {
  const first = add();
  await new Promise((resolve) => setTimeout(resolve, 5));
  assert.ok(add() > first);
};`;

const CONCURRENT = `${OVERLAPPING}
it('runs beside them', () => {});
it.concurrent('one', countsOn);
it.concurrent('two', countsOn);`;

const FIXTURES = `import { add } from '../src/tally.js';

const withStart = test.extend({ start: async ({}, use) => use(1) });
withStart('one', ({ start }) => expect(add()).toBe(start));
withStart('two', ({ start }) => expect(add()).toBe(start));`;

const SUBTESTS = `${OVERLAPPING}
it('skips itself', (t) => t.skip());
it('goes on in its subtests', async (t) => {
  assert.equal(add(), 1);
  await t.test('one', () => assert.equal(add(), 2));
  await t.test('two', countsOn);
});
it('starts afresh after them', () => assert.equal(add(), 1));`;

const TEARDOWN = `import assert from 'node:assert';
import { add } from '../src/tally.js';

describe('a teardown sees what its test did', () => {
  afterEach(() => assert.equal(add(), 2));
  it('counts', () => void add());
});`;

const mockTest = (mock) => `import assert from 'node:assert';
${mock}
import { signUp } from '../src/signup.js';

it('sees the mock', () => assert.equal(signUp(), 'mocked'));`;

const RUNNERS = {
  vitest: {
    type: 'module',
    line: 'setupFiles: ["./test/setup.js"]',
    tests: {
      mock: mockTest(`vi.mock('../src/mailer.js', () => ({ send: () => 'mocked' }));`),
      keeps: keepingTest('beforeAll'),
      overlaps: `${CONCURRENT}\n${FIXTURES.replace(/^import .*/, '')}`,
    },
    config: { 'vitest.config.js': `export default { test: { globals: true, setupFiles: ['./test/setup.js'] } };` },
    command: ['node_modules/vitest/vitest.mjs', 'run', '--pool=threads', '--maxWorkers=1'],
    passed: /Tests +10 passed/,
  },
  jest: {
    type: 'commonjs',
    line: 'setupFilesAfterEnv: ["<rootDir>/setup.js"]',
    tests: {
      mock: mockTest(`jest.mock('../src/mailer.js', () => ({ send: () => 'mocked' }));`),
      keeps: keepingTest('beforeAll'),
      overlaps: CONCURRENT,
      teardown: TEARDOWN,
    },
    config: {
      'jest.config.json': JSON.stringify({
        rootDir: 'test',
        setupFilesAfterEnv: ['<rootDir>/setup.js'],
        transform: {},
        cacheDirectory: '<rootDir>/.cache',
      }),
    },
    command: [path.join(CODEMOD_MODULES, 'jest/bin/jest.js'), '--runInBand', '--no-watchman'],
    passed: /Tests: +9 passed/,
  },
  mocha: {
    type: 'commonjs',
    line: '"require": ["./test/setup.js"]',
    tests: { keeps: keepingTest('before'), teardown: TEARDOWN },
    config: { '.mocharc.json': JSON.stringify({ require: ['./test/setup.js'], spec: 'test/*.test.js' }) },
    command: [path.join(CODEMOD_MODULES, 'mocha/bin/mocha.js')],
    passed: /5 passing/,
  },
  'mocha --reporter spec': {
    type: 'commonjs',
    devDependencies: { mocha: '^3.2.0' },
    line: 'mocha ./test/setup.js test',
    tests: { keeps: keepingTest('before') },
    command: [path.join(CODEMOD_MODULES, 'mocha/bin/mocha.js'), './test/setup.js', 'test'],
    passed: /4 passing/,
  },
  'node --test': {
    type: 'module',
    line: 'node --import ./test/setup.js --test',
    prelude: `import { before, describe, it } from 'node:test';\n`,
    tests: { keeps: keepingTest('before'), overlaps: SUBTESTS },
    command: [
      '--import',
      './test/setup.js',
      '--test',
      ...['state', 'keeps', 'overlaps'].map((name) => `test/${name}.test.js`),
    ],
    passed: /pass 8/,
  },
  'tsx --test': {
    type: 'module',
    setup: 'test/setup.ts',
    line: 'node --import tsx --import ./test/setup.ts --test',
    prelude: `import { before, describe, it } from 'node:test';\n`,
    tests: { keeps: keepingTest('before') },
    modules: path.resolve(import.meta.dirname, '../packages/isolate/node_modules'),
    command: ['--import', 'tsx', '--import', './test/setup.ts', '--test', 'test/state.test.js', 'test/keeps.test.js'],
    passed: /pass 4/,
  },
};

function toCommonJs(code) {
  const names = [...code.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
  const body = code
    .replace(/^export /gm, '')
    .replace(/^import (.+) from (.+);/gm, 'const $1 = require($2);')
    .replace(/^import (.+);/gm, 'require($1);');
  return names.length > 0 ? `${body}\nmodule.exports = { ${names.join(', ')} };` : body;
}

function projectFor(script, { type, tests, config, devDependencies, prelude = '' }) {
  const inFolder = (folder, suffix, files, start = '') =>
    Object.entries(files).map(([name, code]) => [
      `${folder}/${name}${suffix}`,
      `${start}${type === 'module' ? code : toCommonJs(code)}\n`,
    ]);
  return temporaryProject({
    'package.json': JSON.stringify({ type, scripts: { test: script }, devDependencies }),
    ...Object.fromEntries([
      ...inFolder('src', '.js', SOURCES),
      ...inFolder('test', '.test.js', { state: TWO_TESTS, ...tests }, prelude),
    ]),
    ...config,
  });
}

const notesOf = ({ notes }) => notes.map(({ message }) => message).join('\n');

/** Runs `--setup` on a project with these files and this package.json. */
function setUp(manifest, files, setup = 'test/setup.js') {
  const sources = { 'src/config.js': SOURCES.config, 'src/tally.js': SOURCES.tally };
  const cwd = temporaryProject({ 'package.json': { type: 'module', ...manifest }, ...sources, ...files });
  const notes = notesOf(rewrite(cwd, `resettable --setup ${setup}`));
  return { cwd, notes, text: contentsOf(cwd)[setup] };
}

const VITEST = { scripts: { test: 'vitest' } };

describe('resettable --setup', () => {
  it.each(Object.entries(RUNNERS))('resets around each test under %s', { timeout: 120_000 }, (script, runner) => {
    const cwd = projectFor(script, runner);
    const command = `resettable --setup ${runner.setup ?? 'test/setup.js'}`;
    const notes = notesOf(rewrite(cwd, command));
    expect(notes).toContain(runner.line);
    expect(notes).toContain(
      'test/keeps.test.js builds or keeps Config outside beforeEach, so the setup file spares it.',
    );
    expect(notes).not.toContain('test/state.test.js');
    expect(rewrite(cwd, command).changedFiles).toEqual([]);

    fs.symlinkSync(runner.modules ?? NODE_MODULES, path.join(cwd, 'node_modules'), 'junction');
    const env = { PATH: process.env.PATH, NO_COLOR: '1' };
    const { status, stdout, stderr } = spawnSync(process.execPath, runner.command, { cwd, env, encoding: 'utf8' });
    expect(stdout + stderr).toMatch(runner.passed);
    expect(status).toBe(0);
  });

  it('brings its list up to date, and keeps what its owner added', () => {
    const cwd = projectFor('vitest', RUNNERS.vitest);
    rewrite(cwd, 'resettable --setup test/setup.js');
    const first = contentsOf(cwd)['test/setup.js'];
    expect(first).toContain("'src/tally.js'");
    expect(first).not.toContain('formats');

    writeFiles(cwd, {
      'test/setup.js': `${first}// Ours.\n`,
      'src/ids.js': 'let id = 0;\nexport const next = () => ++id;\n',
      'src/early.js': "import { add } from './tally.js';\nadd();\n",
      'src/index.js': "import './early.js';\n",
    });
    expect(rewrite(cwd, 'resettable --setup test/setup.js').changedFiles).toEqual(['src/ids.js', 'test/setup.js']);
    const second = contentsOf(cwd)['test/setup.js'];
    expect(second).toContain("'src/ids.js'");
    expect(second).toContain('// Ours.');
    expect(second).not.toContain('tally');
  });

  it.each([
    ['at its top', 'const config = Config.instance;', true],
    ['in a describe', "describe('a', () => { const config = Config.instance; });", true],
    [
      'through a local helper',
      "describe('a', () => { const prepare = () => add(); beforeAll(() => prepare()); });",
      true,
    ],
    ['through the program', 'beforeAll(start);', true],
    ['in afterAll', 'afterAll(() => Config.instance.close());', true],
    ['in beforeEach', 'function prepare() { add(); } beforeEach(prepare); beforeEach(start);', false],
    ['in a table of tests', "it.each([1])('a', () => Config.instance);", false],
    ['in tests that a function declares', "function shared() { it('a', () => add()); } describe('b', shared);", false],
  ])('spares a test file that uses a singleton %s: %s', (_, code, isSpared) => {
    const imports = ['Config', 'add', 'start'].map(
      (name, index) => `import { ${name} } from '../src/${['config', 'tally', 'app'][index]}.js';`,
    );
    const app = "import { add } from './tally.js';\nexport function start() { add(); }";
    const { text } = setUp(VITEST, { 'src/app.js': app, 'test/a.test.js': [...imports, code].join('\n') });
    expect(text.includes("'test/a.test.js'")).toBe(isSpared);
  });

  it('leaves out what a test file keeps before mocha runs the first test', () => {
    const test = "import { Config } from '../src/config.js';\nconst config = Config.instance;";
    const { text, notes } = setUp({ scripts: { test: 'mocha' } }, { 'test/a.test.js': test });
    expect([text.includes('#Config'), text.includes('src/tally.js')]).toEqual([false, true]);
    expect(notes).toContain('test/a.test.js builds or keeps it before any test runs');
  });

  it("takes neither a script's guarded main() nor a component's script for a write at load", () => {
    const { text } = setUp(VITEST, {
      'src/cli.js':
        "import { add } from './tally.js';\nexport function main() { add(); }\nif (import.meta.main) main();",
      'src/Count.svelte': "<script>\nimport { add } from './tally.js';\nadd();\n</script>",
      'src/index.js': "import './cli.js';\nimport './Count.svelte';",
    });
    expect(text).toContain("'src/tally.js'");
  });

  it('resets the subclasses of a generic base', () => {
    const { cwd } = setUp(
      { scripts: { test: 'ava' } },
      {
        'src/single.js':
          'export class Single {\n  static made;\n  static get() {\n    return (this.made ??= new this());\n  }\n}',
        'src/score.js': "import { Single } from './single.js';\nexport class Score extends Single {\n  points = 0;\n}",
      },
    );
    const probe = `const { resetSingletons } = await import('./test/setup.js');
      const { Score } = await import('./src/score.js');
      Score.get().points = 9; resetSingletons(); console.log(String(Score.get().points));`;
    expect(spawnSync(process.execPath, ['--input-type=module', '-e', probe], { cwd, encoding: 'utf8' }).stdout).toBe(
      '0\n',
    );
  });

  it.each([
    [{ scripts: { test: 'jest' }, jest: { rootDir: 'src' } }, {}, '["<rootDir>/../test/setup.js"]'],
    [
      { scripts: { test: 'jest' } },
      { 'jest.config.js': "export default { rootDir: './test' };" },
      '["<rootDir>/setup.js"]',
    ],
    [
      { scripts: { test: 'jest -c conf/unit.cjs' } },
      { 'conf/unit.cjs': 'module.exports = {};' },
      '["<rootDir>/../test/setup.js"]',
    ],
    [
      { scripts: { test: 'jest' } },
      { 'jest.config.cjs': 'module.exports = { rootDir: root() };' },
      '[require.resolve("./test/setup.js")]',
    ],
    [{ scripts: { test: 'mocha' }, devDependencies: { mocha: '^6.0.0' } }, {}, '--file ./test/setup.js'],
    [
      { scripts: { test: 'jasmine' }, devDependencies: { jest: '29' } },
      {},
      'The test runner is not vitest, jest, mocha or node:test',
    ],
    [{}, {}, 'The test runner is not vitest, jest, mocha or node:test'],
  ])('prints the line for %j', (manifest, files, line) => {
    expect(setUp(manifest, files).notes).toContain(line);
  });

  it('writes nothing that an old Node lacks', () => {
    const cwd = temporaryProject({
      'package.json': { scripts: { test: 'mocha' }, engines: { node: '>=10' } },
      'src/tally.js': toCommonJs(SOURCES.tally),
    });
    rewrite(cwd, 'resettable --setup test/setup.js');
    expect(Object.values(contentsOf(cwd)).join()).not.toMatch(/\?\.|globalThis/);
    expect(rewrite(cwd, 'resettable --setup test/setup.js').changedFiles).toEqual([]);
    const probe = `const { mochaHooks } = require('./test/setup.js'); const { add } = require('./src/tally.js');
      add(); mochaHooks.afterEach(); console.log(String(add()));`;
    expect(spawnSync(process.execPath, ['-e', probe], { cwd, encoding: 'utf8' }).stdout).toBe('1\n');
  });

  it('refuses to overwrite a file that it did not write', () => {
    const cwd = projectFor('vitest', { ...RUNNERS.vitest, config: { 'test/setup.js': 'process.env.TZ = "UTC";\n' } });
    expect(() => rewrite(cwd, 'resettable --setup test/setup.js')).toThrow('was not written by this command');
  });
});
