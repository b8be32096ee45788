import { distance } from 'fastest-levenshtein';

/** A sentence to append, if one of the known words is close to what was typed. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const gap = (word: string): number => distance(typed.toLowerCase(), word.toLowerCase());
  const closest = known.toSorted((a, b) => gap(a) - gap(b))[0];
  const longer = known.find((word) => word.toLowerCase().includes(typed.toLowerCase()));
  const suggestion = closest !== undefined && gap(closest) <= Math.max(2, typed.length / 3) ? closest : longer;
  return suggestion === undefined ? '' : ` Did you mean ${suggestion}?`;
}
