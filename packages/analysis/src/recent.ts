export interface RecentLimits<Key> {
  /** The most that all sizes may add up to. */
  size: number;
  /** How many are kept whatever their size. */
  fewest: number;
  onDrop?(key: Key): void;
}

/** Keeps the entries that were asked for last, so that memory does not grow with the project. */
export class Recent<Key, Item> {
  readonly #entries = new Map<Key, { item: Item; size: number }>();
  #size = 0;

  constructor(private readonly limits: RecentLimits<Key>) {}

  get(key: Key): Item | undefined {
    const entry = this.#entries.get(key);
    if (entry && this.#entries.delete(key)) this.#entries.set(key, entry);
    return entry?.item;
  }

  set(key: Key, item: Item, size: number): Item {
    this.delete(key);
    this.#entries.set(key, { item, size });
    this.#size += size;
    for (const oldest of this.#entries.keys()) {
      if (this.#size <= this.limits.size || this.#entries.size <= this.limits.fewest) break;
      this.delete(oldest);
      this.limits.onDrop?.(oldest);
    }
    return item;
  }

  delete(key: Key): void {
    this.#size -= this.#entries.get(key)?.size ?? 0;
    this.#entries.delete(key);
  }
}
