import { forEachBoundName, isFunction, unwrap, type FunctionFact, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { appendParameters } from '../../../edit/lists.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Edit } from '../../../syntax/edits.js';
import { freeName, mentions } from '../../../syntax/names.js';
import { hasOverloads } from '../../../syntax/nodes.js';
import { ancestry, descend, type Tree } from '../../../syntax/tree.js';
import { hasName } from '../access-demand.js';
import { dependenciesOf, editsOf, parameterText, type Demand, type Dependency } from '../types.js';

/** Makes sure that a parameter can follow those that a function or constructor has. */
export function checkParameterCanFollow(node: FunctionNode, dependencies: readonly Dependency[]): void {
  let usesArguments = false;
  descend(node, (each) => {
    usesArguments ||=
      each.type === 'Identifier' &&
      each.name === 'arguments' &&
      !(each.parent?.type === 'MemberExpression' && each.parent.property === each);
    return each === node || !isFunction(each) || each.type === 'ArrowFunctionExpression';
  });
  if (usesArguments || node.params.at(-1)?.type === 'RestElement' || hasOverloads(node))
    throw new Skip('variable-arguments');
  const statements = node.body?.type === 'BlockStatement' ? node.body.body : [];
  if (statements.some((each) => 'directive' in each && each.directive)) {
    throw new Skip('unsupported-shape', 'The function has a directive of its own.');
  }
  checkTypesAreVisible(node, dependencies);
  for (const parameter of node.params) {
    forEachBoundName(parameter, ({ name }) => {
      const hides = ({ fallback = '', type }: Dependency): boolean =>
        [fallback, type].some((code) => mentions(code.replace(/\.[\w$]+|\.\.\.args/g, ''), name));
      if (dependencies.some(hides)) throw new Skip('name-taken', `The parameter ${name} hides the singleton.`);
    });
  }
}

/** `class Store<Config>` would take the type of a new parameter for its own. */
export function checkTypesAreVisible(host: Node, dependencies: readonly Dependency[]): void {
  for (const node of ancestry(host)) {
    for (const { name } of ('typeParameters' in node && node.typeParameters?.params) || []) {
      if (dependencies.some(({ type }) => mentions(type.replace(/\.[\w$]+|typeof [\w$]+/g, ''), name.name)))
        throw new Skip('name-taken', `The type parameter ${name.name} hides the singleton.`);
    }
  }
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
    if (!type || /\bundefined$|^(any|unknown)$/.test(tree.textOf(type))) return [dropMark];
    const isLoose = /^TS(Function|Constructor|Conditional)Type$/.test(type.type);
    return [
      dropMark,
      tree.replace(type, isLoose ? `(${tree.textOf(type)}) | undefined` : `${tree.textOf(type)} | undefined`),
    ];
  });
}

/** A free name for each dependency, by its key. */
export function chooseNames(
  dependencies: readonly Dependency[],
  isTaken: (name: string, dependency: Dependency) => boolean,
): Map<string, string> {
  const chosen = new Map<string, string>();
  const code = dependencies.map(({ fallback = '', type }) => `${fallback} ${type}`.replace(/\.[\w$]+/g, '')).join(' ');
  for (const dependency of dependencies) {
    chosen.set(
      dependency.key,
      freeName(
        dependency.names,
        (name) => isTaken(name, dependency) || mentions(code, name) || [...chosen.values()].includes(name),
      ),
    );
  }
  return chosen;
}

/** `const handle: Handler = …` keeps the type `Handler`, whatever the function takes. */
export function hasDeclaredType(node: FunctionNode, addsRequired: boolean): boolean {
  for (const each of ancestry(node).slice(1)) {
    if (each.type === 'VariableDeclarator') return Boolean(each.id.typeAnnotation);
    if (each.type === 'PropertyDefinition') return Boolean(each.typeAnnotation);
    if (each.type === 'TSSatisfiesExpression' && addsRequired) return true;
    if (each.type === 'TSAsExpression' && each.typeAnnotation.end - each.typeAnnotation.start !== 'const'.length)
      return true;
    if (each.type !== 'Property' && each.type !== 'ObjectExpression' && unwrap(each) === each) return false;
  }
  return false;
}

export function injectIntoFunction(tree: Tree, fn: FunctionFact, demands: readonly Demand[]): Edit[] {
  const node = tree.functionNode(fn);
  if (!node) throw new Skip('no-parameter-list');
  const dependencies = dependenciesOf(demands);
  const addsRequired = dependencies.some(({ fallback }) => fallback === undefined);
  if (hasDeclaredType(node, addsRequired)) throw new Skip('fixed-signature');
  checkParameterCanFollow(node, dependencies);
  const isUsed = hasName(tree, node);
  const names = chooseNames(dependencies, (name) => isUsed(name) || isTopLevelName(tree, name));
  const nameOf = ({ key }: Dependency): string => names.get(key) as string;
  return [
    ...requireOptional(tree, node, dependencies),
    ...appendParameters(
      tree,
      node,
      dependencies.map((each) => parameterText(each, nameOf(each), tree.isTypeScript)),
    ),
    ...demands.flatMap((demand) => editsOf(demand, nameOf)),
  ];
}

export function isTopLevelName({ facts }: Tree, name: string): boolean {
  return facts.bindings.some((binding) => binding.name === name);
}
