const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uffff';

/**
 * The `primaryLocationLineHash` of each line, as GitHub's `upload-sarif` action works it out: a polynomial hash of the
 * first 100 characters from the line's start, blanks aside, and then the count of lines so far with that hash.
 */
export function lineHashes(text: string): string[] {
  const packed = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE;
  const starts = [0, ...[...packed.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const counts = new Map<string, number>();
  return starts.map((start) => {
    const hash = hashOf(packed.slice(start, start + WINDOW).padEnd(WINDOW, '\0'));
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    return `${hash}:${count}`;
  });
}

function hashOf(window: string): string {
  let hash = 0n;
  for (let index = 0; index < WINDOW; index++)
    hash = BigInt.asUintN(64, hash * BASE + BigInt(window.charCodeAt(index)));
  return hash.toString(16);
}
