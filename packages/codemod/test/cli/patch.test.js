import path from 'node:path';
import { expect, test } from 'vitest';
import { commitAll, contentsOf, git, temporaryProject } from '../../../../test/support/workspace.js';
import { apply } from '../../src/api/apply.js';
import { patchForTerminal, patchOf } from '../../src/cli/patch.js';
import { replacingRewrite } from '../replacing-rewrite.js';

const savedForms = (word) => ({
  'crlf.js': `a();\r\n${word}();\r\nb();\r\n`,
  'mixed.js': `a();\n${word}();\r\nb();\rc();\n`,
  'bom.js': `\ufeff${word}();\n`,
  'latin1.js': Buffer.from(`// café\n${word}();\n`, 'latin1'),
  'emoji.js': `'😀 漢'; ${word}();\n`,
  'no final newline.js': `a();\n\t${word}();`,
  'app/[id]/é "x".js': `#!/usr/bin/env node\n'use client';\n${word}(<p />);\n`,
  'tab\there.js': `${word}();\n`,
});

test.each([
  ['outside git', (folder) => folder],
  ['in a subfolder of a repository', (folder) => commitAll(folder)],
])('git apply and --write give the same bytes %s', async (_, prepare) => {
  const inApp = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`app/${name}`, text]));
  const created = [{ path: 'new/helper.js', text: 'help();\n' }];
  const expected = contentsOf(temporaryProject({ ...savedForms('fresh'), 'new/helper.js': 'help();\n' }));
  const [patched, written] = [1, 2].map(() => path.join(prepare(temporaryProject(inApp(savedForms('old')))), 'app'));

  const patch = patchOf(replacingRewrite(patched, { created }).files, patched);
  git(patched, ['apply'], patch.bytes);
  await apply(replacingRewrite(written, { created }));
  expect(patch.caveats).toEqual([]);
  expect(contentsOf(patched)).toEqual(expected);
  expect(contentsOf(written)).toEqual(expected);
});

test('UTF-16 is written back, and its preview says that git cannot apply it', async () => {
  const saved = (word) => ({ 'a.js': Buffer.from(`\ufeff'漢'; ${word}();\r\n`, 'utf16le') });
  const folder = temporaryProject(saved('old'));
  const rewrite = replacingRewrite(folder);
  const { text, caveats } = patchOf(rewrite.files, folder);
  expect(text).toContain("'漢'; fresh();");
  expect(caveats).toEqual([expect.stringMatching(/a\.js.*UTF-16/)]);
  await apply(rewrite);
  expect(contentsOf(folder)).toEqual(contentsOf(temporaryProject(saved('fresh'))));
});

test('files above the working directory say where to apply', () => {
  const folder = temporaryProject({ 'package.json': {}, 'a.js': 'old();\n', 'sub/b.js': '' });
  const cwd = path.join(folder, 'sub');
  const { bytes, caveats } = patchOf(replacingRewrite(cwd, { paths: ['..'] }).files, cwd);
  expect(caveats).toEqual([expect.stringContaining('in ..')]);
  git(folder, ['apply'], bytes);
  expect(contentsOf(folder)['a.js']).toBe('fresh();\n');
});

test('a terminal gets no control character from the code', () => {
  const folder = temporaryProject({ 'a.js': "old('\x1b[2J\u009b\u202e');\r\n" });
  const shown = patchForTerminal(patchOf(replacingRewrite(folder).files, folder), (_, text) => text);
  expect(shown).toContain("+fresh('\\u001b[2J\\u009b\\u202e');\n");
});
