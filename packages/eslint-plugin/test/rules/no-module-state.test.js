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
  'what changes through a getter, or a function that returns it': `
    class Tickets { last = 0; get next() { return ++this.last; } get first() { return 1; } }
    const tickets = new Tickets(); // reported
    const onlyRead = new Tickets();
    const queue: number[] = []; // reported
    const sizes = [1, 2];
    const getQueue = () => queue;
    const getSizes = () => sizes;
    export function join() { getQueue().push(tickets.next, onlyRead.first, getSizes().length); }`,
  'an instance of a class with no name': `
    export const cart = new (class { items: string[] = []; add(item: string) { this.items.push(item); } })(); // reported
    export const maths = new (class { double(n: number) { return 2 * n; } })();`,
  'an object whose getter gives what is kept elsewhere': `
    class Visits {
      get all() { return JSON.parse(localStorage.getItem('visits')) ?? {}; }
      add(page) { const all = this.all; all[page] = 1; localStorage.setItem('visits', JSON.stringify(all)); }
    }
    export const visits = new Visits();
    const fields = new WeakMap();
    class Clicks { get own() { return fields.get(this); } add() { this.own.count++; } }
    export const clicks = new Clicks(); // reported`,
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
  ['let n = 0;\nexport function resetCount() { n = 0; }\nexport const count = () => ++n;', /line 3 changes it/],
  [
    "import { Subject } from 'rxjs';\nexport const saved = new Subject();\nexport const save = () => saved.next(1);",
    /it keeps its subscribers/,
  ],
])('names no write that proves nothing: %s', async (text, proof) => {
  const [{ message }] = await lint({ 'a.ts': text }, { rules: { 'unsingleton/no-module-state': 'error' } });
  expect(message).toMatch(proof);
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

testRule('no-module-state', {
  'advice for state in a long function': `
    let runs = 0; // reported
    export const count = () => runs;
    export function run() { runs++;${'\nconsole.log(1);'.repeat(90)} }`,
});
