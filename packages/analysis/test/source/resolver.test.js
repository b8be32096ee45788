import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryProject, writeFiles } from '../../../../test/support/workspace.js';
import { ImportResolver } from '../../src/source/resolver.js';

function resolveIn(files, specifier, importer = 'src/main.ts') {
  const folder = temporaryProject({ [importer]: '', ...files });
  const found = new ImportResolver().resolve(path.join(folder, importer), specifier);
  return found && path.relative(folder, found);
}

describe('relative imports', () => {
  test.each([
    ['./a.js', 'src/a.ts'],
    ['./a', 'src/a.tsx'],
    ['./a.mjs', 'src/a.mts'],
    ['./a', 'src/a/index.js'],
    ['.', 'src/index.ts'],
    ['..', 'index.ts'],
    ['./A.vue', 'src/A.vue'],
    ['./store.svelte', 'src/store.svelte.ts'],
    ['./a.js?fresh=1', 'src/a.js'],
    ['./a b/[id]', 'src/a b/[id].ts'],
    ['./c#/a', 'src/c#/a.ts'],
    ['../dist/a.js', 'src/a.ts'],
  ])('%s is %s', (specifier, file) => {
    expect(resolveIn({ 'package.json': {}, 'src.ts': '', [file]: '' }, specifier)).toBe(file);
  });

  test('survive a broken tsconfig and package.json', () => {
    expect(resolveIn({ 'tsconfig.json': '{ "a": ', 'package.json': '{,', 'src/a.ts': '' }, './a')).toBe('src/a.ts');
  });

  test('step back from compiled output, but not from sources in lib', () => {
    const files = { 'package.json': {}, 'src/a.ts': '', 'lib/a.js': '' };
    expect(resolveIn(files, '../lib/a.js')).toBe('lib/a.js');
    expect(resolveIn({ ...files, 'tsconfig.json': { compilerOptions: { outDir: 'lib' } } }, '../lib/a.js')).toBe(
      'src/a.ts',
    );
  });

  test('see rootDirs as one folder', () => {
    const tsconfig = { compilerOptions: { rootDirs: ['src', 'more'] } };
    expect(resolveIn({ 'tsconfig.json': tsconfig, 'more/a.ts': '' }, './a')).toBe('more/a.ts');
  });

  test.each(['./missing', './a.css', 'node:fs', 'fs', 'installed', '../node_modules/installed'])(
    '%s is no source',
    (specifier) => {
      const installed = { 'node_modules/installed/package.json': {}, 'node_modules/installed/index.js': '' };
      expect(resolveIn({ 'package.json': {}, 'src/a.css': '', ...installed }, specifier)).toBeUndefined();
    },
  );
});

describe('aliases', () => {
  const paths = { 'app/*': ['./missing/*', './src/*'] };

  test.each([
    [
      'a tsconfig with comments',
      { 'tsconfig.json': `\ufeff{ // why\n"compilerOptions": { "paths": ${JSON.stringify(paths)}, }, }` },
    ],
    ['a jsconfig', { 'jsconfig.json': { compilerOptions: { paths } } }],
    ['a missing base', { 'tsconfig.json': { extends: '@tsconfig/absent', compilerOptions: { paths } } }],
    ['a base that extends itself', { 'tsconfig.json': { extends: './tsconfig', compilerOptions: { paths } } }],
    [
      'a base elsewhere',
      { 'tsconfig.json': { extends: ['./c/b'] }, 'c/b.json': { compilerOptions: { baseUrl: '..', paths } } },
    ],
    [
      'a reference',
      {
        'tsconfig.json': { files: [], references: [{ path: 'app.json' }] },
        'app.json': { compilerOptions: { paths } },
      },
    ],
  ])('come from %s', (_, files) => {
    expect(resolveIn({ ...files, 'src/a.ts': '' }, 'app/a.js')).toBe('src/a.ts');
  });

  test('baseUrl', () => {
    expect(resolveIn({ 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } }, 'src/x/a.ts': '' }, 'x/a')).toBe(
      'src/x/a.ts',
    );
  });

  test('package imports', () => {
    const manifest = { imports: { '#x/*': { default: './dist/x/*.js' } } };
    expect(resolveIn({ 'package.json': manifest, 'src/x/a.ts': '' }, '#x/a')).toBe('src/x/a.ts');
  });

  test("a bundler's usual @", () => {
    expect(resolveIn({ 'package.json': {}, 'src/a.js': '' }, '@/a')).toBe('src/a.js');
  });
});

describe('workspace packages', () => {
  const core = (manifest) => ({
    'libs/core/package.json': { name: '@x/core', ...manifest },
    'libs/core/src/index.ts': '',
    'libs/core/src/db/pool.ts': '',
  });

  test.each([
    ['npm', { 'package.json': { workspaces: ['libs/*'] } }],
    ['yarn', { 'package.json': { workspaces: { packages: ['libs/**'] } } }],
    ['pnpm', { 'pnpm-workspace.yaml': "# all\npackages:\n  - apps/*\n  - 'libs/*' # shared\ncatalog:\n  a: 1\n" }],
    ['pnpm in one line', { 'pnpm-workspace.yaml': 'packages: [apps/*, "libs/*"]' }],
    ['lerna', { 'lerna.json': { packages: ['libs/*'] } }],
    ['a file: dependency', { 'package.json': { dependencies: { '@x/core': 'file:libs/core' } } }],
    ['a link', { 'node_modules/@x/core': { link: '../../libs/core' } }],
  ])('are found through %s', (_, files) => {
    expect(resolveIn({ ...core({ main: 'dist/index.js' }), ...files }, '@x/core')).toBe('libs/core/src/index.ts');
  });

  test.each([
    [{ exports: { types: './dist/types/index.d.ts', import: './dist/esm/index.mjs' } }, '', 'index'],
    [{ main: 'dist/core.umd.js' }, '', 'index'],
    [{ exports: { './pool': './build/db/pool.js' } }, '/pool', 'db/pool'],
    [{ exports: { './*': './src/*.ts' } }, '/db/pool', 'db/pool'],
    [{ main: 'lib' }, '/lib/db/pool', 'db/pool'],
  ])('%j maps to sources', (manifest, subpath, source) => {
    const files = { 'package.json': { workspaces: ['libs/*'] }, 'libs/core/dist/core.umd.js': '', ...core(manifest) };
    expect(resolveIn(files, `@x/core${subpath}`)).toBe(`libs/core/src/${source}.ts`);
  });
});

test('clear forgets a miss', () => {
  const folder = temporaryProject({ 'main.ts': '' });
  const resolver = new ImportResolver();
  const resolve = () => resolver.resolve(path.join(folder, 'main.ts'), './a');
  expect(resolve()).toBeUndefined();
  writeFiles(folder, { 'a.ts': '' });
  resolver.clear();
  expect(resolve()).toBe(path.join(folder, 'a.ts'));
});

describe('conditions', () => {
  const sources = Object.fromEntries(['a', 'b', 'c'].map((name) => [`src/${name}.ts`, '']));
  test.each([
    ['a test condition is off', { test: './src/a.ts', default: './src/b.ts' }, 'src/main.ts', 'src/b.ts'],
    ['so is an unknown one', { browser: './src/a.ts', node: { default: './src/b.ts' } }, 'src/main.ts', 'src/b.ts'],
    ['an ES module imports', { require: './src/a.ts', import: './src/b.ts' }, 'src/main.mts', 'src/b.ts'],
    ['CommonJS requires', { import: './src/a.ts', require: './src/b.ts' }, 'src/main.js', 'src/b.ts'],
    [
      'types stand in for a bundle',
      { test: './src/a.ts', types: './src/b.ts', default: './x.js' },
      'src/main.ts',
      'src/b.ts',
    ],
    ['a mock never does', { test: './src/a.ts', default: './x.js' }, 'src/main.ts', undefined],
  ])('%s', (_, entry, importer, expected) => {
    const files = {
      ...sources,
      'package.json': { name: 'own', imports: { '#mail': entry }, exports: { '.': entry, './mail': entry } },
    };
    for (const specifier of ['#mail', 'own/mail']) expect(resolveIn(files, specifier, importer)).toBe(expected);
    if (expected) expect(resolveIn(files, 'own', importer)).toBe(expected);
  });
});

test("an alias of the tests' tsconfig gives way to the program's", () => {
  const aliased = (target) => ({ compilerOptions: { paths: { mail: [target] } } });
  const files = {
    'src/mail.ts': '',
    'src/mock.ts': '',
    'tsconfig.spec.json': aliased('./src/mock.ts'),
    'tsconfig.web.json': aliased('./src/mail.ts'),
  };
  expect(resolveIn(files, 'mail')).toBe('src/mail.ts');
});
