import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readCases } from './support/cases.js';
import { runRecipeCase } from './support/recipe-case.js';

const cases = readCases(path.join(import.meta.dirname, 'cases'));

for (const each of cases) test(each.title, () => runRecipeCase(each));

test('each record belongs to one case', () => {
  const folder = path.join(import.meta.dirname, 'recorded');
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.txt'));
  expect(names.map((name) => path.join(folder, name)).sort()).toEqual(cases.map(({ record }) => record).sort());
});
