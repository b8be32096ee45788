import { NEW, placeOf, samePlace, type Access, type Value } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isMarkedOptional } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { ancestry } from '../../syntax/tree.js';
import { annotationOf, presentMembers } from '../../syntax/type-text.js';

/** The type of what an access gives, as the singleton's own file has it. */
export function writtenType(project: Project, access: Access): string | undefined {
  const { entry, singleton } = access;
  const declaration = entry?.member ?? entry?.binding ?? singleton.holder;
  if (!declaration) return undefined;
  const tree = project.tree(singleton.file);
  if (entry?.fn) {
    const node = tree.functionNode(entry.fn);
    if (!node || node.typeParameters) return undefined;
    return node.returnType ? tree.textOf(node.returnType.typeAnnotation) : classOfSlot(project, access);
  }
  const node: Node | undefined = ancestry(tree.nodeAt(declaration.start)).find(
    (each) => 'typeAnnotation' in each && each.typeAnnotation,
  );
  const annotation = declaration.type && node && 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  if (annotation?.type === 'TSTypeAnnotation') {
    return tree.textOf(annotation.typeAnnotation) + (isMarkedOptional(node) ? ' | undefined' : '');
  }
  const { value } = declaration;
  const built =
    value.kind === 'reference' && value.path.join() === NEW && value.root.kind === 'binding' ? value.root : undefined;
  const owner = built && project.linker.classOf(singleton.file, { kind: 'reference', root: built, path: [] });
  return owner && !project.tree(owner.file).classNode(owner).typeParameters ? built.name : undefined;
}

/** The class that an accessor with no return type gives, where it only ever returns its slot, and that filled. */
function classOfSlot(project: Project, { entry, accessor, singleton }: Access): string | undefined {
  const [fn, owner] = [entry?.fn, accessor?.instanceClass];
  if (!fn || !owner?.binding || fn.async || accessor?.slots.length !== 1 || accessor.perClass) return undefined;
  const [slot] = accessor.slots;
  const tree = project.tree(singleton.file);
  const declared = slot.member ?? slot.holder;
  if (typeof declared === 'string' || owner.file !== tree.file || tree.classNode(owner).typeParameters)
    return undefined;
  const annotation = annotationOf(tree.nodeAt(declared.start).parent);
  const [type, ...others] = presentMembers(annotation);
  if (!type || others.length > 0 || tree.textOf(type) !== owner.binding.name) return undefined;

  const body = tree.functionNode(fn)?.body;
  const statements: Node[] = body?.type === 'BlockStatement' ? body.body : [];
  const last = statements.at(-1);
  const isSlot = (value: Value): boolean => {
    const place = placeOf(project.catalog, tree.file, value);
    return place !== undefined && samePlace(place, slot);
  };
  if (last?.type !== 'ReturnStatement' || !last.argument || fn.returns.length > 1 || !fn.returns.every(isSlot)) {
    return undefined;
  }
  return !slot.type?.nullable || isFilledBy(tree, last.argument, statements.at(-2)) ? owner.binding.name : undefined;
}

/** `slot ??= new X()`, or `slot` right after `if (!slot) slot = new X()`: the forms that the compiler narrows. */
function isFilledBy(tree: Tree, returned: Node, previous: Node | undefined): boolean {
  const buildsInto = (node: Node, slot?: string): boolean =>
    node.type === 'AssignmentExpression' &&
    node.right.type === 'NewExpression' &&
    (slot === undefined || tree.textOf(node.left) === slot);
  if (returned.type === 'AssignmentExpression') return buildsInto(returned);
  const slot = tree.textOf(returned);
  if (previous?.type === 'ExpressionStatement') return buildsInto(previous.expression, slot);
  if (previous?.type !== 'IfStatement' || previous.alternate || tree.textOf(previous.test) !== `!${slot}`) return false;
  const [only, ...others] =
    previous.consequent.type === 'BlockStatement' ? previous.consequent.body : [previous.consequent];
  return others.length === 0 && only?.type === 'ExpressionStatement' && buildsInto(only.expression, slot);
}
