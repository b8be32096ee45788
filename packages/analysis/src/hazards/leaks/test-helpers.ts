import { calledName, isResetName } from '../../effects/effect.js';
import { CALL, type FileFacts, type FunctionFact, type Use } from '../../facts/types.js';
import { calleeName, LOCAL } from '../../facts/values.js';
import type { Linker } from '../../link/linker.js';
import { isTestFile } from '../../singletons/names.js';
import { ancestorsOf, boundNames, callOf, referencesIn } from '../../syntax/expressions.js';
import { nodeOfFunction, type NodeFinder, type Trees } from '../../syntax/located.js';
import { startOf } from '../../syntax/nodes.js';
import { localHelpersAt } from './local-helpers.js';

const SUPPORT_FILE =
  /(^|[/._-])test(ing)?[-_.]?(utils?|helpers?|support|kit)\b|(^|\/)(testing[/.]|__fixtures__\/|spec\/|stories\/)|\.stories\./i;
/** These may be the program's own helpers too. */
const HELPER_FILE = /(^|[/._-])(helpers?|support|fixtures?)[/.]/i;
const TEST_PACKAGE = /^(vitest|@jest\/globals|node:test|mocha|chai|sinon|@testing-library\/.*)$/;
const RUNS_CALLBACK = /^(act|batch|runInAction|then)$/;
const LONGEST_SETTER = 6;

/** A call that a test makes of other test code. */
export interface HelperCall {
  use: Use;
  helper: FunctionFact;
}

/** The function in test code that a use calls. One that is named as a reset is taken at its word. */
export function helperCalledBy(linker: Linker, use: Use, testFile: string): FunctionFact | undefined {
  const { file, root, path, inherited } = use;
  const call = path.indexOf(CALL);
  if (call < inherited || isResetName(calledName(use))) return undefined;
  const fn = linker.functionOf(file, { root, path: path.slice(0, call) });
  if (!fn || fn.file === testFile || isTestCode(fn.file)) return fn;
  const usesRunner = linker.host.facts(fn.file)?.imports.some(({ specifier }) => TEST_PACKAGE.test(specifier));
  const isSetter = HELPER_FILE.test(fn.file) && fn.returns.length === 0 && fn.uses.length <= LONGEST_SETTER;
  return usesRunner || isSetter ? fn : undefined;
}

/** A test, or what only serves tests: their helpers, fixtures and stories. */
export function isTestCode(file: string): boolean {
  return isTestFile(file) || SUPPORT_FILE.test(file);
}

/** The calls of functions that are declared in a `describe` around a test. Facts have no uses for them. */
export function localHelperCalls(nodeAt: NodeFinder, facts: FileFacts, test: FunctionFact): HelperCall[] {
  const code = test.parent && nodeOfFunction(nodeAt, test);
  const helpers = code
    ? localHelpersAt(facts, code).filter(({ parent, name = '' }) => parent !== test && !isResetName(name))
    : [];
  return (code && helpers.length > 0 ? referencesIn(code) : []).flatMap((name) => {
    const call = callOf(name);
    const helper = helpers.findLast((each) => each.name === name.name);
    if (!call || !helper) return [];
    const use: Use = {
      kind: 'reference',
      root: LOCAL,
      path: [CALL],
      file: facts.file,
      start: startOf(name),
      inherited: 0,
      aliased: false,
      viaThis: false,
      argumentCount: call.arguments.length,
      inDefault: false,
      fn: test,
      to: { role: 'discarded' },
    };
    return [{ use, helper }];
  });
}

/**
 * A long helper that is called for its result builds a fixture. What it sets whatever it is asked for is part of the
 * environment of all tests, and no change that one of them makes.
 */
export function preparesFixture(trees: Trees, helper: FunctionFact, use: Use): boolean {
  const nodeAt = helper.returns.length > 0 && helper.uses.length > LONGEST_SETTER ? trees(helper.file) : undefined;
  if (!nodeAt) return false;
  const parameters = nodeOfFunction(nodeAt, helper)?.params.flatMap(boundNames) ?? [];
  const statement = [...ancestorsOf(nodeAt(use.start))].find(({ type }) => /Statement$|Declaration$/.test(type));
  return !statement || !referencesIn(statement).some(({ name }) => parameters.includes(name));
}

/** The uses that run when a helper is called, which leaves out its hooks, its doubles and what it returns. */
export function usesRunBy(helper: FunctionFact): Use[] {
  const callbacks = helper.children.filter((fn) => fn.immediate || RUNS_CALLBACK.test(calleeName(fn.passedTo)));
  return [...helper.uses, ...callbacks.flatMap(usesRunBy)];
}
