import type { PlannedFile } from '../project/sources.js';
import type { Skip, SkipReason } from './skip-reasons.js';

/** What a recipe would do, as plain data. */
export interface Plan {
  files: PlannedFile[];
  rewritten: RewrittenSite[];
  skipped: SkippedSite[];
  notes: Note[];
}

export interface Site {
  singleton: string;
  file: string;
  line: number;
}

export interface RewrittenSite extends Site {
  /** Names the smallest change that the site belongs to. Planning again with it `withheld` backs that change out. */
  change: string;
}

export interface SkippedSite extends Site {
  reason: SkipReason;
  message: string;
}

/** Something that the user should know about a rewrite, or do after it. */
export interface Note {
  singleton?: string;
  message: string;
}

export const INJECT_STYLES = ['auto', 'value', 'provider', 'deps'] as const;
export const BEHAVIOUR_STYLES = ['mixin', 'class'] as const;

export type InjectStyle = (typeof INJECT_STYLES)[number];
export type BehaviourStyle = (typeof BEHAVIOUR_STYLES)[number];

export interface RecipeOptions {
  /** Ids of the singletons to work on. All of them when absent. */
  only?: ReadonlySet<string>;
  /** Changes to leave out, each with the check that it failed. */
  withheld?: ReadonlyMap<string, Skip>;
  style?: InjectStyle | BehaviourStyle;
  /** Whether the signatures that a published package exports may change. */
  publicApi?: boolean;
  /** Path of the test setup file to write. */
  setup?: string;
  /** Paths of the composition roots. */
  roots?: readonly string[];
  /** Path of the composition module to write or extend. */
  services?: string;
}
