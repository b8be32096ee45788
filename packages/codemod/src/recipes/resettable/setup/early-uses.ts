import {
  CALL,
  calleeName,
  isFunction,
  keyName,
  stringValue,
  unwrap,
  type FunctionFact,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { valueOf } from '../../../model/state/fields.js';
import { loadCallsOf } from '../../../model/state/loading.js';
import type { Project } from '../../../project/project.js';
import { declarationsOf } from '../../../syntax/scopes.js';
import { descend, type Tree } from '../../../syntax/tree.js';

/** When code of a test file runs, where that is not around each test. */
export type Phase =
  /** As the file loads, in a `describe`, or in a hook outside any `describe`. Under mocha, that affects every file. */
  'load' | 'before-all' | 'after-all';

/** What a test file does in one phase: its own uses, and the functions of other files that those may run. */
export interface EarlyCode {
  phase: Phase;
  uses: Set<Use>;
  reached: Set<FunctionFact>;
}

const AROUND_EACH =
  /^(it|test|specify|fit|xit|xtest|bench|beforeEach|afterEach|aroundEach|setup|teardown|onTestFinished)$/;
const SUITE = /^[fx]?(describe\w*|suite|context)$/;
const BEFORE_ALL = /^(before(All)?|suiteSetup|aroundAll)$/;
const AFTER_ALL = /^(after(All)?|suiteTeardown)$/;

export function earlyCodeOf(project: Project, file: string): EarlyCode[] {
  const tree = project.tree(file);
  const phases = phasesOfFunctions(tree);
  const phaseOf = ({ fn }: Use): Phase | undefined => (fn ? phases.get(tree.functionNode(fn) as Node) : 'load');
  // The file's own functions are followed by `phasesOfFunctions`, which knows a test from a helper.
  const leavesFile = ({ root, to }: Use): boolean =>
    !(root.kind === 'binding' && root.value.kind === 'function') &&
    !(to.role === 'argument' && AROUND_EACH.test(calleeName(to.into)));
  return (['load', 'before-all', 'after-all'] as const).map((phase) => {
    const uses = tree.facts.uses.filter((use) => phaseOf(use) === phase);
    return { phase, uses: new Set(uses), reached: loadCallsOf(project).reachedFrom(uses.filter(leavesFile)) };
  });
}

/** jest runs no hooks around a concurrent test, and those of other tests in the middle of it. */
export function hasConcurrentTests(project: Project, file: string): boolean {
  return project.facts(file)?.uses.some(({ path }) => path.includes('concurrent') && path.includes(CALL)) ?? false;
}

/** The names in a callee such as `test.describe.each(…)`. */
function calleeNames(callee: Node): string[] {
  const node = unwrap(callee);
  if (node.type === 'MemberExpression')
    return [...calleeNames(node.object), keyName(node.property, node.computed) ?? ''];
  if (node.type === 'CallExpression') return calleeNames(node.callee);
  if (node.type === 'TaggedTemplateExpression') return calleeNames(node.tag);
  return node.type === 'Identifier' ? [node.name] : [];
}

/** The functions that run outside tests and their each-hooks. */
function phasesOfFunctions(tree: Tree): Map<Node, Phase> {
  const phases = new Map<Node, Phase>();
  const enter = (fn: Node | undefined, phase: Phase, inSuite: boolean): void => {
    if (!isFunction(fn) || phases.has(fn) || !fn.body) return;
    phases.set(fn, phase);
    visit(fn.body, phase, inSuite);
  };
  const functionNamed = (node: Node): Node | undefined => {
    const variable = tree.scopes.resolve(node);
    const [name] = variable ? declarationsOf(variable) : [];
    return isFunction(name?.parent) && name.parent.id === name ? name.parent : valueOf(name?.parent);
  };
  const visit = (code: Node, phase: Phase, inSuite: boolean): void =>
    descend(code, (node) => {
      if (isFunction(node)) return false;
      if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return true;
      const names = calleeNames(node.callee);
      const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
      const hook = has(BEFORE_ALL) ? 'before-all' : has(AFTER_ALL) ? 'after-all' : undefined;
      const isMocking =
        names.at(-1) === 'mock' || names.at(-1) === 'fn' || names.some((name) => name.startsWith('mockImpl'));
      // A test function of the project's own, as `test.extend` gives, is told by its title.
      const isAroundEach = has(AROUND_EACH) || stringValue(node.arguments[0]) !== undefined;
      const callbacks = isMocking || (isAroundEach && !has(SUITE) && !hook) ? [] : node.arguments;
      const own = hook && (inSuite || hook === 'after-all') ? hook : phase;
      enter(isFunction(unwrap(node.callee)) ? unwrap(node.callee) : functionNamed(node.callee), phase, inSuite);
      for (const each of callbacks) enter(isFunction(each) ? each : functionNamed(each), own, inSuite || has(SUITE));
      return true;
    });
  visit(tree.program, 'load', false);
  return phases;
}
