/** How a file loads others, which is the condition that Node sets for it. */
export type Loader = 'import' | 'require';

const TEST_CONDITION = /test|mock|jest|storybook|cypress|playwright/i;
/** These name one module in several formats. Any other condition may name another module. */
const FORMAT_CONDITION = /^(?:import|require|default|module(?:-sync)?|types(?:@.*)?|typings)$/;

/**
 * The targets of an entry of `exports` or `imports`, starting with the one that Node picks. That one may be a build's
 * output that cannot be traced to its source, so the others follow, but for those that only a test run gets.
 */
export function targetsFor(entry: unknown, loader: Loader): string[] {
  const active = ['node', 'node-addons', 'module-sync', 'default', loader];
  const picked = targetsWhere(entry, (condition) => active.includes(condition));
  return [...picked, ...targetsWhere(entry, (condition) => !TEST_CONDITION.test(condition))];
}

/** Whether the platform, the mode or a test runner has a say in what an entry leads to. */
export function dependsOnEnvironment(entry: unknown): boolean {
  if (typeof entry !== 'object' || entry === null) return false;
  const isOwnChoice = (key: string): boolean => !Array.isArray(entry) && !FORMAT_CONDITION.test(key);
  return Object.entries(entry).some(([key, value]) => isOwnChoice(key) || dependsOnEnvironment(value));
}

function targetsWhere(entry: unknown, holds: (condition: string) => boolean): string[] {
  if (typeof entry === 'string') return [entry];
  if (typeof entry !== 'object' || entry === null) return [];
  return Object.entries(entry).flatMap(([key, value]) =>
    Array.isArray(entry) || holds(key) ? targetsWhere(value, holds) : [],
  );
}
