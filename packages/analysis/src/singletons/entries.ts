import { functionIn, ownMembers } from '../facts/members.js';
import { CALL, NEW, type Binding, type FileFacts, type FunctionFact, type Member } from '../facts/types.js';
import { isInvocation, isPlainThis, runsAtLoad } from '../facts/values.js';
import { aliasOf } from '../link/aliases.js';
import type { Entry } from './types.js';

/** Everything in a file that could hand out a shared object: functions, and members of classes and objects. */
export function candidateEntries(facts: FileFacts): Entry[] {
  const entries: Entry[] = [];
  for (const binding of facts.bindings) {
    if (binding.declaration === 'import') continue;
    const fn = functionIn(binding.value);
    if (fn) entries.push({ binding, path: fn.kind === 'getter' ? [] : [keepsThis(fn) ? NEW : CALL], fn });
    for (const member of ownMembers(binding)) {
      // A getter in the mixin only stands for a field.
      const isFront =
        member.kind === 'getter' &&
        binding.value.kind === 'class' &&
        binding.value.class.behaviour?.members.includes(member);
      if (member.kind !== 'setter' && !isFront) entries.push(memberEntry(binding, member));
    }
    const construct = binding.value.kind === 'class' ? binding.value.class.construct : undefined;
    if (construct?.returns.length) entries.push({ binding, path: [NEW], fn: construct });
  }
  return [...entries, ...assignedEntries(facts)].filter(({ binding }) => !binding.perComponent);
}

/** `function Visitor() { … Visitor.only = this; }` */
function keepsThis({ kind, returns, uses }: FunctionFact): boolean {
  return kind === 'function' && returns.length > 0 && uses.some(({ to }) => isPlainThis(to.value));
}

export function memberEntry(binding: Binding, member: Member): Entry {
  const fn = functionIn(member.value);
  return { binding, path: fn && member.kind !== 'getter' ? [member.name, CALL] : [member.name], fn, member };
}

/** `Config.getInstance = function () {…}`, and `Config.instance = …` where the class declares no such field. */
function assignedEntries(facts: FileFacts): Entry[] {
  const entries: Entry[] = [];
  for (const use of facts.uses) {
    if (use.to.role !== 'assigned') continue;
    const { root, path, to, fn: writer } = use;
    const name = path[0];
    if (root.kind !== 'binding' || path.length !== 1 || name === undefined) continue;
    if (aliasOf(root) || isInvocation(name) || ownMembers(root).some((member) => member.name === name)) continue;
    if (entries.some((entry) => entry.binding === root && entry.path[0] === name)) continue;
    const fn: FunctionFact | undefined = runsAtLoad(writer) ? functionIn(to.value) : undefined;
    entries.push({ binding: root, path: fn ? [name, CALL] : [name], fn });
  }
  return entries;
}

export function entryName({ binding, path, name }: Entry): string {
  return name ?? (path[0] === undefined || isInvocation(path[0]) ? binding.name : path[0]);
}
