import {
  CALL,
  functionIn,
  NEW,
  ownMembers,
  qualifiedName,
  reachable,
  unwrap,
  usesWithin,
  type Binding,
  type FunctionFact,
  type Member,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../syntax/edits.js';
import { isEmptyValue, isOptional, isSameCode, someBelow, statementsOf } from '../../syntax/nodes.js';
import { isTopLevel } from '../../syntax/scopes.js';
import { ancestry, descend, type Tree } from '../../syntax/tree.js';
import { assignmentOf, isAssignment, type FieldUse, type StateField } from './fields.js';
import { emptyContainerOf } from './initial-values.js';

/** A function of the author's that can be called with no arguments, and is done when it returns. */
export interface Callable {
  fn: FunctionFact;
  name: string;
  isMember: boolean;
  isPublic: boolean;
  statements: Node[];
}

const GENERAL_RESET = /^[_#]*reset(All|State|Instance|Singleton)?(For(Unit)?Test(s|ing)?)?_*$/i;
const MOST_KEPT_VARIABLES = 3;
const BRANCH = /^(If|For\w*|While|Switch)Statement$|^(Logical|Conditional)Expression$|^CatchClause$/;

/** Whether a name says that the function resets all, as `resetPassword` does not. */
export function isGeneralResetName(name: string): boolean {
  return GENERAL_RESET.test(name);
}

function callable(tree: Tree, fn: FunctionFact | undefined, rest: Omit<Callable, 'fn' | 'statements'>): Callable[] {
  const node = fn && !fn.async && fn.uses.length > 0 && fn.file === tree.file ? tree.functionNode(fn) : undefined;
  if (!fn || !node?.body || node.generator || !node.params.every(isOptional)) return [];
  return [{ ...rest, fn, statements: statementsOf(node.body) }];
}

export function callableMembers(tree: Tree, members: readonly Member[]): Callable[] {
  return members
    .filter(({ kind }) => kind === 'method' || kind === 'field')
    .flatMap(({ name, value, access }) =>
      callable(tree, functionIn(value), { name, isMember: true, isPublic: access === 'public' }),
    );
}

/** Those of a class or object, and then those of its file. */
export function callablesOf(tree: Tree, holder: Binding | undefined): Callable[] {
  const functions = tree.facts.bindings
    .filter(({ topLevel, declaration, reassigned }) => topLevel && declaration !== 'export' && !reassigned)
    .flatMap(({ name, value, exported }) =>
      callable(tree, functionIn(value), { name, isMember: false, isPublic: exported }),
    );
  return [...callableMembers(tree, holder ? ownMembers(holder) : []), ...functions];
}

/** The uses of a field that run whenever a function does, in it or in what it calls in its file. */
export function certainUses(project: Project, fn: FunctionFact, field: StateField): FieldUse[] {
  const tree = project.tree(fn.file);
  const runs = (use: Use): boolean => alwaysRuns(tree, use, field);
  const called = reachable([fn], ({ uses }) =>
    uses.flatMap((use) => {
      const callee =
        use.path.at(-1) === CALL && project.linker.functionOf(fn.file, { root: use.root, path: use.path.slice(0, -1) });
      return callee && callee.file === fn.file && !callee.async && runs(use) ? callee : [];
    }),
  );
  return field.uses.filter(({ use }) => use.fn && called.has(use.fn) && runs(use));
}

/** Whether a function always leaves a field as it was after load. One that only disposes of its object does not. */
export function restoresField(project: Project, fn: FunctionFact, field: StateField): boolean {
  const uses = certainUses(project, fn, field);
  // Loading, or the constructor, has called this very function.
  if (field.isBuiltAtLoad)
    return uses.some(isAssignment) && field.loadWrites.every((write) => uses.some(({ use }) => use === write));
  const last = uses.findLast((each) => isAssignment(each) || field.changes.includes(each));
  if (!last) return false;
  const tree = project.tree(last.use.file);
  const value = assignmentOf(tree, last.use)?.right;
  const container = emptyContainerOf(project, field.tree, field.initial);
  if (!isAssignment(last)) {
    const isTruncated = last.rest.join() === 'length' && value?.type === 'Literal' && value.value === 0;
    return container === 'array' ? isTruncated : container === 'collection' && last.rest[0] === 'clear';
  }
  if (isEmptyValue(field.initial))
    return last.use.to.role === 'deleted' || (value !== undefined && isEmptyValue(value));
  if (!value || !field.initial || last.use.to.operator !== '=') return false;
  return container
    ? emptyContainerOf(project, tree, value) === container
    : isSameCode(unwrap(value), unwrap(field.initial));
}

/** Whether a function empties a lazy slot, or gives an eager one a new instance. */
export function resetsSlot(project: Project, fn: FunctionFact, slot: StateField, isEager: boolean): boolean {
  const value = certainUses(project, fn, slot).findLast(isAssignment)?.use.to;
  if (!value) return false;
  return isEager
    ? value.value?.kind === 'reference' && value.value.path.at(-1) === NEW
    : (value.value?.kind ?? 'empty') === 'empty';
}

/** Whether a function has one statement for each of these fields, and calls nothing that could do more. */
export function onlyWrites({ fn, statements }: Callable, fields: readonly StateField[]): boolean {
  const isOwn = (use: Use): boolean => fields.some(({ uses }) => uses.some((each) => each.use === use));
  return statements.length === fields.length && usesWithin(fn).every((use) => isOwn(use) || !use.path.includes(CALL));
}

/**
 * Whether loading calls a function to work out many variables, and calling it again does no more than that. It reads no
 * state of the project and no global, so it gives what a new process would have.
 */
export function worksOutVariables(project: Project, tree: Tree, { fn, name, statements }: Callable): boolean {
  const node = tree.functionNode(fn);
  const isCalledAtLoad = tree.program.body.some((statement) => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    return call?.type === 'CallExpression' && call.arguments.length === 0 && qualifiedName(call.callee) === name;
  });
  // `if (notify) …` does nothing where that parameter is left out.
  const isOff = (statement: Node): boolean =>
    statement.type === 'IfStatement' &&
    !statement.alternate &&
    (node?.params ?? []).some(
      (each) =>
        each.type === 'AssignmentPattern' &&
        each.right.type === 'Literal' &&
        each.right.value === false &&
        qualifiedName(each.left) === qualifiedName(statement.test),
    );
  const assigned = new Set<Binding>();
  const isKnown = (use: Use): boolean => {
    const { root } = use;
    if (root.kind !== 'binding') return false;
    if (root.declaration === 'import') return project.linker.resolveUse(use)?.kind === 'package';
    return assigned.has(root) || (root.value.kind === 'primitive' && !root.reassigned);
  };
  const assignsOnly = (statement: Node): boolean => {
    const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (step?.type !== 'AssignmentExpression' || step.operator !== '=') return false;
    const root = fn.uses.find(({ start, path }) => start === step.start && path.length === 0)?.root;
    const reads = fn.uses.filter(({ start }) => isWithin(step.right, start));
    const names = tree.scopes.freeReferencesIn(step.right);
    const isPlain = !someBelow(step.right, ({ type }) =>
      /Function|^(New|Object|Array|Assignment|Update)Expression$/.test(type),
    );
    if (
      root?.kind !== 'binding' ||
      !isPlain ||
      !reads.every(isKnown) ||
      !names.every(({ variable }) => variable && isTopLevel(variable))
    )
      return false;
    assigned.add(root);
    return true;
  };
  return (
    isCalledAtLoad &&
    statements.every((each) => isOff(each) || assignsOnly(each)) &&
    assigned.size > MOST_KEPT_VARIABLES
  );
}

/** Whether a use depends on nothing but that the field is filled. */
function alwaysRuns(tree: Tree, use: Use, field: StateField): boolean {
  const body = use.fn && tree.functionNode(use.fn)?.body;
  if (!body) return false;
  const asksForField = (node: Node): boolean =>
    node.type === 'IfStatement' &&
    field.uses.some((each) => each.use.file === tree.file && isWithin(node.test, each.use.start)) &&
    !someBelow(node.test, ({ type }) => type === 'LogicalExpression' || type === 'CallExpression');
  let mayLeave = false;
  for (const statement of statementsOf(body).filter(({ end }) => end <= use.start)) {
    descend(statement, (node) => {
      mayLeave ||= node.type === 'ReturnStatement' || node.type === 'ThrowStatement';
      return !asksForField(node);
    });
  }
  const around = ancestry(tree.nodeAt(use.start)).filter(({ start }) => start >= body.start);
  return !mayLeave && around.every((node) => asksForField(node) || !BRANCH.test(node.type));
}
