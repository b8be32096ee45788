import type { Node } from 'oxc-parser';
import { MUTATORS } from '../../facts/built-ins.js';
import {
  ancestorsOf,
  assignmentTo,
  boundNames,
  callOf,
  lastName,
  memberOn,
  referencesIn,
} from '../../syntax/expressions.js';
import { descendants, holds } from '../../syntax/located.js';
import { isFunction, qualifiedName, unwrap } from '../../syntax/nodes.js';

const KEY_MAKER = /key|hash|stringify|serial|^String$/i;
const DEEPEST_KEY = 8;

/** The names whose values differ from one call of a function to the next: parameters, and outer functions' variables. */
export function inputsOf(fn: Node): string[] {
  const outer = [...ancestorsOf(fn)].filter((each) => isFunction(each) && !isCalledAtOnce(each));
  const variables = outer
    .flatMap(descendants)
    .flatMap((node) => (node.type === 'VariableDeclarator' && !holds(fn, node) ? [node.id] : []));
  const parameters = [fn, ...outer].filter(isFunction).flatMap(({ params }): Node[] => params);
  return [...parameters, ...variables].flatMap(boundNames);
}

function isCalledAtOnce(fn: Node): boolean {
  return fn.parent?.type === 'CallExpression' && fn.parent.callee === fn;
}

/** What a function gives to one of its variables, or goes through with it. */
export function valuesOfLocal(name: string, fn: Node): Node[] {
  return descendants(fn).flatMap((node) => {
    if (node.type === 'AssignmentExpression') return boundNames(node.left).includes(name) ? [node.right] : [];
    if (node.type !== 'VariableDeclarator' || !boundNames(node.id).includes(name)) return [];
    const loop = node.parent?.parent;
    return loop?.type === 'ForOfStatement' || loop?.type === 'ForInStatement' ? [loop.right] : (node.init ?? []);
  });
}

/** `list.push(item)` and `table[key] = value`, for a variable that is built up. */
export function changesToLocal(name: string, fn: Node): Node[] {
  return referencesIn(fn).flatMap((each) => {
    const member = each.name === name ? memberOn(each) : undefined;
    const isMutator = member && MUTATORS.has(lastName(member));
    return (member && (isMutator ? callOf(member) : assignmentTo(member))) ?? [];
  });
}

/** The variables and properties that a key settles: `a` and `b.id` for `${a}:${b.id}`. */
export function partsOfKey(key: Node, fn: Node, depth = 0): string[][] {
  const node = unwrap(key);
  const partsOf = (parts: (Node | null)[]): string[][] =>
    parts.flatMap((part) => (part && depth < DEEPEST_KEY ? partsOfKey(part, fn, depth + 1) : []));
  switch (node.type) {
    case 'Identifier': {
      const values = valuesOfLocal(node.name, fn);
      const isWhole = ({ parent }: Node): boolean =>
        parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier';
      return [[node.name], ...partsOf(values.filter(isWhole))];
    }
    case 'TemplateLiteral':
      return partsOf(node.expressions);
    case 'BinaryExpression':
      return node.operator === '+' ? partsOf([node.left, node.right]) : [];
    case 'LogicalExpression':
      return partsOf([node.left, node.right]);
    case 'ArrayExpression':
      return partsOf(node.elements);
    case 'ObjectExpression':
      return partsOf(node.properties.map((each) => (each.type === 'Property' ? each.value : each.argument)));
    case 'CallExpression': {
      const { callee } = node;
      if (callee.type === 'MemberExpression' && /^(join|toString)$/.test(lastName(callee)))
        return partsOf([callee.object]);
      return KEY_MAKER.test(lastName(callee)) ? partsOf(node.arguments) : [];
    }
    default: {
      const names = qualifiedName(node)?.split('.');
      return names ? [names] : [];
    }
  }
}

/** The longest `a.b.c` that starts at a name. */
export function pathFrom(name: Node): string[] {
  const member = memberOn(name);
  return member && qualifiedName(member) ? pathFrom(member) : (qualifiedName(name)?.split('.') ?? []);
}
