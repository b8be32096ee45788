import type { ClassFact } from '@unsingleton/analysis';
import type { Edit } from '../../syntax/edits.js';

/** The code that puts some state back. Statements have no semicolon yet. */
export interface Restoration {
  /** For the reset. */
  statements: string[];
  /** For the end of loading, to remember what the reset needs. */
  captures: string[];
  /** Objects to restore in place from a snapshot. */
  snapshots: string[];
  /** Whether a capture or a snapshot reads something that only its class can. */
  readsPrivate: boolean;
  /** Classes that need a method for a snapshot of their `#private` fields. */
  snapshotClasses: ClassFact[];
  /** The variable that counts resets, where an initialisation has to know of them. */
  counter?: string;
  edits: Edit[];
  notes: string[];
}

export function restoration(...parts: Partial<Restoration>[]): Restoration {
  return {
    statements: parts.flatMap((part) => part.statements ?? []),
    captures: parts.flatMap((part) => part.captures ?? []),
    snapshots: parts.flatMap((part) => part.snapshots ?? []),
    readsPrivate: parts.some((part) => part.readsPrivate),
    snapshotClasses: parts.flatMap((part) => part.snapshotClasses ?? []),
    counter: parts.find((part) => part.counter)?.counter,
    edits: parts.flatMap((part) => part.edits ?? []),
    notes: parts.flatMap((part) => part.notes ?? []),
  };
}

export function needsCapture({ captures, snapshots }: Restoration): boolean {
  return captures.length > 0 || snapshots.length > 0;
}
