import { expect, test } from 'vitest';
import { scan } from '../../packages/codemod/src/api/scan/index.ts';
import { CLI, run } from '../support/command.js';
import { temporaryProject } from '../support/workspace.js';
import { accessorFile, filesFor, ODD, scanAs, SHOP } from './projects.js';

async function mapOf(files, options) {
  const report = await scan({ cwd: temporaryProject({ 'package.json': '{}', ...files }), ...options });
  return { ...report, ...Object.fromEntries(report.singletons.map((each) => [each.name, each])) };
}

const namesIn = (ids) => ids.map((id) => id.split('#')[1]);

test('says what a singleton holds, who touches it and what it needs', async () => {
  const { Config, User } = await mapOf(SHOP, { paths: ['src'] });
  expect(Config).toMatchObject({
    state: ['count'],
    readers: ['src/User.ts'],
    writers: ['src/main.ts'],
    tests: ['test/config.test.ts'],
    dependsOn: [],
    command: 'unsingleton migrate src --only Config',
  });
  expect(Config.recipes).toBeUndefined();
  expect(User.dependsOn).toEqual(['src/Cart.ts#Cart', 'src/Config.ts#Config']);
});

test('orders leaves first, with a cycle in one piece', async () => {
  const { order, cycles } = await mapOf(SHOP);
  expect(namesIn(order)).toEqual(['Config', 'Cart', 'User', 'App']);
  expect(cycles.map(namesIn)).toEqual([['Cart', 'User']]);
});

test('names a dependency outside the given paths, and leaves it out of the order', async () => {
  const { order, App } = await mapOf(SHOP, { paths: ['src/App.ts'] });
  expect(order).toEqual(['src/App.ts#App']);
  expect(App.dependsOn).toEqual(['src/Cart.ts#Cart']);
});

test.each([
  ['a local variable', 'export function f() { const kept = Config.instance; kept.bump(); }'],
  ['a top-level variable', 'const kept = Config.instance;\nexport function f() { kept.count = 1; }'],
  ['a destructured field', 'export function f() { const { instance } = Config; instance.bump(); }'],
  ['a field', 'export class A { kept = Config.instance; f() { this.kept.bump(); } }'],
  [
    'a field that the constructor sets',
    'export class A { constructor() { this.kept = Config.instance; } f() { this.kept.bump(); } }',
  ],
])('sees a write through %s', async (_, code) => {
  const { Config } = await mapOf({
    ...filesFor({ Config: [] }),
    'src/a.js': `import { Config } from './Config.js';\n${code}\n`,
  });
  expect(Config).toMatchObject({ readers: [], writers: ['src/a.js'] });
});

test('follows module state through the functions of its file', async () => {
  const { hits, total, Config } = await mapOf({
    'src/hits.js': `const hits = new Map();
let total = 0;
const add = (key) => hits.set(key, ++total);
export function record(key) { add(key); }
export function size() { return hits.size; }
`,
    'src/web.js': "import { record } from './hits.js';\nexport const serve = () => record('a');\n",
    'src/Config.ts': `import { size } from './hits.js';\n${accessorFile('Config').replace('this.limit', 'helper()')}const helper = () => size();\n`,
    'test/hits.test.js': "import { size } from '../src/hits.js';\nsize();\n",
    'test/web.test.js': "import { vi } from 'vitest';\nvi.mock('../src/hits.js');\n",
  });
  expect(hits).toMatchObject({
    state: ['hits'],
    readers: ['src/Config.ts'],
    writers: ['src/hits.js', 'src/web.js'],
    tests: ['test/hits.test.js', 'test/web.test.js'],
    dependsOn: [],
  });
  expect(total.readers).toEqual([]);
  expect(Config.dependsOn).toEqual(['src/hits.js#hits']);
});

test('counts a call of init as a write, and a first use as a read', async () => {
  const { Session } = await mapOf({
    'src/session.js': `export class Session {
  static #one;
  static names = [];
  static init(name) { Session.#one = new Session(); Session.names.push(name); }
  static getInstance() { return (Session.#one ??= new Session()); }
}
`,
    'src/login.js': "import { Session } from './session.js';\nexport const login = () => Session.init('a');\n",
    'src/page.js': "import { Session } from './session.js';\nexport const page = () => Session.getInstance();\n",
  });
  expect(Session).toMatchObject({
    state: ['names'],
    readers: ['src/page.js'],
    writers: ['src/login.js', 'src/session.js'],
  });
});

test('finds what a parent class and an initial value depend on', async () => {
  const { panel, pool } = await mapOf({
    ...filesFor({ Config: [] }),
    'src/base.js':
      "import { Config } from './Config.js';\nexport class Base { n = 0; grow() { this.n += Config.instance.limit; } }\n",
    'src/panel.js':
      "import { Base } from './base.js';\nclass Panel extends Base {}\nexport const panel = new Panel();\n",
    'src/pool.js':
      "import { Config } from './Config.js';\nlet pool = Config.instance.limit;\nexport const take = () => pool--;\n",
  });
  expect(panel).toMatchObject({ state: ['n'], dependsOn: ['src/Config.ts#Config'] });
  expect(pool.dependsOn).toEqual(['src/Config.ts#Config']);
});

test('tries the recipes when asked, and gives no command where none would help', async () => {
  const disabled = accessorFile('Legacy').replace(
    'export',
    '/* eslint-disable unsingleton/no-singleton-class */\nexport',
  );
  const { Config, Legacy } = await mapOf({ ...SHOP, 'src/Legacy.ts': disabled }, { recipes: true });
  expect(Config.recipes).toContainEqual({ name: 'open', rewritten: 1, skipped: 0, reasons: [] });
  expect(Config.recipes.map(({ name }) => name)).not.toContain('eliminate');
  expect(Legacy.recipes).toContainEqual({ name: 'open', rewritten: 0, skipped: 1, reasons: ['eslint-disabled'] });
  expect(Legacy.command).toBeUndefined();
});

test('tries eliminate with a root, and refuses one that is missing', async () => {
  const files = {
    ...filesFor({ Config: [] }),
    'main.ts': "import { Config } from './src/Config.js';\nConfig.instance.bump();\n",
  };
  const { Config } = await mapOf(files, { paths: ['src'], roots: ['main.ts'] });
  expect(Config.command).toBe('unsingleton eliminate src --only Config --root main.ts');
  await expect(mapOf(files, { roots: ['app.ts'] })).rejects.toThrow('--root app.ts: no such file');
});

test('gives a command that a shell runs, for namesakes in odd paths too', async () => {
  const cwd = temporaryProject({ ...SHOP, "it's $(odd)/Config.ts": accessorFile('Config') });
  const { singletons } = await scan({ cwd, paths: ["it's $(odd)"], recipes: true });
  const script = `unsingleton() { "$0" "$CLI" "$@"; }; ${singletons[0].command} --format json`;
  const { stdout } = run(cwd, 'sh', ['-c', script, process.execPath], { env: { ...process.env, CLI } });
  expect(JSON.parse(stdout).changedFiles).toEqual(["it's $(odd)/Config.ts"]);
});

test('prints the map as text', () => {
  const text = scanAs('text', SHOP, 'src', '--recipes');
  expect(text).toContain(`Config  accessor  src/Config.ts:1  3 accesses in 3 files
  state       count
  accesses    src/User.ts:15:34
              src/main.ts:5:3
              test/config.test.ts:3:1
  written by  src/main.ts
  read by     src/User.ts
  tests       test/config.test.ts
  recipes     `);
  expect(text).toContain('  depends on  Cart, Config\n');
  expect(text).toContain('Cycle: Cart, User\nOrder, leaves first: Config, Cart, User, App\n');
});

test('tries the recipes for html, unless told not to', () => {
  expect(scanAs('html', SHOP)).toContain('"recipes":[');
  expect(scanAs('html', SHOP, '--no-recipes')).not.toContain('"recipes":[');
});

test('keeps control characters off the terminal', () => {
  const text = scanAs('text', ODD);
  expect(text).toContain('[b](1) \\u202e');
  expect(text).not.toContain('\u202e');
});

test('lists the edges of the services, without those in tests and roots', async () => {
  const reader = (from) => `import { appServices } from '${from}';\nexport const read = [() => appServices().clock];\n`;
  const files = {
    'src/services.js': `export function createServices() { return { clock: new Date() }; }
let sharedServices;
export function appServices() { return (sharedServices ??= createServices()); }`,
    'src/route.js': reader('./services.js'),
    'src/main.js': reader('./services.js'),
    'test/route.test.js': reader('../src/services.js'),
  };
  const { sharedServices } = await mapOf(files, { roots: ['src/main.js'] });
  expect(sharedServices).toMatchObject({ displayName: 'appServices', edges: [{ file: 'src/route.js', line: 2 }] });
  expect(sharedServices.command).toBeUndefined();
});
