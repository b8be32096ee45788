import {
  addTo,
  groupBy,
  isInside,
  isTestFile,
  remember,
  type ClassFact,
  type FunctionFact,
} from '@unsingleton/analysis';
import type { Edit } from '../../edit/edits.js';
import {
  checkDeclarationNotDisabled,
  checkEditable,
  checkNotDisabled,
  checkNotWithheld,
  isChosen,
} from '../../plan/guards.js';
import { PlanBuilder } from '../../plan/plan-builder.js';
import type { Plan, RecipeOptions, Site } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess, Project, ProjectSingleton } from '../../project/project.js';
import { accessDemand, accessKey, dependencyFor, type Style } from './access-demand.js';
import { checkBuilders } from './checks/builders.js';
import { checkCallers } from './checks/callers.js';
import { claimInheritedFields, classEdits } from './hosts/class-host.js';
import { layOutClass, type ClassLayout } from './hosts/class-layout.js';
import { injectIntoClassComponent, injectIntoComponent } from './hosts/component-host.js';
import { InjectionContext } from './context.js';
import { injectIntoFunction } from './hosts/function-host.js';
import { hostFact, hostId, hostOf } from './hosts/host-of.js';
import { checkNoNarrowing } from './checks/narrowing.js';
import { whyNotValue } from './style.js';
import type { Demand, Host } from './types.js';

export function siteOf({ singleton, file, line }: LocatedAccess): Site {
  return { singleton: singleton.id, file, line };
}

export function planInject(project: Project, options: RecipeOptions): Plan {
  return new Injection(project, options).plan();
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
    const depthOf = (host: Host): number =>
      host.kind === 'class' ? this.#context.hierarchy.ancestorsOf(host.class).length : 0;
    const planned = this.#hosts()
      .sort((a, b) => depthOf(a.host) - depthOf(b.host))
      .map((each) => ({ ...each, edits: attempt(() => this.#planHost(each.host, each.accesses)) }));
    for (const { host, accesses, edits } of planned) {
      if (edits instanceof Skip) for (const access of accesses) this.#plan.skip(siteOf(access), edits);
      else this.#plan.rewrite(hostId(host), accesses.map(siteOf), edits());
    }
    return this.#plan.build();
  }

  #hosts(): { host: Host; accesses: LocatedAccess[] }[] {
    const { project } = this;
    const hosts = new Map<FunctionFact | ClassFact, Host>();
    const byHost = new Map<FunctionFact | ClassFact, LocatedAccess[]>();
    const accessors = project.singletons.flatMap((singleton) =>
      singleton.accessors.flatMap(({ entries, internals, registry }) =>
        registry ? [...internals] : entries.flatMap(({ fn }) => fn ?? []),
      ),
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
          if (accessors.some((fn) => fn.kind !== 'constructor' && isInside(access.use.fn, fn)))
            throw new Skip('inside-accessor');
          return hostOf(project, access.use);
        });
        if (host instanceof Skip) {
          this.#plan.skip(siteOf(access), host);
          continue;
        }
        hosts.set(hostFact(host), host);
        addTo(byHost, hostFact(host), access);
      }
    }
    return [...hosts].map(([fact, host]) => ({
      host,
      accesses: (byHost.get(fact) ?? []).sort((a, b) => a.use.start - b.use.start),
    }));
  }

  /** A default value is a seam already, and tests and generated code are meant to reach the real thing. */
  #isSite({ use, file }: LocatedAccess): boolean {
    const source = this.project.file(file);
    return !use.inDefault && !isTestFile(file) && source?.selected === true && source.readOnly !== 'generated';
  }

  /** Makes every check. The edits wait until all subclasses have said what they need. */
  #planHost(host: Host, accesses: LocatedAccess[]): () => Edit[] {
    const context = this.#context;
    checkNotWithheld(hostId(host), this.options);
    const demands = this.#demands(accesses);
    if (host.kind === 'class') {
      const layout = layOutClass(context, host.class, demands, this.#layouts);
      checkBuilders(context, host.class, layout.declared);
      classEdits(layout);
      claimInheritedFields(layout);
      this.#layouts.set(host.class, layout);
      return () => classEdits(layout);
    }
    if (host.kind === 'function') checkCallers(context, host.fn);
    const edits = !('fn' in host)
      ? injectIntoClassComponent(context, host.class, demands)
      : host.kind === 'component'
        ? injectIntoComponent(context, host.fn, demands)
        : injectIntoFunction(this.project.tree(host.fn.file), host.fn, demands);
    return () => edits;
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
        const [dependency] = siblings.map((access) => dependencyFor(project, access, siblings, style));
        return dependency
          ? siblings.map((access) => accessDemand(project.tree(access.file), access, dependency, style))
          : [];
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
