import type { Tree } from '../edit/tree.js';
import type { SourceFile } from './sources.js';

// A tree takes some twenty times the memory of its text.
const MOST_CHARACTERS = 6_000_000;
const FEWEST_TREES = 16;

/** Keeps the trees that were asked for last, so that memory does not grow with the project. */
export class RecentTrees {
  readonly #trees = new Map<SourceFile, Tree>();
  #characters = 0;

  get(source: SourceFile, parse: () => Tree): Tree {
    const known = this.#trees.get(source);
    const tree = known ?? parse();
    this.#trees.delete(source);
    this.#trees.set(source, tree);
    if (known) return known;
    this.#characters += source.text.length;
    for (const oldest of this.#trees.keys()) {
      if (this.#characters <= MOST_CHARACTERS || this.#trees.size <= FEWEST_TREES) break;
      this.drop(oldest);
    }
    return tree;
  }

  drop(source: SourceFile): void {
    if (this.#trees.delete(source)) this.#characters -= source.text.length;
  }
}
