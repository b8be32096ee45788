import { hasStatic, keyName, unwrap, type Binding, type ClassFact, type Use } from '@unsingleton/analysis';
import type { Class, ClassElement, MemberExpression, Node } from 'oxc-parser';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../project/project.js';
import { isWithin, type Span } from '../../syntax/edits.js';
import { declares } from '../../syntax/references.js';
import { ancestry, descend, outermostWrapper, type Tree } from '../../syntax/tree.js';

/** A singleton's class, and the places where its members refer to it. */
export interface ClassModel {
  project: Project;
  singleton: ProjectSingleton;
  tree: Tree;
  fact: ClassFact;
  binding: Binding;
  node: Class;
  members: ClassElement[];
  references: ClassReference[];
  descendants: ClassFact[];
}

export interface ClassReference {
  /** `Config`, `this`, `this.constructor`, `new.target` or a local variable. */
  node: Node;
  /** `receiver` is the class that the member was called on, by way of anything but a static member's `this`. */
  form: 'name' | 'this' | 'receiver';
  host: ClassElement;
  /** The static members that are reached through it. */
  names: string[];
  /** `Config.name`, where it is written so. */
  access?: MemberExpression;
  use: Use;
}

export function classModel(project: Project, singleton: ProjectSingleton): ClassModel {
  const { class: fact, holder: binding, file } = singleton;
  if (!fact || !binding) throw new Skip('no-class', 'No class holds it.');
  if (fact.binding !== binding)
    throw new Skip('unsupported-shape', 'A function returns the class without declaring it.');
  const tree = project.tree(file);
  const node = tree.classNode(fact);
  descend(node, () => {});
  const members = node.body.body;
  const uses = tree.facts.uses.filter((use) => use.root === binding && isWithin(node.body, use.start));
  const references = new Map<Node, ClassReference>();
  for (const use of uses) {
    const reference = use.inherited === 0 ? referenceAt(tree, members, use, uses) : undefined;
    if (reference && !references.has(reference.node)) references.set(reference.node, reference);
  }
  const descendants = project.hierarchy.subclassesOf(fact);
  return { project, singleton, tree, fact, binding, node, members, references: [...references.values()], descendants };
}

function referenceAt(tree: Tree, members: ClassElement[], use: Use, uses: Use[]): ClassReference | undefined {
  const host = members.find((member) => isWithin(member, use.start));
  const first = tree.nodeAt(use.start);
  if (!host || first.type === 'Super' || ancestry(first).some(picksReceiver)) return undefined;
  const isThis = first.type === 'ThisExpression';
  const isOwnClass = (isThis && !isStatic(host)) || first.parent?.type === 'MetaProperty';
  const node = isOwnClass ? (outermostWrapper(first).parent ?? first) : first;
  if (first.parent?.type === 'Property' && first.parent.parent?.type === 'ObjectPattern') return undefined;
  const form = isOwnClass || use.aliased ? 'receiver' : isThis ? 'this' : 'name';
  const outer = outermostWrapper(node);
  const access = outer.parent?.type === 'MemberExpression' && outer.parent.object === outer ? outer.parent : undefined;
  const isNamedAgain = use.path.length === 0 && (use.to.role === 'aliased' || use.to.role === 'destructured');
  const later = isNamedAgain ? uses.filter(({ start, aliased }) => aliased && isWithin(host, start)) : [use];
  const pattern = outer.parent?.type === 'VariableDeclarator' ? outer.parent.id : undefined;
  const taken = pattern?.type === 'ObjectPattern' ? pattern.properties : [];
  const names = [
    ...later.flatMap(({ path }) => path.slice(0, 1)),
    ...taken.flatMap((each) => (each.type === 'Property' && keyName(each.key, each.computed)) || []),
  ];
  return { node, form, host, names, access, use };
}

/** `this?.prototype instanceof Config ? this : Config`, and its like for an instance. */
export function picksReceiver(node: Node): boolean {
  if (node.type !== 'ConditionalExpression') return false;
  const test = node.test.type === 'LogicalExpression' ? node.test.right : node.test;
  if (test.type !== 'BinaryExpression' || test.operator !== 'instanceof') return false;
  const asked = unwrap(test.left);
  const subject = asked.type === 'MemberExpression' ? asked.object : asked;
  const { alternate } = node;
  const isFallback =
    alternate.type === 'Identifier' && test.right.type === 'Identifier' && test.right.name === alternate.name;
  return subject.type === 'ThisExpression' && isFallback;
}

export function isStatic(member: ClassElement): boolean {
  return member.type === 'StaticBlock' || member.static;
}

export function memberName(member: ClassElement): string | undefined {
  return 'key' in member ? keyName(member.key, member.computed) : undefined;
}

export function isConstructor(member: ClassElement): boolean {
  return member.type === 'MethodDefinition' && member.kind === 'constructor';
}

/** Whether it is `private`, `protected` or `#private`. */
export function isHidden(member: ClassElement): boolean {
  const access = 'accessibility' in member ? member.accessibility : undefined;
  return access === 'private' || access === 'protected' || memberName(member)?.[0] === '#';
}

export function staticsNamed({ members }: ClassModel, name: string): ClassElement[] {
  return members.filter((member) => isStatic(member) && memberName(member) === name);
}

/** The name by which the class's own code can refer to it. */
export function className({ node, binding }: ClassModel): string {
  if (node.id) return node.id.name;
  if (binding.declaration !== 'export' && binding.name !== 'default') return binding.name;
  throw new Skip('unsupported-shape', 'The class has no name.');
}

/** Whether a parameter or a variable around a node has the name of the class. */
export function hidesClassName(model: ClassModel, node: Node): boolean {
  const name = className(model);
  const aroundClass = ancestry(model.node);
  return ancestry(node).some((scope) => !aroundClass.includes(scope) && declares(scope, { name, start: node.start }));
}

/** Whether a static member of this name would clash with one of the class, its ancestors or its subclasses. */
export function isStaticTaken({ project, fact, binding, descendants }: ClassModel, name: string): boolean {
  const family = [...project.linker.lineage(fact), ...descendants];
  return (
    name in Function ||
    family.some((each) => hasStatic(each, name)) ||
    project.uses.usesOf(binding).some(({ path }) => path[0] === name)
  );
}

/** Where a `#private` name is declared or used. */
export function privateNameNodes({ node }: ClassModel, name: string): Node[] {
  const found: Node[] = [];
  descend(node.body, (each) => {
    if (each.type !== 'PrivateIdentifier' || `#${each.name}` !== name) return;
    if (each.parent?.type === 'BinaryExpression')
      throw new Skip('unsupported-shape', `It asks for ${name} with \`in\`.`);
    found.push(each);
  });
  return found;
}

export function lineOf({ project, tree }: ClassModel, offset: number): number {
  return project.positionOf(tree.file, offset).line;
}

/** Where the comments that belong to a statement start. Those above the first one may be the file's header. */
export function startWithOwnComments(tree: Tree, statement: Span): number {
  const start = tree.startWithComments(statement);
  const isFirst = !tree.program.body.some(({ end }) => end <= statement.start);
  const comments = tree.text.slice(start, statement.start);
  const isHeader = isFirst && (!comments.startsWith('/**') || /copyright|licen[cs]e|@(file|flow|jsx)/i.test(comments));
  return isHeader ? statement.start : start;
}
