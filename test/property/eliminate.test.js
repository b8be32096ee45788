import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourcesOf, testedDescriptions } from './programs.js';
import { Rewriter } from './rewriter.js';
import { asCase, check, RUNS } from './runs.js';

const earlier = fc.constantFrom([], [], [], ['inject'], ['inject --style provider'], ['resettable']);

test('a program and its test print the same once its singletons are eliminated', async () => {
  const rewriter = new Rewriter();
  const programs = fc.tuple(testedDescriptions, earlier).map(([description, recipes]) => ({
    description,
    recipes: [...recipes, `eliminate --root src/main.${description.language}`],
  }));
  let removed = 0;
  const holds = async (program) => {
    const { notes } = await rewriter.check(program);
    removed += notes.filter(({ message }) => message.includes('no singleton any more')).length;
  };

  await check(programs, holds, Math.ceil(RUNS / 3), ({ description, recipes }) =>
    asCase(sourcesOf(description), description, recipes),
  );
  if (process.env.PROPERTY_RUNS) console.log('Singletons removed whole:', removed);
  expect(removed).toBeGreaterThan(0);
}, 0);
