import type { PlanOptions } from '../api/types.js';

/** jscodeshift's own options, and those that it passes through. */
export type RunnerOptions = Record<string, unknown>;

/** What a worker asks of the planning process. */
export interface PlanRequest {
  recipe: string;
  options: PlanOptions;
  runnerOptions: RunnerOptions;
  /** One of the files that jscodeshift hands over, by its real path. */
  sample: string;
  /** The module of jscodeshift that runs the transform, where there is one. */
  runnerModule: string | undefined;
}

export interface PlanAnswer {
  /** By absolute, real path. */
  outcomes: Record<string, Outcome>;
  summary: string;
  /** Set when nothing may be written. */
  refusal?: string;
}

/** `before` is the text that jscodeshift reads, and `after` the bytes to write, in base64. */
export type Outcome = { before: string; after: string } | { problem: string };
