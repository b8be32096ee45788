import { testRule } from '../lint.js';

const shared = {
  'src/config.ts': `
    export class Config {
      private static one?: Config;
      static debug = false;
      file = '';
      level = 0;
      #name = '';
      #memo?: string;
      #listeners = new Set<() => void>();
      static get instance(): Config { return (Config.one ??= new Config()); }
      static forget() { Config.one = undefined; }
      static use(config: Config) { Config.one = config; }
      static setDebug(on: boolean) { Config.debug = on; }
      set name(name: string) { this.#name = name; }
      raise() { return ++this.level; }
      describe() { return (this.#memo ??= this.file); }
      on(listener: () => void) { this.#listeners.add(listener); return () => this.#listeners.delete(listener); }
      off(listener: () => void) { this.#listeners.delete(listener); }
      wipe() { this.#name = ''; this.#listeners.clear(); }
    }`,
  'src/plugins.ts': `
    import { EventEmitter } from 'node:events';
    const plugins: string[] = [];
    const parsed = new Map<string, number>();
    export const bus = new EventEmitter();
    export const flags = { beta: false, log() {} };
    export function register(name: string) { plugins.push(name); }
    export function emptyPlugins() { plugins.length = 0; }
    export function count() { return plugins.length; }
    export function parse(text: string) { if (!parsed.has(text)) parsed.set(text, +text); return parsed.get(text); }`,
  'test/support.ts': `
    import { Config } from '../src/config.js';
    export function startOver() { Config.forget(); }
    export function useCleanConfig() { afterEach(startOver); }
    export function describeClean(title, tests) { describe(title, () => { useCleanConfig(); tests(); }); }
    export function withCleanConfig(run) { try { run(); } finally { startOver(); } }`,
};
const suite = (body) => `
  import { Config } from './config.js';
  import { bus, count, emptyPlugins, flags, parse, register } from './plugins.js';
  import { describeClean, startOver, useCleanConfig, withCleanConfig } from '../test/support.js';
  ${body}`;
const CHANGE = `Config.instance.file = 'a';`;
const CLEAN = `it('a', () => { ${CHANGE} });`;
const LEAKS = `${CLEAN} // reported`;

testRule(
  'require-reset',
  {
    'each kind of change': suite(`
      it('a', async () => {
        const config = Config.instance;
        config.file = 'a'; // reported
        config.name = 'a'; // reported
        expect(config.raise()).toBe(1); // reported
        Object.assign(Config.instance, { level: 1 }); // reported
        Config.use(new Config()); // reported
        (Config as any).one = new Config(); // reported
        Config.setDebug(true); // reported
        Config.debug = true; // reported
        flags.beta = true; // reported
        register('a'); // reported
        bus.on('a', () => {}); // reported
        const off = config.on(() => {}); // reported
        expect(off).toBeDefined();
      });`),
    'what changes nothing that is shared': suite(`
      const seen = [];
      let own;
      beforeAll(() => { ${CHANGE} });
      beforeEach(() => { own = new Config(); });
      it('a', () => {
        expect([Config.instance.file, Config.instance.describe(), count(), parse('1')]).toEqual([]);
        Config.forget();
        emptyPlugins();
        own.file = 'a';
        new Config().raise();
        seen.push(1);
        bus.emit('a');
        flags.log = vi.fn();
        vi.spyOn(Config.instance, 'raise');
        expect(() => register('')).toThrow();
      });`),
    'each way to write a test': suite(`
      test.each([1])('a', () => { ${CHANGE} }); // reported
      it.only('a', function () { ${CHANGE} }); // reported
      describe.each([1])('a', () => { specify('a', () => { ${CHANGE} }); }); // reported`),
    'a variable that a hook fills': suite(`
      let top;
      beforeEach(() => { top = Config.instance; });
      describe('a', () => {
        let inner;
        beforeEach(() => { inner = Config.instance; });
        it('a', () => { inner.file = 'a'; }); // reported
        it('b', () => { top.file = 'a'; }); // reported
      });`),
    'node:test': suite(`
      import check, { afterEach as each, describe } from 'node:test';
      check('a', () => { ${CHANGE} }); // reported
      check('b', (t) => { t.after(() => Config.forget()); ${CHANGE} });
      check('c', async (t) => { t.beforeEach(startOver); await t.test('d', () => { ${CHANGE} }); });
      describe('e', () => { each(startOver); check('f', () => { ${CHANGE} }); });`),
    'the scope of a hook': suite(`
      describe('a', () => {
        describe('b', () => { ${CLEAN} });
        afterEach(() => Config.forget());
      });
      describe('c', () => {
        afterAll(() => Config.forget());
        describe('d', () => { afterEach(() => Config.forget()); });
        ${LEAKS}
      });`),
    'each way to reset in a hook': suite(
      [
        'beforeEach(Config.forget);',
        'teardown(() => startOver());',
        'beforeEach(() => () => startOver());',
        'afterEach(() => { (Config as any).one = undefined; });',
        'afterEach(() => { delete Config["one"]; });',
        'afterEach(() => Reflect.set(Config, "one", null));',
        'beforeEach(() => Config.use(new Config()));',
        'afterEach(() => { Config.instance.file = ""; });',
        'useCleanConfig();',
        'afterEach(() => { for (const reset of [emptyPlugins, startOver]) reset(); });',
        'function local() { startOver(); } afterEach(local);',
        'const local = () => startOver(); afterEach(() => local());',
      ]
        .map((hook) => `describe('a', () => { ${hook} ${CLEAN} });`)
        .join('\n'),
    ),
    'hooks that reset something else': suite(`
      afterEach(() => { vi.restoreAllMocks(); vi.resetModules(); emptyPlugins(); Config.instance.level = 0; });
      beforeEach(() => { Config.instance.on(() => {}); });
      ${LEAKS}
      it('b', () => { register('a'); Config.instance.raise(); });
      it('c', () => { Config.instance.on(() => {}); }); // reported`),
    'a list of resets': suite(`
      const resets = [emptyPlugins, Config.forget];
      afterEach(() => resets.forEach((reset) => reset()));
      ${CLEAN}`),
    'static state outlives the instance': suite(`
      afterEach(() => Config.forget());
      it('a', () => Config.setDebug(true)); // reported`),
    'a method that empties the fields': suite(`
      afterEach(() => { Config.instance.wipe(); bus.removeAllListeners(); });
      it('a', () => { Config.instance.name = 'a'; Config.instance.on(() => {}); bus.on('a', () => {}); });`),
    'helpers around the test': suite(`
      describeClean('a', () => { ${CLEAN} });
      it('b', () => withCleanConfig(() => { ${CHANGE} }));
      ${LEAKS}`),
    finally: suite(`
      it('a', () => { try { ${CHANGE} } finally { Config.forget(); } });
      it('b', () => { const { file } = Config.instance; ${CHANGE} try { run(); } finally { Config.instance.file = file; } });
      it('c', () => { ${CHANGE} return run().finally(() => startOver()); });
      it('d', ({ onTestFinished }) => { onTestFinished(startOver); ${CHANGE} });
      it('e', () => { try { ${CHANGE} } finally { emptyPlugins(); } }); // reported`),
    'a reset that a failure would skip': suite(`
      it('a', () => {
        const saved = Config.instance.file;
        ${CHANGE} // reported
        expect(run()).toBe(1);
        Config.instance.file = saved;
      });`),
    'what is unregistered': suite(`
      it('a', () => { const off = Config.instance.on(listener); off(); });
      it('b', () => { bus.on('a', listener); bus.off('a', listener); });
      it('c', () => { onTestFinished(Config.instance.on(listener)); });
      it('d', () => { bus.once('a', listener); bus.emit('a'); });
      describe('e', () => {
        let off;
        afterEach(() => off());
        it('f', () => { off = Config.instance.on(listener); });
      });`),
    'fresh modules': `
      describe('a', () => {
        beforeEach(() => { vi.resetModules(); });
        it('a', async () => { const { Config } = await import('./config.js'); ${CHANGE} });
      });
      it('b', () => { jest.isolateModules(() => { const { Config } = require('./config.js'); ${CHANGE} }); });
      it('c', async () => { const { Config } = await import('./config.js'); ${CHANGE} }); // reported`,
    'a mocked module': suite(`vi.mock('./config.js');\n${CLEAN}`),
    'a stubbed accessor': suite(`beforeEach(() => vi.spyOn(Config, 'instance', 'get').mockReturnValue({}));\n${CLEAN}`),
    'an instance of a mocked class': {
      'src/store.ts': 'export class Store { rows = []; add(row) { this.rows.push(row); } }',
      'src/save.ts': `import { Store } from './store.js';\nconst store = new Store();\nexport function save(row) { store.add(row); }`,
      'src/a.test.ts': `import { save } from './save.js';\nvi.mock('./store.js');\nit('a', () => { save(1); });`,
      'src/b.test.ts': `import { save } from './save.js';\nit('a', () => { save(1); }); // reported`,
    },
    'a write that depends on other state': {
      'src/log.ts': `
        const waiting = [];
        let ready = false;
        export function start() { ready = true; }
        export function log(line) { if (ready) print(line); else waiting.push(line); }`,
      'src/a.test.ts': `import { log } from './log.js';\nit('a', () => { log('a'); });`,
    },
    'a setup file': {
      options: { setupFiles: ['./setup.ts'] },
      'setup.ts': `import { afterEach } from 'vitest';\nimport { Config } from './src/config.js';\nafterEach(() => { Config.forget(); });`,
      'src/a.test.ts': suite(`${CLEAN}\nit('b', () => register('a')); // reported`),
    },
    "mocha's root hooks": {
      settings: { setupFiles: ['hooks.js'] },
      'hooks.js': `import { Config } from './src/config.js';\nexport const mochaHooks = { afterEach() { Config.forget(); } };`,
      'src/a.test.ts': suite(CLEAN),
    },
    'a setup file that is imported': {
      'src/setup.ts': `import { Config } from './config.js';\nafterEach(() => Config.forget());`,
      'src/a.test.ts': suite(`import './setup.js';\n${CLEAN}`),
    },
    'a setup file that is missing': {
      options: { setupFiles: ['gone.ts'] },
      'src/a.test.ts': `// reported${suite(CLEAN)}`,
    },
    'an instance that is made anew on request': {
      'src/panel.ts': `export class Panel { static one; open = false; static get({ forceNew } = {}) { if (!Panel.one || forceNew) Panel.one = new Panel(); return Panel.one; } }`,
      'src/a.test.ts': `
        import { Panel } from './panel.js';
        describe('a', () => { beforeEach(() => Panel.get({ forceNew: true })); it('a', () => { Panel.get().open = true; }); });
        describe('b', () => { beforeEach(() => Panel.get({})); it('a', () => { Panel.get().open = true; }); }); // reported`,
    },
  },
  { shared, main: 'src/a.test.ts' },
);

testRule('require-reset', {
  'everyday forms, side by side': {
    'src/x.ts': `
export class Reg { private static items = new Map<string, unknown>(); static register(k, v){ Reg.items.set(k, v) } static get(k){ return Reg.items.get(k) } static clear(){ Reg.items.clear() } static unregister(k){ Reg.items.delete(k) } }
export class Counter { static count = 0; static next(){ return ++this.count } static reset(){ this.count = 0 } }
class Cart { items: string[] = []; add(i){ this.items.push(i) } empty(){ this.items = [] } get size(){ return this.items.length } }
export const cart = new Cart();
let user; export function login(u){ user = u } export function logout(){ user = undefined } export const who = () => user;
let db; export function getDb(){ return (db ??= new Cart()) } export function closeDb(){ db = undefined }
export const handlers: string[] = [];
export class Bus { static readonly instance = new Bus(); private l: Record<string, Function[]> = {}; subscribe(e, f){ (this.l[e] ??= []).push(f) } unsubscribe(e, f){ this.l[e] = this.l[e].filter(x => x !== f) } emit(e){ this.l[e]?.forEach(f => f()) } }
`,
    'src/a.test.ts': `
import { describe, it, afterEach, beforeEach, expect } from 'vitest';
import { Reg, Counter, cart, login, logout, who, getDb, closeDb, handlers, Bus } from './x.js';
import * as x from './x.js';
describe('leak', () => {
 it('a', () => { Reg.register('a', 1) }); // reported
 it('a', () => { expect(Counter.next()).toBe(1) }); // reported
 it('a', () => { Counter.count++ }); // reported
 it('a', () => { cart.add('a') }); // reported
 it('a', () => { cart.items.push('a') }); // reported
 it('a', () => { x.login('a') }); // reported
 it('a', () => { getDb().add('a') }); // reported
 it('a', () => { handlers.push('a') }); // reported
 it('a', () => { Bus.instance.subscribe('a', f) }); // reported
 it('a', () => { delete (cart as any).items }); // reported
 it('a', () => { const { items } = cart; items.push('a') }); // reported
 it('a', () => { expect(who()).toBe(cart.size); Reg.get('a'); Bus.instance.emit('a'); [...cart.items].sort(); getDb() });
 it('a', () => { Bus.instance.subscribe('a', f); Bus.instance.unsubscribe('a', f) });
 it('a', () => { Reg.register('a', 1); try {} finally { Reg.unregister('a') } });
 it('a', () => { handlers.length = 0 });
});
describe('ok', () => {
 beforeEach(() => { Reg.clear(); Counter.reset(); cart.empty(); handlers.splice(0) });
 afterEach(logout); afterEach(async () => { await closeDb() });
 it('a', () => { Reg.register('a', 1); Counter.next(); cart.add('a'); login('a'); getDb().add('a'); handlers.push('a') });
});
describe('saved', () => {
 let saved; beforeEach(() => { saved = [...handlers] }); afterEach(() => { handlers.splice(0, handlers.length, ...saved) });
 it('a', () => { handlers.push('a') });
});
describe('read only hook', () => { beforeEach(() => { Reg.get('a'); getDb() }); afterEach(() => { Counter.next() });
 it('a', () => { getDb().add('a') }); // reported
 it('a', () => { Counter.count = 5 }); // reported
});
describe('list', () => { afterEach(() => { for (const r of [logout, closeDb]) r() });
 it('a', () => { login('a') });
});
describe('clear at end', () => {
 it('a', () => { Reg.register('a', 1); // reported
   Reg.clear() });
});
`,
  },
  'what a function takes back before it returns': {
    'src/render.ts': `
      let [user, depth] = ['', 0];
      const queue: (() => void)[] = [];
      const recent: string[] = [];
      export function asUser(name: string, run: () => void) { const old = user; user = name; try { run(); } finally { user = old; } }
      export function render(draw: () => void) { depth++; draw(); depth--; }
      export function run(job: () => void) { queue.push(job); while (queue.length) queue.shift()!(); }
      export function visit(page: string) { recent.push(page); if (recent.length > 9) recent.shift(); }`,
    'src/a.test.ts': `
      import { asUser, render, run, visit } from './render.js';
      it('puts a value back', () => { asUser('ada', check); });
      it('counts down again', () => { render(check); });
      it('works off its queue', () => { run(check); });
      it('only trims a list', () => { visit('a'); }); // reported`,
  },
  'what a call does not leave behind': {
    'src/editor.ts': `
      let saves = 0;
      let user: string | undefined;
      export function watch(file: Watcher) { file.onDidChange(() => { saves++; }); }
      export function setUser(name?: string) { user = name; }
      export function measure(points: number[]) { window.lastPoints = points; return points.length; }
      export function choose(theme: string) { window.theme = theme; }
      export const status = () => [saves, user, window.theme];`,
    'src/a.test.ts': `
      import { choose, measure, setUser, watch } from './editor.js';
      it('adds a listener that has not run', () => { watch(file); });
      it('sets a global that nothing reads', () => { expect(measure([1])).toBe(1); });
      it('sets one that is read', () => { choose('dark'); }); // reported
      it('undoes its change, unless it fails first', () => {
        setUser('ada'); // reported
        setUser(undefined);
      });`,
  },
  'an object that the test builds, of a class that keeps a list of them': {
    'src/view.ts': `
      export class View {
        static open = new Set<View>();
        title = '';
        constructor() { View.open.add(this); }
      }`,
    'src/a.test.ts': `
      import { View } from './view.js';
      let view: View;
      beforeEach(() => { view = new View(); });
      it('changes the object', () => { view.title = 'a'; const other = new View(); other.title = 'b'; });
      it('changes the list', () => { View.open.add(view); }); // reported`,
  },
  'a helper that resets whichever class it is given': {
    'src/cache.ts': `
      export class Cache {
        private static instance?: Cache;
        size = 0;
        static get(): Cache { return (Cache.instance ??= new Cache()); }
      }`,
    'test/support.ts': `
      export const resetSingleton = (holder: unknown) => { const own = holder as { instance: unknown }; own.instance = null; };
      export const show = (holder: { name: string }) => console.log(holder.name);`,
    'src/a.test.ts': `
      import { Cache } from './cache.js';
      import { resetSingleton, show } from '../test/support.js';
      describe('reset', () => {
        afterEach(() => resetSingleton(Cache));
        it('a', () => { Cache.get().size = 1; });
      });
      describe('only looked at', () => {
        afterEach(() => show(Cache));
        it('a', () => { Cache.get().size = 1; }); // reported
      });`,
  },
  'a method that reads what a lazy getter gives': {
    'src/bus.ts': `
      export class Bus {
        private static one?: Bus;
        private lists: Record<string, (() => void)[]> = {};
        static get(): Bus { return (Bus.one ??= new Bus()); }
        listOf(name: string) { if (!this.lists[name]) this.lists[name] = []; return this.lists[name]; }
        emit(name: string) { const list = this.listOf(name); for (const call of list) call(); }
      }`,
    'src/a.test.ts': `
      import { Bus } from './bus.js';
      it('emits', () => { Bus.get().emit('a'); });`,
  },
  'a method that only logs': {
    'src/bus.ts': `
      class Logger { lines: string[] = []; debug(line: string) { this.lines.push(line); } }
      export class Bus {
        private static one?: Bus;
        private logger = new Logger();
        private sent = 0;
        static get(): Bus { return (Bus.one ??= new Bus()); }
        ping() { this.logger.debug('ping'); }
        send() { this.logger.debug('send'); this.sent++; }
      }`,
    'src/a.test.ts': `
      import { Bus } from './bus.js';
      it('logs', () => { Bus.get().ping(); });
      it('counts', () => { Bus.get().send(); }); // reported`,
  },
});

testRule(
  'require-reset',
  {
    'a change through a helper': {
      'test/helpers.ts': `
        import { Config } from '../src/config.js';
        export function useFile(file) { Config.instance.file = file; }
        export const asAdmin = () => { useFile('admin'); return {}; };
        export function fresh(file) { Config.forget(); useFile(file); }
        export function forThisTest(file) { useFile(file); onTestFinished(() => Config.forget()); }
        export function until(file) { useFile(file); return () => Config.forget(); }
        export function during(file, run) { useFile(file); try { run(); } finally { useFile(''); } }
        export function page(file) { Config.debug = true; a(); b(); c(); d(); e(); f(); return render(file); }
        export function pageOf(file) { useFile(file); a(); b(); c(); d(); e(); f(); return render(); }
        export const double = () => vi.fn(() => useFile('a'));`,
      'src/helpers.ts': `import { register } from './plugins.js';\nexport function withPlugin() { register('a'); }`,
      'src/test-utils.ts': `import { flags } from './plugins.js';\nexport function beta() { flags.beta = true; }`,
      'src/a.test.ts': suite(`
        import { asAdmin, double, during, forThisTest, fresh, page, pageOf, until, useFile } from '../test/helpers.js';
        import { beta } from './test-utils.js';
        import { withPlugin } from './helpers.js';
        it('i', () => { withPlugin(); }); // reported
        function raise() { Config.instance.raise(); }
        it('a', () => { useFile('a'); }); // reported
        it('b', () => { const user = asAdmin(); check(user.name); }); // reported
        it('c', () => { raise(); }); // reported
        it('d', () => { beta(); }); // reported
        it('e', () => { fresh('a'); forThisTest('a'); until('a')(); during('a', check); double(); page('a'); });
        it('h', () => { pageOf('a'); }); // reported
        describe('f', () => {
          const add = (name) => register(name);
          it('a', () => { add('a'); }); // reported
          describe('reset', () => { afterEach(emptyPlugins); it('a', () => { add('a'); }); });
        });
        describe('g', () => { afterEach(startOver); it('a', () => { asAdmin(); raise(); }); });`),
    },
    'a helper that only ends a change': {
      'src/user.ts': 'let user; export function setUser(to) { user = to; } export const who = () => user;',
      'test/auth.ts': `import { setUser } from '../src/user.js';\nexport function signOut() { setUser(undefined); }`,
      'src/a.test.ts': `import { signOut } from '../test/auth.js';\nit('a', () => { signOut(); });`,
    },
    'a timer that is always cleared': {
      'src/link.ts': `
        let late = 0;
        let timer;
        export const lateness = () => late;
        export async function guarded(work) { const t = setTimeout(() => late++, 9); try { await work(); } finally { clearTimeout(t); } }
        export function chained(work) { const t = setTimeout(() => late++, 9); return work().finally(() => clearTimeout(t)); }
        export async function plain(work) { const t = setTimeout(() => late++, 9); await work(); clearTimeout(t); }
        export async function sometimes(work) { const t = setTimeout(() => late++, 9); if (await work()) clearTimeout(t); }
        export function debounced(state) { clearTimeout(state.t); state.t = setTimeout(() => late++, 9); }`,
      'src/a.test.ts': `
        import { chained, debounced, guarded, plain, sometimes } from './link.js';
        it('a', async () => { await guarded(work); await chained(work); await plain(work); });
        it('b', async () => { await sometimes(work); }); // reported
        it('c', () => { debounced({}); }); // reported`,
    },
    'a call that returns early': {
      'src/tags.ts': `
        const tags = [];
        export function addTag(name, { length } = '') { if (!name || name.trim() === '') return; tags.push(name); }
        export function addAll(names, options = {}) { if (names.length === 0 || options.dryRun) return; tags.push(...names); }
        export class Shelf { static one = new Shelf(); books = []; add(book) { if (book == null) return; this.books.push(book); } }
        export function addUser({ name, guest = false }) { const key = name.trim().toLowerCase(); if (guest || key.startsWith('_')) return; tags.push(key); }
        export function addSome(names) { const found = []; for (const n of names) found.push(n); if (!found.length) return; tags.push(...found); }
        export function checkAndClear() { const kept = tags.filter(Boolean); tags.length = 0; tags.push(...kept); }
        export function addCount(count = 1) { if (typeof count !== 'number' || count <= 0) return; tags.push(count); }`,
      'src/a.test.ts': `
        import { addAll, addCount, addSome, addTag, addUser, checkAndClear, Shelf } from './tags.js';
        it('a', () => { addTag(); addTag(null); addTag('  '); addAll([]); addAll(['a'], { dryRun: true }); addCount(-1); addCount('1'); });
        it('b', () => { addTag('a'); }); // reported
        it('c', () => { addTag(name); }); // reported
        it('d', () => { addAll(['a']); }); // reported
        it('h', () => { addUser({ name: ' _a' }); addUser({ name: 'a', guest: true }); });
        it('i', () => { addUser({ name: 'a' }); }); // reported
        it('j', () => { addSome(['a']); }); // reported
        it('k', () => { checkAndClear(); });
        it('f', () => { Shelf.one.add(null); });
        it('g', () => { Shelf.one.add(0); }); // reported
        it('e', () => { addCount(); }); // reported`,
    },
  },
  { shared },
);

testRule('require-reset', {
  "a store's own ways to change": {
    'src/stores.ts': `
      import { create } from 'zustand';
      import { ref } from 'vue';
      export const useCart = create((set, get) => ({ count: 0, add: () => set({ count: get().count + 1 }), isEmpty: () => get().count === 0, reset: () => set({ count: 0 }) }));
      export const theme = ref('light');`,
    'src/a.test.ts': `
      import { theme, useCart } from './stores.js';
      it('a', () => { expect(useCart.getState().isEmpty()).toBe(true); });
      it('b', () => { useCart.getState().add(); }); // reported
      it('c', () => { const { add } = useCart.getState(); act(() => add()); }); // reported
      it('d', () => { theme.value = 'dark'; }); // reported
      describe('e', () => { afterEach(() => useCart.getState().reset()); it('a', () => { useCart.getState().add(); }); });
      describe('f', () => { beforeEach(() => useCart.setState({ count: 0 })); it('a', () => { useCart.getState().add(); }); });`,
  },
});

const scanner = (body) => ({
  'src/scan.ts': `
    let text, size, at, code;
    function advance() { if (at < size) code = text[++at]; }
    function word() { let found = ''; while (code && code !== ' ') { found += code; advance(); } return found; }
    export function scan(input) { ${body} return word(); }`,
});
const scans = (mark = '') => `import { scan } from './scan.js';\nit('a', () => { scan('a b'); }); ${mark}`;

testRule('require-reset', {
  'variables that each call sets before it reads them': {
    ...scanner('text = input; size = input.length; at = -1; advance();'),
    'src/a.test.ts': scans(),
  },
  'a cursor that the next call goes on from': {
    ...scanner('text = input; size = input.length; at ??= -1; advance();'),
    'src/a.test.ts': scans('// reported'),
  },
  'a value that is only passed on to subscribers': {
    'src/feed.ts': `
      import { ReplaySubject, Subject } from 'rxjs';
      export const clicks = new Subject();
      export const past = new ReplaySubject();
      export function click() { clicks.next(1); }`,
    'src/a.test.ts': `
      import { click, clicks, past } from './feed.js';
      it('a', () => { click(); clicks.next(2); });
      it('b', () => { clicks.subscribe(() => {}); }); // reported
      it('c', () => { past.next(2); }); // reported`,
  },
});
