import { calleeName, reachable, type FunctionFact, type Use } from '@unsingleton/analysis';
import { hostFact } from '../../../refactors/parameters/hosts/host-of.js';
import type { DepsLink } from './links.js';
import type { Service } from './service.js';
import type { DepsNeed, Wiring } from './wiring.js';

/**
 * Whether a test can reset its only service by building new services. That is the same where no object that holds the
 * old ones outlives the reset.
 */
export function canRebuild(wiring: Wiring, { parts, members }: Service, needs: readonly DepsNeed[]): boolean {
  const resets = needs.filter(({ access }) => access?.reset).map(({ use }) => use);
  // An override stands for the first member, and leaves a separate slot empty.
  const readsSlot = ({ access }: DepsNeed): boolean =>
    access !== undefined &&
    !access.reset &&
    access.member.part === parts.slot &&
    access.member.kind === 'slot' &&
    access.member !== members[0];
  const canOverride = members[0]?.kind !== 'function' && !wiring.needs.some(readsSlot);
  const isPlain = ({ access }: DepsNeed): boolean => !access?.isDouble && (canOverride || !access?.reset?.store);
  const outlivesReset = ({ use, call }: DepsNeed): boolean =>
    call !== undefined && resets.some((reset) => mayFollow(reset, use)) && mayKeepDeps(wiring, call.callee);
  return resets.length > 0 && parts.variables.length === 1 && needs.every(isPlain) && !needs.some(outlivesReset);
}

/** Whether it, or what it calls, may hold on to its `deps`: in an object of a class, or in a closure. */
function mayKeepDeps(wiring: Wiring, start: DepsLink): boolean {
  const callees = (link: DepsLink): DepsLink[] => wiring.needsOf(link).flatMap(({ call }) => call?.callee ?? []);
  const keeps = (link: DepsLink): boolean =>
    'class' in link.host || wiring.needsOf(link).some(({ use }) => use.fn !== hostFact(link.host));
  return [...reachable([start], callees)].some(keeps);
}

/** Whether a reset may run after an object is built, and before its test ends. */
function mayFollow(reset: Use, build: Use): boolean {
  const [own, other] = [runnerAround(build), runnerAround(reset)];
  const isBelow = reset.start > build.start;
  if (!own) return true;
  if (other?.fn === own.fn) return isBelow;
  return own.name === 'beforeEach' && other?.name !== 'afterEach' && (other?.name !== 'beforeEach' || isBelow);
}

/** The test or the hook that runs a use once for each test. */
function runnerAround(use: Use): { fn: FunctionFact; name: string } | undefined {
  for (let { fn } = use; fn; fn = fn.parent) {
    const name = calleeName(fn.passedTo);
    if (['it', 'test', 'beforeEach', 'afterEach'].includes(name)) return { fn, name };
  }
  return undefined;
}
