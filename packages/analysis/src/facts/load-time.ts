import { addTo } from '../collections.js';
import { CALL, NEW, type Binding, type FileFacts, type FunctionFact, type Use } from './types.js';
import { isInside, runsAtLoad } from './values.js';

/** Marks the functions that only the file itself can call, and that it calls only as it loads. */
export function markLoadOnlyFunctions(facts: FileFacts): void {
  const calledAtLoad = new Set<Binding>();
  for (const { root, fn, path } of facts.uses) {
    if (root.kind === 'binding' && path.length > 0 && runsAtLoad(fn)) calledAtLoad.add(root);
  }
  if (![...calledAtLoad].some(({ value }) => value.kind === 'function' || value.kind === 'class')) return;
  const mentions = mentionsOfPrivateFunctions(facts);
  for (let changed = true; changed;) {
    changed = false;
    for (const [fn, uses] of mentions) {
      if (fn.loadOnly || fn.async || !uses.some((use) => runsAtLoad(use.fn))) continue;
      if (uses.every((use) => isCall(use, fn) && (runsAtLoad(use.fn) || isInside(use.fn, fn)))) {
        fn.loadOnly = changed = true;
      }
    }
  }
}

function isCall({ path }: Use, fn: FunctionFact): boolean {
  return fn.kind === 'constructor' ? path[0] === NEW : path[fn.class ? 1 : 0] === CALL;
}

function mentionsOfPrivateFunctions(facts: FileFacts): Map<FunctionFact, Use[]> {
  const mentions = new Map<FunctionFact, Use[]>();
  for (const use of facts.uses) {
    const fn = use.root.kind === 'binding' ? privateFunction(use.root, use) : undefined;
    if (fn) addTo(mentions, fn, use);
  }
  return mentions;
}

function privateFunction(binding: Binding, { path, to }: Use): FunctionFact | undefined {
  const { value, exported } = binding;
  if (value.kind === 'function') return exported ? undefined : value.fn;
  if (value.kind !== 'class') return undefined;
  const { construct, constructorAccess, members } = value.class;
  if (path[0] === NEW || (path.length === 0 && to.role !== 'tested')) {
    return exported && constructorAccess !== 'private' ? undefined : construct;
  }
  const member = members.find((each) => each.static && each.name === path[0]);
  if (member?.value.kind !== 'function') return undefined;
  // `export default Config.getInstance()` is the only call of an accessor all the same.
  const buildsOwnClass = member.value.fn.uses.some(
    (use) => use.root === binding && use.path[0] === NEW && use.to.role === 'stored',
  );
  const isAccessor = buildsOwnClass && member.value.fn.returns.length > 0;
  return member.access === 'private' || (!exported && !isAccessor) ? member.value.fn : undefined;
}
