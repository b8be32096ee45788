import type { FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { StateField } from '../../model/state/fields.js';
import { isWithin } from '../../syntax/edits.js';
import type { Tree } from '../../syntax/tree.js';

interface Member {
  /** Its name in the new class. */
  member: string;
  /** The statement or class member that it leaves. */
  home: Node;
  /** Whether other files can reach it by its old name. */
  isOffered: boolean;
  /** Where the file refers to it, declaration aside. */
  references: Node[];
}

/** State that becomes a field. */
export interface Variable extends Member {
  kind: 'variable';
  field: StateField;
  isReassigned: boolean;
  /** Whether a call of its value must not get the new object as `this`. */
  mindsThis: boolean;
}

/** A function that becomes a method. */
export interface Routine extends Member {
  kind: 'method' | 'get' | 'set';
  fn: FunctionNode;
  /** The type of the variable that holds it. */
  annotation?: Node;
}

export type Moved = Variable | Routine;

/** What goes into the new class. */
export interface Extraction {
  tree: Tree;
  className: string;
  instanceName: string;
  /** Whether the package's classes write `public`. */
  writesPublic: boolean;
  variables: Variable[];
  routines: Routine[];
  /** The statements and static blocks that go into the constructor. */
  fills: Node[];
  /** More text to replace in code that moves. */
  renamed: { node: Node; text: string }[];
}

/** The code of a variable or routine that ends up in the new class. */
export function codeOf(moved: Moved): Node | undefined {
  return moved.kind === 'variable' ? moved.field.initial : moved.fn;
}

export function ownerOf({ variables, routines }: Moving, { start }: { start: number }): Moved | undefined {
  return [...variables, ...routines].find((each) => {
    const code = codeOf(each);
    return code && isWithin(code, start);
  });
}

export function isMoved(extraction: Moving, place: { start: number }): boolean {
  return ownerOf(extraction, place) !== undefined || extraction.fills.some((fill) => isWithin(fill, place.start));
}

/** The references from code that stays behind. */
export function outerReferences(extraction: Extraction, { references }: Moved): Node[] {
  return references.filter((node) => !isMoved(extraction, node));
}

export function isUsedOutside(extraction: Extraction, moved: Moved): boolean {
  return moved.isOffered || outerReferences(extraction, moved).length > 0;
}

export type ClassNames = Pick<Extraction, 'className' | 'instanceName' | 'writesPublic'>;

/** The code that moves, before the class has a name. */
export type Moving = Pick<Extraction, 'tree' | 'variables' | 'routines' | 'fills'>;
