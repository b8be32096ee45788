import {
  addTo,
  CALL,
  reachable,
  reference,
  remember,
  type ClassFact,
  type Use,
  type Value,
} from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';

/** The class inside a mixin, which extends the mixin's parameter. */
export function isMixin({ parent }: ClassFact): boolean {
  return parent?.kind === 'reference' && parent.root.kind === 'parameter';
}

/** Which class extends which, mixins included. */
export class Hierarchy {
  readonly #ancestors = new Map<ClassFact, ClassFact[]>();
  readonly #children = new Map<ClassFact, ClassFact[]>();

  constructor(private readonly project: Project) {
    for (const { path } of project.files) {
      for (const child of project.facts(path)?.classes ?? []) {
        for (const parent of this.#parentsOf(child)) addTo(this.#children, parent, child);
      }
    }
  }

  /** Nearest first. */
  ancestorsOf(owner: ClassFact): ClassFact[] {
    return remember(this.#ancestors, owner, () => [...reachable([owner], (each) => this.#parentsOf(each))].slice(1));
  }

  childrenOf(owner: ClassFact): readonly ClassFact[] {
    return this.#children.get(owner) ?? [];
  }

  descendantsOf(owner: ClassFact): ClassFact[] {
    return [...reachable([owner], (each) => this.childrenOf(each))].slice(1);
  }

  /** The class with all that are above and below it. */
  familyOf(owner: ClassFact): ClassFact[] {
    return [owner, ...this.ancestorsOf(owner), ...this.descendantsOf(owner)];
  }

  /** The name of the ancestor whose source cannot be seen, if there is one. */
  unseenBaseOf(owner: ClassFact): string | undefined {
    const { file, parent } = [owner, ...this.ancestorsOf(owner)].findLast((each) => !isMixin(each)) ?? owner;
    if (parent?.kind !== 'reference') return parent && 'an expression';
    const target = this.project.linker.resolve(file, parent);
    const name = target?.path.at(-1);
    return name !== undefined && name !== 'default'
      ? name
      : parent.root.kind === 'binding'
        ? parent.root.name
        : 'an expression';
  }

  /** For `extends mixin(Base)` that is the mixin's class and `Base`. */
  #parentsOf(child: ClassFact): ClassFact[] {
    const { file, parent } = child;
    if (!parent) return [];
    const { linker } = this.project;
    const direct = linker.classOf(file, parent);
    if (direct || parent.kind !== 'reference') return direct ? [direct] : [];
    const named = linker.resolve(file, parent);
    const isNamed = named?.kind === 'binding' && named.path.length === 0;
    return isNamed ? this.#appliedIn(named.binding.file, named.binding.value) : this.#appliedIn(file, parent);
  }

  #appliedIn(file: string, call: Value): ClassFact[] {
    if (call.kind !== 'reference' || call.path.at(-1) !== CALL) return [];
    const { linker } = this.project;
    const callee = reference(call.root, call.path.slice(0, -1));
    const returned = linker.functionOf(file, callee)?.returns[0];
    if (returned?.kind !== 'class') return [];
    const extended = returned.class.parent?.kind === 'reference' ? returned.class.parent.root : undefined;
    if (extended?.kind !== 'parameter') return [returned.class];
    // An argument is recorded just before its call.
    const uses = this.project.facts(file)?.uses ?? [];
    const base = uses
      .slice(0, uses.indexOf(call as Use))
      .findLast(({ to }) => to.into?.root === callee.root && to.index === extended.index);
    const inner = base && linker.classOf(file, base);
    return [returned.class, ...(inner ? [inner] : base ? this.#appliedIn(file, base) : [])];
  }
}
