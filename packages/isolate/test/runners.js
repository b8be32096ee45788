import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI } from '../../../test/support/command.js';
import { temporaryProject, writeFiles } from '../../../test/support/workspace.js';

const PACKAGE = path.join(import.meta.dirname, '..');
const { dependencies } = JSON.parse(fs.readFileSync(path.join(PACKAGE, 'package.json'), 'utf8'));
const TOOLS = '@babel @swc @vitest svelte ts-jest ts-node tsx typescript vue zustand'.split(' ');
const BINARIES = { vitest: 'vitest.mjs', jest: 'bin/jest.js', mocha: 'bin/mocha.js' };

const GLOBALS = {
  'mocha-globals.cjs':
    'Object.assign(globalThis, { beforeAll: (hook) => before(hook), afterAll: (hook) => after(hook) });',
  'test/node-globals.mjs': `import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
    Object.assign(globalThis, { describe, it, beforeEach, afterEach, beforeAll: before, afterAll: after });`,
};

export const BABEL = {
  presets: ['@babel/preset-typescript'],
  plugins: ['@babel/transform-modules-commonjs', '@babel/transform-dynamic-import'],
};

/** The files of the named projects in ./projects. */
export function filesOf(...names) {
  const parts = names.flatMap((name) =>
    fs
      .readFileSync(path.join(import.meta.dirname, 'projects', `${name}.txt`), 'utf8')
      .split(/^-- (\S+) --\n/m)
      .slice(1),
  );
  return Object.fromEntries(parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : [])));
}

export function asTypeScript(files) {
  const renamed = ([name, text]) => [name.replace(/\.js$/, '.ts'), text.replaceAll(/('\.[\w./-]+)\.js'/g, "$1'")];
  return Object.fromEntries(Object.entries(files).map(renamed));
}

/** A project with a copy of the built package. `runner` may be an older one, such as `jest29`. */
export function project(runner, files) {
  const folder = temporaryProject({ 'package.json': { type: 'module' }, ...GLOBALS, ...files });
  for (const name of ['package.json', 'dist']) {
    fs.cpSync(path.join(PACKAGE, name), path.join(folder, 'node_modules/@unsingleton/isolate', name), {
      recursive: true,
    });
  }
  const name = runner.replace(/\d+$/, '');
  const link = (as, installed = as) => [`node_modules/${as}`, { link: path.join(PACKAGE, 'node_modules', installed) }];
  const links = [...TOOLS, ...Object.keys(dependencies)].map((each) => link(each));
  writeFiles(folder, Object.fromEntries(name in BINARIES ? [...links, link(name, runner)] : links));
  return folder;
}

export function vitestConfig({ test = {}, options = '', plugins = '', head = '' } = {}) {
  return {
    'vitest.config.js': `import { isolate } from '@unsingleton/isolate/vitest';
      ${head}
      class ByName { sort = (all) => all.sort((a, b) => a.moduleId.localeCompare(b.moduleId)); }
      const test = ${JSON.stringify({ globals: true, maxWorkers: 1, ...test })};
      export default { plugins: [isolate(${options}), ${plugins}], test: { ...test, sequence: { ...test.sequence, sequencer: ByName } } };`,
  };
}

export function jestConfig(config, options = {}) {
  const all = {
    cacheDirectory: '<rootDir>/node_modules/.cache/jest',
    watchman: false,
    testRegex: '\\.test\\.',
    ...config,
  };
  return {
    'jest.config.cjs': `const { isolate } = require('@unsingleton/isolate/jest');
      module.exports = isolate(${JSON.stringify({ moduleFileExtensions: ['js', 'cjs', 'ts'], ...all })}, ${JSON.stringify(options)});`,
  };
}

const binary = (name) => `node_modules/${name}/${BINARIES[name]}`;

/** Arguments for Node. */
export const commands = {
  vitest: (...args) => [binary('vitest'), 'run', ...args],
  jest: (...args) => [binary('jest'), '--runInBand', ...args],
  mocha: (...args) => [
    binary('mocha'),
    '--require',
    './node_modules/@unsingleton/isolate/dist/mocha.cjs',
    '--require',
    './mocha-globals.cjs',
    ...args,
  ],
  node: (...args) => [
    '--import',
    '@unsingleton/isolate/node-test',
    '--import',
    './test/node-globals.mjs',
    '--test',
    '--test-reporter=spec',
    ...args,
  ],
};

export function withoutLine(args) {
  const line = args.findIndex((arg) => arg.includes('@unsingleton/isolate'));
  return args.toSpliced(line - 1, 2);
}

/** Runs Node, clear of the vitest that runs this test. `passed` is the count that the runner printed. */
export function runNode(cwd, args, env = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV|FORCE_COLOR)/.test(name));
  const options = { cwd, encoding: 'utf8', env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  const output = stdout + stderr;
  const [, ...counts] = /Tests:? .*?(\d+) passed|(\d+) passing|ℹ pass (\d+)/.exec(output) ?? [];
  return {
    status,
    stdout,
    stderr,
    output,
    passed: Number(counts.find(Boolean)),
    warnings: output.match(/unsingleton: .*/g) ?? [],
  };
}

export function runLeaks(cwd, flags, args, env) {
  return runNode(cwd, [CLI, 'leaks', ...flags, '--', process.execPath, ...args], env);
}
