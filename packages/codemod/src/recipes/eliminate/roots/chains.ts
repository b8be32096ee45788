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
import { checkEditable, checkNotDisabled } from '../../../plan/guards.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { LocatedAccess } from '../../../project/linked-files.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { hostFact, hostOf } from '../../../refactors/parameters/hosts/host-of.js';
import { singleSeamAt, type SingleSeam } from '../../../refactors/parameters/seams.js';
import { accessorFunctionsOf } from '../accessor/parts.js';
import { callsToChange, type Link, type Need } from '../links.js';
import type { Subject } from './subject.js';

export interface ChainLink extends Link {
  seam?: SingleSeam;
  /** Its accesses, and its calls of other links. */
  needs: ChainNeed[];
  /** What its `calls` need. */
  callers: ChainNeed[];
}

export interface ChainNeed extends Need<ChainLink, LocatedAccess> {
  /** Why nobody can provide the object there. */
  stop?: Skip;
}

/** Whether its file provides the object. */
export function isInRoot({ owner, stop }: ChainNeed): boolean {
  return !owner && !stop;
}

/** Follows calls upward from each access of one singleton. */
export class Chains {
  readonly links = new Map<FunctionFact | ClassFact, ChainLink>();
  readonly accesses: ChainNeed[] = [];
  readonly seams = new Map<Access, ChainLink>();

  constructor(
    private readonly context: InjectionContext,
    private readonly subject: Subject,
  ) {
    for (const access of subject.singleton.accesses) this.#addAccess(access);
    // A map visits what is added to it on the way.
    for (const link of this.links.values()) link.stop = attempt(() => this.#addCallers(link));
  }

  /** A test builds what it needs, as a root does. */
  isRoot(file: string): boolean {
    return (this.context.options.roots?.includes(file) ?? false) || isTestFile(file);
  }

  /** The links that get the parameter. With `uncalled`, so do those that only tests call, or nothing. */
  converted(uncalled: boolean): Set<ChainLink> {
    const isTop = ({ callers, stop }: ChainLink): boolean =>
      !stop &&
      (callers.some((need) => isInRoot(need) && !isTestFile(need.use.file)) || (uncalled && callers.every(isInRoot)));
    const callees = ({ needs }: ChainLink): ChainLink[] =>
      needs.flatMap(({ call }) => (call && !call.callee.stop ? [call.callee] : []));
    const reached = reachable([...this.links.values()].filter(isTop), callees);
    // A link whose every way down is stopped has nothing to pass on.
    const holders = [...reached].filter(({ seam, needs }) => seam || needs.some(({ access }) => access));
    return reachable(holders, ({ callers }) =>
      callers.flatMap(({ owner }) => (owner && reached.has(owner) ? owner : [])),
    );
  }

  /** The way up from a place that is not reached, and where it ends. */
  explain(start: ChainNeed | ChainLink): Skip {
    const first = 'host' in start ? start : start.owner;
    if (!first) return start.stop ?? new Skip('chain-stops', 'Only a test reaches it.');
    const chain: ChainLink[] = [];
    let next: ChainNeed | undefined;
    for (let link: ChainLink | undefined = first; link; link = next?.owner) {
      chain.push(link);
      next = link.stop ? undefined : link.callers.find(({ owner, stop }) => (owner ? !chain.includes(owner) : stop));
    }
    const last = chain.at(-1) as ChainLink;
    const { reason, detail } = last.stop ?? next?.stop ?? new Skip('chain-stops', 'No root calls it.');
    const names = chain.map(({ host }) => hostFact(host).name ?? 'default').join(' ← ');
    const place = this.context.project.placeOf(next?.use ?? hostFact(last.host));
    return new Skip(reason, `The chain ${names} stops at ${place}.${detail ? ` ${detail}` : ''}`);
  }

  #addAccess(access: LocatedAccess): void {
    const { project } = this.context;
    const { use, file, line } = access;
    const seam = !this.isRoot(file) && project.isEditable(file) ? singleSeamAt(project, access) : undefined;
    const owner = attempt(() => {
      checkNotDisabled(project, file, line, ['no-instance-access']);
      const link = this.#ownerOf(use, seam !== undefined);
      if (seam && link?.seam) throw new Skip('has-seam');
      return link;
    });
    if (seam && owner && !(owner instanceof Skip)) {
      owner.seam = seam;
      this.seams.set(access, owner);
    } else this.accesses.push(ownedBy(owner, { use, access }));
  }

  /** Gives nothing in a root, and throws where nothing can be passed in. */
  #ownerOf(use: Use, isSeam = false): ChainLink | undefined {
    const { project } = this.context;
    checkEditable(project, [use.file]);
    if (this.isRoot(use.file)) return undefined;
    if (use.inDefault && !isSeam) throw new Skip('has-seam');
    const accessors = project.singletons.filter(({ file }) => file === use.file).flatMap(accessorFunctionsOf);
    if (accessors.some((fn) => fn.kind !== 'constructor' && isInside(use.fn, fn)))
      throw new Skip('chain-stops', 'It is part of building a singleton that stays.');
    const host = hostOf(project, use);
    if (host.kind === 'component' || host.kind === 'class-component') throw new Skip('framework-built');
    return remember(this.links, hostFact(host), (): ChainLink => ({ host, calls: [], needs: [], callers: [] }));
  }

  #addCallers(callee: ChainLink): undefined {
    const calls = callsToChange(this.context, callee.host);
    const files = calls.map(({ use }) => use.file);
    checkEditable(this.context.project, files);
    if (callee.seam && calls.some(({ use }) => use.argumentCount === MANY_ARGUMENTS)) throw new Skip('extra-arguments');
    callee.calls = calls;
    callee.callers = calls.map((call) => {
      const owner = attempt(() => this.#ownerOf(call.use));
      return ownedBy(owner, { use: call.use, call: { ...call, callee } });
    });
  }
}

function ownedBy(owner: ChainLink | Skip | undefined, place: ChainNeed): ChainNeed {
  if (owner instanceof Skip) return { ...place, stop: owner };
  const need = { ...place, owner };
  owner?.needs.push(need);
  return need;
}
