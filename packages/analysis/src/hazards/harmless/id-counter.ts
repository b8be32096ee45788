import type { Node } from 'oxc-parser';
import { ownNodes, returnedNodes } from '../../syntax/bodies.js';
import { enclosingFunction } from '../../syntax/branches.js';
import {
  ancestorsOf,
  assignmentTo,
  boundNames,
  callOf,
  lastName,
  memberOn,
  referencesIn,
  statementsOf,
  statementTesting,
  variableGiven,
  withWrappers,
} from '../../syntax/expressions.js';
import { holds } from '../../syntax/located.js';
import { isFunction, keyName, unwrap } from '../../syntax/nodes.js';

const ID_WORD = /^(ids?|[gu]?uid|key|seq|sequence|serial|nonce|unique|next|handle)$/;
const FORMATTING = /^(toString|padStart|padEnd)$/;

/** Whether a number only counts up, and each value is handed out as a name for something. */
export function isIdCounter(name: string, occurrences: Node[]): boolean {
  const steps = occurrences.filter(stepAt);
  const countingFunctions = new Set(steps.map(enclosingFunction));
  const handedOut = occurrences.flatMap((node) => {
    const step = stepAt(node);
    if (step) return isStatement(step) ? [] : [step];
    return isRestart(node) || servesWrite(node, occurrences) ? [] : [node];
  });
  const isReadElsewhere = handedOut.some((node) => !countingFunctions.has(enclosingFunction(node)));
  const ends = handedOut.flatMap((value) => endsOf(value, []));
  if (steps.length === 0 || isReadElsewhere || ends.length === 0 || ends.includes('decides')) return false;
  return ends.includes('id') || [name, ...[...countingFunctions].map(nameOfFunction)].some(namesId);
}

/** `const nextId = createCounter()`, where `write` is in the function that it returns and changes its one variable. */
export function isIdGenerator(name: string, write: Node): boolean {
  const generator = enclosingFunction(write);
  const factory = generator && enclosingFunction(generator);
  if (!isFunction(factory)) return false;
  const declared = ownNodes(factory).flatMap((node) => (node.type === 'VariableDeclarator' ? boundNames(node.id) : []));
  const counter = lastName(write);
  const isOnlyState =
    declared.every((each) => each === counter) && returnedNodes(factory).every((each) => each === generator);
  return (
    isOnlyState &&
    isIdCounter(
      name,
      referencesIn(generator as Node).filter((each) => each.name === counter),
    )
  );
}

/** One without a name goes by the variable or member that it ends up in. */
function nameOfFunction(fn: Node | undefined): string {
  for (const node of fn ? [fn, ...ancestorsOf(fn)] : []) {
    if ('id' in node && node.id) return lastName(node.id);
    if ('key' in node && 'computed' in node) return keyName(node.key, node.computed) ?? '';
    if (node.type === 'AssignmentExpression') return lastName(node.left);
    if (node.type === 'CallExpression' && !holds(node.callee, fn as Node)) break;
  }
  return '';
}

/** `count++`, `count += 1` or `count = count + 1`. */
function stepAt(counter: Node): Node | undefined {
  const { parent } = withWrappers(counter);
  if (parent?.type === 'UpdateExpression') return parent.operator === '++' ? parent : undefined;
  const assignment = assignmentTo(counter);
  if (assignment?.operator === '+=') return isOne(assignment.right) ? assignment : undefined;
  const sum = assignment?.operator === '=' ? withoutWrapAround(assignment.right) : undefined;
  const addsOne = sum?.type === 'BinaryExpression' && sum.operator === '+' && isOne(sum.right);
  return addsOne && lastName(sum.left) === lastName(counter) ? assignment : undefined;
}

function withoutWrapAround(value: Node): Node {
  return value.type === 'BinaryExpression' && /^(%|>>>|\|)$/.test(value.operator) ? value.left : value;
}

function isOne(node: Node): boolean {
  return node.type === 'Literal' && Number(node.value) === 1;
}

function isStatement(expression: Node): boolean {
  return expression.parent?.type === 'ExpressionStatement';
}

function isRestart(counter: Node): boolean {
  const assignment = assignmentTo(counter);
  return assignment?.operator === '=' && unwrap(assignment.right).type === 'Literal';
}

/** A read that only serves a write: in `count = count + 1`, or in `if (count > MOST) count = 0`. */
function servesWrite(read: Node, occurrences: Node[]): boolean {
  const test = statementTesting(read);
  const [only, ...others] = test?.type === 'IfStatement' && !test.alternate ? statementsOf(test.consequent) : [];
  return occurrences.some((node) => {
    const step = stepAt(node);
    return step ? holds(step, read) : only && others.length === 0 && holds(only, node) && isRestart(node);
  });
}

/** What becomes of a value: it is named as an id, it is given away, or the code here acts on it. */
type End = 'id' | 'given' | 'decides';

function endsOf(expression: Node, followed: string[]): End[] {
  const value = withWrappers(expression);
  const { parent } = value;
  const local = variableGiven(value);
  if (local !== undefined) return [named(local), ...endsOfLocal(value, local, followed)];
  switch (parent?.type) {
    case 'TemplateLiteral':
      return [parent.quasis.some(({ value: { raw } }) => /\s/.test(raw)) ? 'given' : 'id'];
    case 'BinaryExpression': {
      const other = parent.left === value ? parent.right : parent.left;
      if (parent.operator !== '+') return ['decides'];
      return other.type === 'Literal' && /^\S*\D\S*$/.test(String(other.value)) ? ['id'] : endsOf(parent, followed);
    }
    case 'LogicalExpression':
      return parent.right === value ? endsOf(parent, followed) : ['decides'];
    case 'ConditionalExpression':
      return parent.test === value ? ['decides'] : endsOf(parent, followed);
    case 'MemberExpression': {
      const call = callOf(memberOn(value));
      if (call && FORMATTING.test(lastName(parent))) return endsOf(call, followed);
      // `pending[id] = request` files something under it, and `servers[index]` picks with it.
      return [parent.property === value && assignmentTo(parent) ? 'given' : 'decides'];
    }
    case 'Property':
    case 'PropertyDefinition':
      return [named(keyName(parent.key, parent.computed) ?? '')];
    case 'AssignmentExpression':
      return [parent.operator === '=' ? named(nameOfTarget(parent.left)) : 'decides'];
    case 'CallExpression':
    case 'NewExpression':
      return lastName(parent.callee) === 'String' ? endsOf(parent, followed) : ['given'];
    case 'ReturnStatement':
    case 'ArrayExpression':
    case 'AssignmentPattern':
    case 'JSXExpressionContainer':
      return ['given'];
    default:
      return [isFunction(parent) ? 'given' : 'decides'];
  }
}

/** Once a value is named as an id, comparing it only tells two of them apart. */
function endsOfLocal(value: Node, name: string, followed: string[]): End[] {
  const scope = enclosingFunction(value);
  if (!scope || followed.includes(name)) return [];
  const reads = referencesIn(scope).filter((each) => each.name === name && !assignmentTo(each));
  const isLookup = ({ parent }: Node): boolean =>
    parent?.type === 'MemberExpression' || (parent?.type === 'BinaryExpression' && /^[=!]==?$/.test(parent.operator));
  return reads.flatMap((read) => (namesId(name) && isLookup(read) ? [] : endsOf(read, [...followed, name])));
}

/** A ref goes by its own name: `idRef` for `idRef.current`. */
function nameOfTarget(place: Node): string {
  const isRef = place.type === 'MemberExpression' && /^(current|value)$/.test(lastName(place));
  return lastName(isRef ? place.object : place);
}

function named(name: string): End {
  return namesId(name) ? 'id' : 'given';
}

function namesId(name: string): boolean {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').split(/[^a-z]+/i);
  return words.some((word) => ID_WORD.test(word.toLowerCase()));
}
