import { expect, test } from 'vitest';
import { EffectSearch } from '../src/effects/effects.ts';
import { canBeReset, LoadCalls } from '../src/index.ts';
import { analyse } from './project.js';

/** The singletons of `a.ts` that a statement of an importer changes. */
function changedBy(declared, statement) {
  const { catalog, facts } = analyse({ 'a.ts': declared, 'b.test.ts': `import * as a from './a'; ${statement}` });
  const effects = facts.get('b.test.ts').uses.flatMap((use) => new EffectSearch(catalog).ofUse(use));
  return [...new Set(effects.map(({ singleton }) => singleton?.name))];
}

const CART = `(set, get) => ({ n: 0, add: () => set({ n: 1 }), addTwo() { get().add(); }, isEmpty: () => get().n === 0 })`;
const ZUSTAND = `import { create } from 'zustand'; import { devtools, persist } from 'zustand/middleware';`;

test.each([
  `create(${CART})`,
  `create<Cart>()(devtools(persist(${CART}, { name: 'cart' })))`,
  `create((...all) => ({ ...slice(...all) })); const slice = ${CART}`,
])('knows which actions change the Zustand store %s', (made) => {
  const changes = (call) => changedBy(`${ZUSTAND} export const cart = ${made};`, call);
  expect(changes('a.cart.getState().add();')).toEqual(['cart']);
  expect(changes('const { addTwo } = a.cart.getState(); addTwo();')).toEqual(['cart']);
  expect(changes('a.cart.getState().isEmpty();')).toEqual([]);
});

test('a composable changes its ref only through what it hands out', () => {
  const declared = `import { ref } from 'vue'; const items = ref([]);
    export function useItems() { const add = (item) => items.value.push(item); return { items, add }; }`;
  expect(changedBy(declared, 'a.useItems().add(1);')).toEqual(['items']);
  expect(changedBy(declared, 'a.useItems().items.value = [];')).toEqual(['items']);
  expect(changedBy(declared, 'a.useItems().items.value.length;')).toEqual([]);
});

test('a store in a closure is changed by the functions that write to it', () => {
  const declared = `import { writable } from 'svelte/store';
    function make() { const { subscribe, update } = writable(0); return { subscribe, up: () => update((n) => n + 1), name: () => 'n' }; }
    export const count = make();`;
  expect(changedBy(declared, 'a.count.up();')).toEqual(['count']);
  expect(changedBy(declared, 'a.count.name();')).toEqual([]);
});

test.each([
  ['let p; export function open() { p = make(); } export function dispose() { p?.dispose(); }', false],
  ['let p; export function open() { p = make(); } export function dispose() { p?.dispose(); p = undefined; }', true],
  ['const m = new Map(); export const put = (k) => m.set(k, 1); export const clearOne = (k) => m.delete(k);', false],
  ['class C { n = 0; up() { this.n++; } reset() { this.n = 0; } } export const c = new C();', true],
  ['class C { n = 0; up() { this.n++; } dispose() { this.n = 0; } } export const c = new C();', false],
  [
    `function Single() { return class { static get Ins() { return (this.made ??= new this()); } }; }
     export class S extends Single() { static resetInstance() { Reflect.deleteProperty(S, 'made'); } } export const up = () => S.Ins.n++;`,
    true,
  ],
  [`import { memoize } from 'lodash'; class C {} export const getC = memoize(() => new C());`, true],
])('%s can be reset: %s', (text, expected) => {
  const { catalog, singletons } = analyse({ 'a.ts': text });
  expect(singletons.map((each) => canBeReset(catalog, each))).toEqual([expected]);
});

test.each([
  ['b.ts', 'main();', true],
  ['b.ts', 'if (process.argv.length > 2) main();', true],
  ['b.ts', 'if (require.main !== module) main();', true],
  ['b.ts', 'if (require.main === module) main();', false],
  ['b.ts', 'if (!module.parent) { main().catch(() => main()); }', false],
  ['b.ts', 'if (import.meta.main) await main();', false],
  ['b.ts', 'if (import.meta.url === `file://${process.argv[1]}`) main();', false],
  ['b.ts', 'const isMain = process.argv[1] === fileURLToPath(import.meta.url); if (isMain && ready) main();', false],
  ['b.svelte', 'main();', false],
])('in %s, %s writes at load: %s', (file, code, expected) => {
  const script = `import { list } from './a'; function main() { list.push(1); } ${code}`;
  const text = file.endsWith('.ts') ? script : `<script>${script}</script>`;
  const { catalog, singletons } = analyse({ 'a.ts': 'export const list = [];', [file]: text });
  const loads = new LoadCalls(catalog, new Set([file]));
  expect(loads.otherLoader(singletons[0].writes[0], 'a.ts')).toBe(expected ? file : undefined);
});

test('a module that proxyquire loads is linked, and its state is not the shared one', () => {
  const declared = 'export class A { static one; static get() { return (A.one ??= new A()); } }';
  const statement = `it('a', () => { const { A } = proxyquire('./a', { './b': {} }); A.get().n = 1; });`;
  expect(analyse({ 'a.ts': declared, 'b.ts': statement }).accessesIn('b.ts')).toBe(1);
  expect(changedBy(declared, statement)).toEqual([]);
  expect(changedBy(declared, statement.replace('proxyquire', 'require'))).toEqual(['A']);
});

test('knows the actions of a Zustand store that stand in a group', () => {
  const actions = 'add: () => set({ n: 1 }), twice: () => get().actions.add(), size: () => get().n';
  const store = `${ZUSTAND} export const cart = create((set, get) => ({ n: 0, actions: { ${actions} } }));`;
  const changes = (name) => changedBy(store, `a.cart.getState().actions.${name}()`).length > 0;
  expect(['add', 'twice', 'size'].filter(changes)).toEqual(['add', 'twice']);
});
