import { calleeName, groupBy, runsAtLoad, type FunctionFact, type Use } from '@unsingleton/analysis';
import type { CallExpression, Node } from 'oxc-parser';
import { quoted } from '../../../edit/imports.js';
import { insertAfter } from '../../../edit/imports/add.js';
import { specifierOf } from '../../../edit/imports/declarations.js';
import type { Imports } from '../../../edit/imports/index.js';
import { loadsByComputedName } from '../../../model/load-order.js';
import { APP_SERVICES, callsFromOutside, CREATE_SERVICES } from '../../../model/services.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { topStatement, type Tree } from '../../../syntax/tree.js';
import { firstStatement } from '../first-statement.js';
import { aroundValue, statementEdits } from '../statements.js';
import { filesRunBy } from '../test-files/loading.js';
import { mockCallIn, mockersOf } from '../test-files/mocks.js';
import { testNeedsAccessor } from './accesses.js';
import { mockEdits, mockedMembers, type MockedMember } from './mocks.js';
import type { Service, ServiceMember } from './service.js';
import { servicesOf, type DepsNeed, type Wiring, type WiringContext } from './wiring.js';

/** A file that no caller passes the services to: a root, a test, or one with edges. */
interface Supplier {
  tree: Tree;
  needs: DepsNeed[];
  mocked: MockedMember[];
  /** Whether it can have services of its own, since nothing that runs with it reads the program's. */
  isOwn: boolean;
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
    for (const supplier of this.#suppliers.values()) this.#decide(supplier);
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
    const rebuilt = new Set(
      [...this.#suppliers.values()].filter((each) => this.#rebuilds(each)).flatMap(({ needs }) => needs),
    );
    return new Set(
      this.wiring.needs.flatMap((need) =>
        need.access && !(need.access.reset && rebuilt.has(need)) ? need.access.member : [],
      ),
    );
  }

  edits(imports: Imports): Edit[] {
    return [...this.#suppliers.values()].flatMap((supplier) => this.#editsOf(supplier, imports));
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
    return [...this.#suppliers.values()].filter(({ tree }) => files.has(tree.file));
  }

  #existingIn(tree: Tree): Supplier['existing'] {
    for (const statement of this.shared.roles.of(tree.file) === 'source' ? [] : tree.program.body) {
      if (statement.type !== 'VariableDeclaration') continue;
      for (const { id, init } of statement.declarations) {
        const made = init?.type === 'CallExpression' && this.shared.file.functionAt(tree, init.callee);
        if (!made || id.type !== 'Identifier') continue;
        return { name: id.name, call: init, isOwn: made === CREATE_SERVICES, isRebuilt: statement.kind !== 'const' };
      }
    }
    return undefined;
  }

  /**
   * Whether a test can reset a singleton by building new services. That is the same where it needs no other, and no
   * object that holds the old services outlives the reset.
   */
  #rebuilds({ needs, mocked, isOwn, existing, tree }: Supplier): boolean {
    const resets = needs.filter(({ access }) => access?.reset);
    const [service, ...others] = this.wiring.closureOf(servicesOf(needs));
    if (
      !isOwn ||
      existing ||
      resets.length === 0 ||
      others.length + mocked.length > 0 ||
      this.shared.roles.of(tree.file) !== 'test'
    )
      return false;
    const isPlain = ({ access }: DepsNeed): boolean =>
      !access?.isDouble && (!access?.reset?.value || service?.members[0]?.kind !== 'function');
    const outlivesReset = ({ use, call }: DepsNeed): boolean => {
      if (!call || !('class' in call.callee.host)) return false;
      const runner = runnerAround(use);
      const isLater = (reset: DepsNeed): boolean => {
        const other = runnerAround(reset.use);
        return other?.fn === runner?.fn
          ? reset.use.start > use.start
          : runner?.name === 'beforeEach' &&
              other?.name !== 'afterEach' &&
              (other?.name !== 'beforeEach' || reset.use.start > use.start);
      };
      return !runner || resets.some(isLater);
    };
    return service?.parts.variables.length === 1 && needs.every(isPlain) && !needs.some(outlivesReset);
  }

  #editsOf(supplier: Supplier, imports: Imports): Edit[] {
    const { file, roles } = this.shared;
    const { tree, mocked, isOwn, existing } = supplier;
    const needs = supplier.needs.filter(({ call }) => !call?.callee.existing).sort((a, b) => b.use.start - a.use.start);
    const maker = (): string => file.functionIn(imports, tree.file, isOwn ? CREATE_SERVICES : APP_SERVICES);
    const turned = existing?.isOwn && !isOwn ? [tree.replace(existing.call.callee, maker())] : [];
    if (needs.length + mocked.length === 0) return turned;
    const first = firstStatementOf(tree, needs, roles.isTest(tree.file));
    const isDeclared = existing && existing.call.end <= (first?.start ?? Infinity);
    const isRun = roles.of(tree.file) !== 'source' && this.#project.modules.runnersOf(tree.file).length === 0;
    const declares = !existing && isRun && (isOwn || needs.length + mocked.length > 1);
    const services =
      existing && (isDeclared || isOwn)
        ? existing.name
        : declares
          ? tree.scopes.freeName(['services', 'ownServices'])
          : `${maker()}()`;
    const rebuilds = this.#rebuilds(supplier);
    const type = (member: ServiceMember): string => `${file.typeIn(imports, tree.file)}[${quoted(tree, member.name)}]`;
    const doubles = mockEdits(tree, mocked, needs, services, type);
    const lines = [
      ...(declares ? [`${rebuilds ? 'let' : 'const'} ${services} = ${maker()}()${tree.style.semicolon}`] : []),
      ...doubles.lines,
    ];
    const anchor = tree.program.body.findLast(
      (each) =>
        each.end <= (first?.start ?? Infinity) &&
        (specifierOf(each) !== undefined ||
          mockCallIn(each) !== undefined ||
          doubles.needed.includes(each) ||
          (isDeclared && isWithin(each, existing.call.start))),
    );
    const serve = (need: DepsNeed): Edit[] => {
      const { reset, member, stub } = need.access ?? {};
      if (!rebuilds || !reset || !member) return stub ? [] : this.wiring.serve(need, services);
      if (!reset.value) return statementEdits(tree, reset.node, `${services} = ${maker()}()`);
      const [shown = member] = member.service.members;
      const { bracePadding } = tree.style;
      const cast = tree.isTypeScript ? ` as unknown as ${type(shown)}` : '';
      return aroundValue(
        tree,
        reset.node,
        reset.value,
        `${services} = ${maker()}({${bracePadding}${shown.name}: `,
        `${cast}${bracePadding}})`,
      );
    };
    return [
      ...turned,
      ...needs.flatMap(serve),
      ...doubles.edits,
      ...(lines.length > 0 ? [insertAfter(tree, anchor, `\n${lines.join('\n')}`)] : []),
    ];
  }
}

/** The first statement that has, or may run, a place that needs the services. A test's first suite counts too. */
function firstStatementOf(tree: Tree, needs: readonly DepsNeed[], isTest: boolean): Node | undefined {
  const holders = needs.map(({ use }) => topStatement(tree.nodeOf(use)));
  const suite = isTest
    ? tree.program.body.find(
        (each) =>
          each.type === 'ExpressionStatement' &&
          !each.directive &&
          !mockCallIn(each) &&
          specifierOf(each) === undefined,
      )
    : undefined;
  return [...holders, firstStatement(tree, needs), suite]
    .filter((each) => each !== undefined)
    .sort((a, b) => a.start - b.start)[0];
}

/** The test or the hook that runs a use once for each test. */
function runnerAround(use: Use): { fn: FunctionFact; name: string } | undefined {
  for (let { fn } = use; fn; fn = fn.parent) {
    const name = calleeName(fn.passedTo);
    if (['it', 'test', 'beforeEach', 'afterEach'].includes(name)) return { fn, name };
  }
  return undefined;
}
