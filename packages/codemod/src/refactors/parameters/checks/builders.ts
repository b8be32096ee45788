import { MANY_ARGUMENTS, NEW, type ClassFact, type LinkedUse } from '@unsingleton/analysis';
import { isWrittenHere, referencesTo, sharingConstructor } from '../../../model/flow/call-sites.js';
import { mostConstructorArguments } from '../../../model/flow/class-values.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { InjectionContext } from '../context.js';
import { nameOf } from '../hosts/host-of.js';
import { checkNoHiddenUsers } from './callers.js';

const SELF_BUILDING = /^(\w*Array|Promise|RegExp)$/;

/** Every use of a class or of an heir to its constructor. Throws where there may be others. */
export function allUsesOfClass(context: InjectionContext, owner: ClassFact): LinkedUse[] {
  const { project } = context;
  const classes = sharingConstructor(project, owner);
  for (const each of classes) {
    if (each.decorated && !isOnlyCustomElement(project, each))
      throw new Skip('framework-built', `${nameOf(each)} has a decorator.`);
    if (each.binding)
      checkNoHiddenUsers(context, each.binding, each.binding.name, owner.construct?.parameterCount ?? 0);
  }
  checkNotBuiltByItsObjects(context, owner, classes);
  return referencesTo(project, owner);
}

/** The browser builds a custom element with no arguments. */
function isOnlyCustomElement(project: Project, owner: ClassFact): boolean {
  return project
    .tree(owner.file)
    .classNode(owner)
    .decorators.every(({ expression }) => {
      const callee = expression.type === 'CallExpression' ? expression.callee : undefined;
      const name = callee?.type === 'MemberExpression' ? callee.property : callee;
      return name?.type === 'Identifier' && name.name === 'customElement';
    });
}

/** `list.map()` and `new node.constructor(…)` build a class without its being passed to anyone. */
function checkNotBuiltByItsObjects(context: InjectionContext, owner: ClassFact, classes: readonly ClassFact[]): void {
  const { project, hierarchy } = context;
  const base = hierarchy.unseenBaseOf(owner) ?? '';
  if (SELF_BUILDING.test(base))
    throw new Skip('class-passed-as-value', `The methods of ${base} build more objects of ${nameOf(owner)}.`);
  const safe = context.safeArguments(owner.construct?.parameterCount ?? 0);
  const files = [...hierarchy.ancestorsOf(owner), ...classes].map(({ file }) => file);
  const builder = [...files, ...classes.flatMap(({ file }) => project.modules.importersOf(file))].find((file) =>
    project
      .facts(file)
      ?.unnamedBuilds.some((build) => build.callee.path.at(-1) === 'constructor' && build.argumentCount > safe),
  );
  if (builder)
    throw new Skip('class-passed-as-value', `${builder} may build ${nameOf(owner)} as the constructor of an object.`);
}

/** Makes sure that nobody builds the class with more arguments than its constructor declares. */
export function checkBuilders(context: InjectionContext, owner: ClassFact, declared: number): void {
  const { project } = context;
  const name = nameOf(owner);
  if (!owner.binding) throw new Skip('class-passed-as-value', `No variable of the module holds ${name}.`);
  for (const linked of allUsesOfClass(context, owner)) {
    const { use, path } = linked;
    if (path[0] === NEW && isWrittenHere(linked) && use.argumentCount > declared) {
      const given = use.argumentCount === MANY_ARGUMENTS ? 'a spread, which may hold more' : 'more';
      throw new Skip('extra-arguments', `${name} is built at ${project.placeOf(use)} with ${given} than it declares.`);
    }
    if (path.length === 0 && mostConstructorArguments(project, use) > declared)
      throw new Skip('class-passed-as-value', `${name} is passed on at ${project.placeOf(use)}.`);
  }
}
