import {
  constructionsOf,
  isInside,
  leadsToAccess,
  runsAtLoad,
  usesAt,
  type ClassFact,
  type Construction,
  type Singleton,
  type Use,
} from '@unsingleton/analysis';
import type { IfStatement, Node } from 'oxc-parser';
import { textForMove } from '../../edit/moves.js';
import type { ConstructorGuards } from '../../model/classes/constructor-guards.js';
import { mayBeBuilt } from '../../model/flow/class-values.js';
import { changedByMove } from '../../model/moved-code.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { ownThisIn } from '../../syntax/references.js';
import { outermostWrapper, type Tree } from '../../syntax/tree.js';

/** The `new`s by which the singleton builds its instance. Any other relies on what the constructor does to it. */
export function ownConstructions(project: Project, singleton: Singleton, owner: ClassFact): Construction[] {
  const [child] = project.hierarchy.subclassesOf(owner);
  if (child)
    throw new Skip('shared-through-subclass', `${child.name ?? 'A class'} in ${child.file} extends ${singleton.name}.`);
  const all = constructionsOf(project.catalog, owner);
  checkNotBuiltUnseen(project, owner);
  const internals = singleton.accessors.flatMap((accessor) => [...accessor.internals]);
  const hasReader = singleton.accessors.some(({ entries }) => entries.some(({ fn }) => fn !== owner.construct));
  const isOwn = ({ use }: Construction): boolean =>
    use.file === singleton.file &&
    hasReader &&
    (internals.some((fn) => isInside(use.fn, fn)) || (all.length === 1 && runsAtLoad(use.fn)));
  const other = all.find((each) => !isOwn(each))?.use;
  if (!other && all.length > 0) return all;
  const place = other && project.placeOf(other);
  throw new Skip(
    'shared-through-new',
    place ? `${place} calls new ${singleton.name}.` : `Only new creates the instance of ${singleton.name}.`,
  );
}

function checkNotBuiltUnseen(project: Project, { binding, name }: ClassFact): void {
  const passed = (binding ? project.uses.usesOf(binding) : []).find(
    ({ use, path }) => path.length === 0 && mayBeBuilt(project, use),
  );
  if (passed)
    throw new Skip('shared-through-new', `${project.placeOf(passed.use)} hands ${name} to code that may call new.`);
}

/** Skips where something that the constructor runs would find the slot empty if it were filled afterwards. */
export function checkNotReentered(
  project: Project,
  singleton: Singleton,
  owner: ClassFact,
  found: ConstructorGuards,
): void {
  const tree = project.tree(owner.file);
  const from = Math.min(...found.stores.map((store) => tree.nodeOf(store).end));
  const isGuard = ({ start }: Use): boolean =>
    [found.lastReturn, ...found.guards.map(({ exit }) => exit)].some((node) => node && isWithin(node, start));
  const later = owner.construct?.uses.filter((use) => use.start > from && !isGuard(use)) ?? [];
  if (leadsToAccess(project.catalog, later, singleton))
    throw new Skip('used-while-constructed', `The constructor of ${singleton.name} stores \`this\` for it to find.`);
}

/** Makes a `new` do what the constructor did for it: throw or hand out the instance if there is one, else store it. */
export function takeOverGuards(
  project: Project,
  singleton: Singleton,
  { guards, stores, lastReturn }: ConstructorGuards,
  { use, depth }: Construction,
): Edit[] {
  const tree = project.tree(use.file);
  const call = outermostWrapper(tree.nodeOf(use, depth));
  const slots = singleton.accessors.flatMap((accessor) => accessor.slots);
  const asksFirst = slots
    .flatMap((slot) => usesAt(project.catalog, use.file, slot))
    .some(({ fn, start, to }) => fn && isInside(use.fn, fn) && start < use.start && to.operator !== '=');
  const guard = guards.find(({ tests }) => tests === 'slot');
  const needsGuard = !asksFirst && !runsAtLoad(use.fn);
  const edits =
    guard && !guard.returnsInstance && needsGuard ? [repeatGuard(tree, guard.statement, call, singleton.name)] : [];
  const [store] = stores;
  if (!store) return edits;
  const target = tree.nodeOf(store);
  const built = tree.nodeOf(use, depth);
  // `new.target.instance` and `this.constructor.instance` name the class that is being built.
  const owner = target.type === 'MemberExpression' && store.viaThis ? target.object : undefined;
  if (ownThisIn(target).length > 0 && (!owner || needsGuard || !('callee' in built)))
    throw new Skip('unsupported-shape', `The constructor of ${singleton.name} picks the slot.`);
  const slot =
    owner && 'callee' in built && 'property' in target
      ? `${tree.textOf(built.callee)}.${tree.textOf(target.property)}`
      : tree.textOf(target);
  const isStored = slots.some(({ fills, member }) => {
    const isInitialValue =
      member && call.parent?.type === 'PropertyDefinition' && call.parent.key.start === member.start;
    return isInitialValue || fills.some((fill) => fill.file === use.file && isAssignedTo(tree, fill, call));
  });
  const keepsFirst = needsGuard && (guard?.returnsInstance || lastReturn !== undefined || isConditional(tree, store));
  if (isStored && !keepsFirst) return edits;
  if (isStored) return [...edits, tree.insert(call.start, `${slot} || `)];
  const assignment = keepsFirst ? `${slot} = ${slot} || ` : `${slot} = `;
  if (call.parent?.type === 'ExpressionStatement') return [...edits, tree.insert(call.start, assignment)];
  return [...edits, tree.insert(call.start, `(${assignment}`), tree.insert(call.end, ')')];
}

function isAssignedTo(tree: Tree, fill: Use, value: Node): boolean {
  const assignment = outermostWrapper(tree.nodeOf(fill)).parent;
  return assignment?.type === 'AssignmentExpression' && isWithin(assignment.right, value.start);
}

function isConditional(tree: Tree, store: Use): boolean {
  const block = tree.nodeOf(store).parent?.parent?.parent;
  return store.to.operator !== '=' || block?.parent?.type !== 'FunctionExpression';
}

function repeatGuard(tree: Tree, guard: IfStatement, call: Node, name: string): Edit {
  let statement = call;
  while (statement.parent && !/Statement$|Declaration$/.test(statement.type)) statement = statement.parent;
  if (statement.parent?.type !== 'BlockStatement' || guard.alternate || changedByMove(tree, guard, { at: statement }))
    throw new Skip('shared-through-new', `Only the guard in its constructor stops ${name} from being set up twice.`);
  const indent = tree.indentAt(statement.start);
  return tree.insert(statement.start, `${textForMove(tree, guard, { to: indent })}\n${indent}`);
}
