/** Every reason to leave a site alone, with what the user can do about it. */
export const SKIP_ADVICE = {
  // Any recipe
  'verify-failed': 'The code failed a check with this change, so it was backed out. Make the change by hand.',
  'eslint-disabled': 'An eslint-disable comment says to leave it alone. Remove the comment to have it rewritten.',
  'read-only-file': 'Generated, Flow, Vue and Svelte files are read but never edited. Make the change by hand.',
  'outside-paths': 'A file that would have to change lies outside the given paths. Add it to them.',
  'unreadable-dependent': 'A file that could not be read may depend on it. Fix the files under "problems" first.',
  'name-taken': 'A name that the recipe needs is in use. Rename what has it.',
  'unsupported-shape': 'It is written in a way that the recipe does not know. Try another recipe.',
  // open, subclass, clone, behaviour-module
  'no-class': 'The recipe works on a class. Try resettable or extract-class.',
  'shared-through-new': 'Code relies on what a second `new` does. Make it call the accessor first.',
  'shared-through-subclass': 'A subclass relies on sharing with its parent. Make it name the parent first.',
  'used-while-constructed': 'Code that the constructor runs asks for the instance. Pass `this` to that code first.',
} as const satisfies Record<string, string>;

export type SkipReason = keyof typeof SKIP_ADVICE;

/** Thrown by a check, however deep, to leave a site alone. `detail` says what was found, as a sentence. */
export class Skip {
  constructor(
    readonly reason: SkipReason,
    readonly detail?: string,
  ) {}

  get message(): string {
    return this.detail ? `${this.detail} ${SKIP_ADVICE[this.reason]}` : SKIP_ADVICE[this.reason];
  }
}

export function attempt<Result>(work: () => Result): Result | Skip {
  try {
    return work();
  } catch (error) {
    if (error instanceof Skip) return error;
    throw error;
  }
}
