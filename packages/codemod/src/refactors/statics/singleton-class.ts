import { hasStatic, type ClassFact } from '@unsingleton/analysis';
import type { Class, Node } from 'oxc-parser';
import { classModel, isStaticTaken, type ClassModel } from '../../model/classes/class-model.js';
import { isConstantValue } from '../../model/constants.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import type { Edit } from '../../syntax/edits.js';
import { camelCase, freeName, pascalCase } from '../../syntax/names.js';
import { nodesIn } from '../../syntax/nodes.js';
import { topStatement, type Tree } from '../../syntax/tree.js';

/** The class that holds a singleton. */
export interface SingletonClass extends ClassModel {
  singleton: ProjectSingleton;
}

export function singletonClass(project: Project, singleton: ProjectSingleton): SingletonClass {
  const { class: fact, holder, displayName: name } = singleton;
  if (!fact || !holder) throw new Skip('no-class', `No class holds ${name}.`);
  if (fact.binding !== holder)
    throw new Skip('unsupported-shape', `${name} is a class that a function returns without declaring it.`);
  if (singleton.staticState.length === 0 && isConstantValue(project, singleton))
    throw new Skip('constant-value', `${name} is built once and never changes.`);
  return { ...classModel(project, fact), singleton };
}

/** The name by which the class's own code can refer to it. */
export function className({ node, binding, tree }: ClassModel): string {
  if (node.id) return node.id.name;
  if (binding.declaration !== 'export' && binding.name !== 'default') return binding.name;
  throw new Skip('unsupported-shape', `The class that ${tree.file} exports has no name; give it one.`);
}

/**
 * The name by which code beside the class can refer to it. That of a class expression is only visible inside it, so
 * `module.exports = class Config {}` becomes a declaration and an assignment.
 */
export function outerName(model: ClassModel): { name: string; edits: Edit[] } {
  const { tree, node, binding } = model;
  if (node.type === 'ClassDeclaration') return { name: className(model), edits: [] };
  if (binding.declaration !== 'export' && !binding.reassigned) return { name: binding.name, edits: [] };
  const name = className(model);
  const statement = topStatement(node);
  const target = { start: statement.start, end: node.start };
  if (!isAssignedAlone(node) || tree.hasCommentIn(target) || isUsedOutside(tree, node, name))
    throw new Skip('meaning-changes', `The name ${name} is only visible inside its class expression.`);
  const { semicolon } = tree.style;
  const assignment = `\n\n${tree.textOf(target).trimEnd()} ${name}${semicolon}`;
  return { name, edits: [tree.replace(target, ''), tree.replace({ start: node.end, end: statement.end }, assignment)] };
}

function isAssignedAlone({ parent, end }: Class): boolean {
  return parent?.type === 'AssignmentExpression' && parent.end === end && parent.parent === topStatement(parent);
}

function isUsedOutside({ scopes, program }: Tree, node: Class, name: string): boolean {
  const isGlobal = scopes.referencesIn(program).some((each) => each.node.name === name && !each.variable);
  return isGlobal || scopes.lookup(name, topStatement(node)) !== undefined;
}

/** Skips where a parameter or a variable hides a name of the class that new code needs at a node. */
export function checkNameIsVisible({ tree, node, project }: ClassModel, name: string, at: Node): void {
  const meant = [tree.scopes.lookup(name, node.body), tree.scopes.lookup(name, topStatement(node))];
  if (meant.includes(tree.scopes.lookup(name, at))) return;
  throw new Skip('name-taken', `${name} means something else at ${project.placeOf({ ...at, file: tree.file })}.`);
}

/** Where a `#private` name is declared or used. */
export function privateNameNodes({ node, binding }: ClassModel, name: string): Node[] {
  const found = nodesIn(node.body).filter((each) => each.type === 'PrivateIdentifier' && `#${each.name}` === name);
  if (found.some(({ parent }) => parent?.type === 'BinaryExpression'))
    throw new Skip('unsupported-shape', `${binding.name} asks for ${name} with \`in\`.`);
  return found;
}

/** A free name for a `#static` or a variable as a static member that subclasses inherit. `field` is what it serves. */
export function inheritableName(model: ClassModel, name: string, given: readonly string[], field?: string): string {
  const { project, tree, binding, fact, descendants } = model;
  const stem = name.replace(/^[#_]+/, '');
  const capitalised = pascalCase(stem);
  const owner = camelCase(binding.name);
  const qualified = stem.toLowerCase().startsWith(owner.toLowerCase()) ? stem : owner + capitalised;
  // A parent and a child that are both rewritten must not pick the same name.
  const relatives = [...project.hierarchy.ancestorsOf(fact), ...descendants];
  const isRival = (other: ClassFact): boolean =>
    relatives.includes(other) && (field === undefined || hasStatic(other, field));
  const hasRelatives = project.singletons.some((other) => other.class && isRival(other.class));
  const prefix = tree.isTypeScript ? '' : '_';
  return freeName(
    [hasRelatives ? qualified : stem, `shared${capitalised}`].map((each) => prefix + each),
    (each) => given.includes(each) || isStaticTaken(model, each),
  );
}
