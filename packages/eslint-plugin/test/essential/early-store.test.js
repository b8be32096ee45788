import { testEssential, testRule } from '../lint.js';

const get = (body, more = '') => `
  import { connect, migrate, mutex } from 'driver';
  class Db { rows = []; ready = false; async open() { await connect(); this.ready = true; } async fill() { this.rows = [1]; } }
  let db: Db | undefined;
  let pending: Promise<unknown> | undefined;
  let started = false;
  export async function getDb() {
    ${body}
  }
  ${more}`;
const STORE = 'db = new Db(); // reported\n';

testEssential('no-async-init-race', {
  'a method of the instance': get(`if (!db) { ${STORE} await db.open(); } return db;`),
  'after an early return': get(`if (db) return db; ${STORE} try { await db.open(); } finally {} return db;`),
  'a function that is given it': get(`if (!db) { ${STORE} await migrate(db); } return db;`),
  'a function of the module': get(
    `if (!db) { ${STORE} await init(); } return db;`,
    'async function init() { await db.open(); }',
  ),
  'a local name for it': get(
    'if (db) return db;\nconst made = new Db();\ndb = made; // reported\nawait made.open(); return made;',
  ),
  'a chained assignment': get(
    'if (db) return db;\nconst made = (db = new Db()); // reported\nawait made.open(); return made;',
  ),
  'a start on the assignment itself': get('if (!db) {\nawait (db = new Db()).open(); // reported\n} return db;'),
  'a wait for its readiness': get(`if (db === undefined) { ${STORE} await db.whenReady; } return db;`),
  'several starts at once': get(`if (!db) { ${STORE} await Promise.all([db.open(), connect()]); } return db;`),
  'a start that is undone if it fails': get(
    `if (!db) { ${STORE} try { await db.open(); } catch (error) { db = undefined; throw error; } } return db;`,
  ),
  'a flag that is set as early': get(`if (!started) { started = true; ${STORE} await db.open(); } return db;`),
  'a global': `export async function getDb() { if (!globalThis.db) {\nglobalThis.db = new Client(); // reported\nawait globalThis.db.connect(); } return globalThis.db; }`,
  'a private static': `export class Db { static #one; static async get() { if (this.#one) return this.#one;\nthis.#one = new this(); // reported\nawait this.#one.#open(); return this.#one; } async #open() {} }`,
  'a static that starts it': `export class Db { static one; static async get() { if (!Db.one) {\nDb.one = new Db(); // reported\nawait Db.init(); } return Db.one; } static async init() { Db.one.rows = await load(); } }`,
  'a field that is awaited': get(`if (!db) { ${STORE} db.rows = await connect(); } return db;`),
  then: get(`if (db) return db; ${STORE} return db.open().then(() => db);`),
  'a start that returns nothing': get(`if (db) return; ${STORE} await db.open();`),
  'a promise that is looked at too late': get(
    `if (db) return db; if (pending) return pending; pending = (async () => { ${STORE} await db.open(); return db; })(); return pending;`,
  ),
  'a store after the wait, as before': get('if (!db) {\ndb = await connect(); // reported\n}\nreturn db;'),

  'a start that never waits, and then more work': get(
    `if (!db) { ${STORE} await db.fill(); db.ready = true; } return db;`,
  ),

  'a start that never waits': get('if (!db) { db = new Db(); await db.fill(); } return db;'),
  'every caller starts it': get('db ??= new Db(); await db.open(); return db;'),
  'every caller waits for the start': get('if (!db) { db = new Db(); pending = db.open(); } await pending; return db;'),
  'later callers wait for the first': get(
    'if (!db) { db = new Db(); await (pending = db.open()); } else { await pending; } return db;',
  ),
  'the promise is looked at first': get(
    'if (pending) return pending; if (db) return db; pending = (async () => { db = new Db(); await db.open(); return db; })(); return pending;',
  ),
  'later callers ask whether it is ready': get('if (db?.ready) return db; db = new Db(); await db.open(); return db;'),
  'a flag that is set at the end': get(
    'if (db && started) return db; db ??= new Db(); await db.open(); started = true; return db;',
  ),
  'every caller waits for its readiness': get(
    'if (!db) { db = new Db(); await db.open(); } await db.whenReady; return db;',
  ),
  'a stored promise': get('if (!pending) { pending = connect(); await pending; } return pending;'),
  'a wait for something else': get('if (!db) { db = new Db(); await connect(); } return db;'),
  'a lock': get('return mutex.runExclusive(async () => { if (!db) { db = new Db(); await db.open(); } return db; });'),
});

testRule('no-async-init-race', {
  'an early store, without the option': get('if (!db) { db = new Db(); await db.open(); } return db;'),
});
