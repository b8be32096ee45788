import { expect, it } from 'vitest';
import { plan } from '../packages/codemod/src/index.ts';
import { idleAdvice } from '../packages/eslint-plugin/test/advice.js';
import { lint, lintFolder, markedLines } from '../packages/eslint-plugin/test/lint.js';
import plugin from '../packages/eslint-plugin/src/index.ts';
import { projectFiles } from './support/cases.js';
import { temporaryProject } from './support/workspace.js';

const APP = projectFiles({
  'src/config.ts': `
export class Config {
  private static one?: Config;
  static reads = 0;
  file = '';
  protected constructor() {}
  static get instance(): Config {
    return (Config.one ??= new Config());
  }
  static read(): string {
    Config.reads++;
    return Config.instance.file;
  }
}
`,
  'src/registry.ts': `
export class Registry {
  static readonly #names = new Set<string>();
  static add(name: string): void {
    Registry.#names.add(name);
  }
}
Registry.add('core');
`,
  'src/rate-limit.ts': `
const hits = new Map<string, number>();
let last = '';
export function hit(user: string): void {
  hits.set(last, 1);
  last = user;
}
`,
  'src/db.ts': `
class Db {
  rows: string[] = [];
  add(row: string): void {
    this.rows.push(row);
  }
}
export const db = new Db();
let spare: Db | undefined;
export function getSpare(): Db {
  return (spare ??= new Db());
}
`,
  'src/visits.ts': `
declare global {
  var visits: number | undefined;
}
export function visit(): void {
  globalThis.visits = (globalThis.visits ?? 0) + 1;
}
`,
  'src/mail.ts': `
import { Config } from './config.js';
import { getSpare } from './db.js';
export function send(): void {
  getSpare().add(Config.instance.file);
}
export const senders = ['a'].map(() => Config.instance.file.length);
`,
});

const TESTS = `
import { Config } from './config.js';
import { db } from './db.js';
import { hit } from './rate-limit.js';
import { Registry } from './registry.js';
import { visit } from './visits.js';
it('changes them all', () => {
  db.add('a'); // reported
  hit('a'); // reported
  Registry.add('a'); // reported
  visit(); // reported
  Config.instance.file = 'a'; // reported
});
`;

async function after(recipe, files, options) {
  const planned = await plan(recipe, { cwd: temporaryProject(files), ...options });
  return {
    ...planned,
    files: { ...files, ...Object.fromEntries(planned.files.map(({ path, after }) => [path, after])) },
  };
}

const only = (rule, options = {}) => ({ rules: { [`unsingleton/${rule}`]: ['error', options] } });
const namesIn = (messages) => [...new Set(messages.map(({ message }) => /`(.+?)`/.exec(message)[1]))].sort();

it.each(['migrate', 'resettable'])('after %s, testable reports only what it skipped', async (recipe) => {
  const before = await lint(APP, plugin.configs.testable);
  expect(namesIn(before)).toEqual(['Config', 'Registry', 'db', 'getSpare()', 'hits', 'last', 'spare', 'visits']);

  // An export cannot be added to a module whose exports are all run.
  const kept = {
    'src/commands.ts': 'let runs = 0;\nexport const run = (): number => ++runs;\n',
    'src/main.ts': `import * as commands from './commands.js';\nObject.values(commands).map((command) => command());\n`,
  };
  const { files, skipped } = await after(recipe, { ...APP, ...kept });
  const reported = namesIn(await lint(files, plugin.configs.testable));
  expect(reported).toContain('runs');
  expect(skipped.map(({ singleton }) => singleton.split('#')[1])).toEqual(expect.arrayContaining(reported));
});

it('require-reset knows the resets that resettable writes, and its setup file', async () => {
  const app = { ...APP, 'src/mail.ts': '' };
  const { files } = await after('resettable', app, { setup: 'src/reset-all.ts' });
  const leaking = { ...files, 'src/a.test.ts': TESTS };
  expect((await lint(leaking, only('require-reset'))).map(({ at }) => at)).toEqual(markedLines(leaking));
  expect(await lint(leaking, only('require-reset', { setupFiles: ['src/reset-all.ts'] }))).toEqual([]);

  const hook = `
    import { resetDbState } from './db.js';
    import { resetRateLimitState } from './rate-limit.js';
    import { resetVisitsState } from './visits.js';
    afterEach(() => { Config.resetInstance(); Registry.resetState(); resetDbState(); resetRateLimitState(); resetVisitsState(); });`;
  expect(await lint({ ...files, 'src/a.test.ts': TESTS + hook }, only('require-reset'))).toEqual([]);
});

it('require-reset still reports a test file that the setup file spares', async () => {
  const test = `import { Config } from './config.js';
    beforeAll(() => { Config.instance.file = 'first'; });
    it('changes it', () => { Config.instance.file = 'a'; }); // reported`;
  const { files } = await after(
    'resettable',
    { ...APP, 'src/mail.ts': '', 'src/a.test.ts': test },
    { setup: 'src/reset-all.ts' },
  );
  const messages = await lint(files, only('require-reset', { setupFiles: ['src/reset-all.ts'] }));
  expect(messages.map(({ at }) => at)).toEqual(markedLines(files));
});

it('no-instance-access reports only what inject skipped', async () => {
  const { files, skipped, rewritten } = await after('inject', APP);
  const messages = await lint(files, only('no-instance-access'));
  expect(rewritten.length).toBeGreaterThan(0);
  expect(messages.map(({ file }) => file)).toEqual(skipped.map(({ file }) => file));
});

it('no-shared-subclass-instance accepts what subclass and clone leave', async () => {
  const child = { 'src/local.ts': `import { Config } from './config.js';\nexport class Local extends Config {}` };
  const rule = only('no-shared-subclass-instance');
  expect(await lint({ ...APP, ...child }, rule)).toHaveLength(1);
  expect(await lint({ ...(await after('subclass', APP)).files, ...child }, rule)).toEqual([]);
  expect(await lint((await after('clone', APP)).files, rule)).toEqual([]);
});

it('no-instance-access reports each edge that eliminate --services leaves outside the roots, and names no recipe', async () => {
  const app = projectFiles({
    'src/audit.ts': `export class Audit { static #one?: Audit; lines: string[] = []; static get(): Audit { return (Audit.#one ??= new Audit()); } }\n`,
    'src/routes.ts': `import { Audit } from './audit.js';\nexport const routes = [() => Audit.get().lines.push('a')];\n`,
    'src/main.ts': `import { Audit } from './audit.js';\nimport { routes } from './routes.js';\nconsole.log(routes, Audit.get().lines);\n`,
  });
  const { files } = await after('eliminate', app, { services: 'src/services.ts' });
  const messages = await lint(files, only('no-instance-access', { roots: ['src/main.ts'] }));
  expect(messages).toMatchObject([
    { file: 'src/routes.ts', message: expect.stringMatching(/^`appServices\(\)`[^`]*$/) },
  ]);
});

it('eliminate removes a default that the strict preset reports', async () => {
  const folder = temporaryProject(
    projectFiles({
      'src/audit.ts': 'export class Audit { static readonly instance: Audit = new Audit(); lines: string[] = []; }\n',
      'src/count.ts': `import { Audit } from './audit.js';\nexport function count(audit: Audit = Audit.instance): number { return audit.lines.length; }\n`,
      'src/main.ts': `import { count } from './count.js';\nconsole.log(count());\n`,
    }),
  );
  const messages = await lintFolder(folder, only('no-instance-access', { allowInDefaults: false }));
  expect(messages).toMatchObject([{ message: expect.stringContaining('`unsingleton eliminate --services FILE`') }]);
  expect(await idleAdvice(folder, messages)).toEqual([]);
});
