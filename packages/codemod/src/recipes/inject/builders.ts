import {
  CALL,
  globalName,
  NEW,
  reachable, startsWith, usesWithin,
  type ClassFact,
  type FunctionFact,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import { Skip } from '../../plan/skip-reasons.js';
import { calleeName, checkNoHiddenUsers, HARMLESS_ROLES, isInspectedByTest } from './callers.js';
import type { InjectionContext } from './context.js';

const KEY_METHODS = /^(get|has|delete|includes|indexOf)$/;
const DEEPEST_CALL = 4;

/** The class and the subclasses that inherit its constructor. */
export function sharingConstructor({ hierarchy }: InjectionContext, owner: ClassFact): ClassFact[] {
  return [...reachable([owner], (each) => hierarchy.childrenOf(each).filter((child) => !child.construct))];
}

/** Every mention of a class or of an heir to its constructor. `new this()` in an ancestor is one. */
export function mentionsOfClass(context: InjectionContext, owner: ClassFact): LinkedUse[] {
  const { project, hierarchy } = context;
  const usesOf = ({ binding }: ClassFact): readonly LinkedUse[] => (binding ? project.uses.usesOf(binding) : []);
  const classes = sharingConstructor(context, owner);
  for (const { binding, decorated, name, file } of classes) {
    if (decorated && !/@customElement\(/.test(project.file(file)?.text ?? '')) {
      throw new Skip('framework-built', `${name ?? 'The class'} has a decorator.`);
    }
    if (binding) checkNoHiddenUsers(context, binding, binding.name);
  }
  const inherited = hierarchy.ancestorsOf(owner).flatMap(usesOf);
  return [...classes.flatMap(usesOf), ...inherited.filter(({ use, path }) => use.viaThis && path[0] === NEW)];
}

/** Makes sure that nobody builds the class with more arguments than its constructor declares. */
export function checkBuilders(context: InjectionContext, owner: ClassFact, declared: number): void {
  if (!owner.binding) throw new Skip('class-passed-as-value', 'The class has no name of its own.');
  for (const { use, path } of mentionsOfClass(context, owner)) {
    if (path[0] === NEW) {
      const isOwn = path.length <= use.path.length - use.inherited;
      if (isOwn && use.argumentCount > declared) {
        throw new Skip('extra-arguments', `It is built at ${context.placeOf(use)} with more than it declares.`);
      }
    } else if (path.length === 0 && mostArguments(context, use, 0) > declared) {
      throw new Skip('class-passed-as-value', `${owner.name} is passed on at ${context.placeOf(use)}.`);
    }
  }
}

/** The most arguments with which a class may be built by whoever gets it at this use. */
export function mostArguments(context: InjectionContext, use: Use, depth: number): number {
  const { role, into, index, nested } = use.to;
  if (role === 'rendered') return 2;
  if (role === 'extended') return use.root.kind === 'parameter' ? Infinity : 0;
  if ((HARMLESS_ROLES.has(role) && !nested) || role === 'assigned' || isInspectedByTest(use)) return 0;
  if (role !== 'argument' || nested || !into || depth > DEEPEST_CALL) return Infinity;
  const name = calleeName(into);
  if (/customElements\.define$|^Object\.|^console\./.test(globalName(into) ?? '')) return 0;
  const known = context.project.linker.functionOf(use.file, into);
  const callees = known ? [known] : context.methodsNamed(name);
  const isKey = !known && index === 0 && (KEY_METHODS.test(name) || name === 'set');
  if (isKey && (name !== 'set' || !isIterated(context, use))) return 0;
  if (callees.length === 0 || (!known && context.project.linker.resolve(use.file, into)?.kind === 'package')) return Infinity;
  return Math.max(...callees.map((callee) => mostArgumentsIn(context, callee, index ?? 0, depth + 1)));
}

/** Whether the map that a class is a key of hands its keys out again. */
function isIterated({ project }: InjectionContext, { file, to }: Use): boolean {
  const { root, path = [] } = to.into ?? {};
  const map = path.slice(0, -1);
  const onlyLooksUp = (steps: string[]): boolean => /^(get|has|set|delete|clear|size|values)$/.test(steps[map.length] ?? '');
  const uses = root?.kind === 'instance' ? root.class.instanceUses : (project.facts(file)?.uses ?? []).filter((use) => use.root === root);
  return uses.some((use) => startsWith(use.path, map) && use.to.role !== 'assigned' && !onlyLooksUp(use.path));
}

function mostArgumentsIn(context: InjectionContext, fn: FunctionFact, index: number, depth: number): number {
  if (index >= fn.parameterCount) return 0;
  const isParameterProperty = fn.class?.members.some(({ value }) => value.kind === 'reference' && value.root.kind === 'parameter' && value.root.fn === fn && value.root.index === index);
  const counts = usesWithin(fn)
    .filter(({ root }) => root.kind === 'parameter' && root.fn === fn && root.index === index)
    .map((use) => {
      if (use.path[0] === NEW) return use.inherited > 0 ? 0 : use.argumentCount;
      return use.path.length === 0 ? mostArguments(context, use, depth) : use.path[0] === 'bind' || use.path[0] === CALL ? Infinity : 0;
    });
  return Math.max(isParameterProperty ? Infinity : 0, ...counts);
}
