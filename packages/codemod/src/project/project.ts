import path from 'node:path';
import {
  accessesOf,
  Catalog,
  extractFacts,
  groupBy,
  isExtractedInstance,
  isTestFile,
  Linker,
  parseSource,
  ProjectUses,
  remember,
  UnreadableSourceError,
  type Access,
  type FileFacts,
  type Singleton,
} from '@unsingleton/analysis';
import { mentions } from '../edit/names.js';
import { Tree } from '../edit/tree.js';
import type { PlannedFile } from '../plan/plan.js';
import { Lines, type Position } from './lines.js';
import { ModuleGraph } from './module-graph.js';
import { RecentTrees } from './recent-trees.js';
import type { Problem, SourceFile, Sources } from './sources.js';

const LARGE_BUNDLE = 100_000;
const IMPORT_OF_SOURCE = /\b(?:from\s*|import\s*\(?\s*|require\(\s*)['"](?:\.\.?\/|@\/|[~#])/;

export interface LocatedAccess extends Access, Position {
  file: string;
}

export interface ProjectSingleton extends Singleton {
  line: number;
  /** In order of file and position. */
  accesses: LocatedAccess[];
}

/** The facts of all files, linked. It reads no disk, and parses a file again when a recipe asks for its tree. */
export class Project {
  readonly linker: Linker;
  readonly uses: ProjectUses;
  readonly catalog: Catalog;
  readonly modules: ModuleGraph;
  /** Those that tests declare for themselves are left out. */
  readonly singletons: ProjectSingleton[];
  readonly problems: Problem[];
  readonly #files: Map<string, SourceFile>;
  readonly #facts = new Map<string, FileFacts>();
  readonly #unreadableTexts: string[];
  readonly #lines = new Map<string, Lines>();
  readonly #namingOurRules = new Map<string, boolean>();
  readonly #trees = new RecentTrees();
  #folders: Map<string, SourceFile[]> | undefined;

  /** `earlier` lends its facts for the files that have not changed. */
  constructor(
    private readonly sources: Sources,
    earlier?: Project,
  ) {
    this.#files = new Map(sources.files.map((file) => [file.path, file]));
    this.problems = [...sources.problems];
    this.#unreadableTexts = [...(sources.undecoded ?? [])];
    for (const file of sources.files) {
      const known = earlier?.file(file.path) === file ? earlier.facts(file.path) : undefined;
      const facts = known ?? (standsAlone(file) ? undefined : this.#extract(file));
      if (facts) this.#facts.set(file.path, facts);
    }
    this.linker = new Linker({ facts: (file) => this.facts(file), resolve: sources.resolve });
    this.uses = new ProjectUses(this.linker, this.#facts.values());
    this.catalog = new Catalog(this.linker, this.uses);
    this.modules = new ModuleGraph(this.linker, this.#facts);
    this.singletons = this.#listSingletons();
  }

  get files(): readonly SourceFile[] {
    return this.sources.files;
  }

  file(file: string): SourceFile | undefined {
    return this.#files.get(file);
  }

  facts(file: string): FileFacts | undefined {
    return this.#facts.get(file);
  }

  /** The shared instances that `extract-class` left. They are no findings, but can be given a reset. */
  extractedInstances(): ProjectSingleton[] {
    const holders = [...this.#facts.values()].flatMap(({ bindings }) => bindings.filter(isExtractedInstance));
    return holders.flatMap((holder) => this.catalog.heldBy(holder) ?? []).map((each) => this.#located(each));
  }

  isEditable(file: string): boolean {
    const source = this.#files.get(file);
    return source !== undefined && source.selected && !source.readOnly && this.#facts.has(file);
  }

  tree(file: string): Tree {
    const neighbour = (): string | undefined =>
      (this.#folders ??= groupBy(this.files, (each) => path.posix.dirname(each.path)))
        .get(path.posix.dirname(file))
        ?.find((each) => !each.readOnly && /\{\r?\n[ \t]+\w/.test(each.text))?.text;
    const source = this.#existing(file);
    return this.#trees.get(source, () => new Tree(source, this.#facts.get(file) as FileFacts, neighbour));
  }

  /** Says that no more is needed of a file's tree. */
  dropTree(file: string): void {
    this.#trees.drop(this.#existing(file));
  }

  positionOf(file: string, offset: number): Position {
    return remember(this.#lines, file, () => new Lines(this.#existing(file).text)).positionOf(offset);
  }

  /** Whether a file may have a comment that turns one of our rules off. */
  namesOurRules(file: string): boolean {
    return remember(this.#namingOurRules, file, () => this.file(file)?.text.includes('unsingleton/') ?? false);
  }

  /** `src/config.ts:12`, for a message. */
  placeOf({ file, start }: { file: string; start: number }): string {
    return `${file}:${this.positionOf(file, start).line}`;
  }

  /** Whether a file that could not be read may use something of this name, or imports the file that has it. */
  unreadableMayUse(name: string, file: string): boolean {
    const stem = path.posix.parse(file).name;
    const isNameless = name === 'default' || this.#hasNamelessExport(name, file);
    return this.#unreadableTexts.some((text) => mentions(text, name) || (isNameless && mentions(text, stem)));
  }

  /** The project as it is after a plan, for a recipe that follows another. */
  after(planned: readonly PlannedFile[]): Project {
    const { sources } = this;
    const texts = new Map(planned.map((file) => [file.path, file.text]));
    const files = sources.files.map((file) => ({ file, text: texts.get(file.path) ?? file.text }));
    const added = planned.filter((file) => !this.#files.has(file.path));
    const neighbour = (file: string): SourceFile | undefined =>
      sources.files.find((each) => each.path.startsWith(path.posix.dirname(file))) ?? sources.files[0];
    const withoutExtension = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, '');
    const resolveAdded = (importer: string, specifier: string): string | undefined => {
      const wanted = withoutExtension(path.posix.join(path.posix.dirname(importer), specifier));
      return specifier[0] === '.' ? added.find((file) => withoutExtension(file.path) === wanted)?.path : undefined;
    };
    return new Project(
      {
        ...sources,
        files: [
          ...files.map(({ file, text }) => (text === file.text ? file : { ...file, text })),
          ...added.map((file) => ({
            ...(neighbour(file.path) as SourceFile),
            ...file,
            selected: true,
            readOnly: undefined,
          })),
        ],
        resolve: (importer, specifier) => resolveAdded(importer, specifier) ?? sources.resolve(importer, specifier),
      },
      this,
    );
  }

  #hasNamelessExport(name: string, file: string): boolean {
    return [...(this.facts(file)?.exports ?? [])].some(
      ([exported, { root }]) => exported !== name && root.kind === 'binding' && root.name === name,
    );
  }

  #existing(file: string): SourceFile {
    const source = this.#files.get(file);
    if (!source) throw new Error(`${file} is not in the project.`);
    return source;
  }

  #extract({ path: file, text }: SourceFile): FileFacts | undefined {
    try {
      return extractFacts(file, text, parseSource(file, text).program.body);
    } catch (error) {
      if (!(error instanceof UnreadableSourceError)) throw error;
      this.problems.push({ file, message: error.message });
      this.#unreadableTexts.push(text);
      return undefined;
    }
  }

  #listSingletons(): ProjectSingleton[] {
    const declared = [...this.#facts.keys()]
      .filter((file) => !isTestFile(file) && this.file(file)?.readOnly !== 'declaration')
      .sort()
      .flatMap((file) => this.catalog.declaredIn(file));
    return listedOnce(declared).map((singleton) => this.#located(singleton));
  }

  #located(singleton: Singleton): ProjectSingleton {
    return {
      ...singleton,
      line: this.positionOf(singleton.file, singleton.start).line,
      accesses: accessesOf(this.catalog, singleton)
        .sort(({ use: a }, { use: b }) => (a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1))
        .map((access) => ({ ...access, file: access.use.file, ...this.positionOf(access.use.file, access.use.start) })),
    };
  }
}

/** A bundle that imports nothing cannot refer to the project, so it is taken for a package and never parsed. */
function standsAlone({ readOnly, text }: SourceFile): boolean {
  return readOnly === 'generated' && text.length > LARGE_BUNDLE && !IMPORT_OF_SOURCE.test(text);
}

/** Each file that writes a global declares it, yet it is one singleton. */
function listedOnce(declared: Singleton[]): Singleton[] {
  const taken = new Set(
    declared.flatMap(({ accessors }) => accessors.flatMap(({ slots }) => slots.map(({ holder }) => holder))),
  );
  return declared.filter(
    ({ kind, property = '' }) => kind !== 'global' || (!taken.has(property) && taken.add(property)),
  );
}
