import {
  isFrameworkExportName,
  CALL,
  escapes,
  hasStatic,
  isComputed,
  isTestFile,
  ownMember,
  type Binding,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import { holderOf, isInspectedByTest, mostArgumentsPassed, referencesTo } from '../../../model/flow/call-sites.js';
import { isPublished, moduleEscapesOf, templateUsing } from '../../../model/flow/outside-users.js';
import { checkNoUnreadUser } from '../../../plan/guards.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { InjectionContext } from '../context.js';
import { nameOf } from '../hosts/host-of.js';

const FRAMEWORK_STATICS = /^(getDerived\w+|getInitialProps|toJSON|then)$/;

/** Every use of a function, with paths that start at it. Throws where there may be others. */
export function allUsesOf(context: InjectionContext, fn: FunctionFact): LinkedUse[] {
  const { project, options } = context;
  const holder = holderOf(project, fn);
  if (!holder) throw new Skip('passed-as-callback', `${nameOf(fn)} is stored, so its callers cannot be seen.`);
  const { binding, member } = holder;
  if (member === undefined || ownMember(binding, member)?.access !== 'private') {
    if (!options.publicApi && isPublished(project, binding))
      throw new Skip('public-api', `${nameOf(fn)} is published.`);
    checkNoHiddenUsers(context, binding, member ?? binding.name, fn.parameterCount);
  }
  const uses = referencesTo(project, fn);
  if (member !== undefined) checkMethodIsNotReachedOtherwise(context, fn, binding, member);
  else if (isEntryPoint(context, binding) && uses.every(({ use }) => isTestFile(use.file)))
    throw new Skip('framework-built', `Nothing in the project calls ${nameOf(fn)}.`);
  return uses;
}

function isEntryPoint(context: InjectionContext, binding: Binding): boolean {
  return (binding.exported && isFrameworkExportName(binding.name)) || isDefaultExport(context, binding);
}

export function isDefaultExport({ project }: InjectionContext, binding: Binding): boolean {
  return ['default', '='].some((name) => project.facts(binding.file)?.exports.get(name)?.root === binding);
}

/** Files that could not be read, templates, and code that takes a whole module use it where no fact shows. */
export function checkNoHiddenUsers(context: InjectionContext, binding: Binding, name: string, declared: number): void {
  const { project } = context;
  if (!binding.exported) return;
  checkNoUnreadUser(project, binding.file, binding.name);
  const template = templateUsing(project, binding, name);
  if (template) throw new Skip('passed-as-callback', `The markup of ${template} may use ${name}.`);
  const wanted = { name, moreArgumentsThan: context.safeArguments(declared) };
  const call = name === binding.name && project.untracked.onExportsOf(binding.file, wanted);
  if (call)
    throw new Skip('passed-as-callback', `${project.placeOf(call)} may call ${name} without naming its module.`);
  for (const use of moduleEscapesOf(project, binding)) {
    const { role, into } = use.to;
    const isEnumerated = role === 'spread' || (role === 'argument' && into?.root.kind !== 'parameter');
    if (isEnumerated || use.path.some(isComputed) || project.untracked.anywhere(wanted)) {
      throw new Skip('passed-as-callback', `The whole module of ${name} is passed on at ${project.placeOf(use)}.`);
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
  if (name[0] === '#') return;
  if (fn.class && (FRAMEWORK_STATICS.test(name) || ownMember(binding, name)?.decorated))
    throw new Skip('framework-built', `A framework or a decorator calls ${nameOf(fn)}.`);
  const relative = fn.class && hierarchy.familyOf(fn.class).find((each) => each !== fn.class && hasStatic(each, name));
  if (relative)
    throw new Skip('fixed-signature', `${nameOf(fn)} has to match the static ${name} of ${nameOf(relative)}.`);
  const descendants = fn.class ? hierarchy.descendantsOf(fn.class) : [];
  if (context.addsRequired && descendants.some((each) => !each.binding)) {
    throw new Skip('class-passed-as-value', `${binding.name} has a subclass whose calls cannot be seen.`);
  }
  const holders = [binding, ...descendants.flatMap((each) => each.binding ?? [])];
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
  if (call)
    throw new Skip('passed-as-callback', `${project.placeOf(call)} may call ${nameOf(fn)} without naming its class.`);
}

/** Makes sure that no caller would put something into a parameter after the declared ones. `wrapped` uses will not. */
export function checkCallers(context: InjectionContext, fn: FunctionFact, wrapped?: ReadonlySet<Use>): void {
  const { project } = context;
  const excess = allUsesOf(context, fn).find(
    (each) => !wrapped?.has(each.use) && mostArgumentsPassed(project, each) > fn.parameterCount,
  );
  if (!excess) return;
  const place = project.placeOf(excess.use);
  if (excess.path[0] !== CALL) throw new Skip('passed-as-callback', `${nameOf(fn)} is passed on at ${place}.`);
  throw new Skip('extra-arguments', `The call at ${place} passes more than ${nameOf(fn)} declares.`);
}
