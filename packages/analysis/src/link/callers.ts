import { addTo, remember } from '../collections.js';
import { ownMembers } from '../facts/members.js';
import { CALL, type Binding, type FunctionFact, type Use } from '../facts/types.js';
import { startsWith } from '../facts/values.js';
import type { Linker } from './linker.js';
import type { LinkedUse, UseIndex } from './use-index.js';

/** Finds the calls of top-level functions, static methods and the methods of top-level objects. */
export class Callers {
  readonly #calls = new Map<FunctionFact, Use[]>();
  readonly #methods = new Map<string, Map<FunctionFact, [holder: Binding, name: string][]>>();

  constructor(
    private readonly linker: Linker,
    private readonly uses: UseIndex,
  ) {}

  callsOf(fn: FunctionFact): Use[] {
    return remember(this.#calls, fn, () => {
      if (fn.binding) return this.#usesAlong(fn.binding, [CALL]);
      const step = fn.kind === 'getter' || fn.kind === 'setter' ? [] : [CALL];
      const places = this.#methodsIn(fn.file).get(fn) ?? [];
      return places.flatMap(([holder, name]) => this.#usesAlong(holder, [name, ...step]));
    });
  }

  #usesAlong(holder: Binding, prefix: string[]): Use[] {
    // A later use of a variable that holds the result has the call in its path too.
    const isWrittenAt = ({ use, path }: LinkedUse): boolean =>
      use.path.length - use.inherited > path.length - prefix.length;
    const uses = this.uses.usesOf(holder, holder.file);
    return uses.filter((linked) => startsWith(linked.path, prefix) && isWrittenAt(linked)).map(({ use }) => use);
  }

  #methodsIn(file: string): Map<FunctionFact, [Binding, string][]> {
    return remember(this.#methods, file, () => {
      const methods = new Map<FunctionFact, [Binding, string][]>();
      for (const holder of this.linker.host.facts(file)?.bindings ?? []) {
        for (const { name, value } of ownMembers(holder))
          if (value.kind === 'function') addTo(methods, value.fn, [holder, name]);
      }
      return methods;
    });
  }
}
