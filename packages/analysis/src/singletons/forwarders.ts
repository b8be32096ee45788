import { perObject } from '../collections.js';
import { CALL, NEW, type FileFacts, type FunctionFact, type Reference, type Use } from '../facts/types.js';
import { calleeName, calleeOf, optionsOf, samePath } from '../facts/values.js';
import { candidateEntries, entryName } from './entries.js';
import { isGetterName } from './names.js';
import type { Entry } from './types.js';

const MOST_USES = 10;
const ASSERTION = /^(assert|invariant|ensure|check|nullthrows)|^ok$/i;

/** Whether a function does nothing but get an object in the way that `isSource` says, check it and return it. */
export function onlyForwards(fn: FunctionFact, isSource: (reference: Reference) => boolean): boolean {
  if (fn.returns.length === 0 || fn.children.length > 0 || fn.uses.length > MOST_USES) return false;
  if (!fn.returns.flatMap(optionsOf).every((value) => value.kind === 'reference' && isSource(value))) return false;
  const ownClass = fn.uses.filter(
    ({ root, path, to }) => root === fn.class?.binding && path.length === 0 && to.index === 0,
  );
  const passesArguments = fn.uses.some((use) => use.argumentCount > ownClass.length && isSource(use));
  if (passesArguments !== fn.parameterCount > 0) return false;
  return fn.uses.every((use) => {
    if (use.inDefault) return false;
    if (ownClass.includes(use)) return use.to.into?.root === use.root;
    if (use.root.kind === 'parameter') return use.path.length === 0 && use.to.role !== 'stored';
    return isSource(use) ? isCheckedOrReturned(use) : isPartOfCheck(use, fn);
  });
}

function isCheckedOrReturned({ to: { role, nested, into } }: Use): boolean {
  if (role === 'argument') return ASSERTION.test(calleeName(into));
  return !nested && (role === 'returned' || role === 'tested' || role === 'aliased');
}

function isPartOfCheck(use: Use, { throws }: FunctionFact): boolean {
  const { path, to } = use;
  if (path.at(-1) === NEW) return throws && to.role === 'stored' && !to.into;
  const called = path.at(-1) === CALL && to.role === 'discarded' ? calleeName(calleeOf(use)) : '';
  return ASSERTION.test(called) || (throws && (called === 'error' || called === 'warn'));
}

/** The functions of a file that may forward an accessor, as far as that shows without following an import. */
export const possibleForwarders = perObject(findPossibleForwarders);

function findPossibleForwarders(facts: FileFacts): Entry[] {
  const mayForward = (fn: FunctionFact): boolean => {
    const first = fn.returns[0];
    if (first?.kind !== 'reference' || fn.loadOnly || fn.children.length > 0 || (fn.class && !fn.static)) return false;
    const { root, path } = first;
    const isImportOrVariable = root.kind === 'binding' || root.kind === 'module';
    return isImportOrVariable && onlyForwards(fn, (each) => each.root === root && samePath(each.path, path));
  };
  if (!facts.functions.some(mayForward)) return [];
  // A function that is handed down is a provider, and the access in it is the place that wires the object in.
  const isHandedDown = ({ binding, path }: Entry): boolean =>
    path[0] === CALL &&
    facts.uses.some(({ root, path: steps, to }) => root === binding && steps.length === 0 && to.role === 'argument');
  return candidateEntries(facts).filter(
    (entry) =>
      entry.fn && entry.path[0] !== NEW && mayForward(entry.fn) && isMeantAsAccessor(entry) && !isHandedDown(entry),
  );
}

/** Any function may happen to return the shared object. One that stands for the accessor checks it, or is named so. */
function isMeantAsAccessor(entry: Entry): boolean {
  const { kind, uses = [], returns = [] } = entry.fn ?? {};
  const name = entryName(entry);
  const source = uses.find((use) => returns.includes(use));
  const words = source?.root.kind === 'binding' ? [source.root.name, ...source.path] : [];
  const isNamedAlike = name.length > 1 && words.some((word) => word.toLowerCase().endsWith(name.toLowerCase()));
  const checks = uses.some(({ to }) => to.role === 'tested' || to.role === 'argument');
  return kind === 'getter' || checks || isGetterName(name) || isNamedAlike;
}
