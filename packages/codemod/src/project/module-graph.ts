import { addTo, remember, type FileFacts, type Linker } from '@unsingleton/analysis';

/** Which file imports which. It is worked out when first asked. */
export class ModuleGraph {
  readonly #loaded = new Map<string, ReadonlySet<string>>();
  readonly #direct = new Map<string, string[]>();
  readonly #run = new Map<string, string[]>();
  #importers: Map<string, string[]> | undefined;
  #mockers: Map<string, string[]> | undefined;

  constructor(
    private readonly linker: Linker,
    private readonly facts: ReadonlyMap<string, FileFacts>,
  ) {}

  /** The files that importing this one runs, itself included. */
  loadedBy(file: string): ReadonlySet<string> {
    return remember(this.#loaded, file, () => {
      const loaded = new Set([file]);
      for (const each of loaded) {
        // The files of one cycle load the same, and most of a large program may be one cycle.
        const known = this.#loaded.get(each);
        if (known?.has(file)) return known;
        for (const imported of this.importsAtLoad(each)) loaded.add(imported);
      }
      return loaded;
    });
  }

  importsAtLoad(file: string): string[] {
    return remember(this.#direct, file, () =>
      (this.facts.get(file)?.imports ?? [])
        .filter(({ timing }) => timing === 'load')
        .flatMap(({ specifier }) => this.linker.imported(file, specifier)?.file ?? []),
    );
  }

  /** The files that this one may run, at once or on demand. */
  importsOf(file: string): string[] {
    return remember(this.#run, file, () =>
      (this.facts.get(file)?.imports ?? [])
        .filter(({ timing }) => timing !== 'type')
        .flatMap(({ specifier }) => this.linker.imported(file, specifier)?.file ?? []),
    );
  }

  importsOnDemand(file: string): string[] {
    const imports = this.facts.get(file)?.imports.filter(({ timing }) => timing === 'later') ?? [];
    return imports.flatMap(({ specifier }) => this.linker.imported(file, specifier)?.file ?? []);
  }

  /** The files that may run this one. */
  runnersOf(file: string): string[] {
    return this.importersOf(file).filter((importer) => this.importsOf(importer).includes(file));
  }

  /** The files that name this one in an import of any sort. */
  importersOf(file: string): readonly string[] {
    this.#importers ??= this.#invert(({ imports }) => imports.map(({ specifier }) => specifier));
    return this.#importers.get(file) ?? [];
  }

  /** The tests that replace this file with a mock. */
  mockersOf(file: string): readonly string[] {
    this.#mockers ??= this.#invert(({ mocks }) => mocks);
    return this.#mockers.get(file) ?? [];
  }

  #invert(specifiersOf: (facts: FileFacts) => string[]): Map<string, string[]> {
    const inverse = new Map<string, string[]>();
    for (const facts of this.facts.values()) {
      for (const specifier of new Set(specifiersOf(facts))) {
        const imported = this.linker.imported(facts.file, specifier);
        if (imported) addTo(inverse, imported.file, facts.file);
      }
    }
    return inverse;
  }
}
