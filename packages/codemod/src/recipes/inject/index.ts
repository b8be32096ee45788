import { groupBy, isInside, isTestFile, remember, type ClassFact, type FunctionFact } from '@unsingleton/analysis';
import {
  checkDeclarationNotDisabled,
  checkEditable,
  checkNotDisabled,
  checkNotWithheld,
  isChosen,
} from '../../plan/guards.js';
import { PlanBuilder } from '../../plan/plan-builder.js';
import type { Plan, RecipeOptions } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess, Project, ProjectSingleton } from '../../project/project.js';
import { accessDemand, accessKey, dependencyFor, type Style } from '../../refactors/parameters/access-demand.js';
import { checkBuilders } from '../../refactors/parameters/checks/builders.js';
import { checkCallers } from '../../refactors/parameters/checks/callers.js';
import { checkNoNarrowing } from '../../refactors/parameters/checks/narrowing.js';
import { InjectionContext } from '../../refactors/parameters/context.js';
import { claimInheritedFields, classEdits } from '../../refactors/parameters/hosts/class-host.js';
import { layOutClass, type ClassLayout } from '../../refactors/parameters/hosts/class-layout.js';
import { injectIntoClassComponent, injectIntoComponent } from '../../refactors/parameters/hosts/component-host.js';
import { injectIntoFunction } from '../../refactors/parameters/hosts/function-host.js';
import { hostFact, hostId, hostOf } from '../../refactors/parameters/hosts/host-of.js';
import { whyNotValue } from '../../refactors/parameters/style.js';
import { siteOf, type Demand, type Host } from '../../refactors/parameters/types.js';
import type { Edit } from '../../syntax/edits.js';

export function planInject(project: Project, options: RecipeOptions): Plan {
  return new Injection(project, options).plan();
}

interface HostWithAccesses {
  host: Host;
  accesses: LocatedAccess[];
}

class Injection {
  readonly #context: InjectionContext;
  readonly #plan: PlanBuilder;
  readonly #singletons: Map<string, ProjectSingleton>;
  readonly #obstacles = new Map<string, string | undefined>();
  readonly #layouts = new Map<ClassFact, ClassLayout>();

  constructor(
    private readonly project: Project,
    private readonly options: RecipeOptions,
  ) {
    this.#context = new InjectionContext(project, options);
    this.#plan = new PlanBuilder(project);
    this.#singletons = new Map(project.singletons.map((singleton) => [singleton.id, singleton]));
  }

  plan(): Plan {
    const { project } = this;
    const { hierarchy } = this.#context;
    const hosts = this.#hosts();
    const planned = new Map<HostWithAccesses, Skip | (() => Edit[])>();
    const ancestorsOf = ({ host }: HostWithAccesses): ClassFact[] =>
      host.kind === 'class' ? hierarchy.ancestorsOf(host.class) : [];
    const planAfterAncestors = (each: HostWithAccesses): Skip | (() => Edit[]) =>
      remember(planned, each, () => {
        // Classes that extend each other in a circle do not wait for each other.
        planned.set(each, () => []);
        for (const ancestor of ancestorsOf(each).flatMap((fact) => hosts.get(fact) ?? [])) planAfterAncestors(ancestor);
        return attempt(() => this.#planHost(each.host, each.accesses));
      });
    // One file at a time, as a tree that is dropped while it is young costs the garbage collector nothing.

    for (const [file, own] of groupBy(hosts.values(), ({ host }) => hostFact(host).file)) {
      own.forEach(planAfterAncestors);
      project.dropTree(file);
    }
    for (const each of [...hosts.values()].sort((a, b) => ancestorsOf(a).length - ancestorsOf(b).length)) {
      const { host, accesses } = each;
      const edits = planAfterAncestors(each);

      if (edits instanceof Skip) for (const access of accesses) this.#plan.skip(siteOf(access), edits);
      else this.#plan.rewrite(hostId(host), accesses.map(siteOf), edits());
      if (!(edits instanceof Skip) && host.kind === 'class') this.#noteIfClosed(host.class);
    }
    return this.#plan.build();
  }

  #noteIfClosed({ binding, constructorAccess }: ClassFact): void {
    const own = constructorAccess === 'private' && binding ? this.project.catalog.heldBy(binding) : undefined;
    if (own?.kind !== 'accessor') return;
    this.#plan.note({
      singleton: own.id,
      message: 'Its constructor is private, so a test can pass it nothing yet. Run open on it.',
    });
  }

  #hosts(): Map<FunctionFact | ClassFact, HostWithAccesses> {
    const { project } = this;
    const hosts = new Map<FunctionFact | ClassFact, HostWithAccesses>();
    const accessors = groupBy(
      project.singletons.flatMap((singleton) =>
        singleton.accessors.flatMap(({ entries, internals, registry }) =>
          registry ? [...internals] : entries.flatMap(({ fn }) => fn ?? []),
        ),
      ),
      ({ file }) => file,
    );
    for (const singleton of project.singletons) {
      if (
        (singleton.kind !== 'accessor' && singleton.kind !== 'exported-instance') ||
        !isChosen(singleton, this.options)
      )
        continue;
      for (const access of singleton.accesses.filter((each) => this.#isSite(each))) {
        const host = attempt(() => {
          checkEditable(project, [access.file]);
          checkDeclarationNotDisabled(project, singleton);
          checkNotDisabled(project, access.file, access.line, ['no-instance-access']);
          if (accessors.get(access.file)?.some((fn) => fn.kind !== 'constructor' && isInside(access.use.fn, fn)))
            throw new Skip('inside-accessor');
          return hostOf(project, access.use);
        });
        if (host instanceof Skip) {
          this.#plan.skip(siteOf(access), host);
          continue;
        }
        remember(hosts, hostFact(host), () => ({ host, accesses: [] })).accesses.push(access);
      }
    }
    for (const { accesses } of hosts.values()) accesses.sort((a, b) => a.use.start - b.use.start);
    return hosts;
  }

  /** A default value is a seam already, and tests and generated code are meant to reach the real thing. */
  #isSite({ use, file }: LocatedAccess): boolean {
    const source = this.project.file(file);
    return !use.inDefault && !isTestFile(file) && source?.selected === true && source.readOnly !== 'generated';
  }

  /** Makes every check. The edits of a class with subclasses wait until those have said what they need. */
  #planHost(host: Host, accesses: LocatedAccess[]): () => Edit[] {
    const context = this.#context;
    checkNotWithheld(hostId(host), this.options);
    const demands = this.#demands(accesses);
    if (host.kind === 'class') {
      const layout = layOutClass(context, host.class, demands, this.#layouts);
      checkBuilders(context, host.class, layout.declared);
      const edits = classEdits(layout);
      claimInheritedFields(layout);
      if (context.hierarchy.childrenOf(host.class).length === 0) return ready(edits);
      this.#layouts.set(host.class, layout);
      return () => classEdits(layout);
    }
    if (host.kind === 'function') checkCallers(context, host.fn);
    const edits = !('fn' in host)
      ? injectIntoClassComponent(context, host.class, demands)
      : host.kind === 'component'
        ? injectIntoComponent(context, host.fn, demands)
        : injectIntoFunction(this.project.tree(host.fn.file), host.fn, demands);
    return ready(edits);
  }

  #demands(accesses: LocatedAccess[]): Demand[] {
    const { project } = this;
    return [...groupBy(accesses, accessKey).values()]
      .flatMap((siblings) => {
        const first = siblings[0] as LocatedAccess;
        if (
          siblings.some(
            ({ use }) =>
              use.root.kind === 'binding' &&
              use.root !== first.use.root &&
              !use.viaThis &&
              use.root.declaration === 'import',
          )
        ) {
          throw new Skip('local-alias', 'The file imports it under two names.');
        }
        const style = this.#styleOf(first);
        if (style === 'provider') checkNoNarrowing(project, siblings);
        const dependency = dependencyFor(this.#context, siblings, style);
        return siblings.map((access) => accessDemand(project.tree(access.file), access, dependency, style));
      })
      .sort((a, b) => a.use.start - b.use.start);
  }

  #styleOf({ singleton: { id } }: LocatedAccess): Style {
    const { style = 'auto' } = this.options;
    if (style === 'provider') return style;
    const obstacle = remember(this.#obstacles, id, () =>
      whyNotValue(this.project, this.#singletons.get(id) as ProjectSingleton),
    );
    if (obstacle && style === 'value') throw new Skip('unsafe-as-value', obstacle);
    return obstacle ? 'provider' : 'value';
  }
}

/** Made here, the function holds on to no tree. */
function ready(edits: Edit[]): () => Edit[] {
  return () => edits;
}
