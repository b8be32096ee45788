import {
  CALL,
  calleeName,
  escapes,
  functionIn,
  hasStatic,
  isComputed,
  isTestFile,
  ITERATION_METHODS,
  NEW,
  ownMember,
  ownMembers,
  type Binding,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';

import { Skip } from '../../../plan/skip-reasons.js';
import type { InjectionContext } from '../context.js';

const TEST_TOOLS = /^(expect|mocked|spyOn|spy|stub|replace|restore|assert|method|to[A-Z]\w*|any|describe)$/;
const FRAMEWORK_EXPORTS =
  /^(default|GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|(\w+H|h)andler|loader|action|load|middleware|activate|up|down|get(ServerSide|Static|Initial)\w+|generate(Metadata|StaticParams))$/;
const FRAMEWORK_STATICS = /^(getDerived\w+|getInitialProps|toJSON|then)$/;
const CALLBACK_ARGUMENTS: Readonly<Record<string, number>> = {
  then: 1,
  catch: 1,
  finally: 0,
  queueMicrotask: 0,
  requestAnimationFrame: 1,
  removeEventListener: 0,
  sort: 2,
  reduce: 4,
};

/** Whether a test only hands it to a spy or a matcher, or keeps it to put it back. */
export function isInspectedByTest({ file, to }: Use): boolean {
  if (!isTestFile(file)) return false;
  return to.role === 'argument'
    ? TEST_TOOLS.test(calleeName(to.into))
    : ['stored', 'aliased', 'returned'].includes(to.role);
}

/** The variable through which a function is reached, and the member of it if it is a method. */
export function ownerOf({ project }: InjectionContext, fn: FunctionFact): { binding: Binding; member?: string } {
  if (fn.binding) return { binding: fn.binding };
  const owner =
    fn.class?.binding ??
    project.facts(fn.file)?.bindings.find((each) => ownMembers(each).some(({ value }) => functionIn(value) === fn));
  if (!owner || fn.name === undefined || isComputed(fn.name)) {
    throw new Skip('passed-as-callback', 'It is in a function that is stored, so its callers cannot be seen.');
  }
  return { binding: owner, member: fn.name };
}

/** Every mention of a function, with paths counted from it. Throws where there may be others. */
export function mentionsOf(context: InjectionContext, fn: FunctionFact): LinkedUse[] {
  const { binding, member } = ownerOf(context, fn);
  if (!context.options.publicApi && context.isPublished(binding)) throw new Skip('public-api');
  checkNoHiddenUsers(context, binding, member ?? binding.name, fn.parameterCount);
  const uses = context.project.uses.usesOf(binding);
  if (member === undefined) {
    if (binding.exported && FRAMEWORK_EXPORTS.test(binding.name) && uses.every(({ use }) => isTestFile(use.file))) {
      throw new Skip('framework-built', `Nothing in the project calls ${binding.name}.`);
    }
    if (isUncalledDefault(context, binding))
      throw new Skip('framework-built', 'Nothing in the project calls this default export.');
    return [...uses];
  }
  checkMethodIsNotReachedOtherwise(context, fn, binding, member);
  return uses.filter(({ path }) => path[0] === member).map((linked) => ({ ...linked, path: linked.path.slice(1) }));
}

function isUncalledDefault({ project }: InjectionContext, binding: Binding): boolean {
  const exports = project.facts(binding.file)?.exports;
  const isDefault = ['default', '='].some((name) => exports?.get(name)?.root === binding);
  return isDefault && project.uses.usesOf(binding).every(({ use }) => isTestFile(use.file));
}

/** Files that could not be read, templates, and code that takes a whole module use it where no fact shows. */
export function checkNoHiddenUsers(context: InjectionContext, binding: Binding, name: string, declared: number): void {
  const { project } = context;
  if (!binding.exported) return;
  if (project.unreadableMayUse(binding.name, binding.file)) throw new Skip('unreadable-dependent');
  const template = context.templateUsing(binding, name);
  if (template) throw new Skip('passed-as-callback', `The markup of ${template} may use it.`);
  const wanted = { name, moreArgumentsThan: context.safeArguments(declared) };
  const call = name === binding.name && project.untracked.onExportsOf(binding.file, wanted);
  if (call) throw new Skip('passed-as-callback', `${project.placeOf(call)} may call it without naming its module.`);
  for (const use of context.moduleEscapesOf(binding)) {
    const { role, into } = use.to;
    const isEnumerated = role === 'spread' || (role === 'argument' && into?.root.kind !== 'parameter');
    if (isEnumerated || use.path.some(isComputed) || project.untracked.anywhere(wanted)) {
      throw new Skip('passed-as-callback', `Its whole module is passed on at ${context.project.placeOf(use)}.`);
    }
  }
}

function checkMethodIsNotReachedOtherwise(
  context: InjectionContext,
  fn: FunctionFact,
  binding: Binding,
  name: string,
): void {
  const { hierarchy, project } = context;
  if (fn.class && (FRAMEWORK_STATICS.test(name) || ownMember(binding, name)?.decorated))
    throw new Skip('framework-built');
  const relatives = fn.class ? hierarchy.familyOf(fn.class).slice(1) : [];
  if (relatives.some((each) => hasStatic(each, name))) {
    throw new Skip('fixed-signature', `A related class has a static ${name} too.`);
  }
  if (context.addsRequired && fn.class && hierarchy.descendantsOf(fn.class).some((each) => !each.binding)) {
    throw new Skip('class-passed-as-value', `${binding.name} has a subclass whose calls cannot be seen.`);
  }
  const holders = [
    binding,
    ...(fn.class ? hierarchy.descendantsOf(fn.class) : []).flatMap((each) => each.binding ?? []),
  ];
  for (const { use, path } of holders.flatMap((each) => project.uses.usesOf(each))) {
    const isLoose = !fn.class && path.length === 0 && escapes(use) && !isInspectedByTest(use);
    if (isComputed(path[0]) || isLoose)
      throw new Skip('passed-as-callback', `${binding.name} is passed on or indexed at ${project.placeOf(use)}.`);
  }
  const bases = (fn.class ? hierarchy.ancestorsOf(fn.class) : []).flatMap((each) => each.binding ?? []);
  const call =
    bases.flatMap((each) => project.uses.usesOf(each)).find(({ use, path }) => use.viaThis && path[0] === name)?.use ??
    (fn.class &&
      project.untracked.onClass(holders, { name, moreArgumentsThan: context.safeArguments(fn.parameterCount) }));
  if (call) throw new Skip('passed-as-callback', `${project.placeOf(call)} may call it without naming its class.`);
}

/** Makes sure that no caller would put something into a parameter after the declared ones. */
export function checkCallers(context: InjectionContext, fn: FunctionFact): void {
  for (const { use, path } of mentionsOf(context, fn)) {
    const count = argumentsPassed(context, use, path);
    if (count <= fn.parameterCount) continue;
    const place = context.project.placeOf(use);
    if (path[0] === CALL) throw new Skip('extra-arguments', `The call at ${place} passes more than it declares.`);
    throw new Skip('passed-as-callback', `${fn.name ?? 'It'} is passed on at ${place}.`);
  }
}

export function argumentsPassed(context: InjectionContext, use: Use, path: string[]): number {
  const [step] = path;
  const isOwn = path.length <= use.path.length - use.inherited;
  if (step === CALL || step === NEW) return isOwn ? use.argumentCount : 0;
  if (step === 'call') return isOwn ? use.argumentCount - 1 : 0;
  if (step !== undefined) return step === 'apply' || step === 'bind' ? Infinity : 0;
  const { role, into, nested } = use.to;
  if (!escapes(use) || isInspectedByTest(use)) return 0;
  if (role !== 'argument' || nested) return Infinity;
  const callee = calleeName(into);
  if (into?.root.kind === 'global' && /^set(Timeout|Interval|Immediate)$/.test(callee)) {
    const call = context.project.tree(use.file).nodeOf(use).parent;
    return call?.type === 'CallExpression' && call.arguments.length <= (callee === 'setImmediate' ? 1 : 2)
      ? 0
      : Infinity;
  }
  // A method of the project only shares its name with the built-in one.
  if (into && context.calleeAt(use.file, into)) return Infinity;
  if (ITERATION_METHODS.has(callee)) return 3;
  return Object.hasOwn(CALLBACK_ARGUMENTS, callee) ? (CALLBACK_ARGUMENTS[callee] as number) : Infinity;
}
