import type { ClassElement } from 'oxc-parser';
import type { BehaviourStyle } from '../../plan/plan.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import type { Division } from './division.js';
import type { SplitGuards } from './guards.js';

/** All that is decided about one class before any text is written. */
export interface Split extends Division {
  model: SingletonClass;
  style: BehaviourStyle;
  /** `ConfigBehaviour` */
  name: string;
  /** Whether the mixin is typed by an interface, in which no hidden member shows. */
  hasInterface: boolean;
  guards: SplitGuards;
  /** Whether the code at an offset ends up in the new class. */
  isMovedAt(offset: number): boolean;
}

/** A constructor with no work for the new class is not among the moved members. */
export function movedMembers({ model, moved }: Split): ClassElement[] {
  return model.members.filter((member) => moved.has(member));
}
