import { RESERVED_WORDS } from '@unsingleton/analysis';
import path from 'node:path';

/** `rate-limit` and `rateLimit` give `RateLimit`. */
export function pascalCase(name: string): string {
  const words = (/[a-z]/.test(name) ? name : name.toLowerCase()).split(/[^\p{L}\p{N}]+/u);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** `URLParser` gives `urlParser`. */
export function camelCase(name: string): string {
  return pascalCase(name).replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (capitals) => capitals.toLowerCase());
}

/** Whether a variable, and a field that keeps it, may be called so. */
export function isAllowedName(name: string): boolean {
  return /^[\p{L}_$]/u.test(name) && !RESERVED_WORDS.has(name) && name !== 'constructor';
}

/** The first candidate that is free, or else the last one with a number. */
export function freeName(candidates: readonly string[], isTaken: (name: string) => boolean): string {
  const isFree = (name: string): boolean => isAllowedName(name) && !isTaken(name);
  const free = candidates.find(isFree);
  if (free) return free;
  const stem = (candidates.at(-1) ?? '').replace(/^(?![\p{L}_$])/u, '_');
  let number = 2;
  while (!isFree(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/** What a file is called: its name without the extension, or its folder's for an index. */
export function fileStem(file: string): string {
  const { name, dir } = path.posix.parse(file);
  const folder = path.posix.basename(dir);
  return name === 'index' && !/^(src|lib|\.*)$/.test(folder) ? folder : name;
}

export function isIdentifier(name: string): boolean {
  return /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name);
}

/** Whether a member's name can follow a dot. */
export function isPlainName(name: string): boolean {
  return isIdentifier(name.replace(/^#/, ''));
}
