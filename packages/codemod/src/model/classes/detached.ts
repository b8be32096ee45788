import {
  CALL,
  calleeName,
  escapes,
  isComputed,
  isFunction,
  isTestFile,
  keyName,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { ClassElement, Node } from 'oxc-parser';
import { isSameCode, nodesIn, someBelow } from '../../syntax/nodes.js';
import { thisOwnerOf } from '../../syntax/references.js';
import { ancestry, outermostWrapper } from '../../syntax/tree.js';

import { knownCallee } from '../flow/known-callees.js';
import { isPublished, templateUsing } from '../flow/outside-users.js';
import type { ClassModel } from './class-model.js';
import { functionOf, isHidden, isStatic, memberName } from './members.js';

const HANDS_ON = new Set<Use['to']['role']>(['argument', 'aliased', 'stored', 'returned', 'rendered']);

/** Whether a method may be called without its class or object, as in `names.forEach(Registry.add)`. */
export function mayBeDetached(model: ClassModel, member: ClassElement): boolean {
  const { project, binding } = model;
  const name = memberName(member);
  if (name === undefined) return true;
  const isBorrowed = project.uses
    .usesOf(binding)
    .some(({ path }) => path[0] === 'prototype' && path[1] === name && !isStatic(member));
  if (isBorrowed) return true;
  const used = alwaysUsedOnThis(member);
  const isOwnCode = (key: string): boolean =>
    key[0] === '#' ||
    model.members.some((each) => memberName(each) === key && functionOf(each) && isStatic(each) === isStatic(member));
  // Any object has fields to read, but only the right one has the class's methods.
  if (used.some(({ key }) => isOwnCode(key))) return false;
  // Nor would `this.lines.push(…)` work on just any, so it takes more than another object's member of this name.
  if (!isStatic(member) && used.some(({ isEntered }) => isEntered)) return isTakenOffObject(model, name);
  const isSeen = isStatic(member) ? detachedUsesOf(model, name).length > 0 : isHandedOn(model, member, name);
  if (isSeen || used.length > 0) return isSeen;
  const isOffered = !isHidden(member) && (isPublished(project, binding) || isUsedUnread(model, name));
  return isOffered || (isStatic(member) && isCalledUnseen(model, name));
}

/** The uses that take a static method off its class. A parent's `this.name` may be one. */
export function detachedUsesOf(model: ClassModel, name: string): Use[] {
  const { project, binding, fact } = model;
  const inherited = project.hierarchy
    .ancestorsOf(fact)
    .flatMap((each) => (each.binding ? project.uses.usesOf(each.binding) : []))
    .filter(({ use }) => use.viaThis);
  return [...project.uses.usesOf(binding), ...inherited]
    .filter((each) => (each.path[0] === name || isComputed(each.path[0])) && detaches(model, each))
    .map(({ use }) => use);
}

function detaches({ project }: ClassModel, { use, path }: LinkedUse): boolean {
  const [, next] = path;
  const step = use.path.length - path.length;
  const isWrittenHere = step >= use.inherited;
  if (next === CALL) return !isWrittenHere && step + 1 >= use.inherited;
  if (next === undefined) {
    return HANDS_ON.has(use.to.role) && !isGivenToTestTool(use);
  }
  if (!isWrittenHere || !['bind', 'call', 'apply'].includes(next)) return false;
  const tree = project.tree(use.file);
  const call = outermostWrapper(tree.nodeOf(use, step + 2)).parent;
  const [receiver] = call?.type === 'CallExpression' ? call.arguments : [];
  return !receiver || !isSameCode(receiver, tree.nodeOf(use, step));
}

/** Through a class that is passed around, or by the package that it is given to, as `getDerivedStateFromProps` is. */
function isCalledUnseen(model: ClassModel, name: string): boolean {
  const { project, binding, fact } = model;
  const uses = project.uses.usesOf(binding);
  const isKey = ({ to }: Use): boolean => to.index === 0 && knownCallee(calleeName(to.into)).object === 'keys';
  const passed = uses
    .flatMap(({ use, path }) => (path.length === 0 ? use : []))
    .filter((use) => escapes(use) && !isGivenToTestTool(use) && !isKey(use));
  if (passed.length > 0 && isHandedOnAnywhere(model, name)) return true;
  const goesToPackage = ({ file, to }: Use): boolean =>
    !isTestFile(file) && to.into !== undefined && project.linker.resolve(file, to.into)?.kind === 'package';
  const isKnownToPackage = project.hierarchy.extendsPackage(fact) || passed.some(goesToPackage);
  return isKnownToPackage && !uses.some(({ path }) => path[0] === name);
}

function isGivenToTestTool({ file, to }: Use): boolean {
  return isTestFile(file) && knownCallee(calleeName(to.into)).isTestTool === true;
}

function isUsedUnread({ project, binding }: ClassModel, name: string): boolean {
  return Boolean(
    templateUsing(project, binding, name) ?? (binding.exported && project.unread.userOf(binding.file, binding.name)),
  );
}

/** Whether the class's own file or a user of its shared instance hands a method on. */
function isTakenOffObject({ project, tree, fact }: ClassModel, name: string): boolean {
  const accesses = project.singletons.flatMap((each) => (each.instanceClass === fact ? each.accesses : []));
  const takes = ({ use, depth }: (typeof accesses)[number]): boolean =>
    use.path[depth] === name && use.path[depth + 1] !== CALL && !isGivenToTestTool(use);
  return tree.facts.handedOn.has(name) || accesses.some(takes);
}

function isHandedOn(model: ClassModel, member: ClassElement, name: string): boolean {
  return isHidden(member) ? model.tree.facts.handedOn.has(name) : isHandedOnAnywhere(model, name);
}

function isHandedOnAnywhere({ project }: ClassModel, name: string): boolean {
  return project.files.some(({ path }) => project.facts(path)?.handedOn.has(name));
}

/** The members of `this` that every call uses, so that no caller can be doing without one. `isEntered` where it calls a method of that. */
function alwaysUsedOnThis(member: ClassElement): { key: string; isEntered: boolean }[] {
  const fn = functionOf(member);
  const body = fn?.body;
  return (body ? nodesIn(body) : []).flatMap((node) => {
    const access =
      node.type === 'ThisExpression' && thisOwnerOf(node) === fn ? outermostWrapper(node).parent : undefined;
    const isUsed = access?.type === 'MemberExpression' && !access.optional && alwaysRuns(access, body as Node);
    const key = isUsed && keyName(access.property, access.computed);
    const inner = access?.parent?.type === 'MemberExpression' && !access.parent.optional ? access.parent : undefined;
    const isEntered =
      inner?.object === access && inner?.parent?.type === 'CallExpression' && inner.parent.callee === inner;
    return key ? { key, isEntered } : [];
  });
}

function alwaysRuns(node: Node, body: Node): boolean {
  const isBranch = (each: Node): boolean => {
    const { parent } = each;
    if (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') return each !== parent.test;
    if (parent?.type === 'LogicalExpression' || (parent?.type === 'AssignmentExpression' && parent.operator !== '='))
      return each !== parent.left;
    return isFunction(each) || /^(Try|Switch|For\w*|While)Statement$/.test(each.type);
  };
  const path = ancestry(node);
  return (
    !path.slice(0, path.indexOf(body)).some(isBranch) &&
    !someBelow(body, (each) => each.type === 'ReturnStatement' && each.end <= node.start, false)
  );
}
