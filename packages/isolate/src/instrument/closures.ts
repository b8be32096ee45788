// Lets a function that runs at load hand over the variables that its inner functions go on using.

import {
  ARGUMENT_MUTATORS,
  forEachBoundName,
  forEachChild,
  isFunction,
  ITERATION_METHODS,
  memberName,
  qualifiedName,
  SYNCHRONOUS_METHODS,
  unwrap,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { accessCode, isDirective, NOT_COVERED, objectCode, quote, RUNTIME, uncounted, type Insertion } from './code.js';

interface Local {
  isParameter: boolean;
  isConstant: boolean;
  /** Whether it may hold an object other than a function. */
  mayHoldData: boolean;
  isCaptured: boolean;
}

interface Frame {
  locals: Map<string, Local>;
  /** Whether the function may be called after the one around it has returned. */
  escapes: boolean;
  /** The variables of an async function or a generator are its work in progress, and are left alone. */
  pauses: boolean;
}

/** `owners` names the singletons among the variables of blocks and functions that run once. */
export function closureInsertions(statement: Node, owners: ReadonlyMap<string, string>): Insertion[] {
  const insertions: Insertion[] = [];
  const frames: Frame[] = [];

  const use = (name: string, isChanged: boolean, isAssigned: boolean): void => {
    const index = frames.findLastIndex(({ locals }) => locals.has(name));
    const local = frames[index]?.locals.get(name);
    if (!local || !frames.slice(index + 1).some(({ escapes }) => escapes)) return;
    if (isAssigned || (local.mayHoldData && (isChanged || !local.isParameter))) local.isCaptured = true;
  };

  const visitScope = (body: Node, parameters: Node[], frame: Omit<Frame, 'locals'>): void => {
    const locals = localsOf(parameters, body);
    frames.push({ ...frame, locals });
    for (const node of [...parameters, ...(isBlock(body) ? body.body : [body])]) visit(node, body);
    const runsOnce = frames.every(({ escapes }) => !escapes);
    frames.pop();
    const captured = [...locals].filter(([, { isCaptured }]) => isCaptured);
    if (captured.length > 0 && !frame.pauses)
      insertions.push(...handOver(body, captured, runsOnce ? owners : undefined));
  };

  const visit = (node: Node, parent: Node | undefined): void => {
    if (isFunction(node)) {
      const isCalledAtOnce = parent?.type === 'CallExpression' && unwrap(parent.callee) === node;
      const escapes = !isCalledAtOnce && !isIterationCallback(parent);
      if (node.body) visitScope(node.body, node.params, { escapes, pauses: node.async || node.generator });
      return;
    }
    if (isBlock(node)) return visitScope(node, [], { escapes: false, pauses: frames.at(-1)?.pauses ?? false });
    if (node.type === 'PropertyDefinition' && !node.static && node.value) {
      // An instance field's value is worked out for each object, as if in the constructor.
      return visitScope(node.value, [], { escapes: true, pauses: false });
    }
    if (node.type === 'Identifier') return use(node.name, false, false);
    for (const target of changedBy(node)) {
      const base = baseOf(target);
      if (base.type === 'Identifier') use(base.name, true, base === unwrap(target));
      else forEachBoundName(base, ({ name }) => use(name, true, true));
    }
    const [first] =
      node.type === 'CallExpression' && ARGUMENT_MUTATORS.has(qualifiedName(node.callee) ?? '') ? node.arguments : [];
    const changed = first && baseOf(first);
    if (changed?.type === 'Identifier') use(changed.name, true, false);
    forEachChild(node, (child) => {
      const isKey = ('property' in node && child === node.property) || ('key' in node && child === node.key);
      if (!isKey || ('computed' in node && node.computed)) visit(child, node);
    });
  };

  visit(statement, undefined);
  return insertions;
}

function handOver(body: Node, captured: [string, Local][], owners?: ReadonlyMap<string, string>): Insertion[] {
  const variables = captured.map(([name, { isConstant }]) =>
    objectCode({
      name: quote(name),
      owner: owners?.has(name) && quote(owners.get(name)),
      ...accessCode(name, isConstant, uncounted),
    }),
  );
  const call = `${RUNTIME}.closure?.([${variables.join()}])`;
  if (!isBlock(body)) {
    return [
      [body.start, `(${call},`],
      [body.end, ')'],
    ];
  }
  // A static block starts at its keyword, and has a statement since it has a variable.
  const start = body.type === 'StaticBlock' ? body.body[0]!.start : body.start + 1;
  return [[body.body.findLast(isDirective)?.end ?? start, `;${NOT_COVERED}${call};`]];
}

function localsOf(parameters: Node[], body: Node): Map<string, Local> {
  const locals = new Map<string, Local>();
  const add = (pattern: Node, local: Omit<Local, 'isCaptured'>): void =>
    forEachBoundName(pattern, ({ name }) => name !== 'this' && locals.set(name, { ...local, isCaptured: false }));
  for (const parameter of parameters) add(parameter, { isParameter: true, isConstant: false, mayHoldData: true });
  for (const statement of isBlock(body) ? body.body : []) {
    if (statement.type !== 'VariableDeclaration') continue;
    const isConstant = statement.kind !== 'let' && statement.kind !== 'var';
    for (const { id, init } of statement.declarations) {
      const mayHoldData =
        !isConstant || !(isFunction(init) || init?.type === 'Literal' || init?.type === 'TemplateLiteral');
      add(id, { isParameter: false, isConstant, mayHoldData });
    }
  }
  return locals;
}

function isBlock(node: Node): node is Node & { type: 'BlockStatement' | 'StaticBlock' } {
  return node.type === 'BlockStatement' || node.type === 'StaticBlock';
}

function isIterationCallback(parent: Node | undefined): boolean {
  const method = (parent?.type === 'CallExpression' && memberName(unwrap(parent.callee))) || '';
  return ITERATION_METHODS.has(method) || SYNCHRONOUS_METHODS.has(method);
}

/** What a node assigns, deletes or calls a method of. */
function changedBy(node: Node): Node[] {
  if (node.type === 'AssignmentExpression') return [node.left];
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return [node.argument];
  if (node.type !== 'CallExpression') return [];
  const callee = unwrap(node.callee);
  return callee.type === 'MemberExpression' ? [callee] : [];
}

function baseOf(node: Node): Node {
  const inner = unwrap(node);
  return inner.type === 'MemberExpression' ? baseOf(inner.object) : inner;
}
