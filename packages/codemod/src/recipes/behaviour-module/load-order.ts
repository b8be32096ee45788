import { reachable, usesWithin, type FunctionFact, type Use } from '@unsingleton/analysis';
import { staticsNamed } from '../../model/classes/class-model.js';
import { runByInitializer } from '../../model/classes/definition.js';
import { isConstructor, isStaticInitializer } from '../../model/classes/members.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { Skip } from '../../plan/skip-reasons.js';
import { describe } from '../../refactors/statics/receiver.js';
import { dependsOnThis } from './division.js';
import type { Retargeting } from './references.js';
import type { Split } from './split.js';

/**
 * The static fields that move get their values before those that stay. And until the last of these has its value, only
 * the body of the singleton's class can name it: anywhere else that throws.
 */
export function checkLoadOrder({ model, moved, guards }: Split, { left }: Retargeting): void {
  const { binding, members, references } = model;
  const initializers = members.filter(isStaticInitializer);
  for (const member of initializers) {
    const refuse = (cause: string): never => {
      throw new Skip('load-order', `${describe(model, member)} ${cause}.`);
    };
    const run = runByInitializer(model, member);
    const needsClass =
      left.some(({ use }) => run.uses.includes(use)) ||
      (guards.edits.length > 0 && run.members.some(isConstructor)) ||
      (moved.has(member) && run.members.some((each) => each !== member && dependsOnThis(model, each))) ||
      (moved.has(member) &&
        functionsCalledBy(run.uses)
          .flatMap(usesWithin)
          .some(({ root }) => root === binding));
    if (needsClass) refuse(`runs code that needs ${binding.name} before its definition is complete`);
    if (moved.has(member)) continue;

    const read = references
      .filter(({ use }) => run.uses.includes(use))
      .flatMap(({ names }) => names.flatMap((name) => staticsNamed(model, name)));
    const overtaking = initializers.find(
      (each) =>
        moved.has(each) &&
        each.start > member.start &&
        (read.includes(each) || (!hasNoEffect(each) && !hasNoEffect(member))),
    );
    if (overtaking) refuse(`would get its value after ${describe(model, overtaking)} does`);
  }
}

/** The functions of the file that these uses lead to. */
function functionsCalledBy(uses: readonly Use[]): FunctionFact[] {
  const named = (some: readonly Use[]): FunctionFact[] =>
    some.flatMap(({ root }) => (root.kind === 'binding' && root.value.kind === 'function' ? root.value.fn : []));
  return [...reachable(named(uses), (fn) => named(usesWithin(fn)))];
}
