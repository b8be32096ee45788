import { CALL, isFunction, keyName, reachable, stringValue, unwrap } from '@unsingleton/analysis';
import path from 'node:path';
import type { CallExpression, MemberExpression, Node, ObjectExpression, ObjectProperty } from 'oxc-parser';
import { removeWithComments } from '../../../edit/blocks.js';
import { removeItems } from '../../../edit/lists.js';
import { textForMove } from '../../../edit/moves.js';
import type { Project } from '../../../project/project.js';
import { contains, type Edit } from '../../../syntax/edits.js';
import { someBelow } from '../../../syntax/nodes.js';
import { declarationsOf, type Variable } from '../../../syntax/scopes.js';
import { descend, type Tree } from '../../../syntax/tree.js';
import { usesOfName } from '../../../edit/imports/declarations.js';
import { exportsOf } from '../../../edit/imports/listed-exports.js';
import { mayShowLoadOrder } from '../../../model/load-order.js';
import { stays } from '../stays.js';
import type { Subject } from '../subject.js';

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
  { singleton, entry }: Pick<Subject, 'singleton' | 'entry'>,
  test: string,
  { mayLack = false } = {},
): Double | undefined {
  if (!project.modules.mockersOf(singleton.file).includes(test)) return undefined;
  const unread = stays(`${test} mocks its module in a way that cannot be rewritten.`);
  const tree = project.tree(test);
  const [call, ...others] = mockCalls(project, tree, singleton.file);
  const statement = call?.parent;
  const isPassedOn = project.uses
    .usesOf(entry.binding)
    .some(
      ({ use, path: steps }) => use.file === test && steps.length === 0 && use.to.role === 'argument' && entry.member,
    );
  if (!call || others.length > 0 || statement?.parent?.type !== 'Program' || (isPassedOn && !mayLack)) throw unread;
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
  const inner = entry.member ? propertyOf(outer?.value, entry.member.name) : outer;
  const holder = outer ? outer.value : returned;
  if (mayLack && !inner && holder && lacks(holder, outer ? [entry.member?.name] : names.map(({ name }) => name)))
    return undefined;
  if (!outer || !inner || twins.length > 0 || tree.hasCommentIn(inner)) throw unread;
  const locals = localsOf(tree, factory, steps, inner.value);
  if (!locals || someBelow(inner.value, ({ type }) => type === 'ThisExpression')) throw unread;

  const isAlone = (property: Node): boolean => (property.parent as ObjectExpression).properties.length === 1;
  const removed = isAlone(inner) ? outer : inner;
  const siblings = (removed.parent as ObjectExpression).properties;
  const isSpent = isAlone(removed) && steps.length <= locals.length + 1 && !mayShowLoadOrder(project, singleton.file);
  const textOf = (node: Node): string => textForMove(tree, node);
  const value = unwrap(inner.value);
  return {
    statement,
    code: textOf(inner.value),
    isFunction: isFunction(inner.value),
    isUntyped: value.type === 'CallExpression' && value.arguments.length === 0 && tree.textOf(value).endsWith('.fn()'),
    property: inner,
    declarations: locals.map(textOf),
    edits:
      isSpent && !tree.hasCommentIn(statement)
        ? [mayLack ? removeWithComments(tree, statement) : tree.replace(statement, '')]
        : [
            ...locals.map((each) =>
              tree.hasCommentIn({ start: tree.startWithComments(each), end: each.start })
                ? tree.remove(each)
                : removeWithComments(tree, each),
            ),
            ...(isAlone(removed)
              ? [tree.replace(removed.parent as Node, '{}')]
              : removeItems(tree, siblings, (each) => each === removed)),
          ],
  };
}

/** The file that a mock without a factory puts in the place of this one. */
export function mockFileOf(project: Project, file: string): string | undefined {
  const { dir, name } = path.posix.parse(file);
  return project.files.find((each) => each.path.startsWith(path.posix.join(dir, '__mocks__', `${name}.`)))?.path;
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

/** `vi.mock` and `jest.mock`, which run before the imports. Any other way to mock counts as a second call. */
function mockCalls({ linker }: Project, tree: Tree, file: string): (CallExpression | undefined)[] {
  const calls: (CallExpression | undefined)[] = [];
  descend(tree.program, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
    const specifier = stringValue(node.arguments[0]);
    if (specifier === undefined || linker.imported(tree.file, specifier)?.file !== file) return;
    calls.push(keyName(node.callee.property, node.callee.computed) === 'mock' ? node : undefined);
  });
  return calls;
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
