import {
  addTo,
  calleeName,
  Callers,
  escapes,
  functionIn,
  groupBy,
  isComputed,
  isTestFile,
  reachable,
  reference,
  remember,
  type Access,
  type Binding,
  type ClassFact,
  type FileFacts,
  type FunctionFact,
  type Hierarchy,
  type Member,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import type { RecipeOptions } from '../../plan/plan.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { mentions } from '../../syntax/names.js';
import { writtenType } from './written-type.js';

const VENDORED = /(^|\/)(third[_-]party|vendor)\//;

/** What one plan needs to know of the whole project. Each part is worked out when first asked. */
export class InjectionContext {
  readonly hierarchy: Hierarchy;
  readonly callers: Callers;
  readonly #unnamedArguments = new Map<string, number>();
  readonly #storedArguments = new Map<boolean, number>();
  readonly #writtenTypes = new Map<object, string | undefined>();
  readonly #members = new Map<ClassFact, Map<string, Member[]>>();
  #published: Set<Binding> | undefined;
  #moduleEscapes: Map<Binding, Use[]> | undefined;
  #templates: { file: string; markup: string }[] | undefined;
  #byClass: Map<ClassFact | undefined, ProjectSingleton[]> | undefined;
  #methods: Map<string, FunctionFact[]> | undefined;

  constructor(
    readonly project: Project,
    readonly options: RecipeOptions,
    /** Whether the new parameters have no default, so that every call has to change. */
    readonly addsRequired = false,
  ) {
    this.hierarchy = project.hierarchy;
    this.callers = new Callers(project.linker, project.uses);
  }

  /** The type that a singleton's own file gives an access. Its tree is needed for nothing else. */
  writtenTypeOf(access: Access): string | undefined {
    const { entry, singleton, use } = access;
    return remember(this.#writtenTypes, entry ?? singleton, () => {
      const written = writtenType(this.project, access);
      if (singleton.file !== use.file) this.project.dropTree(singleton.file);
      return written;
    });
  }

  /** Whether code outside the project can import it. */
  isPublished(binding: Binding): boolean {
    const entries = (): string[] =>
      [...new Set(this.project.files.map((file) => file.package))].flatMap((each) => each.publicEntries);
    return (this.#published ??= this.exportsOf(entries())).has(binding);
  }

  /** All that importing these files gives, through barrels, namespaces and exported object literals. */
  exportsOf(files: readonly string[]): Set<Binding> {
    const { linker } = this.project;
    const bindings = new Set<Binding>();
    const exportedBy = (file: string): string[] => {
      const facts = this.project.facts(file);
      const starred = (facts?.starExports ?? []).flatMap((specifier) => linker.imported(file, specifier)?.file ?? []);
      const targets = [...(facts?.exports.values() ?? [])].map((value) => linker.resolve(file, value));
      for (const target of targets) if (target?.kind === 'binding') bindings.add(target.binding);
      return [...starred, ...targets.flatMap((target) => (target?.kind === 'namespace' ? [target.file] : []))];
    };
    reachable(files, exportedBy);
    return reachable(bindings, ({ file, value }) =>
      (value.kind === 'object' ? value.members : []).flatMap((member) => {
        const target = member.value.kind === 'reference' ? linker.resolve(file, member.value) : undefined;
        return target?.kind === 'binding' ? [target.binding] : [];
      }),
    );
  }

  /** The uses that take a whole module which exports it, such as `Object.values(handlers)`. */
  moduleEscapesOf(binding: Binding): readonly Use[] {
    if (!this.#moduleEscapes) {
      this.#moduleEscapes = new Map();
      for (const [file, uses] of this.project.uses.namespaceUses) {
        const loose = uses.filter((use) => !isTestFile(use.file) && (use.path.some(isComputed) || escapes(use)));
        for (const each of loose.length > 0 ? this.exportsOf([file]) : []) {
          this.#moduleEscapes.set(each, [...(this.#moduleEscapes.get(each) ?? []), ...loose]);
        }
      }
    }
    return this.#moduleEscapes.get(binding) ?? [];
  }

  /** A Vue or Svelte file whose markup, which is not parsed, has this name. */
  templateUsing(binding: Binding, name: string): string | undefined {
    this.#templates ??= this.project.files
      .filter(({ readOnly }) => readOnly === 'component')
      .map(({ path, text }) => ({ file: path, markup: text.replace(/<script[^]*?<\/script\s*>/g, '') }));
    const namesIn = (file: string): string[] =>
      (this.project.facts(file)?.bindings ?? []).flatMap((each) => {
        const target = this.project.linker.resolve(file, { root: each, path: [] });
        if (target?.kind === 'namespace') return [name];
        return target?.kind === 'binding' && target.binding === binding ? [each.name] : [];
      });
    return this.#templates.find(({ file, markup }) => namesIn(file).some((each) => mentions(markup, each)))?.file;
  }

  /** The singletons whose object is of this class. */
  singletonsOf(owner: ClassFact): ProjectSingleton[] {
    this.#byClass ??= groupBy(this.project.singletons, ({ instanceClass }) => instanceClass);
    return this.#byClass.get(owner) ?? [];
  }

  membersNamed(owner: ClassFact, name: string): readonly Member[] {
    return remember(this.#members, owner, () => groupBy(owner.members, (member) => member.name)).get(name) ?? [];
  }

  /** The function that a callee names, or its method where the class of the object is known. */
  calleeAt(file: string, callee: Reference): FunctionFact | undefined {
    const { catalog, linker } = this.project;
    const named = linker.functionOf(file, callee);
    if (named || callee.path.length === 0) return named;
    const owner = reference(callee.root, callee.path.slice(0, -1));
    const shape = catalog.shapes.ofValue(file, owner);
    return shape.sort === 'instance'
      ? functionIn(linker.instanceMember(shape.class, calleeName(callee))?.member.value)
      : undefined;
  }

  /** The instance methods of this name: what a call on an object of unknown class may run. */
  methodsNamed(name: string): readonly FunctionFact[] {
    if (!this.#methods) {
      this.#methods = new Map();
      for (const member of this.#allFacts().flatMap(({ classes }) => classes.flatMap(({ members }) => members))) {
        const fn = functionIn(member.value);
        if (fn && !member.static) addTo(this.#methods, member.name, fn);
      }
    }
    return this.#methods.get(name) ?? [];
  }

  /** The most arguments with which a call that stays as it is still works, once a parameter follows those declared. */
  safeArguments(declared: number): number {
    return this.addsRequired ? -1 : declared;
  }

  /** The most arguments with which a file builds a class that cannot be told; -1 if it builds none. */
  mostUnnamedArguments(file: string): number {
    const { linker } = this.project;
    return remember(this.#unnamedArguments, file, () => {
      const isUnknown = (callee: Reference): boolean =>
        !linker.classOf(file, callee) && linker.resolve(file, callee)?.kind !== 'package';
      const builds = (this.project.facts(file)?.unnamedBuilds ?? []).filter(({ callee }) => isUnknown(callee));
      return Math.max(-1, ...builds.map(({ argumentCount }) => argumentCount));
    });
  }

  /** A class that is stored can only be built by a `new` that does not name it. If there is none, a framework does it. */
  mostArgumentsIfStored(file: string): number {
    const isVendored = VENDORED.test(file);
    return remember(this.#storedArguments, isVendored, () => {
      const own = this.project.files.filter(
        ({ path, readOnly }) => readOnly !== 'generated' && VENDORED.test(path) === isVendored,
      );
      const most = own.reduce((count, { path }) => Math.max(count, this.mostUnnamedArguments(path)), -1);
      return most < 0 ? Infinity : most;
    });
  }

  #allFacts(): FileFacts[] {
    return this.project.files.flatMap(({ path }) => this.project.facts(path) ?? []);
  }
}
