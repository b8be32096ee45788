import { constructionsOf, isInside, isTestFile, runsAtLoad, unwrap, usesWithin, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments } from '../../edit/blocks.js';
import { usesOfName } from '../../edit/imports/declarations.js';
import { calleeAt } from '../../model/flow/callees.js';
import { outermostFunction } from '../../model/flow/functions.js';
import { PlanBuilder } from '../../plan/plan-builder.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { PlannedFile } from '../../project/sources.js';
import type { LocatedAccess, Project, ProjectSingleton } from '../../project/project.js';
import { constructorGuards } from '../../model/classes/constructor-guards.js';
import { openEdits } from '../../refactors/constructors/open.js';
import { seesOwnThis } from '../../refactors/parameters/checks/timing.js';
import type { InjectionContext } from '../../refactors/parameters/context.js';
import { isStubbed, whyNotValue } from '../../refactors/parameters/style.js';
import type { Edit } from '../../syntax/edits.js';
import { isEmptyValue, ownPart } from '../../syntax/nodes.js';
import { replaceName } from '../../syntax/references.js';
import { ancestry, outermostWrapper, topStatement } from '../../syntax/tree.js';
import { MemoForms } from './accessor/memo.js';
import type { Subject } from './subject.js';

/** Edits that change nothing by themselves, and are only made where the singleton can then be removed whole. */
export function preparationOf(context: InjectionContext, subject: Subject): Edit[] {
  const { project, options } = context;
  const { singleton } = subject;
  const opening = guardRemovalOf(project, singleton);
  const atLoad = singleton.accesses.filter(
    ({ file, use }) => !use.fn && !isTestFile(file) && !options.roots?.includes(file) && file !== singleton.file,
  );
  const inlined = atLoad.map((access) => inlineConstant(project, access));
  const canInline =
    inlined.length > 0 && inlined.every((edits) => edits.length > 0) && !whyNotValue(project, singleton);
  return [
    ...opening,
    ...inlineResets(project, singleton),
    ...(canInline ? inlined.flat() : []),
    ...(opening.length > 0 ? [] : ownAccessesAsThis(context, subject)),
  ];
}

/** Has `work` plan on the project as it is after some edits, and gives the files of both. */
export function afterEdits<Result extends { files: PlannedFile[] }>(
  project: Project,
  edits: readonly Edit[],
  work: (prepared: Project) => Result,
): Result {
  if (edits.length === 0) return work(project);
  const plan = new PlanBuilder(project);
  plan.add({ edits });
  const { files } = plan.build();
  const result = work(project.after(files));
  return { ...result, files: [...new Map([...files, ...result.files].map((file) => [file.path, file])).values()] };
}

/** Opens a constructor that refuses a second object, where only its own file builds one. It changes nothing by itself. */
export function guardRemovalOf(project: Project, singleton: ProjectSingleton): Edit[] {
  const { instanceClass: owner, kind, accessors } = singleton;
  if (!owner || kind !== 'accessor' || !project.isEditable(owner.file)) return [];
  const { guards, stores } = constructorGuards(project, singleton, owner);
  const isInAccessor = ({ use }: { use: Use }): boolean =>
    accessors.some(({ entries }) => entries.some(({ fn }) => fn && isInside(use.fn, fn)));
  const isOpenable = guards.length + stores.length > 0 && constructionsOf(project.catalog, owner).every(isInAccessor);
  const edits = isOpenable ? attempt(() => openEdits(singleton, project)) : [];
  return edits instanceof Skip ? [] : edits;
}

/** A test's `forget(Config)` becomes what that helper does, where it only empties a slot of this name in any class. */
export function inlineResets(project: Project, { holder, accessors }: ProjectSingleton): Edit[] {
  const [name] = accessors[0]?.slots[0].path ?? [];
  return (holder && name ? project.uses.usesOf(holder) : []).flatMap(({ use: { file, to }, use, path }) => {
    const isPassed = path.length === 0 && to.role === 'argument' && isTestFile(file) && project.isEditable(file);
    const helper = isPassed && to.into && calleeAt(project, file, to.into);
    const [write, ...others] =
      helper && !helper.async ? usesWithin(helper).filter((each) => each.to.role !== 'aliased') : [];
    const isReset = write?.root.kind === 'parameter' && write.path.join() === name && write.to.operator === '=';
    if (!isReset || others.length > 0) return [];
    const [tree, home] = [project.tree(file), project.tree(write.file)];
    const [node, store] = [tree.nodeOf(use), outermostWrapper(home.nodeOf(write)).parent];
    const call = node.parent;
    const value =
      store?.type === 'AssignmentExpression' && isEmptyValue(store.right) && home.textOf(unwrap(store.right));
    const isAlone =
      call?.type === 'CallExpression' && call.arguments.length === 1 && call.parent?.type === 'ExpressionStatement';
    return value && isAlone ? tree.replace(call, `${tree.textOf(node)}['${name}'] = ${value}`) : [];
  });
}

/** `const log = Log.instance` at the top of a file, which only its functions use, becomes an access in each of them. */
function inlineConstant(project: Project, { use, depth, file }: LocatedAccess): Edit[] {
  const tree = project.tree(file);
  const site = tree.nodeOf(use, depth);
  const statement = topStatement(site);
  const declarator = site.parent;
  const isAlone = statement.type === 'VariableDeclaration' && statement.declarations.length === 1;
  if (!isAlone || declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return [];
  const { id } = declarator;
  const binding = tree.facts.bindings.find(({ start }) => start === id.start);
  if (!binding || binding.exported || binding.reassigned || use.root.kind !== 'binding') return [];
  if (id.typeAnnotation || tree.facts.uses.some(({ root, fn }) => root === binding && runsAtLoad(fn))) return [];
  const { name } = use.root;
  const references = usesOfName(tree, id.name).map(({ node }) => node);
  // `new Log.get().Entry()` would build `Log.get`.
  const isUnfit = (node: Node, index: number, nodes: Node[]): boolean =>
    node.type === 'TSTypeQuery' ||
    node.type === 'JSXMemberExpression' ||
    (node.type === 'NewExpression' && node.callee === nodes[index - 1]);
  if (
    references.some(
      (each) =>
        each.type !== 'Identifier' ||
        tree.scopes.lookup(name, each) !== tree.scopes.lookup(name) ||
        ancestry(each).some(isUnfit),
    )
  )
    return [];
  const text = tree.textOf(site);
  return [
    removeKeepingComments(tree, ownPart(tree, statement)),
    ...references.map((node) => replaceName(tree, node, text)),
  ];
}

/** Where a class only ever has the one object, a method that asks for that is asking for `this`. */
function ownAccessesAsThis({ project, hierarchy }: InjectionContext, subject: Subject): Edit[] {
  const { singleton, accessor } = subject;
  const owner = accessor.instanceClass;
  const own = singleton.accesses.filter(({ use }) => {
    const member = outermostFunction(use);
    return owner && member?.class === owner && !member.static;
  });
  if (!owner || own.length === 0) return [];
  const accessorMembers = subject.accessorMembers();
  const build = new MemoForms(accessorMembers).memo(subject.takesArguments)?.build;
  const [only, ...others] = constructionsOf(project.catalog, owner);
  const isOnlyOne =
    build &&
    unwrap(build).type === 'NewExpression' &&
    only &&
    accessorMembers.holds(only.use) &&
    others.length + hierarchy.descendantsOf(owner).length + accessor.slots[0].clears.length === 0 &&
    accessor.slots[0].fills.length <= 1;
  if (!isOnlyOne || subject.takesArguments || accessorMembers.accessor?.fact?.async || isStubbed(project, singleton))
    return [];
  const hasThis = ({ use }: LocatedAccess): boolean => {
    const member = outermostFunction(use);
    const isDetached = project.files.some(({ path }) => project.facts(path)?.handedOn.has(member?.name ?? ''));
    const keepsThis =
      member?.kind === 'arrow' || member?.kind === 'getter' || (member?.kind === 'method' && !isDetached);
    return keepsThis && seesOwnThis(use) && !use.aliased;
  };
  const tree = project.tree(owner.file);
  return own.every(hasThis) ? own.map(({ use, depth }) => tree.replace(tree.nodeOf(use, depth), 'this')) : [];
}
