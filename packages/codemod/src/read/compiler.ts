import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

export type Compiler = typeof TypeScript;

const VERSION = '6.0';

/** Loads our TypeScript, or gives the reason why not. It is large, so nothing loads it before a file needs a check. */
export function loadCompiler(): Compiler | string {
  const require = createRequire(import.meta.url);
  const advice = `Install typescript@~${VERSION} beside unsingleton`;
  try {
    // Where ours is not installed, the name leads to the user's copy, whose API may differ.
    const { version } = require('typescript/package.json') as { version: string };
    if (!version.startsWith(`${VERSION}.`)) return `that takes TypeScript ${VERSION}, not ${version}. ${advice}`;
    return require('typescript') as Compiler;
  } catch (error) {
    return `TypeScript could not be loaded (${(error as Error).message.split('\n')[0]}). ${advice}`;
  }
}
