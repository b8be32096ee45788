import { calleeName, groupBy, isTestFile, keyName, startsWith, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project, ProjectSingleton } from '../../../project/project.js';
import { descend, outermostWrapper } from '../../../syntax/tree.js';
import type { AccessorMembers } from '../accessor/members.js';
import { exportsOf } from '../../../edit/imports/listed-exports.js';
import { mocksOf, wouldLoadEarly } from '../../../model/load-order.js';
import { filesRunBy } from '../mocks.js';
import { cannotDelete } from '../cannot-delete.js';
import type { Subject } from '../subject.js';
import type { Root } from './roots.js';

const COMPARERS = /^(to(Be|Equal|StrictEqual)|(not)?(strict|deep|deepStrict)?Equals?|eq|is|not|same)$/i;
const RELOADERS = /^(resetModules|isolateModules(Async)?)$/;

/** Throws where a test would check less, or something else, once it builds the object itself. */
export function checkTestsCanFollow(
  project: Project,
  subject: Subject,
  accessorMembers: AccessorMembers,
  roots: readonly Root[],
): void {
  const { binding } = subject.entry;
  const homes = new Set([accessorMembers.tree.file, ...exportsOf(project, binding).map(({ file }) => file)]);
  const builders = roots.map(({ file }) => file);
  for (const test of new Set([...homes].flatMap((file) => project.modules.mockersOf(file)))) {
    const mayRun = (file: string): boolean =>
      project.modules.loadedBy(test).has(file) || project.modules.importersOf(file).includes(test);
    const mocksOnlyOrigin = mocksOf(project, test).every(
      (file) => file === accessorMembers.tree.file || !homes.has(file),
    );
    const isSetup = !/[._-](test|spec)\.\w+$/.test(test);
    if (isSetup || builders.some((file) => mayRun(file) && !(file === test && mocksOnlyOrigin)))
      throw cannotDelete(`${test} mocks its module.`);
  }
  for (const file of builders.filter(isTestFile)) checkDoesNotReload(project, file);
  const [own] = testsOfAccessor(project, subject.singleton);
  if (own)
    throw cannotDelete(`${project.placeOf(own)} tests the accessor itself. Delete that test, and run this again.`);
}

/**
 * Whether a test has mocked every way to the singleton's module, which it then had better not load for itself either.
 * What it passes down is never called.
 */
export function neverAsks(project: Project, { singleton }: Subject, { file, needs, outsideUses }: Root): boolean {
  if (mocksOf(project, file).length === 0 || outsideUses.length > 0 || needs.some(({ access }) => access)) return false;
  return !filesRunBy(project, file).has(singleton.file) && wouldLoadEarly(project, file, singleton.file);
}

/** A test that loads modules again gets a new object from them, which what it imports at its top does not follow. */
export function checkDoesNotReload(project: Project, test: string): void {
  const reload = project
    .facts(test)
    ?.uses.find(
      ({ root, path }) =>
        path.some((step) => RELOADERS.test(step)) || (root.kind === 'global' && startsWith(path, ['require', 'cache'])),
    );
  if (reload) throw new Skip('chain-stops', `${project.placeOf(reload)} gets a new one by loading modules again.`);
}

/** The first place in each test that compares two results of the accessor with each other, or expects it to throw. */
export function testsOfAccessor(project: Project, singleton: ProjectSingleton): { file: string; start: number }[] {
  const accesses = singleton.accesses.filter(({ file, use, depth }) => isTestFile(file) && depth === use.path.length);
  return [...groupBy(accesses, (access) => access.file)].flatMap(([file, own]) => {
    const tree = project.tree(file);
    const results = new Set(own.map(({ use, depth }) => tree.nodeOf(use, depth)));
    const variables = new Set([...results].flatMap((node) => variableFor(node) ?? []));
    const isResult = (node: Node): boolean => {
      const value = withoutAwait(node);
      return results.has(value) || (value.type === 'Identifier' && variables.has(value.name));
    };
    let start = own.find(({ use }) => /^(expect|throws|rejects)$/.test(calleeName(use.fn?.passedTo)))?.use.start;
    descend(tree.program, (node) => {
      if (comparedIn(node).filter(isResult).length > 1) start ??= node.start;
    });
    return start === undefined ? [] : { file, start };
  });
}

function withoutAwait(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === 'AwaitExpression' ? unwrap(node.argument) : node;
}

function variableFor(value: Node): string | undefined {
  const { parent } = outermostWrapper(value);
  if (parent?.type === 'AwaitExpression') return variableFor(parent);
  const target =
    parent?.type === 'VariableDeclarator'
      ? parent.id
      : parent?.type === 'AssignmentExpression'
        ? parent.left
        : undefined;
  return target?.type === 'Identifier' ? target.name : undefined;
}

/** The two sides of `a === b`, `assert.equal(a, b)` or `expect(a).not.toBe(b)`. */
function comparedIn(node: Node): Node[] {
  if (node.type === 'BinaryExpression') return [node.left, node.right];
  if (node.type !== 'CallExpression') return [];
  const { callee } = node;
  let head: Node = callee;
  while (head.type === 'MemberExpression') head = head.object;
  const name = keyName(callee.type === 'MemberExpression' ? callee.property : callee, false) ?? '';
  return COMPARERS.test(name) ? [...(head.type === 'CallExpression' ? head.arguments : []), ...node.arguments] : [];
}
