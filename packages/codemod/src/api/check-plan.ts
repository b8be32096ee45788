import { withoutFrameworkFaults } from '../verify/frameworks.js';
import { withoutBrokenSyntax } from '../verify/syntax.js';
import { withoutTypeErrors } from '../verify/types/index.js';
import type { Rewrite } from './rewrite.js';
import type { ApplyOptions } from './types.js';

/** Backs out the changes that break the syntax or add a type error. A plan's types are checked once at most. */
export function checkPlan(
  plan: Rewrite,
  { checkTypes, onProgress }: Pick<ApplyOptions, 'checkTypes' | 'onProgress'>,
): Rewrite {
  if (plan.unchecked) return plan;
  onProgress?.('Checking the new code');
  const parsed = withoutBrokenSyntax(plan);
  if (!(checkTypes ?? plan.checkTypes ?? true)) return parsed;
  const { kept, unchecked } = withoutTypeErrors(parsed, plan.sources, onProgress);
  // A recipe may answer a withheld change with another, which the earlier checks have not seen.
  return (kept === parsed ? kept : withoutFrameworkFaults(withoutBrokenSyntax(kept), plan.sources)).markTypeChecked(
    unchecked,
  );
}
