import path from 'node:path';
import { asObject, readJsonObject } from '@unsingleton/analysis/source';

const LINES = {
  vitest: "in vitest's config: import { isolate } from 'unsingleton/vitest', then plugins: [isolate()]",
  jest: "in jest's config: const { isolate } = require('unsingleton/jest'), then module.exports = isolate({ …config })",
  mocha: 'in the command: mocha --require unsingleton/mocha',
  '--test': 'in the command: node --import unsingleton/node-test --test',
};

/** Gives the line of the runner that the command names, itself or through a script, or else every runner's. */
export function missingLineMessage(command: readonly string[]): string {
  const scripts = asObject(readJsonObject('package.json')?.scripts) ?? {};
  const words = command.flatMap((word) => [
    word,
    ...String(Object.hasOwn(scripts, word) ? scripts[word] : '').split(/\s+/),
  ]);
  const names = new Set(words.map((word) => path.parse(word).name));
  const named = Object.entries(LINES).filter(([runner]) => names.has(runner));
  const lines = (named.length > 0 ? named : Object.entries(LINES)).map(([, line]) => `  ${line}`);
  return ['No test ran with isolation. If the command does run tests, it lacks one line:', ...lines].join('\n');
}
