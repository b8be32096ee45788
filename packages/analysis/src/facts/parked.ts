import { remember } from '../collections.js';
import type { Binding, FileFacts, Reference, Use, Value } from './types.js';
import { isGlobalObject, isInvocation, isResult, optionsOf, reference, runsAtLoad } from './values.js';

/**
 * Marks the variables whose object is also kept on the global object, so that it outlives a hot reload:
 * `const db = (globalThis.db ??= new Db())`, in any spelling.
 */
export function markParkedVariables({ uses, bindings }: FileFacts): void {
  const assignments = uses.filter(({ to, fn }) => to.role === 'assigned' && runsAtLoad(fn));
  const globalWrites = assignments.filter((use) => pathFromGlobal(use)?.length);
  if (globalWrites.length === 0) return;
  const firstNames = new Map<string, Binding>();
  // Of `export default window.db` and `export const db = window.db`, the variable is the one that stands for it.
  for (const binding of bindings.toSorted((a, b) => Number(a.name === 'default') - Number(b.name === 'default'))) {
    const own = assignments.filter(({ root, path }) => root === binding && path.length === 0);
    const values = [binding.value, ...own.flatMap(assignedBy)].flatMap(optionsOf);
    for (const value of values) {
      const path = value.kind === 'reference' ? pathFromGlobal(value) : undefined;
      const writes = globalWrites.filter((use) => pathFromGlobal(use)?.join() === path?.join());
      const built = [...values, ...writes.flatMap(assignedBy)].find(isClient);
      if (!path || !built || writes.length === 0) continue;
      const first = remember(firstNames, path.join(), () => binding);
      if (first !== binding && value === binding.value && !binding.reassigned) binding.value = reference(first);
      else binding.parked = { path, built };
    }
  }
}

function assignedBy({ to }: Use): Value[] {
  return to.value ? optionsOf(to.value) : [];
}

/** A `Map` or a literal is no client: it is state of the global object. */
function isClient(value: Value): value is Reference {
  return isResult(value) && value.root.kind !== 'global';
}

function pathFromGlobal({ root, path }: Reference): string[] | undefined {
  if (path.some(isInvocation)) return undefined;
  const isAlias = root.kind === 'binding' && !root.reassigned && optionsOf(root.value).some(isGlobalObject);
  return root.kind === 'global' || isAlias ? path : undefined;
}
