import { forEachBoundName, isFunction, unwrap, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { appendParameters } from '../../../edit/lists.js';
import type { Callee } from '../../../model/flow/call-sites.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Edit } from '../../../syntax/edits.js';
import { freeName } from '../../../syntax/names.js';
import { hasOverloads } from '../../../syntax/nodes.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import { holdsUndefined } from '../../../syntax/type-text.js';
import { documentParameters } from '../doc-comments.js';
import { variablesNamed } from '../../../syntax/named-nodes.js';
import { dependenciesOf, editsOf, parameterText, type Demand, type Dependency } from '../types.js';
import { nameOf } from './host-of.js';

/** Makes sure that a parameter can follow those that a function or constructor has. */
export function checkParameterCanFollow(tree: Tree, callee: Callee, node: FunctionNode): void {
  const name = nameOf(callee);
  if (readsArguments(tree, node)) throw new Skip('variable-arguments', `${name} reads \`arguments\`.`);
  if (node.params.at(-1)?.type === 'RestElement') throw new Skip('variable-arguments', `${name} has rest parameters.`);
  if (hasOverloads(node)) throw new Skip('variable-arguments', `${name} has overloads.`);
  const statements = node.body?.type === 'BlockStatement' ? node.body.body : [];
  // Those of React's compiler only turn it on or off.
  if (statements.some((each) => 'directive' in each && each.directive && !/^use (no )?memo$/.test(each.directive)))
    throw new Skip('fixed-signature', `${name} has a directive of its own, which rules out a default.`);
}

export function readsArguments(tree: Tree, node: FunctionNode): boolean {
  const hasOwn = (each: Node): boolean => isFunction(each) && each.type !== 'ArrowFunctionExpression';
  return variablesNamed(tree, 'arguments', node).some(
    (name) => ancestry(name).find((each) => each === node || hasOwn(each)) === node,
  );
}

/** A parameter `config` would hide that name from a new default, and `class Store<Config>` its type. */
export function checkNothingHides(callee: Callee, node: Node, dependencies: readonly Dependency[]): void {
  const declared = ancestry(node).flatMap((each) =>
    (('typeParameters' in each && each.typeParameters?.params) || []).map(({ name }) => name.name),
  );
  if (isFunction(node)) for (const each of node.params) forEachBoundName(each, ({ name }) => void declared.push(name));
  const hidden = dependencies.flatMap(({ refersTo = [] }) => refersTo).find((name) => declared.includes(name));
  if (hidden) throw new Skip('name-taken', `A parameter of ${nameOf(callee)} hides \`${hidden}\`.`);
}

/** TypeScript lets no required parameter follow one with a `?`. */
export function requireOptional(
  tree: Tree,
  node: FunctionNode,
  added: readonly Pick<Dependency, 'fallback'>[],
  before = node.params.length,
): Edit[] {
  if (added.every(({ fallback }) => fallback !== undefined)) return [];
  return node.params.slice(0, before).flatMap((written) => {
    const parameter = written.type === 'TSParameterProperty' ? written.parameter : written;
    if (!parameter.optional) return [];
    const { typeAnnotation: annotation, end } = parameter;
    const mark = tree.text.lastIndexOf('?', annotation?.start ?? end);
    const type = annotation?.typeAnnotation;
    const dropMark = tree.replace({ start: mark, end: mark + 1 }, '');
    if (!type || holdsUndefined(type)) return [dropMark];
    const isLoose = /^TS(Function|Constructor|Conditional)Type$/.test(type.type);
    return [
      dropMark,
      tree.replace(type, isLoose ? `(${tree.textOf(type)}) | undefined` : `${tree.textOf(type)} | undefined`),
    ];
  });
}

/** For each dependency, by its key, a name that is free in some code and at the top of its file. */
export function chooseNames(
  tree: Tree,
  code: readonly Node[],
  dependencies: readonly Dependency[],
  isTaken: (name: string, dependency: Dependency) => boolean = () => false,
): Map<string, string> {
  const isUsed = (name: string): boolean => code.some((node) => variablesNamed(tree, name, node).length > 0);
  const chosen = new Map<string, string>();
  const referred = dependencies.flatMap(({ refersTo = [] }) => refersTo);
  for (const dependency of dependencies) {
    const clashes = (name: string): boolean =>
      (name !== dependency.vacated && (isUsed(name) || isTopLevelName(tree, name))) ||
      isTaken(name, dependency) ||
      referred.includes(name) ||
      [...chosen.values()].includes(name);
    chosen.set(dependency.key, dependency.declared?.name ?? freeName(dependency.names, clashes));
  }
  return chosen;
}

/** `const handle: Handler = …` keeps the type `Handler`, whatever the function takes. */
export function hasDeclaredType(node: FunctionNode, addsRequired: boolean): boolean {
  for (const each of ancestry(node).slice(1)) {
    if (each.type === 'VariableDeclarator') return Boolean(each.id.typeAnnotation);
    if (each.type === 'PropertyDefinition') return Boolean(each.typeAnnotation);
    if (each.type === 'TSSatisfiesExpression' && addsRequired) return true;
    if (each.type === 'TSAsExpression' && !isConstAssertion(each.typeAnnotation)) return true;
    if (each.type !== 'Property' && each.type !== 'ObjectExpression' && unwrap(each) === each) return false;
  }
  return false;
}

function isConstAssertion(type: Node): boolean {
  return type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
}

/** The checks that hold whatever the new parameters are. */
export function checkFunction(tree: Tree, fn: FunctionFact, addsRequired = false): FunctionNode {
  const node = tree.functionNode(fn);
  if (!node) throw new Skip('no-parameter-list', `${nameOf(fn)} is no function.`);
  if (hasDeclaredType(node, addsRequired)) throw new Skip('fixed-signature', `${nameOf(fn)} is given a type.`);
  checkParameterCanFollow(tree, fn, node);
  return node;
}

/** The new parameters come last, or at `position`. */
export function injectIntoFunction(
  tree: Tree,
  fn: FunctionFact,
  demands: readonly Demand[],
  position = fn.parameterCount,
): Edit[] {
  const dependencies = dependenciesOf(demands);
  const added = dependencies.filter(({ declared }) => !declared);
  const addsRequired = added.some(({ fallback }) => fallback === undefined);
  const node = added.length > 0 ? checkFunction(tree, fn, addsRequired) : (tree.functionNode(fn) as FunctionNode);
  checkNothingHides(fn, node, added);
  const names = chooseNames(tree, [node], dependencies);
  const referenceTo = ({ key }: Dependency): string => names.get(key) as string;
  const parameters = added.map((each) => parameterText(each, referenceTo(each), tree.isTypeScript));
  const index = position + node.params.length - fn.parameterCount;
  const next = node.params[index];
  const append = (): Edit[] => [...requireOptional(tree, node, added), ...appendParameters(tree, node, parameters)];
  return [
    ...(added.length === 0 ? [] : next ? [insertItems(tree, next.start, parameters)] : append()),
    ...documentParameters(
      tree,
      node,
      added.map((dependency) => ({ name: referenceTo(dependency), dependency })),
      next,
    ),
    ...demands.flatMap((demand) => editsOf(demand, referenceTo)),
  ];
}

export function isTopLevelName({ facts }: Tree, name: string): boolean {
  return facts.bindings.some((binding) => binding.name === name);
}

/** Puts items in front of the item of a list that starts at an offset. */
export function insertItems(tree: Tree, start: number, items: readonly string[]): Edit {
  const separator = tree.startsLine(start) ? `,\n${tree.indentAt(start)}` : ', ';
  return tree.insert(
    tree.startsLine(start) ? tree.startWithComments({ start, end: start }) : start,
    items.join(separator) + separator,
  );
}
