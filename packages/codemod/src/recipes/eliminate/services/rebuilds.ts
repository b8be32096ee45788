import { calleeName, type FunctionFact, type Use } from '@unsingleton/analysis';
import type { Service } from './service.js';
import type { DepsNeed } from './wiring.js';

/**
 * Whether a test can reset its only service by building new services. That is the same where no object that holds the
 * old ones outlives the reset.
 */
export function canRebuild({ parts, members }: Service, needs: readonly DepsNeed[]): boolean {
  const resets = needs.filter(({ access }) => access?.reset).map(({ use }) => use);
  const isPlain = ({ access }: DepsNeed): boolean =>
    !access?.isDouble && (!access?.reset?.store || members[0]?.kind !== 'function');
  const outlivesReset = ({ use, call }: DepsNeed): boolean =>
    call !== undefined && 'class' in call.callee.host && resets.some((reset) => mayFollow(reset, use));
  return resets.length > 0 && parts.variables.length === 1 && needs.every(isPlain) && !needs.some(outlivesReset);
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
