// Lets a function that runs at load hand over the variables that its inner functions go on using.

import { forEachBoundName, forEachChild, isFunction, keyName, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { accessCode, isDirective, NOT_COVERED, objectCode, quote, RUNTIME, uncounted, type Insertion } from './code.js';

/** Methods that are done with their callback when they return. */
const ITERATES = new Set(
  'every filter find findIndex findLast flatMap forEach from map reduce replace replaceAll some sort toSorted'.split(
    ' ',
  ),
);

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
}

/**
 * Names are looked up by function, not by block. A name that a block shadows at worst has a variable watched that
 * never changes. `owners` names the singletons among the variables of functions that are called at once.
 */
export function closureInsertions(statement: Node, owners: ReadonlyMap<string, string>): Insertion[] {
  const insertions: Insertion[] = [];
  const frames: Frame[] = [];

  const use = (name: string, isChanged: boolean, isAssigned: boolean): void => {
    const index = frames.findLastIndex(({ locals }) => locals.has(name));
    const local = frames[index]?.locals.get(name);
    if (!local || !frames.slice(index + 1).some(({ escapes }) => escapes)) return;
    if (isAssigned || (local.mayHoldData && (isChanged || !local.isParameter))) local.isCaptured = true;
  };

  const visitFunction = (fn: FunctionNode, parent: Node | undefined): void => {
    const isCalledAtOnce = parent?.type === 'CallExpression' && unwrap(parent.callee) === fn;
    const locals = localsOf(fn);
    frames.push({ locals, escapes: !isCalledAtOnce && !isIterationCallback(parent) });
    forEachChild(fn, (child) => visit(child, fn));
    frames.pop();
    // The variables of a function that pauses are its own work in progress.
    if (fn.async || fn.generator) return;
    const isMadeOnce = isCalledAtOnce && frames.every(({ escapes }) => !escapes);
    const captured = [...locals].filter(([, { isCaptured }]) => isCaptured);
    if (captured.length > 0) insertions.push(...handOver(fn, captured, isMadeOnce ? owners : undefined));
  };

  const visit = (node: Node, parent: Node | undefined): void => {
    if (isFunction(node)) return visitFunction(node, parent);
    if (node.type === 'Identifier') return use(node.name, false, false);
    for (const target of changedBy(node)) {
      const base = baseOf(target);
      if (base.type === 'Identifier') use(base.name, true, base === unwrap(target));
      else forEachBoundName(base, ({ name }) => use(name, true, true));
    }
    forEachChild(node, (child) => {
      const isKey = ('property' in node && child === node.property) || ('key' in node && child === node.key);
      if (!isKey || ('computed' in node && node.computed)) visit(child, node);
    });
  };

  visit(statement, undefined);
  return insertions;
}

function handOver(
  { body }: FunctionNode,
  captured: [string, Local][],
  owners?: ReadonlyMap<string, string>,
): Insertion[] {
  if (!body) return [];
  const variables = captured.map(([name, { isConstant }]) =>
    objectCode({
      name: quote(name),
      owner: owners?.has(name) && quote(owners.get(name)),
      ...accessCode(name, isConstant, uncounted),
    }),
  );
  const call = `${RUNTIME}.closure?.([${variables.join()}])`;
  if (body.type !== 'BlockStatement') {
    return [
      [body.start, `(${call},`],
      [body.end, ')'],
    ];
  }
  return [[body.body.findLast(isDirective)?.end ?? body.start + 1, `;${NOT_COVERED}${call};`]];
}

function localsOf({ params, body }: FunctionNode): Map<string, Local> {
  const locals = new Map<string, Local>();
  const add = (pattern: Node, local: Omit<Local, 'isCaptured'>): void =>
    forEachBoundName(pattern, ({ name }) => name !== 'this' && locals.set(name, { ...local, isCaptured: false }));
  for (const parameter of params) add(parameter, { isParameter: true, isConstant: false, mayHoldData: true });
  for (const statement of body?.type === 'BlockStatement' ? body.body : []) {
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

function isIterationCallback(parent: Node | undefined): boolean {
  const callee = parent?.type === 'CallExpression' ? unwrap(parent.callee) : undefined;
  return callee?.type === 'MemberExpression' && ITERATES.has(keyName(callee.property, callee.computed) ?? '');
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
