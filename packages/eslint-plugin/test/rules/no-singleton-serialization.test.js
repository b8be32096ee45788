import { testRule } from '../lint.js';

const shared = {
  'src/things.ts': `
    export class Prefs { static #one?: Prefs; zoom = 1; static get instance() { return (Prefs.#one ??= new Prefs()); } }
    export class Theme { static readonly instance = new Theme(); dark = false; toJSON() { return this.dark; } }
    export class Cart { items = []; add(item) { this.items.push(item); } }
    export const cart = new Cart();
    export class Button { click = () => {}; }
    export const api = { url: '', load() {} };
    let settings;
    export function getSettings() { return (settings ??= { retries: 1 }); }`,
};
const run = (body) => `
  import { api, Button, Cart, cart, getSettings, Prefs, Theme } from './things.js';
  import { cloneDeep } from 'lodash-es';
  import v8 from 'node:v8';
  export function run(worker, flag) {
    ${body}
  }`;

testRule(
  'no-singleton-serialization',
  {
    'each way to copy': run(`
      structuredClone(Prefs.instance); // reported
      globalThis.structuredClone(cart); // reported
      JSON.parse(JSON.stringify(Prefs.instance!)); // reported
      worker.port?.postMessage(Prefs.instance, '*'); // reported
      use({ ...Prefs.instance, zoom: 2 }); // reported
      Object.assign({}, Prefs.instance); // reported
      const { zoom, ...others } = Prefs.instance; // reported
      cloneDeep(cart); // reported
      v8.serialize(cart); // reported
      history.pushState({ cart }, ''); // reported`),
    'aliases and literals, once a copy': run(`
      const prefs = Prefs.instance;
      const same = prefs;
      JSON.stringify([same, { cart }]); // reported
      const message = { data: { prefs } };
      worker.postMessage(message); // reported
      worker.postMessage({ // reported
        prefs: flag ? prefs : null,
      });
      const later = {};
      later.prefs = prefs;
      structuredClone(later); // reported
      structuredClone({ ...prefs }); // reported`),
    'an alias at the top level': `
      import { Prefs } from './things.js';
      const prefs = Prefs.instance;
      const message = { prefs };
      export const a = () => structuredClone(prefs); // reported
      export const b = () => JSON.stringify(message); // reported`,
    props: {
      'src/main.tsx': `import { cart } from './things.js';\nexport const view = <Cart {...cart} />; // reported`,
    },
    "a package's singleton": `import { Vendor } from 'vendor';\nstructuredClone(Vendor.getInstance()); // reported`,
    'toJSON excuses stringifying only': run(`
      JSON.stringify({ theme: Theme.instance });
      JSON.stringify({ cart, toJSON: () => 1 });
      structuredClone(Theme.instance); // reported
      use({ ...Theme.instance }); // reported`),
    'functions of its own': run(`
      structuredClone({ x: 1, show() {} }); // reported
      worker.postMessage({ list: [{ done: () => {} }] }); // reported
      function reply() {}
      worker.postMessage({ reply }); // reported
      const point = { x: 1 };
      structuredClone(point);
      point.show = () => 'here';
      structuredClone({ ...point }); // reported
      JSON.stringify(point);
      cloneDeep(point);
      structuredClone({ ...point, show: undefined });
      delete point.show;
      structuredClone(point);
      structuredClone(api); // reported
      const button = new Button();
      structuredClone(button); // reported`),
    'data, and what is no copy': run(`
      const prefs = Prefs.instance;
      structuredClone(prefs.zoom);
      JSON.stringify({ zoom: prefs.zoom, items: cart.items });
      use([...cart.items], { ...cart.items }, { prefs }, { ...{ prefs } });
      use({ ...getSettings() }, JSON.stringify(getSettings()), { ...api });
      structuredClone(new Cart());
      structuredClone({ get x() { return 1; } });
      Object.assign(prefs, { zoom: 2 });
      for (const key in prefs) use(key);
      const { zoom } = prefs;
      let value = prefs;
      value = { zoom };
      structuredClone(value);
      worker.postMessage(zoom, prefs);`),
    'functions that only share a name': `
      import { cart } from './things.js';
      const structuredClone = (value) => value;
      class Channel { postMessage(value) {} send() { this.postMessage(cart); } }
      export const run = (JSON) => [structuredClone(cart), JSON.stringify(cart), new Channel().postMessage(cart)];`,
  },
  { shared },
);

testRule('no-singleton-serialization', {
  'everyday forms, side by side': `
class A { static i?: A; n=0; static getInstance(){ return (A.i ??= new A()) } inc(){ this.n++ } }
let db; class Db { q(){} } function getDb(){ return (db ??= new Db()) }
let p; async function getP(){ return (p ??= Promise.resolve(new Db())) }
export async function f(w, {x}) {
 localStorage.setItem('a', JSON.stringify(A.getInstance(), null, 2)); // reported
 structuredClone(getDb()); // reported
 const d = await getP();
 JSON.stringify(d); // reported
 postMessage(A.getInstance()); // reported
 self.postMessage([1, [getDb()]]); // reported
 const o = { a: 1, get b(){ return 1 } }; structuredClone(o);
 const h = { on(){} }; JSON.stringify(h); use({...h});
 const obj: any = {}; obj.f = function(){};
 w.postMessage({ obj }); // reported
 class Pt { m(){} } structuredClone(new Pt());
 let z = { f(){} };
 structuredClone(z); // reported
 const q = { a: 1 }; Object.assign(q, { f(){} });
 structuredClone(q); // reported
 const r: any = { inner: {} }; r.inner.f = () => 1;
 structuredClone(r); // reported
 structuredClone(r.inner.x);
 const t = { data: { a: 1 }, f(){} }; structuredClone(t.data); const { f: _, ...rest } = t; structuredClone(rest);
 structuredClone(new Map([['a', getDb()]])); // reported
 const b = new Pt(); b.cb = () => 1;
 structuredClone(b); // reported
 structuredClone({ f: b.m.bind(b) }); // reported
}
export class B { static readonly instance = new B(); n = 0; save(){ return JSON.stringify(this) } }
`,
});
