import type { Node } from 'oxc-parser';
import { MUTATORS } from '../../facts/built-ins.js';
import { ownMember } from '../../facts/members.js';
import { CALL, type Binding, type ClassFact, type Use, type Value } from '../../facts/types.js';
import { writesTo } from '../../facts/values.js';
import { asLinked, type LinkedUse } from '../../link/use-index.js';
import type { Catalog } from '../../singletons/catalog.js';

/** A variable or a field, with all that its own file does to it. */
export interface StateVariable {
  name: string;
  file: string;
  firstValue: Value | undefined;
  /** Where its name is declared. */
  start: number | undefined;
  /** The paths are counted from the variable. */
  uses: readonly LinkedUse[];
}

/** A place where a variable is named, which leaves out the uses of its local aliases. */
export interface Occurrence {
  use: Use;
  node: Node;
}

export function moduleVariable({ uses }: Catalog, binding: Binding): StateVariable {
  const { name, file, start, value } = binding;
  return { name, file, start, firstValue: value, uses: uses.usesOf(binding, file) };
}

export function staticField({ uses }: Catalog, holder: Binding, name: string): StateVariable {
  const { file } = holder;
  const member = ownMember(holder, name);
  return { name, file, start: member?.start, firstValue: member?.value, uses: below(name, uses.usesOf(holder, file)) };
}

export function instanceField({ file, members, instanceUses }: ClassFact, name: string): StateVariable {
  const member = members.find((each) => !each.static && each.name === name);
  const uses = instanceUses.map(asLinked);
  return { name, file, start: member?.start, firstValue: member?.value, uses: below(name, uses) };
}

/** Whether a use that takes these steps from a value changes something inside it. */
export function changesValue(use: Use, steps: string[]): boolean {
  const mutates = (step: string, index: number): boolean => steps[index + 1] === CALL && MUTATORS.has(step);
  return steps.length > 0 && (writesTo(use) || steps.some(mutates));
}

/** The uses that assign a variable or change what it holds. */
export function changesTo({ uses }: StateVariable): Use[] {
  return uses.filter(({ use, path }) => writesTo(use) || changesValue(use, path)).map(({ use }) => use);
}

function below(name: string, uses: readonly LinkedUse[]): LinkedUse[] {
  return uses.filter(({ path }) => path[0] === name).map(({ use, path }) => ({ use, path: path.slice(1) }));
}
