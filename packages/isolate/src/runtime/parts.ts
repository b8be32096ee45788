import { isObject } from './reflection.js';
import type { Root } from './roots.js';
import { valueOf, type Entries, type View } from './view.js';

/** What one view of an object, or of a root, held when it was recorded. */
export interface Part {
  view: View;
  entries: Entries;
  /** With `index`, it finds the same part in another snapshot. */
  target: object;
  index: number;
  root: Root;
  /** How the object was reached. A root has no link. */
  link?: Link;
}

export interface Link {
  parent: Part;
  key: unknown;
  singleton: string;
}

/** An object that is yet to be recorded. */
export interface Visit {
  target: object;
  link: Link;
}

export interface Change {
  part: Part;
  current: Entries;
  /** Those that differ and are ours to undo. None where only their order does. */
  keys: unknown[];
}

export function singletonAt({ link, root }: Part, key: unknown): string {
  return link?.singleton ?? root.idsOf(key)[0];
}

export function visitsFrom(parent: Part): Visit[] {
  const visits: Visit[] = [];
  for (const [key, entry] of parent.entries) {
    const target = valueOf(entry);
    if (isObject(target)) visits.push({ target, link: { parent, key, singleton: singletonAt(parent, key) } });
  }
  return visits;
}
