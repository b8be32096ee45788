import {
  ARRAY_MUTATORS,
  CALL,
  COLLECTION_MUTATORS,
  escapes,
  functionIn,
  isComputed,
  isFunction,
  isInvocation,
  isTestFile,
  keyName,
  reachable,
  runnerOf,
  unwrap,
  type ClassFact,
  type FunctionFact,
  type Use,
} from '@unsingleton/analysis';
import type { Node, ObjectExpression } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { contains } from '../../syntax/edits.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { annotationOf } from '../../syntax/type-text.js';
import { targetOf } from './initial-values.js';
import { assignmentOf, valueOf, withWrites, type FieldUse, type StateField } from './fields.js';
import { runsInLoadOf } from './loading.js';
import { membersOfType, statedTypeOf } from './written-types.js';

/** A field of an instance, and the class whose code declares or first assigns it. */
export interface InstanceField extends StateField {
  owner: ClassFact;
}

function usesOfMember(uses: readonly FieldUse[], name: string): FieldUse[] {
  return uses.filter(({ rest }) => rest[0] === name).map(({ use, rest }) => ({ use, rest: rest.slice(1) }));
}

/** A function is state once the program swaps it for another. What a test puts there is a stub, and a constructor only binds it. */
function isReplaced(uses: readonly FieldUse[], name: string): boolean {
  return usesOfMember(uses, name).some(
    ({ use, rest }) =>
      rest.length === 0 && use.to.role === 'assigned' && use.fn?.kind !== 'constructor' && !isTestFile(use.file),
  );
}

/** One property of the object that a field holds. */
function propertyOf(project: Project, parent: StateField, name: string, initial?: Node): StateField {
  const { holder, path, tree, isExported, isPrivate, shape } = parent;
  const member = shape.sort === 'object' ? shape.members.find((each) => each.name === name) : undefined;
  const known = member && project.catalog.shapes.ofValue(tree.file, member.value);
  const declaration = membersOfType(tree, statedTypeOf(parent))?.find(
    (each) => keyName(each.key, each.computed) === name,
  );
  // `return tables[name]` may give out any of them.
  const handedOut = parent.uses.flatMap(({ use, rest }) =>
    rest.length === 1 && isComputed(rest[0]) && escapes(use) ? { use, rest: [] } : [],
  );
  return withWrites(project, {
    holder,
    path: [...path, name],
    name,
    tree,
    declaration,
    type: annotationOf(declaration),
    initial,
    shape: known && known.sort !== 'unknown' ? known : { sort: 'element' },
    uses: [...usesOfMember(parent.uses, name), ...handedOut],
    isExported,
    isPrivate,
  });
}

/** The literal that a variable starts with, also where it is `globalThis.kept ??= { … }` or another way to keep it there. */
export function literalBehind(
  project: Project,
  { tree, initial, assignments }: StateField,
): ObjectExpression | undefined {
  const assigned = (use: Use): Node[] =>
    runsInLoadOf(project, tree.file, use) ? [assignmentOf(tree, use)?.right ?? tree.program] : [];
  const sourcesOf = (given: Node): Node[] => {
    const node = unwrap(given);
    if (node.type === 'AssignmentExpression') return [node.right];
    if (node.type === 'LogicalExpression') return [node.left, node.right];
    const target = targetOf(project, tree, node);
    const uses =
      target?.kind === 'global' && target.path.length === 1 ? project.uses.usesOf(target.path[0] as string) : [];
    return uses.flatMap(({ use, path }) => (path.length === 1 && use.to.role === 'assigned' ? assigned(use) : []));
  };
  if (assignments.some((use) => !runsInLoadOf(project, tree.file, use))) return undefined;
  const sources = reachable([...(initial ? [initial] : []), ...assignments.flatMap(assigned)], sourcesOf);
  const [literal, ...others] = [...sources].map(unwrap).filter((node) => node.type === 'ObjectExpression');
  // Anything else that it may hold could be another object.
  const isLink = (node: Node): boolean =>
    node === literal || sourcesOf(node).length > 0 || targetOf(project, tree, node)?.kind === 'global';
  return others.length === 0 && [...sources].map(unwrap).every(isLink) ? literal : undefined;
}

/** The properties of a field's literal that hold data. Nothing where it has a spread or a computed key. */
export function propertiesOf(
  project: Project,
  parent: StateField,
  literal: ObjectExpression,
): StateField[] | undefined {
  const fields: StateField[] = [];
  for (const property of literal.properties) {
    const name = property.type === 'Property' ? keyName(property.key, property.computed) : undefined;
    if (property.type !== 'Property' || name === undefined) return undefined;
    // What is assigned to a setter is kept elsewhere, and a getter must not be run.
    if (property.kind === 'init' && (!isFunction(unwrap(property.value)) || isReplaced(parent.uses, name)))
      fields.push(propertyOf(project, parent, name, property.value));
  }
  return fields;
}

/** The fields of the instance that a field holds: those that its classes declare, and those that any code assigns. */
export function instanceFieldsOf(project: Project, parent: StateField, made: ClassFact): InstanceField[] {
  const { linker, catalog } = project;
  const classes = linker.lineage(made);
  const ownUses = classes.flatMap(({ instanceUses }) => instanceUses.map((use) => ({ use, rest: use.path })));
  const uses = [...ownUses, ...parent.uses];
  const declared = classes.flatMap(({ members }) => members.filter((each) => !each.static).map(({ name }) => name));
  const assigned = uses.flatMap(({ use, rest }) => (rest.length === 1 && use.to.role === 'assigned' ? rest : []));
  const construction = constructionOf(project, made);
  const isAtLoad = (use: Use): boolean =>
    use.root.kind === 'instance'
      ? construction.has(runnerOf(use.fn) as FunctionFact)
      : runsInLoadOf(project, parent.holder.file, use);
  return [...new Set([...declared, ...assigned])].flatMap((name) => {
    const { member, owner: declarer } = linker.instanceMember(made, name) ?? {};
    const isCode = member && (member.kind !== 'field' || (functionIn(member.value) && !isReplaced(uses, name)));
    if (isComputed(name) || isInvocation(name) || isCode) return [];
    const owner =
      declarer ?? classes.find(({ instanceUses }) => instanceUses.some(({ path }) => path[0] === name)) ?? made;
    const tree = project.tree(owner.file);
    const declaration = (member && tree.nodeAt(member.start).parent) ?? undefined;
    const isPrivate = (member?.access ?? 'public') !== 'public';
    const source = {
      holder: parent.holder,
      path: [...parent.path, name],
      name,
      tree,
      declaration,
      type: annotationOf(declaration),
      initial: valueOf(declaration),
      shape: catalog.shapes.ofField(made, name),
      uses: usesOfMember(uses, name),
      isExported: !isPrivate,
      isPrivate,
    };
    const field = withWrites(project, source, isAtLoad);
    // A parameter property, or a field that a decorator or a subclass has a say in.
    const isDeclaredTwice = classes.filter(({ members }) => members.some((each) => each.name === name)).length > 1;
    const isPlain = !member || (declaration?.type === 'PropertyDefinition' && !member.decorated && !isDeclaredTwice);
    const isConstructing = ({ fn }: Use): boolean => fn?.kind === 'constructor' || fn?.kind === 'initializer';
    return {
      ...field,
      owner,
      isBuiltAtLoad: field.isBuiltAtLoad || !isPlain,
      assignments: field.assignments.filter((use) => !isConstructing(use)),
      changes: field.changes.filter(({ use }) => !isConstructing(use)),
    };
  });
}

/** The variables of a class's constructors that a function made there goes on changing. Nothing outside can reach them. */
export function closedOverVariables(project: Project, made: ClassFact): string[] {
  return project.linker.lineage(made).flatMap(({ file, construct }) => {
    const tree = construct?.children.length ? project.tree(file) : undefined;
    const fn = construct && tree?.functionNode(construct);
    if (!tree || !fn) return [];
    const closures = construct.children
      .filter(({ immediate }) => !immediate)
      .flatMap((each) => tree.functionNode(each) ?? []);
    return closures.flatMap((closure) =>
      tree.scopes.freeReferencesIn(closure).flatMap(({ node, variable, isWrite }) => {
        const [declaration] = variable ? declarationsOf(variable) : [];
        const method =
          node.parent?.type === 'MemberExpression' ? (keyName(node.parent.property, node.parent.computed) ?? '') : '';
        const isFilled =
          (ARRAY_MUTATORS.has(method) || COLLECTION_MUTATORS.has(method)) &&
          declaration?.parent?.type === 'VariableDeclarator';
        return declaration && contains(fn, declaration) && (isWrite || isFilled) ? node.name : [];
      }),
    );
  });
}

/** The constructors and initialisers of a class, and the methods that they call on `this` before they return. */
export function constructionOf({ linker }: Project, made: ClassFact): Set<FunctionFact> {
  const first = linker.lineage(made).flatMap((each) => linker.constructionOf(each));
  return reachable(first, ({ uses, children }) => [
    ...children.filter(({ immediate }) => immediate),
    ...uses.flatMap(({ root, path: [name = '', step] }) =>
      root.kind === 'instance' && step === CALL
        ? (functionIn(linker.instanceMember(made, name)?.member.value) ?? [])
        : [],
    ),
  ]);
}
