import { addTo, remember } from '../collections.js';
import type { Binding, FileFacts, Root, Use } from '../facts/types.js';
import { startsWith } from '../facts/values.js';
import type { Linker, Target } from './linker.js';

/** A use, with its path counted from the binding or global object that it reaches. */
export interface LinkedUse {
  use: Use;
  path: string[];
  receiver?: Binding;
}

/** The uses that go on past a prefix, with their paths counted from there. */
export function usesBeyond(prefix: readonly string[], uses: readonly LinkedUse[]): LinkedUse[] {
  return uses
    .filter(({ path }) => path.length > prefix.length && startsWith(path, prefix))
    .map(({ use, path }) => ({ use, path: path.slice(prefix.length) }));
}

/** A use of `this` needs no linking. */
export function asLinked(use: Use): LinkedUse {
  return { use, path: use.path };
}

/** Answers who uses something. */
export interface UseIndex {
  /** A string names a property of the global object, and the paths then start with it. */
  usesOf(holder: Binding | string, file: string): readonly LinkedUse[];
}

type UsesByHolder = Map<Binding | string, LinkedUse[]>;

function add(index: UsesByHolder, use: Use, target: Target | undefined): void {
  if (target?.kind === 'binding') addTo(index, target.binding, { use, path: target.path, receiver: target.receiver });
  else if (target?.kind === 'global' && target.path[0]) addTo(index, target.path[0], { use, path: target.path });
}

/** Knows what a file does with its own variables, and nothing of its importers. */
export class OwnFileUses implements UseIndex {
  readonly #files = new Map<string, UsesByHolder>();

  constructor(private readonly linker: Linker) {}

  usesOf(holder: Binding | string, file: string): readonly LinkedUse[] {
    return remember(this.#files, file, () => this.#index(file)).get(holder) ?? [];
  }

  #index(file: string): UsesByHolder {
    const index: UsesByHolder = new Map();
    for (const use of this.linker.host.facts(file)?.uses ?? []) {
      if (!leadsToOtherFile(use)) add(index, use, this.linker.resolveUse(use));
    }
    return index;
  }
}

function leadsToOtherFile({ root }: Use): boolean {
  if (root.kind === 'module') return root.specifier !== '';
  if (root.kind !== 'binding' || root.reassigned || root.value.kind !== 'reference') return false;
  return root.value.root.kind === 'module' && !root.value.path.some((step) => step.endsWith('()'));
}

/** Knows every use in a set of files. */
export class ProjectUses implements UseIndex {
  readonly #index: UsesByHolder = new Map();
  /** By file, the uses of its namespace object as a whole, through which any export may be reached. */
  readonly namespaceUses = new Map<string, Use[]>();

  constructor(linker: Linker, files: Iterable<FileFacts>) {
    for (const { uses } of files) {
      // A file's equal paths are one array, so a chain that repeats is followed once.
      const followed = new Map<string[], [Root, Target | undefined]>();
      for (const use of uses) {
        const mayRepeat = use.path.length > 0 && use.to.role !== 'assigned';
        const known = mayRepeat ? followed.get(use.path) : undefined;
        const target = known?.[0] === use.root ? known[1] : linker.resolveUse(use);
        if (mayRepeat && known?.[0] !== use.root) followed.set(use.path, [use.root, target]);
        if (target?.kind === 'namespace') addTo(this.namespaceUses, target.file, use);
        else add(this.#index, use, target);
      }
    }
  }

  usesOf(holder: Binding | string): readonly LinkedUse[] {
    return this.#index.get(holder) ?? [];
  }
}
