import { addTo, reachable, remember, type ClassFact } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';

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
    const { file, parent } = this.ancestorsOf(owner).at(-1) ?? owner;
    if (parent?.kind !== 'reference') return parent && 'an expression';
    const target = this.project.linker.resolve(file, parent);
    const name = target?.path.at(-1);
    return name !== undefined && name !== 'default' ? name : parent.root.kind === 'binding' ? parent.root.name : 'an expression';
  }

  /** For `extends mixin(Base)` that is the mixin's class and `Base`. */
  #parentsOf(child: ClassFact): ClassFact[] {
    const { file, parent } = child;
    if (!parent) return [];
    const { linker } = this.project;
    const direct = linker.parentOf(child);
    if (parent.kind !== 'reference' || parent.path.at(-1) !== '()') return direct ? [direct] : [];
    const bodyStart = child.members[0]?.start ?? child.end;
    const bases = (this.project.facts(file)?.uses ?? [])
      .filter(({ start, to, fn }) => to.role === 'argument' && start > child.start && start < bodyStart && fn?.class !== child)
      .flatMap((use) => linker.classOf(file, use) ?? []);
    return direct ? [direct, ...bases] : bases;
  }
}
