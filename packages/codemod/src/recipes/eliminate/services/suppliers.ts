import { groupBy, runsAtLoad, type Use } from '@unsingleton/analysis';
import type { CallExpression } from 'oxc-parser';
import { loadsByComputedName } from '../../../model/load-order.js';
import { callsFromOutside, CREATE_SERVICES } from '../../../model/services.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { Tree } from '../../../syntax/tree.js';
import { filesRunBy } from '../test-files/loading.js';
import { mockersOf } from '../test-files/mocks.js';
import { testNeedsAccessor } from './accesses.js';
import { mockedMembers, type MockedMember } from './mocks.js';
import { canRebuild } from './rebuilds.js';
import type { Service, ServiceMember } from './service.js';
import { servicesOf, type DepsNeed, type Wiring, type WiringContext } from './wiring.js';

/** A file that no caller passes the services to: a root, a test, or one with edges. */
export interface Supplier {
  tree: Tree;
  needs: DepsNeed[];
  mocked: MockedMember[];
  /** Whether it can have services of its own, since nothing that runs with it reads the program's. */
  isOwn: boolean;
  /** Whether it resets a singleton by building new services. */
  rebuilds?: boolean;
  /** The variable that an earlier run gave it. */
  existing?: { name: string; call: CallExpression; isOwn: boolean; isRebuilt: boolean };
}

/** Decides where each such file gets its services from. */
export class Suppliers {
  /** The services that cannot be had this way. */
  readonly failures = new Map<Service, Skip>();
  /** The places in the program, roots aside, that read `appServices()` afterwards. */
  readonly edges: Use[];
  readonly #suppliers = new Map<string, Supplier>();
  readonly #project: Project;
  /** The calls of `appServices()` that were there before, and stay. */
  readonly #earlier: Use[];

  constructor(
    private readonly shared: WiringContext,
    private readonly wiring: Wiring,
  ) {
    const { context, file, roles } = shared;
    const { project } = context;
    this.#project = project;
    this.#earlier = callsFromOutside(project, file.module.app).filter(
      (use) => !wiring.services.some(({ parts }) => parts.holds(use)),
    );
    const added = wiring.outside.filter(({ call }) => !call?.callee.existing).map(({ use }) => use);
    this.edges = [...this.#earlier, ...added].filter((use) => roles.of(use.file) === 'source');
    const needs = groupBy(wiring.outside, ({ use }) => use.file);
    const builders = callsFromOutside(project, file.module.create).map((use) => use.file);
    const mockers = wiring.services.flatMap(({ parts }) => [...mockersOf(project, parts)]);
    for (const path of new Set([...needs.keys(), ...builders, ...mockers])) {
      const tree = project.tree(path);
      this.#suppliers.set(path, {
        tree,
        needs: needs.get(path) ?? [],
        mocked: [],
        isOwn: false,
        existing: this.#existingIn(tree),
      });
    }
    for (const supplier of this.#suppliers.values()) {
      this.#decide(supplier);
      supplier.rebuilds = this.#rebuilds(supplier);
    }
  }

  /** The files that import the services module for its values, with what each needs of it. */
  get importers(): Map<string, Set<Service>> {
    const suppliers = [...this.#suppliers].filter(([, { needs, mocked }]) => needs.length + mocked.length > 0);
    return new Map(
      suppliers.map(([file, { needs, mocked }]) => [
        file,
        new Set([...servicesOf(needs), ...mocked.map(({ member }) => member.service)]),
      ]),
    );
  }

  /** Every place that gets the services from their module, in roots and tests too. */
  get readers(): Use[] {
    return [...this.#earlier, ...this.wiring.outside.map(({ use }) => use)];
  }

  /** The members that code outside the services module names afterwards. */
  get usedMembers(): Set<ServiceMember> {
    const rebuilt = this.all.flatMap(({ needs, rebuilds }) =>
      rebuilds ? needs.filter(({ access }) => access?.reset) : [],
    );
    return new Set(
      this.wiring.needs.flatMap((need) => (need.access && !rebuilt.includes(need) ? need.access.member : [])),
    );
  }

  get all(): Supplier[] {
    return [...this.#suppliers.values()];
  }

  #decide(supplier: Supplier): void {
    const { roles } = this.shared;
    const { tree, needs, existing } = supplier;
    const role = roles.of(tree.file);
    const others = role === 'source' ? [] : this.#suppliersRunningWith(tree.file);
    const own = this.wiring.closureOf(servicesOf(needs));
    const atEdges = this.wiring.closureOf(servicesOf(others.flatMap((each) => each.needs)));
    for (const service of role === 'source' ? [] : this.wiring.services) {
      const isReached = own.has(service) || atEdges.has(service);
      const mocked = attempt(() => (isReached ? this.#mockedIn(supplier, service, others) : []));
      if (mocked instanceof Skip) this.failures.set(service, mocked);
      else supplier.mocked.push(...mocked);
    }
    const wanted = [...own, ...supplier.mocked.map(({ member }) => member.service)];
    const runsWith = this.#filesRunningWith(tree.file);
    const readsEarlier = this.#earlier.some(({ file }) => runsWith.has(file) || file === tree.file);
    const isAlone = role === 'test' || (role === 'root' && this.#project.modules.runnersOf(tree.file).length === 0);
    const isShared =
      role === 'root' || existing
        ? atEdges.size > 0 || (role === 'root' && this.edges.length > 0)
        : wanted.some((each) => atEdges.has(each));
    supplier.isOwn = isAlone && !isShared && (!readsEarlier || existing?.isOwn === true);
    const cannotShare = existing ? existing.isOwn && (existing.isRebuilt || existing.call.arguments.length > 0) : false;
    if (supplier.isOwn || !cannotShare) return;
    // It goes on with its own, which is only right for what it does not share with an edge.
    supplier.isOwn = true;
    const split = role === 'root' ? [...atEdges] : wanted.filter((each) => atEdges.has(each));
    for (const service of split)
      this.failures.set(
        service,
        testNeedsAccessor(`${tree.file} builds services of its own, and runs an edge that would read others.`),
      );
  }

  #rebuilds({ needs, mocked, isOwn, existing, tree }: Supplier): boolean {
    if (!isOwn || existing || mocked.length > 0 || this.shared.roles.of(tree.file) !== 'test') return false;
    const [service, ...others] = this.wiring.closureOf(servicesOf(needs));
    return service !== undefined && others.length === 0 && canRebuild(this.wiring, service, needs);
  }

  #mockedIn({ tree, needs }: Supplier, service: Service, others: readonly Supplier[]): MockedMember[] {
    const mocked = mockedMembers(this.shared, service, tree.file);
    const stub = needs.find(
      ({ access }) =>
        access?.stub && access.member.service === service && !mocked.some(({ member }) => member === access.member),
    );
    if (stub) throw testNeedsAccessor(`${this.#project.placeOf(stub.use)} uses the accessor itself.`);
    const early =
      mocked.length > 0 &&
      others.flatMap((each) => each.needs).find((need) => runsAtLoad(need.use.fn) && servicesOf([need]).has(service));
    if (early)
      throw testNeedsAccessor(
        `${tree.file} mocks its module, and ${this.#project.placeOf(early.use)} uses it before a double could be in place.`,
      );
    return mocked;
  }

  /** A module whose name is computed may be any, and a setup file runs with every test. */
  #filesRunningWith(file: string): Set<string> {
    const project = this.#project;
    const { roles } = this.shared;
    const setups = roles.isTest(file)
      ? [...this.#suppliers.keys()].filter(
          (each) => roles.of(each) === 'helper' && project.modules.runnersOf(each).length === 0,
        )
      : [];
    const files = filesRunBy(project, file, setups);
    const sources = (): string[] => project.files.map(({ path }) => path).filter((each) => roles.of(each) === 'source');
    const all = [...files].some((each) => loadsByComputedName(project, each))
      ? new Set([...files, ...sources()])
      : files;
    all.delete(file);
    return all;
  }

  #suppliersRunningWith(file: string): Supplier[] {
    const files = this.#filesRunningWith(file);
    return this.all.filter(({ tree }) => files.has(tree.file));
  }

  #existingIn(tree: Tree): Supplier['existing'] {
    for (const statement of this.shared.roles.of(tree.file) === 'source' ? [] : tree.program.body) {
      if (statement.type !== 'VariableDeclaration') continue;
      for (const { id, init } of statement.declarations) {
        const made = init?.type === 'CallExpression' && this.shared.file.exportAt(tree, init.callee);
        if (!made || id.type !== 'Identifier') continue;
        return { name: id.name, call: init, isOwn: made === CREATE_SERVICES, isRebuilt: statement.kind !== 'const' };
      }
    }
    return undefined;
  }
}
