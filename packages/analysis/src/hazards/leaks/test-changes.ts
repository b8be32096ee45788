import {
  calledName,
  isAddingName,
  isRemovingName,
  isResetName,
  isWholeSlot,
  type Effect,
} from '../../effects/effect.js';
import { EffectSearch } from '../../effects/effects.js';
import { CALL, NEW, type Use } from '../../facts/types.js';
import { calleeName, samePath, writesTo } from '../../facts/values.js';
import type { Catalog } from '../../singletons/catalog.js';
import { isTestFile } from '../../singletons/names.js';
import type { Trees } from '../../syntax/located.js';
import { isScratch } from '../scratch.js';
import { isInClearedTimer, skippedByCall } from './unreached-writes.js';

const QUERY_NAME = /^[_#]*(get|is|has|can|should|find|lookup|list|peek|read|to)([A-Z]|$)/;
const COMMAND_NAME = /^[_#]*(set|init|configure|enable|disable|update|put|store|save)/;

const LISTENING_NAME = /^(on|once|on[A-Z]\w*|add(Event)?Listener)$/;
const MOST_USES = 25;

/** What a use in a test changes in the code that it names. What that code does to other modules is not its doing. */
export function changesBy(catalog: Catalog, trees: Trees, use: Use): Effect[] {
  const { path, inherited, to } = use;
  const isWrite = writesTo(use);
  const isCall = path.includes(CALL, inherited);
  if (isWrite ? restoresSaved(use) || emptiesList(use) : !isCall && to.role !== 'argument') return [];
  // An object that the test builds is its own, unless the constructor hands out a shared one.
  if (path.includes(NEW) && !(isWrite && catalog.routeOf(use.file, use)?.entry)) return [];
  const name = isCall && !isWrite && !isMutatorArgument(use) ? calledName(use) : '';
  if (isUndoingName(name) || QUERY_NAME.test(name) || name === 'once' || isExpectedToThrow(use)) return [];

  const isFollowed = (inner: Use): boolean =>
    staysInModule(inner, use.file) && isPurposeOf(name, inner) && !waitsForEvent(inner) && !isTakenBack(inner);
  const effectsOf = (each: Use, runs?: (inner: Use) => boolean): Effect[] =>
    new EffectSearch(catalog, isFollowed, runs)
      .ofUse(each)
      .filter((effect) => isShared(effect, use.file) && !isOnlyForDebugging(catalog, effect, use.file));
  // Only a use that may change something is worth the trees of the files that it goes through.
  if (effectsOf(use).length === 0) return [];
  const isSkipped = skippedByCall(catalog, trees, use);
  const effects = effectsOf(use, (inner) => !isInClearedTimer(trees, inner) && !isSkipped(inner)).filter(
    ({ holder }) => typeof holder === 'string' || !isScratch(catalog, trees, holder),
  );
  if (effects.length === 0) return [];
  // What a variable's value changed was reported where that value was made.
  const origin: Use = { ...use, path: path.slice(0, inherited), to: { role: 'read' } };
  if (origin.path.includes(CALL) && effectsOf(origin).some(({ lazy }) => !lazy || isAddingName(calledName(origin))))
    return [];

  if (isWrite) return effects.filter((effect) => effect.how === 'set' || !isWholeSlot(effect));
  // A call that is made for its result is not made to change anything, whatever its helpers note down.
  if (to.role !== 'discarded' && effects.every(({ incidental }) => incidental)) return [];
  if (isAddingName(name) || COMMAND_NAME.test(name)) return effects;
  const isCache = effects.some(({ lazy }) => lazy) && to.role !== 'discarded';
  const onlyUndoes = effects.every(({ how, lazy }) => lazy || how === 'empty' || how === 'remove');
  return isCache || onlyUndoes ? [] : effects;
}

/** `checkAndClearCache` ends as `clearCache` does. */
function isUndoingName(name: string): boolean {
  return [name, name.replace(/^\w+And(?=[A-Z])/, '')].some(isResetName) || isRemovingName(name);
}

/** A write deep in a long function, or behind a test of other state, may not happen in this call at all. */
function isPurposeOf(called: string, { fn, root, start }: Use): boolean {
  if (!fn || called === '' || COMMAND_NAME.test(called)) return true;
  if (fn.uses.length > MOST_USES) return false;
  const testsOtherState = (use: Use): boolean =>
    use.to.role === 'tested' &&
    use.start < start &&
    use.root.kind === 'binding' &&
    use.root.reassigned &&
    use.root !== root;
  return isAddingName(called) || !fn.uses.some(testsOtherState);
}

/** A function that puts a value back, counts down again, or works off what it queued, leaves nothing behind. */
function isTakenBack(use: Use): boolean {
  const placeOf = (each: Use): string =>
    (writesTo(each) ? each.path : each.path.slice(0, Math.max(each.path.indexOf(CALL) - 1, 0))).join();
  const others = use.root.kind === 'binding' && use.fn ? use.fn.uses : [];
  const related = others.filter((each) => each.root === use.root && placeOf(each) === placeOf(use));
  const calls = (each: Use, method: string): boolean => each.path[each.path.indexOf(CALL) - 1] === method;
  const takesOut = (each: Use): boolean =>
    calls(each, 'pop') || (calls(each, 'shift') && (each.to.role !== 'discarded' || each.path.at(-2) === CALL));
  const count = (test: (each: Use) => boolean): number =>
    related.filter((each) => each.inherited === 0 && test(each)).length;
  const [ups, downs] = ['++', '--'].map((operator) => count(({ to }) => to.operator === operator));
  const last = related.findLast(writesTo);
  return (
    (ups === 1 && downs === 1) ||
    (count((each) => calls(each, 'push')) > 0 && count(takesOut) > 0) ||
    (last !== undefined && restoresSaved(last) && (last.to.value as Use).aliased && count(writesTo) > 1)
  );
}

/** What a listener does is done when its event comes, not by the call that adds it. */
function waitsForEvent({ fn }: Use): boolean {
  for (let each = fn; each; each = each.parent) if (LISTENING_NAME.test(calleeName(each.passedTo))) return true;
  return false;
}

/** A global that the code under test sets and never looks at, such as `window.lastInput`. */
function isOnlyForDebugging({ uses }: Catalog, { holder, singleton }: Effect, testFile: string): boolean {
  if (typeof holder !== 'string' || !singleton || singleton.file === testFile) return false;
  const mentions = [singleton.file, testFile]
    .flatMap((file) => uses.usesOf(holder, file))
    .filter(({ use }) => !use.aliased);
  return mentions.every(({ use, path }) => path.length === 1 && use.to.operator === '=' && use.file !== testFile);
}

/** What a helper in test code does is looked at as a test's own code is. */
function staysInModule({ file, root }: Use, testFile: string): boolean {
  if (file === testFile || isTestFile(file)) return root.kind === 'binding' && root.value.kind === 'class';
  return root.kind !== 'module' && (root.kind !== 'binding' || root.declaration !== 'import');
}

/** A test's own variables and doubles are not the program's singletons. */
function isShared({ holder, singleton }: Effect, testFile: string): boolean {
  const file = typeof holder === 'string' ? (singleton?.file ?? '') : holder.file;
  return (file !== testFile && !isTestFile(file)) || singleton?.kind === 'accessor';
}

function isMutatorArgument({ to }: Use): boolean {
  return (
    to.role === 'argument' &&
    to.index === 0 &&
    to.into?.root.kind === 'global' &&
    /^(Object|Reflect)\.(assign|set|def)/.test(to.into.path.join('.'))
  );
}

/** `config.file = original`, which ends a change that is reported where it began. */
function restoresSaved({ root, path, to: { value } }: Use): boolean {
  if (value?.kind !== 'reference' || value.root !== root) return false;
  return samePath(value.path, path);
}

function emptiesList({ path, to: { value } }: Use): boolean {
  return path.at(-1) === 'length' || (value?.kind === 'array' && value.elements.length === 0);
}

export function isExpectedToThrow({ fn }: Use): boolean {
  return fn?.passedTo !== undefined && /^(expect|throws|rejects|throw)$/.test(calledName(fn.passedTo));
}
