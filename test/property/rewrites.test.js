import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RECIPES } from '../../packages/codemod/src/recipes/index.ts';

import { descriptions, sourcesOf } from './programs.js';
import { Rewriter } from './rewriter.js';
import { asCase, check, NAMES, projectOf, RUNS, SAMPLING } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

const commands = fc.record({ name: fc.constantFrom(...NAMES), style: fc.nat(11) }).map(({ name, style }) => {
  const { flags, styles = [] } = RECIPES[name];
  const picked = styles[style % (styles.length + 1)];
  return `${name}${picked ? ` --style ${picked}` : ''}${flags.includes('roots') ? ' --root MAIN' : ''}`;
});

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
  const rewriter = new Rewriter();
  const programs = fc
    .tuple(descriptions, fc.array(commands, { minLength: 1, maxLength: 3 }))
    .map(([description, recipes]) => ({
      description,
      recipes: recipes.map((each) => each.replace('MAIN', `src/main.${description.language}`)),
    }));

  await check(
    programs,
    async (program) => void (await rewriter.check(program)),
    RUNS,
    ({ description, recipes }) => asCase(sourcesOf(description), description, recipes),
  );
  if (process.env.PROPERTY_RUNS) {
    console.log('Runs that changed a file:', rewriter.rewrittenBy);
    console.log('Programs that needed the type check:', rewriter.neededTypeCheck);
  }
  // Recipes that skipped everything would pass all of the above.
  expect(NAMES.filter((name) => !rewriter.rewrittenBy[name])).toEqual([]);
}, 0);
