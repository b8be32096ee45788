import fs from 'node:fs';
import path from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import unsingleton from './packages/eslint-plugin/dist/index.js';

// Each folder of the codemod may import those before it. See docs/architecture.md.
const LAYERS = 'syntax project read model edit plan refactors recipes verify write api leaks map cli transforms'.split(
  ' ',
);
const RECIPES = fs
  .readdirSync(new URL('packages/codemod/src/recipes', import.meta.url), { withFileTypes: true })
  .flatMap((entry) => (entry.isDirectory() ? [entry.name] : []));

function barredFor(folder) {
  const later = LAYERS.slice(LAYERS.indexOf(folder) + 1);
  if (folder === 'edit') return ['model', ...later];
  return folder === 'verify' || folder === 'write' ? ['refactors', 'recipes', ...later] : later;
}

/** A rule on resolved paths, since a specifier such as `../state/x.js` can name either a sibling or a layer. */
const layers = {
  meta: { messages: { barred: '{{from}} must not import {{to}}.' } },
  create: ({ filename, report }) => ({
    'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]'({ source }) {
      if (!source.value.startsWith('.')) return;
      const [[from, own], [to, other]] = [filename, path.resolve(filename, '..', source.value)].map((file) =>
        path.relative(path.join(import.meta.dirname, 'packages/codemod/src'), file).split(path.sep),
      );
      const isRecipeToRecipe = from === 'recipes' && to === from && RECIPES.includes(own) && own !== other;
      if (isRecipeToRecipe && (own !== 'migrate' || !RECIPES.includes(other))) {
        report({ node: source, messageId: 'barred', data: { from: own, to: other } });
      } else if (LAYERS.includes(from) && barredFor(from).includes(to)) {
        report({ node: source, messageId: 'barred', data: { from, to } });
      }
    },
  }),
};

export default defineConfig(
  globalIgnores(['**/dist/', 'transforms/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/{src,page}/**/*.ts'],
    extends: [unsingleton.configs.strict],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['packages/codemod/src/**/*.ts'],
    plugins: { local: { rules: { layers } } },
    rules: { 'local/layers': 'error' },
  },
  {
    files: ['packages/eslint-plugin/src/rules/*.ts'],
    extends: [eslintPlugin.configs.recommended],
    rules: { 'eslint-plugin/require-meta-docs-description': ['error', { pattern: '^(Disallow|Require) ' }] },
  },
);
