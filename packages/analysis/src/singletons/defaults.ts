import { functionIn } from '../facts/members.js';
import { CALL, type FunctionFact, type Member } from '../facts/types.js';
import type { UseIndex } from '../link/use-index.js';
import type { Access } from './types.js';

/**
 * Whether an access only provides a default: in a parameter's default value, in a function like `sharedDeps()`, or as
 * what a component's getter falls back on when its prop is missing.
 */
export function providesDefault(uses: UseIndex, { use, depth }: Pick<Access, 'use' | 'depth'>): boolean {
  const { inDefault, fn, path } = use;
  if (inDefault || (fn?.parent && depsFactoryMembers(uses, fn.parent))) return true;
  const getter = fn?.kind === 'arrow' ? fn.parent : fn;
  if (getter?.kind !== 'getter' || depth < path.length || use.to.role === 'argument') return false;
  const others = getter.uses.filter((each) => each !== use);
  return others.length > 0 && others.every((each) => each.root.kind === 'instance' && each.path[0] === 'props');
}

/**
 * The members of the object that a function such as `sharedDeps()` returns, if it only serves as the default of a
 * parameter or as an argument, and each member only hands out something else.
 */
export function depsFactoryMembers(uses: UseIndex, fn: FunctionFact): Member[] | undefined {
  const [returned, ...others] = fn.returns;
  if (!fn.binding || fn.parameterCount > 0 || fn.async || fn.uses.length > 0 || others.length > 0) return undefined;
  if (returned?.kind !== 'object' || returned.open || !returned.members.every(onlyHandsOut)) return undefined;
  const calls = uses.usesOf(fn.binding, fn.file).filter(({ use }) => !use.aliased);
  const isPassedIn = calls.every(
    ({ use, path }) => path.join() === CALL && (use.inDefault || use.to.role === 'argument'),
  );
  return calls.length > 0 && isPassedIn ? returned.members : undefined;
}

function onlyHandsOut({ kind, value }: Member): boolean {
  const fn = functionIn(value);
  const own = fn?.uses.filter(({ root }) => root.kind !== 'parameter') ?? [];
  return kind !== 'setter' && own.length === 1 && own[0]?.to.role === 'returned' && fn?.children.length === 0;
}
