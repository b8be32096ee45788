import { CALL, dependencyNames, isInvocation, NEW, qualifiedName, wrappedBy, type Access } from '@unsingleton/analysis';
import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { outermostFunction } from '../../model/flow/functions.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Edit, Span } from '../../syntax/edits.js';
import { nodesIn } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import type { Demand, Dependency } from './types.js';

/** Whether a parameter holds the object, or a function that gives it. */
export type Style = 'value' | 'provider';

/** What the shared object would be called by someone who uses it. */
export function nounFor(access: Access): string {
  return dependencyNames(access).value;
}

/** How the accessor is spelled at an access: `['SDK', 'Config', 'instance']`, without a call. */
export function spelling({ use, depth, entry }: Access): string[] {
  const steps = use.path.slice(0, isInvocation(entry?.path.at(-1)) ? depth - 1 : depth);
  return use.root.kind === 'binding' ? [use.root.name, ...steps] : steps;
}

export function callAt(tree: Tree, { use, depth, entry }: Access): CallExpression | NewExpression | undefined {
  const node = isInvocation(entry?.path.at(-1)) ? tree.nodeOf(use, depth) : undefined;
  return node?.type === 'CallExpression' || node?.type === 'NewExpression' ? node : undefined;
}

/** The code before an access's arguments, as it can stand anywhere in its file. Throws where there is none. */
export function calleeText(tree: Tree, access: Access): string {
  const { use, depth, singleton, entry } = access;
  const node = tree.nodeOf(use, depth);
  const callee = callAt(tree, access)?.callee ?? node;
  const types = new Set(nodesIn(callee).map(({ type }) => type));
  const isRequired = use.root.kind === 'module' && use.inherited === 0 && !tree.isTypeScript;
  const isNamed =
    use.root.kind === 'binding' &&
    !use.root.loads &&
    (node.type === 'Property' ? isPlainSource(access, node) : !use.aliased && use.inherited === 0);
  const name = singleton.displayName;
  if ((!isNamed && !isRequired) || types.has('AwaitExpression'))
    throw new Skip('local-alias', `${name} has no name at the top of the file.`);
  const refuse = (how: string): Skip => new Skip('unsupported-shape', `${name} is reached ${how}.`);
  if (types.has('TSAnyKeyword')) throw refuse('through a cast to any');
  if (
    entry?.path.at(-1) === CALL &&
    use.path[depth - 2] !== entry.path.at(-2) &&
    ['call', 'apply'].includes(use.path[depth - 2] ?? '')
  )
    throw refuse(`with ${use.path[depth - 2]}()`);
  if (types.has('Super')) throw refuse('through super');
  if (node.type.startsWith('JSX')) throw refuse('in the name of a JSX tag');
  if (tree.hasCommentIn(callee)) throw refuse('by code with a comment inside it');
  if (use.viaThis && outermostFunction(use)?.static !== true) throw refuse('through the constructor of an object');
  const isPlain = [...types].every((type) =>
    ['Identifier', 'PrivateIdentifier', 'ThisExpression', 'MemberExpression', 'Literal'].includes(type),
  );
  const text = isPlain || isRequired ? tree.textOf(callee).replace(/\s*\n\s*/g, '') : spelling(access).join('.');
  return entry?.path.at(-1) === NEW ? `new ${text}` : text;
}

/** `const { instance } = Config`, as opposed to a pattern whose source is a local variable. */
function isPlainSource(access: Access, property: Node): boolean {
  const declarator = property.parent?.parent;
  const source = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  return Boolean(source && qualifiedName(source) === spelling(access).slice(0, -1).join('.'));
}

/** Throws where a dependency cannot take the place of an access. */
export function checkReplaceable(tree: Tree, access: Access, style: Style): void {
  const { use, depth, entry, singleton } = access;
  const node = tree.nodeOf(use, depth);
  const name = singleton.displayName;
  if (node.type === 'Property') {
    const pattern = node.parent;
    const isAlone = pattern?.type === 'ObjectPattern' && pattern.properties.length === 1 && !pattern.typeAnnotation;
    if (!isAlone || pattern.parent?.type !== 'VariableDeclarator' || node.value.type === 'AssignmentPattern')
      throw new Skip('local-alias', `${name} is destructured along with something else.`);
  }
  if (style === 'value' && tree.hasCommentIn(node))
    throw new Skip('unsupported-shape', `The call that gives ${name} has a comment inside it.`);
  if (!entry && use.path[depth] === CALL && /^use[A-Z]/.test(name))
    throw new Skip('framework-built', `${name} is called as a hook.`);
}

/** Replaces an access with the dependency. */
export function accessDemand(tree: Tree, access: Access, dependency: Dependency, style: Style): Demand {
  checkReplaceable(tree, access, style);
  const { use, depth } = access;
  const node = tree.nodeOf(use, depth);
  const call = callAt(tree, access);
  const edits = (reference: string): Edit[] => {
    const hasParentheses = call && (call.type === 'CallExpression' || call.arguments.length > 0);
    if (hasParentheses && style === 'provider') return [tree.replace(calleeSpan(tree, call, dependency), reference)];
    const value = style === 'provider' ? `${reference}()` : reference;
    if (node.type === 'Property')
      return [tree.replace(node.parent?.parent as Node, `${tree.textOf(node.value)} = ${value}`)];
    if (node.parent?.type === 'Property' && node.parent.shorthand)
      return qualifiedName(node) === value ? [] : [tree.insert(node.end, `: ${value}`)];
    if (style === 'provider') return wrapIfConstructed(tree, node, [tree.replace(node, value)]);
    // Reading it may be what builds it.
    return [tree.replace(node, call && node.parent?.type === 'ExpressionStatement' ? `void ${value}` : value)];
  };
  return { use, dependency, edits };
}

/** All before the arguments, parentheses around the callee included. */
function calleeSpan(tree: Tree, call: CallExpression | NewExpression, { isBound }: Dependency): Span {
  const types = call.typeArguments;
  return { start: call.start, end: types ? (isBound ? types.end : types.start) : tree.find('(', call.callee.end) };
}

/** `new getDb().Table()` would build `getDb`. */
function wrapIfConstructed(tree: Tree, node: Node, edits: Edit[]): Edit[] {
  let outer = node;
  while (
    outer.parent &&
    ((outer.parent.type === 'MemberExpression' && outer.parent.object === outer) || wrappedBy(outer.parent))
  ) {
    outer = outer.parent;
  }
  const isConstructed = outer.parent?.type === 'NewExpression' && outer.parent.callee === outer;
  return isConstructed ? [tree.insert(node.start, '('), ...edits, tree.insert(node.end, ')')] : edits;
}
