import { testRule } from '../lint.js';

testRule('no-singleton-class', {
  'an accessor and static state, once': `
    @sealed
    export class Config { // reported
      static #one?: Config;
      static reads = 0;
      static get() { this.reads++; return (Config.#one ??= new Config()); }
    }`,
  'an accessor that is only called at load': `
    class Log { static one?: Log; static get() { return (Log.one ??= new Log()); } } // reported
    export default Log.get();`,
  'static state': `export class Counter { // reported\n static count = 0; static bump() { this.count++; } }`,
  'a slot in a module variable': `
    let current: Theme | undefined;
    export class Theme { // reported
      static active() { return (current ??= new Theme()); }
    }`,
  'a constructor that returns the first object': `
    export class Store { // reported
      static one: Store;
      constructor() { if (Store.one) return Store.one; Store.one = this; }
    }`,
  'a constructor function': {
    'src/main.js': `
      function Store() { this.items = []; } // reported
      Store.getInstance = function () { return Store.one || (Store.one = new Store()); };
      module.exports = Store;`,
  },
  'sentinels, factories and a class behind a function': `
    export class Point { static readonly ORIGIN = new Point(0); constructor(readonly x: number) {} static getInstance(x) { return new Point(x); } }
    class Db { rows = []; }
    let db: Db | undefined;
    export const getDb = () => (db ??= new Db());`,
  'what can be reset or built, where that is allowed': {
    options: { allowTestable: true },
    'src/main.ts': `
      export class Open { static #one?: Open; static get() { return (Open.#one ??= new Open()); } }
      export class Forgetful {
        static #one?: Forgetful;
        private constructor() {}
        static get() { return (Forgetful.#one ??= new Forgetful()); }
        static forget() { Forgetful.#one = undefined; }
      }
      export class Closed { // reported
        static #one?: Closed;
        private constructor() {}
        static get() { return (Closed.#one ??= new Closed()); }
      }
      export class Guarded { // reported
        static #one?: Guarded;
        constructor() { if (Guarded.#one) throw new Error('Use get()'); }
        static get() { return (Guarded.#one ??= new Guarded()); }
      }
      export class Half { // reported
        static #one?: Half;
        static reads = 0;
        static get() { Half.reads++; return (Half.#one ??= new Half()); }
        static resetInstance() { Half.#one = undefined; }
      }`,
  },
});
