import { plan, scan } from '../../codemod/src/index.ts';

const OPTIONS = { eliminate: { services: 'src/services.ts' } };

/** Runs each recipe that a message names, and gives the messages whose place it leaves as it is. */
export async function idleAdvice(cwd, messages, paths) {
  const advised = messages.flatMap((each) => {
    const recipe = /`unsingleton ([a-z-]+)[` ]/.exec(each.message)?.[1];
    return recipe ? [{ ...each, recipe }] : [];
  });
  if (advised.length === 0) return [];
  const { singletons } = await scan({ cwd, paths });
  const plans = new Map();
  for (const { recipe } of advised) {
    if (!plans.has(recipe)) plans.set(recipe, await plan(recipe, { cwd, paths, ...OPTIONS[recipe] }));
  }
  return advised.flatMap((each) => {
    const { rewritten, skipped } = plans.get(each.recipe);
    const isMeant = siteTest(each, singletons);
    const reason = skipped.find(isMeant)?.reason ?? 'nothing to do';
    return rewritten.some(isMeant) ? [] : [`${each.at} ${each.recipe}: ${reason}`];
  });
}

/** `inject` rewrites the reported line. The others rewrite the singleton that is declared there, reached there or named. */
function siteTest({ recipe, file, line, message }, singletons) {
  const isHere = (place) => place.file === file && place.line === line;
  if (recipe === 'inject') return isHere;
  const isNamed = ({ name, displayName }) => [name, displayName].some((each) => message.includes(`\`${each}\``));
  const meant = singletons.filter((each) => isHere(each) || each.accesses.some(isHere) || isNamed(each));
  return ({ singleton }) => meant.some(({ id }) => id === singleton);
}
