import { forEachBoundName, isFunction, stringValue } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Edit } from './edits.js';
import { nodesIn, someBelow } from './nodes.js';
import type { NameNode } from './scopes.js';
import { ancestry, descend, type Tree } from './tree.js';

/** Whether code has a name: as a variable, a type, a member or a quoted key. Comments and longer strings do not count. */
export function hasName(code: Node, name: string): boolean {
  return someBelow(code, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name === name;
    return (node.type === 'PrivateIdentifier' ? `#${node.name}` : stringValue(node)) === name;
  });
}

/** Every identifier below a node that refers to something by name, and does not declare it. */
export function namesIn(root: Node): NameNode[] {
  const found: NameNode[] = [];
  descend(root, (node) => {
    if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && isReference(node)) found.push(node);
  });
  return found;
}

function isReference(node: NameNode): boolean {
  const parent = node.parent as Node & Record<string, unknown>;
  const isPlainKey = (parent.key === node || parent.property === node) && !parent.computed;
  if (isPlainKey && parent.value !== node) return false;
  if (parent.type === 'TSQualifiedName') return parent.left === node;
  if (parent.type === 'ExportSpecifier')
    return parent.local === node && !(parent.parent as { source?: unknown }).source;
  if (node.type === 'JSXIdentifier')
    return parent.type === 'JSXMemberExpression' || (parent.type !== 'JSXAttribute' && /^[^a-z]/.test(node.name));
  const isSignature = parent.type.startsWith('TS') && [parent.params, parent.parameters].flat().includes(node);
  return (
    !isSignature &&
    parent.id !== node &&
    parent.label !== node &&
    !/^Import\w*Specifier$|^MetaProperty$|^TSTypePredicate$/.test(parent.type)
  );
}

/** Whether a name means what it does at the top of its file. */
export function isUnshadowed(node: NameNode): boolean {
  return !ancestry(node)
    .slice(1, -1)
    .some((scope) => declares(scope, node));
}

/** Whether a name of the file's top level would mean the same if it were written at a node. */
export function isVisibleAt(name: string, { parent, start }: Node): boolean {
  return isUnshadowed({ type: 'Identifier', name, parent, start } as NameNode);
}

/** Puts an expression in the place of a name. In `{ name }` and `{ name = 1 }` the name stays as the key. */
export function replaceName(tree: Tree, node: Node, text: string): Edit {
  const { parent } = node.parent?.type === 'AssignmentPattern' && node.parent.left === node ? node.parent : node;
  return tree.replace(node, parent?.type === 'Property' && parent.shorthand ? `${tree.textOf(node)}: ${text}` : text);
}

/** Whether a node is a scope with a variable of this name, for code at that offset. */
export function declares(scope: Node, { name, start }: Pick<NameNode, 'name' | 'start'>): boolean {
  let found = false;
  const bind = (pattern: Node | null | undefined): void => {
    if (pattern) forEachBoundName(pattern, (id) => (found ||= id.name === name));
  };
  const bindStatement = (node: Node | null): void => {
    if (node?.type === 'VariableDeclaration') node.declarations.forEach(({ id }) => bind(id));
    else if (node?.type === 'ExportNamedDeclaration') bindStatement(node.declaration);
    else if (node && /^(Function|Class|TSEnum)Declaration$/.test(node.type) && 'id' in node) bind(node.id);
  };
  if (isFunction(scope)) {
    scope.params.forEach(bind);
    if (scope.type === 'FunctionExpression') bind(scope.id);
    const { body } = scope;
    if (body && body.start <= start) {
      descend(body, (node) => {
        if (node.type === 'VariableDeclaration' && node.kind === 'var') bindStatement(node);
        return !/Expression$|^FunctionDeclaration$/.test(node.type);
      });
    }
  } else if (scope.type === 'BlockStatement' || scope.type === 'StaticBlock' || scope.type === 'TSModuleBlock') {
    scope.body.forEach(bindStatement);
  } else if (scope.type === 'SwitchStatement') {
    scope.cases.forEach(({ consequent }) => consequent.forEach(bindStatement));
  } else if (scope.type === 'ForStatement') {
    bindStatement(scope.init);
  } else if (scope.type === 'ForInStatement' || scope.type === 'ForOfStatement') {
    bindStatement(scope.left);
  } else if (scope.type === 'CatchClause') {
    bind(scope.param);
  } else if (scope.type === 'ClassExpression') {
    bind(scope.id);
  }
  return found;
}

/** The function, class body or file that gives `this` its meaning at a node. */
export function thisOwnerOf(node: Node): Node {
  const nodes = ancestry(node).slice(1);
  return nodes.find(({ type }) =>
    /^(Function(Expression|Declaration)|PropertyDefinition|AccessorProperty|StaticBlock|Program)$/.test(type),
  ) as Node;
}

/** The `this`, `super` and `new.target` that belong to a function, or to the code around an arrow function. */
export function ownThisIn(code: Node): Node[] {
  return nodesIn(code).filter((node) => {
    if (!/^(ThisExpression|Super)$/.test(node.type) && !(node.type === 'MetaProperty' && node.meta.name === 'new'))
      return false;
    const owner = thisOwnerOf(node);
    return owner === code || (owner.start <= code.start && owner.end >= code.end);
  });
}
