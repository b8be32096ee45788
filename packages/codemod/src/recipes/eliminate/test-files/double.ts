import {
  CALL,
  isFunction,
  keyName,
  qualifiedName,
  reachable,
  stringValue,
  unwrap,
  WHOLE_MODULE,
  type Entry,
  type Singleton,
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
import { someBelow } from '../../../syntax/nodes.js';
import { declarationsOf, type Variable } from '../../../syntax/scopes.js';
import { topStatement, type Tree } from '../../../syntax/tree.js';
import { cannotDelete } from '../cannot-delete.js';
import { mockFileOf, mockOf } from './mocks.js';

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

/** Gives nothing for a test that does not mock the module, and throws where its mock cannot be read. With `mayLack`, a mock that plainly has no accessor gives nothing too. */
export function doubleIn(
  project: Project,
  { singleton, entry }: { singleton: Singleton; entry: Entry },
  test: string,
  { mayLack = false } = {},
): Double | undefined {
  if (!project.modules.mockersOf(singleton.file).includes(test)) return undefined;
  const unread = cannotDelete(`${test} mocks its module in a way that cannot be rewritten.`);
  const tree = project.tree(test);
  const call = mockOf(project, test, singleton.file);
  // As `doMock` and `requireActual` do.
  const namesItToo = (node: Node): boolean =>
    node !== call &&
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    project.linker.imported(test, stringValue(node.arguments[0]) ?? '')?.file === singleton.file;
  const isPassedOn = project.uses
    .usesOf(entry.binding)
    .some(
      ({ use, path: steps }) => use.file === test && steps.length === 0 && use.to.role === 'argument' && entry.member,
    );
  if (someBelow(tree.program, namesItToo) || !call || (isPassedOn && !mayLack)) throw unread;
  const statement = topStatement(call);
  const [, factory] = call.arguments;
  if (!factory) {
    if (mockFileOf(project, singleton.file) || entry.path.at(-1) !== CALL || call.callee.type !== 'MemberExpression')
      throw unread;
    return {
      statement,
      code: `${tree.textOf(call.callee.object)}.fn()`,
      isFunction: false,
      isUntyped: true,
      declarations: [],
      edits: [],
    };
  }
  const steps = isFunction(factory) && factory.body?.type === 'BlockStatement' ? factory.body.body : [];
  const last = steps.at(-1);
  const returned = last?.type === 'ReturnStatement' ? last.argument : isFunction(factory) && factory.body;
  const names = exportsOf(project, entry.binding).filter(({ file }) => file === singleton.file);
  const [outer, ...twins] = names.flatMap(({ name }) => propertyOf(returned || undefined, name) ?? []);
  // A mock without a `default` stands for that export as a whole, as `module.exports` does.
  const isWhole = !outer && names.some(({ name }) => name === 'default' || name === WHOLE_MODULE);
  const exported = isWhole ? returned || undefined : outer?.value;
  const inner = entry.member ? propertyOf(exported, entry.member.name) : outer;
  const double = entry.member ? inner?.value : exported;
  const [holder, keys] = exported ? [exported, [entry.member?.name]] : [returned, names.map(({ name }) => name)];
  if (mayLack && !double && holder && lacks(holder, keys)) return undefined;
  const exports = [...(project.facts(singleton.file)?.exports.keys() ?? []), '__esModule'];
  const hasOthers = isWhole && !entry.member && double && !lacks(double, exports);
  if (!double || hasOthers || twins.length > 0 || tree.hasCommentIn(inner ?? double)) throw unread;
  const locals = localsOf(tree, factory, steps, double);
  if (!locals || someBelow(double, ({ type }) => type === 'ThisExpression')) throw unread;

  const siblingsOf = (property: Node): Node[] => (property.parent as ObjectExpression).properties;
  const removed = inner && siblingsOf(inner).length === 1 ? (outer ?? inner) : inner;
  const isAll = !removed || siblingsOf(removed).length === 1;
  const isSpent = isAll && steps.length <= locals.length + 1 && !mayShowLoadOrder(project, singleton.file);
  const value = unwrap(double);
  return {
    statement,
    code: textForMove(tree, double),
    isFunction: isFunction(double),
    isUntyped:
      value.type === 'CallExpression' &&
      value.arguments.length === 0 &&
      Boolean(qualifiedName(value.callee)?.endsWith('.fn')),
    property: inner,
    declarations: locals.map((each) => textForMove(tree, each)),
    edits:
      isSpent && !tree.hasCommentIn(statement)
        ? [mayLack ? removeWithComments(tree, statement) : tree.replace(statement, '')]
        : [
            ...locals.map((each) => removeKeepingComments(tree, each)),
            ...(isAll
              ? [tree.replace(removed?.parent ?? double, '{}')]
              : removeItems(tree, siblingsOf(removed), (each) => each === removed)),
          ],
  };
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
