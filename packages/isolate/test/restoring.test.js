import { describe, expect, test } from 'vitest';
import {
  asTypeScript,
  BABEL,
  commands,
  filesOf,
  jestConfig,
  project,
  runNode,
  vitestConfig,
  withoutLine,
} from './runners.js';

const TESTS = { state: 65, commonjs: 2, typescript: 4, mocks: 8 };
const COMMONJS = { 'package.json': { type: 'commonjs' } };
// For this target the compilers turn private fields into variables.
const compilerOptions = {
  target: 'es2020',
  module: 'commonjs',
  isolatedModules: true,
  esModuleInterop: true,
  rootDir: '.',
};
const TSCONFIG = { 'tsconfig.json': { compilerOptions } };

const keepIn = (extension) => [`src/kept.${extension}#pool`, `src/kept.${extension}#Db`];

function expectToPass(runner, names, extraFiles, command, env) {
  const isTyped = names.includes('typescript');
  const files = isTyped ? asTypeScript(filesOf(...names)) : filesOf(...names);
  const tests = Object.keys(files).filter((name) => name.includes('.test.'));
  const keep = /vitest|jest/.test(runner) ? {} : { UNSINGLETON_KEEP: keepIn(isTyped ? 'ts' : 'js').join(', ') };
  const run = runNode(project(runner, { ...files, ...extraFiles }), [...command, ...tests], { ...keep, ...env });
  const passed = names.reduce((sum, name) => sum + TESTS[name], 0);
  expect({ status: run.status, passed: run.passed, warnings: run.warnings }, run.output).toEqual({
    status: 0,
    passed,
    warnings: [],
  });
}

test('without the line, exactly the tests that run again fail', () => {
  const { stdout } = runNode(
    project('mocha', filesOf('state', 'commonjs')),
    withoutLine(commands.mocha('--reporter=json', 'test/*.test.*')),
  );
  const { tests, failures } = JSON.parse(stdout);
  const titles = (list) => list.map(({ title }) => title);
  expect(titles(failures)).toEqual(titles(tests).filter((title) => title.endsWith(', again')));
});

describe('vitest', () => {
  test.each([
    ['vitest', { isolate: false, sequence: { hooks: 'list' } }],
    ['vitest3', { isolate: false, pool: 'threads' }],
  ])('%s', (runner, config) => {
    const options = JSON.stringify({ keep: keepIn('ts') });
    expectToPass(runner, ['state', 'typescript', 'mocks'], vitestConfig({ test: config, options }), commands.vitest());
  });
});

describe('jest', () => {
  const swc = ['@swc/jest', { jsc: { target: 'es2020', parser: { syntax: 'typescript' } } }];
  test.each([
    ['jest', 'babel-jest', { transform: { '\\.ts$': ['babel-jest', BABEL] } }],
    ['jest', 'swc', { transform: { '\\.ts$': swc } }],
    ['jest29', 'the preset of ts-jest', { preset: 'ts-jest' }],
  ])('%s with %s', (runner, _, config) => {
    const files = { ...COMMONJS, ...TSCONFIG, ...jestConfig(config, { keep: keepIn('ts') }) };
    expectToPass(runner, ['state', 'commonjs', 'typescript', 'mocks'], files, commands.jest());
  });

  test.each(['jest', 'jest29'])('%s with ES modules and no transform', (runner) => {
    const files = jestConfig({ transform: {} }, { keep: keepIn('js') });
    expectToPass(runner, ['state', 'commonjs'], files, ['--experimental-vm-modules', ...commands.jest()]);
  });
});

describe('mocha', () => {
  test.each([
    ['mocha', []],
    ['mocha10', ['--parallel', '--jobs=2']],
  ])('%s %j', (runner, flags) => expectToPass(runner, ['state', 'commonjs'], {}, commands.mocha(...flags)));

  test('with tsx', () => expectToPass('mocha', ['state', 'typescript'], COMMONJS, commands.mocha('--import=tsx')));

  test('with tsx after the line', () =>
    expectToPass('mocha10', ['state', 'typescript'], {}, commands.mocha('--require=tsx')));

  test('with ts-node', () => {
    const command = commands.mocha('--require=ts-node/register/transpile-only');
    const tsconfig = { compilerOptions: { ...compilerOptions, ignoreDeprecations: '6.0' } };
    expectToPass('mocha', ['state', 'typescript'], { ...COMMONJS, 'tsconfig.json': tsconfig }, command);
  });
});

describe('node:test', () => {
  test('by itself', () => expectToPass('node', ['state', 'commonjs'], {}, commands.node()));
  test('with tsx', () => expectToPass('node', ['state', 'typescript'], {}, ['--import=tsx', ...commands.node()]));
});
