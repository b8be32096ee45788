import { CALL, type ClassFact, type Use, type Value } from '../facts/types.js';
import { calleeOf } from '../facts/values.js';
import type { Linker } from './linker.js';

/** The class inside a mixin, which extends the mixin's parameter. */
export function isMixin({ parent }: ClassFact): boolean {
  return parent?.kind === 'reference' && parent.root.kind === 'parameter';
}

/** What a class's heading says that it extends. For `extends mixin(Base)` that is the mixin's class, then `Base`. */
export function parentsOf(linker: Linker, { file, parent, behaviour }: ClassFact): ClassFact[] {
  const direct = behaviour ?? linker.classOf(file, parent);
  if (direct || parent?.kind !== 'reference') return direct ? [direct] : [];
  const named = linker.resolve(file, parent);
  const isNamed = named?.kind === 'binding' && named.path.length === 0;
  return isNamed ? appliedIn(linker, named.binding.file, named.binding.value) : appliedIn(linker, file, parent);
}

/** The classes that a heading chooses from, or hands to any function. One that cannot be seen most likely extends them. */
export function mixedInto(linker: Linker, { file, parent, start }: ClassFact): ClassFact[] {
  if (parent?.kind === 'either') return parent.options.flatMap((option) => linker.classOf(file, option) ?? []);
  if (parent?.kind !== 'reference' || parent.path.at(-1) !== CALL) return [];
  return usesBefore(linker, file, parent as Use)
    .filter((use) => use.start > start && use.to.role === 'argument')
    .flatMap((use) => linker.classOf(file, use) ?? []);
}

function appliedIn(linker: Linker, file: string, call: Value): ClassFact[] {
  if (call.kind !== 'reference' || call.path.at(-1) !== CALL) return [];
  const callee = calleeOf(call);
  const returned = linker.functionOf(file, callee)?.returns[0];
  if (returned?.kind !== 'class') return [];
  const extended = returned.class.parent?.kind === 'reference' ? returned.class.parent.root : undefined;
  if (extended?.kind !== 'parameter') return [returned.class];
  const base = usesBefore(linker, file, call as Use).findLast(
    ({ to }) => to.into?.root === callee.root && to.index === extended.index,
  );
  const inner = base && linker.classOf(file, base);
  return [returned.class, ...(inner ? [inner] : base ? appliedIn(linker, file, base) : [])];
}

/** An argument is recorded just before its call. */
function usesBefore({ host }: Linker, file: string, call: Use): Use[] {
  const uses = host.facts(file)?.uses ?? [];
  return uses.slice(0, Math.max(uses.indexOf(call), 0));
}
