// Variables and functions that only stand for something else.

import { CALL, type Binding, type FunctionFact, type Reference, type Use, type Value } from '../facts/types.js';
import { isGlobalObject, isInvocation, optionsOf } from '../facts/values.js';

/** What a binding is only another name for. */
export function aliasOf({ value, reassigned, parked }: Binding): Reference | undefined {
  if (reassigned || parked) return undefined;
  if (value.kind !== 'either') return isPlainAlias(value) ? value : undefined;
  // `typeof globalThis === 'object' ? globalThis : self`
  return value.options.find(isGlobalObject);
}

export function isPlainAlias(value: Value): value is Reference {
  if (value.kind !== 'reference' || value.path.some(isInvocation)) return false;
  return value.root.kind === 'binding' || value.root.kind === 'module' || value.root.kind === 'global';
}

/** The variable behind `services.db`, where that was built in the object's file. */
export function instanceIn({ value }: Binding, name: string): Binding | undefined {
  const held = value.kind === 'object' ? value.members.find((member) => member.name === name)?.value : undefined;
  if (held?.kind !== 'reference' || held.path.length > 0 || held.root.kind !== 'binding') return undefined;
  const { root } = held;
  const isBuilt = root.value.kind === 'reference' && isInvocation(root.value.path.at(-1));
  return root.inExportedObject && isBuilt && !root.reassigned ? root : undefined;
}

/** The module that a function such as `loadEditor()` imports and returns. */
export function moduleReturnedBy({ returns }: FunctionFact): Reference | undefined {
  const [returned] = returns;
  if (returned?.kind !== 'reference' || returned.path.length > 0) return undefined;
  if (returns.some((each) => each.kind !== 'reference' || each.root !== returned.root)) return undefined;
  const { root } = returned;
  return root.kind === 'module' ? returned : root.kind === 'binding' ? root.loads : undefined;
}

export function returnsGlobalObject({ returns, parameterCount }: FunctionFact): boolean {
  if (parameterCount > 0) return false;
  const options = returns.flatMap(optionsOf);
  // A last resort is `{}` or `Function('return this')()`.
  const isShared = (value: Value): boolean => value.kind === 'reference' && value.root.kind === 'binding';
  return options.some(isGlobalObject) && !options.some(isShared);
}

/** `const root = helper()` */
export function isResultOfPlainCall(binding: Binding): binding is Binding & { value: Use } {
  const { value, reassigned } = binding;
  return !reassigned && value.kind === 'reference' && value.path.at(-1) === CALL && (value as Use).given?.length === 0;
}
