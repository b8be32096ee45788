import fs from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import semver from 'semver';
import { describe, expect, test } from 'vitest';
import { REPOSITORY, run } from './support/command.js';
import { compile, compileAndRun } from './support/program.js';
import { SMALL_APP } from './support/small-app.js';
import { packedTarballs, succeed } from './support/tarballs.js';
import { commitAll, contentsOf, git, temporaryProject, writeFiles } from './support/workspace.js';

const PACKAGES = ['codemod', 'eslint-plugin', 'isolate'];
// The user's tools that load us, and whose own copy we ask for.
const HOSTS = ['jscodeshift', 'vitest'];
const OLDEST_NODE = '20.19.0';
const NPM_INSTALL = ['install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund'];

const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.resolve(REPOSITORY, folder, 'package.json'), 'utf8'));
const tarballs = packedTarballs();
const tarballOf = (name) => path.join(tarballs, name === '.' ? 'unsingleton.tgz' : `unsingleton-${name}.tgz`);

function newApp(files) {
  return temporaryProject({ ...SMALL_APP, 'package.json': { name: 'app', type: 'module', private: true }, ...files });
}

/** The user's own tools are linked from our install, which is far quicker than installing them. */
function installedApp(...specs) {
  const folder = newApp();
  succeed(folder, 'npm', [...NPM_INSTALL, ...specs]);
  for (const name of ['eslint', 'jscodeshift', 'typescript-eslint']) {
    const link = fs.realpathSync(path.join(REPOSITORY, 'node_modules', name));
    const { bin = {} } = manifestOf(link);
    writeFiles(folder, { [`node_modules/${name}`]: { link } });
    if (bin[name]) writeFiles(folder, { [`node_modules/.bin/${name}`]: { link: path.join(link, bin[name]) } });
  }
  return folder;
}

/** The folders of all that an install of a package brings, as the lockfile resolves it. */
function installedWith(folder, found = new Set()) {
  const { dependencies, optionalDependencies } = manifestOf(folder);
  const places = createRequire(path.resolve(REPOSITORY, folder, 'package.json')).resolve.paths('any');
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const place = places.map((each) => path.join(each, name)).find((each) => fs.existsSync(each));
    if (place && !found.has(fs.realpathSync(place)))
      installedWith(fs.realpathSync(place), found.add(fs.realpathSync(place)));
  }
  return found;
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

  succeed(folder, bin('unsingleton'), ['inject', 'src/mail.ts', '--write']);
  succeed(folder, bin('jscodeshift'), ['-t', `node_modules/${transforms}/inject.js`, 'src/web.ts', '--fail-on-error']);
  succeed(folder, 'node', ['-e', `require('${codemod}/transforms/inject').call`]);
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
  expect(succeed(folder, 'node', ['out/src/tool.js'])).toBe('src/tick.ts\n');

  const rewritten = contentsOf(path.join(folder, 'src'));
  for (const name of ['mail.ts', 'web.ts', 'tick.ts']) expect(rewritten[name]).not.toBe(SMALL_APP[`src/${name}`]);
  expect(compileAndRun(folder, 'src/main.js')).toBe('mail mail 1\n');
  expect(succeed(folder, bin('eslint'), ['src'])).toBe('');
}

describe('what we ship', () => {
  test.each(['.', ...PACKAGES])('%s has a README and a licence, and passes publint and attw', (name) => {
    const listed = succeed(tarballs, 'tar', ['-tzf', tarballOf(name)]).split('\n');
    expect(listed).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    succeed(tarballs, path.join(REPOSITORY, 'node_modules/.bin/publint'), ['run', tarballOf(name), '--strict']);
    succeed(tarballs, path.join(REPOSITORY, 'node_modules/.bin/attw'), [tarballOf(name), '--no-definitely-typed']);
  });

  test('the whole depends on all that its packages do', () => {
    const needed = Object.assign({}, ...PACKAGES.map((name) => manifestOf(`packages/${name}`).dependencies));
    expect(manifestOf('.').dependencies).toEqual(needed);
  });

  test.each(PACKAGES)('%s depends on exactly what its built code loads', (name) => {
    const built = Object.entries(contentsOf(path.join(REPOSITORY, 'packages', name, 'dist')));
    const code = built.flatMap(([file, text]) => (/\.[cm]?js$/.test(file) ? [text] : [])).join('\n');
    const loads =
      /^(?:import .*|\}) from "([^."][^"]*)";$|^(?:var \w+ = .*| +return )\brequire\d*\("([^."][^"]*)"\)|[rR]equire\d*\)?\(\w[\w.]*\)\("([^."][^"]*)"\)/gm;
    const loaded = [...code.matchAll(loads)].map((match) => match.slice(1).find(Boolean));
    const packages = loaded.filter(
      (each) => !each.startsWith('node:') && !builtinModules.includes(each) && !HOSTS.includes(each.split('/')[0]),
    );
    expect([...new Set(packages)].sort()).toEqual(Object.keys(manifestOf(`packages/${name}`).dependencies));
  });

  test(`all of it, and all that it brings, runs on Node ${OLDEST_NODE}`, () => {
    const folders = ['.', ...PACKAGES.map((name) => `packages/${name}`), ...installedWith('.')];
    const tooNew = folders
      .map(manifestOf)
      .filter(({ engines }) => !semver.satisfies(OLDEST_NODE, engines?.node ?? '*'));
    expect(folders.length).toBeGreaterThan(20);
    expect(tooNew.map(({ name }) => name)).toEqual([]);
  });

  test.each(['eslint-plugin', 'isolate'])('%s brings no compiler and no ESLint', (name) => {
    const names = [...installedWith(`packages/${name}`)].map((folder) => manifestOf(folder).name);
    expect(names).toContain('oxc-parser');
    expect(names.filter((each) => ['typescript', 'eslint'].includes(each))).toEqual([]);
  });
});

describe('the tarballs', () => {
  const [pnpm] = /pnpm@\S+/.exec(manifestOf('.').scripts.setup);
  const MANAGERS = {
    npm: ['npm'],
    pnpm: ['npx', '--yes', pnpm],
    'Yarn 1': ['npx', '--yes', 'yarn@1.22.22'],
    'Yarn 4': ['npx', '--yes', '--package', '@yarnpkg/cli-dist@4.18.1', 'yarn'],
  };

  test.each(Object.keys(MANAGERS))(
    'install with %s as the manual says, with scripts off and engines strict',
    (name) => {
      const page = fs.readFileSync(path.join(REPOSITORY, 'docs/install.md'), 'utf8');
      const [, ...args] = new RegExp(`^\\| ${name} \\| .(.*\\.tgz)`, 'm').exec(page)[1].split(' ');
      const folder = newApp({ 'vendor/unsingleton.tgz': fs.readFileSync(tarballOf('.')) });
      const registry = succeed(folder, 'npm', ['config', 'get', 'registry']).trim();
      const yarn =
        name === 'Yarn 1'
          ? { YARN_REGISTRY: registry }
          : { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_SCRIPTS: '0' };
      const npm = {
        npm_config_ignore_scripts: 'true',
        npm_config_engine_strict: 'true',
        npm_config_prefer_offline: 'true',
      };
      const [command, ...start] = MANAGERS[name];
      const manager = (...rest) => succeed(folder, command, [...start, ...rest], { env: { ...npm, ...yarn } });
      manager(...args);
      manager(
        name.startsWith('Yarn') ? 'run' : 'exec',
        ...(name === 'npm' ? ['--'] : []),
        'unsingleton',
        'inject',
        'src',
        '--write',
      );
      expect(contentsOf(path.join(folder, 'src'))['mail.ts']).not.toBe(SMALL_APP['src/mail.ts']);
    },
  );

  test('of the single packages lint and rewrite a project', () => {
    expectToWork(installedApp(...PACKAGES.map(tarballOf)), {
      plugin: '@unsingleton/eslint-plugin',
      codemod: '@unsingleton/codemod',
      transforms: '@unsingleton/codemod/dist/transforms',
    });
  });
});

describe('the repository as a git URL', () => {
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

  test('says so if it was installed without being built', () => {
    const launcher = fs.readFileSync(path.join(REPOSITORY, 'bin/unsingleton.js'));
    const folder = temporaryProject({ 'package.json': { type: 'module' }, 'bin/unsingleton.js': launcher });
    const { status, stderr } = run(folder, process.execPath, ['bin/unsingleton.js', 'scan']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('without running its build script')]);
  });
});
