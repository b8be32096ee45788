import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commitAll, contentsOf, git, temporaryProject, writeFiles } from '../../../../test/support/workspace.js';
import { apply } from '../../src/api/apply.js';
import { replacingRewrite } from '../replacing-rewrite.js';

const FILES = { 'a.js': 'old();\n', 'b.js': 'old();\n', 'c.js': 'old();\n' };
const created = [{ path: 'new/deep/helper.js', text: 'help();\n' }];

test('writes every file, new ones too, and leaves nothing else', async () => {
  const folder = temporaryProject(FILES);
  const report = await apply(replacingRewrite(folder, { created }));
  const fresh = 'fresh();\n';
  expect(contentsOf(folder)).toEqual({
    'a.js': fresh,
    'b.js': fresh,
    'c.js': fresh,
    'new/deep/helper.js': 'help();\n',
  });
  expect(report.changedFiles).toEqual(['a.js', 'b.js', 'c.js', 'new/deep/helper.js']);
});

test('keeps modes and links, and follows no link out of the paths', async () => {
  const links = { 'src/alias.js': { link: 'a.js' }, 'src/out.js': { link: '../out.js' } };
  const folder = temporaryProject({ 'src/a.js': 'old();', 'src/b.js': 'old();', 'out.js': 'old();', ...links });
  const at = (name) => path.join(folder, name);
  fs.chmodSync(at('src/a.js'), 0o775);
  fs.linkSync(at('src/b.js'), at('b.txt'));
  await apply(replacingRewrite(folder, { paths: ['src'] }));
  expect(fs.statSync(at('src/a.js')).mode & 0o777).toBe(0o775);
  expect(fs.readlinkSync(at('src/alias.js'))).toBe('a.js');
  expect(contentsOf(folder)).toEqual({
    'src/a.js': 'fresh();',
    'src/b.js': 'fresh();',
    'b.txt': 'fresh();',
    'out.js': 'old();',
  });
});

describe('writes nothing', () => {
  async function expectRefusal(folder, applying, message) {
    const before = contentsOf(folder);
    await expect(applying()).rejects.toThrow(message);
    expect(contentsOf(folder)).toEqual(before);
    expect(fs.existsSync(path.join(folder, 'new'))).toBe(false);
  }

  test('if a file is read-only', async () => {
    const folder = temporaryProject(FILES);
    fs.chmodSync(path.join(folder, 'c.js'), 0o444);
    await expectRefusal(folder, () => apply(replacingRewrite(folder)), 'Cannot write c.js: it is read-only');
  });

  test('if a file changed since it was read', async () => {
    const folder = temporaryProject(FILES);
    const rewrite = replacingRewrite(folder);
    writeFiles(folder, { 'c.js': 'mine();\n' });
    await expectRefusal(folder, () => apply(rewrite), 'c.js: it changed after it was read');
  });

  test('over a file that it did not read', async () => {
    const folder = temporaryProject({ ...FILES, '.gitignore': 'mine.js', 'mine.js': 'mine();' });
    const rewrite = replacingRewrite(folder, { created: [{ path: 'mine.js', text: '' }] });
    await expectRefusal(folder, () => apply(rewrite), 'mine.js: it exists already');
  });

  test.each([1, 3, 5])('if the disk is full at write %i', async (failing) => {
    const folder = temporaryProject(FILES);
    const { writeFileSync } = fs;
    let writes = 0;
    const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((file, data, options) => {
      if (++writes !== failing) return writeFileSync(file, data, options);
      writeFileSync(file, data.slice(0, 2), options);
      throw new Error('ENOSPC: no space left on device, write');
    });
    onTestFinished(() => spy.mockRestore());
    await expectRefusal(folder, () => apply(replacingRewrite(folder, { created })), 'no space left on device');
  });

  test('if it is aborted while it writes', async () => {
    const folder = temporaryProject(FILES);
    const controller = new AbortController();
    const onProgress = (step) => step.startsWith('Writing') && controller.abort(new Error('Stop'));
    const options = { signal: controller.signal, onProgress };
    await expectRefusal(folder, () => apply(replacingRewrite(folder, { created }), options), 'Stop');
  });

  test('if the formatter fails halfway', async () => {
    const folder = temporaryProject(FILES);
    const formatter = 'echo half > a.js; echo cannot format; false';
    await expectRefusal(folder, () => apply(replacingRewrite(folder, { created }), { formatter }), 'cannot format');
  });

  test('in a dirty git tree, unless forced', async () => {
    const folder = commitAll(temporaryProject(FILES));
    git(folder, ['config', 'status.showUntrackedFiles', 'no']);
    writeFiles(folder, { 'notes.txt': '' });
    await expectRefusal(folder, () => apply(replacingRewrite(folder)), /notes\.txt[^]*--force/);
    expect((await apply(replacingRewrite(folder), { force: true })).changedFiles).toHaveLength(3);
  });
});

test('installing the tool and recording a baseline leave the tree clean', async () => {
  const folder = commitAll(temporaryProject({ ...FILES, 'package.json': {} }));
  writeFiles(folder, {
    'package.json': { private: true },
    'app/yarn.lock': '',
    'eslint-suppressions.json': {},
    'oxlint-suppressions.json': {},
  });
  expect((await apply(replacingRewrite(folder))).changedFiles).toHaveLength(3);
});

test('backs out a change that would not parse', async () => {
  const folder = temporaryProject(FILES);
  const report = await apply(replacingRewrite(folder, { replacement: (file) => (file === 'b.js' ? '= =' : 'fresh') }));
  expect(contentsOf(folder)).toEqual({ 'a.js': 'fresh();\n', 'b.js': 'old();\n', 'c.js': 'fresh();\n' });
  expect(report.skipped).toMatchObject([{ file: 'b.js', message: expect.stringContaining('would not parse') }]);
});

test('the formatter gets file names as they are', async () => {
  const names = ['$(touch made).js', '-x.js', "it's [a] *.js"];
  const script = "for (const file of process.argv.slice(2)) require('fs').appendFileSync(file, '// tidy');";
  const folder = temporaryProject({ ...Object.fromEntries(names.map((name) => [name, 'old();'])), 'tidy.cjs': script });
  await apply(replacingRewrite(folder), { formatter: 'node tidy.cjs' });
  expect(contentsOf(folder)).toEqual({
    ...Object.fromEntries(names.map((name) => [name, 'fresh();// tidy'])),
    'tidy.cjs': script,
  });
});
