export interface Sharing {
  isolate?: boolean;
  pool?: unknown;
  /** Only in vitest 3. */
  poolOptions?: Record<string, { isolate?: boolean } | undefined>;
}

/** Whether test files share their modules. */
export function sharesModules({ isolate, pool, poolOptions }: Sharing): boolean {
  return (poolOptions?.[String(pool)]?.isolate ?? isolate) === false;
}
