import { CALL, NEW, runnerOf, type ClassFact, type FunctionFact, type Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';

const INERT_GLOBALS = /^(Map|Set|WeakMap|WeakSet|Array|EventTarget|Infinity|NaN)$/;

/** Decides whether code has no effect and gives the same whenever it runs. */
export class Inertness {
  /** The classes that the uses asked about build. */
  readonly built = new Set<ClassFact>();

  constructor(
    private readonly project: Project,
    private readonly isExcused: (use: Use) => boolean = () => false,
  ) {}

  of(use: Use): boolean {
    return this.#isInert(use) || this.isExcused(use);
  }

  #isInert(use: Use): boolean {
    const { linker } = this.project;
    const { root, path, to } = use;
    if (root.kind === 'instance') {
      const kind = linker.instanceMember(root.class, path[0] ?? '')?.member.kind;
      return path.length === 1 && kind !== 'getter' && kind !== 'setter';
    }
    if (root.kind === 'parameter') return path.length === 0;
    const target = linker.resolveUse(use);
    if (!target || to.role === 'assigned') return false;
    if (target.kind === 'global') return INERT_GLOBALS.test(target.path[0] ?? '') && target.path.length <= 2;
    if (target.kind === 'package') return /^(node:)?events$/.test(target.specifier) && target.path.at(-1) === NEW;
    if (target.kind !== 'binding') return false;
    const { value, reassigned } = target.binding;
    if (target.path[0] !== NEW) return value.kind === 'primitive' && !reassigned && !target.path.includes(CALL);
    if (value.kind !== 'class' || target.path.length > 1) return false;
    return linker.lineage(value.class).every((each) => this.built.has(each) || this.#isBuiltInertly(each));
  }

  #isBuiltInertly(owner: ClassFact): boolean {
    const { project } = this;
    const { parent, construct, decorated, file } = owner;
    this.built.add(owner);
    if (decorated || construct?.throws || owner.members.some((member) => member.decorated)) return false;
    if (parent && !project.linker.parentOf(owner) && project.catalog.shapes.ofForeignBase(owner).sort !== 'store')
      return false;
    const isConstruction = (fn: FunctionFact | undefined): boolean =>
      fn?.class === owner && !fn.static && (fn.kind === 'constructor' || fn.kind === 'initializer');
    // An async function that is called at once starts during the construction.
    const runsWith = (fn: FunctionFact): boolean =>
      isConstruction(runnerOf(fn)) || (fn.async && isConstruction(fn.parent) && !fn.name);
    const functions = project.facts(file)?.functions.filter(runsWith) ?? [];
    return functions.every(({ uses }) => uses.every((use) => this.of(use)));
  }
}
