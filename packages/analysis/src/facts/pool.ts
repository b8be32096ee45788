import { CALL } from './types.js';
import { samePath } from './values.js';

const MOST_PATHS_A_KEY = 12;

/** One copy of each name, where a parser cuts a new string at each mention. Many files can share one of these. */
export class Names {
  readonly #known = new Map<string, string>();

  shared(name: string): string {
    const known = this.#known.get(name);
    if (known !== undefined) return known;
    // The engine compares property keys by address, and they hold on to no source text.
    const keys = Object.create(null) as Record<string, true>;
    keys[name] = true;
    const key = Object.keys(keys)[0] as string;
    this.#known.set(key, key);
    return key;
  }
}

/** Facts are kept by the hundred thousand, so one file's facts share what repeats in them. */
export class Pool {
  /** By their last name. */
  readonly #paths = new Map<string, string[][]>();
  readonly #empty: never[] = [];

  /** Without `names`, each file keeps its own copies: a table that starts empty for each file costs more than it saves. */
  constructor(private readonly names: Names | undefined) {}

  name<Name extends string | undefined>(name: Name): Name {
    return name === undefined || !this.names ? name : (this.names.shared(name) as Name);
  }

  /** A copy of a path that is not to be changed. */
  path(path: readonly string[]): string[] {
    const last = path.length - 1;
    if (last < 0) return this.#empty;
    const key = (last > 0 && path[last] === CALL ? path[last - 1] : path[last]) as string;
    const known = this.#paths.get(key);
    if (known) for (const each of known) if (samePath(each, path)) return each;
    const copy = path.slice();
    for (let index = 0; index <= last; index++) copy[index] = this.name(copy[index] as string);
    if (!known) this.#paths.set(key, [copy]);
    else if (known.length < MOST_PATHS_A_KEY) known.push(copy);
    return copy;
  }

  /** A list that is complete, without the room that arrays keep for growing. */
  finished<Item>(list: Item[]): Item[] {
    return list.length === 0 ? this.#empty : list.slice();
  }
}
