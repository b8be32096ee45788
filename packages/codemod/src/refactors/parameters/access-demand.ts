import { CALL, entryName, isUsualName, wrappedBy, type Access } from '@unsingleton/analysis';
import path from 'node:path';
import type { CallExpression, Node } from 'oxc-parser';
import { Skip } from '../../plan/skip-reasons.js';
import type { Edit, Span } from '../../syntax/edits.js';
import { camelCase, pascalCase } from '../../syntax/names.js';
import { descend, type Tree } from '../../syntax/tree.js';

import { outermostFunction } from '../../model/flow/functions.js';
import { accessType, spelling } from './access-type.js';
import type { InjectionContext } from './context.js';
import { forwardingTo, genericAccessor, needsReceiver, typeFromReceiver } from './generic-accessors.js';
import type { Demand, Dependency } from './types.js';
import { writtenType } from './written-type.js';

export type Style = 'value' | 'provider';

/** What the shared object would be called by someone who uses it. */
export function nounFor(access: Access): string {
  const { singleton, entry, accessor, receiver } = access;
  const instanceClass = accessor?.instanceClass ?? singleton.instanceClass;
  const stripped = (name: string): string => name.replace(/^[_#]*(get(?=[A-Z_]))?|Instance$/g, '');
  if (
    entry &&
    (isUsualName(entryName(entry)) ||
      instanceClass?.binding === entry.binding ||
      stripped(entryName(entry)).length < 4) &&
    entry.path[0] !== CALL
  ) {
    if (entry.binding.name !== 'default') return (receiver ?? entry.binding).name;
  }
  const own = entry ? entryName(entry) : (spelling(access).at(-1) ?? singleton.name);
  const isTelling = own !== 'default' && !isUsualName(own) && stripped(own) !== '' && own !== 'get';
  return isTelling ? stripped(own) : (instanceClass?.name ?? path.posix.parse(singleton.file).name);
}

export function accessKey({ singleton, entry, receiver }: Access): string {
  return [singleton.id, receiver?.name, entry && entryName(entry)].join(' ');
}

export function callAt(tree: Tree, { use, depth, entry }: Access): CallExpression | undefined {
  const node = tree.nodeOf(use, depth);
  return entry?.path.at(-1) === CALL && node.type === 'CallExpression' ? node : undefined;
}

/** `siblings` are a host's accesses with the same key. */
export function dependencyFor(context: InjectionContext, siblings: readonly Access[], style: Style): Dependency {
  const { project } = context;
  const access = siblings[0] as Access;
  const tree = project.tree(access.use.file);
  const noun = nounFor(access);
  const [callee = ''] = siblings.map((each) => calleeText(tree, each));
  const expression = callAt(tree, access) ? `${callee}()` : callee;
  const key = `${accessKey(access)} ${style}`;
  const type = tree.isTypeScript ? accessType(project, access, writtenType(project, access)) : '';
  if (style === 'value') {
    const className = access.singleton.instanceClass?.name;
    const names = [camelCase(noun), ...(className ? [camelCase(className)] : []), `injected${pascalCase(noun)}`];
    return { key, names, type, fallback: expression };
  }
  const names = [`get${pascalCase(noun)}`, `provide${pascalCase(noun)}`];
  const calls = siblings.flatMap((each) => callAt(tree, each) ?? []);
  const generic = tree.isTypeScript ? genericAccessor(project, access.entry) : undefined;
  const isBound = generic !== undefined && needsReceiver(generic);
  const result = isBound && generic.typeParameters ? typeFromReceiver(project, tree, access, generic, calls) : type;
  if (calls.every((call) => call.arguments.length === 0 && (isBound || !(generic ?? call.typeArguments)))) {
    return { key, names, type: `() => ${result}`, fallback: `() => ${expression}`, isBound };
  }
  const accessor = `typeof ${spelling(access).join('.')}`;
  return {
    key: `${key} with arguments`,
    names,
    type: isBound ? `(...args: Parameters<${accessor}>) => ${result}` : accessor,
    fallback: forwardingTo(callee, generic),
    isBound,
  };
}

export function calleeText(tree: Tree, access: Access): string {
  const { use, depth } = access;
  const node = tree.nodeOf(use, depth);
  const callee = callAt(tree, access)?.callee ?? node;
  const isRequired = use.root.kind === 'module' && use.inherited === 0 && !tree.isTypeScript;
  const isNamed =
    use.root.kind === 'binding' &&
    !use.root.loads &&
    (node.type === 'Property' ? isPlainSource(tree, access, node) : !use.aliased && use.inherited === 0);
  const text = tree.textOf(callee);
  if ((!isNamed && !isRequired) || /\bawait\b/.test(text)) throw new Skip('local-alias');
  if (/\bany\b|^super\b/.test(text) || tree.hasCommentIn(callee) || node.type.startsWith('JSX'))
    throw new Skip('unsupported-shape');
  if (use.viaThis && (text.includes('constructor') || outermostFunction(use)?.kind !== 'method'))
    throw new Skip('unsupported-shape');
  return node.type === 'Property' || /[(<]/.test(text.replace(/^require\(/, ''))
    ? spelling(access).join('.')
    : text.replace(/\s+/g, '');
}

/** `const { instance } = Config`, as opposed to a pattern whose source is a local variable. */
function isPlainSource(tree: Tree, access: Access, property: Node): boolean {
  const declarator = property.parent?.parent;
  const source = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  return Boolean(source && tree.textOf(source) === spelling(access).slice(0, -1).join('.'));
}

/** Replaces an access with the dependency. */
export function accessDemand(tree: Tree, access: Access, dependency: Dependency, style: Style): Demand {
  const { use, depth } = access;
  const node = tree.nodeOf(use, depth);
  const call = callAt(tree, access);
  const pattern = node.type === 'Property' ? node.parent : undefined;
  const declarator = pattern?.parent;
  const isWholePattern =
    pattern?.type === 'ObjectPattern' && pattern.properties.length === 1 && !pattern.typeAnnotation;
  if (
    pattern &&
    !(
      isWholePattern &&
      declarator?.type === 'VariableDeclarator' &&
      node.type === 'Property' &&
      node.value.type !== 'AssignmentPattern'
    )
  ) {
    throw new Skip('local-alias');
  }
  if (call && style === 'value' && tree.hasCommentIn(call)) throw new Skip('unsupported-shape');
  if (!access.entry && use.path[depth] === CALL && /^use[A-Z]/.test(access.singleton.name)) {
    throw new Skip('framework-built', 'It is called as a hook.');
  }
  const edits = (reference: string): Edit[] => {
    if (call && style === 'provider') return [tree.replace(calleeSpan(tree, call, dependency), reference)];
    const value = style === 'provider' ? `${reference}()` : reference;
    if (node.type === 'Property' && declarator)
      return [tree.replace(declarator, `${tree.textOf(node.value)} = ${value}`)];
    if (node.parent?.type === 'Property' && node.parent.shorthand) return [tree.insert(node.end, `: ${value}`)];
    return style === 'provider'
      ? wrapIfConstructed(tree, node, [tree.replace(node, value)])
      : [tree.replace(node, value)];
  };
  return { use, dependency, edits };
}

/** All before the arguments, parentheses around the callee included. */
function calleeSpan(tree: Tree, call: CallExpression, { isBound }: Dependency): Span {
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

/** Says whether a piece of code has a name. Most names are not even in its text, which is quicker to see. */
export function hasName(tree: Tree, node: Node): (name: string) => boolean {
  const text = tree.textOf(node);
  let names: Set<string> | undefined;
  return (name) => text.includes(name) && (names ??= allNamesIn(node)).has(name);
}

/** The names that a piece of code declares or refers to, which a new parameter must not hide or be hidden by. */
export function allNamesIn(node: Node): Set<string> {
  const names = new Set<string>();
  descend(node, (each) => {
    const { parent } = each;
    if (each.type !== 'Identifier' && each.type !== 'JSXIdentifier') return;
    const isProperty = parent?.type === 'MemberExpression' && parent.property === each && !parent.computed;
    const isKey = parent && 'computed' in parent && 'key' in parent && parent.key === each && !parent.computed;
    if (!isProperty && !isKey) names.add(each.name);
  });
  return names;
}
