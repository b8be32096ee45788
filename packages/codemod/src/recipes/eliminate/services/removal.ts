import { constructionsOf, qualifiedName, unwrap, type Binding, type Member } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { quoted } from '../../../edit/imports.js';
import type { Imports } from '../../../edit/imports/index.js';
import { removeItems } from '../../../edit/lists.js';
import { changeAccess } from '../../../edit/modifiers.js';
import type { Project } from '../../../project/project.js';
import { contains, type Edit } from '../../../syntax/edits.js';
import { constructorsOf } from '../../../syntax/nodes.js';
import { ancestry } from '../../../syntax/tree.js';
import { lockOf, removeTogether } from '../accessor/deletion.js';
import { writtenIn } from '../accessor/parts.js';
import { wholeExportOf, type TypeQuery } from '../accessor/users.js';
import { cannotDelete } from '../cannot-delete.js';
import type { ServicesFile } from './file.js';
import type { Service } from './service.js';

/** The class that a module exports from now on, where all that it exported was an object of that class. */
export function classInPlaceOfInstance({ singleton, parts }: Service): Binding | undefined {
  const { value } = writtenIn(parts.slot);
  const build = value && unwrap(value);
  const isWhole = singleton.holder !== undefined && parts.tree.facts.exports.get('=')?.root === singleton.holder;
  const built =
    isWhole && singleton.kind === 'exported-instance' && build?.type === 'NewExpression'
      ? parts.bindingAt(build.callee)
      : undefined;
  return built?.value.kind === 'class' ? built : undefined;
}

/** Deletes the accessor and the slot, and lets the services build the class. `others` are the edits so far. */
export function removalEdits(project: Project, imports: Imports, service: Service, others: readonly Edit[]): Edit[] {
  const { singleton, parts } = service;
  const { tree, all } = parts;
  for (const { binding, path } of all) if (path.length === 0 && binding.exported) imports.delete(binding);
  const whole =
    tree.facts.exports.get('=')?.root === parts.slot.binding && parts.slot.path.length === 0
      ? wholeExportOf(tree)
      : undefined;
  const owner = classInPlaceOfInstance(service);
  const isEdited = (node: Node): boolean => others.some((edit) => edit.file === tree.file && contains(node, edit));
  const locks = lockOf(tree, singleton).filter((each) => !isEdited(each));

  const nodes = [...parts.nodes, ...locks, ...(whole ? [whole.statement] : [])].filter(
    (each) => !owner || each !== whole?.statement,
  );
  const moved = parts.accessors.flatMap(({ fn }) => (service.memo ? [] : (fn?.body ?? [])));
  const { declaration } = parts.slot;
  const removals =
    singleton.kind === 'exported-instance' && declaration?.parent?.type === 'ObjectExpression'
      ? removeItems(tree, declaration.parent.properties, (each) => each === declaration)
      : removeTogether(tree, nodes, moved);
  for (const { parts: alias } of service.aliases) {
    if (alias.slot.binding.exported) imports.delete(alias.slot.binding);
    removals.push(...removeTogether(alias.tree, [alias.slot.declaration as Node]));
  }
  return [
    ...removals,
    ...(owner && whole ? [tree.replace(whole.value, owner.name)] : []),
    ...[...service.opened].flatMap((member) => publicEdits(project, service, member)),
    ...(locks.length > 0 ? [] : openingEdits(project, service)),
  ];
}

function publicEdits(project: Project, { singleton, parts }: Service, member: Member): Edit[] {
  const owners = [singleton.class, singleton.instanceClass].flatMap((each) =>
    each ? project.linker.lineage(each) : [],
  );
  const owner = owners.find(({ members }) => members.includes(member));
  if (!owner || !project.isEditable(owner.file))
    throw cannotDelete(`Its accessor uses ${member.name}, which is private.`);
  if (parts.holds({ file: owner.file, start: member.start })) return [];
  const tree = project.tree(owner.file);
  const node = ancestry(tree.nodeAt(member.start)).find((each) => 'accessibility' in each && each.accessibility);
  return node ? changeAccess(tree, tree.classNode(owner), node, 'public') : [];
}

function openingEdits(project: Project, { singleton: { instanceClass: owner }, parts }: Service): Edit[] {
  if (!owner || owner.abstract) return [];
  const isBuiltHere = constructionsOf(project.catalog, owner).some(({ use }) => parts.holds(use));
  const inherited = project.linker.lineage(owner).find(({ construct }) => construct);
  if (!isBuiltHere || !inherited || inherited.constructorAccess === 'public') return [];
  if (inherited !== owner) throw cannotDelete(`${owner.name} inherits the protected constructor of ${inherited.name}.`);
  const tree = project.tree(owner.file);
  const node = tree.classNode(owner);
  return constructorsOf(node).flatMap((each) => changeAccess(tree, node, each, 'public'));
}

/** `typeof cart` becomes `Services['cart']`. */
export function typeEdit(
  project: Project,
  file: ServicesFile,
  imports: Imports,
  service: Service,
  query: TypeQuery,
): Edit {
  const { part, node } = query;
  const tree = project.tree(query.file);
  const member = service.memberFor(part);
  const last = node.exprName.type === 'TSQualifiedName' ? node.exprName.right : node.exprName;
  const isExact =
    last.type === 'Identifier' && (part.path.length === 0 ? last === node.exprName : last.name === part.name);
  if (!isExact || service.parts.companions.includes(part))
    throw cannotDelete(`${query.file} names ${part.name} in a type.`);
  const type = `${file.typeIn(imports, tree.file)}[${quoted(tree, member.name)}]`;
  if (!service.isCalled(part) || member.kind === 'function') return tree.replace(node, type);
  const outer = node.parent?.parent;
  const isResult = outer?.type === 'TSTypeReference' && qualifiedName(outer) === 'ReturnType';
  return isResult ? tree.replace(outer, type) : tree.replace(node, `(() => ${type})`);
}
