import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { REPOSITORY, run } from './support/command.js';
import { compile, compileAndRun } from './support/program.js';
import { SMALL_APP } from './support/small-app.js';
import { commitAll, contentsOf, git, temporaryProject, writeFiles } from './support/workspace.js';

const PACKAGES = ['codemod', 'eslint-plugin'];
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(REPOSITORY, folder, 'package.json'), 'utf8'));

function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = run(cwd, command, args);
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

function installedApp(...specs) {
  const folder = temporaryProject({ ...SMALL_APP, 'package.json': { type: 'module', private: true } });
  const tools = ['eslint', 'jscodeshift', 'typescript', 'typescript-eslint'].map(
    (name) => `${name}@${manifestOf(`node_modules/${name}`).version}`,
  );
  succeed(folder, 'npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund', ...tools, ...specs);
  return folder;
}

function expectToWork(folder, { plugin, codemod, transforms }) {
  const bin = (name) => path.join(folder, 'node_modules/.bin', name);
  const config = "[{ files: ['src/**/*.ts'], languageOptions: { parser } }, plugin.configs.recommended]";
  writeFiles(folder, {
    'eslint.config.js': `import plugin from '${plugin}'; import { parser } from 'typescript-eslint'; export default ${config};`,
    'eslint.config.cjs': `const plugin = require('${plugin}'), { parser } = require('typescript-eslint'); module.exports = ${config};`,
  });
  const lint = (file) => run(folder, bin('eslint'), ['--config', file, 'src']).stdout.match(/no-instance-access/g);
  expect(lint('eslint.config.js')).toHaveLength(3);
  expect(lint('eslint.config.cjs')).toHaveLength(3);

  succeed(folder, bin('unsingleton'), 'inject', 'src/mail.ts', '--write');
  succeed(folder, bin('jscodeshift'), '-t', `node_modules/${transforms}/inject.js`, 'src/web.ts', '--fail-on-error');
  succeed(folder, 'node', '-e', `require('${codemod}/transforms/inject').call`);
  writeFiles(folder, {
    'src/tool.ts': `import { apply, plan, scan } from '${codemod}';
      import plugin from '${plugin}';
      import { defineConfig } from 'eslint/config';
      defineConfig(plugin.configs.recommended, { plugins: { unsingleton: plugin } });
      const { singletons } = await scan({ paths: ['src/clock.ts'] });
      const report = await apply(await plan('inject', { paths: ['src'], only: singletons.map(({ id }) => id) }));
      console.log(report.changedFiles.join());`,
    'src/tool-types.cts': `import codemod = require('${codemod}');
      import plugin = require('${plugin}');
      export = [codemod.scan, plugin.configs.strict];`,
    'tsconfig.json': SMALL_APP['tsconfig.json'].replace('"strict"', '"skipLibCheck":true,"strict"'),
  });
  expect(compile(folder)).toBe('');
  expect(succeed(folder, 'node', 'out/src/tool.js')).toBe('src/tick.ts\n');

  const rewritten = contentsOf(path.join(folder, 'src'));
  for (const name of ['mail.ts', 'web.ts', 'tick.ts']) expect(rewritten[name]).not.toBe(SMALL_APP[`src/${name}`]);
  expect(compileAndRun(folder, 'src/main.js')).toBe('mail mail 1\n');
  expect(succeed(folder, bin('eslint'), 'src')).toBe('');
}

describe('the tarballs', () => {
  const folder = path.join(os.tmpdir(), `unsingleton-tarballs-${process.pid}`);
  const tarballOf = (name) => path.join(folder, `${name}.tgz`);

  beforeAll(() => {
    const [pnpm] = /pnpm@\S+/.exec(manifestOf('.').scripts.setup);
    fs.mkdirSync(folder);
    for (const name of PACKAGES) {
      succeed(path.join(REPOSITORY, 'packages', name), 'npx', '--yes', pnpm, 'pack', '--out', tarballOf(name));
    }
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test.each(PACKAGES)('%s has a README and a licence, and passes publint and attw', (name) => {
    const listed = succeed(folder, 'tar', '-tzf', tarballOf(name)).split('\n');
    expect(listed).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    succeed(folder, path.join(REPOSITORY, 'node_modules/.bin/publint'), 'run', tarballOf(name), '--strict');
    succeed(folder, path.join(REPOSITORY, 'node_modules/.bin/attw'), tarballOf(name), '--no-definitely-typed');
  });

  test('lint and rewrite a project', () => {
    expectToWork(installedApp(...PACKAGES.map(tarballOf)), {
      plugin: '@unsingleton/eslint-plugin',
      codemod: '@unsingleton/codemod',
      transforms: '@unsingleton/codemod/dist/transforms',
    });
  });
});

describe('the repository as a git URL', () => {
  test('depends on all that its packages do', () => {
    const needed = Object.assign({}, ...PACKAGES.map((name) => manifestOf(`packages/${name}`).dependencies));
    expect(manifestOf('.').dependencies).toEqual(needed);
  });

  test('lints and rewrites a project', () => {
    const names = git(REPOSITORY, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
    const present = names.filter((name) => name && fs.existsSync(path.join(REPOSITORY, name)));
    const files = Object.fromEntries(present.map((name) => [name, fs.readFileSync(path.join(REPOSITORY, name))]));
    const url = `git+${pathToFileURL(commitAll(temporaryProject(files)))}`;
    expectToWork(installedApp(url), {
      plugin: 'unsingleton/eslint-plugin',
      codemod: 'unsingleton',
      transforms: 'unsingleton/transforms',
    });
  });
});
