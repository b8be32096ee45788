import { isTestFile, keyName, unwrap, wrappedBy, type Use } from '@unsingleton/analysis';
import type { AssignmentExpression, CallExpression, Node } from 'oxc-parser';
import { quoted } from '../../../edit/imports.js';
import { codeFor } from '../../../edit/template.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import { isAwait, patternOf, someBelow } from '../../../syntax/nodes.js';
import { replaceName } from '../../../syntax/references.js';
import { outermostWrapper, type Tree } from '../../../syntax/tree.js';
import { holdsUndefined } from '../../../syntax/type-text.js';
import { emptiesSlot } from '../accessor/memo.js';
import { isWrite, writtenIn, type AccessorPart, type Mention } from '../accessor/parts.js';
import type { Spy } from '../accessor/users.js';
import { cannotDelete } from '../cannot-delete.js';
import { aroundValue, statementEdits } from '../statements.js';
import type { Alias } from './aliases.js';
import type { Service, ServiceMember } from './service.js';

/** A place that names a singleton, and how it names the member instead. */
export interface MemberAccess {
  use: Use;
  member: ServiceMember;
  /** `services` is the expression that gives them there. */
  edits(services: string): Edit[];
  /** Set where a statement only empties the slot, or is a `store` of something else into it. */
  reset?: { node: Node; store?: AssignmentExpression };
  /** Whether a test replaces the accessor here. */
  isDouble?: boolean;
  /** Set where a test names the accessor without calling it. That takes a mock of the module to stand for. */
  stub?: Node;
}

type Rewrite = Omit<MemberAccess, 'use' | 'member'>;

/** Throws where one of them cannot be rewritten. */
export function accessesOf(project: Project, service: Service): MemberAccess[] {
  return [
    ...service.mentions.flatMap((mention) => {
      const alias = service.aliases.find(({ source }) => source === mention);
      return alias ? aliasAccesses(project, service, alias) : accessAt(project, service, mention);
    }),
    ...service.spies.map((spy) => spyAccess(project, service, spy)),
  ];
}

export function testNeedsAccessor(detail: string): Skip {
  return new Skip('test-needs-accessor', detail);
}

function accessAt(project: Project, service: Service, mention: Mention): MemberAccess {
  const { part, use, depth } = mention;
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use, depth);
  const writes = isWrite(mention);
  const member = service.memberFor(part, writes);
  const rewriteOf = service.parts.companions.includes(part)
    ? resetCall
    : !writes
      ? read
      : part.fact
        ? assignedDouble
        : slotWrite;
  const isPlain =
    depth >= use.inherited && !tree.hasCommentIn(node) && !someBelow(node, isAwait) && !node.type.startsWith('JSX');
  const rewrite = isPlain && rewriteOf(tree, node, member, part);
  if (rewrite) return { use, member, ...rewrite };
  const detail = `${project.placeOf(use)} uses ${part.name} in a way that cannot be rewritten.`;
  throw isTestFile(use.file) ? testNeedsAccessor(detail) : cannotDelete(detail);
}

/** `resetDb()` */
function resetCall(tree: Tree, node: Node, member: ServiceMember): Rewrite | undefined {
  const call = callOf(node);
  return call && standsAlone(call) ? emptying(tree, call, member) : undefined;
}

function emptying(tree: Tree, node: Node, member: ServiceMember): Rewrite {
  return {
    edits: (services) => statementEdits(tree, node, `${services}.${member.name} = ${emptyValueOf(member)}`),
    reset: { node },
  };
}

/** `db = other`, `delete Db.instance` */
function slotWrite(tree: Tree, node: Node, member: ServiceMember, part: AccessorPart): Rewrite | undefined {
  const { parts } = member.service;
  const target = node.type === 'Property' ? patternOf(node.value) : node;
  const edits = (services: string): Edit[] => memberEdits(tree, target, target, services, member);
  const write = outermostWrapper(node).parent as Node;
  const isSlot = part === parts.slot;
  if (write.type === 'UnaryExpression')
    return standsAlone(write) ? { ...emptying(tree, write, member), ...(!isSlot && { reset: undefined }) } : undefined;
  if (write.type !== 'AssignmentExpression' || write.operator !== '=' || !standsAlone(write)) return { edits };
  const store = emptiesSlot(parts, write.right) ? undefined : write;
  const reset = isSlot ? { node: write, store } : undefined;
  // Such a write may have got past the type of the slot.
  const isCast = node.type === 'MemberExpression' && (node.computed || unwrap(node.object) !== node.object);
  if (!tree.isTypeScript || !(isCast || isTestFile(tree.file))) return { edits, reset };
  if (!store) return { ...emptying(tree, write, member), reset };
  const padding = tree.style.bracePadding;
  return {
    edits: (services) =>
      aroundValue(tree, write, `Object.assign(${services}, {${padding}${member.name}: `, `${padding}})`),
    reset,
  };
}

/** `Db.get = () => fake` */
function assignedDouble(tree: Tree, node: Node, member: ServiceMember, part: AccessorPart): Rewrite | undefined {
  const write = outermostWrapper(node).parent;
  if (!isTestFile(tree.file) || write?.type !== 'AssignmentExpression' || write.operator !== '=' || !standsAlone(write))
    return undefined;
  const isCalled = member.service.isCalled(part);
  return {
    edits: (services) => aroundValue(tree, write, ...defineMember(tree, services, member, isCalled)),
    isDouble: true,
  };
}

/** `Db.get()`, `const { instance } = Db`, or a test's `vi.mocked(Db.get)` */
function read(tree: Tree, node: Node, member: ServiceMember, part: AccessorPart): Rewrite | undefined {
  const [call, isCalled] = [callOf(node), member.service.isCalled(part)];
  if (node.type === 'Property') {
    const [pattern, declarator] = [node.parent, node.parent?.parent];
    const isAlone = pattern?.type === 'ObjectPattern' && pattern.properties.length === 1 && !pattern.typeAnnotation;
    if (isCalled || !isAlone || declarator?.type !== 'VariableDeclarator' || node.value.type === 'AssignmentPattern')
      return undefined;
    return {
      edits: (services) => [tree.replace(declarator, `${tree.textOf(node.value)} = ${services}.${member.name}`)],
    };
  }
  const replaced = call && isCalled && member.kind !== 'function' ? call : node;
  const edits = (services: string): Edit[] => memberEdits(tree, replaced, node, services, member);
  if (isCalled && !call)
    return isTestFile(tree.file)
      ? { edits, isDouble: true, stub: member.kind === 'function' ? undefined : node }
      : undefined;
  return tree.hasCommentIn(replaced) || (call && !isCalled && isHook(part.name)) ? undefined : { edits };
}

function callOf(callee: Node): CallExpression | undefined {
  const { parent } = outermostWrapper(callee);
  return parent?.type === 'CallExpression' && unwrap(parent.callee) === callee ? parent : undefined;
}

function aliasAccesses(project: Project, service: Service, { source, mentions }: Alias): MemberAccess[] {
  const member = service.memberFor(source.part);
  return mentions.map(({ use, depth }) => {
    const tree = project.tree(use.file);
    const node = tree.nodeOf(use, depth);
    return { use, member, edits: (services) => memberEdits(tree, node, node, services, member) };
  });
}

/** React's lint rules know a hook by its name. */
function isHook(name: string): boolean {
  return /^use[A-Z]/.test(name);
}

/** Whether nothing takes the value of an expression. */
function standsAlone({ parent }: Node): boolean {
  return parent?.type === 'ExpressionStatement' || parent?.type === 'ArrowFunctionExpression';
}

/** What the slot holds before it is filled. */
export function emptyValueOf({ service, part }: Pick<ServiceMember, 'service' | 'part'>): string {
  const { tree } = service.parts;
  const { type, value, isOptional } = writtenIn(part);
  const written = value && unwrap(value);
  if (written?.type === 'Literal') return tree.textOf(written) + (written === value ? '' : ' as never');
  const takesIt =
    !type ||
    isOptional ||
    holdsUndefined(type) ||
    !tree.compiler.strictNullChecks ||
    service.hasOpenSlot ||
    service.memo !== undefined;
  return takesIt ? 'undefined' : 'undefined as never';
}

function memberEdits(tree: Tree, replaced: Node, node: Node, services: string, { name }: ServiceMember): Edit[] {
  const cast = node.type === 'MemberExpression' && node.object.type === 'TSAsExpression' ? node.object : undefined;
  // What a cast to `any` gives is not checked, and the code after it may count on that.
  const holder = cast?.typeAnnotation.type === 'TSAnyKeyword' ? `(${services} as any)` : services;
  const { parent } = replaced;
  const id = parent?.type === 'VariableDeclarator' && parent.init === replaced ? parent.id : undefined;
  const takesPattern = parent?.parent?.type === 'VariableDeclaration' && !parent.parent.kind.endsWith('using');
  if (takesPattern && id?.type === 'Identifier' && id.name === name && !id.typeAnnotation)
    return [tree.replace(id, codeFor(tree)`{ ${name} }`), tree.replace(replaced, holder)];
  // Reading it may be what builds it.
  const text = `${parent?.type === 'ExpressionStatement' ? 'void ' : ''}${holder}.${name}`;
  return [replaceName(tree, replaced, isConstructed(replaced) && services.endsWith(')') ? `(${text})` : text)];
}

/** `new appServices().db.Table()` would build `appServices`. */
function isConstructed(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'NewExpression') return parent.callee === node;
  const goesOn = parent && ((parent.type === 'MemberExpression' && parent.object === node) || wrappedBy(parent));
  return Boolean(goesOn) && isConstructed(parent as Node);
}

/** The start and the end of a call that puts a double in the place of a member. */
export function defineMember(tree: Tree, services: string, member: ServiceMember, isCalled: boolean): [string, string] {
  const { bracePadding } = tree.style;
  const key = isCalled && member.kind !== 'function' ? 'get' : 'value';
  return [
    codeFor(tree)`Object.defineProperty(${services}, '${member.name}', {${bracePadding}${key}: `,
    `${bracePadding}})`,
  ];
}

/** A spy on a method that has become a getter is told so, in the words of its library. */
function spyAccess(project: Project, service: Service, { part, use, node }: Spy): MemberAccess {
  const tree = project.tree(use.file);
  const member = service.memberFor(part);
  const call = node.parent as CallExpression;
  const [, key, ...more] = call.arguments ?? [];
  const unfit = testNeedsAccessor(`${project.placeOf(use)} replaces ${part.name} in a way that cannot be rewritten.`);
  if (call.type !== 'CallExpression' || call.arguments[0] !== node || !key) throw unfit;
  const tool = call.callee.type === 'MemberExpression' ? keyName(call.callee.property, false) : undefined;
  const becomesGetter = member.kind === 'value' && service.isCalled(part);
  const isSpyOn = tool === 'spyOn' && more.length === 0;
  const behaviour =
    call.parent?.type === 'MemberExpression' && tool === 'stub' && more.length === 0 ? call.parent : undefined;
  const renamed = SINON_GETTER.get(keyName(behaviour?.property ?? key, false) ?? '');
  if (becomesGetter && !isSpyOn && !(behaviour?.parent?.parent?.type === 'ExpressionStatement' && renamed)) throw unfit;
  const name = quoted(tree, member.name) + (becomesGetter && isSpyOn ? `, ${quoted(tree, 'get')}` : '');
  const holder = node.type === 'TSAsExpression' ? node.expression : node;
  const edits = (services: string): Edit[] => [
    tree.replace(holder, services),
    tree.replace(key, name),
    ...(becomesGetter && behaviour && renamed ? [tree.replace(behaviour.property, renamed)] : []),
  ];
  return { use, member, edits, isDouble: true };
}

const SINON_GETTER = new Map([
  ['returns', 'value'],
  ['callsFake', 'get'],
]);
