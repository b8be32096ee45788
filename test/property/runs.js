import fc from 'fast-check';
import { RECIPES } from '../../packages/codemod/src/recipes/index.ts';
import { projectFiles } from '../support/cases.js';

export const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);
export const NAMES = process.env.PROPERTY_RECIPES?.split(',') ?? Object.keys(RECIPES);
export const SAMPLING = { seed: Number(process.env.PROPERTY_SEED ?? 1), unbiased: true };

const manifestOf = (type, node) => node && { 'package.json': `${JSON.stringify({ type, engines: { node } })}\n` };

export function projectOf(sources, { type, target, node }) {
  return projectFiles(
    { ...manifestOf(type, node), ...sources },
    { type, compilerOptions: { target, noUnusedLocals: true } },
  );
}

/** A program in the format of test/cases, so that a failure can become a case. */
export function asCase(sources, { type, target, node }, recipes) {
  const header = [
    ...recipes.map((each) => `recipe: ${each}`),
    `type: ${type}`,
    `compiler: ${JSON.stringify({ target, noUnusedLocals: true })}`,
  ];
  const files = Object.entries({ ...manifestOf(type, node), ...sources }).map(
    ([name, text]) => `-- ${name} --\n${text}`,
  );
  return `=== a generated program\n${header.join('\n')}\n${files.join('')}`;
}

/** Fails with the smallest program that it can find for which `holds` throws. */
export async function check(programs, holds, numRuns, print) {
  const outcome = await fc.check(fc.asyncProperty(programs, holds), { ...SAMPLING, numRuns });
  if (!outcome.failed) return;
  const program = print(outcome.counterexample[0]);
  throw new Error(
    `Program ${outcome.numRuns} of seed ${outcome.seed} shrinks to:\n${program}\n${outcome.errorInstance.stack}`,
  );
}
