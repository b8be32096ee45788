import { expect, test } from 'vitest';
import { decodeSource, encodeSource } from '../../src/source/encoding.js';
import { parseSource } from '../../src/source/parse.js';

function statements(file, text) {
  const { body } = parseSource(file, text).program;
  return body.filter((node) => node.type !== 'EmptyStatement').map((node) => text.slice(node.start, node.end));
}

test.each([
  ['a.js', 'if (done) return;'],
  ['a.cjs', 'return;'],
  ['a.js', 'const view = <p>hi</p>;'],
  ['a.js', 'await load();'],
  ['a.js', '@sealed class A { @field b; }'],
  ['a.ts', 'class A { constructor(@Inject() private b: B) {} }'],
  ['a.ts', 'const a = <B>c;'],
  ['a.d.ts', 'export const a: number;'],
  ['a.mjs', "import a from './a.json' with { type: 'json' };"],
])('%s: %s', (file, code) => {
  expect(statements(file, code)).toEqual([code]);
});

test('offsets count UTF-16 units', () => {
  expect(statements('a.ts', "#!/bin/node\r\n'😀 é 漢';\r\nrun();")).toEqual(["'😀 é 漢';", 'run();']);
});

test('a syntax error names its line', () => {
  expect(() => parseSource('a.ts', "'😀😀😀😀';\n\nlet = = 1;\n\n\n\n\n")).toThrow(/^Syntax error: .* \(line 3\)$/);
});

test('a Flow file keeps its offsets', () => {
  const text =
    "// @flow\n// 😀 é\nimport type { A } from './a';\ntype B = {| é: ?'😀' |};\nfunction f(a: ?A): %checks { return !!a; }\nrun((a: any));";
  expect(statements('a.js', text).at(-1)).toBe('run((a: any));');
  expect(() => parseSource('a.js', '// @flow\nlet = = 1;')).toThrow('(line 2)');
});

test('a component gives its script blocks', () => {
  const text = `<!-- <script>no(</script> --><template>😀 {{ a }}</template>
<script type="application/ld+json">{ "a": 1, "b": 2 }</script>
<script src="./a.js" />
<script>first()</script>
<script setup lang="ts" generic="T extends Array<string>">
[1].map(second as never);
</script>`;
  expect(statements('a.vue', text).map((code) => code.slice(0, 7))).toEqual(['first()', '[1].map']);
  expect(statements('a.svelte', '<h1>no script</h1>')).toEqual([]);
});

test("a component's markup hands on the imports that it names, where it names them", () => {
  const text = `<template><a @click="save" :x="[...rows]" class="no-save">{{ Config.getInstance().host }} {$count}{ns.b}</a></template>
<script>import { save, old as count, rows } from './a'; import Config, * as ns from './b' // last</script>
<!-- save --><p>{old} {other.save} {save(1)}</p><style>.save {}</style>`;
  const lists = parseSource('a.vue', text).program.body.flatMap((node) => node.expression?.elements ?? []);
  const references = ['save', 'rows', 'Config.getInstance().host', 'count', 'ns.b', 'save'];
  expect(lists.map(({ start, end }) => text.slice(start, end))).toEqual(references);
});

const TEXT = "const é = 'ü';\r\nrun();\n";
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', utf16be(`\ufeff${TEXT}`)],
  ['UTF-16 LE without a BOM', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE without a BOM', utf16be(TEXT)],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
])('%s is read and written back as it came', (_, bytes) => {
  const { text, encoding } = decodeSource(bytes);
  expect(text).toBe(TEXT);
  expect(encodeSource(text, encoding)).toEqual(bytes);
});

test('what Latin-1 cannot hold keeps its meaning', () => {
  const saved = encodeSource("const 設定 = 'é😀'; return 設定;", { charset: 'latin1', bom: false });
  expect(new Function(saved.toString('latin1'))()).toBe('é😀');
});

test.each([
  [[0x47, 0x40, 0x00, 0x10, 0xff], 'binary'],
  [[0xff, 0xfe, 0, 0, 0x61, 0, 0, 0], 'UTF-32'],
  [[0xff, 0xfe, 0x61], 'half a character'],
])('bytes %j are refused as %s', (bytes, cause) => {
  expect(() => decodeSource(Buffer.from(bytes))).toThrow(cause);
});
