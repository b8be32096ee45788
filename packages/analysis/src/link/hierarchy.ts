import { isBuiltin } from 'node:module';
import { addTo, reachable } from '../collections.js';
import type { ClassFact, FileFacts, Use } from '../facts/types.js';
import type { Linker } from './linker.js';
import { isMixin, mixedInto, parentsOf } from './parents.js';

/** Which class extends which in a set of files, mixins included. */
export class Hierarchy {
  readonly #children = new Map<ClassFact, ClassFact[]>();

  constructor(
    private readonly linker: Linker,
    files: Iterable<FileFacts>,
  ) {
    for (const child of [...files].flatMap(({ classes }) => classes)) {
      const parents = new Set([...parentsOf(linker, child), ...mixedInto(linker, child)]);
      for (const parent of parents) addTo(this.#children, parent, child);
    }
  }

  /** Nearest first. */
  ancestorsOf(owner: ClassFact): ClassFact[] {
    return this.linker.lineage(owner).slice(1);
  }

  childrenOf(owner: ClassFact): readonly ClassFact[] {
    return this.#children.get(owner) ?? [];
  }

  descendantsOf(owner: ClassFact): ClassFact[] {
    return [...reachable([owner], (each) => this.childrenOf(each))].slice(1);
  }

  /** The descendants, less the empty class that a static `clone()` returns. */
  subclassesOf(owner: ClassFact): ClassFact[] {
    const written = (parent: ClassFact): ClassFact[] =>
      this.childrenOf(parent).filter((child) => !isClone(child, parent));
    return [...reachable([owner], written)].slice(1);
  }

  /** The class with all that are above and below it. */
  familyOf(owner: ClassFact): ClassFact[] {
    return [...this.linker.lineage(owner), ...this.descendantsOf(owner)];
  }

  /** The uses of `this` in a class's family. They run to thousands, which `flatMap` copies many times slower. */
  instanceUsesOf(owner: ClassFact): Use[] {
    return ([] as Use[]).concat(...this.familyOf(owner).map(({ instanceUses }) => instanceUses));
  }

  /** Whether an ancestor comes from an installed package, whose types cannot be seen. */
  extendsPackage(owner: ClassFact): boolean {
    const { file, parent } = this.linker.baseOf(owner);
    const target = parent?.kind === 'reference' ? this.linker.resolve(file, parent) : undefined;
    return target?.kind === 'package' && !isBuiltin(target.specifier);
  }

  /** The name of the ancestor whose source cannot be seen, if there is one. */
  unseenBaseOf(owner: ClassFact): string | undefined {
    const { file, parent } = this.linker.lineage(owner).findLast((each) => !isMixin(each)) ?? owner;
    if (parent?.kind !== 'reference') return parent && 'an expression';
    const name = this.linker.resolve(file, parent)?.path.at(-1);
    if (name !== undefined && name !== 'default') return name;
    return parent.root.kind === 'binding' ? parent.root.name : 'an expression';
  }
}

function isClone(child: ClassFact, parent: ClassFact): boolean {
  const method = parent.members.find((member) => member.static && member.name === 'clone')?.value;
  return (
    method?.kind === 'function' && method.fn.returns.some((value) => value.kind === 'class' && value.class === child)
  );
}
