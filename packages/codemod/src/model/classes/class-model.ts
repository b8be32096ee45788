import { hasStatic, keyName, unwrap, type Binding, type ClassFact, type Use } from '@unsingleton/analysis';
import type { Class, ClassElement, MemberExpression, Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { ancestry, descend, outermostWrapper, type Tree } from '../../syntax/tree.js';
import { hiddenHeirOf } from './heirs.js';
import { isStatic, memberName } from './members.js';

/** A class, and the places where its members refer to it. */
export interface ClassModel {
  project: Project;
  tree: Tree;
  fact: ClassFact;
  binding: Binding;
  node: Class;
  members: ClassElement[];
  references: ClassReference[];
  descendants: ClassFact[];
  hiddenHeir: ReturnType<typeof hiddenHeirOf>;
  /** Whether `this` in its members may be another class, or an object of one. */
  isExtended: boolean;
}

export interface ClassReference {
  /** `Config`, `this`, `this.constructor`, `new.target` or a local variable. */
  node: Node;
  /** `receiver` is the class that the member was called on, by way of anything but a static member's `this`. */
  form: 'name' | 'this' | 'receiver';
  host: ClassElement;
  /** The static members that are reached through it. `NEW` stands for the constructor. */
  names: string[];
  /** `Config.name`, where it is written so. */
  access?: MemberExpression;
  use: Use;
}

/** For a class that has a binding. */
export function classModel(project: Project, fact: ClassFact): ClassModel {
  const binding = fact.binding as Binding;
  const tree = project.tree(fact.file);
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
  const hiddenHeir = hiddenHeirOf(project, binding, descendants);
  const isExtended = descendants.length > 0 || hiddenHeir !== undefined;
  return {
    project,
    tree,
    fact,
    binding,
    node,
    members,
    references: [...references.values()],
    descendants,
    hiddenHeir,
    isExtended,
  };
}

function referenceAt(tree: Tree, members: ClassElement[], use: Use, uses: Use[]): ClassReference | undefined {
  const host = members.find((member) => isWithin(member, use.start));
  const first = tree.nodeAt(use.start);
  if (!host || first.type === 'Super' || ancestry(first).some(isGuardedReceiver)) return undefined;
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
export function isGuardedReceiver(node: Node): boolean {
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

export function staticsNamed({ members }: ClassModel, name: string): ClassElement[] {
  return members.filter((member) => isStatic(member) && memberName(member) === name);
}

export function memberAt({ members }: ClassModel, offset: number): ClassElement | undefined {
  return members.find((member) => isWithin(member, offset));
}

export function referencesIn({ references }: ClassModel, host: ClassElement): ClassReference[] {
  return references.filter((reference) => reference.host === host);
}

/**
 * The ancestor from which a class gets a static that it does not declare. Until something assigns it on the class
 * itself, a read finds the ancestor's value, so it can be neither moved nor given a first value of its own.
 */
export function inheritedFrom(project: Project, fact: ClassFact, name: string): ClassFact | undefined {
  if (name[0] === '#' || hasStatic(fact, name)) return undefined;
  const isAssignedOn = ({ binding }: ClassFact): boolean =>
    binding !== undefined &&
    binding !== fact.binding &&
    project.uses.usesOf(binding).some(({ use, path }) => path[0] === name && use.to.role === 'assigned');
  return project.hierarchy.ancestorsOf(fact).find((each) => hasStatic(each, name) || isAssignedOn(each));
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
