import { constructionsOf, isInside, isTestFile, unwrap, usesWithin, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { constructorGuards } from '../../model/classes/constructor-guards.js';
import { calleeAt } from '../../model/flow/callees.js';
import { PlanBuilder } from '../../plan/plan-builder.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { ProjectSingleton } from '../../project/linked-files.js';
import type { Project } from '../../project/project.js';
import type { PlannedFile } from '../../project/sources.js';
import { openEdits } from '../../refactors/constructors/open.js';
import type { Edit } from '../../syntax/edits.js';
import { isEmptyValue } from '../../syntax/nodes.js';
import { outermostWrapper } from '../../syntax/tree.js';
import { accessorFunctionsOf } from './accessor/parts.js';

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

/** Edits that change nothing by themselves, and are only made where the singleton can then be removed. */
export function preparationOf(project: Project, singleton: ProjectSingleton): Edit[] {
  return [
    ...guardRemovalOf(project, singleton),
    ...inlineResets(project, singleton),
    ...splitSlots(project, singleton),
  ];
}

/** `let db, pool` becomes two statements, of which one can be deleted. */
function splitSlots(project: Project, { accessors }: ProjectSingleton): Edit[] {
  return accessors
    .flatMap(({ slots }) => slots)
    .flatMap(({ holder, path }) => {
      if (typeof holder === 'string' || path.length > 0 || !project.isEditable(holder.file)) return [];
      const tree = project.tree(holder.file);
      const statement = tree.nodeAt(holder.start).parent?.parent;
      if (statement?.type !== 'VariableDeclaration' || statement.parent?.type !== 'Program') return [];
      const { declarations, kind } = statement;
      if (tree.hasCommentIn(statement)) return [];
      return declarations.slice(1).map((each, index) => {
        const gap = { start: tree.find(',', (declarations[index] as Node).end), end: each.start };
        return tree.replace(gap, `${tree.style.semicolon}\n${tree.indentAt(statement.start)}${kind} `);
      });
    });
}

/** Opens a constructor that refuses a second object, where only its own file builds one.  */
export function guardRemovalOf(project: Project, singleton: ProjectSingleton): Edit[] {
  const { instanceClass: owner, kind } = singleton;
  if (!owner || kind !== 'accessor' || !project.isEditable(owner.file)) return [];
  const { guards, stores } = constructorGuards(project, singleton, owner);
  const isInAccessor = ({ use }: { use: Use }): boolean =>
    accessorFunctionsOf(singleton).some((fn) => isInside(use.fn, fn));
  const isOpenable = guards.length + stores.length > 0 && constructionsOf(project.catalog, owner).every(isInAccessor);
  const edits = isOpenable ? attempt(() => openEdits(singleton, project)) : [];
  return edits instanceof Skip ? [] : edits;
}

/** A test's `forget(Config)` becomes what that helper does, where it only empties a slot of this name in any class. */
function inlineResets(project: Project, { holder, accessors }: ProjectSingleton): Edit[] {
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
