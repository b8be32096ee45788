import type { Encoding } from '@unsingleton/analysis/source';
import type { RewrittenSite } from '../plan/plan.js';
import type { Skip } from '../plan/skip-reasons.js';

/** A plan under test, which can be made again without the changes that fail. */
export interface Candidate<Self> {
  readonly files: readonly { path: string; after: string; encoding: Encoding }[];
  readonly rewritten: readonly RewrittenSite[];
  without(changes: Iterable<readonly [change: string, skip: Skip]>): Self;
}
