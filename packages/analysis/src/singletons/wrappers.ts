import { functionIn } from '../facts/members.js';
import { CALL, NEW, type ClassFact, type Memoization, type Use, type Value } from '../facts/types.js';
import {
  calleeName,
  calleeOf,
  globalName,
  isResult,
  optionsOf,
  reference,
  runsAtLoad,
  samePath,
} from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import type { DetectionContext } from './context.js';
import { entryName } from './entries.js';
import { exportAt, memoizerAt } from './known-packages.js';
import { isBuilderName, isGetterName, isQuestionName } from './names.js';
import { NOT_OBJECTS } from './shape.js';
import { isValueObject } from './shared-object.js';
import { describeSlot } from './slots.js';
import type { Accessor, Entry } from './types.js';

type Wrapping = Pick<Memoization, 'path' | 'builder' | 'isKeyed' | 'resets'>;

/** `getDb = once(() => new Db())`. `place` is the variable or member that may hold such a wrapper. */
export function wrapperAccessor(context: DetectionContext, place: Entry): Accessor | undefined {
  const { binding, member } = place;
  const { file } = binding;
  const call = (member ?? binding).value;
  if (!isResult(call) || !call.given?.some(mayBeFunction)) return undefined;
  const wrappings = wrappingsOf(context.linker, call).filter(({ path }) => path[0] !== NEW);
  const [first] = wrappings;
  const given = first && first.builder !== 'receiver' ? call.given[first.builder] : undefined;
  if (!first || !given) return undefined;
  // `singletonOf(Db)` is given a class, and has no factory.
  const step = context.linker.classOf(file, given) ? NEW : CALL;
  const builder = given.kind === 'reference' ? context.linker.functionOf(file, given) : functionIn(given);
  const factory = step === CALL ? builder : undefined;
  if (first.isKeyed && (factory?.parameterCount ?? 1) > 0) return undefined;

  const name = entryName(place);
  const results =
    factory?.returns.flatMap(optionsOf) ??
    (given.kind === 'reference' ? [reference(given.root, [...given.path, step])] : []);
  const shapes = results.map((value) => context.shapes.ofValue(factory?.file ?? file, value));
  const declared = context.shapes.ofType(factory?.file ?? file, factory?.returnType);
  if ([declared, ...shapes].some(({ sort }) => NOT_OBJECTS.has(sort))) return undefined;
  const isShared = (value: Value, index: number): boolean => {
    const { sort } = shapes[index] ?? declared;
    if (sort === 'built-in') return !isValueObject(value);
    if (sort !== 'unknown' && sort !== 'object') return true;
    if (isQuestionName(name) || (sort === 'unknown' && (!isResult(value) || globalName(value)?.startsWith('console.'))))
      return false;
    // `once(() => logger.warn('old'))` is there for its effect, and only the names can tell.
    return !isResult(value) || sort === 'object' || isGetterName(name) || isBuilderName(calleeName(calleeOf(value)));
  };
  if (declared.sort !== 'instance' && !results.some(isShared)) return undefined;

  const fn = factory?.file === file ? factory : undefined;
  const slot = describeSlot(context, file, { holder: binding, path: place.path });
  const clears = slot.fills.filter((use) => use.file !== file || !runsAtLoad(use.fn));
  return {
    storage: { kind: 'wrapper', call, factory },
    slots: [{ ...slot, fills: [], clears }],
    entries: wrappings.map(({ path }) => ({ binding, path: [...place.path, ...path], fn, member, name })),
    resets: first.resets.map((path) => [...place.path, ...path]),
    eager: false,
    perClass: false,
    internals: new Set([...(fn ? [fn] : []), ...clears.flatMap((use) => (use.file === file && use.fn) || [])]),
    instanceClass: [...shapes, declared].find((shape) => shape.sort === 'instance')?.class,
  };
}

function mayBeFunction(value: Value): boolean {
  return value.kind === 'function' || (value.kind === 'reference' && !isResult(value));
}

function wrappingsOf(linker: Linker, call: Use): Wrapping[] {
  const callee = calleeOf(call);
  const target = linker.resolve(call.file, callee);
  if (target?.kind === 'package') {
    const known = memoizerAt(exportAt(target.specifier, target.path));
    const resets = known?.forgets ? [[...known.forgets, CALL]] : [];
    return known ? [{ path: [CALL], builder: 0, isKeyed: known.isKeyed, resets }] : [];
  }
  if (call.path.at(-1) === NEW) return wrappingsOfClass(linker.classOf(call.file, callee));
  const helper = linker.functionOf(call.file, callee);
  if (helper?.memos) return helper.memos;
  // `const lazy = (build) => new Lazy(build)`, or the same around `once`.
  const [inner] = helper?.returns ?? [];
  const passed = helper?.uses.find(({ root, path, to }) => root.kind === 'parameter' && !path[0] && to.index === 0);
  const isOnlyThat = isResult(inner) && passed?.root.kind === 'parameter' && passed.to.into?.root === inner.root;
  if (!isOnlyThat || helper?.uses.length !== 2 || linker.functionOf(inner.file, calleeOf(inner)) === helper) return [];
  const builder = passed.root.kind === 'parameter' ? passed.root.index : 0;
  return inner.root === callee.root ? [] : wrappingsOf(linker, inner).map((each) => ({ ...each, builder }));
}

/** A class such as `Lazy`, whose objects keep what a function that they were given returns. */
function wrappingsOfClass(owner: ClassFact | undefined): Wrapping[] {
  if (!owner) return [];
  const { members, instanceUses } = owner;
  const writes = instanceUses.filter(({ path, to }) => path.length === 1 && to.role === 'assigned');
  const builderIn = (value: Value | undefined): number | undefined => {
    if (!isResult(value) || value.root.kind !== 'instance' || value.path.length !== 2) return undefined;
    const [field] = value.path;
    const source =
      writes.find(({ path }) => path[0] === field)?.to.value ?? members.find(({ name }) => name === field)?.value;
    const root = source?.kind === 'reference' && source.path.length === 0 ? source.root : undefined;
    return root?.kind === 'parameter' && root.fn === owner.construct ? root.index : undefined;
  };
  const fill = writes.find(({ to, fn }) => builderIn(to.value) !== undefined && fn?.kind !== 'constructor');
  const builder = builderIn(fill?.to.value);
  const isGuarded = fill?.to.operator !== '=' || fill.fn?.uses.some(({ to }) => to.role === 'tested');
  if (!fill || builder === undefined || !isGuarded) return [];
  const isSlot = (value: Value): boolean =>
    value.kind === 'reference' && value.root.kind === 'instance' && samePath(value.path, fill.path);
  const pathOf = (fn: Use['fn']): string[][] =>
    members
      .filter(({ value, access }) => fn && functionIn(value) === fn && access === 'public' && fn.parameterCount === 0)
      .map(({ name, kind }) => (kind === 'getter' ? [name] : [name, CALL]));
  const resets = writes.filter((use) => isSlot(use) && use.to.value?.kind === 'empty').flatMap(({ fn }) => pathOf(fn));
  const paths = fill.fn?.returns.flatMap(optionsOf).some(isSlot) ? pathOf(fill.fn) : [];
  return paths.map((path) => ({ path, builder, isKeyed: false, resets }));
}
