import { ARGUMENT_MUTATORS } from '../facts/built-ins.js';
import { CALL, type Binding, type Use } from '../facts/types.js';
import { globalName } from '../facts/values.js';
import { isEmptyContainer } from '../singletons/state.js';
import type { Accessor, Singleton } from '../singletons/types.js';
import { isFillIfEmpty } from '../syntax/branches.js';

/** One write to shared state. */
export interface Effect {
  /** A string names a global property. */
  holder: Binding | string;
  /** Absent where the holder's own file gives no sign that it changes. */
  singleton: Singleton | undefined;
  /** What is written: nothing for the whole holder, else a slot or a field, and then a field of what a slot holds. */
  part: string[];
  /** The file of the written object's class, where that is in the project. */
  classFile?: string;
  how: 'empty' | 'set' | 'add' | 'remove';
  /** Whether it only fills in what was found missing, as a cache does. */
  lazy: boolean;
  /** Whether it is a detail of a longer function, which leaves it to a helper. */
  incidental?: boolean;
  /** Whether it is the work of a `dispose()` or its like, which ends the object's life and leaves it in place. */
  disposes?: boolean;
}

/** A field that cannot be told, or the contents of a collection. */
export const ANY_FIELD = '*';

const RESET_NAME =
  /^[_#$]*(reset|clear|clean|restore|destroy|dispose|tear_?down|shut_?down|forget|(un[a-z]+|remove|delete)All|removeInstance)|[a-z]Reset/i;
const ADDING_NAME = /^[_#]*(push|unshift|add|on$|on[A-Z]|prepend|append|subscribe|register|listen|use$)/;
const REMOVING_NAME = /^[_#]*(pop|shift|splice|delete|del$|remove|off|un[a-z]|de(register|tach))/;

/** The part of its singleton that an accessor's slot is. */
export function slotPart({ accessors }: Singleton, accessor: Accessor): string {
  return `@${accessors.indexOf(accessor)}`;
}

export function isWholeSlot({ part }: Effect): boolean {
  return part.length === 1 && part[0]?.[0] === '@';
}

export function isResetName(name: string): boolean {
  return RESET_NAME.test(name) && !/[a-z](Preset)/.test(name);
}

export function isDisposalName(name: string): boolean {
  return /^[_#$]*(destroy|dispose|tear_?down|shut_?down|close|disconnect)/i.test(name);
}

export function isAddingName(name: string): boolean {
  return ADDING_NAME.test(name) && !isRemovingName(name);
}

export function isRemovingName(name: string): boolean {
  return REMOVING_NAME.test(name) && name !== 'unshift';
}

/** The name of the last function that a use calls, or else of the last thing that it reads. */
export function calledName({ root, path }: Pick<Use, 'root' | 'path'>): string {
  const call = path.lastIndexOf(CALL);
  return path[(call < 0 ? path.length : call) - 1] ?? (root.kind === 'binding' ? root.name : '');
}

/** How a use that is known to be a change goes about it. */
export function howOf(use: Use): Effect['how'] {
  const { role, operator, value, into } = use.to;
  if (role === 'deleted') return 'remove';
  if (role === 'assigned') {
    if (operator !== '=') return isFillIfEmpty(operator) ? 'set' : 'add';
    return use.path.at(-1) === 'length' || (value && (value.kind === 'empty' || isEmptyContainer(value)))
      ? 'empty'
      : 'set';
  }
  if (ARGUMENT_MUTATORS.has(globalName(into) ?? '')) return into?.path[1] === 'deleteProperty' ? 'remove' : 'set';
  const name = calledName(role === 'argument' && into && !use.path.includes(CALL) ? into : use);
  return isResetName(name) ? 'empty' : isRemovingName(name) ? 'remove' : isAddingName(name) ? 'add' : 'set';
}

/** Whether the first write lands on what the second one changed, or on something that holds it. */
export function covers(undo: Effect, change: Pick<Effect, 'holder' | 'part'>): boolean {
  if (undo.holder !== change.holder || undo.part.length > change.part.length) return false;
  return undo.part.every((step, index) => {
    const other = change.part[index];
    return step === other || step === ANY_FIELD || other === ANY_FIELD;
  });
}
