import { expect, test } from 'vitest';
import { temporaryProject } from '../../../../test/support/workspace.js';
import { loadProject } from '../../src/api/load-project.js';

test.each([
  ['optional-chaining', 'a.js', {}, true],
  ['optional-chaining', 'a.js', { node: '>=10' }, false],
  ['optional-chaining', 'a.js', { node: '^16 || 12.x' }, false],
  ['optional-chaining', 'a.js', { node: '*' }, true],
  ['optional-chaining', 'a.js', { node: '>=10', text: 'a?.b;' }, true],
  ['optional-chaining', 'a.js', { node: '>=10', text: '// a?.b;' }, false],
  ['optional-chaining', 'a.js', { target: 'es2017' }, false],
  ['optional-chaining', 'a.ts', { node: '>=10', target: 'es2017' }, true],
  ['optional-chaining', 'a.ts', { node: '>=10', target: 'es2022' }, false],
  ['optional-chaining', 'a.ts', { typescript: '~3.6.0', target: 'es2017' }, false],
  ['static-blocks', 'a.js', { node: '>= 16.10.0' }, false],
  ['private-fields', 'a.ts', { target: 'es5' }, false],
  ['Object.hasOwn', 'a.ts', { target: 'es2020' }, false],
  ['globalThis', 'a.ts', { node: '>=10', target: 'es5' }, false],
])('%s in %s with %j: %s', (feature, file, { node, target, typescript, text = '' }, isAllowed) => {
  const cwd = temporaryProject({
    'package.json': { engines: { node }, devDependencies: { typescript } },
    ...(target && { 'tsconfig.json': { compilerOptions: { target, allowJs: true } } }),
    [file]: text,
  });
  expect(loadProject({ cwd }).project.tree(file).allows(feature)).toBe(isAllowed);
});
