import { reachable, type ClassFact, type Use } from '@unsingleton/analysis';
import { usesCommonJs } from '../../../edit/imports.js';
import { declarationOf, usesOfName } from '../../../edit/imports/declarations.js';
import { mayShowLoadOrder, packagesLoadedBy } from '../../../model/load-order.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import { bundleFault } from './bundles.js';
import type { Load } from './names.js';
import { LoadOrders, PACKAGE, runsEdgeAtLoad } from './order.js';
import type { Service } from './service.js';
import type { Suppliers } from './suppliers.js';
import { servicesOf, type Wiring, type WiringContext } from './wiring.js';

/** By file, the services for which it imports the services module. */
export type Importers = ReadonlyMap<string, ReadonlySet<Service>>;

/** Decides how the services module gets at each class, and which singletons it cannot take. */
export class Loading {
  readonly #project: Project;
  readonly #file: string;
  readonly #orders: LoadOrders;
  /** Whether a member may `require` its class, which then loads no earlier than it did. */
  readonly #canRequire: boolean;

  /** `loadsOf` gives the modules that a service's members need. */
  constructor(
    private readonly shared: WiringContext,
    private readonly loadsOf: (service: Service) => Load[],
  ) {
    const { project } = shared.context;
    const { tree } = shared.file;
    this.#project = project;
    this.#file = tree.file;
    this.#orders = new LoadOrders(shared);
    const { type, dependencies } = tree.source.package;
    // A file with ES imports that calls `require` too shows that the compiler or bundler takes both.
    const mixes = ({ path, text, package: owner }: SourceFile): boolean =>
      owner === tree.source.package &&
      text.includes('require(') &&
      project.facts(path)?.format === 'module' &&
      !shared.roles.isTest(path) &&
      usesOfName(project.tree(path), 'require').some(({ variable }) => !variable);
    const isEsm =
      type === 'module' || tree.file.endsWith('.mts') || dependencies.some((name) => name.startsWith('vite'));
    this.#canRequire = usesCommonJs(tree) || (!isEsm && project.files.some(mixes));
  }

  /** Whether a service's members require their modules themselves. */
  isLazy(service: Service, importers: Importers): boolean {
    const isNeeded = (file: string): boolean =>
      this.#shows(file, importers) ||
      this.shared.roles.isOnDemand(file) ||
      packagesLoadedBy(this.#project, this.#project.modules.loadedBy(file)).size > 0;
    return this.#canRequire && this.loadsOf(service).some(({ file }) => !file || isNeeded(file));
  }

  /** Whether the place of an import of the services module among others could be seen. */
  isOrdered(services: readonly Service[], importers: Importers): boolean {
    const imported = this.#filesOf(services.filter((each) => !this.isLazy(each, importers)));
    return [...imported, ...this.#project.modules.importsAtLoad(this.#file)].some((file) =>
      this.#shows(file, importers),
    );
  }

  /** Whether a module that the services import runs an edge as it loads. */
  isUsedWhileLoading(services: readonly Service[], importers: Importers, edges: readonly Use[]): boolean {
    const imported = this.#filesOf(services.filter((each) => !this.isLazy(each, importers)));
    return [...this.#loadedBy([this.#file, ...imported])].some((file) => runsEdgeAtLoad(this.#project, file, edges));
  }

  /** The services that must go so that the rest load as they did. */
  failures(wiring: Wiring, { importers, readers }: Suppliers): Map<Service, Skip> {
    const lazy = wiring.services.filter((each) => this.isLazy(each, importers));
    const failures = new Map(
      lazy.flatMap((service) => {
        const skip = this.#requiredTooEarly(service, wiring);
        return skip ? [[service, skip] as const] : [];
      }),
    );
    const faultOf = (services: readonly Service[]): Skip | undefined =>
      this.#faultOf(services, lazy, readers, importers);
    if (failures.size > 0 || !faultOf(wiring.services)) return failures;
    const failuresBy = (costOf: (service: Service) => number): Map<Service, Skip> => {
      const [kept, failed] = [new Set<Service>(), new Map<Service, Skip>()];
      for (const service of wiring.services.toSorted((a, b) => costOf(a) - costOf(b))) {
        const skip = faultOf(wiring.services.filter((each) => each === service || kept.has(each)));
        if (skip) failed.set(service, skip);
        else kept.add(service);
      }
      return failed;
    };
    // The first turn goes to those with the fewest edges, unless more can stay if it goes to those that load least.
    const edges = [...importers].flatMap(([file, wanted]) => (this.shared.roles.of(file) === 'source' ? wanted : []));
    const byEdges = failuresBy((service) => edges.filter((wanted) => wanted.has(service)).length);
    const byLoad = failuresBy((service) => this.#loadedBy(this.#filesOf([service])).size);
    return byLoad.size < byEdges.size ? byLoad : byEdges;
  }

  #loadedBy(files: readonly string[]): Set<string> {
    return reachable(files, (file) => this.#project.modules.importsAtLoad(file));
  }

  #faultOf(
    services: readonly Service[],
    lazy: readonly Service[],
    edges: readonly Use[],
    all: Importers,
  ): Skip | undefined {
    const importers = [...all].flatMap(([file, wanted]) => (services.some((each) => wanted.has(each)) ? file : []));
    const users = [...importers, ...this.#project.modules.runnersOf(this.#file)];
    const imported = this.#filesOf(services.filter((each) => !lazy.includes(each)));
    const required = this.#filesOf(services.filter((each) => lazy.includes(each)));
    const fault = bundleFault(this.shared, users, { imported, required, canRequire: this.#canRequire });
    // Where members may require, the services import nothing whose loading shows.
    const loads = services.flatMap((each) =>
      this.loadsOf(each).filter((load) => load.mustImport || !lazy.includes(each)),
    );
    if (fault || (this.#canRequire && !loads.some(({ mustImport }) => mustImport))) return fault;
    const imports = loads.map(({ file, specifier = '' }) => file ?? PACKAGE + specifier);
    return this.#orders.faultOf({ importers: new Set(importers), imports, edges }, users);
  }

  /** A `require` of a module that is still loading misses what it exports further down. */
  #requiredTooEarly(service: Service, wiring: Wiring): Skip | undefined {
    const { file, displayName } = service.singleton;
    const tree = this.#project.tree(file);
    const isExportedLater = ({ binding }: ClassFact): boolean =>
      binding !== undefined &&
      binding.declaration !== 'export' &&
      (usesCommonJs(tree) ||
        (binding.exported && !declarationOf(tree, binding.name)?.statement.type.startsWith('Export')));
    const own = wiring.outside.filter(
      (need) => need.use.file === file && wiring.closureOf(servicesOf([need])).has(service),
    );
    const uses = own.map(({ use }) => use);
    const isEarly = tree.facts.classes.some(isExportedLater) && runsEdgeAtLoad(this.#project, file, uses);
    return isEarly
      ? new Skip('module-order', `${file} uses ${displayName} as it loads, maybe before it has exported its class.`)
      : undefined;
  }

  /** Whether loading a file at another time could be seen, as where it leads back to the services. */
  #shows(file: string, importers: Importers): boolean {
    const { modules } = this.#project;
    const leadsBack = (each: string): boolean =>
      importers.has(each) || modules.importsAtLoad(each).includes(this.#file);
    return mayShowLoadOrder(this.#project, file) || [...modules.loadedBy(file)].some(leadsBack);
  }

  #filesOf(services: readonly Service[]): string[] {
    return services.flatMap((service) => this.loadsOf(service)).flatMap(({ file }) => file ?? []);
  }
}
