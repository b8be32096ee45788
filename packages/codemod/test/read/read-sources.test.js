import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { commitAll, git, temporaryProject, writeFiles } from '../../../../test/support/workspace.js';
import { readSources } from '../../src/read/read-sources.js';

const read = (files, paths = [], cwd = '.') => readSources(path.join(temporaryProject(files), cwd), paths);
const listed = (...args) => read(...args).files.map((file) => (file.selected ? '+' : '') + file.path);
const fileOf = (files, name = 'src/a.ts') => read({ [name]: '', ...files }).files.find((file) => file.path === name);

describe('which files are read', () => {
  test('the project around the paths, which alone are selected', () => {
    const files = { 'package.json': {}, 'src/a.ts': '', 'src-old/b.js': '', 'test/a.test.ts': '', 'README.md': '' };
    expect(listed(files, ['src'])).toEqual(['src-old/b.js', '+src/a.ts', 'test/a.test.ts']);
    expect(listed(files, ['a.ts'], 'src')).toEqual(['../src-old/b.js', '+a.ts', '../test/a.test.ts']);
  });

  test('the whole workspace', () => {
    const files = { 'package.json': { workspaces: ['*'] }, 'a/package.json': {}, 'a/a.js': '', 'b/b.js': '' };
    expect(listed(files, [], 'a')).toEqual(['+a.js', '../b/b.js']);
  });

  test('not the repository around an ignored project', () => {
    const files = {
      '.git/HEAD': '',
      '.gitignore': 'tmp',
      'a.js': '',
      'tmp/copy/package.json': {},
      'tmp/copy/b.js': '',
    };
    expect(listed(files, [], 'tmp/copy')).toEqual(['+b.js']);
  });

  test('not the neighbours of a folder with no project', () => {
    expect(listed({ 'one/a.js': '', 'two/b.js': '' }, [], 'one')).toEqual(['+a.js']);
  });

  test('not what .gitignore names, even when a path does', () => {
    const files = {
      '.gitignore': '*.tmp.js\r\n/out/\r\nvendor\r\n',
      'src/.gitignore': '!kept.tmp.js\n!vendor\n',
      ...Object.fromEntries(
        ['out/a', 'src/out/a', 'src/a.tmp', 'src/kept.tmp', 'src/vendor/a'].map((name) => [`${name}.js`, '']),
      ),
    };
    expect(listed(files, ['src', 'out'])).toEqual(['+src/kept.tmp.js', '+src/out/a.js', '+src/vendor/a.js']);
  });

  test('what git tracks or would add, whatever hides the rest', () => {
    const folder = commitAll(temporaryProject({ 'lib/package.json': {}, 'lib/tracked.js': '', 'a.js': '' }));
    writeFiles(folder, {
      '.gitignore': 'lib',
      '.git/mine': 'mine.js',
      'lib/built.js': '',
      'mine.js': '',
      'new.js': '',
    });
    git(folder, ['config', 'core.excludesFile', path.join(folder, '.git/mine')]);
    const names = (cwd) => readSources(path.join(folder, cwd), []).files.map((file) => file.path);
    expect(names('.')).toEqual(['a.js', 'lib/tracked.js', 'new.js']);
    expect(names('lib')).toEqual(['../a.js', 'tracked.js', '../new.js']);
  });

  test("not what the excludes of a worktree's repository hide", () => {
    const folder = temporaryProject({ 'main/a.js': '' });
    git(commitAll(path.join(folder, 'main')), ['worktree', 'add', '../tree']);
    writeFiles(folder, { 'main/.git/info/exclude': 'mine.js', 'tree/mine.js': '' });
    expect(readSources(path.join(folder, 'tree'), []).files.map((file) => file.path)).toEqual(['a.js']);
  });

  test('a submodule, which is selected only by a path that leads into it', () => {
    const folder = temporaryProject({ 'a.js': '', 'sub/b.js': '' });
    commitAll(path.join(folder, 'sub'));
    commitAll(folder);
    const selection = (paths) => readSources(folder, paths).files.map((file) => file.selected);
    expect(selection([])).toEqual([true, false]);
    expect(selection(['.', 'sub'])).toEqual([true, true]);
  });

  test('vendored code, which is edited only if a path leads into it', () => {
    const files = {
      'src/third_party/a.js': '',
      'src/vendor/b.ts': '',
      'src/vendors/c.ts': '',
      'src/d.js': '/*! Sizzle v2.3.1 */',
    };
    const editable = (paths) => read(files, paths).files.flatMap((file) => (file.readOnly ? [] : file.path));
    expect(editable(['src'])).toEqual(['src/vendors/c.ts']);
    expect(editable(['src/vendor'])).toEqual(['src/vendor/b.ts', 'src/vendors/c.ts']);
  });

  test('not installed packages or build output', () => {
    const tsconfig = { compilerOptions: { outDir: 'out' } };
    const files = { 'package.json': {}, 'tsconfig.json': tsconfig, 'src/a.ts': '', 'out/a.js': '', 'dist/b.js': '' };
    expect(listed({ ...files, 'node_modules/x/x.js': '' }, ['.', 'node_modules/x'])).toEqual(['+src/a.ts']);
  });

  test('each file once, whatever links to it', () => {
    const links = { 'src/loop': { link: '.' }, 'src/up': { link: '../..' }, 'src/self.js': { link: 'self.js' } };
    const files = { 'src/a.js': '', 'lib/b.js': '', 'src/b.js': { link: '../lib/b.js' }, ...links };
    expect(listed(files, ['src'])).toEqual(['lib/b.js', '+src/a.js']);
  });

  test('a missing path is refused', () => {
    expect(() => read({}, ['scr'])).toThrow('scr: no such file or folder');
  });

  test('unreadable files are named', () => {
    const folder = temporaryProject({
      'a.ts': '',
      'big.js': '',
      'video.ts': Buffer.from([0x47, 0, 0xff, 1]),
      'tsconfig.json': '{',
    });
    fs.truncateSync(path.join(folder, 'big.js'), 16 * 1024 * 1024 + 1);
    expect(readSources(folder, []).problems).toEqual([
      { file: 'big.js', message: expect.stringContaining('16 MiB') },
      { file: 'video.ts', message: expect.stringContaining('binary') },
      { file: 'tsconfig.json', message: expect.stringContaining('not valid JSON') },
    ]);
  });
});

test.each([
  ['a.d.ts', '', 'declaration'],
  ['a.vue', '', 'component'],
  ['a.js', '/**\n * @flow strict\n */', 'flow'],
  ['a.ts', '// Licence\n\n/* @generated */', 'generated'],
  ['a.ts', '// Code generated by protoc. DO NOT EDIT.', 'generated'],
  ['a.ts', '/* eslint-disable */\n// This file was automatically generated', 'generated'],
  ['a.ts', '// AUTO-GENERATED FILE', 'generated'],
  ['__generated__/a.ts', '', 'generated'],
  ['a.min.js', '', 'generated'],
  ['a.js', 'var a=1;function b(){}'.repeat(100), 'generated'],
  ['a.js', 'a();\n//# sourceMappingURL=a.js.map\n', 'generated'],
  ['a.ts', '/** Caches the tokens that are generated by the server. Do not modify the result. */', undefined],
  ['a.ts', "const banner = '// @generated';", undefined],
  ['a.js', `const icon = '${'A'.repeat(5000)}';`, undefined],
])('%s with %j is read-only as %s', (name, text, reason) => {
  expect(fileOf({ [name]: text }, name).readOnly).toBe(reason);
});

describe('compiler settings', () => {
  test('follow extends and fill in defaults', () => {
    const files = {
      'package.json': { devDependencies: { typescript: '^4.9.5' } },
      'base.json': { compilerOptions: { target: 'ES6', strict: true } },
      'tsconfig.json': { extends: './base.json', compilerOptions: { noImplicitAny: false, lib: ['es2019', 'dom'] } },
    };
    expect(fileOf(files).compiler).toMatchObject({
      target: 2015,
      lib: 2019,
      typescript: [4, 9],
      useDefineForClassFields: false,
      strictNullChecks: true,
      noImplicitAny: false,
    });
  });

  test('come from the reference that includes the file', () => {
    const files = {
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }] },
      'tsconfig.node.json': { include: ['tools'], compilerOptions: { target: 'es5' } },
      'tsconfig.app.json': { include: ['src'], compilerOptions: { target: 'es2022', composite: true } },
    };
    expect(fileOf(files).compiler).toMatchObject({ target: 2022, declaration: true, useDefineForClassFields: true });
  });

  test('suit every build of the file', () => {
    const files = {
      'tsconfig.json': { compilerOptions: { target: 'esnext' } },
      'tsconfig.es5.json': { compilerOptions: { target: 'es5' } },
    };
    expect(fileOf(files).compiler.target).toBe(2009);
    expect(fileOf(files, 'src/a.js').compiler.target).toBe(Infinity);
  });
});

describe('public entries', () => {
  const sources = { 'src/index.ts': '', 'src/tools/b.ts': '', 'src/tools/c.ts': '', 'src/inner.ts': '' };

  test.each([
    [{ main: 'lib/index.js', types: 'lib/index.d.ts' }, ['src/index.ts']],
    [{ exports: { './tools/*': { import: './dist/esm/tools/*.js' } } }, ['src/tools/b.ts', 'src/tools/c.ts']],
    [{ main: 'lib/index.js', private: true }, []],
    [{ type: 'module' }, []],
  ])('of %j', (manifest, entries) => {
    expect(fileOf({ ...sources, 'package.json': manifest }).package.publicEntries).toEqual(entries);
  });
});
