import path from 'node:path';
import type { EntryRole, ImportResolver } from '@unsingleton/analysis';
import { asStrings, dependenciesOf, targetsOf, type Package } from '@unsingleton/analysis/source';
import { scriptCommands } from '../runners/scripts.js';

const RUNS_FILE = /^(node|nodemon|tsx|ts-node(-dev|-esm)?|vite-node|babel-node|esno|jiti|bun|deno|electron)$/;
/** The word after these is not the program. */
const TAKES_VALUE = /^(-r|--require|--import|--(experimental-)?loader|--preload|-w|--watch-path|-i|--ignore)$/;
const SOURCE_PATH = /^[^-*][^*]*\.[cm]?[jt]sx?$/;

/** The files at which a package's programs start, as its package.json has them. Paths are absolute. */
export function entriesOf(resolver: ImportResolver, owner: Package): Map<string, EntryRole> {
  const { bin, main } = owner.manifest;
  const sources = (targets: string[], role: EntryRole): [string, EntryRole][] =>
    targets.flatMap((target) => {
      const source = resolver.sourceOfEntry(owner, path.extname(target) ? target : `${target}.js`);
      return source ? [[source, role]] : [];
    });
  const run = [...targetsOf(bin), ...scriptCommands(owner.manifest).flatMap(programIn)];
  return new Map([
    ...sources(asStrings(main), 'electron' in dependenciesOf(owner) ? 'run' : 'main'),
    ...sources(run, 'run'),
  ]);
}

function programIn(words: string[]): string[] {
  const runner = words.findIndex((word) => RUNS_FILE.test(word));
  if (runner < 0 || words.includes('--test')) return [];
  const isProgram = (word: string, index: number): boolean =>
    index > runner && SOURCE_PATH.test(word) && !TAKES_VALUE.test(words[index - 1] ?? '');
  return words.filter(isProgram).slice(0, 1);
}
