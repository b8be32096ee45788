import type { Class, TSInterfaceBody } from 'oxc-parser';
import { insertInto } from '../../edit/blocks.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { descend, type Tree } from '../../syntax/tree.js';
import type { ResetTarget } from './targets.js';

/**
 * The class inside the mixin that `behaviour-module` made, where it declares these static fields. Each application has
 * its own of them, so that is where their reset goes.
 */
export function mixinHolding(
  tree: Tree,
  target: ResetTarget,
  fields: readonly string[],
): (ResetTarget & { kind: 'class' }) | undefined {
  const behaviour = target.kind === 'class' ? target.fact.behaviour : undefined;
  const declares = (name: string): boolean =>
    behaviour?.members.some((member) => member.static && member.name === name) ?? false;
  if (target.kind !== 'class' || behaviour?.file !== tree.file || !behaviour.name || !fields.every(declares))
    return undefined;
  return { ...target, node: tree.classNode(behaviour), text: behaviour.name };
}

/** Adds methods to the interface that describes a mixin's class or its instances, if there is one. */
export function declareInMixinType(
  tree: Tree,
  mixin: Class,
  side: 'class' | 'instance',
  signatures: readonly string[],
): Edit[] {
  const name = `${mixin.id?.name}${side === 'class' ? 'Class' : ''}`;
  let type: TSInterfaceBody | undefined;
  descend(tree.program, (node) => {
    if (node.type === 'TSInterfaceDeclaration' && node.id.name === name) type = node.body;
    return !isWithin(mixin, node.start);
  });
  const lines = signatures.map((signature) => signature + tree.style.semicolon).join('\n');
  return type ? insertInto(tree, type, type.body, lines, { after: type.body.at(-1) }) : [];
}
