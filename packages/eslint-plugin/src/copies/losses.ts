import { copiedSingleton, ownFunctionOf, type Singleton, type Value } from '@unsingleton/analysis';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../project/linted-file.js';
import { keyName, unwrap, variableAt, withWrappers } from '../syntax.js';
import type { Copy } from './copy.js';

export interface Loss {
  kind: 'singleton' | 'ownMethod';
  name: string;
}

/** One look into what is copied. */
interface Search {
  copy: Copy;
  at: TSESTree.Node;
  depth: number;
}

type Properties = Map<string | TSESTree.Node, TSESTree.Node>;

const DEEPEST = 8;

/** Looks through variables and literals for what a copy cannot keep. */
export class LossFinder {
  constructor(
    private readonly file: LintedFile,
    private readonly isAllowed: (singleton: Singleton) => boolean,
  ) {}

  lossIn(copy: Copy, at: TSESTree.Node): Loss | undefined {
    return first(copy.sources, (source) => this.#in(source, { copy, at, depth: 0 }));
  }

  /** `key` is the property that holds the value, where one does. */
  #in(expression: TSESTree.Node, outer: Search, key?: string): Loss | undefined {
    const node = unwrap(expression);
    const search = { ...outer, depth: outer.depth + 1 };
    if (search.depth > DEEPEST) return undefined;
    if (makesFunction(node))
      return key !== undefined && search.copy.kind === 'structured' ? { kind: 'ownMethod', name: key } : undefined;
    switch (node.type) {
      case 'AwaitExpression':
        return this.#in(node.argument, search, key);
      case 'ConditionalExpression':
        return first([node.consequent, node.alternate], (each) => this.#in(each, search, key));
      case 'LogicalExpression':
        return first(node.operator === '&&' ? [node.right] : [node.left, node.right], (each) =>
          this.#in(each, search, key),
        );

      case 'NewExpression': {
        const isCollection = node.callee.type === 'Identifier' && /^(Map|Set)$/.test(node.callee.name);
        const contents = isCollection && search.copy.kind === 'structured' ? node.arguments : [];
        return first(contents, (each) => this.#in(each, search)) ?? this.#inChain(node, search, key);
      }
      case 'ArrayExpression': {
        const elements = search.copy.deep ? node.elements.filter((each) => each !== null) : [];
        return first(elements, (each, index) => this.#in(each, search, `[${index}]`));
      }
      case 'ObjectExpression':
        return this.#inProperties(this.#propertiesOf(node, search), search);
      case 'Identifier':
        // A shallow copy loses nothing of what a variable's literal holds, which saves a look at the scopes.
        return search.copy.deep ? this.#inVariable(node, search, key) : this.#inChain(node, search, key);
      default:
        return this.#inChain(node, search, key);
    }
  }

  #inProperties(properties: Properties, search: Search): Loss | undefined {
    if (!search.copy.deep || (search.copy.kind === 'json' && properties.has('toJSON'))) return undefined;
    return first([...properties], ([key, value]) => this.#in(value, search, typeof key === 'string' ? key : '[…]'));
  }

  #inVariable(node: TSESTree.Identifier, search: Search, key: string | undefined): Loss | undefined {
    const variable = variableAt(this.file.source, node, node.name);
    const value = variable && onlyValueOf(variable);
    if (!variable || !value) return this.#inChain(node, search, key);
    const properties = this.#propertiesOf(node, search);
    if (value.type === 'ObjectExpression') return this.#inProperties(properties, search);
    const isLiteral = value.type === 'ArrayExpression' || makesFunction(value);
    const inValue = isLiteral ? this.#in(value, search, key) : this.#inChain(node, search, key);
    return inValue ?? this.#inProperties(properties, search);
  }

  /** What an object is known to hold when it is copied: its literal, and then the writes to it before the copy. */
  #propertiesOf(expression: TSESTree.Node, search: Search): Properties {
    const node = unwrap(expression);
    const properties: Properties = new Map();
    const addAll = (source: TSESTree.Node): void => {
      const inner = search.depth < DEEPEST ? this.#propertiesOf(source, { ...search, depth: search.depth + 1 }) : [];
      for (const [key, value] of inner) properties.set(key, value);
    };
    for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
      if (property.type === 'SpreadElement') addAll(property.argument);
      else if (property.kind === 'init' && (!property.computed || keyName(property))) {
        properties.set(keyName(property) ?? property, property.value);
      }
    }
    const variable = node.type === 'Identifier' ? variableAt(this.file.source, node, node.name) : undefined;
    const value = variable && onlyValueOf(variable);
    if (value) addAll(value);
    for (const { identifier } of value ? variable.references : []) {
      const { keys, write } = writeThrough(identifier);
      if (!write || write.range[1] > search.at.range[0]) continue;
      const key = keys.join('.');
      if (write.type === 'CallExpression') write.arguments.slice(1).forEach(addAll);
      else if (write.type === 'AssignmentExpression') properties.set(key, write.right);
      else properties.delete(key);
    }
    return properties;
  }

  #inChain(node: TSESTree.Node, search: Search, key: string | undefined): Loss | undefined {
    const { file } = this;
    const uses = file.usesStartingAt(node).filter((use) => unwrap(file.nodeOf(use)).range[1] === node.range[1]);
    return first(uses, (use) => this.#inValue(file.name, use, search, key));
  }

  #inValue(file: string, value: Value, { copy }: Search, key: string | undefined): Loss | undefined {
    const { catalog } = this.file;
    const singleton = copiedSingleton(catalog, file, value, copy.kind);
    if (singleton) return this.isAllowed(singleton) ? undefined : { kind: 'singleton', name: singleton.displayName };
    const name = copy.kind === 'structured' ? ownFunctionOf(catalog, file, value, key) : undefined;
    return name === undefined ? undefined : { kind: 'ownMethod', name };
  }
}

function makesFunction(node: TSESTree.Node): boolean {
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  return node.type.includes('Function') || (callee?.type === 'MemberExpression' && keyName(callee) === 'bind');
}

/** The assignment, `delete` or `Object.assign` that starts at a name, and the properties on its way. */
function writeThrough(name: TSESTree.Node): { keys: string[]; write?: TSESTree.Node } {
  const keys: string[] = [];
  let node = withWrappers(name);
  while (node.parent?.type === 'MemberExpression' && node.parent.object === node) {
    const key = keyName(node.parent);
    if (key === undefined) return { keys };
    keys.push(key);
    node = withWrappers(node.parent);
  }
  const write = node.parent;
  const isWrite =
    keys.length > 0
      ? (write?.type === 'AssignmentExpression' && write.left === node) ||
        (write?.type === 'UnaryExpression' && write.operator === 'delete')
      : write?.type === 'CallExpression' &&
        write.arguments[0] === node &&
        write.callee.type === 'MemberExpression' &&
        keyName(write.callee) === 'assign';
  return isWrite ? { keys, write } : { keys };
}

/** The value of a variable that is never given another. */
function onlyValueOf({
  defs: [definition, ...others],
  references,
}: TSESLint.Scope.Variable): TSESTree.Node | undefined {
  if (!definition || others.length > 0 || references.some((each) => each.isWrite() && !each.init)) return undefined;
  const { node } = definition;
  if (definition.type === 'FunctionName') return node;
  return node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init
    ? unwrap(node.init)
    : undefined;
}

function first<Item>(items: readonly Item[], find: (item: Item, index: number) => Loss | undefined): Loss | undefined {
  for (const [index, item] of items.entries()) {
    const found = find(item, index);
    if (found) return found;
  }
  return undefined;
}
