import { addTo, isTestFile, keyName, reachable, remember, stringValue, writesTo } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { nodesIn } from '../../syntax/nodes.js';
import { descend } from '../../syntax/tree.js';
import { holderOf, referencesTo, type Callee } from './call-sites.js';
import { perProject } from './per-project.js';

/** The members through which jest, vitest, sinon and `node:test` check or give out the arguments of a call. */
const ARGUMENT_MATCHER = /[cC]alled\w*With|^(calls|lastCall|args|lastArg|withArgs|argsFor|allArgs|toMatch\w*Snapshot)$/;

const checkedNames = perProject(() => new Map<string, Set<string>>());

/** A test that replaces a function or class with a double, and checks the arguments that it gets. */
export function testCheckingArguments(project: Project, callee: Callee): string | undefined {
  const name = holderOf(project, callee)?.member ?? callee.binding?.name;
  if (name === undefined) return undefined;
  const references = referencesTo(project, callee).filter(({ use }) => isTestFile(use.file));
  return [...testsReplacing(project, callee, name)].find((test) => {
    const checked = remember(checkedNames(project), test, () => namesWithCheckedArguments(project.tree(test).program));
    const imported = references.flatMap(({ use: { file, root } }) =>
      file === test && root.kind === 'binding' && callee.binding && isNameOf(project, file, root, callee)
        ? root.name
        : [],
    );
    return [name, ...imported].some((each) => checked.has(each));
  });
}

function isNameOf({ linker }: Project, file: string, root: NonNullable<Callee['binding']>, callee: Callee): boolean {
  const target = linker.resolve(file, { root, path: [] });
  return target?.kind === 'binding' && target.binding === callee.binding;
}

/** The tests that mock its module or a barrel, spy on it, or assign to it. */
function testsReplacing(project: Project, callee: Callee, name: string): Set<string> {
  const { modules, uses } = project;
  const { binding, member } = holderOf(project, callee) ?? {};
  const references = referencesTo(project, callee).map(({ use }) => use);
  const importedAs = references.flatMap(({ file, root }) => {
    const source = root.kind === 'binding' && root.value.kind === 'reference' ? root.value.root : root;
    return (source.kind === 'module' && project.linker.imported(file, source.specifier)?.file) || [];
  });
  const files = [...new Set([callee.file, ...importedAs])];
  const wholes = [
    ...files.flatMap((file) => uses.namespaceUses.get(file) ?? []),
    ...(binding && member ? uses.usesOf(binding).map(({ use }) => use) : []),
  ];
  const replacing = [...wholes.filter(({ to }) => to.key === name), ...references.filter(writesTo)];
  return new Set([
    ...files.flatMap((file) => modules.mockersOf(file)),
    ...replacing.map(({ file }) => file).filter(isTestFile),
  ]);
}

/** The names in front of each matcher, and the names that those are tied to, as in `const spy = spyOn(mail, 'send')`. */
function namesWithCheckedArguments(program: Node): Set<string> {
  const subjects: Node[] = [];
  const ties = new Map<string, Node[]>();
  descend(program, (node) => {
    if (node.type === 'MemberExpression' && ARGUMENT_MATCHER.test(keyName(node.property, node.computed) ?? '')) {
      // `assert.calledWith(send, 'ada')` has its subject among the arguments.
      const first = node.parent?.type === 'CallExpression' ? node.parent.arguments[0] : undefined;
      subjects.push(first && wordsOf(node.object).at(-1) === 'assert' ? first : node.object);
    }
    const [target, value] = sidesOf(node);
    const name = target && wordsOf(target).at(-1);
    if (!target || !value || !name) return;
    addTo(ties, name, value);
    if (value.type === 'Identifier') addTo(ties, value.name, target);
  });
  return reachable(subjects.flatMap(wordsOf), (name) => (ties.get(name) ?? []).flatMap(wordsOf));
}

function sidesOf(node: Node): [target?: Node, value?: Node | null] {
  if (node.type === 'VariableDeclarator') return node.init?.type === 'ObjectExpression' ? [] : [node.id, node.init];
  if (node.type === 'AssignmentExpression') return [node.left, node.right];
  if (node.type !== 'Property') return [];
  // A mock's factory may hand on to a spy that is declared below it: `send: (...args) => spy(...args)`.
  const body = node.value.type === 'ArrowFunctionExpression' ? node.value.body : undefined;
  const value = body?.type === 'CallExpression' ? body.callee : node.value;
  return value.type === 'Identifier' ? [node.key, value] : [];
}

function wordsOf(code: Node): string[] {
  return nodesIn(code).flatMap((node) => (node.type === 'Identifier' ? node.name : (stringValue(node) ?? [])));
}
