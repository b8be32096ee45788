import { CALL, isFunction, keyName, stringValue, unwrap } from '@unsingleton/analysis';
import path from 'node:path';
import type { CallExpression, Node, ObjectExpression, ObjectProperty } from 'oxc-parser';
import { removeWithComments } from '../../../edit/blocks.js';
import { removeItem } from '../../../edit/lists.js';
import type { Project } from '../../../project/project.js';
import { isWithin, type Edit } from '../../../syntax/edits.js';
import { someBelow } from '../../../syntax/nodes.js';
import { isUnshadowed, namesIn } from '../../../syntax/references.js';
import { descend, type Tree } from '../../../syntax/tree.js';
import { reindented } from '../accessor/moved-code.js';
import { declarationOf, declaredBy } from '../../../edit/imports/declarations.js';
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
  /** The constants of the mock that only the double uses. */
  declarations: string[];
  /** Take it out of the mock. */
  edits: Edit[];
}

/** Gives nothing for a test that does not mock the module, and throws where its mock cannot be read. */
export function doubleIn(project: Project, { singleton, entry }: Subject, test: string): Double | undefined {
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
  if (!call || others.length > 0 || statement?.parent?.type !== 'Program' || isPassedOn) throw unread;
  const [, factory] = call.arguments;
  if (!factory) {
    const { dir, name } = path.posix.parse(singleton.file);
    const hasFile = project.files.some((each) => each.path.startsWith(path.posix.join(dir, '__mocks__', `${name}.`)));
    if (hasFile || entry.path.at(-1) !== CALL || call.callee.type !== 'MemberExpression') throw unread;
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
  if (!outer || !inner || twins.length > 0 || tree.hasCommentIn(inner)) throw unread;
  const locals = localsOf(tree, factory, steps, inner.value);
  if (!locals || someBelow(inner.value, ({ type }) => type === 'ThisExpression')) throw unread;

  const isAlone = (property: Node): boolean => (property.parent as ObjectExpression).properties.length === 1;
  const removed = isAlone(inner) ? outer : inner;
  const siblings = (removed.parent as ObjectExpression).properties;
  const isSpent = isAlone(removed) && steps.length <= locals.length + 1 && !mayShowLoadOrder(project, singleton.file);
  const textOf = (node: Node): string => reindented(tree.textOf(node), tree.indentAt(node.start), '');
  const value = unwrap(inner.value);
  return {
    statement,
    code: textOf(inner.value),
    isFunction: isFunction(inner.value),
    isUntyped: value.type === 'CallExpression' && value.arguments.length === 0 && tree.textOf(value).endsWith('.fn()'),
    declarations: locals.map(textOf),
    edits:
      isSpent && !tree.hasCommentIn(statement)
        ? [tree.replace(statement, '')]
        : [
            ...locals.map((each) =>
              tree.hasCommentIn({ start: tree.startWithComments(each), end: each.start })
                ? tree.remove(each)
                : removeWithComments(tree, each),
            ),
            isAlone(removed) ? tree.replace(removed.parent as Node, '{}') : removeItem(tree, siblings, removed),
          ],
  };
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
  const needed: Node[] = [double];
  const mentionedIn = (nodes: readonly Node[], name: string): boolean =>
    nodes.some((node) => namesIn(node).some((each) => each.name === name));
  for (const step of steps.toReversed()) {
    if (declaredBy(step).some(({ name }) => mentionedIn(needed, name))) needed.unshift(step);
  }
  const locals = needed.slice(0, -1);
  const isOutside = ({ start }: Node): boolean => !needed.some((each) => isWithin(each, start));
  const isFree = (name: string): boolean =>
    !declarationOf(tree, name) &&
    namesIn(tree.program).every(
      (each) => each.name !== name || (isWithin(factory, each.start) ? !isOutside(each) : !isUnshadowed(each)),
    );
  const parameters = isFunction(factory) ? factory.params.flatMap(namesIn) : [];
  const isMovable =
    locals.every((each) => each.type === 'VariableDeclaration' && declaredBy(each).every(({ name }) => isFree(name))) &&
    !parameters.some(({ name }) => mentionedIn(needed, name)) &&
    !needed.some((each) => someBelow(each, ({ type }) => type === 'AwaitExpression', false));
  return isMovable ? locals : undefined;
}
