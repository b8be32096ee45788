import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.ts';
import { lint, testEssential } from '../lint.js';

/** Each text in a file of its own, as a file gets one report. */
const apart = (...texts) => Object.fromEntries(texts.map((text, index) => [`src/${index}.ts`, text]));
const MAP = 'const cache = new Map();\n';
const LOUD_MAP = 'const cache = new Map(); // reported\n';
const memo = (parameters, key, value) =>
  `export function get(${parameters}) { if (!cache.has(${key})) cache.set(${key}, ${value}); return cache.get(${key}); }`;

describe('caches', () =>
  testEssential('no-module-state', {
    'of a pure function, however they are written': apart(
      MAP + memo('text', 'text', 'text.toUpperCase()'),
      MAP + memo('a, b', '`${a}:${b}`', 'Math.hypot(a, b)'),
      MAP + memo('options', 'JSON.stringify(options)', `new Intl.NumberFormat('en', options)`),
      `import path from 'node:path';\n${MAP}${memo('file', 'file', 'path.normalize(file)')}`,
      `const UNITS = { k: 1000 };\nconst scale = (unit) => UNITS[unit] ?? 1;\n${MAP}${memo('unit', 'unit', 'scale(unit)')}`,
      `class Point { constructor(readonly x: number) {} }\n${MAP}${memo('x', 'x', 'new Point(x)')}`,
      `${MAP}export function isPrime(n: number): boolean { const known = cache.get(n); if (known !== undefined) return known; let prime = n > 1; for (let d = 2; d * d <= n; d++) if (n % d === 0) prime = false; cache.set(n, prime); return prime; }`,
      `${MAP}export function parse(text) { if (cache.has(text)) return cache.get(text)!; const [major, minor] = text.split('.').map(Number); const made = Object.freeze({ major, minor }); cache.set(text, made); return made; }`,
      `${MAP}export function title(text) { const made = cache.get(text) ?? text.split(' ').map((word) => word[0]).join(''); cache.set(text, made); return made; }`,
      `${MAP}export class Money { format(n, locale) { let f = cache.get(locale); if (!f) cache.set(locale, (f = new Intl.NumberFormat(locale))); return f.format(n); } }`,
      `const cache = {};\nexport const pattern = (source) => (cache[source] ??= new RegExp(source));`,
      `const cache = Object.create(null);\nexport const kebab = (s) => cache[s] || (cache[s] = s.replace(/[A-Z]/g, (c) => '-' + c));`,
      `const cache = {};\nexport function fib(n) { if (n < 2) return n; if (n in cache) return cache[n]; return (cache[n] = fib(n - 1) + fib(n - 2)); }`,
      `${MAP}export function words(text, limit) {
        const key = text.trim();
        const hit = cache.get(key);
        if (hit) return hit.slice(0, limit);
        const found = [];
        for (const word of key.split(' ')) found.push(word);
        if (cache.size > 99) cache.delete(cache.keys().next().value);
        cache.set(key, found);
        return found.slice(0, limit);
      }
      export const forget = () => cache.clear();`,
    ),
    'with no key': apart(
      `const WORDS = ['a', 'b'];\nlet pattern;\nexport const getPattern = () => (pattern ??= new RegExp(WORDS.join('|')));`,
      `let format;\nexport function show(n) { if (!format) format = new Intl.NumberFormat('en'); return format.format(n); }`,
      `let format; // reported\nexport function show(n, locale) { format ??= new Intl.NumberFormat(locale); return format.format(n); }`,
      `let list; // reported\nexport const getList = () => (list ??= []);`,
      `let start; // reported\nexport const getStart = () => (start ??= new Date());`,
      `const load = () => ({ url: 'a' });\nlet config; // reported\nexport const getConfig = () => (config ??= load());`,
    ),
    'whose values do not follow from the key': apart(
      LOUD_MAP + memo('id, name', 'id', 'name.trim()'),
      LOUD_MAP + memo('user', 'user.id', 'user.name.trim()'),
      LOUD_MAP + memo('name', 'name.toLowerCase()', 'name.trim()'),
      LOUD_MAP + memo('key, make', 'key', 'make(key)'),
      LOUD_MAP + memo('key', 'key', 'key + Date.now()'),
      LOUD_MAP + memo('key', 'key', 'key + Math.random()'),
      LOUD_MAP + memo('key', 'key', 'process.env[key]'),
      LOUD_MAP + memo('key', 'key', 'cache.size'),
      LOUD_MAP + memo('url', 'url', 'fetch(url)'),
      `import fs from 'node:fs';\n${LOUD_MAP}${memo('file', 'file', 'fs.readFileSync(file)')}`,
      `${LOUD_MAP}let locale = 'en';\nexport const setLocale = (l) => { locale = l; };\nconst say = (k) => locale + k;\n${memo('key', 'key', 'say(key)')}`,
      `${LOUD_MAP}export function get(id, rate) { const price = id * rate; if (!cache.has(id)) cache.set(id, price); return cache.get(id); }`,
      `${LOUD_MAP}export function get(id, wide) { let made = cache.get(id); if (!made) { made = wide ? id + id : id; cache.set(id, made); } return made; }`,
      `${LOUD_MAP}export class Shop { rate = 1; get(id) { if (!cache.has(id)) cache.set(id, id * this.rate); return cache.get(id); } }`,
    ),
    'whose values change, or that can be seen': apart(
      `const open = (user) => ({ user, items: [] });\n${LOUD_MAP}${memo('user', 'user', 'open(user)')}`,
      LOUD_MAP + memo('topic', 'topic', '[]'),
      LOUD_MAP + memo('user', 'user', '{ user, visits: 0 }'),
      `class Cart { items = []; constructor(user) {} add(item) { this.items.push(item); } }\n${LOUD_MAP}${memo('user', 'user', 'new Cart(user)')}`,
      `${LOUD_MAP}${memo('key', 'key', 'key.trim()')}\nexport const known = () => [...cache.keys()];`,
      `${LOUD_MAP}${memo('key', 'key', 'key.trim()')}\nexport const isKnown = (key) => cache.has(key);`,
      `${LOUD_MAP}${memo('key', 'key', 'key.trim()')}\nexport const put = (key, value) => { cache.set(key, value); };`,
      `export ${LOUD_MAP}${memo('key', 'key', 'key.trim()')}`,
      `${LOUD_MAP}export function isNew(key) { if (cache.has(key)) return false; cache.set(key, key); return true; }`,
      `${LOUD_MAP}export function use(key) { if (cache.get(key)) throw new Error('used'); cache.set(key, key.trim()); }`,
      `${LOUD_MAP}export function get(key) { if (!cache.has(key)) { send(key); cache.set(key, key.trim()); } return cache.get(key); }`,
    ),
  }));

describe('counters', () =>
  testEssential('no-module-state', {
    'that hand out ids': apart(
      'export const nextId = (() => { let n = 0; return () => ++n; })();',
      'const counter = () => { let n = 0; return () => ++n; };\nexport const nextId = counter();',
      'const ids = { last: 0 };\nexport const newId = () => ++ids.last;',
      'let n = 0;\nexport const label = () => `field-${n++}`;',
      `let n = 0;\nexport const label = (prefix) => 'el' + (++n).toString(36);`,
      'let counter = 0;\nexport class Node { readonly id = counter++; }',
      'let n = 0;\nexport const todo = (text) => ({ id: ++n, text });',
      'let last = 0;\nexport function nextId() { last += 1; return last; }\nexport function resetIds() { last = 0; }',
      'let seq = 0;\nexport function take() { seq = (seq + 1) % 65536; return seq; }',
      'let n = 0;\nexport function call(open) { const id = n++; open[id] = true; return (reply) => reply.id === id; }',
      'class Ids { #last = 0; next() { return ++this.#last; } }\nexport const ids = new Ids();',
    ),
    'that count or decide something': apart(
      'const counter = () => { let n = 0; return () => ++n; };\nexport const visit = counter(); // reported',
      'const trial = () => { let n = 0; return () => ++n < 10; };\nexport const nextIsFree = trial(); // reported',
      'let visits = 0; // reported\nexport const visit = () => ++visits;',
      'let nextId = 0; // reported\nexport const take = () => nextId++;\nexport const taken = () => nextId;',
      'let next = 0; // reported\nexport const pick = (servers) => servers[next++ % servers.length];',
      'let id = 0; // reported\nexport function isFirst() { const n = id++; return n === 0; }',
      'let lastId = 0; // reported\nexport async function load(get) { const id = ++lastId; await get(); return id === lastId; }',
      'let nextId = 0; // reported\nexport const take = () => nextId++;\nexport function startAt(n) { nextId = n; }',
    ),
  }));

describe('flags', () =>
  testEssential('no-module-state', {
    'that keep a warning from repeating': apart(
      `let told = false;\nexport function tell() { if (told) return; told = true; const text = 'old'; process.emitWarning(text); }`,
      `let told;\nexport function sum(a, b) { if (b === undefined && !told) { logger.warn('no b'); told = true; } return a + b; }`,
      `const told = new Set();\nexport function warnOnce(text) { if (told.has(text)) return; told.add(text); console.warn(text); }\nexport const forget = () => told.clear();`,
      `const told = {};\nexport function old(text) { told[text] ??= 0; if (told[text] < 5) console.warn(text); told[text]++; }`,
      `const told = {};\nexport function old(text) { if (told[text] < 5) console.warn(text); told[text]++; }\nexport function again() { for (const text in told) told[text] = 0; }`,
      `const told = {};\nexport function warnOnce(text) { if (!told[text]) console.error(text); told[text] = true; }`,
    ),
    'that decide more': apart(
      `let done = false; // reported\nexport function start() { if (!done) { done = true; console.log('start'); listen(); } }`,
      `let done = false; // reported\nexport function start() { if (done) return; done = true; console.log('start'); listen(); }`,
      `let done = false; // reported\nexport function start() { if (done) { console.warn('twice'); return; } done = true; listen(); }`,
      `let told = false; // reported\nexport function tell() { if (!told) { told = true; console.warn('a'); } }\nexport const wasTold = () => told;`,
      `let loud = false; // reported\nexport function shout() { loud = true; }\nexport function say(a) { if (loud) console.log(a); }`,
    ),
  }));

describe('state that nothing uses', () =>
  testEssential('no-module-state', {
    "a base class's field that a subclass never sets": {
      'src/tool.ts': `export class Tool { protected last?: string; protected note(path) { this.last = path; } forget() { this.last = undefined; } }`,
      'src/list.ts': `import { Tool } from './tool.js';\nclass List extends Tool {}\nexport const list = new List();`,
      'src/edit.ts': `import { Tool } from './tool.js';\nclass Edit extends Tool { run(path) { this.note(path); } }\nexport const edit = new Edit(); // reported`,
    },
    'in what only serves tests': {
      'src/a.stories.ts': 'let shown; export const show = (a) => (shown = a);',
      'src/test-utils.ts': 'let shown; export const show = (a) => (shown = a);',
    },
    'a handle for debugging': apart(
      'export function start(app) { window.__devtools = app; }',
      'export function start(on) { window.debugMode = on; } // reported\nexport const isOn = () => window.debugMode;',
    ),
  }));

describe('other state that makes no test fail', () =>
  testEssential('no-module-state', {
    'a value that a finally puts back': apart(
      `let quiet = false;\nexport function hush(run) { quiet = true; try { run(); } finally { quiet = false; } }\nexport const isQuiet = () => quiet;`,
      `let owner;\nexport function as(user, run) { const before = owner; try { owner = user; return run(); } finally { owner = before; } }\nexport const who = () => owner;`,
      `const stack = [];\nexport function enter(x, run) { stack.push(x); try { run(); } finally { stack.pop(); } }\nexport const top = () => stack.at(-1);`,
      `let depth = 0;\nexport function batch(run) { depth++; try { run(); } finally { depth--; } return depth > 0; }`,
      `let busy = false; // reported\nexport async function go(run) { busy = true; try { await run(); } finally { busy = false; } }\nexport const isBusy = () => busy;`,
      `let fresh = true; // reported\nexport function go(run) { fresh = true; try { run(); } finally { fresh = false; } }\nexport const isFresh = () => fresh;`,
      `let quiet = false; // reported\nexport function hush(run) { quiet = true; try { run(); } finally { quiet = false; } }\nexport const mute = () => { quiet = true; };\nexport const isQuiet = () => quiet;`,
    ),
    'a table that decorators fill': apart(
      `const fields = new Map();\nexport const Field = (target, propertyKey) => { fields.set(target, propertyKey); };\nexport const all = () => [...fields];`,
      `const routes = [];\nexport function Get(path): MethodDecorator { return (a, b) => { routes.push([path, b]); }; }\nexport const all = () => routes.slice();`,
      `const routes = []; // reported\nexport function Get(path): MethodDecorator { return (a, b) => { routes.push(b); }; }\nexport const add = (route) => { routes.push(route); };`,
      `const calls = []; // reported\nexport function Spy(target, propertyKey, descriptor) { descriptor.value = () => { calls.push(propertyKey); }; }`,
    ),
    'a module that is loaded on demand': apart(
      `let loading;\nexport function load() { if (!loading) loading = import('big').catch((error) => { loading = undefined; throw error; }); return loading; }`,
      `let parse;\nexport async function read(text) { parse ??= (await import('big')).parse; return parse(text); }`,
      `let client; // reported\nexport async function send(text) { client ??= (await import('big')).connect(); return client.send(text); }`,
      `let driver; // reported\nexport function pick(isFast) { if (isFast) driver = require('fast'); else driver = require('slow'); }\nexport const run = () => driver.run();`,
    ),
    "a vendor's global, a command's own variables, and an id in a ref": {
      'src/track.ts': `export function track(event) { window.dataLayer = window.dataLayer || []; window.dataLayer.push(event); }`,
      'src/menu.ts': `let made = 0;\nexport function menu(idRef) { idRef.current = made++; }`,
      'scripts/sum.ts': `let total = 0;\nprocess.stdin.on('data', (chunk) => { total += chunk.length; });`,
      'scripts/lib.ts': `let total = 0; // reported\nexport const add = (n) => (total += n);`,
    },
  }));

describe('a file with several', () => {
  const text = (comment = '') => `
    let lastId = 0;
    ${comment}
    let user;
    const seen = [];
    let theme;
    export function visit(name) { user = name; theme = name; seen.push({ id: ++lastId }); }`;
  const reports = async (source) =>
    (await lint({ 'a.ts': source }, plugin.configs.essential)).map(({ line, message }) => `${line}: ${message}`);

  it('gets one report, at the first that counts, which names the rest', async () => {
    expect(await reports(text())).toEqual([expect.stringMatching(/^4: `user`.* also keeps `seen` and `theme`\./)]);
  });

  it('still gets one where a comment allows the first', async () => {
    expect(await reports(text('// eslint-disable-next-line unsingleton/no-module-state -- meant'))).toEqual([
      expect.stringMatching(/^5: `seen`.* also keeps `theme`\./),
    ]);
  });
});

describe('a test that only changes harmless state', () =>
  testEssential('require-reset', {
    'is not reported': {
      'src/tools.ts': `
        let lastId = 0;
        let warned = false;
        const names = [];
        export const nextId = () => ++lastId;
        export function old() { if (!warned) { warned = true; console.warn('old'); } }
        export function join(name) { names.push({ id: nextId(), name }); }
        export class Actor { static #ID = 0; static nextId() { return Actor.#ID++; } static seq = 0; static take() { return this.seq++; } }`,
      'src/a.test.ts': `
        import { Actor, join, nextId, old } from './tools.js';
        it('a', () => { nextId(); old(); Actor.nextId(); Actor.take(); });
        it('b', () => { Actor.seq = 9; }); // reported
        it('c', () => { join('ada'); }); // reported`,
    },
  }));

const loud = (text) => text.replace('\n', ' // reported\n');

describe('variables that each call sets first', () => {
  const reader = (start, more = '') =>
    `let rest;\nfunction take() { const [first] = rest; rest = rest.slice(1); return first; }\nexport function read(text, n) { ${start} return take(); }\n${more}`;
  testEssential('no-module-state', {
    'on every path': apart(
      reader('rest = text;'),
      reader(`if (!text) return ''; if (n) rest = text; else rest = text.trim();`),
      reader(`switch (n) { case 0: case 1: rest = text; break; case 2: throw new Error(); default: rest = ''; }`),
      reader('begin(text); text.split().forEach(() => take());', 'function begin(text) { rest = text; }'),
    ),
    'but for one': apart(
      ...[
        reader('if (text) rest = text;'),
        reader('rest += text;'),
        reader('rest = rest ?? text;'),
        reader('n && (rest = text);'),
        reader('for (const each of text) rest = each;'),
        reader('try { rest = JSON.parse(text); } catch {}'),
        reader(`switch (n) { case 0: break; default: rest = ''; }`),
        reader(`switch (n) { case 0: rest = ''; }`),
        reader('begin(text);', 'function begin(text) { if (!text) return; rest = text; }'),
        reader('rest = text;', 'export const more = () => take();'),
        reader('rest = text; later(take);'),
        reader('rest = text; later(() => take());'),
        'let user;\nexport async function greet(name) { user = name; await wait(); return user; }',
      ].map(loud),
    ),
  });
});

describe('what is loaded once', () => {
  const page = (path) =>
    `let html;\nimport fs from 'node:fs';\nexport function page(name) { return (html ??= fs.readFileSync(${path}, 'utf8')); }`;
  const engine = (more = '') =>
    `let ready = false;\nimport fs from 'node:fs';\nimport { init, run } from 'engine';\nexport async function render(text) { if (!ready) { const file = require.resolve('engine/a.wasm'); await init(fs.readFileSync(file)); ${more} ready = true; } return run(text); }`;
  testEssential('no-module-state', {
    'from a file beside the code': apart(
      page(`path.join(__dirname, 'a.html')`),
      page(`new URL('a.html', import.meta.url)`),
      engine(),
    ),
    'from any other, or along with more': apart(
      ...[
        page('path.join(__dirname, name)'),
        page(`'settings.json'`),
        page('process.env.PAGE'),
        engine('run(text);'),
        engine('run(process.env.MODE);'),
      ].map(loud),
    ),
  });
});

describe('state with a reset', () => {
  const SESSION = 'let user;\nexport const signIn = (name) => { user = name; };\n';
  const TWO = `const state = { user: '', visits: 0 };\nexport function visit(name) { state.user = name; state.visits++; }\n`;
  testEssential('no-module-state', {
    'that is for tests': apart(
      `${SESSION}export function _resetForTests() { user = undefined; }`,
      `${SESSION}/** Puts this module's state back as it was after load. For tests. */\nexport function resetSessionState() { user = undefined; }`,
      `const seen = new Set();\nexport const see = (id) => seen.add(id);\nexport function clearSeenForTesting() { seen.clear(); }`,
      `${TWO}export function resetForTests() { state.user = ''; state.visits = 0; }`,
    ),
    "that is the program's own, is hidden or does part of the job": apart(
      ...[
        `${SESSION}export function clearUser() { user = undefined; }`,
        `${SESSION}function resetForTests() { user = undefined; }`,
        `${TWO}export function resetForTests() { state.user = ''; }`,
      ].map(loud),
    ),
  });
});
