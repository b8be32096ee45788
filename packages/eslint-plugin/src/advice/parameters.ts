import {
  CALL,
  descendants,
  isFrameworkExportName,
  NEW,
  nodeOfFunction,
  usesWithin,
  WHOLE_MODULE,
  type Binding,
  type ClassFact,
  type FunctionFact,
  type FunctionNode,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { LintedFile } from '../project/linted-file.js';

/** Whether the function or class around some code can take one more parameter, as far as its own file shows. */
export function takesParameter(file: LintedFile, inner: FunctionFact | undefined): boolean {
  let fn = inner;
  while (fn?.parent) fn = fn.parent;
  // A parameter's default cannot name what the function imports for itself.
  if (!fn || usesWithin(fn).some(({ root }) => root.kind === 'module')) return false;
  // Whether the project calls it, or a framework, does not show in its own file.
  if (fn.binding && isEntryPoint(file, fn.binding)) return false;
  return fn.class && !fn.static ? classTakesOne(file, fn.class) : functionTakesOne(file, fn);
}

function isEntryPoint({ facts }: LintedFile, binding: Binding): boolean {
  return (
    isFrameworkExportName(binding.name) ||
    ['default', WHOLE_MODULE].some((name) => facts.exports.get(name)?.root === binding)
  );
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
    owner.abstract ||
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
  const node = nodeOfFunction(findNode, fn);
  if (!node || node.params.at(-1)?.type === 'RestElement' || isOverloaded(node)) return false;
  // A router passes `next` too.
  if (node.params.some((each) => each.type === 'Identifier' && /^_?req$/.test(each.name))) return false;
  const isArguments = (each: Node): boolean => each.type === 'Identifier' && each.name === 'arguments';
  return !source.text.includes('arguments') || !descendants(node).some(isArguments);
}

/** The signatures of an overloaded function come right before it. */
function isOverloaded(fn: FunctionNode): boolean {
  const isWrapped = fn.parent?.type === 'MethodDefinition' || fn.parent?.type === 'ExportNamedDeclaration';
  const declaration = (isWrapped && fn.parent) || fn;
  const { parent } = declaration;
  const siblings: Node[] = parent?.type === 'Program' || parent?.type === 'ClassBody' ? parent.body : [];
  const previous = siblings[siblings.indexOf(declaration) - 1];
  const signature = previous?.type === 'ExportNamedDeclaration' ? previous.declaration : previous;
  return signature?.type === 'TSDeclareFunction' || (signature?.type === 'MethodDefinition' && !signature.value.body);
}
