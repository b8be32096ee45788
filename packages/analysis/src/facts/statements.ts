import type { ForInStatement, ForOfStatement, Node, VariableDeclaration } from 'oxc-parser';
import { startOf } from '../syntax/nodes.js';
import { visitClass } from './classes.js';
import { evaluate } from './expressions.js';
import { visitFunction } from './functions.js';
import { visitCommonJsExport } from './commonjs.js';
import { visitModuleStatement, visitNamespace } from './modules.js';
import { bindPattern, declareWith, elementOf } from './patterns.js';
import { declare, enterScope, hoist, lookUp } from './scopes.js';
import { forEachBoundName } from '../syntax/nodes.js';
import { PRIMITIVE, UNKNOWN } from './values.js';
import { DISCARDED, ITERATED, READ, RETURNED, SPREAD, STORED, TESTED, type Walk } from './walk.js';

export function visitStatements(walk: Walk, statements: readonly Node[]): void {
  for (const statement of statements) visitStatement(walk, statement);
}

export function visitStatement(walk: Walk, node: Node | null | undefined): void {
  if (!node) return;
  switch (node.type) {
    case 'ExpressionStatement':
      if (walk.fn || !visitCommonJsExport(walk, node.expression)) evaluate(walk, node.expression, DISCARDED);
      return;
    case 'VariableDeclaration':
      return visitVariables(walk, node);
    case 'ReturnStatement': {
      const value = node.argument && evaluate(walk, node.argument, RETURNED);
      if (value) walk.fn?.returns.push(value);
      return;
    }
    case 'IfStatement':
      evaluate(walk, node.test, TESTED);
      visitStatement(walk, node.consequent);
      return visitStatement(walk, node.alternate);
    case 'BlockStatement':
      return inBlock(walk, node.body, () => visitStatements(walk, node.body));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return visitDeclaration(walk, node);
    case 'ForOfStatement':
    case 'ForInStatement':
      return inBlock(walk, [node.left], () => visitIteration(walk, node));
    case 'ForStatement':
      return inBlock(walk, node.init ? [node.init] : [], () => {
        if (node.init?.type === 'VariableDeclaration') visitVariables(walk, node.init);
        else if (node.init) evaluate(walk, node.init, DISCARDED);
        if (node.test) evaluate(walk, node.test, TESTED);
        if (node.update) evaluate(walk, node.update, DISCARDED);
        visitStatement(walk, node.body);
      });
    case 'WhileStatement':
    case 'DoWhileStatement':
      evaluate(walk, node.test, TESTED);
      return visitStatement(walk, node.body);
    case 'SwitchStatement':
      evaluate(walk, node.discriminant, TESTED);
      return inBlock(
        walk,
        node.cases.flatMap((each) => each.consequent),
        () => visitStatements(walk, node.cases),
      );
    case 'SwitchCase':
      if (node.test) evaluate(walk, node.test, READ);
      return visitStatements(walk, node.consequent);
    case 'TryStatement':
      visitStatement(walk, node.block);
      visitStatement(walk, node.handler);
      return visitStatement(walk, node.finalizer);
    case 'CatchClause':
      return inBlock(walk, [], () => {
        if (node.param) forEachBoundName(node.param, (name) => declare(walk, name, 'let'));
        if (node.param && node.param.type !== 'Identifier') bindPattern(walk, node.param, UNKNOWN, 'declare');
        visitStatement(walk, node.body);
      });
    case 'ThrowStatement':
      if (walk.fn) walk.fn.throws = true;
      return void evaluate(walk, node.argument, STORED);
    case 'WithStatement':
      evaluate(walk, node.object, STORED);
      return visitStatement(walk, node.body);
    case 'LabeledStatement':
      return visitStatement(walk, node.body);
    case 'TSEnumDeclaration': {
      const binding = lookUp(walk, node.id.name)?.binding;
      if (binding) binding.value = PRIMITIVE;
      const { members } = node.body;
      return inBlock(walk, [], () => {
        // A member may name the others, which are no variables of the module.
        walk.scope.once = false;
        for (const { id } of members) if (id.type === 'Identifier') declare(walk, id, 'const');
        for (const { initializer } of members) if (initializer) evaluate(walk, initializer, READ);
      });
    }
    case 'TSModuleDeclaration':
      return visitNamespace(walk, node);
    default:
      return visitModuleStatement(walk, node);
  }
}

function inBlock(walk: Walk, declarations: readonly Node[], visit: () => void): void {
  const outer = enterScope(walk);
  hoist(walk, declarations);
  visit();
  walk.scope = outer;
}

function visitVariables(walk: Walk, node: VariableDeclaration): void {
  if (node.declare) return;
  for (const { id, init } of node.declarations) declareWith(walk, id, init);
}

function visitDeclaration(walk: Walk, node: Node & { type: string }): void {
  if (!('id' in node) || ('declare' in node && node.declare)) return;
  const name = node.id?.type === 'Identifier' ? node.id.name : undefined;
  const variable = name === undefined ? undefined : lookUp(walk, name);
  const binding = variable?.binding?.start === (node.id && startOf(node.id)) ? variable?.binding : undefined;
  let value = UNKNOWN;
  if (node.type === 'ClassDeclaration') value = visitClass(walk, node, binding);
  else if (node.type === 'FunctionDeclaration') value = visitFunction(walk, node, { name, binding });
  if (binding) binding.value = value;
  else if (variable) variable.value = value;
}

function visitIteration(walk: Walk, node: ForOfStatement | ForInStatement): void {
  const overKeys = node.type === 'ForInStatement';
  const source = evaluate(walk, node.right, overKeys ? SPREAD : ITERATED);
  const element = overKeys ? PRIMITIVE : elementOf(source);
  if (node.left.type !== 'VariableDeclaration') bindPattern(walk, node.left, element, 'assign');
  else for (const { id } of node.left.declarations) bindPattern(walk, id, element, 'declare');
  visitStatement(walk, node.body);
}
