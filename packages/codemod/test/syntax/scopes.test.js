import { expect, test } from 'vitest';
import { changedByMove } from '../../src/model/moved-code.ts';
import { NewNames } from '../../src/syntax/scopes.ts';
import { treeOf } from '../tree.js';

test('references from types are told from those of values, inside the class too', () => {
  const { tree } = treeOf(`
    class Db { static make(): Db { return new Db(); } }
    type Statics = typeof Db.make; // Db
    export type { Db };
    function shadow(Db: string) { return [Db, 'Db']; }
  `);
  const kinds = tree.scopes.referencesTo(tree.scopes.lookup('Db')).map(({ kind }) => kind);
  expect(kinds).toEqual(['type', 'value', 'type', 'type']);
});

test('a JSX tag refers to its variable', () => {
  const { tree, first } = treeOf('function f() { const Row = pick(); return <Row />; }', 'a.tsx');
  expect(tree.scopes.resolve(first('JSXIdentifier'))).toBe(tree.scopes.lookup('Row', first('ReturnStatement')));
  expect(tree.scopes.resolve(first('JSXIdentifier')).name).toBe('Row');
});

test('a new name shadows nothing, is not shadowed, and hides no global in use', () => {
  const { tree, first } = treeOf(`
    const outer = 1;
    function f() { { const inner = 2; } return fetch(x.member); } // remark
    function g(sibling) {}
  `);
  const names = ['outer', 'inner', 'fetch', 'member', 'remark', 'sibling'];
  const taken = names.filter((name) => tree.scopes.isTaken(name, first('FunctionDeclaration')));
  expect(taken).toEqual(['outer', 'inner', 'fetch']);
});

test('a reserved name is given again only where the two cannot meet', () => {
  const { tree, all } = treeOf('function f() {}\nfunction g() {}');
  const names = new NewNames(tree.scopes);
  const places = [...all('FunctionDeclaration'), tree.program];
  expect(places.map((place) => names.reserveName(['db'], place))).toEqual(['db', 'db', 'db2']);
});

test.each([
  ['a parameter of the destination', 'const size = 1; const a = [size]; function f(size) {}', 'size'],
  ['a global that the destination hides', 'const a = [name]; function f(name) {}', 'name'],
  ['the own name of a class expression', 'x = class Pantry { a = [Pantry] }; function f() {}', 'Pantry'],
  ['this', 'class A { a = [() => this] }; function f() {}', 'this'],
  ['arguments', 'x = function () { return [arguments] }; function f() {}', 'arguments'],
  ['nothing', 'const n = 1; const a = [n, (m) => m, function () { return this; }]; function f(m) {}', undefined],
])('moving code into a function changes %s', (_, text, expected) => {
  const { tree, first } = treeOf(text);
  const changed = changedByMove(tree, first('ArrayExpression'), { at: first('FunctionDeclaration') });
  expect(changed && tree.textOf(changed)).toBe(expected);
});
