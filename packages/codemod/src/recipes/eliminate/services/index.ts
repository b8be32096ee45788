import { CALL, groupBy, isTestFile, type Use } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { Imports } from '../../../edit/imports/index.js';
import { actsAtLoad, evaluationOrder } from '../../../model/load-order.js';
import { callsFromOutside, servicesModuleIn } from '../../../model/services.js';
import { checkNotWithheld, isChosen } from '../../../plan/guards.js';
import { importsFor, PlanBuilder } from '../../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../../plan/plan.js';
import { attempt, Skip, type SkipReason } from '../../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import { InjectionContext } from '../../../refactors/parameters/context.js';
import type { Edit } from '../../../syntax/edits.js';
import { freeName } from '../../../syntax/names.js';
import { joinRemovals } from '../accessor/deletion.js';
import { cannotDelete } from '../cannot-delete.js';
import { afterEdits, preparationOf } from '../preparation.js';
import { dropUnusedDeclarations } from '../unused-declarations.js';
import { accessesOf, testNeedsAccessor, type MemberAccess } from './accesses.js';
import { ServicesFile, withServicesFile } from './file.js';
import { checkTestCanName, Links } from './links.js';
import { Loading } from './loading.js';
import { MemberWriter, type ServiceCode, type WriteOptions } from './members.js';
import { runsEdgeAtLoad } from './order.js';
import { removalEdits, typeEdit } from './removal.js';
import { report } from './report.js';
import { FileRoles } from './roles.js';
import { Service } from './service.js';
import { Suppliers } from './suppliers.js';
import { supplyEdits } from './supply.js';
import { Wiring, type WiringContext } from './wiring.js';

/** How many singletons that the load order ruled out get a second turn, once those that they clashed with may be gone. */
const MOST_RETRIES = 20;

/** One way to wire a set of services. */
interface Outcome {
  wiring: Wiring;
  suppliers: Suppliers;
  imports: Imports;
  edits: Edit[];
  failures: Map<Service, Skip>;
}

/** Moves singletons into one services module, and passes that down as far as it goes. */
export function planServices(original: Project, options: RecipeOptions, path: string): Plan {
  // A file that is not ours is refused even where there is nothing to do.
  if (original.file(path)) new ServicesFile(original, path);
  const candidates = candidatesIn(original, options);
  const files = candidates.map(({ file }) => file);
  const model = files.find(isTypeScriptFile) ?? files[0];
  if (model === undefined) return new PlanBuilder(original).build();
  const preparations = new Map(candidates.map((each) => [each.id, preparationOf(original, each)]));
  // Why a singleton was skipped although it was prepared. Without that, it would be skipped for lack of it.
  const causes = new Map<string, { reason: SkipReason; message: string }>();
  for (;;) {
    const plan = afterEdits(original, [...preparations.values()].flat(), (project) =>
      new ServicesPlanner(withServicesFile(project, path, original.tree(model)), options, path).plan(),
    );
    const taken = new Set(plan.rewritten.map(({ singleton }) => singleton));
    const inVain = [...preparations].filter(([id, edits]) => edits.length > 0 && !taken.has(id));
    if (inVain.length === 0)
      return { ...plan, skipped: plan.skipped.map((each) => ({ ...each, ...causes.get(each.singleton) })) };
    for (const [id] of inVain) preparations.delete(id);
    for (const { singleton, reason, message } of plan.skipped)
      if (inVain.some(([id]) => id === singleton)) causes.set(singleton, { reason, message });
  }
}

function candidatesIn(project: Project, options: RecipeOptions): ProjectSingleton[] {
  return project.singletons.filter((singleton) => {
    const { kind, file } = singleton;
    const isOwn = project.file(file)?.selected && !isTestFile(file) && !servicesModuleIn(project, file);
    return (kind === 'accessor' || kind === 'exported-instance') && isOwn && isChosen(singleton, options);
  });
}

class ServicesPlanner {
  readonly #shared: WiringContext & { accesses: Map<Service, MemberAccess[]> };
  readonly #candidates: ProjectSingleton[];
  readonly #loading: Loading;
  /** The code of each service, as if it were the only one. */
  readonly #trials = new Map<Service, ServiceCode>();

  readonly #skipped = new Map<ProjectSingleton, Skip>();

  constructor(
    private readonly project: Project,
    private readonly options: RecipeOptions,
    path: string,
  ) {
    const context = new InjectionContext(project, options, true);
    const file = new ServicesFile(project, path);
    this.#candidates = candidatesIn(project, options);
    const declaring = this.#candidates.map((each) => each.file);
    const roles = new FileRoles(project, options.roots ?? [], declaring, path);
    this.#shared = { context, file, roles, links: new Links(context, file, roles), accesses: new Map() };
    this.#loading = new Loading(this.#shared, (service) => this.#trials.get(service)?.loads ?? []);
  }

  plan(): Plan {
    const names = new Set(this.#shared.file.memberNames);
    const services = this.#candidates.flatMap((singleton) => {
      const own = new Set<string>();
      const service = attempt(() => this.#describe(singleton, (wanted) => reserve(wanted, own, names)));
      if (service instanceof Skip) this.#skipped.set(singleton, service);
      else own.forEach((name) => names.add(name));
      return service instanceof Skip ? [] : service;
    });
    const outcome = this.#settle(this.#inLoadOrder(services));
    const plan = new PlanBuilder(this.project, outcome.imports);
    const taken = outcome.wiring.services;
    if (taken.length > 0) plan.add({ edits: this.#editsOf(outcome) });
    report(plan, this.#shared, outcome, this.#skipped);
    return plan.build((draft) => {
      const users = taken.flatMap(({ singleton, mentions }) => [singleton, ...mentions.map(({ use }) => use)]);
      for (const file of new Set(users.map((each) => each.file))) dropUnusedDeclarations(this.project, draft, file);
    });
  }

  /** The services module imports their files in this order, which changes the least. */
  #inLoadOrder(services: Service[]): Service[] {
    const { entries } = this.#shared.roles;
    const starts = [...(this.options.roots ?? []), ...entries];
    const order = evaluationOrder('', (file) => (file ? this.project.modules.importsAtLoad(file) : starts));
    const placeOf = ({ singleton: { file } }: Service): number =>
      actsAtLoad(this.project, file) ? order.indexOf(file) : -1;
    return services.toSorted((a, b) => placeOf(a) - placeOf(b));
  }

  /** All the checks that need no look at other singletons. */
  #describe(singleton: ProjectSingleton, nameMember: (names: string[]) => string): Service {
    const { project } = this;
    const { context, file, roles, accesses } = this.#shared;
    checkNotWithheld(singleton.id, this.options);
    if (singleton.accesses.length === 0) throw cannotDelete('No code in the project is seen to ask for it.');
    if (roles.of(singleton.file) === 'root' || (roles.entries.includes(singleton.file) && !singleton.holder?.exported))
      throw cannotDelete(`${singleton.file} starts the program, so the services cannot import it.`);
    const service = new Service(context, singleton, nameMember, (each) => roles.of(each) === 'source');
    const own = accessesOf(project, service);
    for (const { use } of own.filter((access) => roles.isTest(access.use.file))) {
      const skip: unknown = attempt(() => checkTestCanName(context, use));
      if (skip instanceof Skip) throw testNeedsAccessor(skip.detail ?? '');
    }

    // A trial, in which other singletons are still named as they are.
    const imports = importsFor(project);
    const edits = own.flatMap((access) => (service.parts.holds(access.use) ? access.edits(file.variable) : []));
    const trial = {
      used: new Set(service.members.filter((member) => own.some((access) => access.member === member))),
      isLazy: false,
      edits,
      nameVariable: () => 'slot',
    };
    const code = new MemberWriter(project, file, imports, service, trial).write();
    const { imported } = code;
    // Two imports of one name are told apart by a number.
    const hides = (name: string): boolean =>
      name === file.variable || (!imported.has(name) && imported.has(name.replace(/\d+$/, '')));
    const hiding = [...service.parts.otherNames].find(hides);
    if (hiding) throw cannotDelete(`Its accessor has a name of its own, ${hiding}.`);
    this.#trials.set(service, code);
    removalEdits(project, imports, service, []);
    for (const query of service.types) typeEdit(project, file, imports, service, query);
    accesses.set(service, own);
    return service;
  }

  #settle(all: readonly Service[]): Outcome {
    let outcome = this.#try(all);
    const crowdedOut: Service[] = [];
    while (outcome.failures.size > 0) {
      const { failures, wiring } = outcome;
      for (const [service, skip] of failures) {
        this.#skipped.set(service.singleton, skip);
        if (skip.reason !== 'accessor-needed') crowdedOut.push(service);
      }
      outcome = this.#try(wiring.services.filter((each) => !failures.has(each)));
    }
    for (let index = 0, left = MOST_RETRIES; index < crowdedOut.length && left > 0; index++, left--) {
      const service = crowdedOut[index] as Service;
      const taken = outcome.wiring.services;
      if (taken.includes(service)) continue;
      // It comes last, as it would in a second run.
      const trial = this.#try([...taken, service]);
      if (trial.failures.size > 0) continue;
      [outcome, index] = [trial, -1];
      this.#skipped.delete(service.singleton);
    }
    return outcome;
  }

  #try(services: readonly Service[]): Outcome {
    for (;;) {
      const wiring = new Wiring(this.#shared, services);
      const imports = importsFor(this.project);
      const edits = wiring.linkEdits(imports);
      if (!edits) continue;
      const suppliers = new Suppliers(this.#shared, wiring);
      const failures = suppliers.failures.size > 0 ? suppliers.failures : this.#loading.failures(wiring, suppliers);
      return { wiring, suppliers, imports, edits, failures };
    }
  }

  #editsOf({ wiring, suppliers, imports, edits: inLinks }: Outcome): Edit[] {
    const { project } = this;
    const { file } = this.#shared;
    const { services } = wiring;
    const isMoved = (place: Pick<Use, 'file' | 'start'>): boolean => services.some(({ parts }) => parts.holds(place));
    const inServices = wiring.needs.filter(({ inside }) => inside).sort((a, b) => b.use.start - a.use.start);
    const earlier = callsFromOutside(project, file.module.app).filter(isMoved);
    const moved = [
      ...inServices.flatMap((need) => wiring.serve(need, file.variable)),
      ...earlier.map((use) =>
        project.tree(use.file).replace(project.tree(use.file).nodeOf(use, use.path.indexOf(CALL) + 1), file.variable),
      ),
    ];
    const { importers, readers: edges } = suppliers;
    file.isImportedLast = this.#loading.isOrdered(services, importers);
    for (const each of importers.keys())
      if (file.isImportedLast || runsEdgeAtLoad(project, each, edges)) imports.keepLoading(each);
    const variables = new Set(
      services.flatMap((service) => [...service.parts.otherNames, ...(this.#trials.get(service)?.imported ?? [])]),
    );
    const typed = services.flatMap((service) => service.types.map(({ part }) => service.memberFor(part)));
    const options: Omit<WriteOptions, 'isLazy'> = {
      used: new Set([...suppliers.usedMembers, ...typed]),
      edits: moved,
      nameVariable: (wanted) => reserve(wanted, variables, { has: (name) => file.tree.scopes.isTaken(name) }),
    };
    const codes = services.map((service) =>
      new MemberWriter(project, file, imports, service, {
        ...options,
        isLazy: this.#loading.isLazy(service, importers),
      }).write(),
    );
    const supplies = suppliers.all.flatMap((each) => supplyEdits(this.#shared, wiring, imports, each));
    const edits = [...inLinks, ...supplies, ...moved.filter((edit) => edit.file === file.tree.file)];
    for (const service of services) {
      edits.push(...service.types.map((query) => typeEdit(project, file, imports, service, query)));
      edits.push(...removalEdits(project, imports, service, edits));
    }
    for (const edit of edits) imports.removeUnused(edit.file);
    const hoisting = this.#loading.isUsedWhileLoading(services, importers, edges) ? file.hoistVariable() : [];
    return [...fitTogether(project, edits), ...file.add(codes), ...hoisting];
  }
}

function reserve(wanted: string[], own: Set<string>, others: Pick<Set<string>, 'has'>): string {
  const name = freeName(wanted, (each) => own.has(each) || others.has(each));
  own.add(name);
  return name;
}

/** New members go after the last field, which may be a slot that is deleted. They then take its place. */
function fitTogether(project: Project, edits: Edit[]): Edit[] {
  const removals = groupBy(
    edits.filter(({ start, end, text }) => start < end && text === ''),
    (edit) => edit.file,
  );
  const fitted = edits.map((edit) => {
    const around =
      edit.start === edit.end &&
      removals.get(edit.file)?.find(({ start, end }) => start < edit.start && edit.start < end);
    if (!around) return edit;
    const tree = project.tree(edit.file);
    const start = tree.lineStart(around.start) === around.start ? tree.lineEnd(around.start - 1) : around.start;
    return { ...edit, start, end: start };
  });
  return joinRemovals(project, fitted);
}
