import { expect, it } from 'vitest';
import { lint, testRule } from '../lint.js';

const shared = {
  'src/shop.ts': `export let currency = 'EUR';\nexport function setCurrency(to) { currency = to; }\nexport function resetShop() { currency = 'EUR'; }`,
  'test/setup.ts': `import { resetShop } from '../src/shop.js';\nafterEach(resetShop);`,
  'test/root-hooks.js': `import { resetShop } from '../src/shop.js';\nexport const mochaHooks = { afterEach() { resetShop(); } };`,
};
const test = (mark = '', head = '') =>
  `${head}import { setCurrency } from './shop.js';\nit('a', () => { setCurrency('CHF'); }); ${mark}`;
const quiet = (files) => ({ 'src/a.test.ts': test(), ...files });
const loud = (files) => ({ 'src/a.test.ts': test('// reported'), ...files });
const scripts = (command) => ({ 'package.json': { scripts: { test: command } } });
const VITEST = `import { isolate } from 'unsingleton/vitest';\n`;

testRule(
  'require-reset',
  {
    'the plug-in for vitest': quiet({
      'vitest.config.ts': `${VITEST}export default defineConfig({ plugins: [isolate()] });`,
    }),
    'the plug-in in a shared configuration': quiet({
      'config/base.mjs': `import { isolate as restore } from '@unsingleton/isolate/vitest';\nexport default { plugins: [restore({ keep: [] })] };`,
      'vite.config.js': `import base from './config/base.mjs';\nexport default mergeConfig(base, {});`,
    }),
    'a list of test files that is partly computed': quiet({
      'vitest.config.ts': `${VITEST}export default { plugins: [isolate()], test: { include: [...defaults.include, 'e2e/**'] } };`,
    }),
    'the plug-in for jest': quiet({
      'jest.config.cjs': `const { isolate } = require('unsingleton/jest');\nmodule.exports = isolate({});`,
    }),
    "the plug-in in mocha's command": quiet(scripts('tsc && mocha --require unsingleton/mocha')),
    "the plug-in in mocha's YAML": quiet({
      '.mocharc.yml': `spec: src\nrequire:\n  - tsx # types\n  - 'unsingleton/mocha'\n`,
    }),
    "the plug-in in node's command": quiet(scripts('node --import=unsingleton/node-test --test')),
    'the plug-in in the setting': quiet({ settings: { setupFiles: ['unsingleton/mocha'] } }),
    "vitest's setup file": quiet({
      'vitest.config.mts': `const setupFiles = [resolve(import.meta.dirname, 'test', 'setup.ts')];\nexport default { test: { setupFiles } };`,
    }),
    'a setup file by its URL': quiet({
      'vitest.config.js': `export default { test: { setupFiles: fileURLToPath(new URL('./test/setup', import.meta.url)) } };`,
    }),
    "jest's setup file under its rootDir": quiet({
      'package.json': { jest: { rootDir: 'src', setupFilesAfterEnv: ['<rootDir>/../test/setup.ts'] } },
    }),
    'a configuration that a script names': quiet({
      ...scripts('jest --config config/unit.json'),
      'config/unit.json': { rootDir: '..', setupFilesAfterEnv: ['<rootDir>/test/setup.ts'] },
    }),
    "mocha's root hooks in its configuration": quiet({ '.mocharc.json': { require: './test/root-hooks.js' } }),
    'a setup file that imports another': quiet({
      'vitest.config.js': `export default { test: { setupFiles: ['all.ts'] } };`,
      'all.ts': `import './test/setup.js';`,
    }),

    'a plug-in that is only imported, or is in a comment': loud({
      'vitest.config.ts': `${VITEST}export default { plugins: [/* isolate() */] };`,
    }),
    'a function of the same name': loud({
      'vitest.config.ts': `import { isolate } from 'other';\nexport default { plugins: [isolate()] };`,
    }),
    "another runner's plug-in": {
      'vitest.config.ts': `${VITEST}export default { plugins: [isolate()] };`,
      'src/a.test.ts': test('// reported', `import { it } from 'node:test';\n`),
    },
    'a project for other files': loud({
      'vitest.config.ts': `${VITEST}export default { test: { projects: [{ plugins: [isolate()], test: { include: ['e2e/**'] } }, {}] } };`,
    }),
    'a nearer configuration without it': loud({
      'vitest.config.ts': `${VITEST}export default { plugins: [isolate()] };`,
      'src/vitest.config.ts': 'export default {};',
    }),
    'a setup file that resets nothing': loud({
      'vitest.config.js': `export default { test: { setupFiles: ['./empty.js', './gone.js'] } };`,
      'empty.js': '',
    }),
    'a configuration that does not parse': loud({ 'jest.config.json': '{', '.mocharc.yaml': ':' }),
  },
  { shared },
);

it('names the setting for a setup file that it cannot see', async () => {
  const [{ message }] = await lint({ ...shared, ...loud({}) }, { rules: { 'unsingleton/require-reset': 'error' } });
  expect(message).toContain('`settings.unsingleton.setupFiles`');
});
