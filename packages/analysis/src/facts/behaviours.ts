import type { Class } from 'oxc-parser';
import { lookUp } from './scopes.js';
import type { Binding, ClassFact, FileFacts } from './types.js';
import type { Walk } from './walk.js';

/**
 * `Config`, for the class `ConfigBehaviour` in the top-level function `withConfigBehaviour`. That is the mixin which
 * `behaviour-module` writes, and what it does with its own statics is what `Config` does with them.
 */
export function ownerOfBehaviour(walk: Walk, { id }: Class): Binding | undefined {
  const { fn } = walk;
  if (!id || !fn || fn.parent || fn.name !== `with${id.name}`) return undefined;
  const name = /^(.+)Behaviou?r$/.exec(id.name)?.[1];
  const binding = name === undefined ? undefined : lookUp(walk, name)?.binding;
  return binding?.declaration === 'import' ? undefined : binding;
}

/** Ties each such mixin's class to the class that extends it, and to the parent that it is given there. */
export function linkBehaviours({ classes, uses, functions }: FileFacts): void {
  for (const behaviour of classes.filter(({ name }) => /Behaviou?r$/.test(name ?? ''))) {
    const mixin = functions.find(({ name, parent }) => !parent && name === `with${behaviour.name}`)?.binding;
    const owner =
      mixin &&
      classes.find(
        (each) =>
          each !== behaviour &&
          `with${each.name}` === mixin.name.replace(/Behaviou?r$/, '') &&
          extendsResultOf(each, mixin),
      );
    if (!owner) continue;
    owner.behaviour = behaviour;
    behaviour.parent = uses.find(({ to }) => to.role === 'argument' && to.into?.root === mixin);
  }
}

/** Directly, or by way of a constant. */
function extendsResultOf({ parent }: ClassFact, mixin: Binding): boolean {
  if (parent?.kind !== 'reference' || parent.root.kind !== 'binding') return false;
  const { value } = parent.root;
  return parent.root === mixin || (value.kind === 'reference' && value.root === mixin);
}
