import {
  addTo,
  escapes,
  isComputed,
  isInvocation,
  remember,
  type Binding,
  type FileFacts,
  type Use,
} from '@unsingleton/analysis';
import type { SourceFile } from '../../syntax/source-file.js';
import type { Project } from '../project.js';
import { keptUses, untrackedMembersIn, type UntrackedMember } from './members.js';

/** A member's name. The other fields ask for its calls only, or its assignments. */
export interface Wanted {
  name: string;
  moreArgumentsThan?: number;
  isWritten?: true;
}

type Found = UntrackedMember | undefined;

/** Finds the places that may reach a member of a class or a module, although no use is linked to it. */
export class Untracked {
  readonly #members = new Map<string, Map<string, UntrackedMember[]>>();
  #writers: Map<string, SourceFile[]> | undefined;
  #callers: Map<string, SourceFile[]> | undefined;
  #loaders: SourceFile[] | undefined;
  #onConstructors: SourceFile[] | undefined;

  constructor(private readonly project: Project) {}

  /** For something that is known to be passed on. */
  anywhere(wanted: Wanted): Found {
    return this.#find(wanted, this.#filesFor(wanted));
  }

  /** Through `this` in its own CommonJS file, or in a file that imports a module whose name it works out. */
  onExportsOf(file: string, wanted: Wanted): Found {
    const { project } = this;
    this.#loaders ??= project.files.filter(({ path }) => project.facts(path)?.hasComputedImport);
    const own = project.facts(file)?.format === 'commonjs' ? [project.file(file) as SourceFile] : [];
    return this.#find(wanted, this.#loaders) ?? this.#find(wanted, own, ({ isOnThis }) => isOnThis);
  }

  onClass(classes: readonly Binding[], wanted: Wanted): Found {
    const isPassedOn = classes.some((each) =>
      this.project.uses.usesOf(each).some(({ use, path }) => path.length === 0 && escapes(use)),
    );
    const namesOther = ({ ownerKey }: UntrackedMember): boolean =>
      this.project.singletons.some(({ name, class: own }) => own && name === ownerKey) &&
      !classes.some(({ name }) => name === ownerKey);
    return isPassedOn
      ? this.#find(wanted, this.#filesFor(wanted), (each) => !namesOther(each))
      : this.onConstructor(wanted);
  }

  /** `job.constructor.create()` reaches a class that was never passed on. */
  onConstructor(wanted: Wanted): Found {
    this.#onConstructors ??= this.project.files.filter(({ path }) => readsConstructor(this.project.facts(path)));
    return this.#find(wanted, this.#onConstructors, ({ ownerKey }) => ownerKey === 'constructor');
  }

  #find(wanted: Wanted, files: readonly SourceFile[], test?: (member: UntrackedMember) => boolean): Found {
    const { name, moreArgumentsThan = -Infinity, isWritten } = wanted;
    const fits = (each: UntrackedMember): boolean =>
      each.argumentCount > moreArgumentsThan && (each.isWritten || !isWritten) && (test?.(each) ?? true);
    const byFile = remember(this.#members, name, () => new Map<string, UntrackedMember[]>());
    for (const { path, text, readOnly } of files) {
      const facts =
        readOnly !== 'generated' && name[0] !== '#' && text.includes(name) ? this.project.facts(path) : undefined;
      const found = facts && remember(byFile, path, () => untrackedMembersIn(this.project, facts, name)).find(fits);
      if (found) return found;
    }
    return undefined;
  }

  /** Going through every file for each name would take longer than all the rest of a recipe. */
  #filesFor({ name, moreArgumentsThan, isWritten }: Wanted): readonly SourceFile[] {
    const { project } = this;
    if (moreArgumentsThan !== undefined) return (this.#callers ??= callersByMethod(project)).get(name) ?? [];
    return isWritten ? ((this.#writers ??= writersByMember(project)).get(name) ?? []) : project.files;
  }
}

function readsConstructor(facts: FileFacts | undefined): boolean {
  return (
    facts !== undefined &&
    (facts.untrackedMembers.has('constructor') || keptUses(facts).some(({ path }) => path.includes('constructor')))
  );
}

/** By name, the files that assign such a member. */
function writersByMember(project: Project): Map<string, SourceFile[]> {
  const writers = new Map<string, SourceFile[]>();
  for (const source of project.files) {
    const facts = project.facts(source.path);
    if (!facts) continue;
    // `this.name = …` in a class is no write to a class or a module.
    const assigned = keptUses(facts).filter(
      ({ to, root, path }) => to.role === 'assigned' && path.length > Number(root.kind === 'instance'),
    );
    const untracked = [...facts.untrackedMembers].flatMap(([name, isAssigned]) => (isAssigned ? name : []));
    for (const name of new Set([...assigned.map(({ path }) => path.at(-1) as string), ...untracked]))
      addTo(writers, name, source);
  }
  return writers;
}

/** By name, the files that call such a method on something that does not name a class or a module. */
function callersByMethod(project: Project): Map<string, SourceFile[]> {
  const callers = new Map<string, SourceFile[]>();
  for (const source of project.files) {
    const add = (use: Use): void => {
      const { path } = use;
      for (let index = path.length > 1 ? namedSteps(use) : Infinity; index < path.length - 1; index++) {
        const name = path[index] as string;
        if (isInvocation(path[index + 1]) && callers.get(name)?.at(-1) !== source) addTo(callers, name, source);
      }
    };
    const { uses = [], functions = [] } = project.facts(source.path) ?? {};
    for (const use of uses) if (!use.fn) add(use);
    for (const fn of functions) fn.uses.forEach(add);
  }
  return callers;
}

/** How many steps of a path are taken on an object whose origin is known. */
function namedSteps({ root, path }: Use): number {
  const binding = root.kind === 'binding' ? root : undefined;
  if (root.kind === 'parameter' || binding?.reassigned || binding?.value.kind === 'either') return 0;
  if (root.kind === 'instance' || (binding && binding.declaration !== 'import' && binding.value.kind !== 'class'))
    return 1;
  return path.findIndex((step) => isInvocation(step) || isComputed(step) || step === 'constructor') + 1 || Infinity;
}
