import { functionIn, ownMembers } from '../facts/members.js';
import type { ClassFact, Use, Value } from '../facts/types.js';
import {
  calleeName,
  calleeOf,
  isInvocation,
  isResult,
  outermostAfterLoad,
  runsAtLoad,
  startsWith,
} from '../facts/values.js';
import { isTypeScriptFile } from '../source/dialects.js';
import type { DetectionContext } from './context.js';
import { entryName } from './entries.js';
import {
  isBuilderName,
  isConstantName,
  isQuestionName,
  isServiceName,
  isStartUpName,
  isUsualName,
  isValueClassName,
} from './names.js';
import { NOT_OBJECTS, type Shape } from './shape.js';
import { initialValue, refersTo, storedShapes } from './slots.js';
import type { Entry, Slot } from './types.js';

/** Tells a singleton from a sentinel, a remembered number, or a variable with a getter and a setter. */
export function holdsSharedObject(context: DetectionContext, file: string, slot: Slot, entry: Entry): boolean {
  if (typeof slot.holder !== 'string' && slot.holder.loads) return false;
  const declared = [slot.type, entry.fn?.returnType].map((type) => context.shapes.ofType(file, type));
  const stored = storedShapes(context, file, slot);
  const isUsual = isUsualName(entryName(entry), context.options.accessorNames);
  const isOwn = (shape: Shape): boolean => shape.sort === 'instance' && shape.class.binding === entry.binding;
  if ([...declared, ...stored.map(({ shape }) => shape)].some(({ sort }) => NOT_OBJECTS.has(sort))) return false;
  const built = stored.filter(({ value, shape }) => isBuilt(value, shape));
  if (built.length === 0) {
    const isGiven = stored.length > 0 || slot.fills.length > 0;
    if (!entry.fn) return isGiven && isUsual && declared.some(isOwn);
    return isGiven && (isUsual || declared.some(isOwn) || (entry.fn.throws && entry.fn.parameterCount === 0));
  }
  if (isUsual)
    return entry.fn !== undefined || built.some(({ shape }) => shape.sort !== 'object' && shape.sort !== 'built-in');
  const putsBack = ({ to }: Use): boolean => refersTo(context, file, to.value, slot);
  const laterFills = slot.fills.filter((use) => use.file === file && !runsAtLoad(use.fn) && !putsBack(use));
  if (laterFills.length === 0) return built.some(({ shape }) => isWritable(context, file, slot, entry, shape));
  if (!entry.fn) return built.some(({ shape }) => isOwn(shape) && !hasSiblings(context, entry));
  // A pattern or a formatter that is built on demand is a cached constant, as is the answer to a question.
  if (built.every(({ value, shape }) => shape.sort === 'built-in' && isValueObject(value))) return false;
  if (built.some(({ shape }) => shape.sort !== 'object' && shape.sort !== 'unknown')) return true;
  if (isQuestionName(entryName(entry))) return false;
  // Plain data counts where it is built once, on demand; data that is swapped for other data is module state.
  const startsEmpty = stored.length <= laterFills.length;
  return (
    startsEmpty &&
    (entry.fn.throws ||
      laterFills.some((use) => use.fn?.file === file && isWithin(use.start, entry)) ||
      built.length === stored.length)
  );
}

/** `static mixer: Mixer`, which only the program's start fills, and with an object that does things. */
export function holdsService(context: DetectionContext, file: string, slot: Slot): boolean {
  const fills = slot.fills.filter((use) => use.file === file);
  const isAtStart = ({ fn }: Use): boolean => {
    const filler = fn && outermostAfterLoad(fn);
    return !runsAtLoad(fn) && (filler?.kind === 'constructor' || isStartUpName(filler?.name));
  };
  if (initialValue(slot) || fills.length === 0 || !fills.every(isAtStart)) return false;
  const hasMethods = (owner: ClassFact): boolean =>
    context.linker.membersOf(owner).some((each) => !each.static && functionIn(each.value));
  const isService = (shape: Shape): boolean =>
    shape.sort === 'instance' ? hasMethods(shape.class) : shape.sort === 'foreign' || shape.sort === 'store';
  const declared = context.shapes.ofType(file, slot.type);
  return storedShapes(context, file, slot).some(({ value, shape }) => {
    if (shape.sort !== 'unknown') return isService(shape);
    if (declared.sort !== 'unknown') return isService(declared);
    if (isResult(value)) return value.root.kind === 'binding' && isBuilderName(calleeName(calleeOf(value)));
    // Of an argument whose type is an interface or a package's, only the names can tell.
    return [slot.type?.name, slot.path[0]].some((name) => isServiceName(name ?? ''));
  });
}

/** Unlike a `Worker`, a `WebSocket` or a class that is only declared. */
export function isValueObject(value: Value): boolean {
  return value.kind !== 'reference' || value.root.kind !== 'global' || isValueClassName(value.path[0] ?? '');
}

function isWithin(offset: number, { fn }: Entry): boolean {
  return fn !== undefined && offset >= fn.start && offset < fn.end;
}

function isBuilt(value: Value, shape: Shape): boolean {
  if (value.kind !== 'reference') return value.kind === 'object';
  return isInvocation(value.path.at(-1)) || shape.sort === 'instance' || shape.sort === 'prototype';
}

/** Whether an object that is built at load is more than a constant. */
function isWritable(context: DetectionContext, file: string, slot: Slot, entry: Entry, shape: Shape): boolean {
  if (!entry.fn && shape.sort === 'instance' && hasSiblings(context, entry)) return false;
  if (context.changes.holdsChangingState(shape)) return true;
  if (shape.sort === 'foreign') return entry.fn !== undefined;
  if (shape.sort === 'object') return entry.fn !== undefined && isChangedInFile(context, file, slot, shape);
  return shape.sort === 'instance' && hasWritableField(context, shape.class, isConstantName(entryName(entry)));
}

function isChangedInFile({ uses, changes }: DetectionContext, file: string, slot: Slot, shape: Shape): boolean {
  return uses.usesOf(slot.holder, file).some(({ use, path }) => {
    const isLater = use.file === file && !runsAtLoad(use.fn) && startsWith(path, slot.path);
    return isLater && use.viaThis && changes.isChange(shape, path.slice(slot.path.length), use);
  });
}

/** `Color.RED` and `Color.GREEN` are values of an enumeration. */
function hasSiblings({ shapes }: DetectionContext, { binding }: Entry): boolean {
  const instances = ownMembers(binding).filter(({ value }) => {
    const shape = shapes.ofValue(binding.file, value);
    return shape.sort === 'instance' && shape.class.binding === binding;
  });
  return instances.length > 1;
}

function hasWritableField({ linker }: DetectionContext, owner: ClassFact, isConstant: boolean): boolean {
  return linker.lineage(owner).some(({ members, instanceUses, file }) => {
    const freezes = instanceUses.some(({ path, to }) => path.length === 0 && to.role === 'discarded');
    // JavaScript has no `readonly`, so a constant's name is all that can say so.
    if (freezes || (isConstant && !isTypeScriptFile(file))) return false;
    const fields = members.filter((member) => !member.static && member.access === 'public');
    if (
      fields.some(
        (member) =>
          member.kind === 'field' &&
          member.value.kind !== 'function' &&
          (!member.readonly ||
            member.value.kind === 'array' ||
            (member.value.kind === 'reference' && member.value.root.kind === 'global')),
      )
    )
      return true;
    return instanceUses.some(({ path, to }) => to.role === 'assigned' && !members.some(({ name }) => name === path[0]));
  });
}
