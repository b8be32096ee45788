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
