import { keyName, reachable, stringValue, unwrap } from '@unsingleton/analysis';
import type { ClassElement, Node } from 'oxc-parser';
import { accessKeyword, changeAccess } from '../../edit/modifiers.js';
import { memberAt } from '../../model/classes/class-model.js';
import { isConstructor, isHidden, isStatic, memberName } from '../../model/classes/members.js';
import { fillersOf } from '../../model/state/storage.js';
import { checkNoErrorExpected } from '../../plan/expected-errors.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import { hasThisOf } from '../../refactors/statics/receiver.js';
import { inheritableName, privateNameNodes, type SingletonClass } from '../../refactors/statics/singleton-class.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { camelCase, freeName, pascalCase } from '../../syntax/names.js';
import { constructorsOf, nodesIn, someBelow } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { outermostWrapper } from '../../syntax/tree.js';
import { annotationOf } from '../../syntax/type-text.js';
import type { Retargeting } from './references.js';
import type { Split } from './split.js';

/** A member's name and access afterwards. */
interface Opening {
  name: string;
  access: 'public' | 'protected';
}

/** The hidden members that both classes use, and which so have to be less hidden. */
export interface Exposure {
  edits: Edit[];
  /** Members and parameter properties. */
  opened: Map<Node, Opening>;
  /** `#private` fields that stay so, each with the accessor that leads to it. */
  fronted: Map<ClassElement, Opening & { isWritten: boolean }>;
}

export function expose(split: Split, { left }: Retargeting): Exposure {
  const { model, moved, hasInterface, isMovedAt } = split;
  const { tree, node, members, references } = model;
  const exposure: Exposure = { edits: [], opened: new Map(), fronted: new Map() };
  const parameters = constructorsOf(node).flatMap(({ value }) =>
    value.params.filter((each) => each.type === 'TSParameterProperty'),
  );
  const hidden = [
    ...members.filter((member) => isHidden(member) && !isConstructor(member)),
    ...parameters.filter(({ accessibility }) => accessibility && accessibility !== 'public'),
  ];
  const newNames = new Map<string, string>();
  for (const member of hidden) {
    const name = declaredName(member);
    const isStaticMember = member.type !== 'TSParameterProperty' && isStatic(member);
    const isMoved = member.type === 'TSParameterProperty' || moved.has(member);
    // The singleton's class inherits what is protected, but for what an interface leaves out.
    const outside = isStaticMember ? [] : usesBesideThis(split, name);
    const isSetUp = member.type === 'MethodDefinition' && outside.some((each) => setsUp(model, each, name));
    const access = isMoved && !hasInterface && tree.isTypeScript && !isSetUp ? 'protected' : 'public';
    if ('accessibility' in member && member.accessibility === access) continue;
    const isCrossed = (reference: (typeof references)[number]): boolean =>
      reference.names.includes(name) &&
      (isMovedAt(reference.node.start) !== isMoved || (hasInterface && left.includes(reference)));
    const isNeeded = isStaticMember ? references.some(isCrossed) : outside.length > 0;
    if (!isNeeded && !(hasInterface && isMoved && isUsedByOthers(model, member, name))) continue;
    if (name[0] !== '#' || member.type === 'TSParameterProperty') {
      exposure.opened.set(member, { name, access });
      exposure.edits.push(...changeAccess(tree, node, member, access));
      continue;
    }
    const given = [...newNames.values()];
    const newName = newNames.get(name) ?? (isStaticMember ? inheritableName : instanceName)(model, name, given);
    newNames.set(name, newName);
    // A public field would show in JSON and in comparisons. An accessor does not.
    if (!isStaticMember && member.type !== 'MethodDefinition') {
      exposure.fronted.set(member, { name: newName, access, isWritten: outside.some(isWritten) });
      exposure.edits.push(...outside.map((each) => tree.replace(each, newName)));
      continue;
    }
    exposure.opened.set(member, { name: newName, access });
    const keyword = accessKeyword(tree, node, access);
    exposure.edits.push(
      ...(keyword ? [tree.insert(member.start, keyword)] : []),
      ...privateNameNodes(model, name).map((each) => tree.replace(each, newName)),
    );
  }
  const names = [...exposure.opened]
    .filter(([, { access }]) => access === 'public')
    .map(([member]) => declaredName(member));
  checkNoErrorExpected(
    model.project,
    tree.file,
    names.filter((name) => name[0] !== '#'),
  );
  return exposure;
}

/** Whether the code that builds the instance calls this method on it. A test has to do that for its own objects. */
function setsUp({ project, tree, singleton, descendants }: SingletonClass, key: Node, name: string): boolean {
  const isCalled = key.parent?.parent?.type === 'CallExpression' && key.parent.parent.callee === key.parent;
  return (
    isCalled &&
    descendants.length === 0 &&
    fillersOf(singleton).some(
      (fn) => fn.file === tree.file && fn.static && isWithin(tree.functionNode(fn) ?? key, key.start),
    ) &&
    !(attempt(() => checkNoErrorExpected(project, tree.file, [name])) instanceof Skip)
  );
}

export function declaredName(member: Node): string {
  if (member.type !== 'TSParameterProperty') return memberName(member as ClassElement) ?? '[]';
  const id = member.parameter.type === 'AssignmentPattern' ? member.parameter.left : member.parameter;
  return id.type === 'Identifier' ? id.name : '';
}

function isWritten(property: Node): boolean {
  const access = outermostWrapper(property.parent ?? property);
  const { parent } = access;
  return (
    parent?.type === 'UpdateExpression' ||
    (parent?.type === 'AssignmentExpression' && parent.left === access) ||
    /Pattern$|^Property$/.test(parent?.type ?? '')
  );
}

/** The property names in `other.name` and `{ name } = other`, where `other` may be of the class and cannot see the member. */
function usesBesideThis({ model, isMovedAt, hasInterface }: Split, name: string): Node[] {
  const found = nodesIn(model.node.body).flatMap((each) => {
    const [key, owner] = accessedKey(each);
    const host =
      key && keyName(key, 'computed' in each && each.computed) === name ? memberAt(model, each.start) : undefined;
    if (!key || !host || model.references.some(({ node }) => node === owner) || hasOtherType(model, owner)) return [];
    if (!isMovedAt(each.start)) return [key];
    const isOwn =
      (owner?.type === 'ThisExpression' || owner?.type === 'Super') && hasThisOf(host, each) && !isStatic(host);
    return hasInterface && !isOwn && (name[0] === '#' || maySeeInstances(model, host)) ? [key] : [];
  });
  if (found.length > 0 && name[0] === '#') privateNameNodes(model, name);
  return found;
}

/** Whether a variable is declared with an object type that is written out, which no object of the class is needed for. */
function hasOtherType({ tree }: SingletonClass, owner: Node | undefined): boolean {
  const variable = owner && tree.scopes.resolve(owner);
  const [declaration] = variable ? declarationsOf(variable) : [];
  return annotationOf(declaration)?.type === 'TSTypeLiteral';
}

function accessedKey(node: Node): [key?: Node, owner?: Node] {
  if (node.type === 'MemberExpression') return [node.property, unwrap(node.object)];
  if (node.type !== 'Property' || node.parent?.type !== 'ObjectPattern') return [];
  const declarator = node.parent.parent;
  return [node.key, declarator?.type === 'VariableDeclarator' && declarator.init ? unwrap(declarator.init) : undefined];
}

/** Whether a member can get hold of an object whose type is the class, other than `this`. */
function maySeeInstances(model: SingletonClass, host: ClassElement): boolean {
  const { tree, binding, members, singleton } = model;
  const namesClass = (member: ClassElement): boolean =>
    tree.scopes
      .referencesIn(member)
      .some(({ node }) => node.name === binding.name && node.parent?.type !== 'MemberExpression');
  const sources = members.filter(
    (member) => (isStatic(member) || member.type === 'PropertyDefinition') && namesClass(member),
  );
  const variables = singleton.accessors.flatMap(({ slots }) =>
    slots.map(({ holder, path }) => path[0] ?? (typeof holder === 'string' ? holder : holder.name)),
  );
  const names = [...variables, ...sources.flatMap((member) => memberName(member) ?? [])];
  return namesClass(host) || names.some((name) => hasName(host, name));
}

/** Whether a subclass uses a protected member, or other code gets at a private one by `object['name']`. */
function isUsedByOthers(
  { project, descendants, fact, tree, singleton }: SingletonClass,
  member: Node,
  name: string,
): boolean {
  if (name[0] === '#') return false;
  if ('accessibility' in member && member.accessibility === 'protected') {
    const overridden = project.hierarchy
      .ancestorsOf(fact)
      .flatMap(({ members }) => members)
      .find((each) => each.name === name);
    const isAbstract = overridden
      ? overridden.kind !== 'field' && overridden.value.kind === 'empty'
      : member.type === 'MethodDefinition' &&
        !member.override &&
        !member.static &&
        project.hierarchy.extendsPackage(fact);
    // The parent's type shows what it declares.
    if ((overridden || ('override' in member && member.override)) && !isAbstract) return false;
    const keeper = descendants.find(({ members }) =>
      members.some((each) => each.name === name && each.access === 'protected'),
    );
    if (keeper)
      throw new Skip('protected-member', `${keeper.name ?? 'A subclass'} overrides ${singleton.name}.${name}.`);
    if (isAbstract || descendants.some((child) => hasName(project.tree(child.file).classNode(child), name)))
      return true;
  }
  const isIndex = (node: Node): boolean =>
    (node.type === 'MemberExpression' && node.computed && stringValue(node.property) === name) ||
    (node.type === 'TSIndexedAccessType' && hasName(node.indexType, name));
  const candidates = project.files.filter(({ text }) => text.includes(`['${name}']`) || text.includes(`["${name}"]`));
  const importers =
    candidates.length > 0 ? reachable([tree.file], (file) => project.modules.importersOf(file)) : undefined;
  return candidates.some(({ path }) => importers?.has(path) && someBelow(project.tree(path).program, isIndex));
}

function instanceName(
  { project, fact, descendants, binding, tree }: SingletonClass,
  name: string,
  given: readonly string[],
): string {
  const lineage = project.linker.lineage(fact);
  const stem = name.slice(1);
  const qualified = camelCase(binding.name) + pascalCase(stem);
  const isTaken = (each: string): boolean =>
    given.includes(each) ||
    each in Object.prototype ||
    [...lineage, ...descendants].some(
      ({ members, instanceUses }) =>
        members.some((member) => member.name === each && !member.static) ||
        instanceUses.some(({ path }) => path[0] === each),
    );
  // An ancestor that cannot be seen may have any plain name.
  return freeName([...(lineage.at(-1)?.parent ? [] : [tree.isTypeScript ? stem : `_${stem}`]), qualified], isTaken);
}
