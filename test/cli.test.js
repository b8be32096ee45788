import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { CLI, run, unsingleton } from './support/command.js';
import { compileAndRun } from './support/program.js';
import { SMALL_APP, userOfConfig } from './support/small-app.js';
import { commitAll, contentsOf, git, temporaryProject, writeFiles } from './support/workspace.js';

describe('scan', () => {
  test('lists the most reached first, and --check fails on them', () => {
    const folder = temporaryProject(SMALL_APP);
    const text = unsingleton(folder, 'scan');
    expect(text).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/Config[^]*Clock/) });
    const json = unsingleton(folder, 'scan', 'src/config.ts', '--check', '--format', 'json');
    expect(json.status).toBe(1);
    const accesses = ['src/mail.ts', 'src/web.ts'].map((file) => ({ file, line: 4, column: 10 }));
    expect(JSON.parse(json.stdout)).toMatchObject({
      version: 1,
      singletons: [
        { id: 'src/config.ts#Config', name: 'Config', file: 'src/config.ts', line: 1, kind: 'accessor', accesses },
      ],
      problems: [],
    });
    expect(unsingleton(folder, 'scan', 'src/mail.ts', '--check').status).toBe(0);
  });

  test('a slow pipe gets all of a large report', () => {
    const many = `import { Config } from './config.js';\n${'Config.getInstance();\n'.repeat(5000)}`;
    const folder = temporaryProject({ ...SMALL_APP, 'src/many.ts': many });
    const { stdout } = run(folder, 'sh', [
      '-c',
      '"$0" "$1" scan --check --format json | (sleep 1; cat)',
      process.execPath,
      CLI,
    ]);
    expect(JSON.parse(stdout).singletons[0].accesses).toHaveLength(5002);
  });

  test('reads code that is just within the depth limit', () => {
    const deep = `${SMALL_APP['src/config.ts']}${'['.repeat(1990)}Config.getInstance()${']'.repeat(1990)};`;
    const { status, stdout } = unsingleton(temporaryProject({ 'deep.ts': deep }), 'scan', '--format', 'json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).singletons).toMatchObject([{ name: 'Config', accesses: [{ column: 1991 }] }]);
  });

  test('names stay text on a terminal', () => {
    const folder = temporaryProject({ 'a\x1b[2J\u009b.ts': SMALL_APP['src/config.ts'], 'b\x07.ts': 'let \x1b' });
    for (const format of ['text', 'json']) {
      const { stdout } = unsingleton(folder, 'scan', '--format', format);
      expect(stdout).toContain('a\\u001b[2J\\u009b.ts');
      expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    }
  });
});

describe('a recipe', () => {
  test('previews a diff that gives what --write gives', () => {
    const [patched, written] = [1, 2].map(() => commitAll(temporaryProject(SMALL_APP)));
    const preview = unsingleton(patched, 'inject', 'src');
    expect(preview).toMatchObject({ status: 0, stderr: expect.stringContaining('rewrote 3 of 3 sites') });
    expect(contentsOf(patched)).toEqual(SMALL_APP);
    git(patched, ['apply'], preview.stdout);
    expect(unsingleton(written, 'inject', 'src', '--write').status).toBe(0);
    expect(contentsOf(patched)).toEqual(contentsOf(written));
    expect(compileAndRun(written, 'src/main.js')).toBe('mail mail 1\n');
    expect(unsingleton(written, 'inject', 'src', '--write')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
  });

  test.each(['Clock', './src/clock.ts#Clock'])('--only %s', (name) => {
    const { stdout } = unsingleton(temporaryProject(SMALL_APP), 'inject', '--only', name, '--format', 'json');
    expect(JSON.parse(stdout)).toMatchObject({
      changedFiles: ['src/tick.ts'],
      rewritten: [{ singleton: 'src/clock.ts#Clock', file: 'src/tick.ts', line: 4 }],
      skipped: [],
    });
  });

  test('names the files that it cannot read, and rewrites the rest', () => {
    const unreadable = { 'src/broken.ts': '\nlet = = 1;', 'src/deep.ts': '['.repeat(50_000) };
    const folder = temporaryProject({ ...SMALL_APP, ...unreadable });
    const { status, stdout } = unsingleton(folder, 'inject', '--write', '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      changedFiles: ['src/mail.ts', 'src/tick.ts', 'src/web.ts'],
      problems: [{ file: 'src/broken.ts', message: expect.stringContaining('line 2') }, { file: 'src/deep.ts' }],
    });
  });

  test('a broken file elsewhere is named, and leaves the exit code alone', () => {
    const folder = temporaryProject({ ...SMALL_APP, 'fixtures/broken.js': 'let = = 1;' });
    for (const command of ['inject', 'scan']) {
      const { status, stdout } = unsingleton(folder, command, 'src', '--format', 'json');
      expect({ status, ...JSON.parse(stdout) }).toMatchObject({
        status: 0,
        problems: [{ file: 'fixtures/broken.js' }],
      });
    }
  });

  test.each([
    ['--write', true],
    ['--write --no-check-types', false],
    ['--check-types', true],
    ['--verbose', false],
  ])('with %s, types are checked: %s', (flags, isChecked) => {
    const folder = temporaryProject(
      Object.fromEntries(Object.entries(SMALL_APP).filter(([name]) => name !== 'tsconfig.json')),
    );
    const { status, stdout, stderr } = unsingleton(folder, 'inject', ...flags.split(' '));
    expect(status).toBe(0);
    expect((stdout + stderr).includes('Types were not checked, as no tsconfig')).toBe(isChecked);
  });

  test('--verify backs out the edit to blame, with exit 1', () => {
    const folder = temporaryProject({ ...SMALL_APP, 'web.txt': SMALL_APP['src/web.ts'] });
    const { status, stdout } = unsingleton(folder, 'inject', '--write', '--verify', 'cmp web.txt src/web.ts');
    expect(status).toBe(1);
    expect(stdout).toMatch(/Skipped 1 site: verify-failed[^]*differ[^]*rewrote 2 of 3 sites/);
    expect(compileAndRun(folder, 'src/main.js')).toBe('mail mail 1\n');
  });
});

test.each([
  ['injetc', 'Did you mean inject?'],
  ['inject --only Confg', 'Did you mean Config?'],
  ['inject --style fast', 'auto, value, provider'],
  ['inject --verify true', 'needs --write'],
  ['inject missing', 'missing: no such file'],
  ['scan --format xml', 'text, json'],
])('`%s` is wrong usage', (command, hint) => {
  const result = unsingleton(temporaryProject(SMALL_APP), ...command.split(' '));
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(hint) });
});

describe('a run that is stopped while it verifies', () => {
  async function stopWith(signal) {
    const folder = commitAll(temporaryProject(SMALL_APP));
    const marker = path.join(temporaryProject({}), 'verifying');
    const verify = 'git diff --quiet || { touch "$MARKER"; while test -f "$MARKER"; do sleep 0.1; done; }';
    const env = { ...process.env, MARKER: marker };
    const child = spawn(process.execPath, [CLI, 'inject', '--write', '--verify', verify], {
      cwd: folder,
      env,
      stdio: 'ignore',
    });
    await vi.waitUntil(() => fs.existsSync(marker), { timeout: 60_000 });
    child.kill(signal);
    const [status] = await once(child, 'exit');
    return { folder, status };
  }

  test('by Ctrl-C leaves the tree as it was', async () => {
    const { folder, status } = await stopWith('SIGINT');
    expect(status).toBe(130);
    expect(contentsOf(folder)).toEqual(SMALL_APP);
    expect(unsingleton(folder, 'scan').stderr).toBe('');
  });

  test('by a kill can be restored, and later edits are not lost unasked', async () => {
    const { folder } = await stopWith('SIGKILL');
    const next = unsingleton(folder, 'inject', '--write', '--force');
    expect(next).toMatchObject({ status: 2, stderr: expect.stringContaining('unsingleton restore') });

    writeFiles(folder, { 'src/web.ts': 'mine' });
    expect(unsingleton(folder, 'restore')).toMatchObject({ status: 2, stderr: expect.stringContaining('src/web.ts') });
    expect(contentsOf(folder)).toEqual({ ...SMALL_APP, 'src/web.ts': 'mine' });
    expect(unsingleton(folder, 'restore', '--force').status).toBe(0);
    expect(contentsOf(folder)).toEqual(SMALL_APP);
    expect(unsingleton(folder, 'inject', '--write').status).toBe(0);
  });
});

test('restore refuses a journal that leads out of the project', () => {
  const journal = [
    { file: '../outside.js', original: btoa('planted') },
    { file: '../outside.js', wrote: 'absent' },
  ];
  const folder = temporaryProject({
    'app/package.json': {},
    'app/.unsingleton-journal': journal.map((entry) => JSON.stringify(entry)).join('\n'),
  });
  const result = unsingleton(path.join(folder, 'app'), 'restore', '--force');
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('../outside.js, which is outside') });
  expect(fs.readdirSync(folder)).toEqual(['app']);
});

test('a note that several singletons share is said once', () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
  const counter = 'let count = 0;\nexport const next = () => ++count;\n';
  const folder = temporaryProject(Object.fromEntries(names.map((name) => [`src/${name}.js`, counter])));
  const { stderr } = unsingleton(folder, 'migrate');
  expect(stderr.match(/Picked resettable/g)).toHaveLength(1);
  expect(stderr).toContain('    src/e.js#count\n    and 2 more, which --verbose lists');
  expect(unsingleton(folder, 'migrate', '--verbose').stderr).toContain('    src/g.js#count');
});

test('a large preview says how to split it, with a deps that each later run extends', () => {
  const users = Array.from({ length: 21 }, (_, index) => [`src/user${index}.ts`, userOfConfig(`host${index}`)]);
  const { stderr } = unsingleton(temporaryProject({ ...SMALL_APP, ...Object.fromEntries(users) }), 'inject', 'src');
  expect(stderr.match(/^ {2}unsingleton .*--only \w+/gm)).toEqual([
    '  unsingleton inject src --style deps --only Config',
    '  unsingleton inject src --style deps --only Clock',
  ]);
});
