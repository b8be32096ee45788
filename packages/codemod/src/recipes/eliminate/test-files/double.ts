import {
  CALL,
  isFunction,
  keyName,
  qualifiedName,
  reachable,
  unwrap,
  WHOLE_MODULE,
  type Entry,
  type LinkedUse,
} from '@unsingleton/analysis';
import type { MemberExpression, Node, ObjectExpression, ObjectProperty } from 'oxc-parser';
import { removeKeepingComments, removeWithComments } from '../../../edit/blocks.js';
import { usesOfName } from '../../../edit/imports/declarations.js';
import { exportsOf } from '../../../edit/imports/listed-exports.js';
import { removeItems } from '../../../edit/lists.js';
import { textForMove } from '../../../edit/moves.js';
import { mayShowLoadOrder } from '../../../model/load-order.js';
import type { Project } from '../../../project/project.js';
import { contains, type Edit } from '../../../syntax/edits.js';
import { someBelow, statementsOf } from '../../../syntax/nodes.js';
import { declarationsOf, type Variable } from '../../../syntax/scopes.js';
import { topStatement, type Tree } from '../../../syntax/tree.js';
import { returnedExpression } from '../accessor/syntax.js';
import { cannotDelete } from '../cannot-delete.js';
import { fileNamedBy, mockFileOf, mockOf } from './mocks.js';

/** What a test's mock of the module puts in place of the accessor. The test passes that down instead. */
export interface Double {
  /** The statement that mocks the module. */
  statement: Node;
  /** A function, or the object itself where the accessor is a getter or a field. */
  code: string;
  isFunction: boolean;
  /** Whether its type fits any accessor. */
  isUntyped: boolean;
  /** Where a factory has it. */
  property?: ObjectProperty;
  /** The constants of the mock that only the double uses. */
  declarations: string[];
  /** Take it out of the mock. */
  edits: Edit[];
}

/** One that is not written in the test. */
export function impliedDouble(statement: Node, code: string): Double {
  return { statement, code, isFunction: false, isUntyped: true, declarations: [], edits: [] };
}

/**
 * Gives nothing for a test that does not mock the module, and throws where its mock cannot be read. With `mayLack`, a
 * mock that plainly has no accessor gives nothing too.
 */
export function doubleIn(
  project: Project,
  file: string,
  entry: Entry,
  test: string,
  { mayLack = false } = {},
): Double | undefined {
  if (!project.modules.mockersOf(file).includes(test)) return undefined;
  const unread = cannotDelete(`${test} mocks its module in a way that cannot be rewritten.`);
  const tree = project.tree(test);
  const call = mockOf(project, test, file);
  // As `doMock` and `requireActual` do.
  const namesItToo = (node: Node): boolean =>
    node !== call &&
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    fileNamedBy(project, test, node) === file;
  const isPassedOn = ({ use, path }: LinkedUse): boolean =>
    use.file === test && path.length === 0 && use.to.role === 'argument';
  if (call?.callee.type !== 'MemberExpression' || someBelow(tree.program, namesItToo)) throw unread;
  if (!mayLack && entry.member && project.uses.usesOf(entry.binding).some(isPassedOn)) throw unread;
  const statement = topStatement(call);
  const [, factory] = call.arguments;
  if (!factory) {
    if (mockFileOf(project, file) || entry.path.at(-1) !== CALL) throw unread;
    return impliedDouble(statement, `${tree.textOf(call.callee.object)}.fn()`);
  }

  const steps = isFunction(factory) && factory.body ? statementsOf(factory.body) : [];
  const found = placeOfDouble(project, file, entry, returnedExpression(steps.at(-1)));
  if (found === 'lacking' && mayLack) return undefined;
  if (!found || found === 'lacking') throw unread;
  const { value, property, removed } = found;
  const locals = localsOf(tree, factory, steps, value);
  if (!locals || tree.hasCommentIn(property ?? value) || someBelow(value, ({ type }) => type === 'ThisExpression'))
    throw unread;

  const isAll = !removed || siblingsOf(removed).length === 1;
  const isSpent =
    isAll && steps.length <= locals.length + 1 && !mayShowLoadOrder(project, file) && !tree.hasCommentIn(statement);
  const takenOut = isAll
    ? [tree.replace(removed?.parent ?? value, '{}')]
    : removeItems(tree, siblingsOf(removed), (each) => each === removed);
  const made = unwrap(value);
  return {
    statement,
    code: textForMove(tree, value),
    isFunction: isFunction(value),
    isUntyped:
      made.type === 'CallExpression' &&
      made.arguments.length === 0 &&
      Boolean(qualifiedName(made.callee)?.endsWith('.fn')),
    property,
    declarations: locals.map((each) => textForMove(tree, each)),
    edits: isSpent
      ? [mayLack ? removeWithComments(tree, statement) : tree.replace(statement, '')]
      : [...locals.map((each) => removeKeepingComments(tree, each)), ...takenOut],
  };
}

/** Finds the double in the module that a factory returns. `removed` is the property that holds nothing else. */
function placeOfDouble(
  project: Project,
  file: string,
  { binding, member }: Entry,
  mock: Node | undefined,
): { value: Node; property?: ObjectProperty; removed?: Node } | 'lacking' | undefined {
  const names = exportsOf(project, binding).flatMap((each) => (each.file === file ? each.name : []));
  const [outer, ...twins] = names.flatMap((name) => propertyOf(mock, name) ?? []);
  // A mock without a `default` stands for that export as a whole, as `module.exports` does.
  const isWhole = !outer && names.some((name) => name === 'default' || name === WHOLE_MODULE);
  const exported = isWhole ? mock : outer?.value;
  if (!exported) return mock && lacks(mock, names) ? 'lacking' : undefined;
  const property = member ? propertyOf(exported, member.name) : outer;
  if (member && !property) return lacks(exported, [member.name]) ? 'lacking' : undefined;
  const exports = [...(project.facts(file)?.exports.keys() ?? []), '__esModule'];
  if (twins.length > 0 || (!property && !lacks(exported, exports))) return undefined;
  const removed = property && siblingsOf(property).length === 1 ? (outer ?? property) : property;
  return { value: property?.value ?? exported, property, removed };
}

function siblingsOf(property: Node): Node[] {
  return (property.parent as ObjectExpression).properties;
}

/** A literal without these keys, or a bare `vi.fn()`. What is spread into a mock is taken to be the real module. */
function lacks(value: Node, names: readonly (string | undefined)[]): boolean {
  const node = unwrap(value);
  if (node.type === 'ObjectExpression')
    return node.properties.every(
      (each) => each.type !== 'Property' || !names.includes(keyName(each.key, each.computed)),
    );
  return node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && isMockMaker(node.callee);
}

function isMockMaker({ object, property }: MemberExpression): boolean {
  const inner = object.type === 'CallExpression' ? object.callee : undefined;
  return keyName(property, false) === 'fn' || (inner?.type === 'MemberExpression' && isMockMaker(inner));
}

/** A plain property that no spread comes after. */
function propertyOf(literal: Node | undefined, name: string): ObjectProperty | undefined {
  const node = literal && unwrap(literal);
  const found = (node?.type === 'ObjectExpression' ? node.properties : []).findLast(
    (each) => each.type !== 'Property' || keyName(each.key, each.computed) === name,
  );
  return found?.type === 'Property' && found.kind === 'init' && !found.method ? (found as ObjectProperty) : undefined;
}

/** The statements of the factory that the double needs, if nothing else does and they can stand at the top. */
function localsOf(tree: Tree, factory: Node, steps: readonly Node[], double: Node): Node[] | undefined {
  const { scopes } = tree;
  const innerVariables = (code: Node): Variable[] =>
    scopes
      .freeReferencesIn(code)
      .flatMap(({ variable }) =>
        variable && declarationsOf(variable).some((each) => contains(factory, each)) ? [variable] : [],
      );
  const stepOf = (variable: Variable): Node =>
    steps.find((step) => declarationsOf(variable).some((each) => contains(step, each))) ?? factory;
  const needed = [...reachable([double], (code) => innerVariables(code).map(stepOf))];
  const isFree = (variable: Variable): boolean =>
    usesOfName(tree, variable.name).length === 0 &&
    !scopes.lookup(variable.name) &&
    scopes.referencesTo(variable).every(({ node }) => needed.some((each) => contains(each, node)));
  const locals = needed.slice(1).sort((a, b) => a.start - b.start);
  const isMovable =
    locals.every(({ type }) => type === 'VariableDeclaration') &&
    needed.flatMap(innerVariables).every(isFree) &&
    !needed.some((each) => someBelow(each, ({ type }) => type === 'AwaitExpression', false));
  return isMovable ? locals : undefined;
}
