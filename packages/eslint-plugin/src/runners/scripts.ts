import { asObject, asStrings } from '@unsingleton/analysis/source';
import type { Runner } from './runners.js';

/** The commands in the scripts of a package.json, each as its words. */
export function scriptCommands(manifest: Record<string, unknown>): string[][] {
  return asStrings(Object.values(asObject(manifest.scripts)))
    .flatMap((script) => script.split(/&&|\|\||;/))
    .map((command) => command.split(/[\s='"]+/).filter((word) => word !== ''));
}

/** Those that start a runner. */
export function commandsOf(manifest: Record<string, unknown>, runner: Runner): string[][] {
  return scriptCommands(manifest).filter((words) => words.some((word) => runner.command.test(word)));
}

export function flagValues(words: string[], flags: string[]): string[] {
  return words.filter((_, index) => flags.includes(words[index - 1] ?? ''));
}
