import {
  CALL,
  calleeName,
  functionIn,
  isInvocation,
  startsWith,
  type Access,
  type TypeHint,
} from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import { outermostFunction } from '../../../model/flow/functions.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { isAssertion } from '../../../syntax/type-text.js';

/** `if (Config.instance.user) Config.instance.user.name` compiles; with `getConfig().user` twice it does not. */
export function checkNoNarrowing(project: Project, accesses: readonly Access[]): void {
  const restOf = ({ use, depth }: Access): string[] => use.path.slice(depth);
  for (const check of accesses) {
    const { use, entry } = check;
    const source = project.file(use.file);
    if (entry?.path.at(-1) === CALL || !source) continue;
    if (isTypeScriptFile(use.file) && callsAssertion(project, check)) throw new Skip('type-narrowing');
    if (!source.compiler.strictNullChecks) continue;
    if (!source.compiler.checkJs && !isTypeScriptFile(use.file)) continue;
    // `a.b?.c()` narrows `a.b`, though nothing narrows the result of the call.
    const steps = restOf(check);
    const call = steps.findIndex(isInvocation);
    const checked = call < 0 ? steps : steps.slice(0, Math.max(call - 1, 0));
    if (call >= 0 && !project.tree(use.file).textOf(project.tree(use.file).nodeOf(use)).includes('?.')) continue;
    const isGuardArgument = use.to.role === 'argument' && /^(is|assert)|^ok$/.test(calleeName(use.to.into));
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
    if (accesses.some(relies)) throw new Skip('type-narrowing');
  }
}

/** The compiler only heeds `asserts` and `never` on a method that is reached by names alone. */
function callsAssertion(project: Project, { use, depth, singleton }: Access): boolean {
  const [name = '', next] = use.path.slice(depth);
  const owner = next === CALL && use.to.role === 'discarded' ? singleton.instanceClass : undefined;
  const fn = owner && functionIn(project.linker.instanceMember(owner, name)?.member.value);
  const text = fn && project.file(fn.file)?.text.slice(fn.start, fn.end);
  return (
    fn !== undefined && /\basserts\b|\bnever\b/.test(text ?? '') && isAssertion(project.tree(fn.file).functionNode(fn))
  );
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
