import type { ClassFact, FunctionFact, Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Site } from '../../plan/plan.js';
import type { LocatedAccess } from '../../project/linked-files.js';
import type { Edit } from '../../syntax/edits.js';

/** What takes the dependency. */
export type Host =
  { kind: 'function' | 'component'; fn: FunctionFact } | { kind: 'class' | 'class-component'; class: ClassFact };

/** A parameter to add, as it is written in one file. */
export interface Dependency {
  /** The same in every file for the same thing, in the same style. */
  key: string;
  /** In order of preference. */
  names: string[];
  /** The one of them that an import gives up for it. */
  vacated?: string;
  type: string;
  /** Whether its default gives it that type, which then need not be written. */
  isInferred?: boolean;
  /** Its default. It is required without one. */
  fallback?: string;
  /** Whether it is a provider for one receiver of an accessor, and so takes no type arguments. */
  isBound?: boolean;
  /** The top-level names that its default and its type refer to, which nothing may hide. */
  refersTo?: string[];
  /** Its place among the new parameters. They are in the order of their first use otherwise. */
  position?: number;
  /** For a class component, the getter through which it reads the prop. */
  getter?: { names: string[]; type: string; shared: string; callsProp: boolean };
  /** Whether a later run may add to it, for which each class that takes it needs a constructor. */
  mayGrow?: boolean;
  /** What a doc comment says of it. */
  doc?: { text: string; type(): string };
  /** Set where the host has the parameter already. */
  declared?: DeclaredParameter;
}

export interface DeclaredParameter {
  name: string;
  /** The field in which a class keeps it. */
  field?: string;
  /** The statement that fills that field, unless it is a parameter property. */
  stored?: Node;
}

/** A place in a host that needs a dependency. */
export interface Demand {
  use: Use;
  dependency: Dependency;
  /** For a call that passes on several. */
  others?: Dependency[];
  /** `reference` is how the dependency is named there, such as `this.getConfig`. */
  edits(reference: string, ...others: string[]): Edit[];
}

/** In the order of their first use. */
export function dependenciesOf(demands: readonly Demand[]): Dependency[] {
  return distinct(demands.flatMap(({ dependency, others = [] }) => [dependency, ...others]));
}

export function distinct(dependencies: readonly Dependency[]): Dependency[] {
  return dependencies
    .filter(({ key }, index) => dependencies.findIndex((other) => other.key === key) === index)
    .sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

export function editsOf(demand: Demand, referenceTo: (dependency: Dependency) => string): Edit[] {
  return demand.edits(referenceTo(demand.dependency), ...(demand.others ?? []).map(referenceTo));
}

export function parameterText({ type, fallback, isInferred }: Dependency, name: string, isTyped: boolean): string {
  return (
    name + (isTyped && !(isInferred && fallback) ? `: ${type}` : '') + (fallback === undefined ? '' : ` = ${fallback}`)
  );
}

export function siteOf({ singleton, file, line }: LocatedAccess): Site {
  return { singleton: singleton.id, file, line };
}
