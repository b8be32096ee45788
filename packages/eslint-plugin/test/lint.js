import path from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { temporaryProject } from '../../../test/support/workspace.js';
import plugin from '../src/index.ts';
import { idleAdvice } from './advice.js';

export function eslintIn(cwd, ...configs) {
  const base = {
    files: ['**/*.{js,cjs,mjs,jsx,ts,tsx}'],
    languageOptions: { parser: tseslint.parser },
    plugins: { unsingleton: plugin },
  };
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig: [base, ...configs] });
}

/** Every message, with `at` as `file:line`. */
export function lint(files, ...configs) {
  return lintFolder(temporaryProject(files), ...configs);
}

export async function lintFolder(folder, ...configs) {
  const results = await eslintIn(folder, ...configs).lintFiles('.');
  const messages = results.flatMap(({ filePath, messages }) => {
    const file = path.relative(folder, filePath).replaceAll(path.sep, '/');
    return messages.map((message) => ({ ...message, file, at: `${file}:${message.line}` }));
  });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages;
}

export function markedLines(files) {
  return Object.entries(files).flatMap(([file, text]) =>
    String(text)
      .split('\n')
      .flatMap((line, index) => (/\/\/ reported\b/.test(line) ? [`${file}:${index + 1}`] : [])),
  );
}

/**
 * A test for each case: exactly the lines marked `// reported` are reported, once each, and each recipe that a
 * message names rewrites something there.
 * A case is the text of the file `main`, or several files, among which `options` and `settings` may stand.
 */
export function testRule(rule, cases, layout) {
  testCases((options = {}) => ({ [`unsingleton/${rule}`]: ['error', options] }), cases, layout);
}

/** The same, for one rule with the options that the `essential` preset gives it. */
export function testEssential(rule, cases, layout) {
  const id = `unsingleton/${rule}`;
  testCases(() => ({ [id]: plugin.configs.essential.rules[id] }), cases, layout);
}

function testCases(rulesWith, cases, { shared = {}, main = 'src/main.ts' } = {}) {
  it.each(Object.entries(cases))('%s', async (_, given) => {
    const { options, settings, ...own } = typeof given === 'string' ? { [main]: given } : given;
    const files = { ...shared, ...own };
    const folder = temporaryProject({ 'package.json': {}, ...files });
    const messages = await lintFolder(folder, { rules: rulesWith(options), settings: { unsingleton: settings } });
    expect(messages.map(({ at }) => at).sort()).toEqual(markedLines(files).sort());
    expect(await idleAdvice(folder, messages)).toEqual([]);
  });
}
