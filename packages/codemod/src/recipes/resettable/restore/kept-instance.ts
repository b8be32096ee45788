import { NEW, type Use } from '@unsingleton/analysis';
import type { FieldUse, StateField } from '../../../model/state/fields.js';
import { isTypedAs } from '../../../model/state/initial-values.js';
import { runsInLoadOf } from '../../../model/state/loading.js';
import type { Project } from '../../../project/project.js';
import { isMarkedOptional } from '../../../syntax/nodes.js';
import { ancestry, type Tree } from '../../../syntax/tree.js';
import { unionMembers } from '../../../syntax/type-text.js';
import { plainInstance } from './instance.js';
import type { Restoration } from './restoration.js';

const MAY_NOT_RUN = /^((If|Try|Switch|For\w*|While)Statement|(Logical|Conditional|Chain)Expression)$/;

function runsWithModule(tree: Tree, { file, fn, start }: Use): boolean {
  return file === tree.file && !fn && !ancestry(tree.nodeAt(start)).some(({ type }) => MAY_NOT_RUN.test(type));
}

/** What is done with the instance through its accessor. */
function accessesOf({ singletons }: Project, { holder }: StateField): FieldUse[] {
  const singleton = singletons.find((each) => each.holder === holder && each.accessors.length === 1);
  return singleton?.accesses.map(({ use, depth }) => ({ use, rest: use.path.slice(depth) })) ?? [];
}

/** After `export const config = Config.getInstance()` a lazy slot never changes again, unless a test can reach it. */
export function isFilledForGood(project: Project, slot: StateField): boolean {
  const { tree, shape, assignments } = slot;
  const [fill, ...others] = assignments;
  if (shape.sort !== 'instance' || fill?.to.value?.kind !== 'reference' || others.length > 0 || slot.isExported)
    return false;
  const conditions = ancestry(tree.nodeAt(fill.start)).filter(({ type }) => type === 'IfStatement');
  const isLazy =
    fill.file === tree.file &&
    fill.fn?.parameterCount === 0 &&
    !fill.fn.async &&
    (fill.to.operator !== '=' || slot.uses.some(({ use }) => use.fn === fill.fn && use.to.role === 'tested')) &&
    conditions.length <= 1;
  const isAsked = ({ use }: FieldUse): boolean =>
    runsWithModule(tree, use) && project.catalog.routeOf(tree.file, use)?.entry?.fn === fill.fn;
  return isLazy && fill.to.value.path.at(-1) === NEW && accessesOf(project, slot).some(isAsked);
}

/** Resets such an object as an exported instance is reset. Gives nothing where loading does more than name it. */
export function resetInPlace(project: Project, slot: StateField, text: string): Restoration | undefined {
  const { tree, holder, shape, declaration, type } = slot;
  const aliases = tree.facts.bindings.filter(
    ({ value }) => value.kind === 'reference' && value.root === holder && value.path.length > 0,
  );
  const uses = [
    ...slot.uses,
    ...accessesOf(project, slot),
    ...aliases.flatMap((alias) => project.uses.usesOf(alias).map(({ use, path }) => ({ use, rest: path }))),
  ];
  const isLeftAlone = ({ use, rest }: FieldUse): boolean => {
    if (!runsInLoadOf(project, tree.file, use)) return true;
    const isInAccessor = use.fn === slot.assignments[0]?.fn && use.to.role !== 'aliased';
    return (
      rest.length === 0 &&
      use.to.role !== 'argument' &&
      !use.to.nested &&
      (isInAccessor || !use.fn || use.to.role === 'tested')
    );
  };
  const mayBeEmpty = isMarkedOptional(declaration) || unionMembers(type).length > 1;
  if (shape.sort !== 'instance' || !uses.every(isLeftAlone) || (mayBeEmpty && !tree.allows('optional-chaining')))
    return undefined;
  if (!isTypedAs(project, slot, shape.class, { orEmpty: true })) return undefined;
  return plainInstance(project, { ...slot, type: undefined, uses }, shape.class, mayBeEmpty ? `${text}?` : text, {
    inMethod: true,
  });
}
