import { styleText } from 'node:util';
import { printableLines } from '../text.js';
import { tuneForHeapInUse } from './engine.js';

type Style = Parameters<typeof styleText>[0];

/** JSON itself escapes only some of what a terminal acts on. */
export function toJson(value: unknown): string {
  return `${printableLines(JSON.stringify(value, null, 2))}\n`;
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
