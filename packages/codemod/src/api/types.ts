// The public API. This file is published as the package's declarations, so it imports nothing.

export type RecipeName =
  | 'inject'
  | 'open'
  | 'extract-class'
  | 'subclass'
  | 'clone'
  | 'resettable'
  | 'behaviour-module'
  | 'behavior-module'
  | 'eliminate'
  | 'migrate';

export interface ScanOptions {
  /** What other paths are relative to. The process's working directory by default. */
  cwd?: string;
  /** Files and folders to work on. The whole project around them is read. `cwd` by default. */
  paths?: readonly string[];
  /** Called at the start of each long step. */
  onProgress?: (step: string) => void;
}

export interface SurveyOptions extends ScanOptions {
  /** Plan every recipe, to learn which would succeed. That takes several times as long. */
  recipes?: boolean;
  /** The composition roots to try `eliminate` with. Naming one switches `recipes` on. */
  roots?: readonly string[];
}

export interface ScanReport {
  version: 1;
  /** Those declared in the given paths, the most reached first. */
  singletons: ScannedSingleton[];
  /** Their ids in the order to work in: each after those that it depends on, and a cycle's members together. */
  order: string[];
  /** The groups of ids that depend on each other. */
  cycles: string[][];
  problems: FileProblem[];
}

export interface ScannedSingleton {
  /** `file#name` */
  id: string;
  name: string;
  /** What its users call it. Unlike `name`, it is never `default`, nor the variable behind an accessor. */
  displayName: string;
  file: string;
  line: number;
  kind: 'accessor' | 'static-state' | 'module-state' | 'exported-instance' | 'global';
  accesses: { file: string; line: number; column: number }[];
  /** Set for the `appServices()` of `eliminate --services`: its accesses outside the tests and the roots. */
  edges?: { file: string; line: number; column: number }[];
  /** The names of the fields or variables that change. */
  state: string[];
  /** The files, tests aside, that reach it and are not seen to change it. */
  readers: string[];
  /** The files, tests aside, that change it. */
  writers: string[];
  /** The test files that reach it, change it or mock its module. */
  tests: string[];
  /** The ids of the singletons that its own code reaches. */
  dependsOn: string[];
  /** What each recipe that applies would do, where they were tried. */
  recipes?: RecipeTrial[];
  /** The command that previews its rewrite. Absent where the recipes were tried and none would rewrite anything. */
  command?: string;
}

export interface RecipeTrial {
  name: RecipeName;
  /** How many sites it would rewrite. */
  rewritten: number;
  skipped: number;
  /** The reasons for the skips. */
  reasons: string[];
}

export interface FileProblem {
  file: string;
  message: string;
}

export interface PlanOptions extends ScanOptions {
  /** The singletons to work on, each as `Name` or `file#Name`. All of them by default. */
  only?: readonly string[];
  /** The last two are for `behaviour-module`, the others for `inject` and `migrate`. */
  style?: 'auto' | 'value' | 'provider' | 'deps' | 'mixin' | 'class';
  /** Whether the signatures that a published package exports may change. */
  publicApi?: boolean;
  /** The test setup file to write. */
  setup?: string;
  /** The composition roots. */
  roots?: readonly string[];
  /** The composition module that `eliminate` writes or extends. */
  services?: string;
  /** Back out the changes that add a type error. Off for `plan` by default, and on for `apply`. */
  checkTypes?: boolean;
}

export interface RewriteReport {
  version: 1;
  changedFiles: string[];
  rewritten: { singleton: string; file: string; line: number }[];
  skipped: { singleton: string; file: string; line: number; reason: string; message: string }[];
  /** What to know about the rewrite, or to do after it. */
  notes: { singleton?: string; message: string }[];
  problems: FileProblem[];
  /** Where types were checked: the edited files and importers that the check could not see, or only in part. */
  unchecked?: FileProblem[];
}

export interface RewritePlan extends RewriteReport {
  /** The text of each changed file, without its BOM. A new file has no `before`. */
  files: { path: string; before: string | undefined; after: string }[];
}

export interface ApplyOptions {
  /** Write even if the git tree has uncommitted changes. */
  force?: boolean;
  /** Back out the changes that add a type error. On, unless `plan` was given `false`. */
  checkTypes?: boolean;
  /** A shell command that gets the changed files as arguments. */
  formatter?: string;
  /** Shell commands that must pass before the rewrite. Edits that make one fail are backed out. */
  verify?: readonly string[];
  /** Aborting puts every file back. */
  signal?: AbortSignal;
  onProgress?: (step: string) => void;
}

/** Lists the singletons and who reaches them. */
export declare function scan(options?: SurveyOptions): Promise<ScanReport>;

/** Works out what a recipe would do. Nothing is written. */
export declare function plan(recipe: RecipeName, options?: PlanOptions): Promise<RewritePlan>;

/** Writes all of a plan's files or none, and reports what was kept in the end. It takes the object that `plan` gave. */
export declare function apply(plan: RewritePlan, options?: ApplyOptions): Promise<RewriteReport>;

export declare const RECIPE_NAMES: readonly RecipeName[];

/** A run that cannot go ahead, or was undone, for a cause that the user can mend. */
export declare class Refusal extends Error {}
