import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { UnreadableSourceError } from './errors.js';
import { checkSize } from './limits.js';

/** How a file is saved. `latin1` stands for every legacy code page, as it gives each byte back unchanged. */
export interface Encoding {
  charset: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  bom: boolean;
}

export interface DecodedSource {
  /** Without its BOM. Line ends are as on disk. */
  text: string;
  encoding: Encoding;
}

const UTF8_BOM = [0xef, 0xbb, 0xbf];
const BOMS = { utf8: UTF8_BOM, latin1: UTF8_BOM, utf16le: [0xff, 0xfe], utf16be: [0xfe, 0xff] } as const;

/** Throws `UnreadableSourceError` for a file that cannot be opened, is too large or is not text. */
export function readSourceFile(file: string): DecodedSource {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new UnreadableSourceError('It is not a regular file');
    checkSize(stats.size);
    return decodeSource(fs.readFileSync(file));
  } catch (error) {
    if (error instanceof UnreadableSourceError) throw error;
    throw new UnreadableSourceError(`It cannot be opened: ${(error as Error).message.split(',')[0]}`);
  }
}

export function decodeSource(bytes: Buffer): DecodedSource {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new UnreadableSourceError('It is saved as UTF-32. Save it as UTF-8');
  }
  const charset = charsetOf(bytes);
  const bom = startsWith(bytes, BOMS[charset]);
  const body = bytes.subarray(bom ? BOMS[charset].length : 0);
  if (charset === 'latin1' && body.includes(0)) throw new UnreadableSourceError('It holds binary data, not text');
  if (charset.startsWith('utf16') && body.length % 2 === 1) {
    throw new UnreadableSourceError('It is saved as UTF-16 and ends in half a character');
  }
  const text = charset === 'utf16be' ? Buffer.from(body).swap16().toString('utf16le') : body.toString(charset);
  return { text, encoding: { charset, bom } };
}

/** The inverse of `decodeSource`. What Latin-1 cannot hold becomes an escape, valid in names and in strings. */
export function encodeSource(text: string, { charset, bom }: Encoding): Buffer {
  const storable = charset === 'latin1' ? text.replace(/[\u{100}-\u{10ffff}]/gu, escapeCharacter) : text;
  const body = charset === 'utf16be' ? Buffer.from(storable, 'utf16le').swap16() : Buffer.from(storable, charset);
  return bom ? Buffer.concat([Buffer.from(BOMS[charset]), body]) : body;
}

function charsetOf(bytes: Buffer): Encoding['charset'] {
  if (startsWith(bytes, BOMS.utf16le)) return 'utf16le';
  if (startsWith(bytes, BOMS.utf16be)) return 'utf16be';
  // Code starts with ASCII, so without a BOM it is every other byte that gives UTF-16 away.
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf16be';
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

function startsWith(bytes: Buffer, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function escapeCharacter(character: string): string {
  const hex = character.codePointAt(0)!.toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}
