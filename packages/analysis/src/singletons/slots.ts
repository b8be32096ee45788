import { ownMember } from '../facts/members.js';
import { CALL, type Binding, type Reference, type Use, type Value } from '../facts/types.js';
import { isComputed, isInvocation, optionsOf, runsAtLoad, samePath, writesTo } from '../facts/values.js';
import type { DetectionContext } from './context.js';
import { isPlatformGlobal } from './names.js';
import { startsOwnSlot } from './per-subclass.js';
import type { Shape } from './shape.js';
import type { Accessor, Place, Slot } from './types.js';

export function samePlace(a: Place, b: Place): boolean {
  return a.holder === b.holder && samePath(a.path, b.path);
}

/** The variable, member or global property of this file that a reference reads, with nothing called on the way. */
export function placeOf({ linker }: DetectionContext, file: string, value: Value): Place | undefined {
  if (value.kind !== 'reference' || value.path.some(isInvocation) || leavesFile(value)) return undefined;
  const target = linker.resolve(file, value);
  if (target?.kind === 'global') {
    const [name] = target.path;
    const isOwn =
      name !== undefined && name !== '[]' && !isPlatformGlobal(name) && !target.path.slice(1).some(isComputed);
    return isOwn ? { holder: name, path: target.path } : undefined;
  }
  if (target?.kind !== 'binding' || target.binding.file !== file) return undefined;
  return target.path.length > 1 || target.path[0] === '[]' ? undefined : { holder: target.binding, path: target.path };
}

export function refersTo(context: DetectionContext, file: string, value: Value | undefined, place: Place): boolean {
  const found = value && placeOf(context, file, value);
  return found !== undefined && samePlace(found, place);
}

function leavesFile({ root }: Reference): boolean {
  return root.kind === 'binding' ? root.declaration === 'import' : root.kind === 'module' && root.specifier !== '';
}

/** The table in `instances.get(this)` or `instances[this.name]`. */
export function tableOf(context: DetectionContext, file: string, value: Value): Place | undefined {
  if (value.kind !== 'reference') return undefined;
  const { path } = value;
  const lookup = path.at(-1) === '[]' ? 1 : path.at(-1) === CALL && path.at(-2) === 'get' ? 2 : 0;
  return lookup > 0 ? placeOf(context, file, { ...value, path: path.slice(0, -lookup) }) : undefined;
}

export function usesAt({ uses }: DetectionContext, file: string, place: Place): Use[] {
  return uses
    .usesOf(place.holder, file)
    .filter(({ path }) => samePath(path, place.path))
    .map(({ use }) => use);
}

export function describeSlot(context: DetectionContext, file: string, place: Place): Slot {
  const { holder, path } = place;
  const member = typeof holder === 'string' || path[0] === undefined ? undefined : ownMember(holder, path[0]);
  const writes = usesAt(context, file, place).filter(writesTo);
  const empties = ({ to }: Use): boolean => (to.value?.kind ?? 'empty') === 'empty';
  return {
    ...place,
    member,
    type: typeof holder === 'string' || path.length > 0 ? member?.type : holder.type,
    fills: writes.filter((use) => !empties(use)),
    clears: writes.filter(
      (use) => empties(use) && !startsOwnSlot(use, place) && (use.file !== file || !runsAtLoad(use.fn)),
    ),
  };
}

export function initialValue({ holder, path, member }: Slot): Value | undefined {
  const value = path.length === 0 ? (holder as Binding).value : member?.value;
  return value?.kind === 'empty' ? undefined : value;
}

/** The shapes of what the slot's own file puts into it. */
export function storedShapes(context: DetectionContext, file: string, slot: Slot): { value: Value; shape: Shape }[] {
  const values = [initialValue(slot), ...slot.fills.filter((use) => use.file === file).map(({ to }) => to.value)];
  return values
    .flatMap((value) => (value ? optionsOf(value) : []))
    .filter((value) => value.kind !== 'empty' && !refersTo(context, file, value, slot))
    .map((value) => ({ value, shape: context.shapes.ofValue(file, value) }));
}

/** The shape of the object that an accessor hands out, if its file stores any. */
export function shapeInSlot(context: DetectionContext, file: string, accessor: Accessor): Shape | undefined {
  const { instanceClass, slots } = accessor;
  return instanceClass ? { sort: 'instance', class: instanceClass } : storedShapes(context, file, slots[0])[0]?.shape;
}
