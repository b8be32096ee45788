import { truthOf, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { contains } from '../../../syntax/edits.js';
import { isEmptyValue, isKey, someBelow, statementsOf } from '../../../syntax/nodes.js';
import { declarationsOf, type NameReference } from '../../../syntax/scopes.js';
import { idleValueOf, takesOptionsApart } from './idle-switches.js';
import { writtenIn, type AccessorPart, type AccessorParts } from './parts.js';
import { isSurelyObject, returnedExpression, soleResultOf } from './syntax.js';

/** An accessor that does nothing but build one object and keep it. */
export interface Memo {
  /** The expression that gives the object. */
  build: Node;
  /** The statements that run before it, and only with it. */
  preparation: Node[];
  parameters: FunctionNode['params'];
}

/** The values that the slot gets as its module loads. */
export function firstValuesOf(parts: AccessorParts): Node[] {
  const { slot, loadWrites } = parts;
  const writes = loadWrites.map((node) => (node.type === 'StaticBlock' ? (node.body[0] as Node) : node));
  const { value } = writtenIn(slot);
  return [...(value ? [value] : []), ...writes.map((each) => storedValue(parts, expressionOf(each)) ?? each)];
}

export function isBuiltAtLoad(parts: AccessorParts): boolean {
  return !firstValuesOf(parts).every(isEmptyValue);
}

/** `hasArguments` says whether any caller passes something to the accessor. */
export function memoOf(parts: AccessorParts, hasArguments: boolean): Memo | undefined {
  const { accessor, variables } = parts;
  const [first, ...others] = firstValuesOf(parts).filter((each) => !isEmptyValue(each));
  const fn = accessor?.fn;
  if (variables.length > 1 || others.length > 0 || fn?.generator || fn?.typeParameters) return undefined;
  if (first) {
    const isPlain = !fn || (!fn.async && !hasArguments && parts.isSlot(soleResultOf(fn)));
    return isPlain ? unlessTangled(parts, { build: first, preparation: [], parameters: [] }) : undefined;
  }
  return fn?.body ? lazyMemo(parts, fn, statementsOf(fn.body), hasArguments) : undefined;
}

/** An `init` that stores a new object, for an accessor that at most complains if there is none. */
export function initialiserOf(parts: AccessorParts, { fn }: AccessorPart): Memo | undefined {
  const { accessor, variables } = parts;
  const withoutCheck = (body: Node, throwsIfFilled: boolean): Node[] =>
    statementsOf(body).filter(
      (each, index) =>
        index > 0 ||
        each.type !== 'IfStatement' ||
        each.alternate ||
        statementsOf(each.consequent)[0]?.type !== 'ThrowStatement' ||
        stateTestedBy(parts, each.test) !== (throwsIfFilled ? 'filled' : 'empty'),
    );
  if (!fn?.body || fn.async || !accessor?.fn?.body || accessor.fn.async || variables.length > 1) return undefined;
  const [handed, ...rest] = withoutCheck(accessor.fn.body, false);
  const [stored, returned, ...more] = withoutCheck(fn.body, true);
  const build = storedValue(parts, expressionOf(stored) ?? returnedExpression(stored));
  const isPlain = rest.length + more.length === 0 && (!returned || parts.isSlot(returnedExpression(returned)));
  if (!build || !isPlain || !parts.isSlot(returnedExpression(handed)) || isBuiltAtLoad(parts)) return undefined;
  return unlessTangled(parts, { build, preparation: [], parameters: fn.params });
}

/** Whether an accessor hands out the slot as it finds it, filled or not. */
export function mayGiveEmpty(parts: AccessorParts, { body }: FunctionNode): boolean {
  const returned = body ? returnedExpression(statementsOf(body).at(-1)) : undefined;
  const mayFill = (node: Node): boolean => node.type === 'AssignmentExpression' || node.type === 'ThrowStatement';
  const isAsIs = returned !== undefined && unwrap(returned) === returned && parts.isSlot(returned);
  return isAsIs && !isBuiltAtLoad(parts) && !someBelow(body as Node, mayFill);
}

/** Whether a function only empties the slot. */
export function isReset(parts: AccessorParts, { fn }: AccessorPart): boolean {
  const [only, ...rest] = fn?.body ? statementsOf(fn.body) : [];
  const value = storedValue(parts, expressionOf(only));
  return value !== undefined && emptiesSlot(parts, value) && rest.length === 0 && !fn?.async && fn?.params.length === 0;
}

/** Whether storing a value makes the slot what it was at first. `slot === undefined` is not true of `null`. */
export function emptiesSlot(parts: AccessorParts, value: Node | undefined): boolean {
  if (!isEmptyValue(value)) return false;
  const isNull = value !== undefined && unwrap(value).type === 'Literal';
  const tellsApart = (node: Node): boolean => isStrictComparison(node) && someBelow(node, (each) => parts.isSlot(each));
  return isNull === startsNull(parts) || !parts.accessors.some(({ fn }) => fn && someBelow(fn, tellsApart));
}

function startsNull(parts: AccessorParts): boolean {
  return firstValuesOf(parts).some((each) => unwrap(each).type === 'Literal');
}

function lazyMemo(parts: AccessorParts, fn: FunctionNode, all: Node[], hasArguments: boolean): Memo | undefined {
  const { tree } = parts;
  const statements = !hasArguments && takesOptionsApart(tree, fn, all[0]) ? all.slice(1) : all;
  const isOff = (node: Node): boolean => !hasArguments && idleValueOf(tree, fn, node) === 'off';
  const [first, ...rest] = statements;
  const last = statements.at(-1);
  const finish = (build: Node | undefined, preparation: Node[]): Memo | undefined => {
    if (!build) return undefined;
    const heading = { start: fn.params[0]?.start ?? Infinity, end: first?.start ?? 0 };
    const isParameter = ({ variable }: NameReference): boolean =>
      variable !== undefined && declarationsOf(variable).some((each) => contains(heading, each));
    const isIdle =
      !hasArguments && ![build, ...preparation].some((each) => tree.scopes.referencesIn(each).some(isParameter));
    if (!isIdle && statements.length < all.length) return undefined;
    return unlessTangled(parts, { build, preparation, parameters: isIdle ? [] : fn.params });
  };
  if (rest.length === 0) return finish(storedIfEmpty(parts, returnedExpression(first)), []);
  if (first?.type !== 'IfStatement') {
    const isPair = rest.length === 1 && parts.isSlot(returnedExpression(last));
    return isPair ? finish(storedIfEmpty(parts, expressionOf(first)), []) : undefined;
  }
  const asked = first.alternate ? undefined : stateTestedBy(parts, first.test, isOff);
  const branch = statementsOf(first.consequent);
  const returnsEarly = asked === 'filled' && branch.length === 1 && parts.isSlot(returnedExpression(branch[0]));
  if (!returnsEarly && (asked !== 'empty' || rest.length > 1)) return undefined;
  const steps = returnsEarly ? rest : [...branch, ...rest];
  const atOnce = returnsEarly ? storedValue(parts, returnedExpression(last)) : undefined;
  const build = atOnce ?? storedValue(parts, expressionOf(steps.at(-2)));
  const returned = returnedExpression(last);
  const isAlias = returnsEarly && build?.type === 'Identifier' && returned?.type === 'Identifier';
  if (!atOnce && !parts.isSlot(returned) && !(isAlias && build.name === returned.name)) return undefined;
  // A strict comparison also keeps a result that is empty, and a `null` that switches the object off.
  const switchesOff = (node: Node): boolean => {
    const value = storedValue(parts, node);
    return value !== undefined && isEmptyValue(value) && !emptiesSlot(parts, value);
  };
  const mayKeepEmpty = (build && !isSurelyObject(build)) || parts.nodes.some((each) => someBelow(each, switchesOff));
  if (mayKeepEmpty && someBelow(first.test, isStrictComparison)) return undefined;
  return finish(build, steps.slice(0, atOnce ? -1 : -2));
}

function unlessTangled(parts: AccessorParts, memo: Memo): Memo | undefined {
  const isTangled = (code: Node): boolean =>
    someBelow(code, (node) => parts.partAt(node) !== undefined && !isKey(node)) ||
    someBelow(code, ({ type }) => type === 'ReturnStatement', false);
  return [memo.build, ...memo.preparation].some(isTangled) ? undefined : memo;
}

/** What a test is true for, where it depends on nothing but the slot and switches that are off. */
function stateTestedBy(
  parts: AccessorParts,
  test: Node,
  isOff?: (node: Node) => boolean,
): 'empty' | 'filled' | undefined {
  const truthIf = (isFilled: boolean): boolean | undefined =>
    truthOf(test, (node) => (parts.isSlot(node) ? isFilled : isOff?.(node) ? false : undefined));
  const comparesNull = someBelow(test, (node) => node.type === 'Literal' && node.raw === 'null');
  const isOdd = (node: Node): boolean =>
    /^(Call|Assignment|Update|Await)Expression$/.test(node.type) ||
    ('operator' in node && node.operator === 'instanceof');
  if (someBelow(test, isOdd) || (someBelow(test, isStrictComparison) && startsNull(parts) !== comparesNull))
    return undefined;
  const [ifEmpty, ifFilled] = [truthIf(false), truthIf(true)];
  return ifEmpty === undefined || ifFilled !== !ifEmpty ? undefined : ifEmpty ? 'empty' : 'filled';
}

/** The value in `slot = value`. */
function storedValue(parts: AccessorParts, expression: Node | undefined): Node | undefined {
  const node = expression && unwrap(expression);
  const isStore = node?.type === 'AssignmentExpression' && node.operator === '=' && parts.isSlot(node.left);
  return isStore ? node.right : undefined;
}

/** The value in `slot ??= value`, in any spelling. */
function storedIfEmpty(parts: AccessorParts, expression: Node | undefined): Node | undefined {
  const node = expression && unwrap(expression);
  const fallbackOf = (each: Node | undefined): Node | undefined => {
    if (each?.type === 'LogicalExpression')
      return each.operator !== '&&' && parts.isSlot(each.left) ? each.right : undefined;
    const isChoice = each?.type === 'ConditionalExpression' && parts.isSlot(each.test);
    return isChoice && parts.isSlot(each.consequent) ? each.alternate : undefined;
  };
  if (node?.type === 'AssignmentExpression' && (node.operator === '??=' || node.operator === '||='))
    return parts.isSlot(node.left) ? node.right : undefined;
  return fallbackOf(storedValue(parts, node)) ?? storedValue(parts, fallbackOf(node));
}

function expressionOf(statement: Node | undefined): Node | undefined {
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

function isStrictComparison(node: Node): boolean {
  return node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '!==');
}
