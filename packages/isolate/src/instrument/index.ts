// The part that needs the parser. It is bundled by itself, and loaded only when a file is not in the cache.

import MagicString from 'magic-string';
import type { Insertion } from './code.js';
import type { SourceMap } from './source-maps.js';

export { insertionsFor } from './instrument.js';

/** A map from the code with its insertions to the code without. */
export function mapOfInsertions(file: string, code: string, insertions: readonly Insertion[]): SourceMap {
  const text = new MagicString(code);
  for (const [offset, inserted] of insertions) text.appendLeft(offset, inserted);
  return { ...text.generateMap({ source: file, includeContent: true, hires: 'boundary' }) };
}
