import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RECIPES } from '../../packages/codemod/src/recipes/index.ts';
import { projectFiles } from '../support/cases.js';
import { checkHabitsKept, rewrite } from '../support/recipe-case.js';
import { temporaryProject, writeFiles } from '../support/workspace.js';
import { descriptions, sourcesOf } from './programs.js';
import { Compiler, run } from './sandbox.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const SAMPLING = { seed: SEED, unbiased: true };
const NAMES = process.env.PROPERTY_RECIPES?.split(',') ?? Object.keys(RECIPES);

const commands = fc
  .record({ name: fc.constantFrom(...NAMES), style: fc.constantFrom('', '', ' --style value', ' --style provider') })
  .map(({ name, style }) => {
    const { flags } = RECIPES[name];
    return `${name}${flags.includes('style') ? style : ''}${flags.includes('roots') ? ' --root MAIN' : ''}`;
  });

function projectOf(description) {
  const { type, target } = description;
  return projectFiles(sourcesOf(description), { type, compilerOptions: { target } });
}

/** The program in the format of test/cases, so that a failure can become a case. */
function asCase(description, recipes) {
  const { type, target } = description;
  const header = [
    ...recipes.map((each) => `recipe: ${each}`),
    `type: ${type}`,
    `compiler: ${JSON.stringify({ target })}`,
  ];
  const files = Object.entries(sourcesOf(description)).map(([name, text]) => `-- ${name} --\n${text}`);
  return `=== a generated program\n${header.join('\n')}\n${files.join('')}`;
}

test('the generated programs compile and run', async () => {
  const compiler = new Compiler();
  const isSound = async (description) => {
    const { output, errors } = compiler.compile(projectOf(description), { check: true });
    expect(errors).toBe('');
    // A program may fail as it loads, but only through an error of its own.
    expect(await run(output, description.type)).toContainEqual(
      expect.stringMatching(/^(start|thrown call init first)$/),
    );
  };
  await fc.assert(fc.asyncProperty(descriptions, isSound), { ...SAMPLING, numRuns: Math.ceil(RUNS / 10) });
}, 0);

test('a rewritten program compiles, prints the same, and is left alone by a second run', async () => {
  const compiler = new Compiler();
  const folder = temporaryProject({});
  const rewrittenBy = Object.fromEntries(NAMES.map((name) => [name, 0]));
  const programs = fc
    .tuple(descriptions, fc.array(commands, { minLength: 1, maxLength: 3 }))
    .map(([description, recipes]) => ({
      description,
      recipes: recipes.map((each) => each.replace('MAIN', `src/main.${description.language}`)),
    }));

  const holds = async ({ description, recipes }) => {
    const original = projectOf(description);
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
    const before = compiler.compile(original, { check: false });
    const [expected, actual] = [await run(before.output, description.type), await run(after.output, description.type)];
    if (String(actual) !== String(expected)) throw new Error(`It prints\n${actual}\nand not\n${expected}\n${result}`);
  };

  const outcome = await fc.check(fc.asyncProperty(programs, holds), { ...SAMPLING, numRuns: RUNS });
  if (outcome.failed) {
    const [{ description, recipes }] = outcome.counterexample;
    const cause = outcome.errorInstance.stack;
    throw new Error(
      `Program ${outcome.numRuns} of seed ${SEED} shrinks to:\n${asCase(description, recipes)}\n${cause}`,
    );
  }
  if (process.env.PROPERTY_RUNS) console.log('Runs that changed a file:', rewrittenBy);
  // Recipes that skipped everything would pass all of the above.
  expect(NAMES.filter((name) => rewrittenBy[name] === 0)).toEqual([]);
}, 0);
