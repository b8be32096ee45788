import {
  CALL,
  NEW,
  nodeOfFunction,
  usesWithin,
  type Binding,
  type ClassFact,
  type FunctionFact,
} from '@unsingleton/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../project/linted-file.js';
import { mentionsName } from '../suggestions/text.js';

/** Whether the function or class around some code can take one more parameter, as far as its own file shows. */
export function takesParameter(file: LintedFile, inner: FunctionFact | undefined): boolean {
  let fn = inner;
  while (fn?.parent) fn = fn.parent;
  // A parameter's default cannot name what the function imports for itself.
  if (!fn || usesWithin(fn).some(({ root }) => root.kind === 'module')) return false;
  return fn.class && !fn.static ? classTakesOne(file, fn.class) : functionTakesOne(file, fn);
}

/** A named function or a static method that this file only calls, and with no argument to spare. */
export function functionTakesOne(file: LintedFile, fn: FunctionFact): boolean {
  const holder = fn.binding ?? (fn.static && fn.kind === 'method' ? fn.class?.binding : undefined);
  if (!holder || fn.kind === 'getter' || fn.class?.decorated || !hasFixedParameters(file, fn)) return false;
  if (fn.binding && (holder.type || /^[A-Z]|^default$/.test(holder.name))) return false;
  // A private function is given the object by its callers, which is too much to foresee.
  if (!holder.exported || file.isInPublishedPackage) return false;
  return isOnlyInvoked(file, holder, fn.binding ? [CALL] : [fn.name ?? '', CALL], fn.parameterCount);
}

function classTakesOne(file: LintedFile, owner: ClassFact): boolean {
  const { binding, decorated, parent, construct } = owner;
  if (
    !binding?.exported ||
    owner.constructorAccess === 'private' ||
    decorated ||
    parent ||
    (construct && !hasFixedParameters(file, construct))
  )
    return false;
  return isOnlyInvoked(file, binding, [NEW], construct?.parameterCount ?? 0);
}

function isOnlyInvoked({ catalog, name }: LintedFile, holder: Binding, steps: string[], count: number): boolean {
  return catalog.uses.usesOf(holder, name).every(({ use, path }) => {
    const isOtherMember = path[0] !== undefined && path[0] !== steps[0] && steps[0] !== CALL;
    return (
      isOtherMember || use.inherited > 0 || (path[steps.length - 1] === steps.at(-1) && use.argumentCount <= count)
    );
  });
}

function hasFixedParameters({ findNode, source }: LintedFile, fn: FunctionFact): boolean {
  const node = nodeOfFunction(findNode, fn) as unknown as TSESTree.FunctionLike | undefined;
  if (!node || node.params.at(-1)?.type === 'RestElement' || mentionsName(source, node, 'arguments')) return false;
  const siblings = node.parent.type === 'MethodDefinition' ? node.parent.parent.body : [];
  const isOverloaded =
    siblings.some((each) => each.type === 'MethodDefinition' && !each.value.body) ||
    source.getDeclaredVariables(node).some(({ defs }) => defs.length > 1);
  return !isOverloaded;
}
