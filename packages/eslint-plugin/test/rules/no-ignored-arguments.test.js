import { testRule } from '../lint.js';

const accessor = (parameters, body, mark = '') => `
  export class Log {
    private static one?: Log;
    static ready = false;
    level = 0;
    constructor(readonly file?: string) {}
    
    static get(${parameters}) { ${mark}
      ${body}
    }
  }`;
const wrong = (parameters, body) => accessor(parameters, body, '// reported');
const right = accessor;

testRule('no-ignored-arguments', {
  'a constructor function that returns its first object': {
    'src/main.js': `function Guest(name) { // reported
      if (Guest.first) return Guest.first;
      this.name = name;
      Guest.first = this;
    }
    module.exports = Guest;`,
  },
  'a factory that runs once': `
    import { once } from 'lodash';
    class Db { rows = []; }
    export const getDb = once((url: string) => new Db(url)); // reported
    export const getSpare = once(() => new Db());`,
  'a logical assignment': wrong('file', 'return (Log.one ??= new Log(file));'),
  'an if': wrong('file', 'if (!this.one) { this.one = new Log(file); } return this.one;'),
  'an early return': wrong('file', 'if (Log.one != null) return Log.one; Log.one = new Log(file); return Log.one;'),
  'an or': wrong('file', 'return Log.one || (Log.one = new Log(file));'),
  'a reassignment': wrong('file', 'Log.one = Log.one ?? new Log(file); return Log.one;'),
  'a conditional': wrong('file', 'return Log.one ? Log.one : (Log.one = new Log(file));'),
  typeof: wrong('file', 'if (typeof Log.one === "undefined") Log.one = new Log(file); return Log.one;'),
  'a local copy of the slot': wrong(
    'file',
    'let log = Log.one; if (!log) { log = Log.one = new Log(file); } return log;',
  ),
  'rest parameters': wrong('...all', 'return (Log.one ??= new Log(...all));'),
  'options taken apart first': wrong('options = {}', 'const { file } = options; return (Log.one ??= new Log(file));'),
  'a destructured parameter': wrong('{ file }', 'return (Log.one ??= new Log({ file }));'),
  'required the first time': wrong(
    'file?',
    'if (!Log.one) { if (!file) throw new Error(); Log.one = new Log(file); } return Log.one;',
  ),
  'tested beside the slot': wrong('file?', 'if (file && !Log.one) Log.one = new Log(file); return Log.one;'),
  'only validated': wrong('file', 'if (!file) throw new Error(); return (Log.one ??= new Log(file));'),
  'one of two': wrong('file, level', 'Log.one ??= new Log(file); Log.one.level = level; return Log.one;'),
  'set up behind a flag': wrong(
    'level',
    'Log.one ??= new Log(); if (!Log.ready) { Log.one.level = level; Log.ready = true; } return Log.one;',
  ),
  'a module function, also an async one': `
    let db;
    export const getDb = (url: string) => (db ??= new Db(url)); // reported
    let pending;
    export async function getPool(url: string) { // reported
      pending ??= connect(url);
      return await pending;
    }
    class Db { rows = []; }`,
  'a constructor that returns the first object': `
    export class Store {
      static one: Store;
      constructor(name: string) { // reported
        if (Store.one) return Store.one;
        this.name = name;
        Store.one = this;
      }
    }`,

  'no parameter': right('', 'return (Log.one ??= new Log());'),
  'an unused parameter': right('_file', 'return (Log.one ??= new Log());'),
  'applied on each call': right('level', 'Log.one ??= new Log(); Log.one.level = level; return Log.one;'),
  'applied on later calls': right(
    'file',
    'if (!Log.one) Log.one = new Log(file); else Log.one.open(file); return Log.one;',
  ),
  'rebuilt on request': right(
    '{ file, forceNew }',
    'if (!Log.one || forceNew) Log.one = new Log(file); return Log.one;',
  ),
  'rebuilt when it differs': right('file', 'if (Log.one?.file !== file) Log.one = new Log(file); return Log.one;'),
  'rebuilt when given': right('file?', 'if (!Log.one || file) Log.one = new Log(file); return Log.one;'),
  'refused when it differs': right(
    'file',
    'Log.one ??= new Log(file); if (Log.one.file !== file) throw new Error(); return Log.one;',
  ),
  'refused later': right('file?', 'if (Log.one && file) throw new Error(); return (Log.one ??= new Log(file));'),
  'refused later, nested': right(
    'file?',
    'if (Log.one) { if (file) throw new Error(); return Log.one; } return (Log.one = new Log(file));',
  ),
  'refused later, through a variable': right(
    'file',
    'const known = Log.one; if (known && known.file !== file) throw new Error(); return (Log.one ??= new Log(file));',
  ),
  'warned about later': right(
    'file?',
    'if (!Log.one) Log.one = new Log(file); else if (file) console.warn("late"); return Log.one;',
  ),
  'a second call that throws': right(
    'file',
    'if (Log.one) throw new Error(); Log.one = new Log(file); return Log.one;',
  ),
  'emptied on request first': right(
    'file, fresh',
    'if (fresh) Log.one = undefined; return (Log.one ??= new Log(file));',
  ),
  'a table by key': `
    export class Channel {
      private static byName = new Map<string, Channel>();
      static getInstance(name: string) {
        if (!this.byName.has(name)) this.byName.set(name, new this(name));
        return this.byName.get(name)!;
      }
    }`,
  'a separate init': `
    export class Log {
      private static one?: Log;
      static init(file: string) { if (Log.one) throw new Error(); return (Log.one = new Log(file)); }
      static get() { if (!Log.one) throw new Error(); return Log.one; }
    }`,
});

testRule('no-ignored-arguments', {
  'everyday forms, side by side': `
export class A { static i; static getInstance( // reported
  a: string,
  b = 1) { if (A.i === undefined) { A.i = new A(); A.i.configure(a, b) } return A.i } }
export class B { static i; static getInstance = (o) => (B.i ??= new B(o)); } // reported
let c; export function getC(url = process.env.URL) { if (!c) c = connect(url); return c } // reported
export class D { static i; static get(o) { const merged = Object.assign({}, defaults, o); if (!D.i) D.i = new D(merged); return D.i } } // reported
export class E { static i; static get(o) { if (E.i) { E.i.configure(o); return E.i } return (E.i = new E(o)) } }
export class F { static i; static getInstance(): F; static getInstance(o?: string): F;
 static getInstance(o?: string) { return (F.i ??= new F(o)) } // reported
}
export class G { static i; static async get(o) { if (!G.i) { const g = new G(); await g.load(o); G.i = g } return G.i } } // reported
export class H { static i; static get(o) { if (H.i) { return H.i } else { H.i = new H(o); return H.i } } } // reported
let key, j; export function getJ(k) { if (!j || key !== k) { j = new J(k); key = k } return j }
export const K = { i: null, getInstance(o) { if (!this.i) this.i = new Thing(o); return this.i } }; // reported
export class L { static i; static initialize(o) { if (!L.i) L.i = new L(o); return L.i } } // reported
export class M { static i; static get(name) { const path = resolve(name); return (M.i ??= new M(path)) } } // reported
export class N { static i; static get(o) { N.i ??= new N(); return N.i.with(o) } }
`,
});
