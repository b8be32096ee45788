import { truthOf, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isEmptyValue, isKey, someBelow, statementsOf } from '../../../syntax/nodes.js';
import { idleSwitches, noSwitches } from './idle-switches.js';
import { writtenIn, type AccessorMember, type AccessorMembers } from './members.js';
import { comparesStrictly, expressionOf, isSurelyObject, returnedExpression, soleResultOf } from './syntax.js';

/** An accessor that does nothing but build one object and keep it. */
export interface Memo {
  /** The expression that gives the object. */
  build: Node;
  /** The statements that run before it, and only with it. */
  preparation: Node[];
  parameters: FunctionNode['params'];
}

/** The forms that the statements of the accessor members are compared with. */
export class MemoForms {
  constructor(private readonly accessorMembers: AccessorMembers) {}

  /** The values that the slot gets as its module loads. */
  firstValues(): Node[] {
    const { slot, loadWrites } = this.accessorMembers;
    const writes = loadWrites.map((node) => (node.type === 'StaticBlock' ? (node.body[0] as Node) : node));
    const { value } = writtenIn(slot);
    return [...(value ? [value] : []), ...writes.map((each) => this.#stored(expressionOf(each)) ?? each)];
  }

  /** `hasArguments` says whether any caller passes something to the accessor. */
  memo(hasArguments: boolean): Memo | undefined {
    const { accessor, variables } = this.accessorMembers;
    const [first, ...others] = this.firstValues().filter((each) => !isEmptyValue(each));
    const fn = accessor?.fn;
    if (variables.length > 1 || others.length > 0 || fn?.generator || fn?.typeParameters) return undefined;
    if (first) {
      const isPlain = !fn || (!fn.async && !hasArguments && this.#isSlot(soleResultOf(fn)));
      return isPlain ? this.#checked({ build: first, preparation: [], parameters: [] }) : undefined;
    }
    return fn?.body ? this.#lazyMemo(fn, statementsOf(fn.body), hasArguments) : undefined;
  }

  /** An `init` that stores a new object, for an accessor that at most complains if there is none. */
  initialiser({ fn }: AccessorMember): Memo | undefined {
    const { accessor, variables } = this.accessorMembers;
    const withoutCheck = (body: Node, throwsIfFilled: boolean): Node[] =>
      statementsOf(body).filter(
        (each, index) =>
          index > 0 ||
          each.type !== 'IfStatement' ||
          each.alternate ||
          statementsOf(each.consequent)[0]?.type !== 'ThrowStatement' ||
          this.#asks(each.test, new Set()) !== (throwsIfFilled ? 'filled' : 'empty'),
      );
    if (!fn?.body || fn.async || !accessor?.fn?.body || accessor.fn.async || variables.length > 1) return undefined;
    const [handed, ...rest] = withoutCheck(accessor.fn.body, false);
    const [stored, returned, ...more] = withoutCheck(fn.body, true);
    const build = this.#stored(expressionOf(stored) ?? returnedExpression(stored));
    const isPlain = rest.length + more.length === 0 && (!returned || this.#isSlot(returnedExpression(returned)));
    if (!build || !isPlain || !this.#isSlot(returnedExpression(handed)) || !this.firstValues().every(isEmptyValue))
      return undefined;
    return this.#checked({ build, preparation: [], parameters: fn.params });
  }

  /** Whether a function only empties the slot. */
  isReset({ fn }: AccessorMember): boolean {
    const [only, ...rest] = fn?.body ? statementsOf(fn.body) : [];
    const value = this.#stored(expressionOf(only));
    return value !== undefined && isEmptyValue(value) && rest.length === 0 && !fn?.async && fn?.params.length === 0;
  }

  #lazyMemo(fn: FunctionNode, all: Node[], hasArguments: boolean): Memo | undefined {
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
      return this.#checked({ build, preparation, parameters: isIdle ? [] : fn.params });
    };
    if (rest.length === 0) return finish(this.#storedIfEmpty(returnedExpression(first)), []);
    if (first?.type !== 'IfStatement') {
      const isPair = rest.length === 1 && this.#isSlot(returnedExpression(last));
      return isPair ? finish(this.#storedIfEmpty(expressionOf(first)), []) : undefined;
    }
    const asked = first.alternate ? undefined : this.#asks(first.test, off);
    const branch = statementsOf(first.consequent);
    const returnsEarly = asked === 'filled' && branch.length === 1 && this.#isSlot(returnedExpression(branch[0]));
    if (!returnsEarly && (asked !== 'empty' || rest.length > 1)) return undefined;
    const steps = returnsEarly ? rest : [...branch, ...rest];
    const atOnce = returnsEarly ? this.#stored(returnedExpression(last)) : undefined;
    const build = atOnce ?? this.#stored(expressionOf(steps.at(-2)));
    const returned = returnedExpression(last);
    const isAlias = returnsEarly && build?.type === 'Identifier' && returned?.type === 'Identifier';
    if (!atOnce && !this.#isSlot(returned) && !(isAlias && build.name === returned.name)) return undefined;
    // A strict comparison also keeps a result that is empty.
    if (build && comparesStrictly(first.test) && !isSurelyObject(build)) return undefined;
    return finish(build, steps.slice(0, atOnce ? -1 : -2));
  }

  #checked(memo: Memo): Memo | undefined {
    const isTangled = (code: Node): boolean =>
      someBelow(code, (node) => this.accessorMembers.partAt(node) !== undefined && !isKey(node)) ||
      someBelow(code, ({ type }) => type === 'ReturnStatement', false);
    return [memo.build, ...memo.preparation].some(isTangled) ? undefined : memo;
  }

  #isSlot(node: Node | undefined): boolean {
    return node !== undefined && this.accessorMembers.partAt(node) === this.accessorMembers.slot;
  }

  /** What a test is true for, where it depends on nothing but the slot and switches that are off. */
  #asks(test: Node, off: ReadonlySet<string>): 'empty' | 'filled' | undefined {
    const { tree } = this.accessorMembers;
    const truthIf = (isFilled: boolean): boolean | undefined =>
      truthOf(test, (node) => (this.#isSlot(node) ? isFilled : off.has(tree.textOf(node)) ? false : undefined));
    const startsNull = this.firstValues().some((each) => unwrap(each).type === 'Literal');
    const comparesNull = someBelow(test, (node) => node.type === 'Literal' && node.raw === 'null');
    const isOdd = (node: Node): boolean =>
      /^(Call|Assignment|Update|Await)Expression$/.test(node.type) ||
      ('operator' in node && node.operator === 'instanceof');
    if (someBelow(test, isOdd) || (comparesStrictly(test) && startsNull !== comparesNull)) return undefined;
    const [ifEmpty, ifFilled] = [truthIf(false), truthIf(true)];
    return ifEmpty === undefined || ifFilled !== !ifEmpty ? undefined : ifEmpty ? 'empty' : 'filled';
  }

  /** The value in `slot = value`. */
  #stored(expression: Node | undefined): Node | undefined {
    const node = expression && unwrap(expression);
    const isStore = node?.type === 'AssignmentExpression' && node.operator === '=' && this.#isSlot(node.left);
    return isStore ? node.right : undefined;
  }

  /** The value in `slot ??= value`, in any spelling. */
  #storedIfEmpty(expression: Node | undefined): Node | undefined {
    const node = expression && unwrap(expression);
    const fallbackOf = (each: Node | undefined): Node | undefined => {
      if (each?.type === 'LogicalExpression')
        return each.operator !== '&&' && this.#isSlot(each.left) ? each.right : undefined;
      const isChoice = each?.type === 'ConditionalExpression' && this.#isSlot(each.test);
      return isChoice && this.#isSlot(each.consequent) ? each.alternate : undefined;
    };
    if (node?.type === 'AssignmentExpression' && (node.operator === '??=' || node.operator === '||='))
      return this.#isSlot(node.left) ? node.right : undefined;
    return fallbackOf(this.#stored(node)) ?? this.#stored(fallbackOf(node));
  }
}
