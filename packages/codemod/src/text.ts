// Controls, and the marks that reorder text on the screen.
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Makes text from the user's files safe to show on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The same for text whose line ends and tabs are layout. */
export function printableLines(text: string): string {
  return text.replace(/\r(?=\n|$)/g, '').replace(/[^\n\t]+/g, printable);
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** A word as a POSIX shell reads it back. */
export function shellWord(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Breaks each line at spaces. One that is indented is code to copy or a tool's output, and stays whole. */
export function wrapped(text: string, width: number): string {
  const line = new RegExp(`(.{1,${width}}|\\S+)(?: +|$)`, 'g');
  return text.replace(/^\S.*$/gm, (whole) => whole.replace(line, '$1\n').trimEnd());
}

const MOST_NAMES = 6;

/** `a, b and c`, or the first few of many and their number. */
export function listed(names: readonly string[]): string {
  const all = [...new Set(names)];
  const shown =
    all.length > MOST_NAMES ? [...all.slice(0, MOST_NAMES - 1), `${all.length - MOST_NAMES + 1} more`] : all;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
