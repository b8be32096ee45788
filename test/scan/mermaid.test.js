import fs from 'node:fs';
import path from 'node:path';
import { JSDOM } from 'jsdom';
import { beforeAll, expect, test } from 'vitest';
import { REPOSITORY } from '../support/command.js';
import { largeProject, ODD, scanAs, SHOP } from './projects.js';

const { window } = new JSDOM('', { runScripts: 'outside-only' });

beforeAll(() => {
  const source = fs.readFileSync(path.join(REPOSITORY, 'node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js'), 'utf8');
  window.structuredClone = structuredClone;
  window.eval(source.replace('"use strict";', ''));
  window.mermaid.initialize({ startOnLoad: false });
});

async function parsed(files) {
  const text = scanAs('mermaid', files);
  await window.mermaid.parse(text);
  const { db } = await window.mermaid.mermaidAPI.getDiagramFromText(text);
  const names = new Map([...db.getVertices()].map(([key, vertex]) => [key, vertex.text.split('<br')[0]]));
  const edges = [...db.getEdges()].map(({ start, end, stroke }) => `${names.get(start)} ${stroke} ${names.get(end)}`);
  return { text, names: [...names.values()], edges };
}

test('draws each dependency, thick inside a cycle', async () => {
  const { edges } = await parsed(SHOP);
  expect(edges.sort()).toEqual(['App normal Cart', 'Cart thick User', 'User normal Config', 'User thick Cart']);
});

test('keeps a name that looks like syntax in one node', async () => {
  const { names, edges } = await parsed(ODD);
  expect(names).toEqual([expect.not.stringMatching(/[<>`*"]/)]);
  expect(edges).toEqual([]);
});

test("stays within Mermaid's limits, and says what it left out", async () => {
  const { names, edges } = await parsed(largeProject(160, 5));
  expect(edges.length).toBeGreaterThan(400);
  expect(names.at(-1)).toBe(`and ${160 - (names.length - 1)} more, reached less`);
});

test('is a graph with no singletons too', async () => {
  expect((await parsed({ 'package.json': '{}', 'a.js': '' })).names).toEqual(['No singletons']);
});
