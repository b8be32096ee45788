import type { Node } from 'oxc-parser';
import { forEachBoundName, startOf } from '../syntax/nodes.js';
import type { Binding } from './types.js';
import { EMPTY, UNKNOWN } from './values.js';
import type { Scope, ScopeEntry, Walk } from './walk.js';

export function enterScope(walk: Walk, once = false): Scope {
  const outer = walk.scope;
  walk.scope = { parent: outer, variables: undefined, once };
  return outer;
}

export function lookUp(walk: Walk, name: string): ScopeEntry | undefined {
  for (let scope: Scope | undefined = walk.scope; scope; scope = scope.parent) {
    const variable = scope.variables?.get(name);
    if (variable) return variable;
  }
  return undefined;
}

export function addBinding(walk: Walk, name: string, start: number, declaration: Binding['declaration']): Binding {
  const binding: Binding = {
    kind: 'binding',
    file: walk.facts.file,
    name: walk.pool.name(name),
    start,
    declaration,
    value: EMPTY,
    type: undefined,
    topLevel: !walk.scope.parent,
    exported: false,
    reassigned: false,
    loads: undefined,
    perComponent: false,
    inExportedObject: false,
    parked: undefined,
    merged: undefined,
  };
  walk.facts.bindings.push(binding);
  return binding;
}

export function declare(walk: Walk, id: Node & { name: string }, declaration: Binding['declaration']): void {
  const variables = (walk.scope.variables ??= new Map());
  if (variables.has(id.name)) return;
  const binding = walk.scope.once ? addBinding(walk, id.name, startOf(id), declaration) : undefined;
  variables.set(id.name, {
    binding,
    value: UNKNOWN,
    fn: walk.fn,
    isNamed: false,
    isDeclaration: declaration === 'function' || declaration === 'class',
  });
}

/** The name by which a class or a function expression knows itself, unless a parameter hides it. */
export function declareOwnName(walk: Walk, name: string, binding: Binding | undefined): void {
  const variables = (walk.scope.variables ??= new Map());
  if (!variables.has(name))
    variables.set(name, { binding, value: UNKNOWN, fn: walk.fn, isNamed: false, isDeclaration: false });
}

/** Declares what a list of statements binds, since code may refer to a name above its declaration. */
export function hoist(walk: Walk, statements: readonly Node[]): void {
  for (const statement of statements) hoistStatement(walk, statement);
}

/** A namespace of types may stand above the class or function that it merges with. */
function declareMerging(walk: Walk, id: Node & { name: string }, declaration: 'class' | 'function'): void {
  const earlier = walk.scope.variables?.get(id.name)?.binding;
  if (earlier?.declaration === 'namespace') Object.assign(earlier, { declaration, start: startOf(id) });
  else declare(walk, id, declaration);
}

function hoistStatement(walk: Walk, node: Node): void {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      if (node.declaration) hoistStatement(walk, node.declaration);
      return;
    case 'VariableDeclaration':
      if (node.kind === 'var' || node.declare) return;
      for (const { id } of node.declarations) {
        forEachBoundName(id, (name) => declare(walk, name, node.kind === 'let' ? 'let' : 'const'));
      }
      return;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      if (node.id && !node.declare)
        declareMerging(walk, node.id, node.type === 'ClassDeclaration' ? 'class' : 'function');
      return;
    case 'TSEnumDeclaration':
      return declare(walk, node.id, 'const');
    case 'TSModuleDeclaration':
      if (node.id.type === 'Identifier' && !node.declare) declare(walk, node.id, 'namespace');
      return;
    case 'ImportDeclaration':
      for (const { local } of node.specifiers) declare(walk, local, 'import');
      return;
    case 'TSImportEqualsDeclaration':
      return declare(walk, node.id, 'import');
  }
}

/** Declares the `var`s of a function or a file, however deep in blocks they are. */
export function hoistVars(walk: Walk, node: Node | readonly Node[] | null | undefined): void {
  if (!node) return;
  if (!('type' in node)) return node.forEach((each) => hoistVars(walk, each));
  switch (node.type) {
    case 'VariableDeclaration':
      if (node.kind !== 'var' || node.declare) return;
      for (const { id } of node.declarations) forEachBoundName(id, (name) => declare(walk, name, 'var'));
      return;
    case 'ExportNamedDeclaration':
      return hoistVars(walk, node.declaration);
    case 'IfStatement':
      hoistVars(walk, node.consequent);
      return hoistVars(walk, node.alternate);
    case 'ForStatement':
      hoistVars(walk, node.init);
      return hoistVars(walk, node.body);
    case 'ForInStatement':
    case 'ForOfStatement':
      hoistVars(walk, node.left);
      return hoistVars(walk, node.body);
    case 'TryStatement':
      hoistVars(walk, node.block);
      hoistVars(walk, node.handler?.body);
      return hoistVars(walk, node.finalizer);
    case 'SwitchStatement':
      return node.cases.forEach((each) => hoistVars(walk, each.consequent));
    case 'BlockStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
    case 'WithStatement':
      return hoistVars(walk, node.body);
  }
}
