import type { MemberExpression } from 'oxc-parser';
import { keyName, startOf, unwrap } from '../syntax/nodes.js';
import { MUTATORS } from './built-ins.js';
import { plainMember } from './members.js';
import { lookUp } from './scopes.js';
import { CALL, type ClassFact, type Reference, type Use, type Value } from './types.js';
import { samePath, UNKNOWN, writesTo } from './values.js';
import { beginUse, type Walk } from './walk.js';

/** The object whose member a shallow copy still shares. */
function originalOf(copy: Value | undefined, member: string | undefined): Reference | undefined {
  if (copy?.kind === 'reference') return (copy as Use).copyOf;
  if (copy?.kind !== 'object' || member === undefined) return undefined;
  return copy.members.some(({ name }) => name === member) ? undefined : copy.copyOf;
}

/** After `const copy = { ...Api.defaults }`, what is written into `copy.headers` is written into the original's. */
export function sharedMemberAt(walk: Walk, node: MemberExpression): Use | undefined {
  const object = unwrap(node.object);
  const variable = object.type === 'Identifier' ? lookUp(walk, object.name) : undefined;
  const name = keyName(node.property, node.computed);
  const original = variable?.binding ? undefined : originalOf(variable?.value, name);
  if (!original || name === undefined) return undefined;
  const use = beginUse(walk, original, startOf(object), true);
  use.path.push(name);
  return use;
}

/** `copy.headers = {}` ends the sharing. */
export function noteOwnMember(walk: Walk, node: MemberExpression): void {
  const object = unwrap(node.object);
  const variable = object.type === 'Identifier' ? lookUp(walk, object.name) : undefined;
  const name = keyName(node.property, node.computed) ?? '';
  const copyOf = originalOf(variable?.value, name);
  if (!variable || !copyOf) return;
  const members = variable.value.kind === 'object' ? variable.value.members : [];
  const member = plainMember(name, 'field', startOf(node.property), UNKNOWN);
  variable.value = { kind: 'object', members: [...members, member], frozen: false, open: true, copyOf };
}

/** The same for a copy in a field: `this.options = { ...Api.defaults }`, then `this.options.tags.push(tag)`. */
export function recordWritesThroughFields(walk: Walk, { members, instanceUses }: ClassFact): void {
  const assigned = (...steps: string[]): Use | undefined =>
    instanceUses.find(({ path, to }) => to.role === 'assigned' && samePath(path, steps));
  for (const use of instanceUses) {
    if (use.path.length < 3 || !changesDeeply(use)) continue;
    const [field = '', ...rest] = use.path;
    const copy = assigned(field)?.to.value ?? members.find(({ name }) => name === field)?.value;
    const original = originalOf(copy, rest[0]);
    if (!original || assigned(field, rest[0] ?? '')) continue;
    const shared = beginUse(walk, { ...original, path: [...original.path, ...rest] }, use.start, true);
    shared.fn = use.fn;
    shared.to = use.to;
    walk.facts.uses.push(shared);
    if (use.fn) use.fn.uses = [...use.fn.uses, shared];
  }
}

function changesDeeply(use: Use): boolean {
  const { path } = use;
  if (path.at(-1) !== CALL) return writesTo(use);
  const method = path.at(-2) ?? '';
  return path.length > 3 && MUTATORS.has(method);
}
