import {
  CALL,
  GLOBAL,
  hasStatic,
  isFunction,
  keyName,
  NEW,
  ownMember,
  unwrap,
  type ClassFact,
  type Linker,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isUnderDirective } from '../../syntax/directives.js';
import { ownNodes, someBelow } from '../../syntax/nodes.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { isClass, type Tree } from '../../syntax/tree.js';
import { presentMembers } from '../../syntax/type-text.js';
import { assignmentOf, valueOf, type StateField } from './fields.js';
import { statedTypeOf } from './written-types.js';

/**
 * What evaluating an expression again gives: the same `constant`, an equal but `fresh` container, a `shallow` copy that
 * is fresh only at its top, the same `shared` value, which may be an object, or nothing that is known.
 */
export type Repeat = 'constant' | 'fresh' | 'shallow' | 'shared' | undefined;

type Target = ReturnType<Linker['resolve']>;

const CONTAINER_MAKERS = ['Map', 'Set', 'WeakMap', 'WeakSet', 'Array', 'Object.create'];
const CONSTANT_GLOBAL = /^(undefined|NaN|Infinity|Number\.[A-Z_]+)$/;
const WORKING_EXPRESSION = /^(Call|Await|Update|Assignment|Import|TaggedTemplate)Expression$/;
const MOST_HOPS = 3;

/** What a chain of names, members and calls leads to. Nothing where it starts at a local variable. */
export function targetOf({ linker }: Project, tree: Tree, expression: Node): Target {
  const path: string[] = [];
  let node = unwrap(expression);
  while (node.type === 'MemberExpression' || node.type === 'CallExpression' || node.type === 'NewExpression') {
    const step =
      node.type === 'MemberExpression'
        ? keyName(node.property, node.computed)
        : node.type === 'NewExpression'
          ? NEW
          : CALL;
    if (step === undefined) return undefined;
    path.unshift(step);
    node = unwrap(node.type === 'MemberExpression' ? node.object : node.callee);
  }
  if (node.type !== 'Identifier') return undefined;
  const variable = tree.scopes.resolve(node);
  const declarations = variable ? declarationsOf(variable) : [];
  const root = tree.facts.bindings.find(({ start }) => declarations.some((each) => each.start === start));
  if (root) return linker.resolve(tree.file, { root, path });
  const isAmbient = declarations.every(({ parent }) => parent?.type === 'TSDeclareFunction');
  return isAmbient ? linker.resolve(tree.file, { root: GLOBAL, path: [node.name, ...path] }) : undefined;
}

/** Whether a field's type shows the members of its class, as an interface or a union does not. */
export function isTypedAs(project: Project, field: StateField, made: ClassFact, { orEmpty = false } = {}): boolean {
  const type = statedTypeOf(field);
  if (!type) return !isUndeclared(project, field);
  return (orEmpty ? presentMembers(type) : [type]).every((each) => {
    const target = each.type === 'TSTypeReference' ? targetOf(project, field.tree, each.typeName) : undefined;
    return target?.kind === 'binding' && target.binding === made.binding;
  });
}

/** Whether it is a static field that the compiler does not know of, which the author reaches through a cast. */
export function isUndeclared(project: Project, { tree, holder, path, name, declaration }: StateField): boolean {
  const owner =
    tree.isTypeScript && !declaration && path.length === 1 && holder.value.kind === 'class' && holder.value.class;
  return Boolean(owner && !project.hierarchy.ancestorsOf(owner).some((each) => hasStatic(each, name)));
}

/** `Object.create` for a call of that global, and `Map` for `new Map()`. */
export function globalCalleeOf(project: Project, tree: Tree, node: Node): string {
  const target =
    node.type === 'CallExpression' || node.type === 'NewExpression' ? targetOf(project, tree, node.callee) : undefined;
  return target?.kind === 'global' ? target.path.join('.') : '';
}

export function repeatOf(project: Project, tree: Tree, given: Node | null | undefined): Repeat {
  if (!given) return 'constant';
  const node = unwrap(given);
  const all = (parts: readonly (Node | null)[]): Repeat[] => parts.map((part) => repeatOf(project, tree, part));
  const container = (parts: readonly (Node | null)[]): Repeat => {
    const repeats = all(parts);
    if (repeats.includes(undefined)) return undefined;
    return repeats.includes('shared') || repeats.includes('shallow') ? 'shallow' : 'fresh';
  };
  const operation = (parts: readonly Node[]): Repeat =>
    all(parts).every((part) => part === 'constant') ? 'constant' : undefined;
  switch (node.type) {
    case 'Literal':
      return 'constant';
    case 'TemplateLiteral':
      return operation(node.expressions);
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : operation([node.argument]);
    case 'BinaryExpression':
      return operation([node.left, node.right]);
    case 'ArrowFunctionExpression':
      // A placeholder such as `() => {}`.
      return tree.scopes.freeReferencesIn(node).length === 0 && isIdle(node.body) && !isUnderDirective(tree, node.start)
        ? 'fresh'
        : undefined;
    case 'SpreadElement':
      return repeatOf(project, tree, node.argument);
    case 'Property':
      return node.computed && !operation([node.key]) ? undefined : repeatOf(project, tree, node.value);
    case 'ArrayExpression':
      return container(node.elements);
    case 'ObjectExpression':
      return container(node.properties);
    case 'NewExpression':
    case 'CallExpression':
      if (globalCalleeOf(project, tree, node) === 'Promise.resolve') return operation(node.arguments);
      return CONTAINER_MAKERS.includes(globalCalleeOf(project, tree, node)) ? container(node.arguments) : undefined;
    default:
      return repeatOfTarget(project, targetOf(project, tree, node));
  }
}

function isIdle(body: Node): boolean {
  return body.type === 'BlockStatement' ? body.body.length === 0 : body.type === 'Literal';
}

function repeatOfTarget({ catalog }: Project, target: Target): Repeat {
  if (!target || ('path' in target && (target.path.includes(CALL) || target.path.includes(NEW)))) return undefined;
  if (target.kind === 'global') return CONSTANT_GLOBAL.test(target.path.join('.')) ? 'constant' : undefined;
  // What a package exports, such as `Level.Info`, is taken to stay as it is.
  if (target.kind === 'package') return 'shared';
  if (target.kind !== 'binding' || target.binding.reassigned || target.path.length > 1) return undefined;
  const { binding, path } = target;
  const member = path[0] === undefined ? undefined : ownMember(binding, path[0]);
  if (member?.kind === 'getter' || (catalog.heldBy(binding) && !member?.readonly)) return undefined;
  // An enum counts as a primitive, and so do its members.
  if (
    ['primitive', 'function', 'class'].includes((member ?? (path.length === 0 ? binding : undefined))?.value.kind ?? '')
  )
    return 'constant';
  if (binding.value.kind === 'primitive') return 'constant';
  return path.length === 0 || member ? 'shared' : undefined;
}

/** Whether an expression builds an object from arguments that take no work of their own. */
export function isConstruction(project: Project, tree: Tree, given: Node | undefined): boolean {
  const node = given && unwrap(given);
  if (node?.type !== 'NewExpression' && node?.type !== 'CallExpression') return false;
  if (['Object.freeze', 'Object.seal'].includes(globalCalleeOf(project, tree, node)))
    return isConstruction(project, tree, node.arguments[0]);
  const works = (each: Node): boolean => isFunction(each) || isClass(each) || WORKING_EXPRESSION.test(each.type);
  return ![node.callee, ...node.arguments].some((part) => someBelow(part, works));
}

/** What sort of empty container an expression makes. */
export function emptyContainerOf(
  project: Project,
  tree: Tree,
  given: Node | undefined,
): 'array' | 'collection' | 'object' | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'ArrayExpression') return node.elements.length === 0 ? 'array' : undefined;
  if (node?.type === 'ObjectExpression') return node.properties.length === 0 ? 'object' : undefined;
  if (node?.type !== 'NewExpression' && node?.type !== 'CallExpression') return undefined;
  const callee = globalCalleeOf(project, tree, node);
  if (callee === 'Object.create') return node.arguments.length === 1 ? 'object' : undefined;
  if (node.arguments.some((each) => emptyContainerOf(project, tree, each) !== 'array')) return undefined;
  if (callee === 'Array') return node.arguments.length === 0 ? 'array' : undefined;
  return callee === 'Map' || callee === 'Set' ? 'collection' : undefined;
}

/** The analysis takes a promise for what it gives, so the code that fills a field has to be looked at. */
export function holdsPromise(project: Project, { tree, type, initial, assignments }: StateField): boolean {
  if (type) return namesPromise(type);
  const assigned = assignments.map((use) => (use.file === tree.file ? assignmentOf(tree, use)?.right : undefined));
  return [initial, ...assigned].some((value) => isPromise(project, tree, value, 0));
}

function namesPromise(type: Node | undefined): boolean {
  return presentMembers(type).some(
    (each) =>
      each.type === 'TSTypeReference' &&
      each.typeName.type === 'Identifier' &&
      ['Promise', 'PromiseLike'].includes(each.typeName.name),
  );
}

function isPromise(project: Project, tree: Tree, expression: Node | null | undefined, hops: number): boolean {
  const node = expression && hops <= MOST_HOPS ? unwrap(expression) : undefined;
  if (node?.type === 'LogicalExpression')
    return [node.left, node.right].some((each) => isPromise(project, tree, each, hops));
  if (node?.type === 'Identifier') {
    const variable = tree.scopes.resolve(node);
    return isPromise(project, tree, valueOf(variable && declarationsOf(variable)[0]?.parent), hops + 1);
  }
  if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return false;
  const callee = unwrap(node.callee);
  if (isFunction(callee)) return callee.async;
  const method = callee.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined;
  if (
    ['then', 'catch', 'finally'].includes(method ?? '') ||
    globalCalleeOf(project, tree, node).split('.')[0] === 'Promise'
  )
    return true;
  const call = tree.facts.uses.find(({ start }) => start === node.start);
  const called = call && project.linker.functionOf(tree.file, { root: call.root, path: call.path.slice(0, -1) });
  if (!called || called.async) return called !== undefined;
  const home = project.tree(called.file);
  const fn = home.functionNode(called);
  const returned = fn ? ownNodes(fn).map((each) => (each.type === 'ReturnStatement' ? each.argument : undefined)) : [];
  return (
    namesPromise(fn?.returnType?.typeAnnotation) ||
    [fn?.body, ...returned].some((each) => isPromise(project, home, each, hops + 1))
  );
}
