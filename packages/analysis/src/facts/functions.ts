import type { Node } from 'oxc-parser';
import { endOf, forEachBoundName, isFunction, startOf, type FunctionNode } from '../syntax/nodes.js';
import { evaluate } from './expressions.js';
import { memosOf } from './memos.js';
import { bindPattern } from './patterns.js';
import { declare, declareOwnName, enterScope, hoist, hoistVars } from './scopes.js';
import { visitStatements } from './statements.js';
import { typeHint } from './type-hints.js';
import type { Binding, ClassFact, FunctionFact, Reference, Value } from './types.js';
import { reference } from './values.js';
import { RETURNED, type Walk } from './walk.js';

export interface FunctionContext {
  name?: string;
  kind?: FunctionFact['kind'];
  binding?: Binding;
  class?: ClassFact;
  static?: boolean;
  /** What `this` is inside. An arrow function keeps the `this` around it unless this is set. */
  self?: Reference;
  passedTo?: Reference;
  immediate?: boolean;
  /** Whether it runs exactly once, at load, so that its variables are bindings. */
  once?: boolean;
  firstArgument?: Value;
}

/** Runs `visit` inside a new function, which need not be one in the source: a field's value counts too. */
export function withinFunction(walk: Walk, node: Node, context: FunctionContext, visit: () => void): FunctionFact {
  const isArrow = node.type === 'ArrowFunctionExpression';
  const fn: FunctionFact = {
    file: walk.facts.file,
    name: walk.pool.name(context.name),
    kind: context.kind ?? (isArrow ? 'arrow' : 'function'),
    start: startOf(node),
    end: endOf(node),
    parent: walk.fn,
    class: context.class,
    static: context.static ?? false,
    binding: context.binding,
    async: isFunction(node) && node.async,
    parameterCount: 0,
    passedTo: context.passedTo,
    immediate: context.immediate ?? false,
    loadOnly: false,
    throws: false,
    closureWrite: undefined,
    writesCaptured: false,
    thisUses: undefined,
    memos: undefined,
    returns: [],
    returnType: undefined,
    uses: [],
    children: [],
  };
  walk.facts.functions.push(fn);
  walk.fn?.children.push(fn);
  const outerSelf = walk.self;
  const outerScope = enterScope(walk);
  walk.fn = fn;
  walk.self = context.self ?? (isArrow ? outerSelf : undefined);
  visit();
  fn.uses = walk.pool.finished(fn.uses);
  fn.returns = walk.pool.finished(fn.returns);
  fn.children = walk.pool.finished(fn.children);
  walk.fn = fn.parent;
  walk.self = outerSelf;
  walk.scope = outerScope;
  return fn;
}

export function visitFunction(walk: Walk, node: FunctionNode, context: FunctionContext): Value & { kind: 'function' } {
  const fn = withinFunction(walk, node, context, () => {
    visitParameters(walk, node, context);
    walk.scope.once = context.once ?? false;
    const { body } = node;
    if (body?.type === 'BlockStatement') visitBody(walk, body.body);
    else if (body) walk.fn?.returns.push(evaluate(walk, body, RETURNED));
  });
  fn.name ??= node.id?.name;
  fn.returnType = typeHint(walk, node.returnType);
  fn.memos = memosOf(node, fn);
  if (fn.memos) {
    for (const value of fn.returns) if (value.kind === 'class') value.class.memos = fn.memos;
  }
  return { kind: 'function', fn };
}

export function visitBody(walk: Walk, statements: readonly Node[]): void {
  hoist(walk, statements);
  if (walk.hasVars) hoistVars(walk, statements);
  visitStatements(walk, statements);
}

function visitParameters(walk: Walk, node: FunctionNode, { firstArgument, binding }: FunctionContext): void {
  const fn = walk.fn as FunctionFact;
  const { params } = node;
  const parameters = params[0]?.type === 'Identifier' && params[0].name === 'this' ? params.slice(1) : params;
  fn.parameterCount = parameters.length;
  for (const parameter of parameters) forEachBoundName(parameter, (name) => declare(walk, name, 'let'));
  parameters.forEach((parameter, index) => {
    const given = index === 0 ? firstArgument : undefined;
    bindPattern(walk, parameter, given ?? reference({ kind: 'parameter', fn, index }), 'parameter');
  });
  if (node.type === 'FunctionExpression' && node.id) declareOwnName(walk, node.id.name, binding);
}
