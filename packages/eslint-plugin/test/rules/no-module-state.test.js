import { expect, it } from 'vitest';
import { lint, testRule } from '../lint.js';

testRule('no-module-state', {
  'variables and collections that change after load': `
    let user: string | undefined; // reported
    const cache = new Map<string, number>(); // reported
    export const handlers: string[] = []; // reported
    export function touch(name: string) { user = name; user = name; cache.set(name, 1); }`,
  'the variable behind a function': `
    class Db { rows = []; }
    let db: Db | undefined; // reported
    export function getDb() { return (db ??= new Db()); }`,
  'exported instances and stores': `
    import { EventEmitter } from 'node:events';
    class Db { rows: string[] = []; add(row: string) { this.rows.push(row); } }
    export const bus = new EventEmitter(); // reported
    export default new Db(); // reported`,
  'a global, at its first write': `
    export function count() {
      globalThis.visits ??= 0; // reported
      globalThis.visits++;
    }`,
  'classes belong to another rule': `
    let one: Config | undefined;
    export class Config { static count = 0; static get() { Config.count++; return (one ??= new Config()); } }`,
  'constants and what is written at load': `
    const UNITS = new Set(['px']);
    const lengths = new Map();
    for (const unit of UNITS) lengths.set(unit, unit.length);
    export const has = (unit: string) => lengths.has(unit);`,
  'more store factories': {
    settings: { storeFactories: ['tiny-store#make'] },
    'src/main.ts': `import { make } from 'tiny-store';\nexport const store = make(); // reported`,
  },
  "a test's own variables": { 'src/a.test.ts': `let server;\nbeforeEach(() => { server = start(); });` },
  'what can be reset or built, where that is allowed': {
    options: { allowTestable: true },
    'src/main.ts': `
      let hits = 0;
      let misses = 0; // reported
      export function hit() { hits++; misses++; }
      export function resetHits() { hits = 0; }
      export class Queue { items = []; add(item) { this.items.push(item); } }
      export const queue = new Queue();
      class Hidden { items = []; add(item) { this.items.push(item); } }
      export const hidden = new Hidden(); // reported`,
  },
});

it('names the write that proves it', async () => {
  const files = { 'a.ts': 'let count = 0;\nexport function bump() {\n  count++;\n}' };
  const [{ message }] = await lint(files, { rules: { 'unsingleton/no-module-state': 'error' } });
  expect(message).toMatch(/`count`.*line 3.*extract-class/);
});

it.each([
  [
    'class Db { rows = []; add(row) { this.rows.push(row); } }\nexport default new Db();',
    /^`Db` is one changing object/,
  ],
  [
    'class Db { rows = []; }\nlet one;\nexport const getInstance = () => (one ??= new Db());',
    /^`one` .* `getInstance` hands it out/,
  ],
  [
    "const KEY = Symbol.for('app.hits');\nexport function hit() { globalThis[KEY] = [globalThis[KEY]]; }",
    /^`app.hits` is state/,
  ],
])('names it as its users know it: %s', async (text, name) => {
  const [{ message }] = await lint({ 'a.ts': text }, { rules: { 'unsingleton/no-module-state': 'error' } });
  expect(message).toMatch(name);
});
