import { keyName, reachable, unwrap } from '@unsingleton/analysis';
import type { ClassElement, Node } from 'oxc-parser';
import { changeAccess } from '../../edit/modifiers.js';
import { checkNoErrorExpected } from '../../plan/expected-errors.js';
import { Skip } from '../../plan/skip-reasons.js';
import { openName } from '../../refactors/statics/cells.js';
import {
  isConstructor,
  isHidden,
  isStatic,
  memberName,
  privateNameNodes,
  type ClassModel,
} from '../../refactors/statics/class-model.js';
import { isCalled } from '../../refactors/statics/redirect.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { camelCase, freeName, mentions, namePattern, pascalCase } from '../../syntax/names.js';
import { constructorsOf } from '../../syntax/nodes.js';
import { ancestry, descend, outermostWrapper } from '../../syntax/tree.js';
import type { Division } from './division.js';

/** The hidden members that code on the other side of the divide uses, and which so have to become public. */
export interface Exposure {
  edits: Edit[];
  /** Members and parameter properties, each with its name afterwards. */
  opened: Map<Node, string>;
  /** `#private` fields that stay so, each with the name of the accessor that leads to it. */
  fronted: Map<ClassElement, { name: string; isWritten: boolean }>;
}

export interface Boundary extends Division {
  /** Whether the class is typed by an interface, in which no hidden member shows. */
  hasInterface: boolean;
  /** Whether the code at an offset ends up in the mixin. */
  isInMixin(offset: number): boolean;
}

export function expose(model: ClassModel, boundary: Boundary): Exposure {
  const { tree, node, members } = model;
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
    const outside = isStaticMember ? [] : usesBesideThis(model, boundary, name, member);
    const isNeeded = isStaticMember ? crossesDivide(model, boundary, member, name) : outside.length > 0;
    const isMoved = member.type === 'TSParameterProperty' || boundary.moved.has(member);
    if (!isNeeded && !(boundary.hasInterface && isMoved && isUsedByOthers(model, member, name))) continue;
    if (name[0] !== '#' || member.type === 'TSParameterProperty') {
      exposure.opened.set(member, name);
      exposure.edits.push(...changeAccess(tree, node, member, 'public'));
      continue;
    }
    const given = [...newNames.values()];
    const newName =
      newNames.get(name) ?? (isStaticMember ? openName(model, name, given) : instanceName(model, name, given));
    newNames.set(name, newName);
    // A public field would show in JSON and in comparisons. An accessor does not.
    const isFronted = !isStaticMember && member.type !== 'MethodDefinition';
    if (isFronted) exposure.fronted.set(member, { name: newName, isWritten: outside.some(isWritten) });
    else exposure.opened.set(member, newName);
    exposure.edits.push(
      ...(isFronted ? outside : privateNameNodes(model, name)).map((each) => tree.replace(each, newName)),
    );
  }
  const names = [...exposure.opened.keys()].map(declaredName).filter((name) => name[0] !== '#');
  if (names.length > 0)
    checkNoErrorExpected(model.project, tree.file, (line) => names.some((name) => mentions(line, name)));
  return exposure;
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

function crossesDivide(
  { references }: ClassModel,
  { moved, isInMixin, hasInterface }: Boundary,
  member: ClassElement,
  name: string,
): boolean {
  const isInherited =
    moved.has(member) && !hasInterface && 'accessibility' in member && member.accessibility === 'protected';
  return (
    !isInherited &&
    references.some(({ names, node }) => names.includes(name) && isInMixin(node.start) !== moved.has(member))
  );
}

/** The property names in `other.name` and `{ name } = other`, where `other` may be of the class and cannot see the member. */
function usesBesideThis(model: ClassModel, { isInMixin, hasInterface }: Boundary, name: string, member: Node): Node[] {
  const { node, members } = model;
  const isProtected = 'accessibility' in member && member.accessibility === 'protected';
  const found: Node[] = [];
  if (isProtected && !hasInterface) return found;
  descend(node.body, (each) => {
    const [key, owner] = accessedKey(each);
    const host = key && members.find((candidate) => isWithin(candidate, each.start));
    if (!key || !host || keyName(key, 'computed' in each && each.computed && key.type === 'Identifier') !== name)
      return;
    if (!isInMixin(each.start)) return void found.push(key);
    const hasOtherThis = ancestry(each).some(
      (outer) => isWithin(host, outer.start) && outer.parent !== host && /^Function/.test(outer.type),
    );
    const isOwn = owner?.type === 'ThisExpression' && !hasOtherThis && !isStatic(host);
    if (hasInterface && !isOwn && (name[0] === '#' || maySeeInstances(model, host))) found.push(key);
  });
  if (found.length > 0 && name[0] === '#') privateNameNodes(model, name);
  return found;
}

function accessedKey(node: Node): [key?: Node, owner?: Node] {
  if (node.type === 'MemberExpression') return [node.property, unwrap(node.object)];
  if (node.type !== 'Property' || node.parent?.type !== 'ObjectPattern') return [];
  const declarator = node.parent.parent;
  return [node.key, declarator?.type === 'VariableDeclarator' && declarator.init ? unwrap(declarator.init) : undefined];
}

/** Whether a member can get hold of an object whose type is the class, other than `this`. */
function maySeeInstances({ tree, binding, members, singleton, references }: ClassModel, host: ClassElement): boolean {
  const variables = singleton.accessors.flatMap(({ slots }) =>
    slots.flatMap(({ holder }) => (typeof holder === 'string' ? holder : holder.name)),
  );
  const namesType = (member: ClassElement): boolean =>
    new RegExp(`(?<![\\w$.'"\`\\[])${namePattern(binding.name)}(?![\\w$.'"\`])`).test(tree.textOf(member));
  const holders = members.filter(
    (member) => (!isCalled(member) || member.type === 'PropertyDefinition') && namesType(member),
  );
  const text = tree.textOf(host);
  const givers = members.filter((member) => isStatic(member) && namesType(member)).map(memberName);
  return (
    namesType(host) ||
    references.some((each) => each.host === host && each.names.some((name) => givers.includes(name))) ||
    [
      ...variables.filter((name) => name !== binding.name),
      ...holders.flatMap((member) => memberName(member)?.replace('#', '') ?? []),
    ].some((name) => mentions(text, name))
  );
}

/** Whether a subclass uses a protected member, or other code gets at a private one by `object['name']`. */
function isUsedByOthers({ project, descendants, fact, tree }: ClassModel, member: Node, name: string): boolean {
  if (name[0] === '#') return false;
  if ('accessibility' in member && member.accessibility === 'protected') {
    const overridden =
      fact.parent &&
      project.linker
        .lineage(fact)
        .slice(1)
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
    if (keeper) throw new Skip('protected-member', `${keeper.name ?? 'A subclass'} overrides ${name}.`);
    if (isAbstract || descendants.some((child) => mentions(project.tree(child.file).textOf(child), name))) return true;
  }
  const indexers = project.files.filter(({ text }) => text.includes(`['${name}']`) || text.includes(`["${name}"]`));
  const importers =
    indexers.length > 0 ? reachable([tree.file], (file) => project.modules.importersOf(file)) : undefined;
  return indexers.some(({ path }) => importers?.has(path));
}

function instanceName(
  { project, fact, descendants, binding, tree }: ClassModel,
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
        members.some((member) => member.name === each) || instanceUses.some(({ path }) => path[0] === each),
    );
  // An ancestor that cannot be seen may have any plain name.
  return freeName([...(lineage.at(-1)?.parent ? [] : [tree.isTypeScript ? stem : `_${stem}`]), qualified], isTaken);
}
