import {
  Catalog,
  Linker,
  OwnFileUses,
  type AnalysisOptions,
  type FileFacts,
  type ModuleHost,
  type Singleton,
} from '@unsingleton/analysis';

interface Found {
  singletons: Singleton[];
  options: string;
  /** All that the search asked for, and what it was told. */
  files: Map<string, FileFacts | undefined>;
  imports: [importer: string, specifier: string, found: string | undefined][];
}

/** The accessors of imported files. A result is used again only while all that it was worked out from is the same. */
export class ImportedAccessors {
  readonly #found = new Map<string, Found>();

  in(file: string, host: ModuleHost, { accessorNames, storeFactories }: AnalysisOptions): Singleton[] {
    const options = JSON.stringify([accessorNames, storeFactories]);
    const known = this.#found.get(file);
    if (known?.options === options && stillHolds(known, host)) return known.singletons;

    const found: Found = { singletons: [], options, files: new Map(), imports: [] };
    const linker = new Linker({
      facts(each) {
        const facts = host.facts(each);
        found.files.set(each, facts);
        return facts;
      },
      resolve(importer, specifier) {
        const target = host.resolve(importer, specifier);
        found.imports.push([importer, specifier, target]);
        return target;
      },
    });
    found.singletons = new Catalog(linker, new OwnFileUses(linker), { accessorNames, storeFactories }).accessorsIn(
      file,
    );
    this.#found.set(file, found);
    return found.singletons;
  }

  forget(file: string): void {
    this.#found.delete(file);
  }
}

function stillHolds({ files, imports }: Found, host: ModuleHost): boolean {
  for (const [file, facts] of files) if (host.facts(file) !== facts) return false;
  return imports.every(([importer, specifier, target]) => host.resolve(importer, specifier) === target);
}
