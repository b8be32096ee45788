import type { ClassFact } from '@unsingleton/analysis';
import type { StateField } from '../../../model/state/fields.js';
import type { Edit } from '../../../syntax/edits.js';

/** The code that puts some state back. */
export interface Restoration {
  /** Calls of the author's own resets, which come first. */
  calls: string[];
  /** The rest of the reset. */
  statements: string[];
  /** Statements for the end of loading, to remember what the reset needs. */
  captures: string[];
  /** The variables that are only kept and assigned again, with those two lines, so that many can share one object. */
  variables: { name: string; capture: string; statement: string }[];
  /** Objects to restore in place from a snapshot. */
  snapshots: string[];
  /** Whether a capture or a snapshot reads something that only its class can. */
  readsPrivate: boolean;
  /** Classes that need a method for a snapshot of their `#private` fields. */
  snapshotClasses: { owner: ClassFact; fields: StateField[] }[];
  /** Classes that need a method to reset their private fields, each with its statements. */
  resetMethods: { owner: ClassFact; statements: string[] }[];
  /** The variable that counts resets, where an initialisation has to know of them. */
  counter?: string;
  /** The variable for the class that the reset is called on, where the statements use one. */
  receiver?: string;
  edits: Edit[];
  notes: string[];
}

export function restoration(...parts: Partial<Restoration>[]): Restoration {
  return {
    calls: parts.flatMap((part) => part.calls ?? []),
    statements: parts.flatMap((part) => part.statements ?? []),
    captures: parts.flatMap((part) => part.captures ?? []),
    variables: parts.flatMap((part) => part.variables ?? []),
    snapshots: parts.flatMap((part) => part.snapshots ?? []),
    readsPrivate: parts.some((part) => part.readsPrivate),
    snapshotClasses: parts.flatMap((part) => part.snapshotClasses ?? []),
    resetMethods: parts.flatMap((part) => part.resetMethods ?? []),
    counter: parts.find((part) => part.counter)?.counter,
    receiver: parts.find((part) => part.receiver)?.receiver,
    edits: parts.flatMap((part) => part.edits ?? []),
    notes: parts.flatMap((part) => part.notes ?? []),
  };
}

/** All of the parts, or nothing if one is missing. */
export function allOf(parts: (Restoration | undefined)[]): Restoration | undefined {
  return parts.every((part) => part !== undefined) ? restoration(...parts) : undefined;
}

export function needsCapture({ captures, snapshots }: Restoration): boolean {
  return captures.length > 0 || snapshots.length > 0;
}

/** What is private can only be remembered by a method of its class. */
export function takesOwnSnapshot(restored: Restoration): boolean {
  return restored.readsPrivate && needsCapture(restored);
}
