import { shellWord } from '../../text.js';
import type { RecipeTrial, SurveyOptions } from '../types.js';

/** The command that previews a singleton's rewrite. There is none where every recipe was tried and none would help. */
export function commandFor(
  only: string,
  trials: readonly RecipeTrial[] | undefined,
  { paths = [], roots = [] }: SurveyOptions,
): string | undefined {
  const recipe = trials ? bestOf(trials)?.name : 'migrate';
  if (!recipe) return undefined;
  const rootFlags = recipe === 'eliminate' ? roots.flatMap((root) => ['--root', root]) : [];
  const operands = paths.map((path) => (path.startsWith('-') ? `./${path}` : path));
  return ['unsingleton', recipe, ...operands, '--only', only, ...rootFlags].map(shellWord).join(' ');
}

function bestOf(trials: readonly RecipeTrial[]): RecipeTrial | undefined {
  const helpful = trials.filter(({ rewritten }) => rewritten > 0);
  return (
    helpful.find(({ name, skipped }) => name === 'eliminate' && skipped === 0) ??
    helpful.find(({ name }) => name === 'migrate') ??
    // With nothing for `migrate` to do it is testable already, and its users come next.
    helpful.find(({ name }) => name === 'inject') ??
    helpful.find(({ skipped }) => skipped === 0) ??
    helpful[0]
  );
}
