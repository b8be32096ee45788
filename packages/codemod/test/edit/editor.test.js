import { expect, test } from 'vitest';
import { indented, removeKeepingComments } from '../../src/edit/blocks.ts';
import { prependStatement } from '../../src/edit/functions.ts';
import { appendParameters, removeItems } from '../../src/edit/lists.ts';
import { setModifiers } from '../../src/edit/modifiers.ts';
import { onOneLine, textForMove } from '../../src/edit/moves.ts';
import { applyEdits } from '../../src/syntax/edits.ts';
import { treeOf } from '../tree.js';

function edited(text, type, edit) {
  const { tree, first } = treeOf(text);
  return applyEdits(text, [edit(tree, first(type))].flat());
}

test.each(['\n', '\r\n'])('moved code can be indented again, and its strings keep their lines (%j)', (lineEnd) => {
  const text = 'x = [\n  `a\n  b${1}\n`,\n];'.replaceAll('\n', lineEnd);
  const result = edited(text, 'ArrayExpression', (tree, node) =>
    tree.replace(node, indented(tree, textForMove(tree, node, { to: '  ' }), '  ')),
  );
  expect(result).toBe('x = [\n      `a\n  b${1}\n`,\n    ];'.replaceAll('\n', lineEnd));
});

test.each([
  ['x = {\n  a: [\n    1,\n  ],\n  ...b\n    .c,\n};', '{ a: [1], ...b.c }'],
  ['x = {\n  a: 1, // one\n};', undefined],
  ['x = { a() {\n  b\n  c\n} };', undefined],
])('joins lines only where they mean nothing: %j', (text, expected) => {
  const { tree, first } = treeOf(text);
  expect(onOneLine(tree, first('ObjectExpression'))).toBe(expected);
});

test.each([
  ["f = () => {\n  'use server';\n  a();\n};", "f = () => {\n  'use server';\n  go();\n  a();\n};"],
  ['f = () => ({\n  a,\n});', 'f = () => {\n  go();\n  return ({\n    a,\n  });\n};'],
  ['f = (g: () => 1) => // why\n  g();', 'f = (g: () => 1) => {\n  go();\n  // why\n  return g();\n};'],
  ['// @ts-ignore\nf = () => { a(); };', '// @ts-ignore\nf = () => { go(); a(); };'],
])('prepends a statement to %j', (text, expected) => {
  expect(edited(text, 'ArrowFunctionExpression', (tree, fn) => prependStatement(tree, fn, 'go();'))).toBe(expected);
});

test.each([
  ['f(a, x, b)', 'f(a, b)'],
  ['f(x, a, x, x)', 'f(a)'],
  ['f(x, x)', 'f()'],
  ['f(\n  a,\n  x,\n)', 'f(\n  a,\n)'],
  ['f(\n  a, // kept\n  x,\n  b,\n)', 'f(\n  a, // kept\n  b,\n)'],
])('removes items of %j', (text, expected) => {
  const remove = (tree, call) => removeItems(tree, call.arguments, ({ name }) => name === 'x');
  expect(edited(text, 'CallExpression', remove)).toBe(expected);
});

test.each([
  ['private static readonly a', { private: false, protected: true, readonly: false }, 'protected static a'],
  ['@log readonly staticValue', { static: true }, '@log static readonly staticValue'],
  ['static', { private: true, static: false }, 'private static'],
])('sets the modifiers of %j', (member, wanted, expected) => {
  const set = (tree, node) => setModifiers(tree, node, wanted);
  expect(edited(`class A { ${member} = 1; }`, 'PropertyDefinition', set)).toBe(`class A { ${expected} = 1; }`);
});

test('a line under a directive is not broken, however long', () => {
  const text = `// eslint-disable-next-line no-any\nfunction f(${'a'.repeat(120)}) {}`;
  const result = edited(text, 'FunctionDeclaration', (tree, fn) => appendParameters(tree, fn, ['b']));
  expect(result).toBe(text.replace(')', ', b)'));
});

test('a directive goes with its line, and other comments stay', () => {
  const text = '// Why.\n// @ts-expect-error\na();\nb();\n';
  expect(edited(text, 'ExpressionStatement', removeKeepingComments)).toBe('// Why.\nb();\n');
});
