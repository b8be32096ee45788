import { reachable, remember, type ClassFact, type Use } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import { usesCommonJs } from '../../../edit/imports.js';
import type { Module } from '../../../edit/imports/add.js';
import { declarationOf } from '../../../edit/imports/declarations.js';
import { loadEffectOf, loadReadsOf, type LoadEffect } from '../../../model/load-effects.js';
import {
  evaluationOrder,
  importsForEffect,
  mayShowLoadOrder,
  mocksOf,
  packagesLoadedBy,
  specifiersLoadedBy,
} from '../../../model/load-order.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { conventionOf, isFreeOfConventions, sideOf } from '../../../project/frameworks.js';
import type { Project } from '../../../project/project.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import type { Tree } from '../../../syntax/tree.js';
import { isReplacedWhole } from './mocks.js';
import type { Service } from './service.js';
import type { Suppliers } from './suppliers.js';
import { servicesOf, type Wiring, type WiringContext } from './wiring.js';

const SERVER_MODULES = [
  'fs',
  'child_process',
  'cluster',
  'dns',
  'http',
  'https',
  'net',
  'os',
  'tls',
  'worker_threads',
  'server-only',
  'next/headers',
];
const BUNDLERS = ['webpack', 'next', 'rollup', 'parcel', 'esbuild', 'react-scripts', 'react-native'];
/** A package is a node of the module graph too, under this prefix. */
const PACKAGE = 'package ';

/** What the services module adds to the module graph. */
interface Change {
  /** The files that import it, after all else. */
  importers: ReadonlySet<string>;
  /** What it imports at its start. */
  imports: readonly string[];
  /** The files that it requires at a first use. */
  required: readonly string[];
}

/** Compares how modules load before and after. Imports that lose their use are kept where that shows, so only new ones count. */
export class Loading {
  readonly #project: Project;
  readonly #file: string;
  /** Whether a member may `require` its class, which then loads no earlier than it did. */
  readonly #canRequire: boolean;
  readonly #imports = new Map<string, string[]>();
  readonly #orders = new Map<string, string[]>();
  readonly #reaches = new Map<string, Set<string>>();
  readonly #packageEffects = new Map<string, LoadEffect>();
  #client: Set<string> | undefined;

  /** `loads` are the modules that each service's members need. */
  constructor(
    private readonly shared: WiringContext,
    private readonly loads: ReadonlyMap<Service, Module[]>,
  ) {
    const { project } = shared.context;
    const { tree } = shared.file;
    [this.#project, this.#file] = [project, tree.file];
    const { type, dependencies } = tree.source.package;
    const requires = ({ path, package: owner }: (typeof project.files)[number]): boolean =>
      owner === tree.source.package &&
      !shared.roles.isTest(path) &&
      project.facts(path)?.format === 'module' &&
      callsRequire(project, path);
    const isCompiledToCommonJs =
      type !== 'module' && !tree.file.endsWith('.mts') && !dependencies.some((name) => name.startsWith('vite'));
    this.#canRequire = usesCommonJs(tree) || (isCompiledToCommonJs && project.files.some(requires));
  }

  /** Whether a service's members require their modules themselves. */
  isLazy(service: Service, importers: ReadonlySet<string>): boolean {
    const project = this.#project;
    const shows = (file: string): boolean => {
      const loaded = project.modules.loadedBy(file);
      const isTangled = [...loaded].some(
        (each) => importers.has(each) || project.modules.importsAtLoad(each).includes(this.#file),
      );
      return (
        isTangled ||
        mayShowLoadOrder(project, file) ||
        packagesLoadedBy(project, loaded).size > 0 ||
        this.#isOnDemand(file)
      );
    };
    return this.#canRequire && (this.loads.get(service) ?? []).some(({ file }) => file && shows(file));
  }

  /** Whether the place of an import of the services module among others could be seen. */
  isOrdered(services: readonly Service[], importers: ReadonlySet<string>): boolean {
    const loads = services.flatMap((service) =>
      this.isLazy(service, importers) ? [] : (this.loads.get(service) ?? []),
    );
    const files = [...loads.flatMap(({ file }) => file ?? []), ...this.#project.modules.importsAtLoad(this.#file)];
    const shows = (file: string): boolean =>
      mayShowLoadOrder(this.#project, file) ||
      [...this.#project.modules.loadedBy(file)].some((each) => importers.has(each));
    return files.some(shows);
  }

  /** The services that must go so that the rest load as they did. Those with the fewest edges have the first turn. */
  failures(wiring: Wiring, suppliers: Suppliers): Map<Service, Skip> {
    const failures = new Map<Service, Skip>();
    const importers = [...suppliers.importers];
    const all = new Set(importers.map(([file]) => file));
    const check = (services: readonly Service[]): Skip | undefined => {
      const own = importers.filter(([, wanted]) => services.some((each) => wanted.has(each))).map(([file]) => file);
      const modules = services.flatMap((service) =>
        (this.loads.get(service) ?? []).map((module) => ({
          ...module,
          isLazy: module.file && this.isLazy(service, all),
        })),
      );
      const nodes = (isLazy: boolean): string[] =>
        modules.flatMap((each) =>
          Boolean(each.isLazy) !== isLazy || isBuiltin(each.specifier ?? '')
            ? []
            : (each.file ?? PACKAGE + each.specifier),
        );
      return this.#check({ importers: new Set(own), imports: nodes(false), required: nodes(true) }, wiring);
    };
    for (const service of wiring.services.filter((each) => this.isLazy(each, all))) {
      const { file, displayName } = service.singleton;
      const edges = wiring.outside
        .filter((need) => need.use.file === file && wiring.closureOf(servicesOf([need])).has(service))
        .map(({ use }) => use);
      const detail = `${file} uses ${displayName} as it loads, which may be before it has exported its class.`;
      if (exportsLate(this.#project.tree(file)) && runsEdgeAtLoad(this.#project, file, edges))
        failures.set(service, new Skip('module-order', detail));
    }
    if (failures.size > 0 || !check(wiring.services)) return failures;
    const edgesOf = (service: Service): number =>
      importers.filter(([file, wanted]) => wanted.has(service) && this.shared.roles.of(file) === 'source').length;
    const kept = new Set<Service>();
    for (const service of wiring.services.toSorted((a, b) => edgesOf(a) - edgesOf(b))) {
      const skip = check(wiring.services.filter((each) => each === service || kept.has(each)));
      if (skip) failures.set(service, skip);
      else kept.add(service);
    }
    return failures;
  }

  #check(change: Change, wiring: Wiring): Skip | undefined {
    const project = this.#project;
    const { roles } = this.shared;
    const users = [...change.importers, ...project.modules.runnersOf(this.#file)];
    const skip = this.#checkBundles(change, users);
    const isInert = this.#canRequire && change.imports.every((each) => !each.startsWith(PACKAGE));
    if (skip || isInert) return skip;
    const affected = reachable(users, (file) => project.modules.importersOf(file));
    for (const entry of [...roles.entries, ...[...affected].filter((file) => roles.of(file) === 'test')]) {
      const found = affected.has(entry) ? this.#checkEntry(entry, change, wiring) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** Follows an entry, and each module that it loads on demand. */
  #checkEntry(entry: string, change: Change, wiring: Wiring): Skip | undefined {
    const project = this.#project;
    const isTest = this.shared.roles.isTest(entry);
    const mocked = new Set(
      isTest ? mocksOf(project, entry).filter((file) => isReplacedWhole(project, entry, file)) : [],
    );
    const before = (file: string): string[] => (mocked.has(file) ? [] : this.#importsOf(file));
    const after = (file: string): string[] => {
      if (mocked.has(file)) return [];
      return [
        ...before(file),
        ...(file === this.#file ? change.imports : change.importers.has(file) ? [this.#file] : []),
      ];
    };
    const start = [
      remember(this.#orders, entry, () => evaluationOrder(entry, before)),
      evaluationOrder(entry, after),
    ] as const;
    const reach = this.#reachOf(entry);
    const later = isTest ? [] : [...reach].flatMap((file) => this.#onDemandIn(file));
    const edges = wiring.outside.map(({ use }) => use);
    for (const target of [undefined, ...new Set(later)]) {
      const [old, now] = target
        ? [evaluationOrder(target, before, start[0]), evaluationOrder(target, after, start[1])]
        : start;
      const known = new Set([...old, ...start[0]]);
      const added = now.filter((file) => !known.has(file) && file !== this.#file && !mocked.has(file));
      const edge = now.find((file) => change.importers.has(file)) ?? entry;
      const because = `${edge} would import ${this.#file}`;
      const lazy = isTest || !this.#isProgram(entry) ? undefined : added.find((file) => reach.has(file));
      if (lazy)
        return new Skip('loaded-on-demand', `${because}, and so load ${lazy}, which ${entry} only loads on demand.`);
      const fault =
        this.#unreadyIn(old, now, edges) ??
        (isTest ? this.#brokenByMocks(added, entry) : this.#actsOutOfTurn(entry, old, now, added, edges));
      if (fault) return new Skip('module-order', `${because}, and then ${fault}.`);
    }
    return undefined;
  }

  /** A module that would run before one whose declarations it needs as it loads, such as a parent class. */
  #unreadyIn(old: string[], now: string[], edges: readonly Use[]): string | undefined {
    const [was, is] = [old, now].map((order) => new Map(order.map((file, index) => [file, index]))) as [
      Map<string, number>,
      Map<string, number>,
    ];
    for (const file of now.filter((each) => !each.startsWith(PACKAGE))) {
      const { files } = loadReadsOf(this.#project, file);
      const needed = runsEdgeAtLoad(this.#project, file, edges) ? [...files, this.#file] : [...files];
      const wasReady = (other: string): boolean =>
        other === this.#file || (was.get(other) ?? -1) < (was.get(file) ?? Infinity);
      const late = needed.find((other) => wasReady(other) && (is.get(other) ?? -1) > (is.get(file) as number));
      if (late) return `${file} would run before ${late}, which it needs as it loads`;
    }
    return undefined;
  }

  #actsOutOfTurn(
    entry: string,
    old: string[],
    now: string[],
    added: string[],
    edges: readonly Use[],
  ): string | undefined {
    const effectOf = (file: string): LoadEffect => {
      if (file.startsWith(PACKAGE))
        return remember(this.#packageEffects, file, () => (this.#isForEffect(file) ? 'acts' : 'none'));
      return runsEdgeAtLoad(this.#project, file, edges) ? 'acts' : loadEffectOf(this.#project, file);
    };
    const isProgram = this.#isProgram(entry);
    const stranger = isProgram
      ? added.find((file) => effectOf(file) === 'acts' || file.startsWith(PACKAGE))
      : undefined;
    if (stranger) return `${entry} would load ${stranger}, which it does not today`;
    const turnsIn = (order: string[]): Map<string, number> => {
      let turn = 0;
      return new Map(
        order.filter((file) => !added.includes(file)).map((file) => [file, effectOf(file) === 'acts' ? turn++ : turn]),
      );
    };
    const [was, is] = [turnsIn(old), turnsIn(now)];
    const moved = isProgram && [...is].find(([file, turn]) => effectOf(file) !== 'none' && was.get(file) !== turn);
    return moved ? `${moved[0]}, which acts as it loads, would load out of turn` : undefined;
  }

  /** A file that nothing imports starts nothing if it is a barrel, or if it only declares and the roots are named. */
  #isProgram(entry: string): boolean {
    const project = this.#project;
    const { roots = [] } = this.shared.context.options;
    const source = project.file(entry) as SourceFile;
    if (roots.includes(entry) || source.package.publicEntries.includes(entry) || !isFreeOfConventions(source))
      return true;
    const { uses = [], functions = [], imports = [] } = project.facts(entry) ?? {};
    const isBarrel =
      uses.length + functions.length === 0 && imports.length > 0 && project.facts(entry)?.exports.size !== 0;
    return (
      !isBarrel &&
      (roots.length === 0 || project.facts(entry)?.exports.size === 0 || loadEffectOf(project, entry) === 'acts')
    );
  }

  /** A module that a test would load for the first time, and that may call one of its mocks as it does. */
  #brokenByMocks(added: string[], test: string): string | undefined {
    const { linker } = this.#project;
    const mocks = (this.#project.facts(test)?.mocks ?? []).map(
      (name) => linker.imported(test, name)?.file ?? name.replace(/^node:/, ''),
    );
    const usesMock = (use: Use): boolean => {
      const target = linker.resolveUse(use);
      const name =
        target?.kind === 'package'
          ? target.specifier.replace(/^node:/, '')
          : target?.kind === 'binding' && target.binding.file;
      return Boolean(name && mocks.includes(name));
    };
    const file = added.find(
      (each) => !each.startsWith(PACKAGE) && [...loadReadsOf(this.#project, each).uses].some(usesMock),
    );
    return file && `${test} would load ${file}, which uses one of its mocks as it loads`;
  }

  #checkBundles({ imports, required }: Change, users: readonly string[]): Skip | undefined {
    const project = this.#project;
    const { tree } = this.shared.file;
    const bundled = [...imports, ...required, ...project.modules.importsOf(this.#file)].filter(
      (each) => !each.startsWith(PACKAGE),
    );
    const inClient = users.find((file) => this.#clientFiles.has(file));
    const foreign = inClient && bundled.find((file) => !this.#clientFiles.has(file));
    if (foreign)
      return new Skip(
        'client-bundle',
        `${inClient} runs in the browser, and would get ${foreign} through ${this.#file}.`,
      );
    if (
      !tree.source.package.dependencies.some((name) => BUNDLERS.includes(name) || name === 'vite') &&
      this.#canRequire
    )
      return undefined;
    const split = required.find((file) => this.#isOnDemand(file));
    if (split)
      return new Skip(
        'loaded-on-demand',
        `${split} is only loaded on demand, and ${this.#file} would draw it into the main bundle.`,
      );
    const server = [...reachable(bundled, (file) => project.modules.importsOf(file))].find((file) =>
      this.#isServerOnly(file),
    );
    const isBrowser = (entry: string): boolean =>
      users.some((file) => this.#reachOf(entry).has(file)) &&
      ![...this.#reachOf(entry)].some((file) => this.#isServerOnly(file));
    const entry = server && this.shared.roles.entries.find((each) => this.#isProgram(each) && isBrowser(each));
    return entry
      ? new Skip('client-bundle', `${entry} has no server code, and would get ${server} through ${this.#file}.`)
      : undefined;
  }

  /** All that a framework sends to the browser. It calls a `'use server'` file over the network. */
  get #clientFiles(): Set<string> {
    const project = this.#project;
    const mayHaveSide = (source: SourceFile): boolean =>
      !isFreeOfConventions(source) ||
      source.readOnly === 'component' ||
      source.text.includes('client') ||
      source.path.includes('.client');
    const isAction = (file: string): boolean =>
      (project.file(file)?.text.includes('use server') ?? false) &&
      conventionOf(project.tree(file))?.directive === 'use server';
    return (this.#client ??= reachable(
      project.files
        .filter((each) => project.facts(each.path) && mayHaveSide(each) && sideOf(project.tree(each.path)) === 'client')
        .map(({ path }) => path),
      (file) => project.modules.importsOf(file).filter((each) => !isAction(each) && !this.#isMarkedServer(each)),
    ));
  }

  #isMarkedServer(file: string): boolean {
    const mayBe =
      file.includes('server') ||
      this.#project.facts(file)?.imports.some(({ specifier }) => specifier === 'server-only');
    return Boolean(mayBe) && sideOf(this.#project.tree(file)) === 'server';
  }

  #isServerOnly(file: string): boolean {
    const names = (this.#project.facts(file)?.imports ?? []).flatMap(({ specifier, timing }) =>
      timing === 'type' ? [] : specifier.replace(/^node:|\/promises$/g, ''),
    );
    return names.some((name) => SERVER_MODULES.includes(name)) || this.#isMarkedServer(file);
  }

  #isForEffect(node: string): boolean {
    const name = node.slice(PACKAGE.length);
    return this.#project.files.some(
      ({ path, text }) => text.includes(name) && importsForEffect(this.#project, path).includes(name),
    );
  }

  #isOnDemand(file: string): boolean {
    return !this.shared.roles.entries.some((entry) => this.#project.modules.loadedBy(entry).has(file));
  }

  #reachOf(entry: string): Set<string> {
    return remember(this.#reaches, entry, () => reachable([entry], (file) => this.#project.modules.importsOf(file)));
  }

  #onDemandIn(file: string): string[] {
    const imports = this.#project.facts(file)?.imports.filter(({ timing }) => timing === 'later') ?? [];
    return imports.flatMap(({ specifier }) => this.#project.linker.imported(file, specifier)?.file ?? []);
  }

  #importsOf(file: string): string[] {
    return remember(this.#imports, file, () =>
      specifiersLoadedBy(this.#project, file).flatMap(
        (name) => this.#project.linker.imported(file, name)?.file ?? (isBuiltin(name) ? [] : PACKAGE + name),
      ),
    );
  }
}

/** Whether a class is exported by a statement other than its own, so that a `require` during the load may miss it. */
function exportsLate(tree: Tree): boolean {
  const isLate = ({ binding }: ClassFact): boolean =>
    binding !== undefined &&
    binding.declaration !== 'export' &&
    (usesCommonJs(tree) ||
      (binding.exported && !declarationOf(tree, binding.name)?.statement.type.startsWith('Export')));
  return tree.facts.classes.some(isLate);
}

/** Such a module changes the program's services as it loads, even if it only changed its own state before. */
export function runsEdgeAtLoad(project: Project, file: string, edges: readonly Use[]): boolean {
  const { uses } = loadReadsOf(project, file);
  return edges.some((use) => uses.has(use));
}

/** In a file with ES imports, which shows that its compiler or bundler takes both. */
function callsRequire(project: Project, file: string): boolean {
  return (
    (project.file(file)?.text.includes('require(') ?? false) &&
    project
      .tree(file)
      .scopes.referencesIn(project.tree(file).program)
      .some(({ node, variable }) => !variable && node.name === 'require')
  );
}
