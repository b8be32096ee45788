import { expect, it } from 'vitest';
import { temporaryProject } from '../../../test/support/workspace.js';
import { plan } from '../../codemod/src/index.ts';
import { lint } from './lint.js';

const CONFIG = `export class Config {
  static #one?: Config;
  file = '';
  static get instance(): Config { return (Config.#one ??= new Config()); }
  static resetInstance(): void { Config.#one = undefined; }
  static clone(): typeof Config { return class extends Config {}; }
}
export class Clock {
  static readonly instance = new Clock();
  now = 0;
}`;

/** The file after each suggestion for its first report. */
async function suggested(rule, file, text, others = {}) {
  const config = { rules: { [`unsingleton/${rule}`]: 'error' } };
  const [message] = await lint({ 'config.ts': CONFIG, ...others, [file]: text }, config);
  const apply = ({ range: [start, end], text: added }) => text.slice(0, start) + added + text.slice(end);
  return (message.suggestions ?? []).map(({ fix }) => apply(fix));
}

const IMPORT = `import { Clock, Config } from './config.js';\n`;

const ACCESSORS = {
  'package.json': { type: 'module' },
  'config.ts': CONFIG,
  'stock.ts': `export class Stock { static #one?: Stock; counts = new Map(); static get(): Stock { return (Stock.#one ??= new Stock()); } }
    export class Env { static #one?: Env; home = process.env.HOME; static get(): Env { return (Env.#one ??= new Env()); } }
    export class Box<T> { static readonly instance = new Box<string>(); items: T[] = []; }
    export class Db { rows = []; }
    let db: Db | undefined;
    export function getDb(): Db { return (db ??= new Db()); }`,
};
const IMPORTS = `${IMPORT}import { Box, Env, getDb, Stock } from './stock.js';\n`;

it.each([
  ['a.ts', 'export function now() { return Clock.instance.now; }', 'now(clock: Clock = Clock.instance)'],
  ['a.js', 'export function now(zone) { return Clock.instance.now + zone; }', 'now(zone, clock = Clock.instance)'],
  [
    'a.ts',
    'export const f = () => Config.instance.file + Config.instance.file;',
    'getConfig().file + getConfig().file',
  ],
  ['a.ts', 'export class A { static f() { return Stock.get().counts; } }', 'f(stock: Stock = Stock.get())'],
  ['a.ts', 'export function f() { return Env.get().home; }', 'getEnv: () => Env = () => Env.get()'],
  ['a.js', 'export function f() { return getDb().rows; }', 'f(db = getDb())'],
])('writes what inject does in %s: %s', async (file, text, expected) => {
  const files = { ...ACCESSORS, [file]: IMPORTS + text };
  const planned = await plan('inject', { cwd: temporaryProject(files) });
  expect(planned.files.map(({ after }) => after)).toEqual([expect.stringContaining(expected)]);
  expect(await suggested('no-instance-access', file, files[file], ACCESSORS)).toEqual([planned.files[0].after]);
});

it.each([
  'export function f(a) { return Config.instance; }\n[1].map(f);',
  'export function f(...all) { return Config.instance; }',
  'export function f(a: 1): void;\nexport function f(a) { Config.instance; }',
  'export function View() { return Config.instance; }',
  'run(() => Config.instance);',
  'function f() { return Config.instance; }\nexport const g = () => f();',
  'export function f() { return [Config.instance, Clock.instance]; }',
  'export function f() { g(); return Clock.instance; }\nexport function g() { Clock.instance.now++; }',
  'export function f(clock: number) { return Clock.instance.now + clock; }',
  'export function f() { if (Config.instance.file) return Config.instance.file; }',
  'export function f() { return Box.instance.items; }',
  '/** @param zone Hours. */\nexport function f(zone: number) { return Clock.instance.now + zone; }',
  'export function f() { return getDb().rows; }',
])('offers no parameter where inject would do more, or less: %s', async (text) => {
  expect(await suggested('no-instance-access', 'a.ts', IMPORTS + text, ACCESSORS)).toEqual([]);
});

it('adds the reset hook, or uses a clone', async () => {
  const test = `// The file\nit('a', () => {\n  Config.instance.file = 'a';\n  check(Config.instance);\n});\n`;
  const imports = (names) => `import { ${names} } from 'vitest';\n${IMPORT}\n`;
  expect(await suggested('require-reset', 'a.test.ts', imports('it') + test)).toEqual([
    `${imports('it, afterEach')}afterEach(() => Config.resetInstance());\n\n${test}`,
    `${imports('it')}// The file\nit('a', () => {\n  const ConfigClone = Config.clone();\n  ConfigClone.instance.file = 'a';\n  check(ConfigClone.instance);\n});\n`,
  ]);
});

it("imports a module's reset, in the file's style", async () => {
  const others = {
    'hits.ts': 'let hits = 0;\nexport function hit() { hits++; }\nexport function resetHits() { hits = 0; }',
  };
  expect(
    await suggested('require-reset', 'a.test.ts', `import { hit } from './hits'\r\ntest('a', () => hit())\r\n`, others),
  ).toEqual([
    `import { hit, resetHits } from './hits'\r\nafterEach(() => resetHits())\r\n\r\ntest('a', () => hit())\r\n`,
  ]);
});

it('stores the promise, after which two callers get one object', async () => {
  const module = (type, wait) =>
    `let db: ${type} | null = null;\nexport async function getDb() { if (!db) db = ${wait}connect(); return db; }`;
  const [after] = await suggested('no-async-init-race', 'a.ts', module('Db', 'await '));
  expect(after).toBe(module('Promise<Db>', ''));
  const getDb = new Function('connect', `${after.replace(/:.*null =/, ' =').replace('export', 'return')}`)(
    async () => ({}),
  );
  const [first, second] = await Promise.all([getDb(), getDb()]);
  expect(first).toBe(second);
});

it('does not store the promise where other code needs the value', async () => {
  const text =
    'let db;\nexport async function getDb() { return (db ??= await connect()); }\nexport const close = () => db.close();';
  expect(await suggested('no-async-init-race', 'a.ts', text)).toEqual([]);
});
