import {
  CALL,
  calleeName,
  escapes,
  isComputed,
  isFunction,
  isTestFile,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { ClassElement, Node } from 'oxc-parser';
import { someBelow } from '../../syntax/nodes.js';
import { thisOwnerOf } from '../../syntax/references.js';
import { ancestry, outermostWrapper } from '../../syntax/tree.js';
import { knownCallee } from '../flow/known-callees.js';
import { isPublished, templateUsing } from '../flow/outside-users.js';
import type { ClassModel } from './class-model.js';
import { functionOf, isHidden, isStatic, memberName } from './members.js';

const HANDS_ON = new Set<Use['to']['role']>(['argument', 'aliased', 'stored', 'returned', 'rendered']);

/** Whether a method may be called without its class or object, as in `names.forEach(Registry.add)`. */
export function mayBeDetached(model: ClassModel, member: ClassElement): boolean {
  const { project, binding, tree } = model;
  const name = memberName(member);
  if (name === undefined) return true;
  const isBorrowed = project.uses
    .usesOf(binding)
    .some(({ path }) => path[0] === 'prototype' && path[1] === name && !isStatic(member));
  if (isBorrowed) return true;
  if (needsThis(member)) return false;
  if (!isHidden(member) && (isPublished(project, binding) || isUsedUnread(model, name))) return true;
  if (isStatic(member)) return detachedUsesOf(model, name).length > 0 || isCalledUnseen(model, name);
  return isHidden(member) ? tree.facts.handedOn.has(name) : isHandedOnAnywhere(model, name);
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
  return !receiver || tree.textOf(receiver) !== tree.textOf(tree.nodeOf(use, step));
}

/** Through a class that is passed around, or by the package that it is given to, as `getDerivedStateFromProps` is. */
function isCalledUnseen(model: ClassModel, name: string): boolean {
  const { project, binding, fact } = model;
  const uses = project.uses.usesOf(binding);
  const passed = uses.flatMap(({ use, path }) =>
    path.length === 0 && escapes(use) && !isGivenToTestTool(use) ? use : [],
  );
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

function isHandedOnAnywhere({ project }: ClassModel, name: string): boolean {
  return project.files.some(({ path }) => project.facts(path)?.handedOn.has(name));
}

/** Whether every call reads a member of `this`, so that no caller can be doing without. */
function needsThis(member: ClassElement): boolean {
  const fn = functionOf(member);
  const body = fn?.body;
  if (!body) return false;
  return someBelow(body, (node) => {
    if (node.type !== 'ThisExpression' || thisOwnerOf(node) !== fn) return false;
    const access = outermostWrapper(node).parent;
    return access?.type === 'MemberExpression' && !access.optional && alwaysRuns(access, body);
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
