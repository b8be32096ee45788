import { styleText } from 'node:util';
import { tuneForHeapInUse } from './engine.js';

type Style = Parameters<typeof styleText>[0];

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

/** JSON itself escapes only some of what a terminal acts on. */
export function toJson(value: unknown): string {
  return `${printableLines(JSON.stringify(value, null, 2))}\n`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export type Paint = (style: Style, text: string) => string;

export function painterFor(stream: NodeJS.WriteStream): Paint {
  const hasColours = stream.isTTY && stream.hasColors();
  return (style, text) => (hasColours ? styleText(style, text, { validateStream: false }) : text);
}

/** Runs `work` with a line on the terminal that names the current step. Logs and pipes get none of it. */
export async function withProgress<Result>(
  work: (onProgress: (step: string) => void) => Result,
): Promise<Awaited<Result>> {
  const isLive = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const show = (text: string): void => void (isLive && process.stderr.write(`\r\x1b[K${text}`));
  try {
    return await work((step) => {
      tuneForHeapInUse();
      show(`${step}…`);
    });
  } finally {
    show('');
  }
}
