import { functionIn } from '../facts/members.js';
import { CALL, type Binding, type FunctionFact, type Use, type Value } from '../facts/types.js';
import {
  calleeOf,
  isComputed,
  isInvocation,
  isResult,
  optionsOf,
  reference,
  samePath,
  usesWithin,
} from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import { exportAt, isGlobalKeeper } from './known-packages.js';
import { isPlatformGlobal } from './names.js';

/** An object that a variable shares with the global object, so that it outlives a hot reload. */
export interface Parked {
  /** From the global object. It is empty where a helper works out the place. */
  path: string[];
  /** What builds the object, and the file that this stands in. */
  built: Value;
  file: string;
}

/** `parked.db ?? new Client()` that is written back, `keep('db', () => new Client())`, or a helper that does either. */
export function parkedIn(linker: Linker, { file, parked, value, reassigned }: Binding): Parked | undefined {
  if (parked) return isPlatformGlobal(parked.path[0] ?? '') ? undefined : { ...parked, file };
  if (!reassigned && value.kind === 'either') return parkedOnImport(linker, file, value.options);
  if (reassigned || !isResult(value) || value.path.at(-1) !== CALL) return undefined;
  const callee = linker.resolve(file, calleeOf(value));
  if (callee?.kind === 'package') {
    const isKeeper = isGlobalKeeper(exportAt(callee.specifier, callee.path));
    return isKeeper ? builtBy(file, value.given?.[1]) : undefined;
  }
  const helper = linker.functionOf(file, calleeOf(value));
  return helper && parkedByHelper(linker, helper, value);
}

/** `host().db ?? new Client()`, where it takes an import or a call to see that `host()` is the global object. */
function parkedOnImport(linker: Linker, file: string, options: Value[]): Parked | undefined {
  const [kept, built] = options;
  if (kept?.kind !== 'reference' || kept.root.kind !== 'binding' || !isResult(built)) return undefined;
  const target = built.root.kind === 'global' ? undefined : linker.resolve(file, kept);
  const writesBack = ({ root, path, to }: Use): boolean =>
    to.role === 'assigned' && root === kept.root && samePath(path, kept.path);
  const isParked = target?.kind === 'global' && linker.host.facts(file)?.uses.some(writesBack);
  return isParked ? { path: target.path, built, file } : undefined;
}

function parkedByHelper(linker: Linker, helper: FunctionFact, call: Use): Parked | undefined {
  const globalPath = (value: Value | undefined): string[] | undefined => {
    const target = value?.kind === 'reference' ? linker.resolve(helper.file, value) : undefined;
    return target?.kind === 'global' && !isPlatformGlobal(target.path[0] ?? '') ? target.path : undefined;
  };
  const isKept = ({ to }: Use): boolean => (to.role === 'stored' || to.role === 'argument') && !!globalPath(to.into);
  if (!helper.returns.flatMap(optionsOf).some(globalPath)) return undefined;
  const kept = usesWithin(helper).filter(isKept);
  for (const { root, path } of kept.toReversed()) {
    if (root.kind !== 'parameter' || root.fn !== helper) continue;
    const given = call.given?.[root.index];
    if (path.join() === CALL) return builtBy(call.file, given);
    if (path.length === 0 && isResult(given)) return { path: [], built: given, file: call.file };
  }
  const built = kept.find((use) => isResult(use) && use.root.kind === 'binding');
  const path = globalPath(built?.to.into) ?? [];
  const isFixed = !path.some((step) => step === '[]' || isInvocation(step)) && !path.slice(1).some(isComputed);
  return built && { path: isFixed ? path : [], built, file: helper.file };
}

function builtBy(file: string, factory: Value | undefined): Parked | undefined {
  if (factory?.kind === 'reference') return { path: [], built: reference(factory.root, [...factory.path, CALL]), file };
  const built = functionIn(factory)?.returns[0];
  return built && { path: [], built, file };
}
