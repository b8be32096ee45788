import type { Binding, ClassFact, FunctionFact, Member, Use, Value } from './types.js';
import { optionsOf } from './values.js';

function withBehaviour({ members, behaviour }: ClassFact): Member[] {
  return behaviour ? [...members, ...behaviour.members] : members;
}

/** A class's static members, or an object literal's members. */
export function ownMembers({ value }: Binding): Member[] {
  if (value.kind === 'class') return withBehaviour(value.class).filter((member) => member.static);
  return value.kind === 'object' ? value.members : [];
}

export function ownMember({ value }: Binding, name: string): Member | undefined {
  const members = value.kind === 'class' ? withBehaviour(value.class) : value.kind === 'object' ? value.members : [];
  return members.find((member) => member.name === name && member.static && member.kind !== 'setter');
}

export function functionIn(value: Value | undefined): FunctionFact | undefined {
  return value?.kind === 'function' ? value.fn : undefined;
}

/** The members of the literals that a function returns. */
export function returnedMembers({ returns }: FunctionFact): Member[] {
  return returns.flatMap(optionsOf).flatMap((value) => (value.kind === 'object' ? value.members : []));
}

/** The functions that a function returns, alone or in a literal. */
export function returnedBy(fn: FunctionFact): FunctionFact[] {
  return [...fn.returns, ...returnedMembers(fn).map(({ value }) => value)].flatMap((value) => functionIn(value) ?? []);
}

export function hasStatic({ members }: Pick<ClassFact, 'members'>, name: string): boolean {
  return members.some((member) => member.static && member.name === name);
}

export function plainMember(name: string, kind: Member['kind'], start: number, value: Value): Member {
  return { name, kind, start, static: true, access: 'public', readonly: false, decorated: false, value };
}

/** The writes and calls on `this` in a plain function: its own, its arrows', and those through a name such as `self`. */
export function thisUsesWithin({ thisUses = [], children }: FunctionFact): Use[] {
  const inner = children.flatMap((child) =>
    thisUsesWithin(child).filter((use) => use.aliased || child.kind === 'arrow'),
  );
  return [...thisUses, ...inner];
}
