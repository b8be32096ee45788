import { testRule } from '../lint.js';

const get = (body, more = '') => `
  import { connect, mutex, once } from 'driver';
  class Db { rows = []; }
  let db: Db | undefined;
  let pending: Promise<Db> | undefined;
  let flag = false;
  export async function getDb(url) {
    ${body}
  }
  ${more}`;

testRule('no-async-init-race', {
  'an awaited value': get('if (!db) {\n db = await connect(); // reported\n}\nreturn db;'),
  'a logical assignment': get('db ??= await connect(); // reported\nreturn db;'),
  'a reassignment': get('db = db ?? (await connect()); // reported\nreturn db;'),
  'an early return': get(
    'if (db) return db;\nconst made = new Db();\nawait made.open();\ndb = made; // reported\nreturn made;',
  ),
  'an unrelated wait': get(
    'if (db === undefined) {\nconst settings = await connect();\ndb = new Db(settings); // reported\n}\nreturn db;',
  ),
  'inside try': get(
    'if (db) return db;\ntry {\ndb = await connect(); // reported\nreturn db;\n} catch (error) { db = undefined; throw error; }',
  ),
  then: get('if (db) return db;\nreturn connect().then((made) => {\ndb = made; // reported\nreturn made; });'),
  'a promise around a callback': get(
    'if (db) return db;\nreturn new Promise((done) => connect(() => {\ndb = new Db(); // reported\ndone(db); }));',
  ),
  'a flag that is set too late': get('if (!flag) {\ndb = await connect(); // reported\nflag = true; }\nreturn db;'),
  'a check of its health': get('if (!db || db.closed) {\ndb = await connect(); // reported\n}\nreturn db;'),
  'the promise, stored too late': get(
    'if (!pending) {\nawait connect();\npending = connect(); // reported\n}\nreturn pending;',
  ),
  'a store in the function that is called': get(
    'if (!db) await open();\nreturn db;',
    'async function open() {\ndb = await connect(); // reported\n}',
  ),
  'a helper that asks': get(
    'if (!isOpen()) {\ndb = await connect(); // reported\n}\nreturn db;',
    'function isOpen() { return db !== undefined; }',
  ),
  'a static, a private static and a global': `
    export class A { static one?: A; static async get() { if (!this.one) this.one = await A.make(); return this.one; } } // reported
    export class B { static #one?: B; static async get() { return (B.#one ??= await B.make()); } } // reported
    export async function get() { if (!globalThis.mongo) globalThis.mongo = await connect(); return globalThis.mongo; } // reported`,
  'with no accessor': `let db;\nexport async function start() {\nif (db) return;\ndb = await connect(); // reported\n}`,

  'the promise': get('pending ??= connect();\nreturn await pending;'),
  'the promise and then its value': get('if (db) return db;\npending ??= connect();\ndb = await pending;\nreturn db;'),
  'the promise, tested': get(
    'if (db) return db;\nif (pending) return pending;\npending = connect();\ntry { db = await pending; } finally { pending = undefined; }\nreturn db;',
  ),
  'the promise, awaited in place': get('if (!db) db = await (pending ||= connect());\nreturn db;'),
  'a store inside the promise': get(
    'if (db) return db;\nif (!pending) pending = (async () => { db = await connect(); return db; })();\nreturn pending;',
  ),
  'a store in then, behind the promise': get(
    'if (db) return db;\nreturn (pending ??= connect().then((made) => (db = made)));',
  ),
  'a helper behind the promise': get(
    'if (db) return db;\nreturn (pending ??= open());',
    'async function open() { db = await connect(); return db; }',
  ),
  'a helper that checks, behind the promise': get(
    'return (pending ??= open());',
    'async function open() { if (!db) db = await connect(); return db; }',
  ),
  'a store before the wait': get('if (!db) { db = new Db(); await db.open(); }\nreturn db;'),
  'a wait before the check': get('await connect();\nif (!db) db = new Db();\nreturn db;'),
  'a second check': get('if (!db) { const settings = await connect(); db ??= new Db(settings); }\nreturn db;'),
  'a second check that returns': get(
    'if (db) return db;\nconst made = await connect();\nif (db) return db;\ndb = made;\nreturn db;',
  ),
  'a wait in another branch': get(
    'if (db) { await db.ping(); return db; }\nif (url) await connect(); else db = new Db();\nreturn db;',
  ),
  'a wait in a callback': get('if (!db) db = new Db(async () => { await connect(); });\nreturn db;'),
  'a flag that is set in time': get('if (db || flag) return db;\nflag = true;\ndb = await connect();\nreturn db;'),
  'a lock': get(
    'const release = await mutex.acquire();\ntry { if (!db) db = await connect(); } finally { release(); }\nreturn db;',
  ),
  'a lock with a callback': get(
    'return mutex.runExclusive(async () => { if (!db) db = await connect(); return db; });',
  ),
  'no check': get('db = await connect();\nreturn db;'),
  'a replacement': get('if (db) { await db.close(); db = await connect(); }\nreturn db;'),
  'an imported module': get('db ??= (await import("driver")).default;\nreturn db;'),
  'a promise made at load': get('db ??= await ready;\nreturn db;', 'const ready = connect();'),
  'at load': `let db;\nif (!db) db = await connect();\nexport { db };`,
  'a local variable and a field': `
    export async function f(db) { if (!db) db = await connect(); return db; }
    export class Repo { async db() { return (this.connection ??= await connect()); } }`,
  'data that expires, and a primitive': `
    let rates, until = 0, token: string | undefined;
    export async function getRates() { if (!rates || Date.now() > until) { rates = await load(); until = Date.now() + 9; } return rates; }
    export async function getToken() { return (token ??= await load()); }`,
});

testRule('no-async-init-race', {
  'everyday forms, side by side': `
export class A { private static i: A | null = null;
 static async getInstance(): Promise<A> { if (A.i === null) { const a = new A(); await a.init();
  A.i = a; // reported
 } return A.i; } async init(){} }
export class B { private static i?: B; static async get(){ if (B.i) { return B.i; }
  const conn = await connect();
  return (B.i = new B(conn)); // reported
 } }
let c; export const getC = async () => c ?? (c = await connect()); // reported
let d; export const getD = async () => (d ||= await connect()); // reported
let e; export async function getE(){ if (e == null) { const [x, y] = await Promise.all([a(), b()]);
 e = { x, y }; // reported
 } return e }
const state = { client: null }; export async function getF(){ if (!state.client) {
 state.client = await connect(); // reported
 } return state.client }
let cached = globalThis.mongoose; if (!cached) cached = globalThis.mongoose = { conn: null, promise: null };
export async function getG(){ if (cached.conn) return cached.conn; if (!cached.promise) cached.promise = connect(); cached.conn = await cached.promise; return cached.conn }
let h; export async function getH(){ if (!h) { const made = await connect(); if (!h) h = made; } return h }
let i; export async function getI(){ if (!i) { for await (const x of y) {} 
 i = new Client(); // reported
 } return i }
let j; export async function getJ(){ if (j) return j; let made; try { made = await connect() } catch { made = fallback() }
 j = made; // reported
 return j }
let k; export async function getK(f){ if (!k) { const { Client } = await import('pg');
 k = new Client(); // reported
 } return k }
let l; export async function getL(){ return l ? l : (l = await connect()); } // reported
let m; export async function getM(){ if (!m) { m = connect(); } const r = await m; return r }
let n; export async function closeN(){ if (n) { await n.close(); n = undefined } }
let o; export async function getO(){ if (!o) o = (async () => { await x(); return new Client() })(); return o }
let p; export async function getP(){ if (!p) { p = connect().catch((e) => { p = undefined; throw e }) } return p }
let q; export async function getQ(){ if (!q) { const r = await connect();
 q = r.client; // reported
 } return q }
let s; export async function getS(){ if (!s) { s = new Client(await settings()); } return s } // reported
let u; export async function getU(){ if (!u) { u = await connect(); await u.start(); } return u } // reported
let v; const made = async () => ({}); export async function getV(){ if (!v) { const x: any = await new Promise(r => open(r));
 v = x; // reported
 } return v }
`,
});

testRule('no-async-init-race', {
  'a check that it is ready': get('if (db?.isReady) return db;\ndb = await connect(); // reported\nreturn db;'),
  'a check that it is not open': get('if (!db?.isOpen()) {\ndb = await connect(); // reported\n}\nreturn db;'),
  'a check of its status': get(`if (db?.status === 'ready') return db;\ndb = await connect(); // reported\nreturn db;`),
  'a check that it is ready, with a promise': get(
    'if (db?.isReady) return db;\npending ??= connect();\ndb = await pending;\nreturn db;',
  ),
  'a ready one that is replaced': get('if (db?.isOpen) {\ndb = await connect();\n}'),
});

const OPEN = 'async function open() { if (db) return;\ndb = await connect();';
const start = (mark) => `async function start() { await open(); }\n${OPEN} ${mark}\n}`;

testRule('no-async-init-race', {
  'a step of a start that all callers share': get(
    'if (!pending) pending = (async () => { await start(); })().catch(() => { pending = undefined; }); await pending;',
    start(''),
  ),
  'a step whose only caller holds a lock': get('await mutex.runExclusive(async () => { await start(); });', start('')),
  'a step of a start that each caller makes': get(
    'pending = (async () => { await start(); })();',
    start('// reported'),
  ),
  'a step of a shared start that has another caller': get(
    'pending ??= (async () => { await start(); })(); await open();',
    start('// reported'),
  ),
});
