import type { CallSite } from '../../refactors/parameters/call-sites.js';
import type { DepsSeam, SingleSeam } from '../../refactors/parameters/seams.js';
import type { Signature } from './hosts.js';
import type { Need } from './needs.js';
import type { AccessGroup } from './sites.js';

/** A class or function in the graph of who needs what. */
export interface Unit extends Signature {
  /** Its own accesses. */
  groups: AccessGroup[];
  /** What its new parameters or its `deps` must hold, by key. Units whose `deps` have one type share this map. */
  needs: Map<string, Need>;
  /** The calls in which it passes something on, and those in which it is passed something. */
  outgoing: Edge[];
  incoming: Edge[];
  takesDeps: boolean;
  hasDefault: boolean;
  /** What an earlier run or its author gave it. */
  depsSeam?: DepsSeam;
  /** `isAlwaysShared` says that the program never passes another object there. */
  singleSeams: { seam: SingleSeam; need: Need; isAlwaysShared: boolean }[];
  /** What the type of `depsSeam` has so far. */
  declaredNeeds: ReadonlyMap<string, Need>;
}

export interface Edge {
  caller: Unit;
  callee: Unit;
  /** Absent for the `super()` of a constructor that is yet to be written. */
  site?: CallSite;
  /** Whether the call passes `deps` already. */
  isWritten?: boolean;
}

export function newUnit(signature: Signature): Unit {
  const lists = { groups: [], outgoing: [], incoming: [], singleSeams: [] };
  return { ...signature, ...lists, needs: new Map(), declaredNeeds: new Map(), takesDeps: false, hasDefault: true };
}

export function isComponent({ host }: Signature): boolean {
  return host.kind === 'component' || host.kind === 'class-component';
}

/** What a call can pass to the callee: not what only the callee can reach, nor what the call gives it already. */
export function wantedAt({ callee, site }: Edge): Need[] {
  const given = site?.wrapped?.length ?? site?.use.argumentCount ?? Infinity;
  const omitted = callee.singleSeams.filter(({ seam }) => given <= seam.index).map(({ need }) => need);
  return [...omitted, ...callee.needs.values()].filter(({ isLocal, seam }) => !isLocal && !seam);
}
