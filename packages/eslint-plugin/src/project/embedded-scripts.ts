import { componentScripts, readSourceFile } from '@unsingleton/analysis/source';

/** Where a script lies in the file that it was cut out of, by a processor or by oxlint. */
export interface Embedding {
  linesBefore: number;
  /** Whether it is a `<script setup>` or the script of a Svelte component. */
  runsForEachComponent: boolean;
}

const SHORTEST_PROBE = 8;

/** Looks for the script in the file on disk. An editor's text may not be saved yet, so a start that matches will do. */
export function embeddingOf(script: string, file: string): Embedding | undefined {
  const text = textOf(file);
  const code = script.trimStart();
  const start = startIn(text, code);
  if (start < 0) return undefined;
  const linesIn = (part: string): number => part.split('\n').length - 1;
  return {
    linesBefore: linesIn(text.slice(0, start)) - linesIn(script.slice(0, script.length - code.length)),
    runsForEachComponent: componentScripts(file, text).some((block) => block.start <= start && start < block.end),
  };
}

function startIn(text: string, code: string): number {
  const start = text.indexOf(code);
  return start >= 0 || code.length <= SHORTEST_PROBE ? start : startIn(text, code.slice(0, code.length / 2));
}

function textOf(file: string): string {
  try {
    return readSourceFile(file).text;
  } catch {
    return '';
  }
}
