import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { analyse } from './project.js';

const DB = 'class Db { rows = []; add(row) { this.rows.push(row); } }';
const eslintTree = (file, text) => tseslint.parser.parseForESLint(text, { range: true, filePath: file }).ast;

const SHAPES = {
  'accessor A': {
    'lazy with if': 'class A { private static i: A; static get() { if (!A.i) A.i = new A(); return A.i; } }',
    'lazy with ??= in a #static': 'class A { static #i; static get shared() { return (this.#i ??= new this()); } }',
    'lazy with ||': 'class A { static i; static get() { return A.i || (A.i = new A()); } }',
    'lazy with a ternary': 'class A { static i; static get() { return A.i ? A.i : (A.i = new A()); } }',
    'through a local':
      'class A { static i; static get() { let a = A.i; if (!a) { a = new A(); A.i = a; } return a; } }',
    'an arrow field': 'class A { static i; static get = () => (A.i ??= new A()); }',
    'an eager field': 'class A { static readonly instance = new A(); }',
    'an eager field of another name': 'class A { static readonly main = new A(); count = 0; }',
    'an IIFE': 'class A { static instance = (() => { const a = new A(); return a; })(); }',
    'a static block': 'class A { static #i; static { A.#i = new A(); } static getInstance() { return A.#i; } }',
    'assigned after the class': 'class A {} A.instance = new A();',
    async: 'class A { static i; static async get() { if (!A.i) A.i = await connect(); return A.i; } }',
    'a stored promise':
      'class A { static i; static p; static get() { if (A.i) return A.i; return (A.p ??= load().then((a) => (A.i = a))); } }',
    'rebuilt on request':
      'let a; class A { static instance(options) { if (options) a = new A(); if (!a) throw new Error(); return a; } }',
    'with arguments': 'class A { static i; static get(file) { return (A.i ??= new A(file)); } }',
    'followed by start': 'class A { static i; static get() { if (!A.i) { A.i = new A(); A.i.start(); } return A.i; } }',
    'in a module let': 'let a; export class A { static get() { return (a ??= new A()); } }',
    'on window': 'export class A { static get() { return ((window as any).theA ??= new A()); } }',
    'filled by the constructor': 'class A { static current: A; constructor() { A.current = this; } }',
    'returned by the constructor': 'let a; class A { constructor() { if (a) return a; a = this; } }',
    'filled by init': 'class A { static i; static init(x) { A.i = new A(x); } static get() { return A.i; } }',
    'given to a setter': 'class A { static #i; static set(a) { A.#i = a; } static getInstance() { return A.#i; } }',
    'of another type': `import { Pool } from 'pg'; class A { static p; static pool() { return (A.p ??= new Pool()); } }`,
    'in a registry': `import { all } from 'di'; class A { static instance() { if (!all.has(A)) all.set(A, new A()); return all.get(A); } }`,
    'a constructor function': 'function A() {} A.getInstance = function () { return A.i || (A.i = new A()); };',
    'an object literal': 'const A = { i: null, getInstance() { if (!this.i) this.i = new Thing(); return this.i; } };',
    'a revealing module':
      'var A = (function () { var i; return { getInstance: function () { if (!i) i = make(); return i; } }; })();',
    'with a debug alias': 'class A { static instance = new A(); n = 0; } (window as any).debugA = A.instance;',
    'with a second name':
      'export class A { static i; static get() { return (A.i ??= new A()); } inc() { this.n++; } } export const a = A.get();',
  },
  'accessor db': {
    'a function over a let': `${DB} let db; export function getDb() { return (db ??= new Db()); }`,
    'a function over a const': `${DB} const db = new Db(); export const getDb = () => db;`,
    'a function after init':
      'let db; export function init(d) { db = d; } export function getDb() { if (!db) throw new Error(); return db; }',
    'a function in a namespace': `${DB} namespace N { let db: Db; export function get() { return (db ??= new Db()); } }`,
    'a function over a global': `${DB} export function getDb() { return (globalThis.db ??= new Db()); }`,
  },
  'static-state A': {
    'a counter': 'class A { static n = 0; constructor() { A.n++; } }',
    'through this.constructor': 'class A { static n = 0; constructor() { this.constructor.n++; } }',
    'a collection': 'class A { static #all = new Set(); static add(x) { this.#all.add(x); } }',
    'through its getter':
      'class A { static #all = []; static get all() { return A.#all; } static add(x) { A.all.push(x); } }',
    'changed from outside': 'class A { static on = false; } export function enable() { A.on = true; }',
    'through a shallow copy':
      'class A { static base = { tags: [] }; static make(own) { const o = { ...A.base, ...own }; o.tags.push(1); return o; } }',
    'through a copy by Object.assign':
      'class A { static base = { head: {} }; static make() { const o = Object.assign({}, A.base); o.head.x = 1; } }',
    'through a copy in a field':
      'class A { static base = { tags: [] }; own = { ...A.base }; tag(t) { this.own.tags.push(t); } }',
    'through a copy of a list':
      'class A { static all = [{}]; static off() { for (const a of [...A.all]) a.on = false; } }',
    'a lookup by key':
      'class A { static all = new Map(); static getInstance(k) { if (!A.all.has(k)) A.all.set(k, new A()); return A.all.get(k); } }',
  },
  'module-state s': {
    'a closure that assigns into its object':
      'function make() { const o = {}; return (p) => Object.assign(o, p); } export const s = make();',
    'an element of Object.values':
      'const s = { a: { n: 1 } }; function f() { for (const v of Object.values(s)) v.n--; }',
    'an element of Object.entries':
      'const s = { a: { n: 1 } }; const f = () => Object.entries(s).forEach(([, v]) => v.n++);',
    'an element of a filtered list':
      'const s = [{}]; const f = () => s.filter(isDue).forEach((job) => (job.done = true));',
    'an entry of a map': 'const s = new Map(); function f() { for (const [, job] of s.entries()) job.n++; }',
    'parsed data': 'const s = JSON.parse(text); export const add = (x) => s.users.push(x);',
    'cloned data': 'const s = structuredClone(INITIAL); export const add = (x) => s.users.push(x);',
    'a mutator that is bound at load': 'const s = [1]; export const take = s.shift.bind(s);',
    'a method that is bound at load': `${DB} const s = new Db(); export const add = s.add.bind(s);`,
    'an arrow field that is exported':
      'class A { n = 0; inc = () => this.n++; } const s = new A(); export const inc = s.inc;',
    'merged into by lodash': `import _ from 'lodash'; const s = { a: 1 }; export const f = (o) => _.merge(s, o);`,
    headers: `const s = new Headers(); export const f = (token) => s.set('authorization', token);`,
    'the query of a URL': `const s = new URL(base); export const f = (q) => s.searchParams.set('q', q);`,
    "a factory's literal that changes this":
      'const make = () => ({ all: [], add(x) { this.all.push(x); } }); export const s = make();',
    'a method that a factory attaches':
      'function make() { const o = { all: [] }; o.add = (x) => o.all.push(x); return o; } export const s = make();',
    "a factory's emitter": `import Emitter from 'events'; function make() { const e = new Emitter(); return { on: (f) => e.on('a', f) }; } export const s = make();`,
    'a let': 'let s = 0; export const next = () => ++s;',
    'a getter and a setter': 'let s; export function set(x) { s = x; } export function get() { return s; }',
    'an init that has it built anew': `${DB} let s; function build() { s = new Db(); } export function init() { build(); return s; }`,
    'a remembered string': 'let s: string; export function version() { return (s ??= read()); }',
    'a nested property': 'const s = { a: { b: 1 } }; export function f() { s.a.b = 2; }',
    'a cache': 'const s = new Map(); export function f(k) { s.set(k, 1); }',
    'filled through apply': 'const s = []; export function f(more) { s.push.apply(s, more); }',
    'filled through the prototype': 'const s = []; export function f(more) { Array.prototype.push.apply(s, more); }',
    'filled by its own method as a callback': 'const s = new Set(); export function f(all) { all.forEach(s.add, s); }',
    'a date': 'const s = new Date(0); export function f() { s.setTime(1); }',
    'a list in a map': 'const s = new Map([[1, []]]); export function f() { s.get(1).push(1); }',
    'through an alias': 'const s = { list: [] }; export function f() { const { list } = s; list.push(1); }',
    'through a loop': 'const s = [{ on: true }]; export function f() { for (const each of s) each.on = false; }',
    'through Object.assign': 'const s = { a: 1 }; export function f(x) { Object.assign(s, x); }',
    'through a helper': 'const s = [1]; function add(list) { list.push(2); } export function f() { add(s); }',
    'through its own method': 'export const s = { n: 0, inc() { this.n++; } };',
    'through a field that starts as it': 'const s = []; export class A { items = s; add(x) { this.items.push(x); } }',
    'a list of instances': `${DB} const s = [new Db(), new Db()]; export const f = (n) => s[n].add(1);`,
    'by delete': 'const s = { a: 1 }; export function f() { delete s.a; }',
    'by destructuring': 'let s; export function f(x) { ({ s } = x); }',
    'in a callback made at load': 'let s = 0; setInterval(() => s++);',
    'exported empty': 'export const s = new Map();',
    'a private instance': `${DB} const s = new Db(); export function f() { s.add(1); }`,
    'in an IIFE': 'export const next = (() => { let s = 0; return () => ++s; })();',
    'from a factory': 'function counter() { let n = 0; return () => ++n; } export const s = counter();',
    'a ref': `import { ref } from 'vue'; const s = ref([]); export const f = () => s.value.push(1);`,
    'a ref that Nuxt imports': 'const s = ref(new Set()); export const f = () => s.value.add(1);',
    'a reactive object': `import { reactive } from 'vue'; const s = reactive({ list: [] }); export const f = () => s.list.push(1);`,
    'a ref that is handed out': `import { ref } from 'vue'; const s = ref(0); export const use = () => ({ s });`,
    'a shared composable': `import { createGlobalState } from '@vueuse/core'; export const s = createGlobalState(() => ref(0));`,
    'a rune': 'const s = $state([]); export const f = () => s.push(1);',
    'a raw rune': 'let s = $state.raw([]); export const f = () => (s = [1]);',
    'a store that is handed out': `import { createStore } from 'redux'; const s = createStore(r); export const f = () => mount({ store: s });`,
    'a store behind a hook': `import { create } from 'zustand'; const s = create(() => ({})); export const useN = () => s((x) => x.n);`,
    'a store behind its methods': `import { writable } from 'svelte/store'; const s = writable(0); export const n = { set: s.set };`,
    'a store that is taken apart': `import { writable } from 'svelte/store'; const { subscribe } = writable(0); export const s = { subscribe };`,
    'a reactive map': `import { SvelteMap } from 'svelte/reactivity'; const s = new SvelteMap(); export const f = () => s.set(1, 1);`,
    'a table of sets': 'const s = { a: new Set() }; export const f = (k) => s[k].add(1);',
    'on exports': 'exports.s = 0; exports.inc = () => { exports.s++; };',
  },
  'exported-instance db': {
    'deep in an exported object': `${DB} export const db = { sql: { main: new Db() } };`,
    'a method that its constructor function adds':
      'function Db() { this.rows = []; this.add = function (x) { this.rows.push(x); }; } exports.db = new Db();',
    'through self':
      'function Db() { var self = this; self.rows = []; self.add = function (x) { self.rows.push(x); }; } exports.db = new Db();',
    'a variable of its constructor function':
      'function Db() { let n = 0; this.next = () => ++n; } exports.db = new Db();',
    'a literal as its prototype':
      'function Db() { this.rows = []; } Db.prototype = { a() { this.b(); }, b() { this.a(); this.rows.pop(); } }; exports.db = new Db();',
    'methods copied to its prototype':
      'function Db() {} Object.assign(Db.prototype, { use(x) { this.name = x; } }); exports.db = new Db();',
    'a constructor function that inherits an emitter': `const Emitter = require('events'); function Db() { Emitter.call(this); } exports.db = new Db();`,
    'a class that changes': `${DB} export const db = new Db();`,
    'listed at the end': `${DB} const db = new Db(); export default db;`,
    'frozen on the surface': `${DB} export const db = Object.freeze(new Db());`,
    'from a factory': `${DB} const make = () => new Db(); export const db = make();`,
    'inherited state': `${DB} class Sub extends Db {} export const db = new Sub();`,
    'an emitter': `import { EventEmitter } from 'node:events'; class Bus extends EventEmitter {} export const db = new Bus();`,
    'a Zustand store': `import { create } from 'zustand'; export const db = create<S>()(() => ({}));`,
    'a client kept across reloads': `import { PrismaClient } from '@prisma/client'; const g = globalThis; export const db = g.db ?? new PrismaClient(); g.db = db;`,
    'a generated client': `import { PrismaClient } from './generated/client'; export const db = new PrismaClient().$extends(x);`,
    'a store that a helper returns': `import { create } from 'zustand'; const add = (s) => s; export const db = add(create(() => ({})));`,
    'the refs of a composable': `import { ref } from 'vue'; const use = () => ({ n: ref(0) }); export const db = use();`,
    'rune fields': `class Db { name = $state(''); } export const db = new Db();`,
    'a constructor function': 'function Db() {} Db.prototype.add = function () { this.n++; }; exports.db = new Db();',
  },
  'exported-instance default': {
    'export default': `${DB} export default new Db();`,
    'module.exports': `${DB} module.exports = new Db();`,
  },
  'global g': {
    'written in a function': 'export function f(x) { window.g = x; }',
    'a cache': 'globalThis.g ??= new Map(); export function f() { globalThis.g.set(1, 1); }',
    'through an alias': 'const root = globalThis as any; export function f() { root.g = (root.g ?? 0) + 1; }',
    'through a helper': 'const host = () => globalThis; export function f() { host().g = 1; }',
    'through what a helper gave':
      'function host() { return typeof window === "object" ? window : {}; } const root = host(); export function f() { root.g = 1; }',
    'under a symbol': `export function f() { global[Symbol.for('g')] = {}; }`,
  },
};

const NEAR_MISSES = {
  'a table of named functions':
    'function add(a) { return a; } const s = { a: { add } }; export const f = (k) => s[k].add(1);',
  'a table of named entries': 'const a = { add: (x) => x }; const s = { a }; export const f = (k) => s[k].add(1);',
  'a table of made entries':
    'const make = () => ({ add: (x) => x }); const s = [make()]; export const f = (k) => s[k].add(1);',
  'a table of dates': `import day from 'dayjs'; const s = { a: day(1), b: day(2) }; export const f = (k) => s[k].add(1);`,
  'an object in an entry of a table': `${DB} export const s = { a: { label: 'A', rows: new Db() } };`,
  'a changed copy of a list': 'const s = [2, 1]; export function f() { s.slice().sort(); s.filter(Boolean)[0] = 3; }',
  'a changed list of values':
    'const s = { a: {} }; export function f() { const all = Object.values(s); all.push(1); all[0] = 2; }',
  'a reader that is bound at load': 'const s = new Set([1]); export const has = s.has.bind(s);',
  'a copy by lodash/fp': `import set from 'lodash/fp/set'; const s = ['a']; export const f = (o) => set(s, 1, o);`,
  "a factory's literal that sends requests":
    'const make = (http) => ({ http, drop(id) { this.http.delete(id); } }); export const s = make(client);',
  'a constructor function that only reads':
    'function A(x) { this.x = x; this.get = () => this.x.trim(); } exports.a = new A(1);',
  'an emitter for each call': `import Emitter from 'events'; const make = () => ({ run(f) { const e = new Emitter(); e.on('a', f); } }); export const s = make();`,
  'a constant table': 'const T = { a: 1 }; const S = new Set([1]); export const f = (k) => T[k] && S.has(k);',
  'a table filled at load':
    'export const m = new Map(); [1].forEach((n) => m.set(n, n)); for (const n of [2]) m.set(n, n);',
  'a table filled by a private function':
    'const m = {}; function add(k) { m[k] = 1; } add(1); export const get = (k) => m[k];',
  'a let that is set at load': 'let a; try { a = f(); } catch { a = 1; } export const get = () => a;',
  'a copy that is sorted':
    'const L = [2, 1]; export const f = () => [[...L].sort(), L.slice().reverse(), L.map(String).pop()];',
  'a shadowed name': 'const list = [1]; export function f(list) { list.push(1); }',
  'a local copy': 'const D = { a: 1 }; export function f() { const o = { ...D }; o.a = 2; return o; }',
  'a copy with a member of its own':
    'const D = { list: [] }; export function f() { const a = { ...D, list: [] }; a.list.push(1); const b = { ...D }; b.list = []; b.list.push(1); }',
  'a field that is copied before a write':
    'const E = []; export class A { l = E; add(x) { if (this.l === E) this.l = []; this.l.push(x); } }',
  'a list of instances that are only read': `${DB} const L = [new Db()]; export const f = () => L[0].rows.length;`,
  'a table of functions':
    'const T = { a: { add: (n) => n } }; const L = [{ set() {} }]; const M = new Map([[1, { add() {} }]]); export const f = (k) => [T[k].add(1), L[0].set(1), M.get(k).add(1)];',
  'a name that a bundler imports':
    'const own = slide; export function f() { own.value++; const p = page; p.value = 1; }',
  'a ref that is only read': `import { ref, watch } from 'vue'; const r = ref([1]); export const f = () => watch(r, () => r.value.at(0));`,
  'a store that is wired in at load': `import { createPinia } from 'pinia'; const p = createPinia(); app.use(p);`,
  'a table of instances': `${DB} export const all = { a: new Db(), b: new Db() };`,
  'a factory':
    'export class A { static getInstance() { return new A(); } } export function make() { let n = 0; return () => ++n; }',
  'a property called instance':
    'export const o = { instance: 1 }; export class A { static instance = 1; instance = {}; }',
  'a polyfill': `import fetch from 'node-fetch'; globalThis.fetch ??= fetch; export function f() { window.onerror = () => {}; window.location.href = '/'; }`,
  'a function on window': 'export function f() { window.callback = () => {}; }',
  'a constant on window': `window.VERSION = '1';`,
  'a WeakMap': 'const w = new WeakMap(); export function f(o) { w.set(o, 1); }',
  'a sentinel': 'export class R { static readonly EMPTY = new R(0); constructor(readonly n: number) {} }',
  'an enumeration':
    'export class C { static all = []; static RED = new C(); static BLUE = new C(); private constructor() { C.all.push(this); } }',
  'an instance without state':
    'class F { constructor() { this.p = 1; } f() { return this.p; } } export const f = new F();',
  'an instance set up by a private method':
    'class F { private m = new Map(); constructor() { this.fill(); } private fill() { this.m.set(1, 1); } } export const f = new F();',
  'a client with a delete method': `import axios from 'axios'; const api = axios.create(); export const f = () => api.delete('/');`,
  'a pattern that is rewound': 'const R = /a/g; export function f() { R.lastIndex = 0; }',
  'a shared empty value':
    'export const EMPTY = []; export const list: readonly string[] = []; export const o = Object.freeze({});',
  'a local of a function': 'export function f() { let n = 0; const inc = () => n++; inc(); return n; }',
  'the provider of a root': `import { Db, start } from 'app'; let db; const getDb = () => (db ??= new Db()); start(getDb);`,
  arguments:
    '(function (root) { root.seen = 1; })(arguments); export function f() { const all = arguments; all[0] = 1; }',
  'a Vue options object': 'export default { data() { return { n: 0 }; }, mounted() { this.n++; } };',
};

describe.each([
  ['oxc', undefined],
  ['typescript-eslint', eslintTree],
])('on the tree of %s', (_, parse) => {
  const rows = Object.entries(SHAPES).flatMap(([wanted, shapes]) =>
    Object.entries(shapes).map((shape) => [wanted, ...shape]),
  );

  test.each(rows)('finds %s: %s', (wanted, _, text) => {
    expect(analyse({ 'a.ts': text }, { parse }).found).toEqual([wanted]);
  });

  test.each(Object.entries(NEAR_MISSES))('passes over %s', (_, text) => {
    expect(analyse({ 'a.ts': text }, { parse }).found).toEqual([]);
  });
});

test('what an importer writes makes it state', () => {
  const declared = 'export const settings = { debug: false }; export class Flags { static on = false; }';
  const importer = `import { Flags, settings } from './a'; settings.debug = true; export const f = () => (Flags.on = true);`;
  expect(analyse({ 'a.ts': declared }).found).toEqual([]);
  expect(analyse({ 'a.ts': declared, 'b.ts': importer }).found).toEqual([
    'module-state settings',
    'static-state Flags',
  ]);
});

test('so does what it writes to the result of a function that returns it', () => {
  const declared = 'const state = { items: [] }; export const getState = () => state;';
  const importer = `import { getState } from './a'; export const f = () => getState().items.push(1);`;
  expect(analyse({ 'a.ts': declared }).found).toEqual([]);
  expect(analyse({ 'a.ts': declared, 'b.ts': importer }).found).toEqual(['module-state state']);
});

test('a test that writes to a constant table does not make it state', () => {
  const declared = `export const names = Object.freeze(['a']); export const info = { name: 'a' } as const;
    export const open = ['a'];`;
  const tested = `import { info, names, open } from './a';
    it('a', () => { (names as any).push('b'); (info as any).name = 'b'; open.push('b'); });`;
  expect(analyse({ 'a.ts': declared, 'a.test.ts': tested }).found).toEqual(['module-state open']);
});

test('a ready-made error is no singleton', () => {
  const built = (base) => `class E ${base} { set code(code) { this.own = code; } } export const failure = new E();`;
  expect(analyse({ 'a.ts': built('extends Error') }).found).toEqual([]);
  expect(analyse({ 'a.ts': built('') }).found).toEqual(['exported-instance failure']);
});

test('a function that remembers its last result is module state, and no accessor', () => {
  const text = `let lastRows; let last;
    export function summarise(rows) { if (last && rows === lastRows) return last; lastRows = rows; last = { count: rows.length }; return last; }`;
  expect(analyse({ 'a.ts': text }).found).toEqual(['module-state lastRows', 'module-state last']);
});

test('a factory that stashes its newest object is no accessor', () => {
  const text = `${DB} export function open() { const db = new Db(); if (location.hash) window.newest = db; return db; }`;
  expect(analyse({ 'a.ts': text }).found).toEqual(['global newest']);
});

test("a component's own script runs after its module has loaded", () => {
  const text = '<script module>let made = 0;</script><script>const id = made++;</script>';
  expect(analyse({ 'a.svelte': text }).found).toEqual(['module-state made']);
});

test('the names of a parked object are one singleton, with the id of the global', () => {
  const text = `${DB} if (!window.appDb) window.appDb = new Db(); export default window.appDb; export const db = window.appDb;`;
  const user = `import first, { db } from './a'; export const f = () => first.add(db.rows);`;
  const { singletons, accessesIn } = analyse({ 'a.ts': text, 'b.ts': user });
  expect(singletons).toMatchObject([{ id: 'a.ts#appDb', displayName: 'db', kind: 'exported-instance' }]);
  expect(accessesIn('b.ts')).toBe(2);
});

test('only the module script of a component holds state', () => {
  const script = (name) => `let ${name} = 0; function inc${name}() { ${name}++; } export { inc${name} };`;
  expect(analyse({ 'a.vue': `<script>${script('a')}</script><script setup>${script('b')}</script>` }).found).toEqual([
    'module-state a',
  ]);
  expect(
    analyse({ 'a.svelte': `<script module>${script('a')}</script><script>${script('b')}</script>` }).found,
  ).toEqual(['module-state a']);
});
