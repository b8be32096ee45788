import { describe, expect, test } from 'vitest';
import { temporaryProject } from '../../../../test/support/workspace.js';
import { loadProject } from '../../src/api/load-project.js';
import { hasProblemThatMatters } from '../../src/cli/problems.js';

const STOCK = 'export class Stock { static one; static get() { return (Stock.one ??= new Stock()); } }';
const load = (files) =>
  loadProject({ cwd: temporaryProject({ 'package.json': {}, 'src/stock.js': STOCK, ...files }), paths: ['src'] });
const userOf = (files) => load(files).project.unread.userOf('src/stock.js', 'Stock');
const AS_DEFAULT = { 'src/stock.js': 'export default class Stock {}' };

test.each([
  [
    'an unknown alias',
    { 'src/a.js': "import { Stock as S } from '@app/all';\nS.get();" },
    "src/a.js imports '@app/all'",
  ],
  ['a namespace', { 'src/a.js': "import * as all from '@app/all';\nall.Stock.get();" }, '@app/all'],
  ['a require', { 'src/a.js': "const { Stock } = require('app/all');\nStock.get();" }, 'app/all'],
  ['a default export', { ...AS_DEFAULT, 'src/a.js': "import S from '@app/stock';\nS.get();" }, '@app/stock'],
  ['a barrel behind an alias', { 'src/a.js': "export * from '@app/stock';" }, '@app/stock'],
  [
    'the name that a barrel gives it',
    {
      'src/index.js': "export { Stock as Depot } from './stock.js';",
      'a.js': "import { Depot } from '@app';\nDepot.get();",
    },
    "a.js imports '@app'",
  ],
  [
    'Astro',
    { 'src/a.astro': "---\nimport { Stock } from './stock';\n---" },
    'src/a.astro is in a format that is not read',
  ],
  ['MDX', { ...AS_DEFAULT, 'a.mdx': "import S from './src/stock.js'\n\n{S.get()}" }, 'a.mdx'],
  ['a page', { 'a.html': "<script type=module>import { Stock } from './src/stock.js'</script>" }, 'a.html'],
  [
    'an ignored file',
    { '.gitignore': 'lib', 'lib/deep/a.js': "import { Stock } from '../../src/stock.js';" },
    'lib/deep/a.js is ignored',
  ],
  [
    'an ignored barrel',
    {
      '.gitignore': 'lib',
      'lib/all.js': "export * from '../src/stock.js';",
      'a.js': "import { Stock } from './lib/all.js';\nStock.get();",
    },
    './lib/all.js',
  ],
  [
    'a page that uses a global',
    { 'src/stock.js': 'class Stock {}', 'a.html': '<script>new Stock()</script>' },
    'a.html',
  ],
  ['a broken file', { 'a.js': 'Stock.get(' }, 'a.js could not be read'],
  [
    'auto-imports',
    {
      'package.json': { dependencies: { nuxt: '4' } },
      'utils/all.js': "export * from '../src/stock.js';",
      'a.vue': '<template>{{ Stock.get() }}</template>',
    },
    'a.vue relies on auto-imports',
  ],
  [
    'a condition that swaps the module',
    {
      'package.json': { imports: { '#stock': { browser: './src/web.js', default: './src/stock.js' } } },
      'src/web.js': STOCK,
      'src/a.js': "import '#stock';",
    },
    'src/web.js or src/stock.js',
  ],
])('names what is in the way: %s', (_, files, cause) => {
  expect(userOf(files)).toContain(cause);
});

test.each([
  [
    'a dependency with the same name',
    { 'package.json': { dependencies: { shop: '1' } }, 'a.js': "import { Stock } from 'shop/x';\nStock.get();" },
  ],
  ['another import behind an alias', { ...AS_DEFAULT, 'a.js': "import Cart, { add } from '@app/cart';\nadd(Cart);" }],
  [
    'a namesake of what is not exported',
    { 'src/stock.js': 'class Stock {}\nexport {};', 'a.js': "import { Stock } from '@app';\nStock.get();" },
  ],
  [
    'a dependency of another package in the workspace',
    {
      'web/package.json': { dependencies: { shop: '1' } },
      'web/a.js': 'export {};',
      'a.js': "import { Stock } from 'shop';\nStock.get();",
    },
  ],
  ['a broken declaration file', { 'a.d.ts': 'declare const stock: Stock(' }],
  ['plain Markdown', { 'a.md': "    import { Stock } from './src/stock.js';" }],
  [
    'an unknown module that is used whole',
    { 'src/index.js': "export * from './stock.js';", 'a.js': "use(require('kit'));" },
  ],
  ['prose and code samples', { 'a.mdx': "Stock is shared.\n\n```js\nimport { Stock } from './src/stock.js';\n```" }],
  [
    'an ignored build',
    { '.gitignore': 'out', 'out/stock.js': STOCK, 'out/a.js': "import { Stock } from './stock.js';" },
  ],
])('is not held up by %s', (_, files) => {
  expect(userOf(files)).toBeUndefined();
});

describe('a broken file matters', () => {
  test.each([
    ['inside the paths', { 'src/a.js': '(' }, true],
    ['if it may use a singleton', { 'a.js': 'Stock.get(' }, true],
    ['if the paths import it', { 'a.js': '(', 'src/b.js': "import '../a.js';" }, true],
    ['if it configures the paths', { 'tsconfig.json': '{' }, true],
    ['not otherwise', { 'fixtures/a.js': '(', 'fixtures/tsconfig.json': '{' }, false],
  ])('%s', (_, files, matters) => {
    const loaded = load(files);
    expect(loaded.project.problems).not.toEqual([]);
    expect(hasProblemThatMatters(loaded)).toBe(matters);
  });
});
