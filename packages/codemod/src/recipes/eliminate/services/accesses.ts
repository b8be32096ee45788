import { CALL, isTestFile, keyName, unwrap, wrappedBy, type Use } from '@unsingleton/analysis';
import type { AssignmentExpression, CallExpression, Node } from 'oxc-parser';
import { quoted } from '../../../edit/imports.js';
import { codeFor } from '../../../edit/template.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import { isAwait, isEmptyValue, someBelow } from '../../../syntax/nodes.js';
import { replaceName } from '../../../syntax/references.js';
import { outermostWrapper, type Tree } from '../../../syntax/tree.js';
import { holdsUndefined } from '../../../syntax/type-text.js';
import { isWrite, writtenIn, type Mention } from '../accessor/parts.js';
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
  /** Set where a statement only empties the slot, or puts `value` into it. */
  reset?: { node: Node; value?: Node };
  /** Whether a test replaces the accessor here. */
  isDouble?: boolean;
  /** Set where a test names the accessor without calling it. That takes a mock of the module to stand for. */
  stub?: Node;
}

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

function accessAt(project: Project, service: Service, { part, use, depth }: Mention): MemberAccess {
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use, depth);
  const writes = isWrite({ part, use, depth });
  const member = service.memberFor(part, writes);
  const detail = `${project.placeOf(use)} uses ${part.name} in a way that cannot be rewritten.`;
  const unfit = isTestFile(use.file) ? testNeedsAccessor(detail) : cannotDelete(detail);
  const { parent } = outermostWrapper(node);
  const call = parent?.type === 'CallExpression' && unwrap(parent.callee) === node ? parent : undefined;
  const access = (edits: MemberAccess['edits'], more?: Partial<MemberAccess>): MemberAccess => ({
    use,
    member,
    edits,
    ...more,
  });
  if (depth < use.inherited || tree.hasCommentIn(node) || someBelow(node, isAwait) || node.type.startsWith('JSX'))
    throw unfit;

  if (service.parts.companions.includes(part)) {
    if (!call || !standsAlone(call)) throw unfit;
    return access((services) => statementEdits(tree, call, `${services}.${member.name} = ${emptyValueOf(member)}`), {
      reset: { node: call },
    });
  }
  if (writes && !part.fact && parent) {
    const isLoose = node.type === 'MemberExpression' && (node.computed || unwrap(node.object) !== node.object);
    const value = parent.type === 'AssignmentExpression' && parent.operator === '=' ? parent.right : undefined;
    const isPlain = (value !== undefined || parent.type === 'UnaryExpression') && standsAlone(parent);
    const reset =
      isPlain && part === service.parts.slot
        ? { node: parent, value: isEmptyValue(value) ? undefined : value }
        : undefined;
    if (isPlain && (!value || (tree.isTypeScript && (isLoose || isTestFile(use.file)))))
      return access((services) => pokeEdits(tree, parent, value, member, services), { reset });
    if (parent.type === 'UnaryExpression') throw unfit;
    return access((services) => memberEdits(tree, node, node, services, member), { reset });
  }
  if (writes || (service.isCalled(part) && !call)) {
    if (!isTestFile(use.file) || node.type === 'Property') throw unfit;
    if (writes && parent?.type === 'AssignmentExpression' && parent.operator === '=' && standsAlone(parent))
      return access((services) => assignedDouble(tree, parent, member, service.isCalled(part), services), {
        isDouble: true,
      });
    if (writes) throw unfit;
    return access((services) => memberEdits(tree, node, node, services, member), {
      isDouble: true,
      stub: member.kind === 'function' ? undefined : node,
    });
  }
  if (node.type === 'Property') {
    // `const { instance } = Config`
    const [pattern, declarator] = [node.parent, node.parent?.parent];
    const isAlone = pattern?.type === 'ObjectPattern' && pattern.properties.length === 1 && !pattern.typeAnnotation;
    if (!isAlone || declarator?.type !== 'VariableDeclarator' || node.value.type === 'AssignmentPattern') throw unfit;
    return access((services) => [tree.replace(declarator, `${tree.textOf(node.value)} = ${services}.${member.name}`)]);
  }
  const replaced = call && service.isCalled(part) && member.kind !== 'function' ? call : node;
  if (tree.hasCommentIn(replaced) || (use.path[depth] === CALL && !service.isCalled(part) && isHook(part.name)))
    throw unfit;
  return access((services) => memberEdits(tree, replaced, node, services, member));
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
  if (id?.type === 'Identifier' && id.name === name && !id.typeAnnotation)
    return [tree.replace(id, codeFor(tree)`{ ${name} }`), tree.replace(replaced, holder)];
  const text = `${holder}.${name}`;
  return [replaceName(tree, replaced, isConstructed(replaced) && services.endsWith(')') ? `(${text})` : text)];
}

/** `new appServices().db.Table()` would build `appServices`. */
function isConstructed(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'NewExpression') return parent.callee === node;
  const goesOn = parent && ((parent.type === 'MemberExpression' && parent.object === node) || wrappedBy(parent));
  return Boolean(goesOn) && isConstructed(parent as Node);
}

/** A write that got past the type of the slot. */
function pokeEdits(tree: Tree, node: Node, value: Node | undefined, member: ServiceMember, services: string): Edit[] {
  if (!value || isEmptyValue(value))
    return statementEdits(tree, node, `${services}.${member.name} = ${emptyValueOf(member)}`);
  const { bracePadding } = tree.style;
  return aroundValue(
    tree,
    node,
    value,
    `Object.assign(${services}, {${bracePadding}${member.name}: `,
    `${bracePadding}})`,
  );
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

function assignedDouble(
  tree: Tree,
  node: AssignmentExpression,
  member: ServiceMember,
  isCalled: boolean,
  services: string,
): Edit[] {
  return aroundValue(tree, node, node.right, ...defineMember(tree, services, member, isCalled));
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
