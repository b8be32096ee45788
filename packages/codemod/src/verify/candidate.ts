import type { Encoding } from '@unsingleton/analysis/source';
import type { RewrittenSite } from '../plan/plan.js';
import type { Skip } from '../plan/skip-reasons.js';
import type { Project } from '../project/project.js';

export interface RewrittenFile {
  path: string;
  before: string | undefined;
  after: string;
  encoding: Encoding;
}

/** A plan under test, which can be made again without the changes that fail. */
export interface Candidate<Self = unknown> {
  /** As it is before the rewrite. */
  readonly project: Project;
  readonly files: readonly RewrittenFile[];
  readonly rewritten: readonly RewrittenSite[];
  without(changes: Iterable<readonly [change: string, skip: Skip]>): Self;
}

/** Lines of a file as the plan leaves it, from 1. */
export interface LineRange {
  file: string;
  first: number;
  last: number;
}

/** Something that a check finds wrong with a plan. */
export interface Fault {
  file: string;
  line: number;
  /** Tells the faults of one file apart from one plan to the next. */
  kind: string;
  /** The declarations that it lies in, innermost first. */
  enclosing: LineRange[];
  /** The declarations that it is about, such as the function that a bad call names. */
  related: LineRange[];
  /** `place` is `file:line`, in the file as it is today. */
  skip(place: string): Skip;
}

export function changesOf(rewrite: Candidate): string[] {
  return [...new Set(rewrite.rewritten.map((site) => site.change))];
}
