import { addTo, escapes, isComputed, isInvocation, remember, type Binding, type Use } from '@unsingleton/analysis';
import { namePattern } from '../../syntax/names.js';
import type { SourceFile } from '../../syntax/source-file.js';
import type { Project } from '../project.js';
import { untrackedMembersIn, type UntrackedMember } from './members.js';

/** A member's name. The other fields ask for its calls only, or its assignments. */
export interface Wanted {
  name: string;
  moreArgumentsThan?: number;
  isWritten?: true;
}

type Found = UntrackedMember | undefined;

const COMPUTED_IMPORT = /(?<![\w$.])(?:import|require)\(\s*(?:[\w$]|`[^`]*\$\{|['"][^'"]*['"]\s*\+)/;
const ON_CONSTRUCTOR = /\.constructor(?: as [^()]*\))?[?!]?\.([\w$]+)/g;

/** Finds the places that may reach a member of a class or a module, although no use is linked to it. */
export class Untracked {
  readonly #members = new Map<string, Map<string, UntrackedMember[]>>();
  readonly #writers = new Map<string, SourceFile[]>();
  #callers: Map<string, SourceFile[]> | undefined;
  #loaders: SourceFile[] | undefined;
  #onConstructors: Set<string> | undefined;

  constructor(private readonly project: Project) {}

  /** For something that is known to be passed on. */
  anywhere(wanted: Wanted): Found {
    return this.#find(wanted, this.#filesFor(wanted));
  }

  /** Through `this` in its own CommonJS file, or in a file that imports a module whose name it works out. */
  onExportsOf(file: string, wanted: Wanted): Found {
    const { project } = this;
    this.#loaders ??= project.files.filter(({ text }) => COMPUTED_IMPORT.test(text));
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
    this.#onConstructors ??= new Set(
      this.project.files.flatMap(({ text }) => [...text.matchAll(ON_CONSTRUCTOR)].map(([, name]) => name as string)),
    );
    if (!this.#onConstructors.has(wanted.name)) return undefined;
    return this.#find(wanted, this.#filesFor(wanted), ({ ownerKey }) => ownerKey === 'constructor');
  }

  #find(wanted: Wanted, files: readonly SourceFile[], test?: (member: UntrackedMember) => boolean): Found {
    const { name, moreArgumentsThan = -Infinity, isWritten } = wanted;
    const fits = (each: UntrackedMember): boolean =>
      each.argumentCount > moreArgumentsThan && (each.isWritten || !isWritten) && (test?.(each) ?? true);
    const byFile = remember(this.#members, name, () => new Map<string, UntrackedMember[]>());
    for (const { path, text, readOnly } of files) {
      const facts = readOnly !== 'generated' && text.includes(name) ? this.project.facts(path) : undefined;
      const found =
        facts && remember(byFile, path, () => untrackedMembersIn(this.project, facts, text, name)).find(fits);
      if (found) return found;
    }
    return undefined;
  }

  /** Going through every file for each name would take longer than all the rest of a recipe. */
  #filesFor({ name, moreArgumentsThan, isWritten }: Wanted): readonly SourceFile[] {
    const { project } = this;
    if (moreArgumentsThan !== undefined) return (this.#callers ??= callersByMethod(project)).get(name) ?? [];
    if (!isWritten) return project.files;
    return remember(this.#writers, name, () => {
      const word = namePattern(name);
      const write = new RegExp(`[.'"]${word}['"\\])!]*\\s*([-+*|&?]*=[^=>]|\\+\\+|--)|(\\+\\+|--)[\\w$.]+\\.${word}`);
      return project.files.filter(({ text }) => text.includes(name) && write.test(text));
    });
  }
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
