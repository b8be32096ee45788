import { addTo, groupBy, isInside, reachable, remember, stringValue, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { quoted } from '../../../edit/imports.js';
import type { Imports } from '../../../edit/imports/index.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import { omits } from '../../../refactors/parameters/call-sites.js';
import { checkNotRunByBase, seesOwnThis, usesToBind } from '../../../refactors/parameters/checks/timing.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { hostFact } from '../../../refactors/parameters/hosts/host-of.js';
import type { Demand } from '../../../refactors/parameters/types.js';
import type { Edit } from '../../../syntax/edits.js';
import { unionMembers } from '../../../syntax/type-text.js';
import { constructorOf, isNearest, parentsFirst, type LinkCall, type Need } from '../links.js';
import { NewParameters } from '../parameters.js';
import type { MemberAccess } from './accesses.js';
import { defaultsAmong, type Default } from './defaults.js';
import type { ServicesFile } from './file.js';
import type { DepsLink, Links } from './links.js';
import type { FileRoles } from './roles.js';
import type { Service, ServiceMember } from './service.js';

/** With more members than this, `deps` has the type of all the services. */
const MOST_PICKED = 3;
/** A function or class stays an edge itself where taking `deps` would give more files than this an edge. */
const MOST_NEW_EDGES = 3;

export interface DepsNeed extends Need<DepsLink, MemberAccess> {
  members: ReadonlySet<ServiceMember>;
  /** Set in the code of a service, or of `createServices`. With neither this nor an owner, its file supplies them. */
  inside?: Service | 'services';
}

export interface WiringContext {
  context: InjectionContext;
  file: ServicesFile;
  roles: FileRoles;
  links: Links;
  accesses: ReadonlyMap<Service, MemberAccess[]>;
}

/** Follows calls upward from the accesses of some services, as far as `deps` can be passed. */
export class Wiring {
  needs: DepsNeed[] = [];
  #members = new Map<DepsLink, Set<ServiceMember>>();
  #own = new Map<DepsLink, DepsNeed[]>();
  #defaults = new Map<DepsLink, Default[]>();
  readonly #parameters: NewParameters;

  constructor(
    private readonly shared: WiringContext,
    readonly services: readonly Service[],
  ) {
    this.#parameters = new NewParameters(shared.context);
    do this.#follow();
    while (this.#stopCostlyLinks());
  }

  /** The needs that their file has to supply. */
  get outside(): DepsNeed[] {
    return this.needs.filter(({ owner, inside }) => !owner && !inside);
  }

  /** The needs that a link serves with its `deps`. */
  needsOf(link: DepsLink): DepsNeed[] {
    return this.#own.get(link) ?? [];
  }

  /** These services, and those that they use. */
  closureOf(services: Iterable<Service>): Set<Service> {
    return reachable(services, (service) =>
      this.needs.flatMap(({ inside, members }) => (inside === service ? [...members].map((each) => each.service) : [])),
    );
  }

  /** The edits inside functions and classes. Gives nothing where one turns out to be an edge, so that this is out of date. */
  linkEdits(imports: Imports): Edit[] | undefined {
    const links = parentsFirst(this.shared.context.project, this.#members.keys());
    const tryEach = (work: (link: DepsLink) => Edit[]): Edit[] | undefined => {
      const results = links.map((link) => {
        const result = attempt(() => work(link));
        if (result instanceof Skip) link.stop = result;
        return result instanceof Skip ? [] : result;
      });
      return links.some(({ stop }) => stop) ? undefined : results.flat();
    };
    return (
      tryEach((link) => this.#layOut(link, imports)) &&
      tryEach((link) => [...this.#dropDefaults(link, imports), ...this.#convert(link, imports)])
    );
  }

  /** Call `linkEdits` first, which settles the constructors. */
  serve({ access, call, owner }: DepsNeed, services: string): Edit[] {
    if (!call) return access?.edits(services) ?? [];
    const defaults = this.#omittedBy(call).map((each): [number, string] => [each.index, each.argument(services)]);
    const grows = this.#own.has(call.callee) && !call.callee.existing;
    return this.#parameters.argumentEdits(call, owner, defaults, grows ? services : undefined);
  }

  #omittedBy(call: LinkCall<DepsLink>): Default[] {
    const defaults = this.#defaults.get(call.callee) ?? [];
    return defaults.filter(({ index }) => omits(this.shared.context.project.tree(call.use.file), call, index));
  }

  #follow(): void {
    const { accesses, context, links } = this.shared;
    const all = this.services.flatMap((service) => accesses.get(service) ?? []);
    const defaults = defaultsAmong(context.project, links, all);
    const membersOf = (own: Default[]): Set<ServiceMember> =>
      new Set(own.flatMap((each) => each.accesses.map(({ member }) => member)));
    this.#defaults = groupBy(defaults, ({ link }) => link);
    this.#members = new Map([...this.#defaults].map(([link, own]) => [link, membersOf(own)]));
    const inDefaults = new Set(defaults.flatMap((each) => each.accesses));
    this.needs = all.flatMap((access) =>
      inDefaults.has(access) ? [] : this.#need({ use: access.use, members: new Set([access.member]), access }),
    );
    // A map visits what is added to it on the way.
    for (const [callee, members] of this.#members) {
      for (const call of callee.calls)
        this.needs.push(this.#need({ use: call.use, members, call: { ...call, callee } }));
    }
    this.#dropIdleCalls();
    const byFact = new Map([...this.#members.keys()].map((link) => [hostFact(link.host), link]));
    this.needs = this.needs.filter(({ call }) => !call || isNearest(context.project, call, (each) => byFact.has(each)));
    this.#dropIdleCalls();
    this.#spreadMembers();
  }

  /** Gives each link the members that its needs name. Related classes share one field, and so one type. */
  #spreadMembers(): void {
    const { hierarchy } = this.shared.context;
    const byFact = new Map([...this.#members].map(([{ host }, members]) => [hostFact(host), members]));
    const flows = [...this.#members].flatMap(([link, own]) => {
      const ancestors = 'class' in link.host ? hierarchy.ancestorsOf(link.host.class) : [];
      const inherited = ancestors.flatMap((each) => byFact.get(each) ?? []);
      const needed = this.needsOf(link).map(({ members }) => members);
      return [
        ...[...needed, ...inherited].map((from) => ({ from, to: own })),
        ...inherited.map((to) => ({ from: own, to })),
      ];
    });
    for (let grew = true; grew;) {
      grew = false;
      for (const { from, to } of flows) {
        const { size } = to;
        for (const member of from) to.add(member);
        grew ||= to.size > size;
      }
    }
  }

  /** A call that passes its own value in the place of a default needs nothing, and so may leave its caller without needs. */
  #dropIdleCalls(): void {
    for (let known = -1; known !== this.needs.length;) {
      known = this.needs.length;
      this.#own = new Map();
      for (const need of this.needs) if (need.owner) addTo(this.#own, need.owner, need);
      this.needs = this.needs.filter(
        ({ call }) => !call || this.#own.has(call.callee) || this.#omittedBy(call).length > 0,
      );
    }
    for (const link of this.#members.keys())
      if (!this.#own.has(link) && !this.#defaults.has(link)) this.#members.delete(link);
  }

  #need(need: DepsNeed): DepsNeed {
    const { links, file } = this.shared;
    const { use, call } = need;
    const service = this.services.find(({ parts }) => parts.holds(use));
    if (service || isInside(use.fn, file.module.create)) return { ...need, inside: service ?? 'services' };
    const link = links.linkAround(use);
    const canSupply =
      link && !link.stop && (call?.callee.existing ? links.passesOwnDeps(call) : this.#isInReach(link, use));
    if (!canSupply) return need;
    if (!this.#members.has(link)) this.#members.set(link, new Set());
    return { ...need, owner: link };
  }

  /** Whether the `deps` of an earlier run can be named at a use. */
  #isInReach({ existing, host }: DepsLink, use: Use): boolean {
    if (!existing) return true;
    const tree = this.shared.context.project.tree(use.file);
    const [member, fn] = [outermostFunction(use), constructorOf(host)];
    if (member !== fn) return existing.field !== undefined && seesOwnThis(use) && member?.kind !== 'initializer';
    return (
      fn !== undefined &&
      tree.scopes.lookup(existing.name, tree.nodeOf(use)) === tree.scopes.lookup(existing.name, tree.functionNode(fn))
    );
  }

  /** An entry has to get the services from somewhere in any case, and so does not count. */
  #stopCostlyLinks(): boolean {
    const { roles } = this.shared;
    const files = new Map<DepsLink, Set<string>>();
    for (const { call, use } of this.outside) {
      if (call && !call.callee.existing && roles.of(use.file) === 'source' && !roles.entries.includes(use.file))
        remember(files, call.callee, () => new Set()).add(use.file);
    }
    const costly = [...files].filter(([link, { size }]) => size - this.needsOf(link).length > MOST_NEW_EDGES);
    for (const [link, { size }] of costly) link.stop = new Skip('chain-stops', `${size} files would get an edge.`);
    return costly.length > 0;
  }

  #typeFor(link: DepsLink, imports: Imports, written?: Node): string {
    const tree = this.shared.context.project.tree(hostFact(link.host).file);
    if (!tree.isTypeScript) return '';
    const picked = written?.type === 'TSTypeReference' ? written.typeArguments?.params[1] : undefined;
    const earlier = unionMembers(picked).map(
      (each) => (each.type === 'TSLiteralType' && stringValue(each.literal)) || '',
    );
    const names = [...new Set([...earlier, ...[...(this.#members.get(link) ?? [])].map(({ name }) => name)])].sort();
    const all = this.shared.file.typeIn(imports, tree.file);
    const isAll =
      names.length > MOST_PICKED || names.includes('') || (written && !picked) || tree.scopes.lookup('Pick');
    return isAll ? all : `Pick<${all}, ${names.map((name) => quoted(tree, name)).join(' | ')}>`;
  }

  #demandsOf(link: DepsLink, imports: Imports): Demand[] {
    const dependency = { key: 'services', names: ['deps', 'services'], type: this.#typeFor(link, imports) };
    const needs = this.needsOf(link).toSorted((a, b) => b.use.start - a.use.start);
    return needs.map((need) => ({ use: need.use, dependency, edits: (reference) => this.serve(need, reference) }));
  }

  #layOut(link: DepsLink, imports: Imports): Edit[] {
    const { context, links } = this.shared;
    const { host, existing, calls } = link;
    if (!('class' in host) || !this.#own.has(link)) return [];
    const demands = this.#demandsOf(link, imports);
    if (existing) {
      const needing = new Set(
        demands.flatMap(({ use }) => outermostFunction(use) ?? []).filter((fn) => fn !== host.class.construct),
      );
      checkNotRunByBase(context, host.class, needing);
      if (usesToBind(context, host.class, needing, []).length > 0) throw new Skip('detached-method');
      return [];
    }
    const inherits = context.hierarchy
      .ancestorsOf(host.class)
      .some((each) => links.hasDeps({ kind: 'class', class: each }));
    if (inherits && !host.class.construct) throw new Skip('inherited-constructor', 'Its parent takes deps already.');
    this.#parameters.layOut(host.class, demands, calls);
    return [];
  }

  #dropDefaults(link: DepsLink, imports: Imports): Edit[] {
    const { file } = hostFact(link.host);
    const isTyped = this.shared.context.project.tree(file).isTypeScript;
    return (this.#defaults.get(link) ?? []).flatMap((each) =>
      each.edits(isTyped ? this.shared.file.typeIn(imports, file) : ''),
    );
  }

  #convert(link: DepsLink, imports: Imports): Edit[] {
    if (!this.#own.has(link)) return [];
    const { host, existing } = link;
    const tree = this.shared.context.project.tree(hostFact(host).file);
    if (!existing) return this.#parameters.edits(host, () => this.#demandsOf(link, imports));
    const referenceAt = (use: Use): string =>
      outermostFunction(use) === constructorOf(host) ? existing.name : `this.${existing.field}`;
    return [
      ...existing.types.map((type) => tree.replace(type, this.#typeFor(link, imports, type))),
      ...this.needsOf(link).flatMap((need) => this.serve(need, referenceAt(need.use))),
    ];
  }
}

export function servicesOf(needs: readonly DepsNeed[]): Set<Service> {
  return new Set(needs.flatMap(({ members }) => [...members].map(({ service }) => service)));
}
