import fs from 'node:fs';
import path from 'node:path';
import { compileModule } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { REPOSITORY, run, unsingleton } from './support/command.js';
import { temporaryProject } from './support/workspace.js';

/** Gives the sources resets, and runs a script against them and the real packages. */
function printedAfterRewrite(sources, script) {
  const folder = temporaryProject({
    'package.json': { type: 'module' },
    node_modules: { link: path.join(REPOSITORY, 'node_modules') },
    ...sources,
  });
  const report = JSON.parse(unsingleton(folder, 'resettable', 'src', '--write', '--format', 'json').stdout);
  expect(report.skipped).toEqual([]);
  for (const name of Object.keys(sources).filter((each) => each.endsWith('.svelte.js'))) {
    const file = path.join(folder, name);
    const { js, warnings } = compileModule(fs.readFileSync(file, 'utf8'), { filename: name, generate: 'client' });
    expect(warnings).toEqual([]);
    fs.writeFileSync(file, js.code);
  }
  const { stdout, stderr } = run(folder, process.execPath, ['--input-type=module', '--eval', script]);
  expect(stderr).toBe('');
  return stdout.trim().split('\n');
}

test('a Vue computed follows the reset of refs and reactive objects', () => {
  const sources = {
    'src/basket.js': `import { computed, reactive, ref } from 'vue';

const count = ref(0);
const items = ref([]);
const customer = reactive({ name: 'none', tags: [] });
const summary = computed(() => [count.value, items.value.length, customer.name, customer.tags.length].join());

export function useBasket() {
  function add(item) {
    count.value += 1;
    items.value.push(item);
    customer.name = 'known';
    customer.tags.push(item);
  }
  return { summary, add };
}
`,
    'src/lock.js': `import { ref } from 'vue';

export const depth = ref({ open: 0 });
`,
  };
  const script = `import { computed } from 'vue';
    import { resetBasketState, useBasket } from './src/basket.js';
    import { depth, resetLockState } from './src/lock.js';
    const { summary, add } = useBasket();
    const open = computed(() => depth.value.open);
    for (let round = 0; round < 2; round++) {
      add('tea');
      depth.value.open++;
      console.log(summary.value, open.value);
      resetBasketState();
      resetLockState();
      console.log(summary.value, open.value);
    }`;
  const round = ['1,1,known,1 1', '0,0,none,0 0'];
  expect(printedAfterRewrite(sources, script)).toEqual([...round, ...round]);
});

test("the resets of runes and stores pass Svelte's compiler, and derived values follow them", () => {
  const sources = {
    'src/todos.svelte.js': `let todos = $state([]);
const filter = $state({ text: '' });
const summary = $derived(\`\${todos.length}:\${filter.text}\`);

export function add(text) {
  todos = [...todos, text];
  filter.text = text;
}

export function read() {
  return summary;
}
`,
    'src/form.svelte.js': `class Form {
  email = $state('');
  isFilled = $derived(this.email !== '');
}

export const form = new Form();
`,
    'src/visits.js': `import { derived, writable } from 'svelte/store';

export const visits = writable(0);
export const doubled = derived(visits, (count) => count * 2);
`,
  };
  const script = `import { add, read, resetTodosSvelteState } from './src/todos.svelte.js';
    import { form, resetFormSvelteState } from './src/form.svelte.js';
    import { doubled, resetVisitsState, visits } from './src/visits.js';
    let seen;
    doubled.subscribe((value) => (seen = value));
    for (let round = 0; round < 2; round++) {
      add('tea');
      form.email = 'a@example.com';
      visits.update((count) => count + 1);
      console.log(read(), form.isFilled, seen);
      resetTodosSvelteState();
      resetFormSvelteState();
      resetVisitsState();
      console.log(read(), form.isFilled, seen);
    }`;
  const round = ['1:tea true 2', '0: false 0'];
  expect(printedAfterRewrite(sources, script)).toEqual([...round, ...round]);
});

test('a subscriber of a Zustand store hears of the reset, and its actions still work', () => {
  const sources = {
    'src/cart.js': `import { createStore } from 'zustand/vanilla';

export const cart = createStore((set) => ({
  items: [],
  add: (item) => set(({ items }) => ({ items: [...items, item], last: item })),
}));
`,
  };
  const script = `import { cart, resetCartState } from './src/cart.js';
    cart.subscribe(({ items, last }) => console.log(items.length, last));
    for (let round = 0; round < 2; round++) {
      cart.getState().add('tea');
      resetCartState();
    }`;
  expect(printedAfterRewrite(sources, script)).toEqual(['1 tea', '0 undefined', '1 tea', '0 undefined']);
});
