import { NEW, placeOf, samePlace, type Access, type Value } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isMarkedOptional, isSameCode, statementsOf } from '../../syntax/nodes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { annotationOf, presentMembers } from '../../syntax/type-text.js';

/** A type in the singleton's own file, or the identifier after the `new` that builds its object. */
export interface DeclaredType {
  tree: Tree;
  node: Node;
  /** Whether a `?` adds `undefined` to it. */
  isOptional?: boolean;
}

/** The type of what an access gives, as the singleton's own file writes it. */
export function writtenType(project: Project, access: Access): string | undefined {
  const type = declaredType(project, access);
  return type && type.tree.textOf(type.node) + (type.isOptional ? ' | undefined' : '');
}

export function declaredType(project: Project, access: Access): DeclaredType | undefined {
  const { entry, singleton } = access;
  const declaration = entry?.member ?? entry?.binding ?? singleton.holder;
  if (!declaration || entry?.path[0] === NEW) return undefined;
  if (entry?.fn) {
    const tree = project.tree(entry.fn.file);
    const fn = tree.functionNode(entry.fn);
    if (!fn || fn.typeParameters) return undefined;
    const node =
      fn.returnType?.typeAnnotation ??
      typeOfSlot(project, tree, access) ??
      (fn.async ? undefined : builtBy(project, tree, fn.body));
    return node && { tree, node };
  }
  if (entry && !entry.member && entry.path.length > 0) return undefined;
  const tree = project.tree(singleton.file);
  const holder = ancestry(tree.nodeAt(declaration.start)).find(
    ({ type }) => type === 'VariableDeclarator' || type === 'PropertyDefinition' || type === 'Property',
  );
  const node = annotationOf(holder) ?? builtBy(project, tree, valueOf(holder));
  return node && { tree, node, isOptional: isMarkedOptional(holder) };
}

function valueOf(holder: Node | null | undefined): Node | null | undefined {
  return holder && ('init' in holder ? holder.init : 'value' in holder ? (holder.value as Node) : undefined);
}

/** The `Db` in `new Db()`, where that is a class of the project with no type parameters. */
function builtBy(project: Project, tree: Tree, value: Node | null | undefined): Node | undefined {
  const callee = value?.type === 'NewExpression' ? value.callee : undefined;
  const root = callee?.type === 'Identifier' && tree.facts.bindings.find(({ name }) => name === callee.name);
  const owner = root && project.linker.classOf(tree.file, { kind: 'reference', root, path: [] });
  const node = owner ? project.tree(owner.file).classNode(owner) : undefined;
  return node?.type === 'ClassDeclaration' && !node.typeParameters ? callee : undefined;
}

/** What an accessor with no return type gives, where it only ever returns its slot, and that filled. */
function typeOfSlot(project: Project, tree: Tree, { entry, accessor }: Access): Node | undefined {
  const fn = entry?.fn;
  if (!fn || fn.async || accessor?.slots.length !== 1 || accessor.perClass) return undefined;
  const [slot] = accessor.slots;
  if (typeof slot.holder === 'string' || slot.holder.file !== tree.file) return undefined;
  const declaration = tree.nodeAt((slot.member ?? slot.holder).start).parent;
  const written = annotationOf(declaration);
  const [type, ...others] = written ? presentMembers(written) : [builtBy(project, tree, valueOf(declaration))];
  if (!type || (written && type.type !== 'TSTypeReference') || others.length > 0) return undefined;

  const body = tree.functionNode(fn)?.body;
  const statements: Node[] = body?.type === 'BlockStatement' ? body.body : [];
  const last = statements.at(-1);
  const isSlot = (value: Value): boolean => {
    const place = placeOf(project.catalog, tree.file, value);
    return place !== undefined && samePlace(place, slot);
  };
  if (last?.type !== 'ReturnStatement' || !last.argument || !fn.returns.every(isSlot)) {
    return undefined;
  }
  return !slot.type?.nullable || (fn.returns.length === 1 && isFilledBy(last.argument, statements.at(-2)))
    ? type
    : undefined;
}

/** `slot ??= new X()`, or `slot` right after an `if (!slot)` that fills it or throws: the forms that the compiler narrows. */
function isFilledBy(returned: Node, previous: Node | undefined): boolean {
  const isSlot = (node: Node): boolean => isSameCode(node, returned);
  const buildsInto = (node: Node): boolean =>
    node.type === 'AssignmentExpression' &&
    node.right.type === 'NewExpression' &&
    (node === returned || isSlot(node.left));
  if (returned.type === 'AssignmentExpression') return buildsInto(returned);
  if (previous?.type === 'ExpressionStatement') return buildsInto(previous.expression);
  if (previous?.type !== 'IfStatement' || previous.alternate) return false;
  const { test } = previous;
  if (test.type !== 'UnaryExpression' || test.operator !== '!' || !isSlot(test.argument)) return false;
  const last = statementsOf(previous.consequent).at(-1);
  return last?.type === 'ThrowStatement' || (last?.type === 'ExpressionStatement' && buildsInto(last.expression));
}
