import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { temporaryProject, writeFiles } from '../../../test/support/workspace.js';
import plugin from '../src/index.ts';
import { eslintIn, lint } from './lint.js';

const RULES = { rules: { 'unsingleton/no-instance-access': 'error' } };
const SINGLETON = 'export class Config { static one; static get() { return (Config.one ??= new Config()); } }';
const FACTORY = 'export class Config { static one; static get() { return (               new Config()); } }';

/** Lints the same unsaved text again and again in one process, as an editor does. */
function editor(files, specifier) {
  const folder = temporaryProject(files);
  const eslint = eslintIn(folder, RULES);
  const text = `import { Config } from '${specifier}';\nConfig.get();`;
  return { folder, count: async () => (await eslint.lintText(text, { filePath: 'src/main.ts' }))[0].errorCount };
}

it('notices an imported file that changes, appears and goes', async () => {
  const { folder, count } = editor({ 'src/other.ts': '' }, './config.js');
  expect(await count()).toBe(0);
  writeFiles(folder, { 'src/config.ts': SINGLETON });
  expect(await count()).toBe(1);
  writeFiles(folder, { 'src/config.ts': FACTORY });
  expect(await count()).toBe(0);
  writeFiles(folder, { 'src/config.ts': SINGLETON });
  expect(await count()).toBe(1);
  fs.rmSync(path.join(folder, 'src/config.ts'));
  expect(await count()).toBe(0);
});

it('looks again when the same tree is linted twice in one turn of the event loop', () => {
  const folder = temporaryProject({ 'config.js': FACTORY });
  const linter = new Linter({ cwd: folder });
  const config = { ...RULES, plugins: { unsingleton: plugin } };
  const file = path.join(folder, 'main.js');
  expect(linter.verify(`import { Config } from './config.js';\nConfig.get();`, config, file)).toHaveLength(0);
  writeFiles(folder, { 'config.js': SINGLETON });
  expect(linter.verify(linter.getSourceCode(), config, file)).toHaveLength(1);
});

it('notices a change of the path aliases', async () => {
  const aliasTo = (file) => ({ 'tsconfig.json': { compilerOptions: { paths: { config: [file] } } } });
  const { folder, count } = editor({ 'src/a.ts': FACTORY, 'src/b.ts': SINGLETON, ...aliasTo('./src/a.ts') }, 'config');
  expect(await count()).toBe(0);
  writeFiles(folder, aliasTo('./src/b.ts'));
  expect(await count()).toBe(1);
});

it('keeps nothing of the unsaved text of another file', async () => {
  const { folder, count } = editor({ 'src/config.ts': FACTORY }, './config.js');
  await eslintIn(folder, RULES).lintText(SINGLETON, { filePath: 'src/config.ts' });
  expect(await count()).toBe(0);
});

it.each([
  [{ alow: [] }, /settings\.unsingleton\.alow is unknown/],
  [{ roots: 'src/main.ts' }, /settings\.unsingleton\.roots must be a list/],
  [['Config'], /settings\.unsingleton must be an object/],
])('refuses the settings %j', async (unsingleton, error) => {
  await expect(lint({ 'a.ts': '' }, RULES, { settings: { unsingleton } })).rejects.toThrow(error);
});

it('notices a change two imports away', async () => {
  const config = `import { Base } from './base.js';\nconst one = new Base();\nexport class Config { static get() { return one; } }`;
  const { folder, count } = editor({ 'src/config.ts': config, 'src/base.ts': 'export class Base {}' }, './config.js');
  // Files that were only just saved are never cached.
  await setTimeout(100);
  expect(await count()).toBe(0);
  writeFiles(folder, { 'src/base.ts': 'export class Base { count = 0; add() { this.count++; } }' });
  expect(await count()).toBe(1);
});

it('reports the same whether a file is first linted or first imported', async () => {
  const files = {
    'config.ts': `
      @sealed export class Config {
        static one?: Config;
        @logged static async get<T>(url: T) { if (!Config.one) Config.one = await open(url); return Config.one; }
        static instance(url: string) { return (Config.own ??= new Config(url)); }
      }
      export @sealed class Local extends Config {}`,
    'main.ts': `import { Config } from './config.js';\nConfig.instance('a');`,
  };
  const inOrder = async (names) => {
    const eslint = eslintIn(temporaryProject(files), plugin.configs.strict);
    const reports = {};
    for (const name of names) reports[name] = (await eslint.lintFiles(name))[0].messages;
    return reports;
  };
  const reports = await inOrder(['config.ts', 'main.ts']);
  expect(
    new Set(
      Object.values(reports)
        .flat()
        .map(({ ruleId }) => ruleId),
    ).size,
  ).toBe(5);
  expect(await inOrder(['main.ts', 'config.ts'])).toEqual(reports);
});
