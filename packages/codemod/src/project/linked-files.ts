import {
  accessesOf,
  Catalog,
  extractFacts,
  forwardersOf,
  Hierarchy,
  isExtractedInstance,
  isTestFile,
  Linker,
  Names,
  parseSource,
  ProjectUses,
  UnreadableSourceError,
  type Access,
  type Entry,
  type FileFacts,
  type Singleton,
} from '@unsingleton/analysis';
import type { SourceFile } from '../syntax/source-file.js';
import type { Position } from './lines.js';
import { ModuleGraph } from './module-graph.js';
import type { Problem, Sources } from './sources.js';

const LARGE_BUNDLE = 100_000;
const SOURCE_SPECIFIER = /^(?:\.\.?\/|@\/|[~#])/;
const IMPORT_OF_SOURCE = /\b(?:from\s*|import\s*\(?\s*|require\(\s*)['"](?:\.\.?\/|@\/|[~#])/;

export interface LocatedAccess extends Access, Position {
  file: string;
}

export interface ProjectSingleton extends Singleton {
  line: number;
  /** In order of file and position. */
  accesses: LocatedAccess[];
  /** The functions that only check and forward one of its accessors. Their calls are among the accesses. */
  forwarders: Entry[];
}

/** The facts of all files, linked, and the singletons that they declare. */
export class LinkedFiles {
  readonly facts = new Map<string, FileFacts>();
  readonly linker: Linker;
  readonly uses: ProjectUses;
  readonly catalog: Catalog;
  readonly modules: ModuleGraph;
  /** Those that tests declare for themselves are left out. */
  readonly singletons: ProjectSingleton[];
  readonly unparsed: Problem[] = [];
  #hierarchy: Hierarchy | undefined;

  /** `known` has the facts that need not be extracted again. */
  constructor(
    { files, resolve }: Sources,
    known: ReadonlyMap<string, FileFacts> | undefined,
    private readonly positionOf: (file: string, offset: number) => Position,
  ) {
    const names = new Names();
    for (const file of files) {
      const facts =
        known?.get(file.path) ?? (isBundle(file) && !mayImportSource(file) ? undefined : this.#extract(file, names));
      if (facts && (!isBundle(file) || importsSource(facts))) this.facts.set(file.path, facts);
    }
    this.linker = new Linker({ facts: (file) => this.facts.get(file), resolve });
    this.uses = new ProjectUses(this.linker, this.facts.values());
    this.catalog = new Catalog(this.linker, this.uses);
    this.modules = new ModuleGraph(this.linker, this.facts);
    const declared = files
      .flatMap(({ path, readOnly }) => (isTestFile(path) || readOnly === 'declaration' ? [] : [path]))
      .sort()
      .flatMap((file) => this.catalog.declaredIn(file));
    this.singletons = listedOnce(declared).map((singleton) => this.#located(singleton));
  }

  get hierarchy(): Hierarchy {
    return (this.#hierarchy ??= new Hierarchy(this.linker, this.facts.values()));
  }

  /** The shared instances that `extract-class` left. They are no findings, but can be given a reset. */
  extractedInstances(): ProjectSingleton[] {
    const holders = [...this.facts.values()].flatMap(({ bindings }) => bindings.filter(isExtractedInstance));
    return holders.flatMap((holder) => this.catalog.heldBy(holder) ?? []).map((each) => this.#located(each));
  }

  #extract({ path: file, text }: SourceFile, names: Names): FileFacts | undefined {
    try {
      return extractFacts(file, text, parseSource(file, text).program.body, names);
    } catch (error) {
      if (!(error instanceof UnreadableSourceError)) throw error;
      this.unparsed.push({ file, message: error.message });
      return undefined;
    }
  }

  #located(singleton: Singleton): ProjectSingleton {
    return {
      ...singleton,
      line: this.positionOf(singleton.file, singleton.start).line,
      forwarders: forwardersOf(this.catalog, singleton),
      accesses: accessesOf(this.catalog, singleton)
        .sort(({ use: a }, { use: b }) => (a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1))
        .map((access) => ({ ...access, file: access.use.file, ...this.positionOf(access.use.file, access.use.start) })),
    };
  }
}

/** A bundle that imports nothing from the project cannot refer to it, so it is taken for a package. */
function isBundle({ readOnly, text }: SourceFile): boolean {
  return readOnly === 'generated' && text.length > LARGE_BUNDLE;
}

function importsSource({ imports }: FileFacts): boolean {
  return imports.some(({ specifier }) => SOURCE_SPECIFIER.test(specifier));
}

/** Only saves parsing the bundle. */
function mayImportSource({ text }: SourceFile): boolean {
  return IMPORT_OF_SOURCE.test(text);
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
