import { expect, test } from 'vitest';
import { analyse } from './project.js';

const BODY = `{
  static #one;
  static get instance() { return Config.get(); }
  static get() { return (Config.#one ??= new Config()); }
  static init() { Config.#one = new Config(); return Config.#one; }
  static reset() { Config.#one = undefined; }
}`;
const LIBRARY = {
  'config.ts': `export class Config ${BODY} export default Config;`,
  'whole.js': `class Config ${BODY} module.exports = Config;`,
  'named.js': `class Config ${BODY} module.exports = { Config };`,
  'db.js': 'class Db { add() { this.n++; } } module.exports = new Db();',
  'star.ts': `export * from './loop'; export * from './config';`,
  'loop.ts': `export * from './star';`,
  'barrel.ts': `export { Config as Settings } from './star'; export * as all from './config';`,
};
const NAMED = `import { Config } from './config';`;

test.each([
  ['a renamed import', `import { Config as C } from './config'; C.instance.a;`],
  ['a default import', `import C from './config.js'; C.get();`],
  ['a namespace', `import * as c from './config'; c.Config.get().a();`],
  ['barrels that export each other', `import { Settings } from './barrel'; Settings.instance;`],
  ['an exported namespace', `import { all } from './barrel'; all.Config.instance;`],
  ['an awaited import', `async function f() { const { Config } = await import('./config'); Config.get(); }`],
  ['then', `import('./config').then(({ default: C }) => C.instance);`],
  ['Promise.all', `async function f() { const [c] = await Promise.all([import('./config')]); c.Config.get(); }`],
  [
    'a loader',
    `let m; async function load() { m ??= await import('./config'); return m; } async function f() { (await load()).Config.get(); }`,
  ],
  ['require', `const C = require('./whole'); C.get();`],
  ['require in place', `function f() { return require('./named').Config.instance; }`],
  ['import equals', `import C = require('./whole'); C.instance;`],
  ['a default import of CommonJS', `import named from './named'; named.Config.get();`],
  ['destructuring', `${NAMED} function f() { const { instance } = Config; instance.a; instance.b; }`],
  ['a detached accessor', `${NAMED} const { get } = Config; get();`],
  ['?., ! and a cast', `${NAMED} (Config as typeof Config)!?.['instance']?.a;`],
  ['a local alias of the class', `${NAMED} function f() { const C = Config; return C.get(); }`],
  ['a variable that keeps the result', `${NAMED} const c = Config.get(); c.a(); function f() { c.b(); }`],
  ['a subclass', `${NAMED} class Sub extends Config {} Sub.get();`],
  ['a required instance', `const db = require('./db'); db.add();`],
])('counts one access through %s', (_, text) => {
  expect(analyse({ ...LIBRARY, 'use.ts': text }).accessesIn('use.ts')).toBe(1);
});

test.each([
  ['init and reset', `${NAMED} Config.init(); Config.reset();`],
  ['a shadowing parameter', `${NAMED} function f(Config) { return Config.instance; }`],
  ['a shadowing var', `${NAMED} function f() { Config.get(); if (a) { var Config; } }`],
  ['a type', `${NAMED} let c: typeof Config.instance;`],
  ['a stub', `${NAMED} Config.get = () => fake;`],
])('counts none for %s', (_, text) => {
  expect(analyse({ ...LIBRARY, 'use.ts': text }).accessesIn('use.ts')).toBe(0);
});

test('a singleton does not access itself in its accessor, init and reset', () => {
  expect(analyse(LIBRARY).accessesIn('config.ts')).toBe(0);
});

test.each([
  [`import { Vendor } from 'vendor'; Vendor.instance.a;`, 1],
  [`import Vendor from 'vendor'; Vendor.getInstance();`, 1],
  [`import * as lib from 'vendor'; lib.Vendor.getInstance().a();`, 1],
  [`import { Tooltip } from 'vendor'; Tooltip.getInstance(element);`, 0],
  [`import { fiber } from 'vendor'; fiber.instance;`, 0],
  [`import { Vendor } from 'vendor'; new Vendor().instance;`, 0],
])('goes by the name where the source cannot be seen: %s', (text, count) => {
  expect(analyse({ 'use.ts': text }).unseenIn('use.ts')).toBe(count);
});
