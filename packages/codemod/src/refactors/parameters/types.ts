import type { ClassFact, FunctionFact, Use } from '@unsingleton/analysis';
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
  type: string;
  /** Its default. It is required without one. */
  fallback?: string;
  /** Whether it is a provider for one receiver of an accessor, and so takes no type arguments. */
  isBound?: boolean;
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
  return demands
    .flatMap(({ dependency, others = [] }) => [dependency, ...others])
    .filter(({ key }, index, all) => all.findIndex((other) => other.key === key) === index);
}

export function editsOf(demand: Demand, referenceTo: (dependency: Dependency) => string): Edit[] {
  return demand.edits(referenceTo(demand.dependency), ...(demand.others ?? []).map(referenceTo));
}

export function parameterText({ type, fallback }: Dependency, name: string, isTyped: boolean): string {
  return name + (isTyped ? `: ${type}` : '') + (fallback === undefined ? '' : ` = ${fallback}`);
}

export function siteOf({ singleton, file, line }: LocatedAccess): Site {
  return { singleton: singleton.id, file, line };
}
