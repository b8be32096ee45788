export type RunnerName = 'vitest' | 'jest' | 'mocha' | 'node:test';

/** Where a test runner is told what to load. */
export interface Runner {
  name: RunnerName;
  /** What a test file imports it as. */
  specifier: string;
  /** The words of a command that starts it. */
  command: RegExp;
  /** The runner takes the first of these that exists. */
  configFiles: string[];
  /** Its part of package.json. */
  manifestKey?: string;
  /** The options that name files in which hooks can be added. */
  setupKeys: string[];
  setupFlags: string[];
}

const withExtensions = (name: string, extensions: string): string[] =>
  extensions.split(' ').map((extension) => `${name}.${extension}`);
const SCRIPTS = 'ts mts cts js mjs cjs';

export const RUNNERS: Runner[] = [
  {
    name: 'vitest',
    specifier: 'vitest',
    command: /(^|\/)vitest(\.mjs)?$/,
    configFiles: ['vitest.workspace', 'vitest.config', 'vite.config'].flatMap((name) => withExtensions(name, SCRIPTS)),
    setupKeys: ['setupFiles'],
    setupFlags: [],
  },
  {
    name: 'jest',
    specifier: '@jest/globals',
    command: /(^|\/)jest(\.js)?$/,
    configFiles: withExtensions('jest.config', `${SCRIPTS} json`),
    manifestKey: 'jest',
    // Jest's `setupFiles` run before there is an `afterEach`.
    setupKeys: ['setupFilesAfterEnv'],
    setupFlags: ['--setupFilesAfterEnv'],
  },
  {
    name: 'mocha',
    specifier: 'mocha',
    command: /(^|\/)(_|ts-|electron-)?mocha(\.js)?$/,
    configFiles: withExtensions('.mocharc', 'cjs js mjs yaml yml jsonc json'),
    manifestKey: 'mocha',
    setupKeys: ['require', 'file'],
    setupFlags: ['--require', '-r', '--file'],
  },
  {
    name: 'node:test',
    specifier: 'node:test',
    command: /^--test$/,
    configFiles: [],
    setupKeys: [],
    setupFlags: ['--import', '--require', '-r'],
  },
];

/** Whether a specifier names the plug-in that restores singletons after each test. */
export function isIsolatePlugin(specifier: string): boolean {
  return /^(unsingleton|@unsingleton\/isolate)\/(vitest|jest|mocha|node-test)$/.test(specifier);
}
