import { CALL, isFunction, ownMember, type Binding, type ClassFact } from '@unsingleton/analysis';
import type { Class, Node, ObjectExpression } from 'oxc-parser';
import { classDelegatingTo } from '../../model/state/generated.js';
import type { ProjectSingleton } from '../../project/project.js';
import { hasName } from '../../syntax/references.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { variableText } from './code.js';

/** What a reset becomes a member of. `text` is how its own code names it, `outerText` how the rest of the file does. */
export type ResetTarget = { binding: Binding; text: string; outerText: string | undefined } & (
  { kind: 'class'; node: Class; fact: ClassFact } | { kind: 'object'; node: ObjectExpression } | { kind: 'function' }
);

/** Gives nothing where the reset is a function of the module. */
export function resetTargetOf(
  tree: Tree,
  { holder: binding, class: fact, accessors }: Pick<ProjectSingleton, 'holder' | 'class' | 'accessors'>,
): ResetTarget | undefined {
  if (!binding) return undefined;
  const delegating = classDelegatingTo(tree, binding);
  if (delegating) return resetTargetOf(tree, { holder: delegating.binding, class: delegating, accessors: [] });
  const outerText = variableText(tree, binding);
  if (fact) {
    const node = tree.classNode(fact);
    const text = binding.declaration === 'export' ? (node.id?.name ?? outerText ?? 'this') : binding.name;
    return { kind: 'class', binding, node, fact, text, outerText };
  }
  const entry = accessors
    .flatMap(({ entries }) => entries)
    .find((each) => each.binding === binding && each.path[0] !== CALL && each.path.length > 0);
  // What a helper returns is not written here, and cannot be given a member.
  if (!entry || outerText === undefined || binding.value.kind === 'reference') return undefined;
  if (binding.value.kind === 'function') {
    return tree.isTypeScript ? undefined : { kind: 'function', binding, text: outerText, outerText };
  }
  const member = ownMember(binding, entry.path[0] ?? '');
  const node = member && tree.nodeAt(member.start).parent?.parent;
  const wrapper = node?.parent;
  const cast = wrapper?.type === 'TSAsExpression' || wrapper?.type === 'TSSatisfiesExpression' ? wrapper : undefined;
  const isTyped = binding.type !== undefined || (cast !== undefined && !hasName(cast.typeAnnotation, 'const'));
  if (node?.type !== 'ObjectExpression' || isTyped) return undefined;
  const seesSlots = accessors.every(({ slots }) =>
    slots.every(({ holder }) => typeof holder === 'string' || ancestry(node).includes(scopeOf(tree, holder))),
  );
  return seesSlots ? { kind: 'object', binding, node, text: outerText, outerText } : undefined;
}

/** The file, namespace or function body that declares a variable. */
export function scopeOf(tree: Tree, { start, topLevel }: Binding): Node {
  if (topLevel) return tree.program;
  const isScope = ({ type, parent }: Node): boolean =>
    type === 'TSModuleBlock' || (type === 'BlockStatement' && isFunction(parent));
  return ancestry(tree.nodeAt(start)).find(isScope) ?? tree.program;
}
