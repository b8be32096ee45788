import {
  CALL,
  calleeName,
  functionIn,
  isInvocation,
  startsWith,
  type Access,
  type FunctionFact,
  type TypeHint,
  type Use,
} from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import { calleeAt } from '../../../model/flow/callees.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { isAssertion } from '../../../syntax/type-text.js';
import { nameOf } from '../hosts/host-of.js';

/** `if (Config.instance.user) Config.instance.user.name` compiles; with `getConfig().user` twice it does not. */
export function checkNoNarrowing(project: Project, accesses: readonly Access[]): void {
  const check = narrowingAccess(project, accesses);
  if (!check) return;
  const fn = outermostFunction(check.use);
  throw new Skip(
    'type-narrowing',
    `${fn ? nameOf(fn) : 'The module'} narrows a type of ${check.singleton.displayName}.`,
  );
}

/** The first access whose type a later one relies on. */
export function narrowingAccess(project: Project, accesses: readonly Access[]): Access | undefined {
  const restOf = ({ use, depth }: Access): string[] => use.path.slice(depth);
  for (const check of accesses) {
    const { use, entry } = check;
    const source = project.file(use.file);
    if (entry?.path.at(-1) === CALL || !source) continue;
    if (isTypeScriptFile(use.file) && callsAssertion(project, check)) return check;
    if (!source.compiler.strictNullChecks) continue;
    if (!source.compiler.checkJs && !isTypeScriptFile(use.file)) continue;
    // `a.b?.c()` narrows `a.b`, though nothing narrows the result of the call.
    const steps = restOf(check);
    const call = steps.findIndex(isInvocation);
    const checked = call < 0 ? steps : steps.slice(0, Math.max(call - 1, 0));
    if (call >= 0 && project.tree(use.file).nodeOf(use).parent?.type !== 'ChainExpression') continue;
    const isGuardArgument = use.to.role === 'argument' && goesToGuard(project, use);
    if (!(use.to.role === 'tested' || use.to.role === 'assigned' || isGuardArgument)) continue;
    // A check of `a?.b.c` also narrows `a` and `a.b`.
    const narrowed = checked
      .map((_, length) => checked.slice(0, length))
      .concat([checked])
      .filter((steps) => mayBeUnion(project, check, steps));
    const relies = (other: Access): boolean =>
      other.use.start > use.start &&
      outermostFunction(other.use) === outermostFunction(use) &&
      narrowed.some((steps) => {
        const rest = restOf(other);
        return (
          startsWith(rest, steps) && (rest.length > steps.length || !['tested', 'assigned'].includes(other.use.to.role))
        );
      });
    if (accesses.some(relies)) return check;
  }
  return undefined;
}

/** A function of the project says so in its return type, and one of a package in its name. */
function goesToGuard(project: Project, { file, to: { into } }: Use): boolean {
  const callee = into && calleeAt(project, file, into);
  if (!callee) return /^(is|assert)|^ok$/.test(calleeName(into));
  const mayBeGuard = callee.returnType && [' is ', 'asserts '].some((word) => textOf(project, callee).includes(word));
  const node = mayBeGuard ? project.tree(callee.file).functionNode(callee) : undefined;
  return node?.returnType?.typeAnnotation.type === 'TSTypePredicate';
}

/** Looking for a word in it first spares parsing most files. */
function textOf(project: Project, { file, start, end }: FunctionFact): string {
  return project.file(file)?.text.slice(start, end) ?? '';
}

/** The compiler only heeds `asserts` and `never` on a method that is reached by names alone. */
function callsAssertion(project: Project, { use, depth, singleton }: Access): boolean {
  const [name = '', next] = use.path.slice(depth);
  const owner = next === CALL && use.to.role === 'discarded' ? singleton.instanceClass : undefined;
  const fn = owner && functionIn(project.linker.instanceMember(owner, name)?.member.value);
  const mayAssert = fn && ['asserts ', 'never'].some((word) => textOf(project, fn).includes(word));
  return mayAssert === true && isAssertion(project.tree(fn.file).functionNode(fn));
}

function mayBeUnion({ linker }: Project, { entry, singleton, accessor }: Access, steps: string[]): boolean {
  const isUnion = (type: TypeHint): boolean => type.nullable || type.sort === 'unknown' || type.sort === 'named';
  const [name] = steps;
  if (name === undefined) {
    const type = entry?.fn?.returnType ?? entry?.member?.type ?? singleton.holder?.type;
    return type
      ? type.nullable
      : (accessor?.slots[0].clears.length ?? 0) > 0 &&
          !entry?.fn?.throws &&
          accessor?.slots[0].fills.every((fill) => fill.fn !== entry?.fn) === true;
  }
  const owner = accessor?.instanceClass ?? singleton.instanceClass;
  const member = owner && steps.length === 1 ? linker.instanceMember(owner, name)?.member : undefined;
  const type = member?.type ?? functionIn(member?.value)?.returnType;
  return type ? isUnion(type) : member?.value.kind !== 'primitive' && member?.value.kind !== 'array';
}
