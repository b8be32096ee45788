import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { accessesOf, nameAt } from '../src/index.ts';
import { analyse } from './project.js';

const eslintTree = (file, text) => tseslint.parser.parseForESLint(text, { range: true, filePath: file }).ast;
const DB = 'export class Db { rows = []; add(row) { this.rows.push(row); } }';

/** Each project has `a.ts`, which declares the singleton, a helper `h.ts`, and `b.ts`, which uses it. */
function look(declared, helper, used, parse) {
  const { singletons, accessesIn } = analyse({ 'a.ts': declared, 'h.ts': helper, 'b.ts': used }, { parse });
  const own = singletons.filter(({ file }) => file === 'a.ts');
  return {
    found: own.map(({ kind, displayName, accessors }) => `${accessors[0]?.storage.kind ?? kind} ${displayName}`),
    resets: own.flatMap(({ accessors }) => accessors.flatMap(({ resets }) => resets.map((path) => path.join('.')))),
    accesses: accessesIn('b.ts'),
    inside: accessesIn('a.ts'),
  };
}

describe.each([
  ['oxc', undefined],
  ['typescript-eslint', eslintTree],
])('on the tree of %s', (_, parse) => {
  const wrapped = (helper, access = 'getDb()', made = 'lazy(() => new Db())') =>
    look(
      `import { lazy } from './h'; ${DB} export const getDb = ${made};`,
      helper,
      `import { getDb } from './a'; export const f = () => ${access}.add(1);`,
      parse,
    );

  test('a wrapper that is given the class', () => {
    const helper = 'export const lazy = (Type) => { let one; return () => (one ??= new Type()); };';
    expect(wrapped(helper, 'getDb()', 'lazy(Db)')).toMatchObject({ found: ['wrapper getDb'], accesses: 1 });
  });

  test.each([
    ['??=', 'export function lazy(build) { let value; return () => (value ??= build()); }'],
    [
      'a flag',
      `export function lazy(fn) { let done = false, value;
        return function (...args) { if (!done) { done = true; value = fn.apply(this, args); } return value; }; }`,
    ],
    [
      'an early return',
      'export const lazy = (f) => { let v; return () => { if (v) return v; const made = f(); v = made; return made; }; };',
    ],
    [
      'a function that it drops',
      'export function lazy(fn) { let v, f = fn; return () => { if (f) { v = f(); f = null; } return v; }; }',
    ],
    ['then', 'export function lazy(f) { let p; return () => (p ??= Promise.resolve().then(f)); }'],
    ['a box', 'export function lazy(f) { let box; return () => (box ??= { value: f() }).value; }'],
    [
      'a table of arguments',
      `export function lazy(f) { const all = new Map();
        return (...args) => { const k = JSON.stringify(args); if (!all.has(k)) all.set(k, f(...args)); return all.get(k); }; }`,
    ],
    ['a hoisted function', 'export function lazy(f) { let v; return get; function get() { return v || (v = f()); } }'],
    ['a promise', 'export function lazy(f) { let p; return async () => { p ??= f(); return await p; }; }'],
    ['lodash', `export { once as lazy } from 'lodash';`],
    ['a lodash module', `export { default as lazy } from 'lodash/memoize.js';`],
    ['a lodash package', `exports.lazy = require('lodash.once');`],
    ['a helper around a package', `import _ from 'lodash'; export const lazy = (build) => _.once(build);`],
  ])('finds a wrapper with %s', (_, helper) => {
    expect(wrapped(helper)).toMatchObject({ found: ['wrapper getDb'], accesses: 1 });
  });

  test.each([
    ['getDb.value', [], 'export function lazy(f) { let v; return { get value() { return (v ??= f()); } }; }'],
    [
      'getDb.get()',
      ['reset.()'],
      'export function lazy(f) { let v; return { get: () => (v ??= f()), reset() { v = undefined; } }; }',
    ],
    [
      'getDb()',
      ['reset.()'],
      'export function lazy(f) { let v; const get = () => (v ??= f()); get.reset = () => { v = null; }; return get; }',
    ],
    ['getDb()', ['cache.clear.()'], `export { memoize as lazy } from 'lodash-es';`],
    [
      'getDb.value',
      ['clear.()'],
      `class Lazy { private made; constructor(private readonly build) {}
         get value() { if (!this.made) this.made = this.build(); return this.made; } clear() { this.made = undefined; } }
       export const lazy = (build) => new Lazy(build);`,
    ],
  ])('knows the wrapper that is read as %s and emptied by %j', (access, resets, helper) => {
    expect(wrapped(helper, access)).toMatchObject({ found: ['wrapper getDb'], accesses: 1, resets });
  });

  test.each([
    ['counts its calls', 'export function lazy(f) { let n = 0; return () => { n++; return f(); }; }'],
    ['keeps its last result', 'export function lazy(f) { let last; return () => (last = f()); }'],
    [
      'throttles',
      `export function lazy(f) { let at = 0, v; return () => { if (Date.now() - at > 9) { at = Date.now(); v = f(); } return v; }; }`,
    ],
    [
      'shares a pending call',
      'export function lazy(f) { let p; return () => (p ??= f().finally(() => (p = undefined))); }',
    ],
    ['loads a component', `export { lazy } from 'react';`],
  ])('takes no helper for a wrapper that %s', (_, helper) => {
    expect(wrapped(helper).found).not.toContain('wrapper getDb');
  });

  test.each([
    ['lazy((name) => new Db(name))', false],
    [`lazy(() => 'text')`, false],
    ['lazy(() => { console.warn(1); })', false],
    ['lazy(() => console.warn(1))', false],
    ['lazy(() => new RegExp(source))', false],
    ['lazy(async () => { const db = new Db(); await db.open(); return db; })', true],
    ['lazy(make); function make() { return new Db(); }', true],
  ])('a memoized %s is an accessor: %s', (made, isAccessor) => {
    const { found } = wrapped(`export { memoize as lazy } from 'lodash';`, 'getDb()', made);
    expect(found).toEqual(isAccessor ? ['wrapper getDb'] : []);
  });

  test('finds a wrapper in a static field and in a literal', () => {
    const declared = `import { once } from 'lodash'; ${DB}
      export class A { static getInstance = once(() => new A()); } export const all = { db: once(() => new Db()) };`;
    const used = `import { A, all } from './a'; export const f = () => [A.getInstance(), all.db()];`;
    expect(look(declared, '', used, parse)).toMatchObject({ found: ['wrapper A', 'wrapper all'], accesses: 2 });
  });

  const SCORE = `import { Score } from './a'; export const f = () => Score.Ins.points;`;

  test.each([
    'return class { static made; static get Ins() { if (!this.made) this.made = new this(); return this.made; } };',
    'class B { static #made; static get Ins() { return (B.#made ??= new this()); } } return B;',
    'let made; return class { static get Ins() { return (made ??= new (this as any)()); } };',
    'return class { static get Ins() { const own = this as any; own.made ??= new own(); return own.made; } };',
    `const all = new Map();
     return class { static get Ins() { if (!all.has(this)) all.set(this, new this()); return all.get(this); } };`,
  ])('names the subclass of a base that a function makes: %s', (body) => {
    const declared = `import { Single } from './h'; export class Score extends Single<Score>() { points = 0; }`;
    const helper = `export function Single<T>() { ${body} }`;
    expect(look(declared, helper, SCORE, parse)).toMatchObject({ found: ['base Score'], accesses: 1 });
  });

  test('takes a mixin with a factory for no singleton', () => {
    const declared = `import { Made } from './h'; export class Score extends Made() {}`;
    const helper = 'export const Made = () => class { static get Ins() { return new this(); } };';
    expect(look(declared, helper, SCORE, parse).found).toEqual([]);
  });

  test.each([
    'static made; static obtain() { if (!this.made) this.made = new (this as any)(); return this.made; }',
    'static obtain<T>(this: new () => T) { return ((this as any).made ??= new this()); }',
    'static obtain() { const own: any = this; if (!own.made) own.made = new own(); return own.made; }',
  ])('names the subclass whose getter forwards to its base: %s', (members) => {
    const declared = `import { Single } from './h';
      export class Score extends Single { static get Ins(): Score { return super.obtain() as Score; } }`;
    const helper = `export abstract class Single { ${members} }`;
    expect(look(declared, helper, SCORE, parse)).toMatchObject({ found: ['base Score'], accesses: 1, inside: 0 });
  });

  test.each([
    'static made; static get(type) { if (!this.made) this.made = new type(); return this.made; }',
    'static all = new Map(); static get(type) { if (!Single.all.has(type)) Single.all.set(type, new type()); return Single.all.get(type); }',
  ])('names the subclass that passes itself to its base: %s', (members) => {
    const declared = `import { Single } from './h';
      export class Score extends Single { static get Ins(): Score { return super.get(Score); } }`;
    const helper = `export class Single { ${members} }`;
    expect(look(declared, helper, SCORE, parse)).toMatchObject({ found: ['base Score'], accesses: 1 });
  });

  const forwarded = (helper, access = 'need()') =>
    analyse(
      {
        'a.ts': `${DB} let db; export const getDb = () => (db ??= new Db());`,
        'h.ts': `import { getDb } from './a'; import assert from 'node:assert'; ${helper}`,
        'b.ts': `import { need } from './h'; export const f = () => ${access}.add(1);`,
      },
      { parse },
    );

  test.each([
    ['const getOwn = () => getDb()!; export { getOwn as need };'],
    ['export function need() { const db = getDb(); if (!db) throw new Error(`no db`); return db; }'],
    ['export function need() { const db = getDb(); assert(db); return db; }'],
    ['const db = () => getDb(); const useDb = () => db(); export { useDb as need };'],
    ['export class need { static get db() { return getDb(); } }', 'need.db'],
    ['export { getDb as need };', 'need.call(null)'],
    ['const useDb = () => getDb(); export { useDb as need };', 'need.apply(undefined, [])'],
  ])('follows %s to the accessor', (helper, access) => {
    const { found, accessesIn } = forwarded(helper, access);
    expect([found, accessesIn('h.ts'), accessesIn('b.ts')]).toEqual([['accessor db'], 0, 1]);
  });

  test.each([
    'export function need() { const db = getDb(); db.add(0); return db; }',
    'export function need(db = getDb()) { return db; }',
    'export const need = () => getDb().rows;',
    'const useDb = () => getDb(); start(useDb); export { useDb as need };',
    'export function need() { console.log(1); return getDb(); }',
  ])('leaves the access inside %s', (helper) => {
    const { accessesIn } = forwarded(helper);
    expect([accessesIn('h.ts'), accessesIn('b.ts')]).toEqual([1, 0]);
  });

  test('ends at functions that forward to each other', () => {
    expect(
      forwarded('const getA = () => getB(); const getB = () => getA(); export { getA as need };').accessesIn('b.ts'),
    ).toBe(0);
  });

  const decorated = (body, declaration = '@single export class Users {}') =>
    look(
      `import { single } from './h'; ${declaration}`,
      `const all = new WeakMap(); export function single(target) { ${body} }`,
      `import { Users } from './a'; export const f = () => new Users().add();`,
      parse,
    );
  const TRAP =
    'let one; return new Proxy(target, { construct: (real, args) => (one ??= Reflect.construct(real, args)) });';

  test.each([
    [TRAP],
    ['let one; return Object.assign(new Proxy(target, { construct: (real) => (one ??= new real()) }), { name: 1 });'],
    [TRAP, 'class Own {} export const Users = single(Own);'],
    [`return (target) => { ${TRAP} };`, '@single() export class Users {}'],
    ['let one; return class extends target { constructor(...a) { if (one) return one; super(...a); one = this; } };'],
    ['let one; const made = function (...a) { if (!one) one = new target(...a); return one; }; return made;'],
    [
      `return new Proxy(target, { construct(real, args) {
         if (!all.has(real)) all.set(real, new real(...args)); return all.get(real); } });`,
    ],
    ['return new Proxy(target, { construct(real, args) { real[KEY] ??= new real(...args); return real[KEY]; } });'],
  ])('finds the decorator %s', (body, declaration) => {
    expect(decorated(body, declaration)).toMatchObject({ found: ['decorator Users'], accesses: 1 });
  });

  test.each([
    'return new Proxy(target, { construct: (real, args) => new real(...args) });',
    'let last; return class extends target { constructor() { super(); if (debug) last = this; } };',
    `const made = new Map(); return new Proxy(target, { construct(real, args) {
       const key = args.join(); if (!made.has(key)) made.set(key, new real(...args)); return made.get(key); } });`,
  ])('passes over the decorator %s', (body) => {
    expect(decorated(body).found).toEqual([]);
  });

  test.each([
    'function V() { if (V.only) return V.only; V.only = this; } exports.V = V;',
    'var one; function V() { if (one) { return one; } var self = this; one = self; return this; } exports.V = V;',
    'exports.V = (function () { var one; function V() { if (one) return one; one = this; } return V; })();',
  ])('finds the constructor function in %s', (declared) => {
    const used = `const { V } = require('./a'); exports.f = () => new V().greet();`;
    expect(look(declared, '', used, parse)).toMatchObject({ found: ['place V'], accesses: 1 });
  });

  const GAME = `import { Game } from './a'; export const f = () => Game.db.add(1);`;

  test.each([
    ['static db: Db; static init() { Game.db = new Db(); }', 'place Game'],
    ['static db = null; static async start() { this.db = await createDb(); }', 'place Game'],
    ['static db: Db; static setUp(db: Db) { Game.db = db; }', 'place Game'],
    ['static db: Db; constructor() { Game.db = new Db(); }', 'place Game'],
    ['static db: Client; static init(db: Client) { Game.db = db; }', 'place Game'],
    ['static rules: Options; static init(rules: Options) { Game.rules = rules; }', 'static-state Game'],
    ['static db: Db; static select(db: Db) { Game.db = db; }', 'static-state Game'],
    ['static db; static init() { Game.db = new Map(); }', 'static-state Game'],
    ['private static db; static init() { Game.db = new Db(); }', 'static-state Game'],
  ])('takes { %s } for %s', (members, found) => {
    const declared = `import { createDb } from 'db'; ${DB} export class Game { ${members} }`;
    expect(look(declared, '', GAME, parse).found).toEqual([found]);
  });

  const KEEP = `export function keep(name, build) {
    const all = (globalThis.kept ??= new Map()); if (!all.has(name)) all.set(name, build()); return all.get(name); }`;

  test.each([
    'const g = globalThis as any; export const db = g.db ?? new Client(); if (dev) g.db = db;',
    'export const db = globalThis.client || connect(); globalThis.client = db;',
    'export const db = (globalThis.db ??= new Client());',
    'if (!global.db) global.db = new Client(); export const db = global.db;',
    'let db; if (prod) db = new Client(); else { global.db ??= new Client(); db = global.db; } export { db };',
    'const make = () => new Client().$extends(x); export const db = globalThis.db ?? make(); globalThis.db = db;',
    `export const db = keep('db', () => new Client());`,
    'const host = () => globalThis; export const db = host().db ?? new Client(); host().db = db;',
    `export const db = keep('db', connect);`,
    `export const db = remember('db', () => new Client());`,
    'function get() { return (globalThis.db ??= new Client()); } export const db = get();',
  ])('finds the parked client in %s', (code) => {
    const declared = `import { Client, connect } from 'client'; import { remember } from '@epic-web/remember';
      import { keep } from './h'; ${code}`;
    const used = `import { db } from './a'; export const f = () => db.query();`;
    expect(look(declared, KEEP, used, parse)).toMatchObject({
      found: ['exported-instance db'],
      accesses: 1,
      inside: 0,
    });
  });

  test.each([
    ['const db = new Db(); export default { db };', 'exported-instance db', 2],
    ['const db = new Db(); export default Object.freeze({ db, name: 1 });', 'exported-instance db', 2],
    ['export default { db: new Db() };', 'exported-instance a', 2],
  ])('finds the instance in %s', (code, found, accesses) => {
    const used = `import all from './a'; export const f = () => all.db.add(1); export const g = () => run(all.db);`;
    expect(look(`${DB} ${code}`, '', used, parse)).toMatchObject({ found: [found], accesses, inside: 0 });
  });

  test.each([
    'export class A {} export namespace A { let one: A; export function get() { return (one ??= new A()); } }',
    'export namespace A { export interface O {} } export class A { static one; static get() { return (A.one ??= new A()); } }',
    'export class A { static one; static get() { return (A.one ??= new A()); } } export namespace A { export const N = 1; }',
  ])('follows a class that is merged with a namespace: %s', (declared) => {
    expect(look(declared, '', `import { A } from './a'; export const f = () => A.get();`, parse).accesses).toBe(1);
  });
});

test.each([
  ['db.ts', `${DB} export default new Db();`, 'Db'],
  ['event-bus/index.ts', `import Emitter from 'events'; export default new Emitter();`, 'eventBus'],
  ['a.ts', `${DB} let one; export const getDb = () => (one ??= new Db());`, 'getDb'],
  ['a.ts', `${DB} let one; export const getInstance = () => (one ??= new Db());`, 'Db'],
  ['a.ts', `${DB} const KEY = Symbol.for('db'); export const getDb = () => (globalThis[KEY] ??= new Db());`, 'getDb'],
  ['a.ts', `const KEY = Symbol.for('app.hits'); export function f() { globalThis[KEY] = 1; }`, 'app.hits'],
])('names the singleton of %s, %s, as %s', (file, text, name) => {
  expect(analyse({ [file]: text }).singletons.map(({ displayName }) => displayName)).toEqual([name]);
});

test.each([
  [`${DB} export default new Db();`, 'import rows from', 'rows.add(1)', 'rows'],
  [
    `${DB} let one; export const getDb = () => (one ??= new Db());`,
    'import { getDb } from',
    'getDb().add(1)',
    'getDb()',
  ],
  [
    `${DB} export class Game { static init() { Game.db = new Db(); } }`,
    'import { Game } from',
    'Game.db.add(1)',
    'Game.db',
  ],
  [
    `import { open } from 'db'; export class Model { static db() { return (Model.handle ??= open()); } }`,
    'import { Model } from',
    'Model.db().add(1)',
    'Model.db()',
  ],
  [
    `import E from 'events'; export class Pool { static events = new E(); }`,
    'import { Pool } from',
    'Pool.events.on(1)',
    'Pool.events',
  ],
  [
    'class Base { static get() { return (this.one ??= new this()); } } export class Score extends Base {}',
    'import { Score } from',
    'Score.get().add(1)',
    'Score',
  ],
])('names %s, where %s is used as %s, %s', (declared, clause, code, name) => {
  const { catalog, singletons } = analyse({
    'a.ts': declared,
    'b.ts': `${clause} './a'; export const f = () => ${code};`,
  });
  expect(singletons.flatMap((each) => accessesOf(catalog, each)).map(nameAt)).toEqual([name]);
});
