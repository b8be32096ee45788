import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentsOf, temporaryProject } from '../../../../test/support/workspace.js';
import { apply } from '../../src/api/apply.js';
import { withoutFailures } from '../../src/verify/without-failures.js';
import { replacingRewrite } from '../replacing-rewrite.js';

const numbered = (count) => Array.from({ length: count }, (_, index) => `f${String(index).padStart(2, '0')}.js`);
const projectOf = (names) => temporaryProject(Object.fromEntries(names.map((name) => [name, 'old();'])));

async function search(rewrite, failureOf) {
  let runs = 0;
  const kept = await withoutFailures(rewrite, async ({ changedFiles }) => (runs++, failureOf(changedFiles)));
  return { runs, skipped: kept.skipped.map((site) => site.file) };
}

test('a rewrite that passes is run once', async () => {
  expect(await search(replacingRewrite(projectOf(numbered(8))), () => undefined)).toEqual({ runs: 1, skipped: [] });
});

test('one culprit in 64 takes a run for each halving or two, and two in all when the output names it', async () => {
  const rewrite = replacingRewrite(projectOf(numbered(64)));
  const silent = await search(rewrite, (files) => (files.includes('f21.js') ? 'failed' : undefined));
  expect(silent.skipped).toEqual(['f21.js']);
  expect(silent.runs).toBeLessThanOrEqual(13);
  const named = await search(rewrite, (files) => (files.includes('f21.js') ? 'f21.js(1,1): error' : undefined));
  expect(named).toEqual({ runs: 2, skipped: ['f21.js'] });
});

test('of two edits that only fail together, one is kept', async () => {
  const clash = (files) => (files.includes('f01.js') && files.includes('f06.js') ? 'failed' : undefined);
  expect((await search(replacingRewrite(projectOf(numbered(8))), clash)).skipped).toEqual(['f06.js']);
});

test('exactly the culprits and the edits that need them are backed out', async () => {
  const names = numbered(9);
  const folder = projectOf(names);
  const orders = fc.shuffledSubarray(names, { minLength: names.length });
  const parents = fc.array(fc.nat(20), { minLength: names.length, maxLength: names.length });
  const property = fc.asyncProperty(fc.subarray(names), orders, parents, async (culprits, order, parent) => {
    const needs = Object.fromEntries(
      order.map((name, index) => [name, parent[index] < index ? order[parent[index]] : undefined]),
    );
    const isLost = (name) => name !== undefined && (culprits.includes(name) || isLost(needs[name]));
    const failureOf = (files) => (files.some((file) => culprits.includes(file)) ? 'failed' : undefined);
    expect((await search(replacingRewrite(folder, { needs }), failureOf)).skipped).toEqual(names.filter(isLost));
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('commands run on formatted files, and their output explains the skip', async () => {
  const folder = projectOf(['a.js', 'b.js', 'c.js']);
  const verify = ['true', 'if grep -q FRESH b.js; then echo "it broke" >&2; exit 3; fi'];
  const formatter = 'sh -c \'for f; do tr a-z A-Z < "$f" > up && mv up "$f"; done\' sh';
  const report = await apply(replacingRewrite(folder), { verify, formatter });
  expect(contentsOf(folder)).toEqual({ 'a.js': 'FRESH();', 'b.js': 'old();', 'c.js': 'FRESH();' });
  expect(report.changedFiles).toEqual(['a.js', 'c.js']);
  expect(report.skipped).toMatchObject([{ file: 'b.js', message: expect.stringContaining('exit code 3\nit broke') }]);
});

test('when every edit fails, a new file and its folder go too', async () => {
  const folder = projectOf(['a.js', 'b.js']);
  const rewrite = replacingRewrite(folder, { created: [{ path: 'new/helper.js', text: '' }] });
  expect((await apply(rewrite, { verify: ['test ! -f new/helper.js'] })).changedFiles).toEqual([]);
  expect(fs.readdirSync(folder)).toEqual(['a.js', 'b.js']);
});

test("a command that fails beforehand is a refusal, and the project's own tools are found", async () => {
  const folder = temporaryProject({
    'a.js': 'old();',
    'node_modules/.bin/check': '#!/bin/sh\necho red already\nexit 1\n',
  });
  fs.chmodSync(path.join(folder, 'node_modules/.bin/check'), 0o755);
  await expect(apply(replacingRewrite(folder), { verify: ['check'] })).rejects.toThrow(
    /before the rewrite[^]*red already/,
  );
  expect(contentsOf(folder)['a.js']).toBe('old();');
});

test('an edit made while a command runs is never overwritten', async () => {
  const folder = projectOf(['a.js', 'b.js']);
  const verify = ['if grep -q fresh b.js; then printf mine > b.js; false; fi'];
  await expect(apply(replacingRewrite(folder), { verify })).rejects.toThrow(/b\.js: it changed[^]*restore --force/);
  expect(contentsOf(folder)).toMatchObject({ 'a.js': 'old();', 'b.js': 'mine' });
});
