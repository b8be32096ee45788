/** Every reason to leave a site alone, with what the user can do about it. */
export const SKIP_ADVICE = {
  'verify-failed': 'A --verify command failed with this change, so it was backed out. Make the change by hand.',
} as const satisfies Record<string, string>;

export type SkipReason = keyof typeof SKIP_ADVICE;
