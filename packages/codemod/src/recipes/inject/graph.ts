import { reachable, remember, type ClassFact, type Use } from '@unsingleton/analysis';
import { isClassFact, type Callee } from '../../model/flow/call-sites.js';
import { ownerOf } from '../../model/flow/functions.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { CallSite } from '../../refactors/parameters/call-sites.js';
import { findSuperCall } from '../../refactors/parameters/hosts/class-layout.js';
import { nameOf } from '../../refactors/parameters/hosts/host-of.js';
import { constructingAncestor } from '../../refactors/parameters/hosts/inherited-constructor.js';
import type { Existing } from './existing.js';
import type { Hosts, Signature } from './hosts.js';
import type { AccessGroup } from './sites.js';
import { isComponent, newUnit, type Edge, type Unit } from './units.js';

/** What earlier attempts at a graph have ruled out. */
export interface Exclusions {
  hosts: Map<Callee, Skip>;
  /** The calls that pass nothing, each with the reason. A class stands for its unwritten `super()`. */
  calls: Map<Use | Callee, string>;
}

export function callOf({ site, caller }: Edge): Use | Callee {
  return site?.use ?? caller.fact;
}

/** Who takes part in an injection, and which of their calls pass something on. */
export class Graph {
  readonly units = new Map<Callee, Unit>();
  readonly edges: Edge[] = [];

  constructor(
    private readonly hosts: Hosts,
    groups: readonly AccessGroup[],
    private readonly existing: ReadonlyMap<Callee, Existing>,
    private readonly excluded: Exclusions,
  ) {
    for (const group of groups)
      if (!excluded.hosts.has(group.signature.fact)) this.#unitFor(group.signature).groups.push(group);
    // A private signature is given the dependency by its callers, up to the nearest that a test can call.
    const active = reachable([...this.units.values()], (unit) =>
      unit.isPrivate && !unit.depsSeam ? this.#callersOf(unit).map((caller) => this.#unitFor(caller)) : [],
    );
    for (const { host } of existing.values()) {
      const signature = hosts.signatureOf(host);
      if (!(signature instanceof Skip) && !excluded.hosts.has(signature.fact)) this.#unitFor(signature);
    }
    const all = [...this.units.values()];
    const between = [...this.#between(active, all), ...(existing.size > 0 ? this.#between(all, active) : [])];
    for (const signature of between) active.add(this.#unitFor(signature));
    for (const unit of this.units.values()) this.#connect(unit, active);
  }

  /** The private units that no test can get to. A singleton's own class stays: `open` or an `export` gives it a seam. */
  outOfReach(): Map<Callee, Skip> {
    const { singletons } = this.hosts.project;
    const shared = new Set<Callee | undefined>(singletons.flatMap((each) => [each.instanceClass, each.class]));
    const units = [...this.units.values()];
    const tops = units.filter(({ isPrivate, fact }) => !isPrivate || shared.has(fact) || this.existing.has(fact));
    const reached = reachable(tops, ({ outgoing }) => outgoing.map(({ callee }) => callee));
    const skipFor = ({ fact }: Unit): Skip =>
      new Skip('no-test-can-call', `${nameOf(fact)} is private, and none of its callers can be given a dependency.`);
    return new Map(units.filter((unit) => !reached.has(unit)).map((unit) => [unit.fact, skipFor(unit)]));
  }

  #unitFor(signature: Signature): Unit {
    return remember(this.units, signature.fact, () => {
      const { depsSeam, singleSeams = [], declaredNeeds = new Map() } = this.existing.get(signature.fact) ?? {};
      return { ...newUnit(signature), depsSeam, singleSeams, declaredNeeds };
    });
  }

  /** The signature through which a call can be given what it should pass on. */
  #callerAt({ use }: CallSite): Signature | undefined {
    if (this.excluded.calls.has(use)) return undefined;
    const signature = this.hosts.signatureAt(use);
    if (signature instanceof Skip || this.excluded.hosts.has(signature.fact)) return undefined;
    const { fact } = signature;
    const constructor = use.to.role === 'super' && isClassFact(fact) ? fact.construct : undefined;
    const node = constructor && this.hosts.project.tree(use.file).functionNode(constructor);
    return node && (!findSuperCall(node) || isComponent(signature)) ? undefined : signature;
  }

  #callersOf({ calls }: Signature): Signature[] {
    return calls.flatMap((site) => this.#callerAt(site) ?? []);
  }

  /** The private functions and classes with no access of their own that stand between two units. */
  #between(callers: Iterable<Unit>, callees: Iterable<Unit>): Signature[] {
    const below = new Map<Callee, Set<Signature>>();
    const mayBePrivate = ({ use }: CallSite): boolean => {
      const owner = ownerOf(use);
      return owner !== undefined && !this.units.has(owner) && this.hosts.isPrivate(owner);
    };
    const above = reachable<Signature>(callees, (callee) => {
      const isUnit = this.units.has(callee.fact);
      for (const site of isUnit ? [] : callee.calls) {
        const owner = ownerOf(site.use);
        if (owner && this.#callerAt(site)) remember(below, owner, () => new Set()).add(callee);
      }
      return callee.calls.filter(mayBePrivate).flatMap((site) => this.#callerAt(site) ?? []);
    });
    const reached = reachable<Signature>(callers, ({ fact }) => below.get(fact) ?? []);
    return [...reached].filter((each) => above.has(each) && !this.units.has(each.fact));
  }

  #connect(callee: Unit, active: ReadonlySet<Unit>): void {
    const { fact, depsSeam } = callee;
    for (const { caller, site } of this.existing.get(fact)?.forwarders ?? []) {
      const unit = this.units.get(caller);
      if (unit) this.#add({ caller: unit, callee, site, isWritten: true });
    }
    // An earlier run has decided on the calls between two units that it made.
    const isNew = (caller: Unit): boolean => active.has(caller) || active.has(callee);
    for (const site of callee.calls) {
      const caller = this.units.get(ownerOf(site.use) as Callee);
      if (!caller || !isNew(caller) || (depsSeam && site.use.argumentCount > depsSeam.index)) continue;
      if (this.#callerAt(site) && (!site.built || this.#constructorOf(site.built) === fact))
        this.#add({ caller, callee, site });
    }
    if (!isClassFact(fact) || fact.construct || !active.has(callee) || this.excluded.calls.has(fact)) return;
    const parent = this.units.get(
      constructingAncestor(this.hosts.context, fact, (each) => this.units.has(each)) as Callee,
    );
    if (parent && !parent.depsSeam && !isComponent(callee)) this.#add({ caller: callee, callee: parent });
  }

  /** The class whose constructor a `new` runs, once each unit has one. */
  #constructorOf(built: ClassFact): ClassFact | undefined {
    return this.hosts.project.linker.lineage(built).find((each) => each.construct ?? this.units.has(each));
  }

  #add(edge: Edge): void {
    this.edges.push(edge);
    edge.caller.outgoing.push(edge);
    edge.callee.incoming.push(edge);
  }
}
