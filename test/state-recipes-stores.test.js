import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { compileModule } from 'svelte/compiler';
import { describe, expect, it } from 'vitest';
import { rewrite } from './support/recipe-case.js';
import { contentsOf, temporaryProject, writeFiles } from './support/workspace.js';

const NODE_MODULES = path.resolve(import.meta.dirname, '../node_modules');

/** Gives the rewritten module, and what a probe prints against the real packages. Runes go through Svelte's compiler. */
function resetAndProbe(name, code, probe) {
  const file = `src/${name}`;
  const cwd = temporaryProject({ 'package.json': { type: 'module' }, [file]: code });
  expect(rewrite(cwd, 'resettable').skipped).toEqual([]);
  expect(rewrite(cwd, 'resettable').changedFiles).toEqual([]);
  const text = contentsOf(cwd)[file];
  if (name.includes('.svelte.')) writeFiles(cwd, { [file]: compileModule(text, { filename: name }).js.code });
  fs.symlinkSync(NODE_MODULES, path.join(cwd, 'node_modules'), 'junction');
  const script = `import * as store from './${file}';
    const reset = Object.entries(store).find(([name]) => /^reset.*State$/.test(name))[1];\n${probe}`;
  const flags = ['--conditions=browser', '--input-type=module', '-e', script];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { cwd, encoding: 'utf8' });
  expect(stderr, text).toBe('');
  return { text, lines: stdout.trimEnd().split('\n') };
}

/** Prints `store.show()` at the start, after a change, and after each of two resets. */
const ROUNDS = `console.log(store.show());
  for (const round of [1, 2]) { store.change(); if (round === 1) console.log(store.show()); reset(); console.log(store.show()); }`;

function expectRestored({ lines: [first, changed, ...afterResets], text }) {
  expect(changed, text).not.toBe(first);
  expect(afterResets, text).toEqual([first, first]);
}

describe('a Vue computed follows the reset of', () => {
  it.each([
    ['a ref', 'ref(0)', 'state.value++', 'state.value = 0;'],
    ['a ref of an array', 'ref([])', "state.value.push('a')", 'state.value = [];'],
    [
      'a ref with a value that takes work',
      'ref(JSON.parse("[[1]]"))',
      'state.value[0].push(2)',
      'state.value = initialState;',
    ],
    ['a shallow ref', 'shallowRef(null)', 'state.value = { a: 1 }', 'state.value = null;'],
    [
      'a reactive object',
      'reactive({ n: 0, tags: [] })',
      "state.n++; state.tags.push('a')",
      'Object.assign(state, { n: 0, tags: [] });',
    ],
    ['a reactive map', 'reactive(new Map())', "state.set('a', 1)", 'state.clear();'],
    [
      'a reactive object that loading fills',
      'reactive({ rows: [] });\nstate.rows.push({ n: 1 })',
      'state.rows[0].n++; state.more = 1',
      'restoreState();',
    ],
  ])('%s', (_, made, change, expected) => {
    const code = `import { computed, reactive, ref, shallowRef, unref } from 'vue';
const state = ${made};
const text = computed(() => JSON.stringify(state instanceof Map ? [...state] : unref(state)));
export const show = () => text.value;
export function change() { ${change}; }\n`;
    const result = resetAndProbe('store.js', code, ROUNDS);
    expect(result.text).toContain(expected);
    expectRestored(result);
  });

  it('the refs of a shared composable, and tells a watcher', () => {
    const code = `import { ref } from 'vue';
const count = ref(0);
export function useCounter() {
  return { count, add: () => count.value++ };
}\n`;
    const probe = `import { watch } from 'vue';
      const { count, add } = store.useCounter();
      watch(count, (value) => console.log(String(value)), { flush: 'sync' });
      add(); reset();`;
    expect(resetAndProbe('counter.js', code, probe).lines).toEqual(['1', '0']);
  });
});

describe('Svelte compiles, and a $derived follows, the reset of', () => {
  it.each([
    ['a rune that is assigned', 'let state = $state([]);', "state = [...state, 'a']"],
    [
      'an exported rune',
      "export const state = $state({ name: '', tags: [] });",
      "state.name = 'a'; state.tags.push(1)",
    ],
    ['a raw rune', 'let state = $state.raw({ n: 1 });', 'state = { n: state.n + 1 }'],
    ['a rune with no value', 'let state = $state();', 'state = 1'],
    [
      'a rune that loading fills',
      'const state = $state([]);\nstate.push({ n: 1 });',
      'state[0].n++; state.push({ n: 5 })',
    ],
    [
      'the runes of an instance',
      'class Cart {\n  items = $state([]);\n  #total = $state(0);\n  add() { this.items.push(++this.#total); }\n  toJSON() { return [this.items, this.#total]; }\n}\nexport const state = new Cart();',
      'state.add()',
    ],
  ])('%s', (_, declaration, change) => {
    const code = `${declaration}
const text = $derived(JSON.stringify([state]));
export const show = () => text;
export function change() { ${change}; }\n`;
    expectRestored(resetAndProbe('store.svelte.js', code, ROUNDS));
  });

  it.each(['0', 'Number("0")'])('a writable store that starts at %s', (initial) => {
    const code = `import { derived, get, writable } from 'svelte/store';
export const count = writable(${initial});
const double = derived(count, (value) => value * 2);
export const show = () => String(get(double));
export const change = () => count.update((value) => value + 1);\n`;
    expectRestored(resetAndProbe('store.js', code, ROUNDS));
  });
});

describe('a Zustand store tells its subscribers of a reset', () => {
  it.each([
    ['that replaces its state', 'set((state) => ({ items: [...state.items, 1], more: true }))', false],
    ['that changes its state in place', '{ get().items.push(1); set({ more: true }); }', true],
  ])('with an action %s', (_, action, takesSnapshot) => {
    const code = `import { createStore } from 'zustand/vanilla';
export const cart = createStore((set, get) => ({ items: [], add: () => ${action} }));\n`;
    const probe = `store.cart.subscribe((state) => console.log(JSON.stringify(state)));
      for (const round of [1, 2]) { store.cart.getState().add(); reset(); }`;
    const { text, lines } = resetAndProbe('cart.js', code, probe);
    const round = ['{"items":[1],"more":true}', '{"items":[]}'];
    expect([lines, text.includes('snapshotState')]).toEqual([[...round, ...round], takesSnapshot]);
  });
});
