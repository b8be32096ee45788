import {
  CALL,
  depsFactoryMembers,
  functionIn,
  keyName,
  qualifiedName,
  unwrap,
  usesWithin,
  type Access,
  type FunctionFact,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Callee } from '../../model/flow/call-sites.js';
import type { Project } from '../../project/project.js';
import { declarationIn, isSuperCall, patternOf, someBelow, statementsOf } from '../../syntax/nodes.js';
import { writtenType } from './written-type.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { annotationOf } from '../../syntax/type-text.js';
import type { Style } from './access-demand.js';
import { findSuperCall } from './hosts/class-layout.js';
import type { DeclaredParameter } from './types.js';

/** A parameter through which a function or class takes a shared object already. */
export interface Seam extends DeclaredParameter {
  /** The function, or the class for a constructor. */
  callee: Callee;
  index: number;
}

/** `config = Config.instance`, or a provider of it. */
export interface SingleSeam extends Seam {
  access: Access;
  style: Style;
  /** Whether it is a provider that takes the accessor's arguments. */
  takesArguments: boolean;
  /** Whether it has the type of the shared object, as opposed to an interface of its author's. */
  hasOwnType: boolean;
}

/** A function such as `sharedDeps()`. */
export interface DepsFactory {
  fn: FunctionFact;
  members: Map<string, { access: Access; isFunction: boolean }>;
}

/** A parameter that holds what a factory returns: by default, or because its callers pass that on. */
export interface DepsSeam extends Seam {
  factory: DepsFactory;
  /** The body of its interface or type literal. JavaScript has none. */
  type?: Node;
}

/** The parameter whose whole default is an access, or a provider of it. */
export function singleSeamAt(project: Project, access: Access): SingleSeam | undefined {
  const { use, depth } = access;
  if (!use.inDefault || depth < use.path.length) return undefined;
  const tree = project.tree(use.file);
  const site = tree.nodeOf(use, depth);
  const given = site.type === 'CallExpression' ? site.arguments : [];
  const provider =
    site.parent?.type === 'ArrowFunctionExpression' && site.parent.body === site ? site.parent : undefined;
  const takesArguments = provider?.params[0]?.type === 'RestElement' && given[0]?.type === 'SpreadElement';
  if (given.length !== Number(takesArguments) || (provider?.params.length ?? 0) !== given.length) return undefined;
  const seam = seamWithDefault(tree, provider ? use.fn?.parent : use.fn, provider ?? site);
  const pattern = ancestry(site).find((each) => each.type === 'AssignmentPattern');
  const written = annotationOf(pattern && patternOf(pattern));
  const type = written?.type === 'TSFunctionType' ? written.returnType.typeAnnotation : written;
  const names = [writtenType(project, access), access.singleton.instanceClass?.name];
  const hasOwnType =
    !type ||
    someBelow(type, (each) => each.type === 'TSTypeQuery') ||
    names.includes(tree.textOf(type).split('.').at(-1));
  return seam && { ...seam, access, style: provider ? 'provider' : 'value', takesArguments, hasOwnType };
}

export function depsSeamsIn(project: Project, file: string): DepsSeam[] {
  const { linker, uses } = project;
  const tree = project.tree(file);
  const seams = new Map<Callee, DepsSeam>();
  const add = (seam: Seam | undefined, factory: DepsFactory): void => {
    const type = seam && tree.isTypeScript ? typeBodyOf(tree, seam) : undefined;
    if (seam && !seams.has(seam.callee) && (type || !tree.isTypeScript))
      seams.set(seam.callee, { ...seam, factory, type });
  };
  const passedAt = ({ to: { role, into, index = 0, nested } }: Use): Seam | undefined => {
    const fn = role === 'argument' && into && !nested ? linker.functionOf(file, into) : undefined;
    return fn?.file === file ? seamAt(tree, fn, index) : undefined;
  };
  for (const factory of tree.facts.functions.flatMap((fn) => factoryOf(project, fn) ?? [])) {
    for (const { use } of factory.fn.binding ? uses.usesOf(factory.fn.binding) : []) {
      if (use.file === file && !use.aliased)
        add(use.inDefault ? seamWithDefault(tree, use.fn, tree.nodeOf(use)) : passedAt(use), factory);
    }
  }
  // A map visits what is added to it on the way.
  for (const seam of seams.values()) for (const use of wholeUsesOf(tree, seam)) add(passedAt(use), seam.factory);
  return [...seams.values()];
}

/** The uses of the parameter, or of its field, that take no member of it. */
export function wholeUsesOf(tree: Tree, { callee, name, field }: Seam): Use[] {
  const owner = 'members' in callee ? callee : undefined;
  const fn = 'members' in callee ? callee.construct : callee;
  // The facts may trace a parameter to its default, so it is found by its name.
  const isParameter = (use: Use): boolean => {
    const node = use.to.role === 'argument' && use.path.length === use.inherited ? tree.nodeAt(use.start) : undefined;
    return node?.type === 'Identifier' && node.name === name;
  };
  return [
    ...(fn ? usesWithin(fn) : []).filter(isParameter),
    ...(owner?.instanceUses ?? []).filter(({ path }) => path.length === 1 && path[0] === field),
  ];
}

function factoryOf(project: Project, fn: FunctionFact): DepsFactory | undefined {
  const members: DepsFactory['members'] = new Map();
  for (const { name, kind, value } of depsFactoryMembers(project.uses, fn) ?? []) {
    const use = functionIn(value)?.uses.find(({ root }) => root.kind !== 'parameter');
    const access = use && project.catalog.accessAt(use);
    if (!access || access.depth < use.path.length || (kind !== 'getter' && use.path.at(-1) !== CALL)) return undefined;
    members.set(name, { access, isFunction: kind !== 'getter' });
  }
  return members.size > 0 ? { fn, members } : undefined;
}

export function parametersOf(tree: Tree, fn: FunctionFact): Node[] {
  return (tree.functionNode(fn)?.params ?? [])
    .map((each) => (each.type === 'TSParameterProperty' ? each.parameter : each))
    .filter((each) => each.type !== 'Identifier' || each.name !== 'this');
}

function seamWithDefault(tree: Tree, fn: FunctionFact | undefined, value: Node): Seam | undefined {
  const hasIt = (each: Node): boolean => each.type === 'AssignmentPattern' && unwrap(each.right).start === value.start;
  return fn && seamAt(tree, fn, parametersOf(tree, fn).findIndex(hasIt));
}

function seamAt(tree: Tree, fn: FunctionFact, index: number): Seam | undefined {
  const parameter = parametersOf(tree, fn)[index];
  const pattern = parameter?.type === 'RestElement' ? undefined : parameter && patternOf(parameter);
  if (pattern?.type !== 'Identifier' || (fn.class && !fn.static && fn.kind !== 'constructor')) return undefined;
  const { name } = pattern;
  if (fn.kind !== 'constructor' || !fn.class) return { callee: fn, index, name };
  const node = tree.functionNode(fn);
  const isProperty = node?.params[index]?.type === 'TSParameterProperty';
  // A subclass may leave the field to its parent.
  const isInherited =
    fn.class.parent && fn.class.instanceUses.some(({ path }) => path[0] === name) && passesToSuper(node, name);
  const kept = isProperty ? { field: name } : storeOf(node?.body, name);
  return { callee: fn.class, index, name, ...(isInherited && { field: name }), ...kept };
}

function passesToSuper(constructor: FunctionNode | undefined, name: string): boolean {
  const call = constructor && findSuperCall(constructor)?.call;
  return call?.arguments.some((each) => each.type === 'Identifier' && each.name === name) ?? false;
}

/** `this.deps = deps`, where no other code of the constructor runs before it. */
function storeOf(body: Node | null | undefined, name: string): Pick<Seam, 'field' | 'stored'> {
  for (const statement of body ? statementsOf(body) : []) {
    if (isSuperCall(statement)) continue;
    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (assignment?.type !== 'AssignmentExpression' || assignment.right.type !== 'Identifier') break;
    const { left, right } = assignment;
    if (right.name === name && left.type === 'MemberExpression' && left.object.type === 'ThisExpression')
      return { field: keyName(left.property, left.computed), stored: statement };
  }
  return {};
}

function typeBodyOf(tree: Tree, { callee, index }: Seam): Node | undefined {
  const fn = 'members' in callee ? callee.construct : callee;
  const parameter = fn && parametersOf(tree, fn)[index];
  const type = parameter && annotationOf(patternOf(parameter));
  if (type?.type !== 'TSTypeReference') return type?.type === 'TSTypeLiteral' ? type : undefined;
  for (const node of tree.program.body.map(declarationIn)) {
    if (!('id' in node) || !node.id || qualifiedName(node.id) !== qualifiedName(type) || type.typeArguments) continue;
    if (node.type === 'TSInterfaceDeclaration' && !node.extends?.length) return node.body;
    if (node.type === 'TSTypeAliasDeclaration' && node.typeAnnotation.type === 'TSTypeLiteral')
      return node.typeAnnotation;
  }
  return undefined;
}
