import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RECIPES } from '../../packages/codemod/src/recipes/index.ts';
import { checkHabitsKept, rewrite } from '../support/recipe-case.js';
import { temporaryProject, writeFiles } from '../support/workspace.js';
import { descriptions, sourcesOf } from './programs.js';
import { asCase, check, NAMES, projectOf, RUNS, SAMPLING } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

const commands = fc
  .record({ name: fc.constantFrom(...NAMES), style: fc.constantFrom('', '', ' --style value', ' --style provider') })
  .map(({ name, style }) => {
    const { flags } = RECIPES[name];
    return `${name}${flags.includes('style') ? style : ''}${flags.includes('roots') ? ' --root MAIN' : ''}`;
  });

/** Modules that import each other may use one that has not run yet. Such a program is broken as it stands. */
const isBroken = (lines) => lines.some((line) => /(Type|Reference)Error/.test(line));

test('the generated programs compile, and most run to their end', async () => {
  const compiler = new Compiler();
  const sandbox = new Sandbox();
  const sample = fc.sample(descriptions, { ...SAMPLING, numRuns: Math.max(Math.ceil(RUNS / 10), 20) });
  let started = 0;
  for (const description of sample) {
    const sources = sourcesOf(description);
    const { output, errors } = compiler.compile(projectOf(sources, description), { check: true });
    expect(errors, asCase(sources, description, [])).toBe('');
    if ((await sandbox.run(output, description.type)).includes('start')) started++;
  }
  expect(started / sample.length).toBeGreaterThan(0.8);
}, 0);

test('a rewritten program compiles, prints the same, and is left alone by a second run', async () => {
  const compiler = new Compiler();
  const sandbox = new Sandbox();
  const folder = temporaryProject({});
  const rewrittenBy = Object.fromEntries(NAMES.map((name) => [name, 0]));
  const programs = fc
    .tuple(descriptions, fc.array(commands, { minLength: 1, maxLength: 3 }))
    .map(([description, recipes]) => ({
      description,
      recipes: recipes.map((each) => each.replace('MAIN', `src/main.${description.language}`)),
    }));

  const holds = async ({ description, recipes }) => {
    const original = projectOf(sourcesOf(description), description);
    const expected = await sandbox.run(compiler.compile(original, { check: false }).output, description.type);
    fc.pre(!isBroken(expected));
    const files = { ...original };
    fs.rmSync(path.join(folder, 'src'), { recursive: true, force: true });
    writeFiles(folder, files);
    for (const command of recipes) {
      const plan = rewrite(folder, command);
      expect(plan.problems).toEqual([]);
      if (plan.files.length === 0) continue;
      rewrittenBy[command.split(' ')[0]]++;
      plan.files.forEach(checkHabitsKept);
      for (const file of plan.files) files[file.path] = file.after;
      expect(rewrite(folder, command).changedFiles, `a second ${command}`).toEqual([]);
    }
    const changed = Object.keys(files).filter((name) => files[name] !== original[name]);
    if (changed.length === 0) return;
    const result = changed.map((name) => `-- ${name} --\n${files[name]}`).join('');
    const after = compiler.compile(files, { check: true });
    if (after.errors) throw new Error(`It does not compile:\n${after.errors}${result}`);
    const actual = await sandbox.run(after.output, description.type);
    if (String(actual) !== String(expected)) throw new Error(`It prints\n${actual}\nand not\n${expected}\n${result}`);
  };

  await check(programs, holds, RUNS, ({ description, recipes }) =>
    asCase(sourcesOf(description), description, recipes),
  );
  if (process.env.PROPERTY_RUNS) console.log('Runs that changed a file:', rewrittenBy);
  // Recipes that skipped everything would pass all of the above.
  expect(NAMES.filter((name) => rewrittenBy[name] === 0)).toEqual([]);
}, 0);
