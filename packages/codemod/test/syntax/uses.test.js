import { expect, test } from 'vitest';
import { Tree } from '../../src/syntax/tree.ts';

// A call that the facts miss would keep its old arguments when the function gets a new parameter.
test.each([
  'enum E { A = f(), B = A + f.length }',
  'function g() { enum E { A = f() } using held = f(); }',
  'namespace N.M { export const v = f(); }',
  'class A extends f() { [f()] = f(); static [f()]() {} accessor z = f(); static { f(); } }',
  '@f() class A { constructor(@f() private q = f()) {} @f() m(@f(f()) p = f()) {} }',
  'try {} catch ({ a = f(), [f()]: b }) {}',
  'l: for (var i = f(); f(); f()) { do f(); while (f()); switch (f()) { case f(): f(); } }',
  'for (f.x in f()); for ([f.y = f()] of f()); for await (const { z = f() } of f());',
  'const j = <f.X {...f()} a={f()} b={<>{...f()}</>} />;',
  'function* g(...[p = f()]) { yield f(); yield* f(); throw f(); }',
  'const o = { get [f()]() { return f(); }, ...f() }, g = f<string>;',
  'f`${f()}`; new (f())(); f?.(); f!.x; (f(), f); void f; delete f[f()]; ({ [f()]: f.c = f(), ...f.d } = f());',
])('the facts have a use for each reference that the scopes know: %s', (code) => {
  const tree = new Tree({ path: 'a.tsx', text: `import { f } from './f';\n${code}`, compiler: {} });
  const starts = tree.scopes.referencesTo(tree.scopes.lookup('f'), 'value').map(({ node }) => node.start);
  expect(starts).not.toEqual([]);
  expect(tree.facts.uses.map(({ start }) => start)).toEqual(expect.arrayContaining(starts));
});
