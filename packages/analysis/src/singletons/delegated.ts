import { functionIn, ownMember, ownMembers } from '../facts/members.js';
import { CALL, NEW, type Binding, type ClassFact, type FunctionFact, type Use, type Value } from '../facts/types.js';
import { calleeOf, isResult, optionsOf, samePath, usesWithin } from '../facts/values.js';
import type { Linker } from '../link/linker.js';
import type { DetectionContext } from './context.js';
import { memberEntry } from './entries.js';
import { onlyForwards } from './forwarders.js';
import { describeSlot } from './slots.js';
import type { Accessor, AccessorStorage, Entry } from './types.js';

/** The step to a slot that no code outside a helper can name. */
const HIDDEN_SLOT = '[hidden]';

/** The accessor of a class whose instance is kept by other code: a base class or a decorator. */
export function delegatedAccessor(context: DetectionContext, binding: Binding): Accessor | undefined {
  const owner = binding.value.kind === 'class' ? binding.value.class : undefined;
  if (!owner) return appliedByHand(context, binding);
  if (owner.abstract) return undefined;
  const decorator = owner.decorators.map((each) => singletonDecorator(context.linker, owner.file, each)).find(Boolean);
  if (decorator) return decorated(context, binding, owner, decorator);
  return owner.parent && (fromMadeBase(context, binding, owner) ?? fromDeclaredBase(context, binding, owner));
}

function accessorOf(
  context: DetectionContext,
  holder: Binding,
  instanceClass: ClassFact,
  parts: { storage: AccessorStorage; entries: Entry[]; resets?: string[][]; field?: string },
): Accessor {
  const { storage, entries, resets = [], field = HIDDEN_SLOT } = parts;
  const slot = describeSlot(context, holder.file, { holder, path: [field] });
  const inherited = storage.kind === 'base' ? storage.base.members : [];
  slot.member ??= inherited.find((member) => member.static && member.name === field);
  const own = [...entries, ...slot.clears].flatMap(({ fn }) => (fn?.file === holder.file ? fn : []));
  return {
    storage,
    slots: [slot],
    entries,
    resets,
    eager: false,
    perClass: false,
    internals: new Set(own),
    instanceClass,
  };
}

/** `@singleton` or `@singleton()`, where that makes `new` return one object. */
function singletonDecorator(linker: Linker, file: string, value: Value): FunctionFact | undefined {
  if (value.kind !== 'reference') return undefined;
  const decorator = isResult(value)
    ? functionIn(linker.functionOf(file, calleeOf(value))?.returns[0])
    : linker.functionOf(file, value);
  return decorator?.memos?.some(({ path }) => path[0] === NEW) ? decorator : undefined;
}

function decorated(context: DetectionContext, binding: Binding, owner: ClassFact, decorator: FunctionFact): Accessor {
  const resets = decorator.memos?.find(({ path }) => path[0] === NEW)?.resets;
  const entries = [{ binding, path: [NEW], fn: owner.file === binding.file ? owner.construct : undefined }];
  return accessorOf(context, binding, owner, { storage: { kind: 'decorator', decorator }, entries, resets });
}

/** `export default singleton(Users)` */
function appliedByHand(context: DetectionContext, binding: Binding): Accessor | undefined {
  const { value, file, reassigned } = binding;
  if (reassigned || !isResult(value) || value.given?.length !== 1) return undefined;
  const owner = context.linker.classOf(file, value.given[0]);
  const decorator = owner && singletonDecorator(context.linker, file, calleeOf(value));
  return decorator && decorated(context, binding, owner, decorator);
}

/** `class Score extends Singleton<Score>()` */
function fromMadeBase(context: DetectionContext, binding: Binding, owner: ClassFact): Accessor | undefined {
  const lineage = context.linker.lineage(owner);
  const base = lineage.find(({ memos }) => memos?.some(({ builder }) => builder === 'receiver'));
  const memos = base?.memos?.filter(({ builder }) => builder === 'receiver') ?? [];
  const [first] = memos;
  if (!base || !first) return undefined;
  const inherited = memos
    .filter(({ path: [name = ''] }) => !ownMember(binding, name))
    .map(({ path, fn }) => ({ binding, path, fn, member: base.members.find(({ value }) => functionIn(value) === fn) }));
  const own = forwardersTo(binding, (path) => memos.some((memo) => samePath(memo.path, path)));
  const entries = [...own, ...inherited];
  if (entries.length === 0) return undefined;
  const { resets, field } = first;
  return accessorOf(context, binding, owner, { storage: { kind: 'base', base }, entries, resets, field });
}

/** `static get instance(): Score { return super.obtain<Score>(); }`, where the base builds the class that is asked. */
function fromDeclaredBase(context: DetectionContext, binding: Binding, owner: ClassFact): Accessor | undefined {
  if (forwardersTo(binding, () => true).length === 0) return undefined;
  for (const base of context.linker.lineage(owner).slice(1)) {
    const shared = base.binding && context.accessorsIn(base.file).find(({ holder }) => holder === base.binding);
    for (const accessor of shared?.accessors ?? []) {
      const entries = forwardersTo(binding, (path) => accessor.entries.some((entry) => samePath(entry.path, path)));
      if (entries.length === 0 || !keepsOneForEach(accessor)) continue;
      const [{ path, clears }] = accessor.slots;
      const resets = clears.flatMap(({ fn, viaThis }) => (fn?.static && viaThis && fn.name ? [[fn.name, CALL]] : []));
      const field = accessor.perClass ? undefined : path[0];
      return accessorOf(context, binding, owner, { storage: { kind: 'base', base }, entries, resets, field });
    }
    const getters = base.members.filter(({ value }) => keepsOneForEachArgument(functionIn(value), base));
    const entries = forwardersTo(binding, (path) => getters.some(({ name }) => samePath(path, [name, CALL])));
    if (entries.length > 0) return accessorOf(context, binding, owner, { storage: { kind: 'base', base }, entries });
  }
  return undefined;
}

function keepsOneForEach({ perClass, slots: [{ fills, path }], entries }: Accessor): boolean {
  const buildsReceiver = entries.some(({ fn }) => fn && usesWithin(fn).some((use) => use.path[0] === NEW));
  const isOnReceiver = fills.length > 0 && fills.every(({ viaThis, aliased }) => viaThis || aliased);
  return perClass || (buildsReceiver && isOnReceiver && path[0]?.[0] !== '#');
}

/** `static get(type) { if (!all.has(type)) all.set(type, new type()); return all.get(type); }` */
function keepsOneForEachArgument(fn: FunctionFact | undefined, { binding }: ClassFact): boolean {
  if (!fn?.static || fn.returns.length === 0) return false;
  const isKept = ({ root, path, to }: Use): boolean =>
    root.kind === 'parameter' && path[0] === NEW && to.into !== undefined && to.into.root.kind !== 'local';
  const isLookedUp = (value: Value): boolean =>
    value.kind === 'reference' &&
    (value.root === binding ? value.path.length > 1 : !isResult(value) || value.path.at(-2) === 'get');
  return fn.uses.some(isKept) && fn.returns.flatMap(optionsOf).some(isLookedUp);
}

/** The static members that only return what the class, or `super`, gives along such a path. */
function forwardersTo(binding: Binding, isInherited: (path: string[]) => boolean): Entry[] {
  return ownMembers(binding)
    .map((member) => memberEntry(binding, member))
    .filter(({ fn }) => fn && onlyForwards(fn, ({ root, path }) => root === binding && isInherited(path)));
}
