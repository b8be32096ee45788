// c8 and `node --experimental-test-coverage` read V8's offsets against the file on disk. For a file with no source map,
// the insertions are taken out of those offsets before anyone reads them.

import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import v8 from 'node:v8';
import type { Insertion } from '../../instrument/code.js';
import { instrument } from '../../instrument/instrumenter.js';
import { isWanted } from './compiled.js';

interface Range {
  startOffset: number;
  endOffset: number;
}

interface Script {
  url: string;
  functions: { functionName: string; ranges: Range[] }[];
}

interface Coverage {
  result: Script[];
  'source-map-cache'?: Record<string, unknown>;
}

export function correctCoverageAtExit(root: string): void {
  const folder = process.env.NODE_V8_COVERAGE;
  if (!folder) return;
  process.on('exit', () => {
    // This also sets the counts to zero, so what Node writes after it holds nothing of the user's.
    v8.takeCoverage();
    const own = fs
      .readdirSync(folder)
      .filter((name) => name.startsWith(`coverage-${process.pid}-`) && name.endsWith('-0.json'));
    for (const file of own.map((name) => path.join(folder, name))) {
      const coverage: Coverage = JSON.parse(fs.readFileSync(file, 'utf8'));
      for (const script of coverage.result) if (!coverage['source-map-cache']?.[script.url]) correct(script, root);
      fs.writeFileSync(file, JSON.stringify(coverage));
    }
  });
}

function correct(script: Script, root: string): void {
  const file = script.url.startsWith('file:') ? fileURLToPath(script.url) : script.url;
  if (!isWanted(file) || !fs.existsSync(file)) return;
  const code = fs.readFileSync(file, 'utf8');
  const insertions = instrument({ file, root, code });
  const added = insertions.reduce((sum, [, text]) => sum + text.length, 0);
  // It may have loaded before the plug-in did.
  if ((script.functions[0]?.ranges[0]?.endOffset ?? 0) < code.length + added - 1) return;
  const original = (range: Range): Range => ({
    ...range,
    startOffset: withoutInsertions(range.startOffset, insertions),
    endOffset: withoutInsertions(range.endOffset, insertions),
  });
  const isEmpty = ({ startOffset, endOffset }: Range): boolean => startOffset === endOffset;
  script.functions = script.functions
    .map((fn) => ({ ...fn, ranges: fn.ranges.map(original).filter((range) => !isEmpty(range)) }))
    .filter(({ ranges }) => ranges.length > 0);
}

function withoutInsertions(offset: number, insertions: readonly Insertion[]): number {
  let rest = offset;
  for (const [at, { length }] of insertions) if (rest > at) rest = Math.max(at, rest - length);
  return rest;
}
