import type { ClassFact, FunctionFact, Use } from '@unsingleton/analysis';

/** The function at the top of a file, or the class member, that holds a use. */
export function outermostFunction({ fn }: Pick<Use, 'fn'>): FunctionFact | undefined {
  let outermost: FunctionFact | undefined;
  for (let each = fn; each; each = each.parent) if (!each.immediate) outermost = each;
  return outermost;
}

/** The class or function whose code holds a use. A static member counts as a function of its own. */
export function ownerOf(use: Use): FunctionFact | ClassFact | undefined {
  const fn = outermostFunction(use);
  return fn?.class && !fn.static ? fn.class : fn;
}
