import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, run } from './support/command.js';
import { packedTarballs, succeed } from './support/tarballs.js';
import { git, temporaryProject, writeFiles } from './support/workspace.js';

const GUIDE = fs.readFileSync(path.join(REPOSITORY, 'docs/ci.md'), 'utf8');
const TARBALL = 'unsingleton-eslint-plugin.tgz';
const QUIET_NPM = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };
const tarballs = packedTarballs();

const state = (name) => `let ${name} = '';\nexport function set(to) {\n  ${name} = to;\n  return ${name};\n}\n`;
const OLD_CODE = {
  'src/config.ts': 'export class Config {\n  static readonly instance: Config = new Config();\n  file = 1;\n}\n',
  'src/mail.ts': `import { Config } from './config.js';\nexport const file = (): number => Config.instance.file;\n`,
  'src/main.ts': `import { Config } from './config.js';\nconsole.log(Config.instance.file);\n`,
  'packages/api/package.json': { name: 'api' },
  'packages/api/user.mjs': state('user'),
  'packages/web/package.json': { name: 'web' },
  'packages/web/theme.cjs': `let theme;\nexports.set = (to) => (theme = to ?? theme);\n`,
};

/** The fenced blocks under a heading. */
function blocksOf(heading) {
  const section = GUIDE.split(/^## /m).find((each) => each.startsWith(heading));
  return [...section.matchAll(/^( *)```(\w+)\n([^]*?)^\1```/gm)].map(([, indent, language, text]) => ({
    language,
    text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

function commandsOf({ language, text }) {
  if (language === 'sh') return text.trim().split('\n');
  const commands = [...text.matchAll(/- run: (.*)/g)].map(([, command]) => command);
  const jobs = /package: \[(.*)\]/.exec(text)?.[1].split(', ') ?? [''];
  return [...new Set(jobs.flatMap((job) => commands.map((each) => each.replace('${{ matrix.package }}', job))))];
}

/** Runs a block's commands, or saves it under the name in its first line. */
function follow(folder, block) {
  const name = /^\/\/ (\S+)\n/.exec(block.text)?.[1];
  if (name) return writeFiles(folder, { [name]: block.text });
  const env = { ...process.env, ...QUIET_NPM };
  for (const command of commandsOf(block)) succeed(folder, 'sh', ['-c', command], { env });
}

function newProject() {
  const folder = temporaryProject({
    ...OLD_CODE,
    '.gitignore': 'node_modules\n',
    [`vendor/${TARBALL}`]: fs.readFileSync(path.join(tarballs, TARBALL)),
  });
  git(folder, ['init']);
  succeed(folder, 'npm', ['init', '-y']);
  return folder;
}

function expectToFailOnlyOnNewSingletons(folder, linter, heading) {
  const steps = blocksOf(heading);
  const prune = steps.pop();
  const lint = () => run(folder, path.join(folder, 'node_modules/.bin', linter), []);
  for (const step of steps) follow(folder, step);
  const suppressed = () => Object.keys(JSON.parse(fs.readFileSync(path.join(folder, `${linter}-suppressions.json`))));
  expect(suppressed().sort()).toEqual(['packages/api/user.mjs', 'packages/web/theme.cjs', 'src/mail.ts']);

  writeFiles(folder, { 'src/locale.mts': state('locale') });
  expect(lint()).toMatchObject({ status: 1, stdout: expect.stringContaining('`locale` is state') });

  fs.rmSync(path.join(folder, 'src/locale.mts'));
  writeFiles(folder, { 'src/mail.ts': 'export const file = 1;\n' });
  expect(lint().status).not.toBe(0);
  follow(folder, prune);
  expect(suppressed()).not.toContain('src/mail.ts');
}

test('the CI guide works with ESLint, also split by package', () => {
  const folder = newProject();
  succeed(folder, 'npm', ['pkg', 'set', 'workspaces[]=packages/*']);
  expectToFailOnlyOnNewSingletons(folder, 'eslint', 'With ESLint');
  for (const block of blocksOf('Splitting the lint')) follow(folder, block);

  const lintInEach = () => run(folder, 'npm', ['exec', '--workspaces', '--', 'eslint']).status;
  expect(lintInEach()).toBe(1);
  for (const block of blocksOf('Task runners')) follow(folder, block);
  expect(lintInEach()).toBe(0);
}, 300_000);

test('the CI guide works with oxlint, and installs neither ESLint nor a compiler', () => {
  const folder = newProject();
  expectToFailOnlyOnNewSingletons(folder, 'oxlint', 'With oxlint');
  const installed = fs.readdirSync(path.join(folder, 'node_modules'));
  expect(installed.filter((name) => /^(eslint|typescript|@typescript-eslint)$/.test(name))).toEqual([]);
}, 300_000);
