import type { Node } from 'oxc-parser';
import { reachable } from '../collections.js';
import { functionIn } from '../facts/members.js';
import { CALL, type Binding, type FunctionFact, type Use } from '../facts/types.js';
import { runnerOf, usesWithin } from '../facts/values.js';
import type { Catalog } from '../singletons/catalog.js';
import { lastName } from '../syntax/expressions.js';
import { nodeOfFunction, type NodeFinder, type Trees } from '../syntax/located.js';
import { forEachChild, isFunction, startOf, unwrap } from '../syntax/nodes.js';

const UNSURE = /^(Try|While|DoWhile|ForIn|ForOf|Labeled)Statement$|^(Chain|Class)|^AssignmentPattern$/;

/** Whether every call that can reach a variable sets it before it reads it, so that no call sees what the last one left. */
export function isScratch({ uses }: Catalog, trees: Trees, variable: Binding): boolean {
  const usesOf = (binding: Binding): Use[] =>
    uses.usesOf(binding, binding.file).flatMap(({ use }) => (use.aliased ? [] : use));
  const own = variable.reassigned && !variable.exported ? usesOf(variable) : [];
  if (own.every(({ to }) => to.role === 'assigned')) return false;
  const isCall = ({ path }: Use): boolean => path[0] === CALL;
  const callsOf = ({ binding }: FunctionFact): Use[] | undefined => {
    const mentions = binding && !binding.exported && !binding.reassigned ? usesOf(binding) : [];
    return mentions.length > 0 && mentions.every((use) => isCall(use) && runnerOf(use.fn)) ? mentions : undefined;
  };
  const runners = (list: Use[]): (FunctionFact | undefined)[] => list.map(({ fn }) => runnerOf(fn));
  // What one function alone uses should be its local variable, which is quickly done.
  if (new Set(runners(own)).size < 2) return false;
  const reaching = [...reachable(runners(own), (fn) => (fn ? runners(callsOf(fn) ?? []) : []))];
  // Another call may come in while this one waits.
  if (!reaching.every((fn): fn is FunctionFact => fn !== undefined && !fn.async)) return false;
  const nodeAt = trees(variable.file);
  if (!nodeAt) return false;
  const search = new UnsetPaths(nodeAt, variable, reaching);
  return reaching.every((fn) => callsOf(fn) || search.isSetBeforeRead(fn));
}

/** Follows the paths through a call on which a variable has not been set yet. Each method says whether one goes on. */
class UnsetPaths {
  readonly #uses = new Map<number, Use>();
  readonly #entered = new Map<FunctionFact, boolean>();
  /** What was just given to other variables, as far as it decides `cursor < length`. */
  readonly #known = new Map<Binding, 'negative' | 'length'>();
  #isRead = false;
  #returns = false;
  #breaks = false;

  constructor(
    private readonly nodeAt: NodeFinder,
    private readonly variable: Binding,
    private readonly functions: FunctionFact[],
  ) {
    for (const use of functions.flatMap(usesWithin)) if (!use.aliased) this.#uses.set(use.start, use);
  }

  isSetBeforeRead(fn: FunctionFact): boolean {
    this.#entered.clear();
    this.#known.clear();
    this.#call(fn);
    return !this.#isRead;
  }

  #call(fn: FunctionFact): boolean {
    const known = this.#entered.get(fn);
    if (known !== undefined) return known;
    this.#entered.set(fn, true);
    const code = nodeOfFunction(this.nodeAt, fn);
    if (!code?.body || code.generator) return (this.#isRead = true);
    const outer = this.#returns;
    this.#returns = false;
    const staysUnset = this.#all([...code.params, code.body]) || this.#returns;
    this.#returns = outer;
    // What was known on the way in may not hold at the next call.
    if (!staysUnset) this.#entered.delete(fn);
    return staysUnset;
  }

  #all(nodes: (Node | null | undefined)[]): boolean {
    return nodes.every((node) => !node || this.#step(node));
  }

  /** Code that may be left out, cut short or repeated sets nothing for sure. */
  #maybe(nodes: (Node | null | undefined)[]): true {
    for (const node of nodes) this.#branch(node);
    return true;
  }

  #branch(...nodes: (Node | null | undefined)[]): boolean {
    this.#known.clear();
    const goesOn = this.#all(nodes);
    this.#known.clear();
    return goesOn;
  }

  #step(node: Node): boolean {
    switch (node.type) {
      case 'Identifier':
        this.#isRead ||= this.#rootOf(node) === this.variable;
        return true;
      case 'AssignmentExpression':
        return this.#assign(node);
      case 'CallExpression':
        return this.#invoke(node);
      case 'IfStatement':
      case 'ConditionalExpression':
        if (!this.#step(node.test)) return false;
        if (this.#isTrue(node.test)) return this.#step(node.consequent);
        return [this.#branch(node.consequent), this.#branch(node.alternate)].includes(true);
      case 'LogicalExpression':
        return this.#step(node.left) && this.#maybe([node.right]);
      case 'SwitchStatement':
        return this.#step(node.discriminant) && this.#switch(node);
      case 'ReturnStatement':
        if (this.#all([node.argument])) this.#returns = true;
        return false;
      case 'ThrowStatement':
        this.#step(node.argument);
        return false;
      case 'BreakStatement':
      case 'ContinueStatement':
        this.#breaks = true;
        return false;
      case 'ForStatement':
        return this.#all([node.init]) && this.#maybe([node.test, node.body, node.update]);
      default: {
        const children: Node[] = [];
        forEachChild(node, (child) => children.push(child));
        if (isFunction(node)) return this.#callback(children);
        if (node.type === 'UpdateExpression') this.#known.clear();
        return UNSURE.test(node.type) ? this.#maybe(children) : this.#all(children);
      }
    }
  }

  #assign({ left, operator, right }: Node & { type: 'AssignmentExpression' }): boolean {
    const root = operator === '=' ? this.#rootOf(left) : undefined;
    if (!root) return this.#maybe([left, right]);
    if (!this.#step(right)) return false;
    let value = unwrap(right);
    while (value.type === 'AssignmentExpression' && value.operator === '=') value = value.right;
    const negated = value.type === 'UnaryExpression' && value.operator === '-' ? value.argument : undefined;
    if (negated?.type === 'Literal' && Number(negated.value) > 0) this.#known.set(root, 'negative');
    else if (value.type === 'MemberExpression' && lastName(value) === 'length') this.#known.set(root, 'length');
    else this.#known.delete(root);
    return root !== this.variable;
  }

  #invoke({ callee, arguments: given }: Node & { type: 'CallExpression' }): boolean {
    if (!this.#all([callee, ...given])) return false;
    const fn = functionIn(this.#rootOf(callee)?.value);
    return fn && this.functions.includes(fn) ? this.#call(fn) : this.#maybe([]);
  }

  #switch({ cases }: Node & { type: 'SwitchStatement' }): boolean {
    const outer = this.#breaks;
    this.#breaks = false;
    // A case that falls through is followed from the start of the next.
    const ends = cases.map(({ test, consequent }) => this.#maybe([test]) && this.#branch(...consequent));
    const goesOn = this.#breaks || ends.at(-1) || cases.every(({ test }) => test);
    this.#breaks ||= outer;
    return goesOn;
  }

  #callback(parts: Node[]): true {
    const outer = this.#returns;
    this.#maybe(parts);
    this.#returns = outer;
    return true;
  }

  #isTrue(test: Node): boolean {
    if (test.type !== 'BinaryExpression' || test.operator !== '<') return false;
    const [left, right] = [test.left, test.right].map((side) => this.#rootOf(side));
    return !!left && !!right && this.#known.get(left) === 'negative' && this.#known.get(right) === 'length';
  }

  #rootOf(node: Node): Binding | undefined {
    const root = node.type === 'Identifier' ? this.#uses.get(startOf(node))?.root : undefined;
    return root?.kind === 'binding' ? root : undefined;
  }
}
