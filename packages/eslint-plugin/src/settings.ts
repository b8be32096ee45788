/** What `settings.unsingleton` may hold. Paths and globs are relative to the working directory. */
export interface Settings {
  /** Singletons that are kept on purpose: a name, a file or glob, a package, or `file#Name`. */
  allow: readonly string[];
  /** The composition roots, which may reach any singleton. */
  roots: readonly string[];
  /** Files that are tests, besides those with a usual name. */
  testFiles: readonly string[];
  /** The files that the test runner loads before each test file. */
  setupFiles: readonly string[];
  /** More names that mark an accessor, besides `instance`, `getInstance` and their like. */
  accessorNames: readonly string[];
  /** More factories and classes whose results hold state, as `package#export` or a bare name. */
  storeFactories: readonly string[];
}

const DEFAULTS: Settings = {
  allow: [],
  roots: [],
  testFiles: [],
  setupFiles: [],
  accessorNames: [],
  storeFactories: [],
};

/** ESLint checks a rule's options but not its settings, where a typing mistake would pass unseen. */
export function readSettings({ unsingleton: given }: Record<string, unknown>): Settings {
  if (given === undefined) return DEFAULTS;
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new TypeError('settings.unsingleton must be an object.');
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(DEFAULTS, key)) {
      throw new TypeError(`settings.unsingleton.${key} is unknown. Use ${Object.keys(DEFAULTS).join(', ')}.`);
    }
    if (!Array.isArray(value) || value.some((each) => typeof each !== 'string' || each === '')) {
      throw new TypeError(`settings.unsingleton.${key} must be a list of strings, none of them empty.`);
    }
  }
  return { ...DEFAULTS, ...Object.fromEntries(entries) };
}
