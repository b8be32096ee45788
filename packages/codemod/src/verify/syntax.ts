import { decodeSource, encodeSource, parseSource, UnreadableSourceError } from '@unsingleton/analysis/source';
import { Skip } from '../plan/skip-reasons.js';
import type { Candidate, Fault, RewrittenFile } from './candidate.js';
import { withoutFaultyFiles } from './without-faults.js';

/** Parses each edited file as it will be saved, and backs out the changes that keep one from parsing. */
export function withoutBrokenSyntax<Rewrite extends Candidate<Rewrite>>(rewrite: Rewrite): Rewrite {
  return withoutFaultyFiles(rewrite, syntaxFaults);
}

function syntaxFaults({ path: file, after, encoding }: RewrittenFile): Fault[] {
  try {
    parseSource(file, decodeSource(encodeSource(after, encoding)).text);
    return [];
  } catch (error) {
    if (!(error instanceof UnreadableSourceError)) throw error;
    const cause = `${file} would not parse after the rewrite, which is a fault in unsingleton: ${error.message}.`;
    const skip = (): Skip => new Skip('verify-failed', cause);
    return [{ file, line: error.line ?? 1, kind: 'syntax', enclosing: [], related: [], skip }];
  }
}
