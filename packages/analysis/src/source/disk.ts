import fs from 'node:fs';
import path from 'node:path';
import stripJsonComments from 'strip-json-comments';
import { readSourceFile } from './encoding.js';

/** The folder itself, then each one above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let current = folder, previous; current !== previous; previous = current, current = path.dirname(current)) {
    yield current;
  }
}

/** Whether `file` is `folder` or lies under it. Both are absolute and normalised. */
export function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

export function isFile(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The names in a folder, sorted. None if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Reads a JSON object that may have comments and trailing commas. Throws if the file holds anything else. */
export function readJsonObject(file: string): Record<string, unknown> {
  const json = stripJsonComments(readSourceFile(file).text, { trailingCommas: true });
  return asObject(JSON.parse(json.trim() || '{}'));
}

export function asObject(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Record<string, unknown>) : {};
}

/** The strings of a value that may be one string, a list, or neither. */
export function asStrings(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}

/** The top-level keys of a YAML file, each with its one value or its list. None if it cannot be read. */
export function readYamlLists(file: string): Record<string, string[]> {
  let yaml: string;
  try {
    yaml = isFile(file) ? readSourceFile(file).text.replace(/(?:^|\s)#.*/g, '') : '';
  } catch {
    return {};
  }
  const itemsIn = (list: string): string[] =>
    [...list.matchAll(/'([^']+)'|"([^"]+)"|([^\s,'"[\]-][^\s,\]]*)/g)].map((item) => item[1] ?? item[2] ?? item[3]!);
  const entries = [...yaml.matchAll(/^["']?([\w-]+)["']?:(.*(?:\r?\n(?![\w"']).*)*)/gm)];
  return Object.fromEntries(entries.map(([, key, list = '']) => [key, itemsIn(list)]));
}
