import { decodeSource, encodeSource, parseSource, UnreadableSourceError } from '@unsingleton/analysis/source';
import { Skip } from '../plan/skip-reasons.js';
import { Refusal } from '../refusal.js';
import type { Candidate } from './candidate.js';

/** Parses each edited file as it will be saved, and backs out the changes in any that no longer parses. */
export function withoutBrokenSyntax<Rewrite extends Candidate<Rewrite>>(rewrite: Rewrite): Rewrite {
  const blamed = new Map<string, Skip>();
  for (const { path: file, after, encoding } of rewrite.files) {
    try {
      parseSource(file, decodeSource(encodeSource(after, encoding)).text);
    } catch (error) {
      if (!(error instanceof UnreadableSourceError)) throw error;
      const cause = `${file} would not parse after the rewrite, which is a fault in unsingleton: ${error.message}`;
      const sites = rewrite.rewritten.filter((site) => site.file === file);
      if (sites.length === 0) throw new Refusal(`${cause}. Nothing was written.`);
      for (const { change } of sites) blamed.set(change, new Skip('verify-failed', cause));
    }
  }
  if (blamed.size === 0) return rewrite;
  const smaller = rewrite.without(blamed);
  const stuck = smaller.rewritten.find((site) => blamed.has(site.change));
  if (stuck) throw new Refusal(`${blamed.get(stuck.change)?.detail}. Nothing was written.`);
  return withoutBrokenSyntax(smaller);
}
