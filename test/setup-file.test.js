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

const mockTest = (mock) => `import assert from 'node:assert';
${mock}
import { signUp } from '../src/signup.js';

it('sees the mock', () => assert.equal(signUp(), 'mocked'));`;

const RUNNERS = {
  vitest: {
    type: 'module',
    line: 'setupFiles: ["./test/setup.js"]',
    tests: { mock: mockTest(`vi.mock('../src/mailer.js', () => ({ send: () => 'mocked' }));`) },
    config: { 'vitest.config.js': `export default { test: { globals: true, setupFiles: ['./test/setup.js'] } };` },
    command: ['node_modules/vitest/vitest.mjs', 'run', '--pool=threads', '--maxWorkers=1'],
    passed: /Tests +3 passed/,
  },
  jest: {
    type: 'commonjs',
    line: 'setupFilesAfterEnv: ["<rootDir>/test/setup.js"]',
    tests: { mock: mockTest(`jest.mock('../src/mailer.js', () => ({ send: () => 'mocked' }));`) },
    config: {
      'jest.config.json': JSON.stringify({
        setupFilesAfterEnv: ['<rootDir>/test/setup.js'],
        transform: {},
        cacheDirectory: '<rootDir>/.cache',
      }),
    },
    command: [path.join(CODEMOD_MODULES, 'jest/bin/jest.js'), '--runInBand', '--no-watchman'],
    passed: /Tests: +3 passed/,
  },
  mocha: {
    type: 'commonjs',
    line: '"require": ["./test/setup.js"]',
    config: { '.mocharc.json': JSON.stringify({ require: ['./test/setup.js'], spec: 'test/*.test.js' }) },
    command: [path.join(CODEMOD_MODULES, 'mocha/bin/mocha.js')],
    passed: /2 passing/,
  },
  'node --test': {
    type: 'module',
    line: 'node --import ./test/setup.js --test',
    prelude: `import { describe, it } from 'node:test';\n`,
    command: ['--import', './test/setup.js', '--test', 'test/state.test.js'],
    passed: /pass 2/,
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

function projectFor(script, { type, tests, config, prelude = '' }) {
  const inFolder = (folder, suffix, files) =>
    Object.entries(files).map(([name, code]) => [
      `${folder}/${name}${suffix}`,
      `${type === 'module' ? code : toCommonJs(code)}\n`,
    ]);
  return temporaryProject({
    'package.json': JSON.stringify({ type, scripts: { test: script } }),
    ...Object.fromEntries([
      ...inFolder('src', '.js', SOURCES),
      ...inFolder('test', '.test.js', { state: prelude + TWO_TESTS, ...tests }),
    ]),
    ...config,
  });
}

describe('resettable --setup', () => {
  it.each(Object.entries(RUNNERS))('resets around each test under %s', { timeout: 120_000 }, (script, runner) => {
    const cwd = projectFor(script, runner);
    const { notes } = rewrite(cwd, 'resettable --setup test/setup.js');
    expect(notes.map(({ message }) => message).join('\n')).toContain(runner.line);
    expect(rewrite(cwd, 'resettable --setup test/setup.js').changedFiles).toEqual([]);

    fs.symlinkSync(NODE_MODULES, path.join(cwd, 'node_modules'), 'junction');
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

  it('refuses to overwrite a file that it did not write', () => {
    const cwd = projectFor('vitest', { ...RUNNERS.vitest, config: { 'test/setup.js': 'process.env.TZ = "UTC";\n' } });
    expect(() => rewrite(cwd, 'resettable --setup test/setup.js')).toThrow('was not written by this command');
  });
});
