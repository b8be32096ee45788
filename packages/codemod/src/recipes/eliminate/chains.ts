import {
  isInside,
  isTestFile,
  MANY_ARGUMENTS,
  reachable,
  remember,
  type Access,
  type ClassFact,
  type FunctionFact,
  type Use,
} from '@unsingleton/analysis';
import { checkEditable, checkNotDisabled } from '../../plan/guards.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { LocatedAccess } from '../../project/project.js';
import type { InjectionContext } from '../../refactors/parameters/context.js';
import { hostFact, hostOf } from '../../refactors/parameters/hosts/host-of.js';
import type { Host } from '../../refactors/parameters/types.js';
import { singleSeamAt, type SingleSeam } from '../../refactors/parameters/seams.js';
import { omits, type CallSite } from '../../refactors/parameters/call-sites.js';
import { callsToChange } from './parameters.js';
import type { Subject } from './subject.js';

/** A function or class between an access and a root. */
export interface Link {
  host: Host;
  seam?: SingleSeam;
  /** Its accesses, and its calls of other links. */
  needs: Need[];
  callers: Need[];
  /** Why it cannot take a required parameter. */
  stop?: Skip;
}

/** A place that needs the dependency. */
export interface Need {
  use: Use;
  access?: LocatedAccess;
  call?: { site: CallSite; callee: Link };
  /** Who has to provide it: a link, the file itself where that is a root, or nobody, for this reason. */
  owner: Link | 'root' | Skip;
}

/** Follows calls upward from each access of one singleton. */
export class Chains {
  readonly links = new Map<FunctionFact | ClassFact, Link>();
  readonly accesses: Need[] = [];
  readonly seams = new Map<Access, Link>();

  constructor(
    private readonly context: InjectionContext,
    private readonly subject: Subject,
  ) {
    for (const access of subject.singleton.accesses) this.#addAccess(access);
    // A map visits what is added to it on the way.
    for (const link of this.links.values()) this.#addCallers(link);
  }

  /** A test builds what it needs, as a root does. */
  isRoot(file: string): boolean {
    return (this.context.options.roots?.includes(file) ?? false) || isTestFile(file);
  }

  /** The links that get the parameter. With `uncalled`, so do those that only tests call, or nothing. */
  converted(uncalled: boolean): Set<Link> {
    const isTop = ({ callers, stop }: Link): boolean =>
      !stop &&
      (callers.some(({ owner, use }) => owner === 'root' && !isTestFile(use.file)) ||
        (uncalled && callers.every(({ owner }) => owner === 'root')));
    const callees = ({ needs }: Link): Link[] =>
      needs.flatMap(({ call }) => (call && !call.callee.stop ? [call.callee] : []));
    const reached = reachable([...this.links.values()].filter(isTop), callees);
    // A link whose every way down is stopped has nothing to pass on.
    const holders = [...reached].filter(({ seam, needs }) => seam || needs.some(({ access }) => access));
    return reachable(holders, ({ callers }) =>
      callers.map(({ owner }) => owner as Link).filter((owner) => reached.has(owner)),
    );
  }

  /** The way up from a place that is not reached, and where it ends. */
  explain(start: Need | Link): Skip {
    const names: string[] = [];
    const seen = new Set<Link>();
    let owner = 'host' in start ? start : start.owner;
    let place = 'host' in start ? hostFact(start.host) : start.use;
    while (typeof owner === 'object' && !(owner instanceof Skip)) {
      const fact = hostFact(owner.host);
      names.push(fact.name ?? 'default');
      seen.add(owner);
      const next: Need | undefined = owner.callers.find(
        (each) => each.owner !== 'root' && !seen.has(each.owner as Link),
      );
      place = owner.stop || !next ? fact : next.use;
      owner = owner.stop ?? next?.owner ?? new Skip('chain-stops', 'No root calls it.');
    }
    if (owner === 'root') return new Skip('chain-stops', 'Only a test reaches it.');
    if (names.length === 0) return owner;
    return new Skip(
      owner.reason,
      `The chain ${names.join(' ← ')} stops at ${this.context.project.placeOf(place)}.${owner.detail ? ` ${owner.detail}` : ''}`,
    );
  }

  #addAccess(access: LocatedAccess): void {
    const { project } = this.context;
    const { use, file, line } = access;
    const seam = !this.isRoot(file) && project.isEditable(file) ? singleSeamAt(project, access) : undefined;
    const disabled = attempt(() => checkNotDisabled(project, file, line, ['no-instance-access']));
    const owner = disabled ?? this.#ownerOf(use, seam !== undefined);
    if (seam && typeof owner === 'object' && !(owner instanceof Skip) && !owner.seam) {
      owner.seam = seam;
      this.seams.set(access, owner);
      return;
    }
    this.accesses.push(
      this.#need({ use, access, owner: seam && !(owner instanceof Skip) ? new Skip('has-seam') : owner }),
    );
  }

  #need(need: Need): Need {
    if (typeof need.owner === 'object' && !(need.owner instanceof Skip)) need.owner.needs.push(need);
    return need;
  }

  #ownerOf(use: Use, isSeam = false): Need['owner'] {
    const { project } = this.context;
    return attempt(() => {
      checkEditable(project, [use.file]);
      if (this.isRoot(use.file)) return 'root';
      if (use.inDefault && !isSeam) throw new Skip('has-seam');
      const isInAccessor = ({ entries }: Subject['accessor']): boolean =>
        entries.some(({ fn }) => fn && fn.kind !== 'constructor' && isInside(use.fn, fn));
      if (project.singletons.some(({ file, accessors }) => file === use.file && accessors.some(isInAccessor))) {
        throw new Skip('chain-stops', 'It is part of building a singleton that stays.');
      }
      const host = hostOf(project, use);
      if (host.kind === 'component' || host.kind === 'class-component') throw new Skip('framework-built');
      return remember(this.links, hostFact(host), (): Link => ({ host, needs: [], callers: [] }));
    });
  }

  #addCallers(link: Link): void {
    const { context } = this;
    const { host, seam } = link;
    const sites = attempt(() => {
      const found = callsToChange(context, host);
      checkEditable(
        context.project,
        found.map(({ use }) => use.file),
      );
      if (seam && found.some(({ use }) => use.argumentCount === MANY_ARGUMENTS)) throw new Skip('extra-arguments');
      return found;
    });
    if (sites instanceof Skip) link.stop = sites;
    else
      link.callers = sites.map((site) =>
        this.#need({ use: site.use, call: { site, callee: link }, owner: this.#ownerOf(site.use) }),
      );
  }

  /** Whether every caller leaves the seam to its default, so that it always holds the shared object. */
  alwaysDefaults({ seam, callers }: Link): boolean {
    return callers.every(
      ({ use, call }) => seam && call && omits(this.context.project.tree(use.file), call.site, seam.index),
    );
  }
}
