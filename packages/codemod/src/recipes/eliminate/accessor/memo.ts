import { truthOf, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isEmptyValue, isKey, someBelow, statementsOf } from '../../../syntax/nodes.js';
import { idleSwitches, noSwitches } from './idle-switches.js';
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
        stateTestedBy(parts, each.test, new Set()) !== (throwsIfFilled ? 'filled' : 'empty'),
    );
  if (!fn?.body || fn.async || !accessor?.fn?.body || accessor.fn.async || variables.length > 1) return undefined;
  const [handed, ...rest] = withoutCheck(accessor.fn.body, false);
  const [stored, returned, ...more] = withoutCheck(fn.body, true);
  const build = storedValue(parts, expressionOf(stored) ?? returnedExpression(stored));
  const isPlain = rest.length + more.length === 0 && (!returned || parts.isSlot(returnedExpression(returned)));
  if (!build || !isPlain || !parts.isSlot(returnedExpression(handed)) || isBuiltAtLoad(parts)) return undefined;
  return unlessTangled(parts, { build, preparation: [], parameters: fn.params });
}

/** Whether a function only empties the slot. */
export function isReset(parts: AccessorParts, { fn }: AccessorPart): boolean {
  const [only, ...rest] = fn?.body ? statementsOf(fn.body) : [];
  const value = storedValue(parts, expressionOf(only));
  return value !== undefined && isEmptyValue(value) && rest.length === 0 && !fn?.async && fn?.params.length === 0;
}

function lazyMemo(parts: AccessorParts, fn: FunctionNode, all: Node[], hasArguments: boolean): Memo | undefined {
  const { off, declared, statements } = hasArguments ? noSwitches(all) : idleSwitches(fn, all);
  const [first, ...rest] = statements;
  const last = statements.at(-1);
  const finish = (build: Node | undefined, preparation: Node[]): Memo | undefined => {
    if (!build) return undefined;
    const reads = (names: Set<string>): boolean =>
      [build, ...preparation].some((each) =>
        someBelow(each, (node) => node.type === 'Identifier' && names.has(node.name)),
      );
    const isIdle = !hasArguments && !reads(declared);
    if (!isIdle && statements.length < all.length) return undefined;
    return unlessTangled(parts, { build, preparation, parameters: isIdle ? [] : fn.params });
  };
  if (rest.length === 0) return finish(storedIfEmpty(parts, returnedExpression(first)), []);
  if (first?.type !== 'IfStatement') {
    const isPair = rest.length === 1 && parts.isSlot(returnedExpression(last));
    return isPair ? finish(storedIfEmpty(parts, expressionOf(first)), []) : undefined;
  }
  const asked = first.alternate ? undefined : stateTestedBy(parts, first.test, off);
  const branch = statementsOf(first.consequent);
  const returnsEarly = asked === 'filled' && branch.length === 1 && parts.isSlot(returnedExpression(branch[0]));
  if (!returnsEarly && (asked !== 'empty' || rest.length > 1)) return undefined;
  const steps = returnsEarly ? rest : [...branch, ...rest];
  const atOnce = returnsEarly ? storedValue(parts, returnedExpression(last)) : undefined;
  const build = atOnce ?? storedValue(parts, expressionOf(steps.at(-2)));
  const returned = returnedExpression(last);
  const isAlias = returnsEarly && build?.type === 'Identifier' && returned?.type === 'Identifier';
  if (!atOnce && !parts.isSlot(returned) && !(isAlias && build.name === returned.name)) return undefined;
  // A strict comparison also keeps a result that is empty.
  if (build && comparesStrictly(first.test) && !isSurelyObject(build)) return undefined;
  return finish(build, steps.slice(0, atOnce ? -1 : -2));
}

function unlessTangled(parts: AccessorParts, memo: Memo): Memo | undefined {
  const isTangled = (code: Node): boolean =>
    someBelow(code, (node) => parts.partAt(node) !== undefined && !isKey(node)) ||
    someBelow(code, ({ type }) => type === 'ReturnStatement', false);
  return [memo.build, ...memo.preparation].some(isTangled) ? undefined : memo;
}

/** What a test is true for, where it depends on nothing but the slot and switches that are off. */
function stateTestedBy(parts: AccessorParts, test: Node, off: ReadonlySet<string>): 'empty' | 'filled' | undefined {
  const { tree } = parts;
  const truthIf = (isFilled: boolean): boolean | undefined =>
    truthOf(test, (node) => (parts.isSlot(node) ? isFilled : off.has(tree.textOf(node)) ? false : undefined));
  const startsNull = firstValuesOf(parts).some((each) => unwrap(each).type === 'Literal');
  const comparesNull = someBelow(test, (node) => node.type === 'Literal' && node.raw === 'null');
  const isOdd = (node: Node): boolean =>
    /^(Call|Assignment|Update|Await)Expression$/.test(node.type) ||
    ('operator' in node && node.operator === 'instanceof');
  if (someBelow(test, isOdd) || (comparesStrictly(test) && startsNull !== comparesNull)) return undefined;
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

function comparesStrictly(test: Node): boolean {
  return someBelow(test, (node) => node.type === 'BinaryExpression' && /^[=!]==$/.test(node.operator));
}

function expressionOf(statement: Node | undefined): Node | undefined {
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}
