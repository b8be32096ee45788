import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { markedLines } from '../packages/eslint-plugin/test/lint.js';
import { REPOSITORY, run } from './support/command.js';
import { temporaryProject, writeFiles } from './support/workspace.js';

const tool = (name) => ({ link: fs.realpathSync(path.join(REPOSITORY, 'node_modules', name)) });
const installed = (eslint = 'eslint') => ({
  'package.json': { type: 'module' },
  'node_modules/unsingleton': { link: REPOSITORY },
  'node_modules/eslint': tool(eslint),
  ...Object.fromEntries(
    ['typescript-eslint', 'vue-eslint-parser', 'svelte-eslint-parser'].map((name) => [
      `node_modules/${name}`,
      tool(name),
    ]),
  ),
});
const config = (more = '', imports = '') => `
  import { defineConfig } from 'eslint/config';
  import unsingleton from 'unsingleton/eslint-plugin';
  ${imports}
  export default defineConfig(unsingleton.configs.strict, ${more});`;

/** One report of each rule, most of them known only through an import. */
const APP = {
  'src/config.js': `
    export class Config { // reported
      static #one;
      file = '';
      static get(file) { return (Config.#one ??= new Config(file)); } // reported
    }`,
  'src/db.js': `
    let db; // reported
    export async function getDb() {
      return (db ??= await connect()); // reported
    }`,
  'src/mail.js': `
    import { Config } from './config.js';
    export class Local extends Config {} // reported
    export function send(worker) {
      const config = Config.get(); // reported
      worker.postMessage({ config }); // reported
    }`,
  'src/mail.test.js': `
    import { Config } from './config.js';
    it('sends', () => { Config.get().file = 'a'; }); // reported`,
};

function eslint(folder, ...args) {
  const bin = path.join(folder, 'node_modules/eslint/bin/eslint.js');
  return run(folder, process.execPath, [bin, '--format', 'json', ...args]);
}

function reportsOf(folder, { stdout, stderr }) {
  expect(stdout, stderr).toMatch(/^\[/);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => ({
      at: `${path.relative(folder, filePath)}:${line}`,
      ruleId,
      message,
    })),
  );
}

function expectMarked(reports, files) {
  expect(reports.map(({ at }) => at).sort()).toEqual(markedLines(files).sort());
}

describe.each([
  ['10', 'eslint'],
  ['9', 'eslint9'],
])('ESLint %s', (_, name) => {
  it('runs every rule with the default parser, from eslint.config.cjs', () => {
    const folder = temporaryProject({
      ...installed(name),
      ...APP,
      'eslint.config.cjs': `module.exports = [require('unsingleton/eslint-plugin').configs.strict];`,
    });
    const reports = reportsOf(folder, eslint(folder, 'src'));
    expectMarked(reports, APP);
    expect(new Set(reports.map(({ ruleId }) => ruleId)).size).toBe(8);
  });

  it("runs with typescript-eslint's parser, from an eslint.config.ts whose types compile", () => {
    const app = Object.fromEntries(Object.entries(APP).map(([file, text]) => [file.replace('.js', '.ts'), text]));
    const folder = temporaryProject({
      ...installed(name),
      ...app,
      'eslint.config.ts': config(
        `{ files: ['**/*.ts'], languageOptions: { parser: tseslint.parser }, plugins: { unsingleton } }`,
        `import tseslint from 'typescript-eslint';`,
      ),
    });
    expectMarked(reportsOf(folder, eslint(folder, 'src')), app);
    // The plugin is linked, not copied, so its types would find the repository's ESLint.
    const paths = { eslint: [path.join(tool(name).link, 'lib/types/index.d.ts')] };
    const compilerOptions = { noEmit: true, strict: true, skipLibCheck: true, module: 'nodenext', paths };
    writeFiles(folder, { 'tsconfig.json': { compilerOptions, files: ['eslint.config.ts'] } });
    const tsc = run(folder, process.execPath, [path.join(REPOSITORY, 'node_modules/typescript/bin/tsc')]);
    expect([tsc.stdout, tsc.status]).toEqual(['', 0]);
  });
});

it('reports the same on the whole project, on one file and under --concurrency', () => {
  const folder = temporaryProject({ ...installed(), ...APP, 'eslint.config.js': config() });
  const whole = reportsOf(folder, eslint(folder, 'src'));
  expectMarked(whole, APP);
  expect(reportsOf(folder, eslint(folder, 'src', '--concurrency', '2'))).toEqual(whole);
  expect(reportsOf(folder, eslint(folder, 'src/mail.js'))).toEqual(whole.filter(({ at }) => at.includes('mail.js')));
});

it('adds up to the whole when it is split by package', () => {
  const files = {
    'package.json': { type: 'module', workspaces: ['packages/*'] },
    'packages/core/package.json': { name: '@app/core', exports: './dist/config.js' },
    'packages/core/src/config.js': APP['src/config.js'],
    'packages/core/src/db.js': APP['src/db.js'],
    'packages/web/package.json': { name: '@app/web' },
    'packages/web/src/mail.js': APP['src/mail.js'].replace('./config.js', '@app/core'),
    'packages/web/src/mail.test.js': APP['src/mail.test.js'].replace('./config.js', '@app/core'),
  };
  const folder = temporaryProject({ ...installed(), ...files, 'eslint.config.js': config() });
  const whole = reportsOf(folder, eslint(folder, 'packages'));
  expectMarked(whole, files);
  const packages = ['packages/core', 'packages/web'];
  expect(packages.flatMap((each) => reportsOf(folder, eslint(folder, each)))).toEqual(whole);
  const bin = path.join(folder, 'node_modules/eslint/bin/eslint.js');
  const inside = (each) => run(path.join(folder, each), process.execPath, [bin, '--format', 'json']);
  expect(packages.flatMap((each) => reportsOf(folder, inside(each)))).toEqual(whole);
});

it('fails only on new singletons once the old ones are suppressed', () => {
  const folder = temporaryProject({ ...installed(), ...APP, 'eslint.config.js': config() });
  eslint(folder, '--suppress-all');
  expect(eslint(folder).status).toBe(0);
  const added = { 'src/count.js': 'let count = 0; // reported\nexport const next = () => count++;' };
  writeFiles(folder, added);
  const result = eslint(folder);
  expect(result.status).toBe(1);
  expectMarked(reportsOf(folder, result), added);
});

it('reads the script blocks of Vue and Svelte files', () => {
  const scripts = (once, each) => `
    <script ${once}>
      import { Config } from './config.js';
      let mounted = 0; // reported
      export function count() { mounted++; }
    </script>
    <script ${each}>
      let clicks = 0;
      function click() { clicks += Config.get().step; } // reported
      let editor;
      async function open() { editor ??= await build(); }
    </script>`;
  const files = {
    'src/config.js': APP['src/config.js'],
    'src/A.vue': `<template><button @click="click" /></template>${scripts('', 'setup')}`,
    'src/B.svelte': `${scripts('module', '')}\n<button onclick={click}>{clicks}</button>`,
    'src/C.svelte': `<script>\nimport { Config } from './config.js';\n$: file = Config.get().file; // reported\n</script>`,
  };
  const folder = temporaryProject({
    ...installed(),
    ...files,
    'eslint.config.js': config(
      `{ files: ['**/*.vue'], languageOptions: { parser: vue } }, { files: ['**/*.svelte'], languageOptions: { parser: svelte } }`,
      `import vue from 'vue-eslint-parser'; import svelte from 'svelte-eslint-parser';`,
    ),
  });
  expectMarked(reportsOf(folder, eslint(folder, 'src')), files);
});

it('runs every rule under oxlint', async () => {
  const { default: plugin } = await import('../packages/eslint-plugin/dist/index.js');
  const files = {
    ...APP,
    'src/kept.ts': 'let kept: number = 0;\nexport const next = (): number => kept++;',
    'src/A.vue': `<template><p /></template>
      <script>
        let mounted = 0; // reported
        export function count() { mounted++; }
      </script>
      <script setup>
        let editor;
        async function open() { editor ??= await build(); }
      </script>`,
  };
  const folder = temporaryProject({
    ...installed(),
    ...files,
    '.oxlintrc.json': {
      categories: { correctness: 'off' },
      jsPlugins: [{ name: 'unsingleton', specifier: 'unsingleton/eslint-plugin' }],
      settings: { unsingleton: { allow: ['kept'] } },
      rules: plugin.configs.strict.rules,
    },
  });
  const oxlint = path.join(REPOSITORY, 'node_modules/oxlint/bin/oxlint');
  const { stdout, stderr } = run(folder, process.execPath, [oxlint, '--format', 'json', 'src']);
  expect(stdout, stderr).toMatch(/^\{/);
  const reports = JSON.parse(stdout).diagnostics.map(({ filename, labels, message }) => ({
    at: labels[0] ? `${filename}:${labels[0].span.line}` : message,
    message,
  }));
  expectMarked(reports, files);
  expect(reports.find(({ at }) => at.includes('A.vue')).message).toContain('line 4 changes it');
});
