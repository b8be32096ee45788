import { isObject } from './reflection.js';

export type Entries = ReadonlyMap<unknown, unknown>;

/** The entry for a property that is more than a plain value: it has a getter, or is hidden or read-only. */
export class Described {
  readonly #descriptor: PropertyDescriptor;

  constructor(descriptor: PropertyDescriptor) {
    this.#descriptor = descriptor;
  }

  /** Unlike `instanceof`, a brand check runs no trap of a proxy. */
  static descriptorOf(entry: unknown): PropertyDescriptor | undefined {
    return isObject(entry) && #descriptor in entry ? entry.#descriptor : undefined;
  }
}

export function valueOf(entry: unknown): unknown {
  const descriptor = Described.descriptorOf(entry);
  return descriptor ? descriptor.value : entry;
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const [first, second] = [Described.descriptorOf(a), Described.descriptorOf(b)];
  return (
    !!first && !!second && Object.is(first.value, second.value) && first.get === second.get && first.set === second.set
  );
}

/** The keys that only one side has, or for which the two differ. */
export function differingKeys(a: Entries, b: Entries): unknown[] {
  const changed = [...a.keys()].filter((key) => !b.has(key) || !isSame(a.get(key), b.get(key)));
  return [...changed, ...[...b.keys()].filter((key) => !a.has(key))];
}

export function listEntries(values: Iterable<unknown>): Entries {
  const entries = new Map<number, unknown>();
  for (const value of values) entries.set(entries.size, value);
  return entries;
}

/** Reads and writes one part of an object, such as its properties or its `#private` fields, as keys with values. */
export interface View {
  /** Whether the keys are positions. */
  readonly isList?: boolean;
  /** Whether a write goes through a library, which tells its subscribers. */
  readonly notifies?: boolean;
  read(): Entries;
  matches(entries: Entries): boolean;
  write(wanted: Entries): void;
  /** A key as a step of a path, such as `.name` or `[0]`. */
  stepOf(key: unknown): string;
  /** The number of entries, for a view that knows it without reading them. */
  size?(): number;
  /** Whether a difference is a mocking library's doing, and so not ours to undo. */
  isMocked?(key: unknown, before: unknown, after: unknown): boolean;
}

export abstract class KeyedView implements View {
  protected abstract keys(): readonly unknown[];
  protected abstract get(key: unknown): unknown;
  protected abstract set(key: unknown, entry: unknown): void;
  protected delete?(key: unknown): void;
  abstract stepOf(key: unknown): string;

  read(): Entries {
    const entries = new Map();
    for (const key of this.keys()) entries.set(key, this.get(key));
    return entries;
  }

  matches(entries: Entries): boolean {
    const keys = this.keys();
    if (keys.length !== entries.size) return false;
    let index = 0;
    for (const [key, entry] of entries) {
      if (!Object.is(keys[index++], key) || !isSame(entry, this.get(key))) return false;
    }
    return true;
  }

  write(wanted: Entries): void {
    for (const key of this.keys()) if (!wanted.has(key)) this.delete?.(key);
    const present = this.keys();
    let inOrder = 0;
    for (const [key, entry] of wanted) {
      if (inOrder < present.length && Object.is(present[inOrder], key)) {
        inOrder += 1;
        if (isSame(entry, this.get(key))) continue;
      } else {
        // Order is state too, and only deleting a key moves it to the end.
        inOrder = Infinity;
        this.delete?.(key);
      }
      this.set(key, entry);
    }
  }
}
