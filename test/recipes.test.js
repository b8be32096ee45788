import path from 'node:path';
import { test } from 'vitest';
import { readCases } from './support/cases.js';
import { runRecipeCase } from './support/recipe-case.js';

for (const each of readCases(path.join(import.meta.dirname, 'cases'))) test(each.title, () => runRecipeCase(each));
